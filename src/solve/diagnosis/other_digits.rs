//! Whether an unsolvable puzzle was made for other digits than it was read with.

use crate::limits::{Budget, Stopped};
use crate::solve::solver::Solver;
use crate::{Digits, Puzzle};

/// The digits from 0, or else from 1, if they give the same cages exactly one solution.
pub(super) fn find(
    solver: &mut Solver,
    puzzle: &Puzzle,
    budget: &mut Budget,
) -> Result<Option<Digits>, Stopped> {
    let runs =
        [0, 1].into_iter().filter_map(|first| Digits::new((first..).take(puzzle.size())).ok());
    for digits in runs.filter(|digits| digits != puzzle.digits()) {
        if solver.is_unique(&puzzle.with_digits(digits.clone()), budget)? {
            return Ok(Some(digits));
        }
    }
    Ok(None)
}
