//! One puzzle's search from set-up to solutions: picks the space and the kernel, and keeps their memory.

use super::changes::Changes;
use super::completions::Completions;
use super::dense::Dense;
use super::depth_first::{Reached, Search};
use super::sparse::Sparse;
use crate::limits::{Budget, Stopped};
use crate::solve::kernel::{Job, Kernel, choice::AnyKernel};
use crate::solve::tables::Tables;
use crate::{Grid, Op, Puzzle};

/// A dense search starts again with sums after this many nodes, which cost about as much as that.
const NODES_BEFORE_SUMS: u64 = 16;
/// And this many more for each cage that is not a sum, since those weaken the sums.
const NODES_PER_LOOSE_CAGE: u64 = 8;
/// A search that has met more leaves than this by then is not short of pruning.
const MOST_LEAVES_BEFORE_SUMS: usize = 4;

#[derive(Clone, Copy, Default, PartialEq)]
enum InUse {
    UpToEight,
    UpToEleven,
    WithSums,
    #[default]
    Sparse,
}

#[derive(Default)]
pub(crate) struct Engine {
    pub(crate) kernel: AnyKernel,
    tables: Tables,
    up_to_eight: Dense<2>,
    up_to_eleven: Dense<4>,
    with_sums: Dense<4, 2>,
    sparse: Sparse,
    in_use: InUse,
    search: Search,
    completions: Completions,
    /// The masks of the first few leaves, so that none is given twice after starting again.
    early_leaves: Vec<u64>,
    has_paused: bool,
}

impl Engine {
    #[cfg_attr(small_build, optimize(speed))]
    pub(crate) fn load(&mut self, puzzle: &Puzzle, changes: Changes, budget: &Budget) {
        self.search.reset();
        self.completions.clear();
        self.early_leaves.clear();
        self.has_paused = false;
        self.tables.begin(puzzle.digits());
        let (tables, may_be_dense) = (&mut self.tables, changes == Changes::NONE);
        self.in_use = if may_be_dense && self.up_to_eight.load(puzzle, tables, budget).is_some() {
            InUse::UpToEight
        } else if may_be_dense && self.up_to_eleven.load(puzzle, tables, budget).is_some() {
            InUse::UpToEleven
        } else {
            self.sparse.load(puzzle, changes, tables, budget);
            InUse::Sparse
        };
        if self.in_use != InUse::Sparse {
            self.search.pause_after(NODES_BEFORE_SUMS);
        }
    }

    /// Moves to the loaded puzzle's next solution. Returns false when there is none.
    pub(crate) fn advance(
        &mut self,
        puzzle: &Puzzle,
        budget: &mut Budget,
    ) -> Result<bool, Stopped> {
        while !self.completions.advance(puzzle.size()) {
            match self.kernel.run(NextLeaf { engine: self, puzzle, budget })? {
                Reached::Leaf => {}
                Reached::End => return Ok(false),
                Reached::Pause if self.has_paused => self.start_again_with_sums(puzzle, budget),
                Reached::Pause => {
                    let ops = puzzle.cages().map(|cage| cage.clue().op());
                    let loose = ops.filter(|op| !matches!(op, Op::Add | Op::Given)).count();
                    self.search.pause_after(NODES_PER_LOOSE_CAGE * loose as u64);
                    self.has_paused = true;
                }
            }
        }
        Ok(true)
    }

    /// The solution that `advance` reached.
    pub(crate) fn grid(&self, puzzle: &Puzzle) -> Grid {
        self.completions.grid(puzzle)
    }

    /// It does nothing if the search is not dense, or has many solutions.
    #[cold]
    pub(crate) fn start_again_with_sums(&mut self, puzzle: &Puzzle, budget: &Budget) {
        if matches!(self.in_use, InUse::UpToEight | InUse::UpToEleven)
            && self.early_leaves.len() <= MOST_LEAVES_BEFORE_SUMS * puzzle.cages().len()
            && self.with_sums.load(puzzle, &mut self.tables, budget).is_some()
        {
            self.search.reset();
            self.in_use = InUse::WithSums;
        }
    }

    /// Notes the leaf that the search is at. Returns false if it was met before starting again.
    #[inline(always)]
    fn is_new_leaf(&mut self, cages: usize) -> bool {
        let (leaves, tables) = (&mut self.early_leaves, &self.tables);
        match self.in_use {
            InUse::WithSums => {
                let is_this = |leaf: &[u64]| self.with_sums.masks(tables).eq(leaf.iter().copied());
                return !leaves.chunks(cages).any(is_this);
            }
            _ if leaves.len() > MOST_LEAVES_BEFORE_SUMS * cages => {}
            InUse::UpToEight => leaves.extend(self.up_to_eight.masks(tables)),
            InUse::UpToEleven => leaves.extend(self.up_to_eleven.masks(tables)),
            InUse::Sparse => {}
        }
        true
    }
}

struct NextLeaf<'a> {
    engine: &'a mut Engine,
    puzzle: &'a Puzzle,
    budget: &'a mut Budget,
}

impl Job for NextLeaf<'_> {
    type Output = Result<Reached, Stopped>;

    #[inline(always)]
    fn run(self, kernel: impl Kernel) -> Self::Output {
        let Self { engine, puzzle, budget } = self;
        let (search, tables) = (&mut engine.search, &mut engine.tables);
        let reached = match engine.in_use {
            InUse::UpToEight => search.next_leaf(kernel, &mut engine.up_to_eight, tables, budget),
            InUse::UpToEleven => search.next_leaf(kernel, &mut engine.up_to_eleven, tables, budget),
            InUse::WithSums => search.next_leaf(kernel, &mut engine.with_sums, tables, budget),
            InUse::Sparse => search.next_leaf(kernel, &mut engine.sparse, tables, budget),
        }?;
        if reached == Reached::Leaf && engine.is_new_leaf(puzzle.cages().len()) {
            let tables = &engine.tables;
            engine.completions.restart(puzzle, |out| match engine.in_use {
                InUse::UpToEight => engine.up_to_eight.candidates(puzzle, tables, out),
                InUse::UpToEleven => engine.up_to_eleven.candidates(puzzle, tables, out),
                InUse::WithSums => engine.with_sums.candidates(puzzle, tables, out),
                InUse::Sparse => engine.sparse.candidates(out),
            });
        }
        Ok(reached)
    }
}
