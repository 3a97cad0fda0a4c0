//! Puzzles drawn for people: a [`TextDrawing`] for the terminal and, with the `print` feature, a
//! `Picture` or a `Book` as PDF, SVG or PNG.
//!
//! Nothing here solves: digits, candidates and levels come in as data.

pub(crate) mod chart;
#[cfg(feature = "print")]
mod print;
mod text;

#[cfg(feature = "print")]
pub use print::{Book, Document, Font, Paper, PerPage, Picture, PrintError};
pub use text::TextDrawing;
