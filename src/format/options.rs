//! The choices that a file cannot make for itself.

use super::error::{Place, ReadError, ReadErrorKind};
use super::kind::Format;
use crate::{Cell, Op};

/// What the letter of a cell such as `B3` names.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum CellLetter {
    /// `B3` is row 2, column 3.
    Row,
    /// `B3` is column 2, row 3, as in a spreadsheet.
    Column,
}

/// How to read puzzles. The default detects everything.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[must_use]
pub struct ReadOptions {
    pub(crate) format: Option<Format>,
    pub(crate) cell_letter: Option<CellLetter>,
    pub(crate) hidden_any_size: bool,
    pub(crate) hidden_as: Option<Op>,
    /// Whether the input has said that a cell's column comes before its row.
    pub(crate) column_first: bool,
}

impl ReadOptions {
    /// The defaults.
    pub fn new() -> Self {
        Self::default()
    }

    /// Reads only this format.
    pub fn format(mut self, format: Format) -> Self {
        self.format = Some(format);
        self
    }

    /// Says what the letter of a cell names in a list of cages.
    pub fn cell_letter(mut self, letter: CellLetter) -> Self {
        self.cell_letter = Some(letter);
        self
    }

    /// Lets a hidden operator be subtraction or division on a cage of any size.
    pub fn hidden_any_size(mut self, allowed: bool) -> Self {
        self.hidden_any_size = allowed;
        self
    }

    /// Reads every operator that is hidden or left out as `op`, for a puzzle of sums with no signs.
    pub fn hidden_as(mut self, op: Op) -> Self {
        self.hidden_as = Some(op);
        self
    }

    /// What a hidden operator is read as.
    pub(super) fn hidden(self) -> Op {
        self.hidden_as.unwrap_or(if self.hidden_any_size { Op::HiddenAnySize } else { Op::Hidden })
    }

    /// The cell that two bare numbers name, in the order in which they were written.
    pub(super) fn cell(self, one: usize, other: usize) -> Cell {
        if self.column_first { Cell::new(other, one) } else { Cell::new(one, other) }
    }

    /// Refuses a puzzle that is plainly in `format`, if another was chosen.
    pub(super) fn check(self, format: Format, start: Place) -> Result<(), ReadError> {
        match self.format {
            Some(Format::Atsvh) if format == Format::Json => Ok(()),
            Some(chosen) if chosen != format => {
                let message = format!("this looks like the {format} format, not {chosen}");
                Err(start.error(message).of_kind(ReadErrorKind::WrongFormat))
            }
            _ => Ok(()),
        }
    }

    pub(super) fn allows(self, format: Format) -> bool {
        self.format.is_none_or(|chosen| chosen == format)
    }
}
