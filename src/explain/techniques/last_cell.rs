//! With a cage's other cells filled, only one digit meets its clue. Breider calls this Evil Twin.

use crate::explain::reasoning::deduction::{Argument, Offers};
use crate::explain::reasoning::facts::Facts;
use crate::explain::state::board::{Board, Effect};
use crate::explain::wording::{all_of, capital, combination};

pub(crate) fn find(board: &Board, offers: &mut Offers) {
    let mut held = Vec::new();
    for (cage, fillings) in board.cages.iter().enumerate() {
        if board.empty_in[cage] != 1 || fillings.cells.len() == 1 {
            continue;
        }
        let Some(place) = fillings.cells.iter().position(|&cell| !board.placed[cell]) else {
            continue;
        };
        held.clear();
        held.extend(fillings.cells.iter().map(|&cell| board.value_at(cell)));
        let mut fitting = (0..board.size).filter(|&digit| {
            held[place] = board.value(digit);
            fillings.clue.holds(&held)
        });
        if let (Some(digit), None) = (fitting.next(), fitting.next()) {
            let cell = fillings.cells[place];
            offers.offer(1, || (Effect::Place(cell, digit), LastCell { cage, cell, digit }));
        }
    }
}

struct LastCell {
    cage: usize,
    cell: usize,
    digit: usize,
}

impl Argument for LastCell {
    fn cite(&self, _: &Effect, facts: &mut Facts) {
        facts.show_cage(self.cage);
    }

    fn tell(&self, _: &Effect, board: &Board) -> String {
        let (fillings, value) = (&board.cages[self.cage], board.value(self.digit));
        let others = fillings.cells.iter().filter(|&&cell| cell != self.cell);
        let mut held: Vec<i64> = others.map(|&cell| board.value_at(cell)).collect();
        let (cage, so_far) = (capital(board.say_cage(self.cage)), all_of(&held));
        held.push(value);
        held.sort_unstable();
        let sum = combination(fillings.clue, &held);
        format!("{cage} already holds {so_far}, so {} is {value} ({sum}).", board.cell(self.cell))
    }
}
