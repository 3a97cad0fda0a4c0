//! The pattern that naked subsets, hidden subsets and fish share.

use crate::bits::ones;
use crate::explain::state::board::mask;

/// Calls `found` with each choice of `count` sets whose union has just `count` members: the chosen
/// indices, and the union.
pub(crate) fn locked_sets(sets: &[u32], count: u32, found: &mut impl FnMut(u32, u32)) {
    let options =
        mask((0..sets.len()).filter(|&set| (2..=count).contains(&sets[set].count_ones())));
    if options.count_ones() >= count {
        extend(sets, count, options, (0, 0), found);
    }
}

/// Adds each of `options` in turn to the indices and the union so far.
fn extend(
    sets: &[u32],
    count: u32,
    options: u32,
    so_far: (u32, u32),
    found: &mut impl FnMut(u32, u32),
) {
    let mut later = options;
    for next in ones(options) {
        later &= !(1 << next);
        let (chosen, union) = (so_far.0 | 1 << next, so_far.1 | sets[next]);
        if union.count_ones() > count {
            continue;
        }
        if chosen.count_ones() == count {
            found(chosen, union);
        } else {
            extend(sets, count, later, (chosen, union), found);
        }
    }
}
