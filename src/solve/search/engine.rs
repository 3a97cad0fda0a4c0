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

/// A search starts again with sums after this many nodes, which cost about as much as that.
const DENSE_NODES_BEFORE_SUMS: u64 = 16;
const SPARSE_NODES_BEFORE_SUMS: u64 = 200;
/// And this many more for each cage that is not a sum, since those weaken the sums.
const NODES_PER_LOOSE_CAGE: u64 = 8;
/// A search that has met more leaves than this by then is not short of pruning.
const MOST_EARLY_LEAVES: usize = 4;
/// Until its first leaf, a sparse search keeps starting again, with what it has learnt to blame.
/// Each run is a fifth longer than the last.
const FIRST_RUN: u64 = 300;

#[derive(Clone, Copy, Default, PartialEq)]
enum InUse {
    UpToEight,
    UpToEleven,
    WithSums,
    #[default]
    Sparse,
}

/// What happens at the search's next pause.
#[derive(Clone, Copy, Default)]
enum Plan {
    #[default]
    CountLooseCages,
    AddSums,
    Restart {
        after: u64,
    },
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
    leaves: usize,
    has_restarted: bool,
    plan: Plan,
}

impl Engine {
    pub(crate) fn load(&mut self, puzzle: &Puzzle, changes: Changes, budget: &Budget) {
        self.search.reset();
        self.completions.clear();
        self.early_leaves.clear();
        (self.leaves, self.has_restarted, self.plan) = (0, false, Plan::default());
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
        self.search.pause_after(match self.in_use {
            InUse::Sparse => SPARSE_NODES_BEFORE_SUMS,
            _ => DENSE_NODES_BEFORE_SUMS,
        });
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
                Reached::Pause => self.follow_plan(puzzle, budget),
            }
        }
        Ok(true)
    }

    /// The solution that `advance` reached.
    pub(crate) fn grid(&self, puzzle: &Puzzle) -> Grid {
        self.completions.grid(puzzle)
    }

    /// Does what is planned for a pause. A search with many solutions is left alone.
    #[cold]
    pub(crate) fn follow_plan(&mut self, puzzle: &Puzzle, budget: &Budget) {
        let (plan, after) = match self.plan {
            Plan::CountLooseCages => {
                let ops = puzzle.cages().map(|cage| cage.clue().op());
                let loose = ops.filter(|op| !matches!(op, Op::Add | Op::Given)).count();
                (Plan::AddSums, NODES_PER_LOOSE_CAGE * loose as u64)
            }
            Plan::AddSums if self.leaves <= MOST_EARLY_LEAVES => {
                self.start_again_with_sums(puzzle, budget);
                (Plan::Restart { after: FIRST_RUN }, FIRST_RUN)
            }
            Plan::Restart { after } if self.leaves == 0 && self.in_use == InUse::Sparse => {
                self.search.rewind(&mut self.sparse);
                let after = after + after / 5;
                (Plan::Restart { after }, after)
            }
            _ => return,
        };
        self.plan = plan;
        self.search.pause_after(after);
    }

    fn start_again_with_sums(&mut self, puzzle: &Puzzle, budget: &Budget) {
        self.has_restarted = true;
        if self.in_use == InUse::Sparse {
            if self.search.rewind(&mut self.sparse) {
                self.sparse.add_sums(&mut self.tables);
            }
        } else if self.with_sums.load(puzzle, &mut self.tables, budget).is_some() {
            self.search.reset();
            self.in_use = InUse::WithSums;
        }
    }

    /// Notes the leaf that the search is at. Returns false if it was met before starting again.
    #[inline(always)]
    fn is_new_leaf(&mut self) -> bool {
        let (known, tables) = (&mut self.early_leaves, &self.tables);
        self.leaves += 1;
        if !self.has_restarted && self.leaves > MOST_EARLY_LEAVES {
            return true;
        }
        let start = known.len();
        match self.in_use {
            InUse::UpToEight => known.extend(self.up_to_eight.masks(tables)),
            InUse::UpToEleven => known.extend(self.up_to_eleven.masks(tables)),
            InUse::WithSums => known.extend(self.with_sums.masks(tables)),
            InUse::Sparse => known.extend(self.sparse.masks()),
        }
        if !self.has_restarted {
            return true;
        }
        let (earlier, this) = known.split_at(start);
        let is_new = earlier.chunks(this.len()).all(|leaf| leaf != this);
        known.truncate(start);
        is_new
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
        if reached == Reached::Leaf && engine.is_new_leaf() {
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
