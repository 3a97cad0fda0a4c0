//! A cage of one cell holds its target.

use crate::explain::reasoning::deduction::{Argument, Offers};
use crate::explain::reasoning::facts::Facts;
use crate::explain::state::board::{Board, Effect};

pub(crate) fn find(board: &Board, offers: &mut Offers) {
    for (cage, fillings) in board.cages.iter().enumerate() {
        if let [cell] = fillings.cells[..]
            && board.empty_in[cage] == 1
            && let Some(digit) = board.puzzle.digits().position(fillings.clue.target())
        {
            offers.offer(1, || (Effect::Place(cell, digit), Given { cell, digit }));
        }
    }
}

struct Given {
    cell: usize,
    digit: usize,
}

impl Argument for Given {
    fn cite(&self, _: &Effect, facts: &mut Facts) {
        facts.show_cell(self.cell);
    }

    fn tell(&self, _: &Effect, board: &Board) -> String {
        format!("{} is given as {}.", board.cell(self.cell), board.value(self.digit))
    }
}
