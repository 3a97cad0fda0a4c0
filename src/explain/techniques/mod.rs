//! One file a technique: how to find it, what it relies on, and how to say it.

pub(super) mod band_bounds;
pub(super) mod band_cases;
pub(super) mod blocked_filling;
pub(super) mod cage_limits;
pub(super) mod claiming;
pub(super) mod clashing_cages;
pub(super) mod combinations;
pub(super) mod fish;
pub(super) mod forcing_chain;
pub(super) mod given;
pub(super) mod hidden_single;
pub(super) mod hidden_subset;
pub(super) mod last_cell;
pub(super) mod naked_subset;
pub(super) mod parity;
pub(super) mod pointing;
pub(super) mod search;
pub(super) mod single_square;
pub(super) mod trial;
pub(super) mod xy_wing;

use super::board::Board;
use super::deduction::{Argument, Effect, Offers};
use super::facts::Facts;
use super::words;
use crate::bits::ones;

/// Calls `found` with each choice of `count` sets whose union has just `count` members: the chosen
/// indices, and the union. Naked subsets, hidden subsets and fish are all this.
fn locked_sets(sets: &[u32], count: u32, found: &mut impl FnMut(u32, u32)) {
    fn extend(
        sets: &[u32],
        count: u32,
        options: u32,
        chosen: u32,
        union: u32,
        found: &mut impl FnMut(u32, u32),
    ) {
        for next in ones(options) {
            let (chosen, union) = (chosen | 1 << next, union | sets[next]);
            if union.count_ones() > count {
                continue;
            }
            if chosen.count_ones() == count {
                found(chosen, union);
            } else {
                extend(sets, count, options >> next >> 1 << next << 1, chosen, union, found);
            }
        }
    }
    let usable = sets.iter().enumerate().filter(|(_, set)| (2..=count).contains(&set.count_ones()));
    let options = usable.fold(0u32, |options, (index, _)| options | 1 << index);
    if options.count_ones() >= count {
        extend(sets, count, options, 0, 0, found);
    }
}
