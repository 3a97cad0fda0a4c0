//! One file a technique: how to find it, what it relies on, and how to say it.

mod band_bounds;
mod band_cases;
mod blocked_filling;
mod cage_limits;
mod claiming;
mod clashing_cages;
mod combinations;
mod fish;
mod forcing_chain;
mod given;
mod hidden_single;
mod hidden_subset;
pub(super) mod ladder;
mod last_cell;
mod naked_subset;
mod parity;
mod pointing;
mod search;
mod single_square;
mod trial;
mod xy_wing;
