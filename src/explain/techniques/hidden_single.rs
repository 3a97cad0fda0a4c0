//! A digit has one place left in a line.

use crate::bits::ones;
use crate::explain::reasoning::deduction::{Argument, Offers};
use crate::explain::reasoning::facts::Facts;
use crate::explain::state::board::{Board, Effect};
use crate::explain::wording::{MOST_NAMED_CELLS, steps_at};

pub(crate) fn find(board: &Board, offers: &mut Offers) {
    for line in 0..2 * board.size {
        let (mut once, mut twice) = (0, 0);
        for cell in board.cells_in(line) {
            twice |= once & board.candidates[cell];
            once |= board.candidates[cell];
        }
        let missing = board.missing_from(line);
        for digit in ones(missing & !twice) {
            for cell in board.holders(line, digit) {
                offers.offer(missing.count_ones() as usize, || {
                    (Effect::Place(cell, digit), HiddenSingle { line, cell, digit })
                });
            }
        }
    }
}

struct HiddenSingle {
    line: usize,
    cell: usize,
    digit: usize,
}

impl Argument for HiddenSingle {
    fn cite(&self, _: &Effect, facts: &mut Facts) {
        facts.show_cell(self.cell);
        facts.places_of(1 << self.digit, self.line);
    }

    fn tell(&self, _: &Effect, board: &Board) -> String {
        let Self { line, cell, digit } = *self;
        let crossing = |cell: usize| board.lines_of(cell)[usize::from(line < board.size)];
        let others = board.cells_in(line).filter(|&other| other != cell && !board.placed[other]);
        let (blocked, ruled_out): (Vec<_>, Vec<_>) =
            others.partition(|&other| board.placed_in[crossing(other)] >> digit & 1 == 1);
        let mut reasons = Vec::new();
        if !blocked.is_empty() {
            let verb = if blocked.len() == 1 { "has" } else { "have" };
            let lines = board.say_lines(blocked.into_iter().map(crossing));
            reasons.push(format!("{lines} already {verb} one"));
        }
        if !ruled_out.is_empty() {
            let steps = steps_at(ruled_out.iter().map(|&other| board.removed_at(other, digit)));
            let cells = match ruled_out.len() {
                ..=MOST_NAMED_CELLS => board.say_cells(ruled_out),
                _ => "the other cells".to_owned(),
            };
            reasons.push(format!("{steps} ruled it out of {cells}"));
        }
        if reasons.is_empty() {
            reasons.push("the other cells are full".to_owned());
        }
        let (line, value, cell) = (board.line(line), board.value(digit), board.cell(cell));
        format!("The {value} of {line} must be in {cell}: {}.", reasons.join(", and "))
    }
}
