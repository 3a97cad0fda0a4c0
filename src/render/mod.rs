//! Puzzles drawn for people.

mod axis;
mod chart;
mod text;

pub use axis::Scale;
pub use chart::{LineChart, Series};
pub use text::TextDrawing;
