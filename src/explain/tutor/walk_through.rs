//! A whole solution, step by step.

use super::options::{Error, Options, only_solution};
use super::reasoner::Reasoner;
use super::step::Step;
use super::story::{Detail, needed_findings, tell};
use crate::Puzzle;
use crate::explain::state::board::Board;
use crate::solve::Solver;

/// The steps that solve a puzzle, or as many as could be found. In JSON it has `solved` and `steps`.
#[derive(Clone, Debug, PartialEq, Eq, serde::Serialize)]
pub struct WalkThrough {
    solved: bool,
    steps: Vec<Step>,
    #[serde(skip)]
    cut_short_by: Option<Error>,
}

impl WalkThrough {
    /// The steps, in order. If the puzzle is solved, each cell is placed by exactly one.
    pub fn steps(&self) -> &[Step] {
        &self.steps
    }

    /// Whether the steps fill the grid.
    pub fn is_solved(&self) -> bool {
        self.solved
    }

    /// Why the steps end early: [`Error::Stuck`] or [`Error::Stopped`].
    pub fn cut_short_by(&self) -> Option<Error> {
        self.cut_short_by
    }
}

/// Solves `puzzle` as a person would, and keeps the steps that the solution uses.
///
/// # Errors
/// If the puzzle does not have exactly one solution, or a limit is reached before that is known.
pub fn explain(puzzle: &Puzzle, options: &Options) -> Result<WalkThrough, Error> {
    Solver::new().explain(puzzle, options)
}

impl Solver {
    /// As [`explain`], reusing this solver's memory, and with the same errors.
    pub fn explain(&mut self, puzzle: &Puzzle, options: &Options) -> Result<WalkThrough, Error> {
        let (mut budget, rungs) = (options.limits.start(), options.rungs());
        let start = Board::new(puzzle, Some(&only_solution(self, puzzle, &mut budget)?));
        let mut reasoner = Reasoner::new(start.clone());
        let cut_short_by = match reasoner.finish(&rungs, &budget) {
            Ok(()) => (!reasoner.board.is_solved()).then_some(Error::Stuck),
            Err(stopped) => Some(stopped.into()),
        };
        let needed =
            needed_findings(&reasoner.findings.iter().collect::<Vec<_>>(), &reasoner.board);
        let steps = tell(needed, start, &rungs, Detail::Whole);
        Ok(WalkThrough { solved: cut_short_by.is_none(), steps, cut_short_by })
    }
}
