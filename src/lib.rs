//! Cagework reads and solves Calcudoku puzzles, also known as Mathdoku, Keen and KenKen.

mod bits;
pub mod classic;
pub mod explain;
pub mod format;
pub mod generate;
mod limits;
mod names;
mod puzzle;
pub mod render;
pub mod solve;
mod status;

pub use limits::{Cancel, Limits, Stopped};
pub use names::UnknownName;
pub use puzzle::{
    Cage, Cell, Clue, Digits, Grid, Line, MAX_SIZE, Op, Puzzle, PuzzleBuilder, PuzzleError,
    Violation,
};
pub use status::Status;

#[cfg(test)]
mod testing;
