//! What every reader gives.

use super::error::ReadError;
use super::warning::Warning;
use crate::{Grid, Marks, Puzzle};

pub(super) type ReadResult = Result<Entry, ReadError>;

/// A puzzle as it was read.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Entry {
    pub(super) puzzle: Puzzle,
    pub(super) warnings: Vec<Warning>,
    pub(super) line: usize,
    pub(super) progress: Option<Box<(Grid, Marks)>>,
}

impl Entry {
    pub(super) fn new(puzzle: Puzzle, warnings: Vec<Warning>, line: usize) -> Self {
        Self { puzzle, warnings, line, progress: None }
    }

    /// The puzzle.
    pub fn puzzle(&self) -> &Puzzle {
        &self.puzzle
    }

    /// The puzzle, without a copy.
    pub fn into_puzzle(self) -> Puzzle {
        self.puzzle
    }

    /// The player's digits so far, if the puzzle came from a saved game.
    pub fn grid(&self) -> Option<&Grid> {
        self.progress.as_ref().map(|progress| &progress.0)
    }

    /// The player's pencil marks, if the puzzle came from a saved game.
    pub fn marks(&self) -> Option<&Marks> {
        self.progress.as_ref().map(|progress| &progress.1)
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
