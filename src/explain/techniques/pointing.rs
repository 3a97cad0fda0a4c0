//! However a cage is filled, it puts a digit in a line. The rest of the line loses that digit.

use crate::explain::reasoning::deduction::{Argument, Offers};
use crate::explain::reasoning::facts::Facts;
use crate::explain::state::board::{Board, Effect};
use crate::explain::state::fillings::digits_at;
use crate::explain::wording::capital;

pub(crate) fn find(board: &Board, offers: &mut Offers) {
    for (cage, fillings) in board.open_cages() {
        for (&(line, _), &sure) in fillings.lines.iter().zip(&fillings.sure) {
            if sure & board.missing_from(line) != 0 {
                let removals = board.present(board.outside(cage, line), sure);
                let digits = removals.iter().fold(0, |digits, lost| digits | lost.1);
                offers.removal(fillings.combinations, removals, || Pointing { cage, line, digits });
            }
        }
    }
}

struct Pointing {
    cage: usize,
    line: usize,
    digits: u32,
}

impl Argument for Pointing {
    fn cite(&self, _: &Effect, facts: &mut Facts) {
        let places = facts.board.cages[self.cage].places_in(self.line);
        facts.show_cage(self.cage);
        facts.show_line(self.line);
        facts.show_digits(self.digits);
        facts.no_filling(self.cage, |filling| self.digits & !digits_at(filling, places) != 0);
    }

    fn tell(&self, effect: &Effect, board: &Board) -> String {
        let cage = capital(board.say_cage_with_combinations(self.cage));
        let (digits, line) = (board.say_all(self.digits), board.line(self.line));
        format!("{cage} must put {digits} in {line}, so {}.", board.say_cleared(effect.removals()))
    }
}
