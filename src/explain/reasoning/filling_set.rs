//! Sets of one cage's live fillings, a bit for each, so that a probe tests 64 of them at once.

use smallvec::{SmallVec, smallvec};

use crate::explain::state::fillings::Fillings;

#[derive(Default)]
pub(crate) struct FillingSet(SmallVec<[u64; 4]>);

impl Clone for FillingSet {
    /// The derived clone copies a word at a time, and probes clone in their inner loop.
    fn clone(&self) -> Self {
        Self(SmallVec::from_slice(&self.0))
    }
}

impl FillingSet {
    /// The empty set, for a cage with `count` live fillings.
    pub(crate) fn none(count: usize) -> Self {
        Self(smallvec![0; count.div_ceil(64)])
    }

    pub(crate) fn insert(&mut self, index: usize) {
        self.0[index / 64] |= 1 << (index % 64);
    }

    pub(crate) fn is_empty(&self) -> bool {
        !self.meets(self)
    }

    #[inline]
    pub(crate) fn meets(&self, other: &Self) -> bool {
        self.0.iter().zip(other.0.iter()).any(|(own, other)| own & other != 0)
    }

    pub(crate) fn count_shared(&self, other: &Self) -> u32 {
        self.0.iter().zip(other.0.iter()).map(|(own, other)| (own & other).count_ones()).sum()
    }

    pub(crate) fn add(&mut self, other: &Self) {
        self.0.iter_mut().zip(other.0.iter()).for_each(|(own, other)| *own |= other);
    }

    #[inline]
    pub(crate) fn remove(&mut self, other: &Self) {
        self.0.iter_mut().zip(other.0.iter()).for_each(|(own, other)| *own &= !other);
    }
}

/// A cage's live fillings, by the digits that they use.
pub(crate) struct FillingIndex {
    pub(crate) all: FillingSet,
    pub(crate) none: FillingSet,
    size: usize,
    by_digit: Vec<FillingSet>,
}

impl FillingIndex {
    pub(crate) fn new(fillings: &Fillings, size: usize) -> Self {
        let none = FillingSet::none(fillings.live().len());
        let (mut all, mut by_digit) =
            (none.clone(), vec![none.clone(); fillings.cells.len() * size]);
        for (index, filling) in fillings.live().enumerate() {
            all.insert(index);
            for (place, &digit) in filling.iter().enumerate() {
                by_digit[place * size + usize::from(digit)].insert(index);
            }
        }
        Self { all, none, size, by_digit }
    }

    /// Those that have `digit` at `place`.
    #[inline]
    pub(crate) fn with(&self, place: usize, digit: usize) -> &FillingSet {
        &self.by_digit[place * self.size + digit]
    }

    /// Whether all of `set` have `digit` at one of the `places`.
    #[inline]
    pub(crate) fn always_has(&self, set: &FillingSet, places: &[usize], digit: usize) -> bool {
        let having = |word: usize| {
            places.iter().fold(0, |any, &place| any | self.with(place, digit).0[word])
        };
        set.0.iter().enumerate().all(|(word, bits)| bits & !having(word) == 0)
    }

    /// Those of `set` that have `digit` at none of the `places`.
    pub(crate) fn lacking(&self, set: &FillingSet, places: &[usize], digit: usize) -> FillingSet {
        let mut lacking = set.clone();
        places.iter().for_each(|&place| lacking.remove(self.with(place, digit)));
        lacking
    }
}
