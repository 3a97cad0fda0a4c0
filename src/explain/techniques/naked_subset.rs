//! Some cells of a line have only as many digits between them. The rest of the line loses those.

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
        board.cells_in(line).zip(&mut sets).for_each(|(cell, set)| *set = board.candidates[cell]);
        locked_sets(&sets[..board.size], COUNT, &mut |places, digits| {
            let others =
                ones(board.every_digit() & !places).map(|place| board.cell_at(line, place));
            let removals = board.present(others, digits);
            offers.removal(1, removals, || NakedSubset { line, places, digits });
        });
    }
}

struct NakedSubset {
    line: usize,
    places: u32,
    digits: u32,
}

impl Argument for NakedSubset {
    fn cite(&self, _: &Effect, facts: &mut Facts) {
        facts.show_line(self.line);
        facts.show_digits(self.digits);
        for cell in ones(self.places).map(|place| facts.board.cell_at(self.line, place)) {
            facts.show_cell(cell);
            facts.lacks(cell, !self.digits);
        }
    }

    fn tell(&self, effect: &Effect, board: &Board) -> String {
        let cells = board.say_cells(ones(self.places).map(|place| board.cell_at(self.line, place)));
        let (digits, line) = (board.say_all(self.digits), board.line(self.line));
        let cleared = board.say_cleared(effect.removals());
        format!("{cells} can only hold {digits}, so they use those up in {line}: {cleared}.")
    }
}
