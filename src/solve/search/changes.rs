//! Departures from a puzzle, for asking "what if" of it.

use crate::{Cage, Cell, Grid};

#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Changes<'a> {
    /// Empty, or a flag for each cage whose clue does not count.
    pub(crate) ignored: &'a [bool],
    /// A cell, and the position of a digit that it may not hold.
    pub(crate) banned: Option<(Cell, usize)>,
    /// Some cages of a known solution, which keep their masks.
    pub(crate) kept: Option<&'a Grid>,
}

impl<'a> Changes<'a> {
    pub(crate) const NONE: Self = Self { ignored: &[], banned: None, kept: None };

    pub(crate) fn ignoring(ignored: &'a [bool]) -> Self {
        Self { ignored, ..Self::NONE }
    }

    pub(crate) fn ignores(self, cage: Cage) -> bool {
        self.ignored.get(cage.index()) == Some(&true)
    }
}
