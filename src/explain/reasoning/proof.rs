//! A chain of consequences, as evidence and in words.

use super::facts::Facts;
use super::probe_sums::Bounds;
use super::region::{Part, Region};
use crate::explain::state::board::{Board, mask};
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
    /// The line's places for the digit are all in the cage.
    Claiming {
        cage: usize,
        line: usize,
        digit: usize,
    },
    /// The region's sum leaves only so much for the part.
    Sum {
        region: Region,
        part: Part,
        allowed: Bounds,
    },
}

impl Link {
    /// Whether one clause can say this link and the `next`.
    fn joins(&self, next: &Self) -> bool {
        match (*self, *next) {
            (Self::Pointing { cage, line, .. }, Self::Pointing { cage: same, line: along, .. }) => {
                (cage, line) == (same, along)
            }
            (Self::Cage { cage, .. }, Self::Cage { cage: same, left, .. }) => {
                cage == same && left != 0
            }
            _ => false,
        }
    }

    /// About how many words it takes to say.
    fn words(&self) -> usize {
        match self {
            Self::Supposed { .. } => 4,
            Self::Single { .. } => 5,
            Self::Cage { .. } | Self::Hidden { .. } => 6,
            Self::Pointing { .. } | Self::Claiming { .. } | Self::Sum { .. } => 10,
        }
    }
}

/// A sentence takes at most so many links.
const LINKS_IN_A_SENTENCE: usize = 4;

/// A supposition and then its consequences.
pub(crate) struct Proof(pub(crate) Vec<Link>);

impl Proof {
    /// About how many words it takes to say.
    pub(crate) fn words(&self) -> usize {
        self.0.iter().map(Link::words).sum()
    }

    pub(crate) fn cite(&self, facts: &mut Facts) {
        for &link in &self.0 {
            match link {
                Link::Supposed { cell, .. } => facts.show_cell(cell),
                Link::Single { cell, .. } => facts.candidates_of(cell),
                Link::Hidden { line, digit, cell } => {
                    facts.board.cells_in(line).for_each(|cell| facts.lacks(cell, 1 << digit));
                    cell.into_iter().for_each(|cell| facts.show_cell(cell));
                }
                Link::Claiming { cage, line, digit } => {
                    facts.show_cage(cage);
                    facts.board.cells_in(line).for_each(|cell| facts.lacks(cell, 1 << digit));
                }
                Link::Sum { region, part, .. } => {
                    let board = facts.board;
                    part.cells(board).for_each(|cell| facts.show_cell(cell));
                    for cell in region.lines().flat_map(|line| board.cells_in(line)) {
                        facts.no_filling(board.cage_of(cell), |_| true);
                    }
                }
                Link::Cage { cage, .. } | Link::Pointing { cage, .. } => {
                    let board = facts.board;
                    facts.show_cage(cage);
                    board.cages[cage].cells.iter().for_each(|&cell| facts.lacks(cell, u32::MAX));
                }
            }
        }
    }

    /// `r1c1 is 2, then r1c4 is 5 (last candidate) and …`
    pub(crate) fn tell(&self, board: &Board) -> String {
        let say = |&link: &Link| match link {
            Link::Supposed { cell, digit } => {
                format!("{} is {}", board.cell(cell), board.value(digit))
            }
            Link::Single { cell, left: 0 } => format!("{} has no candidate left", board.cell(cell)),
            Link::Single { cell, left } => {
                format!("{} is {} (last candidate)", board.cell(cell), board.say_any(left))
            }
            Link::Hidden { line, digit, cell: None } => {
                format!("{} has no place for {}", board.line(line), board.value(digit))
            }
            Link::Hidden { line, digit, cell: Some(cell) } => {
                let (cell, line) = (board.cell(cell), board.line(line));
                format!("{line}'s {} is in {cell}", board.value(digit))
            }
            Link::Cage { cage, left: 0, .. } => {
                format!("{} cannot be filled", board.say_cage(cage))
            }
            Link::Cage { cell, left, .. } => {
                let lost = board.candidates[cell] & !left;
                if lost.count_ones() + 1 < left.count_ones() {
                    return format!("{} is not {}", board.cell(cell), board.say_any(lost));
                }
                format!("{} is {}", board.cell(cell), board.say_any(left))
            }
            Link::Pointing { cage, line, digit } => {
                let (cage, line) = (board.say_cage(cage), board.line(line));
                format!("{cage} puts {} in {line}", board.value(digit))
            }
            Link::Claiming { cage, line, digit } => {
                let (cage, line) = (board.say_cage(cage), board.line(line));
                format!("{line} needs its {} from {cage}", board.value(digit))
            }
            Link::Sum { region, part, allowed } => {
                let amount = match allowed {
                    [i64::MIN, most] => format!("at most {most}"),
                    [least, i64::MAX] => format!("at least {least}"),
                    [least, most] if least == most => least.to_string(),
                    [least, most] => format!("{least} to {most}"),
                };
                format!("{} is {amount} (sum of {})", part.say(board), region.say_added(board))
            }
        };
        let say_joined = |links: &[Link]| match *links {
            [Link::Pointing { cage, line, .. }, _, ..] => {
                let digits = links.iter().filter_map(|link| match link {
                    Link::Pointing { digit, .. } => Some(*digit),
                    _ => None,
                });
                let digits = board.say_all(mask(digits));
                format!("{} puts {digits} in {}", board.say_cage(cage), board.line(line))
            }
            [Link::Cage { cage, left: 1.., .. }, ..] => {
                let claims: Vec<String> = links.iter().map(say).collect();
                format!("{} ({} cage)", claims.join(" and "), board.cages[cage].clue)
            }
            _ => say(&links[0]),
        };
        let clauses: Vec<String> = self.0[1..].chunk_by(Link::joins).map(say_joined).collect();
        if clauses.is_empty() {
            return say(&self.0[0]);
        }
        let sentences: Vec<String> = clauses.chunks(LINKS_IN_A_SENTENCE).map(all_of).collect();
        format!("{}, then {}", say(&self.0[0]), sentences.join(". Then "))
    }
}
