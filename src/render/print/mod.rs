//! One layout, drawn to PDF, SVG or PNG.
//!
//! A [`Book`] arranges [`Picture`]s on pages. A page is only boxes, strokes and shaped text, so
//! the three writers know nothing of puzzles.

mod answers;
mod block;
mod book;
mod document;
mod error;
mod example;
mod font;
mod grid;
mod page;
mod paper;
mod pdf;
mod picture;
mod raster;
mod rules;
mod svg;
#[cfg(test)]
mod tests;
mod typesetter;
mod web_font;

pub use book::Book;
pub use document::Document;
pub use error::PrintError;
pub use font::Font;
pub use paper::{Paper, PerPage};
pub use picture::Picture;
