//! What to branch on: a cage that has few fillings, has failed lately, and can take many bits that
//! few other cages can.

use crate::bits::{Counts, ones};
use crate::solve::kernel::List;

/// How much each cage, or each bit, has had to do with recent contradictions.
#[derive(Default)]
pub(crate) struct Blame {
    weights: Vec<f32>,
    unit: f32,
    /// Each contradiction counts this much more than the one before, so that old ones fade.
    growth: f32,
}

impl Blame {
    /// For the cage that ran out of fillings.
    pub(crate) const EMPTIED: f32 = 2.0;
    /// For each undecided cage in a line that has no place for a digit.
    pub(crate) const IN_FAILED_LINE: f32 = 0.25;
    /// Shared among the cages of a cut whose sum is out of reach.
    pub(crate) const FAILED_CUT: f32 = 3.0;
    const BRANCHED_ON: f32 = 0.7;
    /// Growths. On a small grid every part bears on every other, so old blame stays useful for longer.
    pub(crate) const FADES_SLOWLY: f32 = 1.004;
    pub(crate) const FADES_FAST: f32 = 1.01;

    #[inline(always)]
    pub(crate) fn reset(&mut self, items: usize, growth: f32) {
        self.weights.clear();
        self.weights.resize(items, 1.0);
        (self.unit, self.growth) = (1.0, growth);
    }

    #[inline(always)]
    pub(crate) fn add(&mut self, item: usize, share: f32) {
        self.weights[item] += share * self.unit;
    }

    /// Records that a split of `cage` led straight to a contradiction.
    #[inline(always)]
    pub(crate) fn split_failed(&mut self, cage: usize) {
        self.add(cage, Self::BRANCHED_ON);
        self.fade();
    }

    #[inline(always)]
    pub(crate) fn of(&self, item: usize) -> f32 {
        self.weights[item]
    }

    /// Makes the blame so far count for a little less.
    #[inline(always)]
    pub(crate) fn fade(&mut self) {
        self.unit *= self.growth;
        if self.unit > 1e12 {
            self.weights.iter_mut().for_each(|weight| *weight = *weight / self.unit + 1e-12);
            self.unit = 1.0;
        }
    }

    /// The cage to branch on, given each one's live fillings and the [`worth`] of its open
    /// bits. `None` if no cage has an open bit.
    #[inline(always)]
    pub(crate) fn pick(&self, cages: impl Iterator<Item = (u32, u32)>) -> Option<usize> {
        const INDEX_BITS: u32 = 0x3ff;
        let mut best = 0;
        for (index, ((fillings, worth), weight)) in cages.zip(&self.weights).enumerate() {
            let worth_a_filling = worth as i32 as f32 / fillings as i32 as f32;
            let merit = weight * worth_a_filling * worth_a_filling;
            // Positive floats order as their bits do, and the lowest bits can carry the index.
            best = best.max(merit.to_bits() & !INDEX_BITS | index as u32);
        }
        (best > INDEX_BITS).then_some((best & INDEX_BITS) as usize)
    }
}

/// What it is worth to settle these bits, given how many cages can take each: 7 for a bit with two
/// takers, 3 for three, and 1 for more. When one of two takers turns a bit down, the other must have it.
#[inline(always)]
pub(crate) fn worth(bits: u64, takers: Counts<u64>) -> u32 {
    let with_at_most = |cages: usize| (bits & !takers.more_than[cages]).count_ones();
    bits.count_ones() + 2 * with_at_most(3) + 4 * with_at_most(2)
}

/// Among the `open` bits of one word, the best to split on, after a rank for comparing it with
/// other words'. A bit is better the nearer it is to halving a sample of the list, times its `bonus`.
#[inline(always)]
pub(crate) fn best_bit(
    arena: &[u64],
    list: List,
    word: usize,
    open: u64,
    bonus: impl Fn(usize) -> f32,
) -> (u32, usize) {
    const SAMPLE: usize = 16;
    let plane = &arena[list.plane(word)..][..list.len as usize];
    let step = plane.len().div_ceil(SAMPLE);
    let mut sample = [0; SAMPLE];
    let taken =
        sample.iter_mut().zip(plane.iter().step_by(step)).map(|(to, from)| *to = *from).count()
            as i32;
    let mut best = 0;
    for bit in ones(open) {
        let set = sample.iter().map(|mask| mask >> bit & 1).sum::<u64>() as i32;
        let merit = (1 + 4 * set * (taken - set)) as f32 * bonus(bit);
        best = best.max(merit.to_bits() & !63 | bit as u32);
    }
    (best, best as usize & 63)
}
