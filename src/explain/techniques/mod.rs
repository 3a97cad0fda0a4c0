//! One file a technique: how to find it, what it relies on, and how to say it.

mod band_bounds;
mod band_cases;
mod blocked_filling;
mod cage_limits;
mod cage_overlap;
mod claiming;
mod clashing_cages;
pub(super) mod combinations;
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
mod region_sum;
mod search;
mod set_count;
mod single_square;
mod sum_chain;
mod trial;
mod xy_wing;
