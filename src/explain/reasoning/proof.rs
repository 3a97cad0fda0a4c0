//! A chain of consequences, as evidence and in words.

use super::facts::Facts;
use crate::explain::state::board::Board;
use crate::explain::wording::all_of;

/// One consequence. Where no digit or place is left, it is a contradiction.
#[derive(Clone, Copy)]
pub(crate) enum Link {
    Supposed {
        cell: usize,
        digit: usize,
    },
    /// The cell has these candidates left: one or none.
    Single {
        cell: usize,
        left: u32,
    },
    /// The digit's one place in the line, if it has any.
    Hidden {
        line: usize,
        digit: usize,
        cell: Option<usize>,
    },
    /// The cage's fillings give the cell only these digits.
    Cage {
        cage: usize,
        cell: usize,
        left: u32,
    },
    /// The cage's fillings all put the digit in the line.
    Pointing {
        cage: usize,
        line: usize,
        digit: usize,
    },
}

/// A supposition and then its consequences.
pub(crate) struct Proof(pub(crate) Vec<Link>);

impl Proof {
    pub(crate) fn cite(&self, facts: &mut Facts) {
        for &link in &self.0 {
            match link {
                Link::Supposed { cell, .. } => facts.show_cell(cell),
                Link::Single { cell, .. } => facts.candidates_of(cell),
                Link::Hidden { line, digit, cell } => {
                    facts.board.cells_in(line).for_each(|cell| facts.lacks(cell, 1 << digit));
                    cell.into_iter().for_each(|cell| facts.show_cell(cell));
                }
                Link::Cage { cage, .. } | Link::Pointing { cage, .. } => {
                    let board = facts.board;
                    facts.show_cage(cage);
                    board.cages[cage].cells.iter().for_each(|&cell| facts.lacks(cell, u32::MAX));
                }
            }
        }
    }

    /// `r1c1 is 2, then r1c4 is 5 (its last candidate) and …`
    pub(crate) fn tell(&self, board: &Board) -> String {
        let say = |&link: &Link| match link {
            Link::Supposed { cell, digit } => {
                format!("{} is {}", board.cell(cell), board.value(digit))
            }
            Link::Single { cell, left: 0 } => format!("{} has no candidate left", board.cell(cell)),
            Link::Single { cell, left } => {
                format!("{} is {} (its last candidate)", board.cell(cell), board.say_any(left))
            }
            Link::Hidden { line, digit, cell: None } => {
                format!("{} has no place for {}", board.line(line), board.value(digit))
            }
            Link::Hidden { line, digit, cell: Some(cell) } => {
                let (cell, line) = (board.cell(cell), board.line(line));
                format!("{cell} is {} (the only place in {line})", board.value(digit))
            }
            Link::Cage { cage, left: 0, .. } => {
                format!("{} cannot be filled", board.say_cage(cage))
            }
            Link::Cage { cage, cell, left } => {
                let (cell, clue) = (board.cell(cell), board.cages[cage].clue);
                format!("{cell} is {} (by its {clue} cage)", board.say_any(left))
            }
            Link::Pointing { cage, line, digit } => {
                let (cage, line) = (board.say_cage(cage), board.line(line));
                format!("{cage} puts {} in {line}", board.value(digit))
            }
        };
        match &self.0[1..] {
            [] => say(&self.0[0]),
            rest => format!("{}, then {}", say(&self.0[0]), all_of(rest.iter().map(say))),
        }
    }
}
