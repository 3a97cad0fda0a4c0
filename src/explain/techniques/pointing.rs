//! However a cage is filled, it puts a digit in a line. The rest of the line loses that digit.

use crate::explain::reasoning::deduction::{Argument, Offers};
use crate::explain::reasoning::facts::Facts;
use crate::explain::state::board::{Board, Effect};
use crate::explain::state::fillings::digits_at;
use crate::explain::wording::{MOST_NAMED_CELLS, capital};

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

impl Pointing {
    /// The digits that `effect` removes, and a test for a filling that leaves one out of the line.
    fn claim<'a>(
        &self,
        effect: &Effect,
        board: &'a Board,
    ) -> (u32, impl Fn(&[u8]) -> bool + use<'a>) {
        let digits = effect.removals().iter().fold(0, |digits, lost| digits | lost.1);
        let places = board.cages[self.cage].places_in(self.line);
        (digits, move |filling: &[u8]| digits & !digits_at(filling, places) != 0)
    }
}

impl Argument for Pointing {
    fn cite(&self, effect: &Effect, facts: &mut Facts) {
        let (digits, leaves_out) = self.claim(effect, facts.board);
        facts.show_cage(self.cage);
        facts.show_line(self.line);
        facts.show_digits(digits);
        facts.no_filling(self.cage, leaves_out);
    }

    fn effect_on(&self, board: &Board) -> Option<Effect> {
        let fillings = &board.cages[self.cage];
        let crossing = fillings.lines.iter().position(|crossing| crossing.0 == self.line);
        let sure = crossing.map_or(0, |crossing| fillings.sure[crossing]);
        Some(Effect::Remove(board.present(board.outside(self.cage, self.line), self.digits & sure)))
    }

    fn lists_combinations_of(&self) -> Option<usize> {
        Some(self.cage)
    }

    fn tell(&self, effect: &Effect, board: &Board) -> String {
        let (digits, leaves_out) = self.claim(effect, board);
        let (removals, recall) = (effect.removals(), board.recall(self.cage, &leaves_out).sentence);
        let cage = capital(board.say_cage_with_combinations(self.cage));
        let cleared = if removals.len() > MOST_NAMED_CELLS {
            let (digits, settled) = (board.say_any(digits), board.say_settled(removals));
            format!("no other cell there can be {digits}{settled}")
        } else {
            board.say_cleared(removals)
        };
        let (digits, line) = (board.say_all(digits), board.line(self.line));
        format!("{recall}{cage} must put {digits} in {line}, so {cleared}.")
    }
}
