//! Doubts about input that could still be read.

use std::fmt;

use super::error::harmless;
use super::options::CellLetter;

/// Something in a readable puzzle that is often a typo. It displays as a sentence.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Warning {
    kind: WarningKind,
    message: String,
}

/// What a [`Warning`] is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum WarningKind {
    /// A cage's cells do not all touch.
    CageInPieces,
    /// A clue has no operator, though others show theirs.
    MissingOperator,
    /// The letter of a cell such as `B3` was given this meaning, and could have the other.
    CellLetter(CellLetter),
    /// The first row or column was taken for a spreadsheet's headings, and left out of the grid.
    Headings,
    /// A key or a heading is repeated, could mean several things, or is ignored though it may matter.
    UnclearKey,
    /// Remarks or answers beside the puzzles were passed over.
    LeftOut,
    /// The file speaks of a rule that cagework lacks, such as diagonals or boxes. It is ignored.
    UnknownRule,
}

impl Warning {
    pub(super) fn new(kind: WarningKind, message: impl AsRef<str>) -> Self {
        Self { kind, message: message.as_ref().chars().map(harmless).collect() }
    }

    /// What it is about.
    pub fn kind(&self) -> WarningKind {
        self.kind
    }
}

impl fmt::Display for Warning {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}
