//! A cell is X or Y. That makes Z of a cell in its row or of one in its column, so the cell in line
//! with both of those is not Z.

use crate::explain::reasoning::deduction::{Argument, Offers};
use crate::explain::reasoning::facts::Facts;
use crate::explain::state::board::{Board, Effect};

pub(crate) fn find(board: &Board, offers: &mut Offers) {
    let digits = |cell: usize| board.candidates[cell];
    let is_pair = |&cell: &usize| digits(cell).count_ones() == 2;
    for pivot in board.empty_cells().filter(is_pair) {
        let shares_one = |&cell: &usize| (digits(cell) & digits(pivot)).is_power_of_two();
        let [in_row, in_column] = board
            .lines_of(pivot)
            .map(|line| board.cells_in(line).filter(is_pair).filter(shares_one));
        for across in in_row {
            for down in
                in_column.clone().filter(|&down| digits(down) == digits(pivot) ^ digits(across))
            {
                let fourth_corner = across + down - pivot;
                let removals =
                    board.present([fourth_corner].into_iter(), digits(across) & digits(down));
                let wings = [across, down].map(|wing| (wing, digits(wing)));
                offers.removal(1, removals, || XyWing { pivot, wings });
            }
        }
    }
}

struct XyWing {
    pivot: usize,
    wings: [(usize, u32); 2],
}

impl Argument for XyWing {
    fn cite(&self, _: &Effect, facts: &mut Facts) {
        facts.candidates_of(self.pivot);
        for (wing, digits) in self.wings {
            facts.candidates_of(wing);
            facts.show_digits(digits);
        }
    }

    fn tell(&self, effect: &Effect, board: &Board) -> String {
        let common = self.wings[0].1 & self.wings[1].1;
        let [first, second] = self.wings.map(|(wing, digits)| {
            let (own, common) = (board.say_any(digits & !common), board.say_any(common));
            format!("If it is {own}, {} is {common}.", board.cell(wing))
        });
        let (pivot, options) =
            (board.cell(self.pivot), board.say_any(self.wings[0].1 ^ self.wings[1].1));
        let cleared = board.say_cleared(effect.removals());
        format!("{pivot} is {options}. {first} {second} Either way, {cleared}.")
    }
}
