//! One worked cage, to go with the rules.

use super::block::Block;
use super::grid::CELL_LINE;
use super::page::{Anchor, Area, BLACK, Page, Pen};
use super::rules::signed;
use super::typesetter::{Style, Typesetter};
use crate::{Clue, Op, Puzzle};

const CELL: f32 = 32.0;
const WALL: f32 = 2.2;
const GAP: f32 = 10.0;

/// A cage of two cells, side by side.
pub(super) struct Example {
    clue: Clue,
    /// What the clue's operator is, even if it is hidden.
    op: Op,
    digits: [i64; 2],
}

impl Example {
    /// One with the digits of the first puzzle that has a cage to work out, and an operator of its.
    pub(super) fn of(puzzles: &[&Puzzle]) -> Option<Self> {
        puzzles.iter().find_map(|puzzle| {
            let is_used = |op: &&Op| puzzle.cages().any(|cage| cage.clue().op() == **op);
            let values = puzzle.digits().values();
            // From the second digit on where there are enough, since 1 makes a poor example.
            let pairs = (1..values.len()).flat_map(|high| (0..high).map(move |low| [high, low]));
            let mut pairs: Vec<_> = pairs.collect();
            pairs.sort_by_key(|&[_, low]| low == 0);
            Op::ALL.iter().filter(is_used).find_map(|&op| {
                pairs.iter().find_map(|pair| Self::new(op, pair.map(|place| values[place])))
            })
        })
    }

    fn new(shown: Op, digits @ [high, low]: [i64; 2]) -> Option<Self> {
        let op = if matches!(shown, Op::Hidden | Op::HiddenAnySize) { Op::Add } else { shown };
        let target = match op {
            Op::Add => high.checked_add(low),
            Op::Subtract => high.checked_sub(low),
            Op::Multiply => high.checked_mul(low),
            Op::Divide => high.checked_div(low),
            Op::Modulo => high.checked_rem_euclid(low),
            Op::Power => high.checked_pow(low.try_into().ok()?),
            Op::Or => Some(high | low),
            Op::Given | Op::Hidden | Op::HiddenAnySize => None,
        }?;
        Clue::new(op, target).holds(&digits).then(|| Self {
            clue: Clue::new(shown, target),
            op,
            digits,
        })
    }

    pub(super) fn words(&self) -> String {
        let [first, second] = self.digits.map(signed);
        let [left, right] = self.digits.map(|digit| match digit {
            ..0 => format!("({})", signed(digit)),
            _ => digit.to_string(),
        });
        let sign = match self.op {
            Op::Subtract => "−",
            Op::Multiply => "×",
            Op::Divide => "÷",
            other => other.symbol(),
        };
        let (clue, target) = (signed(self.clue), signed(self.clue.target()));
        // The sum's spaces do not break.
        let sum = format!("{left} {sign} {right} = {target}").replace(' ', "\u{a0}");
        format!(
            "Example: this cage says {clue}. It can hold {first} and {second}, because {sum}. \
             The row and the columns decide which digit goes where."
        )
    }

    /// Draws it at the top of `area`, with its words beside it at this `size`, and takes its room.
    pub(super) fn paint(&self, size: f32, area: &mut Area, page: &mut Page, set: &mut Typesetter) {
        let (left, top) = (area.x + WALL / 2.0, area.y + WALL);
        let (middle, right, bottom) = (left + CELL, left + 2.0 * CELL, top + CELL);
        page.stroke(vec![[middle, top, middle, bottom]], WALL / 5.5, CELL_LINE);
        let level = [top, bottom].map(|y| [left, y, right, y]);
        let upright = [left, right].map(|x| [x, top, x, bottom]);
        page.stroke([level, upright].concat(), WALL, BLACK);

        let mut write = |text: String, style, x, baseline, size: f32, anchor| {
            let shaped = set.line(&text, style);
            let size = size.min((CELL - 2.0 * WALL) / shaped.width);
            page.write(shaped, x, baseline, Pen::black(size, anchor));
        };
        write(signed(self.clue), Style::BoldDigit, left + 2.5, top + 9.5, 9.5, Anchor::Left);
        for (digit, x) in self.digits.into_iter().zip([left, middle]) {
            write(signed(digit), Style::Digit, x + CELL / 2.0, bottom - 6.0, 16.0, Anchor::Centre);
        }

        let room = (area.right() - right - GAP, 3.0 * CELL);
        let words = Block::fitted(&self.words(), Style::Prose, size, room, set);
        words.paint(right + GAP, top, Anchor::Left, page);
        area.descend(words.height().max(CELL) + 2.0 * WALL);
    }
}
