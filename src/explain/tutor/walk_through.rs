//! A whole solution, step by step.

use super::options::{Error, Options, only_solution};
use super::route::Router;
use super::step::Step;
use super::story::Story;
use crate::Puzzle;
use crate::explain::state::board::Board;
use crate::explain::techniques::ladder::Technique;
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

/// Solves `puzzle` as a person would, from each digit to the next by a short way.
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
        let mut story = Story::new(start, &rungs);
        let cut_short_by = finish(&mut story, &Router::new(&rungs, &budget)).err();
        Ok(WalkThrough { solved: cut_short_by.is_none(), steps: story.steps, cut_short_by })
    }
}

fn finish(story: &mut Story, router: &Router) -> Result<(), Error> {
    while !story.told.is_solved() {
        if let Some(digit) = router.next_digit(&story.told) {
            story.tell(&digit);
            continue;
        }
        let familiar = story.steps.iter().map(Step::technique).max().unwrap_or(Technique::Given);
        for made in router.route(&story.pencilled, familiar)? {
            if story.tell(&made) {
                break;
            }
        }
    }
    Ok(())
}
