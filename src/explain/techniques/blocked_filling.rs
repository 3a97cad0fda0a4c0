//! A filling that would take every candidate of a cell outside its cage.

use crate::explain::reasoning::deduction::{Argument, Offers};
use crate::explain::reasoning::facts::Facts;
use crate::explain::state::board::{Board, Effect};
use crate::explain::state::fillings::digits_at;
use crate::explain::wording::all_of;

pub(crate) fn find(board: &Board, offers: &mut Offers) {
    for (cage, fillings) in board.open_cages().filter(|&(cage, _)| board.empty_in[cage] > 1) {
        let few =
            |&cell: &usize| board.candidates[cell].count_ones() as usize <= board.empty_in[cage];
        for cell in board.empty_cells().filter(few).filter(|&cell| board.cage_of(cell) != cage) {
            let blocked = BlockedFilling { cage, cell, candidates: board.candidates[cell] };
            let seen = board.lines_of(cell).map(|line| fillings.places_in(line));
            let places = seen.into_iter().flatten();
            let reach = places.fold(0, |reach, &place| reach | fillings.support[place]);
            if seen[0].len() + seen[1].len() > 1 && blocked.candidates & !reach == 0 {
                let removals = fillings.losses(blocked.test(board));
                offers.removal(fillings.combinations, removals, || blocked);
            }
        }
    }
}

struct BlockedFilling {
    cage: usize,
    cell: usize,
    candidates: u32,
}

impl BlockedFilling {
    fn test<'a>(&self, board: &'a Board) -> impl Fn(&[u8]) -> bool + use<'a> {
        let [row, column] =
            board.lines_of(self.cell).map(|line| board.cages[self.cage].places_in(line));
        let candidates = self.candidates;
        move |filling| candidates & !digits_at(filling, row) & !digits_at(filling, column) != 0
    }
}

impl Argument for BlockedFilling {
    fn cite(&self, effect: &Effect, facts: &mut Facts) {
        facts.candidates_of(self.cell);
        facts.show_digits(self.candidates);
        facts.losses(self.cage, effect, self.test(facts.board));
    }

    fn effect_on(&self, board: &Board) -> Option<Effect> {
        let holds = board.candidates[self.cell] & !self.candidates == 0;
        let lost =
            holds.then(|| board.cages[self.cage].unused(&board.candidates, self.test(board)));
        Some(Effect::Remove(lost.unwrap_or_default()))
    }

    fn tell(&self, effect: &Effect, board: &Board) -> String {
        let lines = board.lines_of(self.cell).into_iter();
        let crossed = lines.filter(|&line| !board.cages[self.cage].places_in(line).is_empty());
        format!(
            "{} is {}, so {} cannot put {} {} in {}. {}",
            board.cell(self.cell),
            board.say_any(self.candidates),
            board.say_narrowed_cage(self.cage),
            if self.candidates.count_ones() == 2 { "both" } else { "all of" },
            board.say_all(self.candidates),
            all_of(crossed.map(|line| board.line(line))),
            board.say_what_is_left(self.cage, self.test(board), effect.removals()),
        )
    }
}
