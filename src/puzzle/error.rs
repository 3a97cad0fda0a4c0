//! The ways in which making a puzzle can fail.

use super::cell::{Cell, MAX_SIZE};
use super::clue::Op;

/// Why some cages, digits or rows do not make a puzzle or a grid.
///
/// Cages are numbered from 0, in the order in which they were added.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant says what its fields mean")]
pub enum PuzzleError {
    /// The `size` is not from 1 to [`MAX_SIZE`].
    #[error("the size is {size}, but grids run from 1×1 to {MAX_SIZE}×{MAX_SIZE}")]
    #[non_exhaustive]
    Size { size: usize },
    /// There are no digits, or more than [`MAX_SIZE`].
    #[error("a puzzle must have from 1 to {MAX_SIZE} digits")]
    #[non_exhaustive]
    DigitSetSize,
    /// A `digit` is in the set twice.
    #[error("the digit {digit} is listed twice")]
    #[non_exhaustive]
    RepeatedDigit { digit: i64 },
    /// The number of `digits` is not the `size`.
    #[error("a {size}×{size} grid needs {size} digits, but the list has {digits}")]
    #[non_exhaustive]
    DigitCount { size: usize, digits: usize },
    /// A `cage` has no cells.
    #[error("a cage has no cells")]
    #[non_exhaustive]
    EmptyCage { cage: usize },
    /// A `cell` of a `cage` is outside a grid of this `size`.
    #[error("{cell} is outside the {size}×{size} grid")]
    #[non_exhaustive]
    OutsideGrid { cage: usize, cell: Cell, size: usize },
    /// A `cage` has a `cell` twice.
    #[error("{cell} is listed twice in one cage")]
    #[non_exhaustive]
    RepeatedCell { cage: usize, cell: Cell },
    /// A `cell` of a `cage` is in an `earlier_cage` too.
    #[error("{cell} is in two cages")]
    #[non_exhaustive]
    CellInTwoCages { cage: usize, earlier_cage: usize, cell: Cell },
    /// A `cell` is in no cage.
    #[error("{cell} is in no cage")]
    #[non_exhaustive]
    CellInNoCage { cell: Cell },
    /// The `op` of a `cage` does not suit its number of `cells`.
    #[error("`{op}` needs a cage of {}, but this one has {cells}", cells_for(*.op))]
    #[non_exhaustive]
    CageSize { cage: usize, op: Op, cells: usize },
    /// A `row` of a grid, from 0, has so many `cells` where there are `size` rows.
    #[error("row {} has {cells} cells, but the grid has {size} rows", .row + 1)]
    #[non_exhaustive]
    RaggedRow { row: usize, cells: usize, size: usize },
}

fn cells_for(op: Op) -> &'static str {
    if op == Op::Given { "one cell" } else { "two cells" }
}
