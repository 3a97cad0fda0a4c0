//! Puzzles drawn for people.

mod text;

pub use text::TextDrawing;
