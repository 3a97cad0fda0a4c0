//! What the generator gives.

use crate::explain::Grade;
use crate::{Grid, Puzzle};

/// A new puzzle, with its one solution and its grade.
#[derive(Clone, Debug, PartialEq)]
pub struct Generated {
    pub(super) puzzle: Puzzle,
    pub(super) solution: Grid,
    pub(super) grade: Grade,
}

impl Generated {
    /// The puzzle.
    pub fn puzzle(&self) -> &Puzzle {
        &self.puzzle
    }

    /// The puzzle, without a copy.
    pub fn into_puzzle(self) -> Puzzle {
        self.puzzle
    }

    /// Its only solution.
    pub fn solution(&self) -> &Grid {
        &self.solution
    }

    /// What [`grade`](crate::explain::grade) gives for it.
    pub fn grade(&self) -> Grade {
        self.grade
    }
}
