//! Puzzles drawn for people.

mod axis;
mod chart;
#[cfg(feature = "print")]
mod print;
mod text;

pub use axis::Scale;
pub use chart::{LineChart, Series};
#[cfg(feature = "print")]
pub use print::{Book, Document, Font, Paper, PerPage, Picture, PrintError};
pub use text::TextDrawing;
