//! A line's digit can only be in one cage, so that cage must put it there.

use crate::explain::reasoning::deduction::{Argument, Offers};
use crate::explain::reasoning::facts::Facts;
use crate::explain::state::board::{Board, Effect};
use crate::explain::state::fillings::digits_at;

pub(crate) fn find(board: &Board, offers: &mut Offers) {
    for (cage, fillings) in board.open_cages() {
        let lines = fillings.lines.iter().zip(&fillings.sure);
        for (&(line, ref places), &sure) in lines.filter(|((_, places), _)| places.len() > 1) {
            let outside = board.outside(cage, line).fold(0, |all, it| all | board.candidates[it]);
            let digits = board.missing_from(line) & !outside & !sure;
            if digits != 0 {
                let removals = fillings.losses(|filling| digits & !digits_at(filling, places) == 0);
                offers.removal(fillings.combinations, removals, || Claiming { cage, line, digits });
            }
        }
    }
}

struct Claiming {
    cage: usize,
    line: usize,
    digits: u32,
}

impl Claiming {
    fn test<'a>(&self, board: &'a Board) -> impl Fn(&[u8]) -> bool + use<'a> {
        let (digits, places) = (self.digits, board.cages[self.cage].places_in(self.line));
        move |filling| digits & !digits_at(filling, places) == 0
    }
}

impl Argument for Claiming {
    fn cite(&self, effect: &Effect, facts: &mut Facts) {
        let board = facts.board;
        facts.show_line(self.line);
        facts.show_digits(self.digits);
        board.outside(self.cage, self.line).for_each(|cell| facts.lacks(cell, self.digits));
        facts.losses(self.cage, effect, self.test(board));
    }

    fn effect_on(&self, board: &Board) -> Option<Effect> {
        let holds = board.present(board.outside(self.cage, self.line), self.digits).is_empty();
        let lost =
            holds.then(|| board.cages[self.cage].unused(&board.candidates, self.test(board)));
        Some(Effect::Remove(lost.unwrap_or_default()))
    }

    fn tell(&self, effect: &Effect, board: &Board) -> String {
        let (line, cage, digits) =
            (board.line(self.line), board.say_narrowed_cage(self.cage), board.say_all(self.digits));
        let left = board.say_what_is_left(self.cage, &self.test(board), effect.removals());
        format!("In {line}, only {cage} has room for {digits}. {left}")
    }
}
