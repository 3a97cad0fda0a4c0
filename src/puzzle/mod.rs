//! The vocabulary: puzzles, cages, clues, digits and grids, and the plain checker.
//!
//! A [`Puzzle`] is valid by construction: its cages tile the grid. Cages are kept in the reading
//! order of their first cells, and cells in reading order, so equal puzzles compare equal.

mod builder;
mod cell;
mod check;
mod clue;
mod digits;
mod error;
mod grid;
mod marks;
mod model;
mod power;
mod serialize;

pub use builder::PuzzleBuilder;
pub use cell::{Cell, Line, MAX_SIZE};
pub use check::Violation;
pub use clue::{Clue, Op};
pub use digits::Digits;
pub use error::PuzzleError;
pub use grid::Grid;
pub use marks::Marks;
pub use model::{Cage, Puzzle};
