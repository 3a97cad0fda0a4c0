//! The last resort, when a contradiction takes trials within trials: the engine's own proof.

use crate::explain::reasoning::deduction::{Argument, Offers};
use crate::explain::reasoning::facts::Facts;
use crate::explain::state::board::{Board, Effect};

pub(crate) fn find(board: &Board, offers: &mut Offers) {
    let Some(solution) = &board.solution else { return };
    let open = board.empty_cells().filter(|&cell| board.candidates[cell].count_ones() > 1);
    if let Some(cell) = open.min_by_key(|&cell| board.candidates[cell].count_ones()) {
        let wrong = board.candidates[cell] & !(1 << solution[cell]);
        offers.removal(wrong.count_ones() as usize, vec![(cell, wrong)], || Search { cell });
    }
}

struct Search {
    cell: usize,
}

impl Argument for Search {
    fn cite(&self, _: &Effect, facts: &mut Facts) {
        facts.candidates_of(self.cell);
    }

    fn tell(&self, effect: &Effect, board: &Board) -> String {
        format!(
            "No argument short enough to write out was found here. A search of every case shows that {} in {} leaves no solution, so {}.",
            board.say_any(effect.removals()[0].1),
            board.cell(self.cell),
            board.say_outcome(effect.removals())
        )
    }
}
