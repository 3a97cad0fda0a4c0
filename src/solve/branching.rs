//! What to branch on: a cage that has few fillings, decides many bits and has failed lately.

use super::kernel::List;
use crate::bits::ones;

/// Each contradiction counts this much more than the one before, so that old ones fade.
const GROWTH: f32 = 1.03;

/// How much each cage has had to do with recent contradictions.
#[derive(Default)]
pub(super) struct Blame {
    weights: Vec<f32>,
    unit: f32,
}

impl Blame {
    /// For the cage that ran out of fillings.
    pub(super) const EMPTIED: f32 = 2.0;
    /// For each undecided cage in a line that has no place for a digit.
    pub(super) const IN_FAILED_LINE: f32 = 0.25;
    const BRANCHED_ON: f32 = 2.0;

    #[inline(always)]
    pub(super) fn reset(&mut self, cages: usize) {
        self.weights.clear();
        self.weights.resize(cages, 1.0);
        self.unit = 1.0;
    }

    #[inline(always)]
    pub(super) fn add(&mut self, cage: usize, share: f32) {
        self.weights[cage] += share * self.unit;
    }

    /// Records that a split of `cage` led straight to a contradiction.
    #[inline(always)]
    pub(super) fn split_failed(&mut self, cage: usize) {
        self.add(cage, Self::BRANCHED_ON);
        self.unit *= GROWTH;
        if self.unit > 1e12 {
            self.weights.iter_mut().for_each(|weight| *weight = *weight / self.unit + 1e-12);
            self.unit = 1.0;
        }
    }

    /// The cage to branch on, given each one's live fillings and open bits, unless none has any.
    #[inline(always)]
    pub(super) fn pick(&self, cages: impl Iterator<Item = (u32, u32)>) -> Option<usize> {
        const INDEX_BITS: u32 = 0x3ff;
        let mut best = 0;
        for (index, ((fillings, open), weight)) in cages.zip(&self.weights).enumerate() {
            let (fillings, open) = (fillings as i32 as f32, open as i32 as f32);
            let merit = weight * open * open.sqrt() / (fillings * fillings);
            // Positive floats order as their bits do, and the lowest bits can carry the index.
            best = best.max(merit.to_bits() & !INDEX_BITS | index as u32);
        }
        (best > INDEX_BITS).then_some((best & INDEX_BITS) as usize)
    }
}

/// Among the `open` bits of one word, the one set in nearest half of a sample of the list, and how
/// far from half that is.
#[inline(always)]
pub(super) fn most_even_bit(arena: &[u64], list: List, word: usize, open: u64) -> (u32, usize) {
    const SAMPLE: usize = 16;
    let plane = &arena[list.plane(word)..][..list.len as usize];
    let step = plane.len().div_ceil(SAMPLE);
    let mut sample = [0; SAMPLE];
    let taken =
        sample.iter_mut().zip(plane.iter().step_by(step)).map(|(to, from)| *to = *from).count();
    let mut best = (u32::MAX, 0);
    for bit in ones(open) {
        let set: u64 = sample.iter().map(|mask| mask >> bit & 1).sum();
        best = best.min(((2 * set).abs_diff(taken as u64) as u32, bit));
    }
    best
}
