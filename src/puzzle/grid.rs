//! Digits written in a grid: a solution, or a player's work so far.

use std::fmt;

use super::cell::{Cell, MAX_SIZE};
use super::error::PuzzleError;

/// A full or part-filled square of digits. It displays as rows, with `.` for an empty cell.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Grid {
    size: usize,
    digits: Vec<Option<i64>>,
}

impl Grid {
    /// A grid from its rows, whose items are `i64` or `Option<i64>`.
    ///
    /// # Errors
    /// If the rows do not make a square of 1 to [`MAX_SIZE`] cells a side.
    pub fn from_rows<D: Into<Option<i64>>>(
        rows: impl IntoIterator<Item = impl IntoIterator<Item = D>>,
    ) -> Result<Self, PuzzleError> {
        let rows: Vec<Vec<Option<i64>>> =
            rows.into_iter().map(|row| row.into_iter().map(Into::into).collect()).collect();
        let size = rows.len();
        if !(1..=MAX_SIZE).contains(&size) {
            return Err(PuzzleError::Size { size });
        }
        if let Some(row) = rows.iter().position(|row| row.len() != size) {
            let cells = rows[row].len();
            return Err(PuzzleError::RaggedRow { row, cells, size });
        }
        Ok(Self::from_digits(size, rows.concat()))
    }

    /// `digits` are in reading order.
    pub(crate) fn from_digits(size: usize, digits: Vec<Option<i64>>) -> Self {
        debug_assert_eq!(digits.len(), size * size);
        Self { size, digits }
    }

    /// The number of rows and of columns.
    #[inline]
    pub fn size(&self) -> usize {
        self.size
    }

    /// The digit in `cell`, or `None` if it is empty or outside the grid.
    #[inline]
    pub fn get(&self, cell: Cell) -> Option<i64> {
        if cell.is_within(self.size) { self.digits[cell.index(self.size)] } else { None }
    }

    /// Writes a digit in `cell`, or empties it.
    ///
    /// # Panics
    /// If the cell is outside the grid.
    pub fn set(&mut self, cell: Cell, digit: Option<i64>) {
        assert!(cell.is_within(self.size), "{cell} is outside the grid");
        self.digits[cell.index(self.size)] = digit;
    }

    /// The rows, from the top.
    #[inline]
    pub fn rows(&self) -> impl ExactSizeIterator<Item = &[Option<i64>]> {
        self.digits.chunks_exact(self.size)
    }

    /// The rows as plain numbers, or `None` if a cell is empty.
    pub fn full_rows(&self) -> Option<Vec<Vec<i64>>> {
        self.rows().map(|row| row.iter().copied().collect()).collect()
    }

    /// Whether every cell has a digit.
    pub fn is_full(&self) -> bool {
        self.digits.iter().all(Option::is_some)
    }
}

impl fmt::Display for Grid {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (index, digit) in self.digits.iter().enumerate() {
            if index > 0 {
                let starts_row = index.is_multiple_of(self.size);
                f.write_str(if starts_row { "\n" } else { " " })?;
            }
            match digit {
                Some(digit) => write!(f, "{digit}")?,
                None => f.write_str(".")?,
            }
        }
        Ok(())
    }
}
