//! The space for ordinary puzzles: up to 11×11, each cage's mask in one word.
//!
//! The whole grid fits a `Bitboard` of one bit for each (row, digit) and (column, digit). A solution
//! picks a mask for each cage so that every bit is covered once. So a bit that all of one cage's
//! fillings have is forbidden to the others, and a bit that only one cage can have is required of
//! it. Each round finds both kinds in a few vector operations a cage, and filters the cages hit.

mod bitboard;
mod load;

use std::hint::select_unpredictable;

use bitboard::{Bitboard, Placement};

use crate::Puzzle;
use crate::bits::{Counts, low_bits, ones};
use crate::solve::kernel::{Kernel, List, Pattern, padded};
use crate::solve::search::branching::{Blame, best_bit, worth};
use crate::solve::search::depth_first::{Space, Split, pop_into};
use crate::solve::search::sums::Sums;
use crate::solve::tables::Tables;

#[derive(Clone, Copy)]
struct Live<const WORDS: usize> {
    /// The bits that some of the cage's fillings have, but not all.
    open: Bitboard<WORDS>,
    /// The same, as a mask.
    open_mask: u64,
    start: u32,
    len: u16,
    stride: u16,
}

impl<const WORDS: usize> Live<WORDS> {
    #[inline(always)]
    fn list(&self) -> List {
        List { start: self.start, len: self.len.into(), stride: self.stride.into() }
    }
}

/// The state at a node, beside its cages'.
#[derive(Clone, Copy, Default)]
struct Node<const WORDS: usize> {
    /// The bits that some cage is sure to cover.
    taken: Bitboard<WORDS>,
    /// The arena from `own_start` to `own_end` holds lists that no earlier node needs.
    own_start: u32,
    own_end: u32,
}

/// With 2 `PLANES`, each filling has a second word for the [`Sums`].
#[derive(Default)]
pub(super) struct Dense<const WORDS: usize, const PLANES: usize = 1> {
    size: usize,
    full: Bitboard<WORDS>,
    placements: Vec<Placement>,
    blame: Blame,
    /// For the board's bits, which are blamed for being taken on the way to a contradiction.
    bit_blame: Blame,
    live: Vec<Live<WORDS>>,
    node: Node<WORDS>,
    saved_live: Vec<Live<WORDS>>,
    saved_nodes: Vec<Node<WORDS>>,
    sums: Sums,
    /// For each cage, the bits that its fillings' second words may have.
    amounts: Vec<u64>,
    saved_amounts: Vec<u64>,
    stale_cuts: u64,
}

impl<const WORDS: usize, const PLANES: usize> Dense<WORDS, PLANES> {
    /// At a leaf, the digits that each cell's cage has in both its row and its column.
    #[inline(always)]
    pub(super) fn candidates(&self, puzzle: &Puzzle, tables: &Tables, out: &mut [u32]) {
        let size = self.size;
        for (row, out) in out.chunks_exact_mut(size).enumerate() {
            for (column, out) in out.iter_mut().enumerate() {
                let cage = puzzle.cage_indices()[row * size + column] as usize;
                let (at, mask) =
                    (&self.placements[cage], tables.words[self.live[cage].start as usize]);
                *out = at.digits_at(mask, row, column, size);
            }
        }
    }

    /// At a leaf, each cage's one mask.
    pub(super) fn masks(&self, tables: &Tables) -> impl Iterator<Item = u64> {
        self.live.iter().map(|live| tables.words[live.start as usize])
    }

    /// Keeps the cage's fillings whose `care` bits equal `want`. Returns false if none is left.
    #[inline(always)]
    fn filter(
        &mut self,
        kernel: impl Kernel,
        tables: &mut Tables,
        cage: usize,
        care: u64,
        want: u64,
    ) -> bool {
        let (live, at, node) = (&mut self.live[cage], &self.placements[cage], &mut self.node);
        let owned = live.start >= node.own_start;
        let (from, room) = (live.list(), padded(live.len.into()) as u32);
        let to = List {
            start: select_unpredictable(owned, live.start, node.own_end),
            stride: if PLANES == 2 { select_unpredictable(owned, from.stride, room) } else { 0 },
            ..from
        };
        tables.make_room((node.own_end + PLANES as u32 * room) as usize);
        let mut pattern = Pattern { care: [care; PLANES], want: [want; PLANES] };
        if PLANES == 2 {
            (pattern.care[PLANES - 1], pattern.want[PLANES - 1]) = (!self.amounts[cage], 0);
        }
        let kept = kernel.filter(&mut tables.words, from, to, pattern);
        if kept.len == 0 {
            self.blame.add(cage, Blame::EMPTIED);
            return false;
        }
        let used = to.stride + padded(kept.len as usize) as u32;
        node.own_end += select_unpredictable(owned, 0, used);
        node.taken = node.taken | at.lay(kept.all[0]);
        let open_mask = kept.any[0] & !kept.all[0];
        let (len, stride) = (kept.len as u16, to.stride as u16);
        *live = Live { open: at.lay(open_mask), open_mask, start: to.start, len, stride };
        if PLANES == 2 {
            let amounts = kept.any[PLANES - 1];
            let is_changed = std::mem::replace(&mut self.amounts[cage], amounts) != amounts;
            self.stale_cuts |= select_unpredictable(is_changed, self.sums.cuts_of[cage], 0);
        }
        true
    }

    #[inline(always)]
    fn propagate(
        &mut self,
        kernel: impl Kernel,
        tables: &mut Tables,
        answer: Option<(Split, bool)>,
    ) -> bool {
        // At the root, only second words and empty lists are news.
        let is_news = |live: &Live<WORDS>| PLANES == 2 || live.len == 0;
        let mut stale = if answer.is_none() && self.live.iter().any(is_news) {
            low_bits(self.live.len())
        } else {
            0
        };
        self.stale_cuts = 0;
        if let Some((split, set)) = answer {
            let care = 1 << split.bit;
            self.filter(kernel, tables, split.cage.into(), care, if set { care } else { 0 });
        }
        let mut required = Bitboard::<WORDS>::EMPTY;
        loop {
            for cage in ones(stale) {
                let (at, open) = (&self.placements[cage], self.live[cage].open_mask);
                let want = at.read(required) & open;
                let care = at.read(self.node.taken) & open | want;
                if !self.filter(kernel, tables, cage, care, want) {
                    return false;
                }
            }
            let (mut once, mut twice) = (self.node.taken, self.node.taken);
            for live in &self.live {
                twice = twice | once & live.open;
                once = once | live.open;
            }
            if once != self.full {
                return false;
            }
            required = once & !twice;
            let decided = required | self.node.taken;
            stale = 0;
            for live in self.live.iter().rev() {
                stale = stale << 1 | u64::from(!(live.open & decided).is_empty());
            }
            if PLANES == 2 && stale == 0 {
                let cuts = std::mem::take(&mut self.stale_cuts);
                let note = |cage: usize, is_narrowed: bool| stale |= u64::from(is_narrowed) << cage;
                if !self.sums.review(cuts, &mut self.amounts, &mut self.blame, note) {
                    return false;
                }
            }
            if stale == 0 {
                return true;
            }
        }
    }
}

impl<const WORDS: usize, const PLANES: usize> Space for Dense<WORDS, PLANES> {
    #[inline(always)]
    fn narrow(
        &mut self,
        kernel: impl Kernel,
        tables: &mut Tables,
        answer: Option<(Split, bool)>,
    ) -> bool {
        let before = self.node.taken;
        let consistent = self.propagate(kernel, tables, answer);
        if !consistent {
            for (word, bits) in (self.node.taken & !before).0.into_iter().enumerate() {
                ones(bits).for_each(|bit| self.bit_blame.add(64 * word + bit, 1.0));
            }
            self.bit_blame.fade();
        }
        consistent
    }

    #[inline(always)]
    fn split(&mut self, tables: &Tables) -> Option<Split> {
        if self.node.taken == self.full {
            return None;
        }
        let mut on_board = Counts::<Bitboard<WORDS>>::default();
        self.live.iter().for_each(|live| on_board.add(live.open));
        let under = |at: &Placement| Counts { more_than: on_board.more_than.map(|it| at.read(it)) };
        let cages = self.live.iter().zip(&self.placements);
        let worths = cages.map(|(live, at)| (live.len.into(), worth(live.open_mask, under(at))));
        let cage = self.blame.pick(worths)?;
        let live = &self.live[cage];
        let at = &self.placements[cage];
        let takers = under(at);
        let bonus = |bit: usize| {
            self.bit_blame.of(at.board_bit::<WORDS>(bit)) * worth(1 << bit, takers) as f32
        };
        let (_, bit) = best_bit(&tables.words, live.list(), 0, live.open_mask, bonus);
        Some(Split { cage: cage as u16, word: 0, bit: bit as u8 })
    }

    #[inline(always)]
    fn blame(&mut self) -> &mut Blame {
        &mut self.blame
    }

    #[inline(always)]
    fn save(&mut self) {
        self.saved_live.extend_from_slice(&self.live);
        self.saved_nodes.push(self.node);
        if PLANES == 2 {
            self.saved_amounts.extend_from_slice(&self.amounts);
        }
        self.node.own_start = self.node.own_end;
    }

    #[inline(always)]
    fn restore(&mut self) {
        pop_into(&mut self.live, &mut self.saved_live);
        if PLANES == 2 {
            pop_into(&mut self.amounts, &mut self.saved_amounts);
        }
        pop_into(std::slice::from_mut(&mut self.node), &mut self.saved_nodes);
    }
}
