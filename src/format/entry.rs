//! What every reader gives.

use super::error::Warning;
use crate::Puzzle;

/// A puzzle as it was read.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Entry {
    pub(super) puzzle: Puzzle,
    pub(super) warnings: Vec<Warning>,
    pub(super) line: usize,
}

impl Entry {
    /// The puzzle.
    pub fn puzzle(&self) -> &Puzzle {
        &self.puzzle
    }

    /// The puzzle, without a copy.
    pub fn into_puzzle(self) -> Puzzle {
        self.puzzle
    }

    /// What may be a typo in it.
    pub fn warnings(&self) -> &[Warning] {
        &self.warnings
    }

    /// The line on which it starts, from 1.
    pub fn line(&self) -> usize {
        self.line
    }
}
