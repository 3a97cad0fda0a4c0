//! The clues that a cage may have, given what is written in its cells.

use crate::scan::evidence::{ClueText, Evidence, UNSEEN, hides_operators};
use crate::{Cell, Clue, Digits, Op};

/// The cost of a clue that is not in its cage's first cell.
const MISPLACED: f32 = 4.0;
/// The cost of a clue that shows or hides its operator where the others do not.
const ODD_ONE_OUT: f32 = 4.5;
/// The cost of an operator beyond the usual four.
const RARE: f32 = 4.0;
/// The cost of something that few puzzles have, such as a difference of three cells.
const UNUSUAL: f32 = 1.5;
/// The highest cost of taking a bare number, in a cell with pencil marks, for some of those.
const MARKS_LIKE_A_CLUE: f32 = 3.0;

/// One way to read a cage's clue.
#[derive(Clone, Copy, Debug)]
pub(super) struct Choice {
    pub(super) clue: Clue,
    /// The cell that it is written in, unless it was not seen at all.
    pub(super) cell: Option<Cell>,
    /// This includes the cost of the cage's other cells having no clue.
    pub(super) cost: f32,
}

/// What is taken to hold for the whole puzzle.
pub(super) struct Rules<'a> {
    pub(super) evidence: &'a Evidence,
    pub(super) digits: Digits,
    /// What a number with no operator means on several cells.
    bare: Op,
    pub(super) hides_operators: bool,
}

impl<'a> Rules<'a> {
    pub(super) fn new(evidence: &'a Evidence, digits: Digits, bare: Op) -> Self {
        Self { evidence, digits, bare, hides_operators: hides_operators(&evidence.cells) }
    }

    /// What `text` means on a cage of so many cells.
    pub(super) fn meaning(&self, text: ClueText, cells: usize) -> Clue {
        let op = match text.op {
            _ if cells == 1 => Op::Given,
            None | Some(Op::Hidden) if cells == 2 => Op::Hidden,
            None | Some(Op::Hidden) => self.bare,
            Some(op) => op,
        };
        Clue::new(op, text.target)
    }

    /// At least one choice, cheapest first.
    pub(super) fn choices(&self, cage: &[Cell]) -> Vec<Choice> {
        let writing = |cell: Cell| &self.evidence.cells[cell.index(self.evidence.size)];
        let blank = |cell: Cell| match writing(cell) {
            seen if seen.may_be_marks() => seen.no_clue_cost.min(MARKS_LIKE_A_CLUE),
            seen => seen.no_clue_cost,
        };
        let all_blank: f32 = cage.iter().copied().map(blank).sum();
        let leftmost = cage.iter().min_by_key(|cell| cell.column());
        let mut choices = Vec::new();
        for &cell in cage {
            let misplaced = match cell {
                _ if cell == cage[0] => 0.0,
                _ if Some(&cell) == leftmost => UNUSUAL,
                _ => MISPLACED,
            };
            for &(text, cost) in &writing(cell).clues {
                let clue = self.meaning(text, cage.len());
                let oddness = self.oddness(text, cage.len())
                    + if self.could_hold(clue, cage.len()) { 0.0 } else { UNSEEN };
                let cost = all_blank - blank(cell) + cost + misplaced + oddness;
                if clue.op() != Op::Modulo || cage.len() == 2 {
                    choices.push(Choice { clue, cell: Some(cell), cost });
                }
            }
        }
        // Some looks print a given as a large digit, with no clue.
        if let ([cell], Some((digit, cost))) = (cage, writing(cage[0]).entry) {
            let cost = all_blank + cost + MISPLACED;
            choices.push(Choice { clue: Clue::new(Op::Given, digit), cell: Some(*cell), cost });
        }
        if choices.is_empty() {
            let clue = self.meaning(ClueText { target: 0, op: None }, cage.len());
            choices.push(Choice { clue, cell: None, cost: all_blank + UNSEEN });
        }
        choices.sort_by(|a, b| a.cost.total_cmp(&b.cost));
        let mut distinct: Vec<Choice> = Vec::new();
        for choice in choices {
            if distinct.iter().all(|known| known.clue != choice.clue) {
                distinct.push(choice);
            }
        }
        distinct
    }

    pub(super) fn is_odd_one_out(&self, text: ClueText, cells: usize) -> bool {
        cells > 1 && text.op.is_some() == self.hides_operators
    }

    fn oddness(&self, text: ClueText, cells: usize) -> f32 {
        match (text.op, cells) {
            (None, 1) => 0.0,
            (Some(_), 1) => UNUSUAL,
            _ if self.is_odd_one_out(text, cells) => ODD_ONE_OUT,
            (Some(Op::Subtract | Op::Divide), 3..) => UNUSUAL,
            (Some(Op::Modulo | Op::Power | Op::Or), _) => RARE,
            _ => 0.0,
        }
    }

    /// A quick test that spares the solver most impossible clues. It ignores the cage's shape.
    pub(super) fn could_hold(&self, clue: Clue, cells: usize) -> bool {
        let (digits, target) = (self.digits.values(), clue.target());
        match cells {
            1 => return digits.contains(&target),
            2 => {
                return digits
                    .iter()
                    .any(|&a| digits.iter().any(|&b| a < b && clue.holds(&[a, b])));
            }
            _ => {}
        }
        let (least, most, count) = (digits[0], digits[digits.len() - 1], cells as i64);
        clue.op().meanings(cells).iter().any(|op| match op {
            Op::Add => (least * count + 1..most * count).contains(&target),
            Op::Multiply if target == 0 || least < 0 => least <= 0,
            Op::Multiply => {
                let rest = (2..=most).fold(target, |mut rest, factor| {
                    while rest % factor == 0 {
                        rest /= factor;
                    }
                    rest
                });
                rest == 1 && target < most.saturating_pow(cells as u32)
            }
            Op::Subtract | Op::Divide => target <= most || least < 0,
            _ => true,
        })
    }
}
