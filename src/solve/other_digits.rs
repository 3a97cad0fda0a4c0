//! Whether an unsolvable puzzle was made for other digits than it was read with.

use super::changes::Changes;
use super::{Goal, Solver};
use crate::limits::{Budget, Stopped};
use crate::{Digits, Puzzle, Status};

/// The digits from 0, or else from 1, if they give the same cages exactly one solution.
pub(super) fn find(
    solver: &mut Solver,
    puzzle: &Puzzle,
    budget: &mut Budget,
) -> Result<Option<Digits>, Stopped> {
    let runs =
        [0, 1].into_iter().filter_map(|first| Digits::new((first..).take(puzzle.size())).ok());
    for digits in runs.filter(|digits| digits != puzzle.digits()) {
        let Some(mended) = with_digits(puzzle, digits.clone()) else { continue };
        match solver.solve_within(&mended, Changes::NONE, Goal::Unique, budget).status() {
            Status::Unique => return Ok(Some(digits)),
            Status::Unknown => return Err(budget.stopped()),
            _ => {}
        }
    }
    Ok(None)
}

fn with_digits(puzzle: &Puzzle, digits: Digits) -> Option<Puzzle> {
    let mut builder = Puzzle::builder(puzzle.size()).digits(digits);
    for cage in puzzle.cages() {
        builder =
            builder.cage(cage.clue().op(), cage.clue().target(), cage.cells().iter().copied());
    }
    builder.build().ok()
}
