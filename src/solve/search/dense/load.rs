//! Setting up the dense space for a puzzle.

use super::bitboard::{Bitboard, Placement};
use super::{Dense, Live, Node};
use crate::Puzzle;
use crate::limits::Budget;
use crate::solve::kernel::padded;
use crate::solve::search::branching::Blame;
use crate::solve::search::sums::{Summand, Sums};
use crate::solve::tables::Tables;
use crate::solve::tables::fillings::Shape;

/// One bit a cage marks those to filter.
const MAX_CAGES: usize = 64;

impl<const WORDS: usize, const PLANES: usize> Dense<WORDS, PLANES> {
    /// Sets up `puzzle`, or returns `None` if it does not fit this space.
    #[inline(always)]
    pub(crate) fn load(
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
        self.full = Bitboard::from_halves(half, half);
        self.placements.clear();
        self.bit_blame.reset(64 * WORDS, Blame::FADES_SLOWLY);
        self.blame.reset(puzzle.cages().len(), Blame::FADES_SLOWLY);
        self.live.clear();
        self.saved_live.clear();
        self.saved_nodes.clear();
        let mut taken = Bitboard::EMPTY;
        for cage in puzzle.cages() {
            let shape = Shape::of(cage.cells()).filter(|shape| shape.lanes() * size <= 64)?;
            let list = tables.list(shape, Some(cage.clue()), puzzle.digits().values(), budget)?;
            let (at, [all, any]) = (Placement::new(shape, size), tables.all_and_any(list));
            self.placements.push(at);
            taken = taken | at.lay(all);
            let open_mask = any & !all;
            let (start, len) = (list.start, list.len as u16);
            self.live.push(Live { open: at.lay(open_mask), open_mask, start, len, stride: 0 });
        }
        let start = padded(tables.end()) as u32;
        self.node = Node { taken, own_start: start, own_end: start };
        if PLANES == 2 {
            self.add_sums(puzzle, tables);
        }
        Some(())
    }

    /// Gives the search its own copy of each list, with the second words in a plane beside it.
    fn add_sums(&mut self, puzzle: &Puzzle, tables: &mut Tables) {
        let shapes = puzzle.cages().filter_map(|cage| Shape::of(cage.cells()));
        let mut cages: Vec<Summand> = shapes
            .zip(&self.live)
            .map(|(shape, live)| Summand::new(shape, live.list(), true))
            .collect();
        self.sums = Sums::new(self.size, &mut cages, &[], &tables.words);
        for (live, cage) in self.live.iter_mut().zip(cages) {
            let to = tables.copy_with_plane(live.list(), 1, &cage.words, self.node.own_end);
            (live.start, live.stride) = (to.start, to.stride as u16);
            self.node.own_end = to.plane(2) as u32;
        }
        self.amounts = vec![u64::MAX; self.live.len()];
        self.saved_amounts.clear();
    }
}
