//! A set of whole numbers that lie close together, as a bit mask.

use crate::bits::ones;

/// Bit i of `bits` stands for `least + i`, so bit 0 is always set.
#[derive(Clone, Copy)]
pub(crate) struct Sums {
    least: i64,
    bits: u128,
}

impl Sums {
    pub(crate) fn only(value: i64) -> Self {
        Self { least: value, bits: 1 }
    }

    /// `None` if there are no values, or they lie too far apart.
    pub(crate) fn of(mut values: impl Iterator<Item = i64>) -> Option<Self> {
        let first = Self::only(values.next()?);
        values.try_fold(first, |sums, value| {
            if sums.contains(value) {
                return Some(sums);
            }
            let least = sums.least.min(value);
            fits(sums.most().max(value) - least).then(|| Self {
                least,
                bits: sums.bits << (sums.least - least) | 1 << (value - least),
            })
        })
    }

    /// Every sum of one of these and one of `other`, unless they lie too far apart.
    pub(crate) fn plus(self, other: Self) -> Option<Self> {
        fits(self.spread() + other.spread()).then(|| Self {
            least: self.least + other.least,
            bits: other.values().fold(0, |bits, value| bits | self.bits << (value - other.least)),
        })
    }

    pub(crate) fn least(self) -> i64 {
        self.least
    }

    pub(crate) fn most(self) -> i64 {
        self.least + self.spread()
    }

    pub(crate) fn spread(self) -> i64 {
        self.bits.ilog2().into()
    }

    pub(crate) fn count(self) -> usize {
        self.bits.count_ones() as usize
    }

    pub(crate) fn contains(self, value: i64) -> bool {
        value >= self.least
            && fits(value - self.least)
            && self.bits >> (value - self.least) & 1 == 1
    }

    /// Whether they are all odd or all even.
    pub(crate) fn has_one_parity(self) -> bool {
        const EVEN_BITS: u128 = u128::MAX / 3;
        self.bits & !EVEN_BITS == 0
    }

    pub(crate) fn values(self) -> impl Iterator<Item = i64> + Clone {
        let high = ones((self.bits >> u64::BITS) as u64).map(|bit| bit + u64::BITS as usize);
        ones(self.bits as u64).chain(high).map(move |bit| self.least + bit as i64)
    }
}

fn fits(spread: i64) -> bool {
    spread < u128::BITS.into()
}
