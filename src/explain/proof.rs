//! A chain of consequences, as evidence and in words.

use super::board::Board;
use super::facts::Facts;
use super::words;

/// One consequence. Where no digit or place is left, it is a contradiction.
#[derive(Clone, Copy)]
pub(super) enum Link {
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
pub(super) struct Proof(pub(super) Vec<Link>);

impl Proof {
    pub(super) fn cite(&self, facts: &mut Facts) {
        for &link in &self.0 {
            match link {
                Link::Supposed { cell, .. } => facts.show_cell(cell),
                Link::Single { cell, .. } => facts.candidates_of(cell),
                Link::Hidden { line, digit, cell } => {
                    facts.board.cells_in(line).for_each(|cell| facts.lacks(cell, 1 << digit));
                    cell.into_iter().for_each(|cell| facts.show_cell(cell));
                }
                Link::Cage { cage, .. } | Link::Pointing { cage, .. } => {
                    facts.show_cage(cage);
                    facts.board.cages[cage]
                        .cells
                        .iter()
                        .for_each(|&cell| facts.lacks(cell, u32::MAX));
                }
            }
        }
    }

    /// `r1c1 is 2, then r1c4 is 5 (its last candidate) and …`
    pub(super) fn tell(&self, board: &Board) -> String {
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
                format!(
                    "{} is {} (the only place in {})",
                    board.cell(cell),
                    board.value(digit),
                    board.line(line)
                )
            }
            Link::Cage { cage, left: 0, .. } => {
                format!("{} cannot be filled", board.say_cage(cage))
            }
            Link::Cage { cage, cell, left } => format!(
                "{} is {} (by its {} cage)",
                board.cell(cell),
                board.say_any(left),
                board.cages[cage].clue
            ),
            Link::Pointing { cage, line, digit } => format!(
                "{} puts {} in {}",
                board.say_cage(cage),
                board.value(digit),
                board.line(line)
            ),
        };
        match &self.0[1..] {
            [] => say(&self.0[0]),
            rest => format!("{}, then {}", say(&self.0[0]), words::all_of(rest.iter().map(say))),
        }
    }
}
