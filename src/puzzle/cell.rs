//! Places in a grid: cells and lines.

use std::fmt;

/// The most rows and columns that a grid can have.
pub const MAX_SIZE: usize = 32;

/// A place in a grid, counted from 0. It displays counted from 1, as `r1c1`.
/// Cells sort in reading order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, serde::Deserialize)]
#[serde(from = "(usize, usize)")]
pub struct Cell {
    row: u16,
    column: u16,
}

impl Cell {
    /// The cell at `row` and `column`. A number above 65,535 becomes that, which is off any grid.
    #[inline]
    pub fn new(row: usize, column: usize) -> Self {
        Self {
            row: u16::try_from(row).unwrap_or(u16::MAX),
            column: u16::try_from(column).unwrap_or(u16::MAX),
        }
    }

    /// The row, from 0 at the top.
    #[inline]
    pub fn row(self) -> usize {
        self.row.into()
    }

    /// The column, from 0 at the left.
    #[inline]
    pub fn column(self) -> usize {
        self.column.into()
    }

    /// The cell's place in reading order.
    #[inline]
    pub(crate) fn index(self, size: usize) -> usize {
        self.row() * size + self.column()
    }

    #[inline]
    pub(crate) fn from_index(index: usize, size: usize) -> Self {
        Self::new(index / size, index % size)
    }

    #[inline]
    pub(crate) fn is_within(self, size: usize) -> bool {
        self.row() < size && self.column() < size
    }

    pub(crate) fn shares_line(self, other: Self) -> bool {
        self.row == other.row || self.column == other.column
    }

    pub(crate) fn all(size: usize) -> impl Iterator<Item = Self> + Clone {
        (0..size).flat_map(move |row| (0..size).map(move |column| Self::new(row, column)))
    }

    /// The cells that share a side with this one.
    pub(crate) fn neighbours(self, size: usize) -> impl Iterator<Item = Self> {
        let (row, column) = (self.row(), self.column());
        [
            Self::new(row.wrapping_sub(1), column),
            Self::new(row, column.wrapping_sub(1)),
            Self::new(row, column + 1),
            Self::new(row + 1, column),
        ]
        .into_iter()
        .filter(move |cell| cell.is_within(size))
    }
}

impl From<(usize, usize)> for Cell {
    #[inline]
    fn from((row, column): (usize, usize)) -> Self {
        Self::new(row, column)
    }
}

impl fmt::Display for Cell {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "r{}c{}", self.row() + 1, self.column() + 1)
    }
}

/// A row or a column, counted from 0. It displays counted from 1, as `row 1`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Line {
    /// A row, from the top.
    Row(usize),
    /// A column, from the left.
    Column(usize),
}

impl Line {
    /// The rows and then the columns.
    pub(crate) fn all(size: usize) -> impl Iterator<Item = Self> + Clone {
        (0..size).map(Self::Row).chain((0..size).map(Self::Column))
    }

    /// The line's cells in a grid of this size.
    pub(crate) fn cells(self, size: usize) -> impl Iterator<Item = Cell> + Clone {
        (0..size).map(move |place| match self {
            Self::Row(row) => Cell::new(row, place),
            Self::Column(column) => Cell::new(place, column),
        })
    }
}

impl fmt::Display for Line {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Row(row) => write!(f, "row {}", row.saturating_add(1)),
            Self::Column(column) => write!(f, "column {}", column.saturating_add(1)),
        }
    }
}
