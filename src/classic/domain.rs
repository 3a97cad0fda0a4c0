//! Values and sets of them.

use crate::Puzzle;
use crate::bits::ones;

/// A digit's place among the puzzle's digits, from 0. Only cages care which digit it stands for.
pub(super) type Value = u8;

pub(super) fn digit(puzzle: &Puzzle, value: Value) -> i64 {
    puzzle.digits().values()[usize::from(value)]
}

pub(super) fn digits(puzzle: &Puzzle, values: impl IntoIterator<Item = Value>) -> Vec<i64> {
    values.into_iter().map(|value| digit(puzzle, value)).collect()
}

/// A set of values, with a bit for each. It iterates in ascending order.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Domain(u32);

impl Domain {
    pub(super) const EMPTY: Self = Self(0);

    pub(super) fn full(size: usize) -> Self {
        Self(u32::MAX >> (32 - size))
    }

    pub(super) fn only(value: Value) -> Self {
        Self(1 << value)
    }

    pub(super) fn len(self) -> usize {
        self.0.count_ones() as usize
    }

    pub(super) fn is_empty(self) -> bool {
        self.0 == 0
    }

    pub(super) fn contains(self, value: Value) -> bool {
        self.0 >> value & 1 == 1
    }

    pub(super) fn insert(&mut self, value: Value) {
        self.0 |= 1 << value;
    }

    pub(super) fn union(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    pub(super) fn without(self, other: Self) -> Self {
        Self(self.0 & !other.0)
    }

    pub(super) fn smallest(self) -> Option<Value> {
        (self.0 != 0).then(|| self.0.trailing_zeros() as Value)
    }

    pub(super) fn largest(self) -> Option<Value> {
        self.0.checked_ilog2().map(|value| value as Value)
    }

    pub(super) fn values(self) -> impl Iterator<Item = Value> {
        ones(self.0).map(|place| place as Value)
    }
}

impl FromIterator<Value> for Domain {
    fn from_iter<I: IntoIterator<Item = Value>>(values: I) -> Self {
        values.into_iter().map(Self::only).fold(Self::EMPTY, Self::union)
    }
}
