//! A cell has one candidate left.

use crate::bits::ones;
use crate::explain::reasoning::deduction::{Argument, Offers};
use crate::explain::reasoning::facts::Facts;
use crate::explain::state::board::{Board, Effect, mask};
use crate::explain::wording::{all_of, capital, steps_at};

pub(crate) fn find(board: &Board, offers: &mut Offers) {
    for cell in board.empty_cells().filter(|&cell| board.candidates[cell].is_power_of_two()) {
        let digit = board.candidates[cell].trailing_zeros() as usize;
        offers.offer(1, || (Effect::Place(cell, digit), SingleSquare { cell, digit }));
    }
}

struct SingleSquare {
    cell: usize,
    digit: usize,
}

impl Argument for SingleSquare {
    fn cite(&self, _: &Effect, facts: &mut Facts) {
        facts.candidates_of(self.cell);
    }

    fn tell(&self, _: &Effect, board: &Board) -> String {
        let (cell, name, value) = (self.cell, board.cell(self.cell), board.value(self.digit));
        let lines = board.lines_of(cell);
        if let Some(&line) = lines.iter().find(|&&line| board.missing_from(line).is_power_of_two())
        {
            return format!(
                "{} lacks only {value}, which goes in {name}.",
                capital(board.line(line))
            );
        }
        let [fuller, other] = match lines.map(|line| board.missing_from(line).count_ones()) {
            [row, column] if column < row => [lines[1], lines[0]],
            _ => lines,
        };
        let (lacks, has) = (board.missing_from(fuller), board.placed_in[fuller]);
        let rivals = lacks & !(1 << self.digit);
        if rivals & !board.placed_in[other] == 0 && 2 * rivals.count_ones() < has.count_ones() {
            let (fuller, other) = (capital(board.line(fuller)), board.line(other));
            let (lacks, rivals) = (board.say_all(lacks), board.say_all(rivals));
            return format!(
                "{fuller} lacks {lacks}, and {other} has {rivals}, so {name} is {value}."
            );
        }
        // The digits that placed ones do not account for went in earlier steps.
        let others = board.every_digit() & !(1 << self.digit);
        let by_steps = others & !board.placed_in[lines[0]] & !board.placed_in[lines[1]];
        let last_step = (by_steps != 0).then(|| board.pencilled_at[cell]);
        let mut left = match last_step {
            Some(0) => others & board.marks[cell],
            _ => mask(ones(others).filter(|&it| Some(board.removed_at(cell, it)) > last_step)),
        };
        let then = board.say_any(left | 1 << self.digit);
        let before = last_step.map(|step| match step {
            0 => format!("You have marked {name} as {then}. "),
            _ => format!("After step {step}, {name} was {then}. "),
        });
        let mut reasons = Vec::new();
        for line in lines {
            if left & board.placed_in[line] != 0 {
                let digits = board.say_all(left & board.placed_in[line]);
                reasons.push(format!("{} has {digits}", board.line(line)));
                left &= !board.placed_in[line];
            }
        }
        match before {
            Some(_) if reasons.is_empty() => {
                format!("{} left only {value} for {name}.", capital(steps_at(last_step)))
            }
            Some(before) => {
                format!("{before}{}, so it is {value}.", capital(all_of(reasons)))
            }
            None if reasons.is_empty() => {
                format!("{name} can only be {value}, the one digit there is.")
            }
            None => format!("{}, so {name} is {value}.", capital(all_of(reasons))),
        }
    }
}
