//! Departures from a puzzle, for asking "what if" of it.

use crate::{Cage, Cell, Grid, Puzzle};

#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Changes<'a> {
    /// Empty, or a flag for each cage whose clue does not count.
    pub(super) ignored: &'a [bool],
    /// A cell, and the position of a digit that it may not hold.
    pub(super) banned: Option<(Cell, usize)>,
    /// Some cages of a known solution, which keep their masks.
    pub(super) kept: Option<&'a Grid>,
}

impl<'a> Changes<'a> {
    pub(crate) const NONE: Self = Self { ignored: &[], banned: None, kept: None };

    pub(super) fn ignoring(ignored: &'a [bool]) -> Self {
        Self { ignored, ..Self::NONE }
    }

    pub(super) fn ignores(self, cage: Cage) -> bool {
        self.ignored.get(cage.index()) == Some(&true)
    }

    pub(super) fn kept_position(self, cell: Cell, puzzle: &Puzzle) -> Option<usize> {
        puzzle.digits().position(self.kept?.get(cell)?)
    }

    pub(super) fn bans_within(self, cage: Cage) -> bool {
        self.banned.is_some_and(|(cell, _)| cage.cells().contains(&cell))
    }
}
