//! What the player has written in a grid.

use serde::ser::{Serialize, SerializeStruct, Serializer};

use crate::{Cell, Grid, Marks};

/// In JSON, it has these fields.
#[derive(Clone, Debug)]
pub(crate) struct Position {
    pub(crate) entries: Grid,
    pub(crate) marks: Marks,
    pub(crate) unclear: Vec<Unclear>,
    pub(crate) unclear_marks: Vec<Unclear>,
}

/// A cell whose writing was not read surely.
#[derive(Clone, Debug, PartialEq, Eq, serde::Serialize)]
pub struct Unclear {
    pub(crate) cell: Cell,
    pub(crate) digits: Vec<i64>,
}

impl Unclear {
    /// The cell.
    pub fn cell(&self) -> Cell {
        self.cell
    }

    /// What its digit may be, likeliest first. For pencil marks, those that seem to be there.
    pub fn digits(&self) -> &[i64] {
        &self.digits
    }
}

impl Serialize for Position {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let size = self.marks.size();
        let marks: Vec<&[i64]> = Cell::all(size).map(|cell| self.marks.get(cell)).collect();
        let mut fields = serializer.serialize_struct("Position", 4)?;
        fields.serialize_field("entries", &self.entries)?;
        fields.serialize_field("marks", &marks.chunks(size).collect::<Vec<_>>())?;
        fields.serialize_field("unclear", &self.unclear)?;
        fields.serialize_field("unclear_marks", &self.unclear_marks)?;
        fields.end()
    }
}
