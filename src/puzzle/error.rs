//! The ways in which making a puzzle can fail.

use super::{Cell, MAX_SIZE, Op};

/// Why some cages, digits or rows do not make a puzzle or a grid.
///
/// Cages are numbered from 0, in the order in which they were added.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant's message says what it and its fields mean")]
pub enum PuzzleError {
    #[error("the size is {size}, but grids run from 1×1 to {MAX_SIZE}×{MAX_SIZE}")]
    #[non_exhaustive]
    Size { size: usize },
    #[error("a digit set holds from 1 to {MAX_SIZE} digits")]
    DigitSetSize,
    #[error("the digit {digit} is listed twice")]
    #[non_exhaustive]
    RepeatedDigit { digit: i64 },
    #[error("a {size}×{size} grid needs {size} digits, but the list has {digits}")]
    #[non_exhaustive]
    DigitCount { size: usize, digits: usize },
    #[error("a cage has no cells")]
    #[non_exhaustive]
    EmptyCage { cage: usize },
    #[error("{cell} is outside the {size}×{size} grid")]
    #[non_exhaustive]
    OutsideGrid { cage: usize, cell: Cell, size: usize },
    #[error("{cell} is listed twice in one cage")]
    #[non_exhaustive]
    RepeatedCell { cage: usize, cell: Cell },
    #[error("{cell} is in two cages")]
    #[non_exhaustive]
    CellInTwoCages { cage: usize, earlier_cage: usize, cell: Cell },
    #[error("{cell} is in no cage")]
    #[non_exhaustive]
    CellInNoCage { cell: Cell },
    #[error("`{}` needs a cage of {needed}, but this one has {cells}", .op.symbol())]
    #[non_exhaustive]
    CageSize { cage: usize, op: Op, needed: &'static str, cells: usize },
    #[error("row {} has {cells} cells, but the grid has {size} rows", .row + 1)]
    #[non_exhaustive]
    RaggedRow { row: usize, cells: usize, size: usize },
}
