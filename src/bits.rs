//! Small sets as the bits of a word.

use std::ops::{BitAnd, BitOr};

/// The places of the set bits, lowest first.
#[inline(always)]
pub(crate) fn ones(bits: impl Into<u64>) -> impl Iterator<Item = usize> + Clone {
    let mut bits: u64 = bits.into();
    std::iter::from_fn(move || {
        let place = (bits != 0).then(|| bits.trailing_zeros() as usize);
        bits &= bits.wrapping_sub(1);
        place
    })
}

/// A word whose lowest `count` bits are set, for a count from 1 to 64.
#[inline(always)]
pub(crate) fn low_bits(count: usize) -> u64 {
    u64::MAX >> (64 - count)
}

/// A counter for each bit of a mask, which stops at four.
#[derive(Clone, Copy, Default)]
pub(crate) struct Counts<Bits> {
    /// Entry `k` has the bits that were counted more than `k` times.
    pub(crate) more_than: [Bits; 4],
}

impl<Bits: Copy + BitAnd<Output = Bits> + BitOr<Output = Bits>> Counts<Bits> {
    /// Counts each of `bits` once more.
    #[inline(always)]
    pub(crate) fn add(&mut self, bits: Bits) {
        let [none, one, two, three] = self.more_than;
        self.more_than = [none | bits, one | none & bits, two | one & bits, three | two & bits];
    }
}
