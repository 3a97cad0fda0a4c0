//! A player's pencil marks.

use super::cell::{Cell, MAX_SIZE};
use super::error::PuzzleError;

/// For each cell, the digits that a player thinks it may still hold. A cell with none is unmarked.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Marks {
    size: usize,
    cells: Vec<Vec<i64>>,
}

impl Marks {
    /// Marks from rows of lists of digits.
    ///
    /// # Errors
    /// If the rows do not make a square of 1 to [`MAX_SIZE`] cells a side.
    pub fn from_rows(rows: Vec<Vec<Vec<i64>>>) -> Result<Self, PuzzleError> {
        let size = rows.len();
        if !(1..=MAX_SIZE).contains(&size) {
            return Err(PuzzleError::Size { size });
        }
        if let Some(row) = rows.iter().position(|row| row.len() != size) {
            return Err(PuzzleError::RaggedRow { row, cells: rows[row].len(), size });
        }
        let mut marks = Self::none(size);
        Cell::all(size).zip(rows.into_iter().flatten()).for_each(|(cell, it)| marks.set(cell, it));
        Ok(marks)
    }

    pub(crate) fn none(size: usize) -> Self {
        Self { size, cells: vec![Vec::new(); size * size] }
    }

    /// The number of rows and of columns.
    pub fn size(&self) -> usize {
        self.size
    }

    /// The marks in `cell`, ascending. A cell outside the grid has none.
    pub fn get(&self, cell: Cell) -> &[i64] {
        if cell.is_within(self.size) { &self.cells[cell.index(self.size)] } else { &[] }
    }

    /// Replaces the marks in `cell`.
    ///
    /// # Panics
    /// If the cell is outside the grid.
    pub fn set(&mut self, cell: Cell, digits: impl IntoIterator<Item = i64>) {
        assert!(cell.is_within(self.size), "{cell} is outside the grid");
        let mut digits: Vec<i64> = digits.into_iter().collect();
        digits.sort_unstable();
        digits.dedup();
        self.cells[cell.index(self.size)] = digits;
    }

    /// Whether no cell is marked.
    pub fn is_empty(&self) -> bool {
        self.cells.iter().all(Vec::is_empty)
    }
}
