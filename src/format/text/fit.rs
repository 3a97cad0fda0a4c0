//! How well some lines fit a family of formats.

use crate::format::entry::{Entry, ReadResult};
use crate::format::error::ReadError;

pub(super) enum Fit {
    /// A puzzle. Its cages tile the grid, which all but never happens in the wrong family.
    Whole(Entry),
    /// The lines look like this family, and this is what is wrong with them.
    Faulty(ReadError),
    /// Nothing shows that the lines were meant to be in this family.
    Unlike,
}

impl Fit {
    /// A fault is worth reporting only if the lines are `recognised` as the family's own.
    pub(super) fn faulty_if(recognised: bool, result: ReadResult) -> Self {
        if recognised || result.is_ok() { result.into() } else { Self::Unlike }
    }
}

impl From<ReadResult> for Fit {
    fn from(result: ReadResult) -> Self {
        result.map_or_else(Self::Faulty, Self::Whole)
    }
}
