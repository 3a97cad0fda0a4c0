//! In some rows, a digit fits only as many columns. Those columns have it nowhere else. Rows and
//! columns can change places. Two lines make an X-wing, three a swordfish and four a jellyfish.

use crate::MAX_SIZE;
use crate::bits::ones;
use crate::explain::reasoning::deduction::{Argument, Offers};
use crate::explain::reasoning::facts::Facts;
use crate::explain::reasoning::locked_sets::locked_sets;
use crate::explain::state::board::{Board, Effect};

pub(crate) fn find<const COUNT: u32>(board: &Board, offers: &mut Offers) {
    for (digit, first) in (0..board.size).flat_map(|digit| [(digit, 0), (digit, board.size)]) {
        let mut sets = [0; MAX_SIZE];
        (0..board.size).for_each(|line| sets[line] = board.places(first + line, digit));
        locked_sets(&sets[..board.size], COUNT, &mut |bases, covers| {
            let others = ones(board.every_digit() & !bases);
            let cells = others
                .flat_map(|line| ones(covers).map(move |place| board.cell_at(first + line, place)));
            let removals = board.present(cells, 1 << digit);
            offers.removal(1, removals, || Fish { digit, first, bases, covers });
        });
    }
}

struct Fish {
    digit: usize,
    /// The first row or the first column, whichever the base lines are.
    first: usize,
    bases: u32,
    covers: u32,
}

impl Argument for Fish {
    fn cite(&self, _: &Effect, facts: &mut Facts) {
        for line in ones(self.bases).map(|line| self.first + line) {
            facts.places_of(1 << self.digit, line);
            ones(self.covers).for_each(|place| facts.show_cell(facts.board.cell_at(line, place)));
        }
    }

    fn tell(&self, effect: &Effect, board: &Board) -> String {
        let bases = board.say_lines(ones(self.bases).map(|line| self.first + line));
        let covers = board.say_lines(ones(self.covers).map(|line| board.size - self.first + line));
        let (value, outcome) = (board.value(self.digit), board.say_cleared(effect.removals()));
        format!(
            "The {value}s of {bases} fit only in {covers}. That uses up the {value} of each of those, so {outcome}."
        )
    }
}
