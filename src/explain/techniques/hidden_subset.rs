//! Some digits have only as many places in a line. Those cells hold nothing else.

use crate::MAX_SIZE;
use crate::bits::ones;
use crate::explain::reasoning::deduction::{Argument, Offers};
use crate::explain::reasoning::facts::Facts;
use crate::explain::reasoning::locked_sets::locked_sets;
use crate::explain::state::board::{Board, Effect};

pub(crate) fn find<const COUNT: u32>(board: &Board, offers: &mut Offers) {
    for line in (0..2 * board.size).filter(|&line| board.missing_from(line).count_ones() > COUNT) {
        if !offers.has_news(1 << line) {
            continue;
        }
        let mut sets = [0; MAX_SIZE];
        ones(board.missing_from(line)).for_each(|digit| sets[digit] = board.places(line, digit));
        locked_sets(&sets[..board.size], COUNT, &mut |digits, places| {
            let cells = ones(places).map(|place| board.cell_at(line, place));
            let removals = board.present(cells, !digits);
            offers.removal(1, removals, || HiddenSubset { line, places, digits });
        });
    }
}

struct HiddenSubset {
    line: usize,
    places: u32,
    digits: u32,
}

impl Argument for HiddenSubset {
    fn cite(&self, _: &Effect, facts: &mut Facts) {
        let board = facts.board;
        facts.places_of(self.digits, self.line);
        ones(self.places).for_each(|place| facts.show_cell(board.cell_at(self.line, place)));
    }

    fn tell(&self, effect: &Effect, board: &Board) -> String {
        let cells = board.say_cells(ones(self.places).map(|place| board.cell_at(self.line, place)));
        let (digits, line) = (board.say_all(self.digits), board.line(self.line));
        format!(
            "In {line}, the digits {digits} fit only in {cells}, which leaves no room there for others. So {}.",
            board.say_outcome(effect.removals())
        )
    }
}
