//! One puzzle's search from set-up to solutions: picks the space and the kernel, and keeps their memory.

use super::changes::Changes;
use super::completions::Completions;
use super::dense::Dense;
use super::kernel::{AnyKernel, Job, Kernel};
use super::search::Search;
use super::sparse::Sparse;
use super::tables::Tables;
use crate::limits::{Budget, Stopped};
use crate::{Grid, Puzzle};

#[derive(Clone, Copy, Default)]
enum InUse {
    UpToEight,
    UpToEleven,
    #[default]
    Sparse,
}

#[derive(Default)]
pub(super) struct Engine {
    pub(super) kernel: AnyKernel,
    tables: Tables,
    up_to_eight: Dense<2>,
    up_to_eleven: Dense<4>,
    sparse: Sparse,
    in_use: InUse,
    search: Search,
    completions: Completions,
}

impl Engine {
    pub(super) fn load(&mut self, puzzle: &Puzzle, changes: Changes, budget: &Budget) {
        self.search.reset();
        self.completions.clear();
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
    }

    /// Moves to the loaded puzzle's next solution. Returns false when there is none.
    pub(super) fn advance(
        &mut self,
        puzzle: &Puzzle,
        budget: &mut Budget,
    ) -> Result<bool, Stopped> {
        while !self.completions.advance(puzzle.size()) {
            if !self.kernel.run(NextLeaf { engine: self, puzzle, budget })? {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// The solution that `advance` reached.
    pub(super) fn grid(&self, puzzle: &Puzzle) -> Grid {
        self.completions.grid(puzzle)
    }
}

struct NextLeaf<'a> {
    engine: &'a mut Engine,
    puzzle: &'a Puzzle,
    budget: &'a mut Budget,
}

impl Job for NextLeaf<'_> {
    type Output = Result<bool, Stopped>;

    #[inline(always)]
    fn run(self, kernel: impl Kernel) -> Self::Output {
        let Self { engine, puzzle, budget } = self;
        let Engine { tables, up_to_eight, up_to_eleven, sparse, search, completions, .. } = engine;
        let found = match engine.in_use {
            InUse::UpToEight => search.next_leaf(kernel, up_to_eight, tables, budget),
            InUse::UpToEleven => search.next_leaf(kernel, up_to_eleven, tables, budget),
            InUse::Sparse => search.next_leaf(kernel, sparse, tables, budget),
        }?;
        if found {
            completions.restart(puzzle, |out| match engine.in_use {
                InUse::UpToEight => up_to_eight.candidates(puzzle, tables, out),
                InUse::UpToEleven => up_to_eleven.candidates(puzzle, tables, out),
                InUse::Sparse => sparse.candidates(out),
            });
        }
        Ok(found)
    }
}
