//! The space for ordinary puzzles: up to 11×11, each cage's mask in one word.
//!
//! The whole grid fits a `Board` of one bit for each (row, digit) and (column, digit). A solution
//! picks a mask for each cage so that every bit is covered once. So a bit that all of one cage's
//! fillings have is forbidden to the others, and a bit that only one cage can have is required of
//! it. Each round finds both kinds in a few vector operations a cage, and filters the cages hit.

mod board;

use board::{Board, Placement};

use super::branching::{Blame, best_bit};
use super::fillings::Shape;
use super::kernel::{Kernel, List, Pattern, padded};
use super::search::{Space, Split, pop_into};
use super::tables::Tables;
use crate::Puzzle;
use crate::bits::{low_bits, ones};
use crate::limits::Budget;

/// One bit a cage marks those to filter.
const MAX_CAGES: usize = 64;

#[derive(Clone, Copy)]
struct Live<const WORDS: usize> {
    /// The bits that some of the cage's fillings have, but not all.
    open: Board<WORDS>,
    /// The same, as a mask.
    open_mask: u64,
    start: u32,
    len: u32,
}

/// The state at a node, beside its cages'.
#[derive(Clone, Copy)]
struct Node<const WORDS: usize> {
    /// The bits that some cage is sure to cover.
    taken: Board<WORDS>,
    /// The arena from `own_start` to `own_end` holds lists that no earlier node needs.
    own_start: u32,
    own_end: u32,
}

pub(super) struct Dense<const WORDS: usize> {
    size: usize,
    full: Board<WORDS>,
    placements: Vec<Placement>,
    blame: Blame,
    /// For the board's bits, which are blamed for being taken on the way to a contradiction.
    bit_blame: Blame,
    live: Vec<Live<WORDS>>,
    node: Node<WORDS>,
    saved_live: Vec<Live<WORDS>>,
    saved_nodes: Vec<Node<WORDS>>,
}

impl<const WORDS: usize> Default for Dense<WORDS> {
    fn default() -> Self {
        Self {
            size: 0,
            full: Board::EMPTY,
            placements: Vec::new(),
            blame: Blame::default(),
            bit_blame: Blame::default(),
            live: Vec::new(),
            node: Node { taken: Board::EMPTY, own_start: 0, own_end: 0 },
            saved_live: Vec::new(),
            saved_nodes: Vec::new(),
        }
    }
}

impl<const WORDS: usize> Dense<WORDS> {
    /// Sets up `puzzle`, or returns `None` if it does not fit this space.
    #[inline(always)]
    pub(super) fn load(
        &mut self,
        puzzle: &Puzzle,
        tables: &mut Tables,
        budget: &Budget,
    ) -> Option<()> {
        let size = puzzle.size();
        if size * size > 32 * WORDS || puzzle.cages().len() > MAX_CAGES {
            return None;
        }
        self.size = size;
        let half = u128::MAX >> (128 - size * size);
        self.full = Board::from_halves(half, half);
        self.placements.clear();
        self.bit_blame.reset(64 * WORDS);
        self.blame.reset(puzzle.cages().len());
        self.live.clear();
        self.saved_live.clear();
        self.saved_nodes.clear();
        for cage in puzzle.cages() {
            let shape = Shape::of(cage.cells()).filter(|shape| shape.lanes() * size <= 64)?;
            let list = tables.list(shape, Some(cage.clue()), puzzle.digits().values(), budget)?;
            self.placements.push(Placement::new(shape, size));
            let open_mask = low_bits(shape.lanes() * size);
            self.live.push(Live {
                open: Board::EMPTY,
                open_mask,
                start: list.start,
                len: list.len,
            });
        }
        let start = padded(tables.end()) as u32;
        self.node = Node { taken: Board::EMPTY, own_start: start, own_end: start };
        Some(())
    }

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
        let from = List { start: live.start, len: live.len, stride: 0 };
        let to = List {
            start: std::hint::select_unpredictable(owned, live.start, node.own_end),
            ..from
        };
        tables.make_room((node.own_end + live.len) as usize);
        let kept =
            kernel.filter(&mut tables.words, from, to, Pattern { care: [care], want: [want] });
        if kept.len == 0 {
            self.blame.add(cage, Blame::EMPTIED);
            return false;
        }
        node.own_end += std::hint::select_unpredictable(owned, 0, padded(kept.len as usize) as u32);
        node.taken = node.taken | at.lay(kept.all[0]);
        let open_mask = kept.any[0] & !kept.all[0];
        *live = Live { open: at.lay(open_mask), open_mask, start: to.start, len: kept.len };
        true
    }

    #[inline(always)]
    fn propagate(
        &mut self,
        kernel: impl Kernel,
        tables: &mut Tables,
        answer: Option<(Split, bool)>,
    ) -> bool {
        let mut stale = low_bits(self.live.len());
        if let Some((split, set)) = answer {
            let care = 1 << split.bit;
            self.filter(kernel, tables, split.cage.into(), care, if set { care } else { 0 });
            stale = 0;
        }
        let mut required = Board::<WORDS>::EMPTY;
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
            if stale == 0 {
                return true;
            }
        }
    }

    /// The bits that at least three cages may still cover.
    #[inline(always)]
    fn crowded(&self) -> Board<WORDS> {
        let [mut once, mut twice, mut thrice] = [Board::EMPTY; 3];
        for live in &self.live {
            thrice = thrice | twice & live.open;
            twice = twice | once & live.open;
            once = once | live.open;
        }
        thrice
    }
}

impl<const WORDS: usize> Space for Dense<WORDS> {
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
        let cage = self
            .blame
            .pick(self.live.iter().map(|live| (live.len, live.open_mask.count_ones())))?;
        let live = &self.live[cage];
        let list = List { start: live.start, len: live.len, stride: 0 };
        let at = &self.placements[cage];
        let crowded = at.read(self.crowded());
        // Where just one other cage can have a bit, both answers give it to someone.
        let bonus = |bit: usize| {
            self.bit_blame.of(at.board_bit::<WORDS>(bit))
                * if crowded >> bit & 1 == 1 { 1.0 } else { 4.0 }
        };
        let (_, bit) = best_bit(&tables.words, list, 0, live.open_mask, bonus);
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
        self.node.own_start = self.node.own_end;
    }

    #[inline(always)]
    fn restore(&mut self) {
        pop_into(&mut self.live, &mut self.saved_live);
        pop_into(std::slice::from_mut(&mut self.node), &mut self.saved_nodes);
    }
}
