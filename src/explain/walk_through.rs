//! A whole solution, step by step.

use super::board::Board;
use super::ladder::Climb;
use super::options::only_solution;
use super::{Error, Options, Step, story};
use crate::Puzzle;

/// The steps that solve a puzzle, or as many as could be found.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct WalkThrough {
    steps: Vec<Step>,
    cut_short_by: Option<Error>,
}

impl WalkThrough {
    /// The steps, in order. If the puzzle is solved, each cell is placed by exactly one.
    pub fn steps(&self) -> &[Step] {
        &self.steps
    }

    /// Whether the steps fill the grid.
    pub fn is_solved(&self) -> bool {
        self.cut_short_by.is_none()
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
    let (mut budget, rungs) = (options.limits.start(), options.rungs());
    let start = Board::new(puzzle, Some(&only_solution(puzzle, &mut budget)?));
    let mut climb = Climb::new(start.clone());
    let cut_short_by = match climb.finish(&rungs, &budget) {
        Ok(()) => (!climb.board.is_solved()).then_some(Error::Stuck),
        Err(stopped) => Some(stopped.into()),
    };
    let needed = story::needed_moves(&climb.moves.iter().collect::<Vec<_>>(), &climb.board);
    Ok(WalkThrough {
        steps: story::tell(needed, start, &rungs, story::Telling::Whole),
        cut_short_by,
    })
}
