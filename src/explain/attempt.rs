//! A quick look at how far the lower rungs get, for mending a puzzle that is being made.

use super::Technique;
use super::board::Board;
use super::ladder::Climb;
use crate::Puzzle;
use crate::limits::{Budget, Stopped};

pub(crate) enum Attempt {
    /// Every step was forced, so the solution is unique.
    Solved {
        hardest: Technique,
        /// Higher for a puzzle that is nearer to needing something harder.
        strain: usize,
    },
    /// For each cell, how many candidates it has beyond one.
    Stuck { spare: Vec<u32> },
}

/// Climbs no higher than `ceiling`. The puzzle must have at least one solution.
pub(crate) fn attempt(
    puzzle: &Puzzle,
    ceiling: Technique,
    budget: &Budget,
) -> Result<Attempt, Stopped> {
    let mut climb = Climb::new(Board::new(puzzle, None));
    climb.finish(&Technique::ALL[..=ceiling as usize], budget)?;
    if !climb.board.is_solved() {
        let spare = climb.board.candidates.iter().map(|digits| digits.count_ones() - 1);
        return Ok(Attempt::Stuck { spare: spare.collect() });
    }
    let rank = |technique: Technique| {
        (technique as usize).saturating_sub(Technique::HiddenSingle as usize)
    };
    let strain =
        climb.moves.iter().map(|made| 8 * rank(made.technique).pow(2) / made.choices).sum();
    Ok(Attempt::Solved { hardest: climb.hardest(), strain })
}
