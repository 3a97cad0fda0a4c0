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

use rustc_hash::FxHashMap;

use crate::limits::Budget;
use crate::solve::kernel::{List, padded};
use crate::{Clue, Digits, Op};
use fillings::{MAX_WORDS, Shape};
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
    multisets: Vec<Multiset>,
}

impl Tables {
    /// Gets ready for a puzzle with these digits.
    #[inline]
    pub(crate) fn begin(&mut self, digits: &Digits) {
        let unusual = (!digits.is_standard()).then_some(digits);
        if self.end > MAX_KEPT_WORDS
            || self.lists.len() > MAX_KEPT_TABLES
            || self.unusual_digits.as_ref() != unusual
        {
            self.lists.clear();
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

    #[inline(never)]
    fn add(&mut self, key: Key, shape: Shape, clue: Option<Clue>, digits: &[i64]) -> Option<List> {
        let list = self.build(shape, clue, digits);
        self.lists.insert(key, list);
        list
    }

    fn build(&mut self, shape: Shape, clue: Option<Clue>, digits: &[i64]) -> Option<List> {
        let (size, cells) = (digits.len(), shape.cells.count_ones() as usize);
        let words = shape.words(size);
        if words > MAX_WORDS {
            return None;
        }
        if let Some(clue) = clue {
            let max_repeats = shape.height.min(shape.width);
            multisets::list(clue, digits, cells, max_repeats, &mut self.multisets).then_some(())?;
        } else {
            self.multisets.clear();
            self.multisets.extend((0..size as u8).map(|digit| [digit; _]));
        }
        let most: usize = self.multisets.iter().map(|set| multisets::orders(&set[..cells])).sum();
        if most > MAX_FILLINGS {
            return None;
        }
        let (start, stride) = (self.end, padded(most));
        self.make_room(start + words * stride);
        let arrange = match words {
            1 => fillings::list::<1>,
            2 => fillings::list::<2>,
            3 => fillings::list::<3>,
            _ => fillings::list::<MAX_WORDS>,
        };
        let len = arrange(shape, size, &self.multisets, &mut self.words[start..], stride);
        self.end = start + (words - 1) * stride + len;
        Some(List { start: start as u32, len: len as u32, stride: stride as u32 })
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
