//! Lists of fillings, kept by shape and clue from one puzzle to the next, and the arena they live in.
//!
//! ```text
//! words:  | table | table | table | lists made by the search, as a stack … |
//!                                 ^ end
//! ```

pub(super) mod combinations;
pub(super) mod fillings;
pub(crate) mod multisets;
pub(super) mod remaining;

use std::ops::Range;

use rustc_hash::FxHashMap;

use crate::limits::Budget;
use crate::solve::kernel::{List, padded};
use crate::{Clue, Digits, Op};
use fillings::{MAX_WORDS, Patterned, Shape};
use multisets::Multiset;

/// A cage with more orders than this is propagated without a list.
const MAX_FILLINGS: usize = 40_000;
/// Past either bound, the tables are dropped before the next puzzle.
const MAX_KEPT_WORDS: usize = 1 << 20;
const MAX_KEPT_TABLES: usize = 14_000;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Key {
    shape: u64,
    target: i64,
    /// The operator and the size, in one word to hash.
    rules: u32,
}

#[derive(Default)]
pub(crate) struct Tables {
    pub(crate) words: Vec<u64>,
    end: usize,
    /// `None` marks a cage found too big to list.
    lists: FxHashMap<Key, Option<List>>,
    /// The usual digits follow from the size, which is in the key. Other sets are kept one at a time.
    unusual_digits: Option<Digits>,
    /// A list is made from these two, which many lists share. Multisets do not depend on the
    /// shape, but for its number of cells and of repeats, and arrangements not on the clue.
    multisets: FxHashMap<Key, Option<Range<usize>>>,
    arrangements: FxHashMap<Key, List>,
    patterned: Vec<Patterned>,
    found: Vec<Multiset>,
    sources: Vec<List>,
}

impl Tables {
    /// Gets ready for a puzzle with these digits.
    #[inline]
    pub(crate) fn begin(&mut self, digits: &Digits) {
        let unusual = (!digits.is_standard()).then_some(digits);
        if self.end + 2 * self.patterned.len() > MAX_KEPT_WORDS
            || self.lists.len() > MAX_KEPT_TABLES
            || self.unusual_digits.as_ref() != unusual
        {
            self.lists.clear();
            self.multisets.clear();
            self.arrangements.clear();
            self.patterned.clear();
            self.end = 0;
            self.unusual_digits = unusual.cloned();
        }
    }

    /// Where the search's own lists may start.
    #[inline]
    pub(crate) fn end(&self) -> usize {
        self.end
    }

    /// The fillings of a cage, unless it has too many or time is up. With no clue, `shape` is one cell.
    #[inline(always)]
    pub(crate) fn list(
        &mut self,
        shape: Shape,
        clue: Option<Clue>,
        digits: &[i64],
        budget: &Budget,
    ) -> Option<List> {
        let (op, target) = clue.map_or((Op::ALL.len(), 0), |it| (it.op() as usize, it.target()));
        let key = Key { shape: shape.cells, target, rules: (op << 8 | digits.len()) as u32 };
        match self.lists.get(&key) {
            Some(&list) => list,
            // A grid of long lists takes seconds to set up. Only pairs and cells are always quick.
            None if shape.cells.count_ones() > 2 && budget.check().is_err() => None,
            None => self.add(key, shape, clue, digits),
        }
    }

    /// The AND and the OR of the first words in a table, which stand just before it.
    #[inline(always)]
    pub(crate) fn all_and_any(&self, table: List) -> [u64; 2] {
        [2, 1].map(|back| self.words[table.start as usize - back])
    }

    #[inline(never)]
    fn add(&mut self, key: Key, shape: Shape, clue: Option<Clue>, digits: &[i64]) -> Option<List> {
        let list = self.build(shape, key, clue, digits);
        self.lists.insert(key, list);
        list
    }

    fn build(
        &mut self,
        shape: Shape,
        key: Key,
        clue: Option<Clue>,
        digits: &[i64],
    ) -> Option<List> {
        let (size, words) = (digits.len(), shape.words(digits.len()));
        if words > MAX_WORDS {
            return None;
        }
        let sets = self.multisets_for(shape, key, clue, digits)?;
        let mut sources = std::mem::take(&mut self.sources);
        sources.clear();
        sources.extend(
            sets.clone().map(|set| self.arrangements(shape, size, self.patterned[set].pattern)),
        );
        let len: u32 = sources.iter().map(|source| source.len).sum();
        let list = List { start: self.end as u32 + 2, len, stride: padded(len as usize) as u32 };
        self.make_room(list.plane(words));
        let lane_starts = (0..64 / size).fold(0, |starts, lane| starts | 1 << (lane * size));
        let (before, after) = self.words.split_at_mut(list.start as usize);
        for word in 0..words {
            let mut at = word * list.stride as usize;
            for (set, source) in self.patterned[sets.clone()].iter().zip(&sources) {
                let masks = &before[source.plane(word)..][..source.len as usize];
                set.fill_in(masks, lane_starts, &mut after[at..]);
                at += masks.len();
            }
        }
        let first_words = &after[..len as usize];
        before[self.end] = first_words.iter().copied().reduce(|all, mask| all & mask).unwrap_or(0);
        before[self.end + 1] = first_words.iter().fold(0, |any, mask| any | mask);
        (self.end, self.sources) = (list.plane(words - 1) + len as usize, sources);
        Some(list)
    }

    /// Where in `patterned` the cage's multisets are, unless it is too big to list.
    fn multisets_for(
        &mut self,
        shape: Shape,
        key: Key,
        clue: Option<Clue>,
        digits: &[i64],
    ) -> Option<Range<usize>> {
        let (cells, max_repeats) =
            (shape.cells.count_ones() as usize, shape.height.min(shape.width));
        let key = Key { shape: (cells << 8 | max_repeats) as u64, ..key };
        let find = || {
            let found = &mut self.found;
            if let Some(clue) = clue {
                multisets::list(clue, digits, cells, max_repeats, found).then_some(())?;
            } else {
                *found = (0..digits.len() as u8).map(|digit| [digit; _]).collect();
            }
            let most: usize = found.iter().map(|set| multisets::orders(&set[..cells])).sum();
            (most <= MAX_FILLINGS).then_some(())?;
            let start = self.patterned.len();
            self.patterned.extend(found.iter().map(|set| Patterned::of(&set[..cells])));
            Some(start..self.patterned.len())
        };
        self.multisets.entry(key).or_insert_with(find).clone()
    }

    /// The ways to arrange a pattern of repeats in a shape.
    #[inline(always)]
    fn arrangements(&mut self, shape: Shape, size: usize, pattern: Multiset) -> List {
        let key =
            Key { shape: shape.cells, target: i64::from_le_bytes(pattern), rules: size as u32 };
        if let Some(&list) = self.arrangements.get(&key) {
            return list;
        }
        let (digits, words) = (&pattern[..shape.cells.count_ones() as usize], shape.words(size));
        let (start, stride) = (self.end, multisets::orders(digits));
        self.make_room(start + words * stride);
        let arrange = match words {
            1 => fillings::arrange::<1>,
            2 => fillings::arrange::<2>,
            3 => fillings::arrange::<3>,
            _ => fillings::arrange::<MAX_WORDS>,
        };
        let len = arrange(shape, size, digits, &mut self.words[start..], stride);
        self.end = start + (words - 1) * stride + len;
        let list = List { start: start as u32, len: len as u32, stride: stride as u32 };
        self.arrangements.insert(key, list);
        list
    }

    /// Copies the `words` planes of a list to `start`, with `extra` as one more plane after them.
    pub(crate) fn copy_with_plane(
        &mut self,
        from: List,
        words: usize,
        extra: &[u64],
        start: u32,
    ) -> List {
        let len = from.len as usize;
        let to = List { start, len: from.len, stride: padded(len) as u32 };
        self.make_room(to.plane(words + 1));
        for word in 0..words {
            self.words.copy_within(from.plane(word)..from.plane(word) + len, to.plane(word));
        }
        self.words[to.plane(words)..][..len].copy_from_slice(extra);
        to
    }

    /// Grows the arena to hold `end` words, and a vector's worth of overrun.
    #[inline(always)]
    pub(crate) fn make_room(&mut self, end: usize) {
        if end + padded(1) > self.words.len() {
            self.grow(end + padded(1));
        }
    }

    #[cold]
    fn grow(&mut self, len: usize) {
        // Room that is reserved but not written costs nothing, and saves moving the tables.
        self.words.reserve(len.max(1 << 17) - self.words.len());
        self.words.resize(len.next_multiple_of(512), 0);
    }
}
