//! Solve, explain, grade, generate and print Calcudoku puzzles, also known as Mathdoku, Keen and
//! KenKen.
//!
//! | Module | For |
//! |---|---|
//! | This root | A [`Puzzle`], its parts, a [`Grid`] of digits and its [checker](Puzzle::check) |
//! | [`mod@format`] | Reading and writing puzzle files |
//! | [`mod@scan`] | Reading puzzles from screenshots, photos and PDFs |
//! | [`solve`] | The fast engine: solving, counting, and saying why a puzzle is faulty |
//! | [`explain`] | Hints, walk-throughs and grades |
//! | [`generate`] | New puzzles |
//! | [`render`] | Drawings for the terminal, PDF, SVG and PNG |
//! | [`classic`] | The textbook search algorithms, with their statistics and traces |
//!
#![doc = include_str!("../docs/library.md")]
#![warn(unreachable_pub, unnameable_types, missing_debug_implementations)]

mod bits;
pub mod classic;
#[cfg(feature = "cli")]
#[expect(unreachable_pub, reason = "only `run_command_line` leaves the crate")]
mod cli;
pub mod explain;
pub mod format;
pub mod generate;
mod limits;
mod names;
mod puzzle;
pub mod render;
#[cfg(feature = "scan")]
pub mod scan;
#[cfg(feature = "web")]
#[expect(unreachable_pub, reason = "nothing here leaves the crate")]
mod server;
#[doc(hidden)]
pub mod service;
mod signature;
pub mod solve;
mod status;
mod words;

#[cfg(feature = "cli")]
#[doc(hidden)]
pub use cli::run_command_line;
pub use limits::{Cancel, Limits, StopKind, Stopped};
pub use names::UnknownName;
pub use puzzle::{
    Cage, Cell, Clue, Digits, Grid, Line, MAX_SIZE, Marks, Op, Puzzle, PuzzleBuilder, PuzzleError,
    Violation,
};
#[doc(hidden)]
pub use signature::is_picture;
pub use status::Status;

#[cfg(test)]
mod testing;
