//! Every kind of change that gives an unsolvable puzzle exactly one solution, in one order.

use serde::ser::{SerializeStruct, Serializer};

use super::fixes::Fix;
use super::moves::Move;
use super::slips::{self, Cost};
use crate::{Digits, Puzzle};

/// One change that leaves an unsolvable puzzle with exactly one solution.
#[derive(Clone, Debug, PartialEq, Eq, serde::Serialize)]
#[serde(tag = "kind", rename_all = "lowercase")]
#[non_exhaustive]
pub enum Mend {
    /// Keep every cage, and use these digits: those from 0, or else the usual ones from 1.
    #[serde(serialize_with = "digits_and_line")]
    Digits(Digits),
    /// Change one clue.
    Clue(Fix),
    /// Move one cell to a neighbouring cage.
    Move(Move),
}

/// `line` is what to add to a puzzle file.
fn digits_and_line<S: Serializer>(digits: &Digits, serializer: S) -> Result<S::Ok, S::Error> {
    let mut fields = serializer.serialize_struct("Digits", 2)?;
    fields.serialize_field("digits", digits.values())?;
    fields.serialize_field("line", &format!("digits: {digits}"))?;
    fields.end()
}

impl Mend {
    /// Lowest for the likeliest: the slip's cost, and then how far a target moves.
    pub(super) fn rank(&self, puzzle: &Puzzle) -> (Cost, u64) {
        match self {
            Self::Digits(_) => (slips::WRONG_DIGITS, 0),
            Self::Clue(fix) => (
                slips::of_clue(puzzle, puzzle.cage_at(fix.cell()), fix.clue()),
                fix.old_clue().target().abs_diff(fix.clue().target()),
            ),
            Self::Move(wall) => {
                (slips::of_wall(puzzle, puzzle.cage_at(wall.cell()), puzzle.cage_at(wall.to())), 0)
            }
        }
    }
}
