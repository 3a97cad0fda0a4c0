//! A filling that would take every candidate of a cell outside its cage.

use crate::MAX_SIZE;
use crate::explain::reasoning::deduction::{Argument, Offers};
use crate::explain::reasoning::facts::Facts;
use crate::explain::state::board::{Board, Effect};
use crate::explain::state::fillings::digits_at;
use crate::explain::wording::all_of;

pub(crate) fn find(board: &Board, offers: &mut Offers) {
    let most_empty = board.empty_in.iter().copied().max().unwrap_or(0);
    let with_count =
        |cell: usize| (cell, board.candidates[cell].count_ones() as usize, board.lines_of(cell));
    let with_few: Vec<_> =
        board.empty_cells().map(with_count).filter(|it| it.1 <= most_empty).collect();
    for (cage, fillings) in board.open_cages().filter(|&(cage, _)| board.empty_in[cage] > 1) {
        if !offers.has_news(fillings.line_mask) {
            continue;
        }
        // For each line, how many cells the cage has there, and the digits that they may hold.
        let mut in_line = [(0, 0); 2 * MAX_SIZE];
        for (line, places) in &fillings.lines {
            let digits = places.iter().fold(0, |digits, &place| digits | fillings.support[place]);
            in_line[*line] = (places.len() as u32, digits);
        }
        for &(cell, count, lines) in &with_few {
            let (candidates, [row, column]) =
                (board.candidates[cell], lines.map(|line| in_line[line]));
            if (row.0 + column.0 > 1) & (candidates & !(row.1 | column.1) == 0)
                && count <= board.empty_in[cage]
                && board.cage_of(cell) != cage
            {
                let blocked = BlockedFilling { cage, cell, candidates };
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
            board.say_what_is_left(self.cage, &self.test(board), effect.removals()),
        )
    }
}
