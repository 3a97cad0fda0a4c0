//! What the command line and the server both say about a puzzle, so that they say it alike.

pub mod comparison;
mod entry;
pub mod fields;
pub mod json;
pub mod plot;
mod shortfall;

pub use entry::Entry;
pub use shortfall::Shortfall;
