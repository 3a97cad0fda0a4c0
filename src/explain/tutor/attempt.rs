//! A quick look at how far the lower rungs get, for mending a puzzle that is being made.

use super::reasoner::Reasoner;
use crate::Puzzle;
use crate::explain::reasoning::deduction::Offers;
use crate::explain::state::board::{Board, Effect};
use crate::explain::techniques::ladder::Technique;
use crate::limits::{Budget, Stopped};

pub(crate) enum Attempt {
    /// Every step was forced, so the solution is unique.
    Solved {
        hardest: Technique,
        /// Higher for a puzzle that is nearer to needing something harder.
        hardness: usize,
    },
    Stuck {
        hardest: Technique,
        /// For each cell, how many candidates it has beyond one.
        spare: Vec<u32>,
    },
}

/// Uses no technique harder than `ceiling`. The puzzle must have at least one solution.
pub(crate) fn attempt(
    puzzle: &Puzzle,
    ceiling: Technique,
    budget: &Budget,
) -> Result<Attempt, Stopped> {
    let mut reasoner = Reasoner::new(Board::new(puzzle, None));
    let (mut hardest, mut hardness, mut rung) = (Technique::Given, 0, 0);
    while !reasoner.board.is_solved() {
        let Some(&technique) = Technique::ALL[..=ceiling as usize].get(rung) else {
            let spare = reasoner.board.candidates.iter().map(|digits| digits.count_ones() - 1);
            return Ok(Attempt::Stuck { hardest, spare: spare.collect() });
        };
        budget.check()?;
        // Taking all of a rung's deductions at once reaches the same place several times sooner.
        let mut offers = Offers::wanting_all();
        reasoner.look(technique, &mut offers);
        for deduction in &offers.kept {
            if !matches!(deduction.effect, Effect::Place(cell, _) if reasoner.board.placed[cell]) {
                reasoner.board.apply(&deduction.effect, 1);
            }
        }
        if offers.count == 0 {
            rung += 1;
        } else {
            hardness += rung.saturating_sub(Technique::HiddenSingle as usize).pow(2);
            (hardest, rung) = (hardest.max(technique), 0);
        }
    }
    Ok(Attempt::Solved { hardest, hardness })
}
