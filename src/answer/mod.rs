//! What the command line and the server share, so that they read options and answer alike.

pub mod comparison;
mod entry;
pub mod fields;
pub mod generated;
pub mod json;
pub mod plot;
mod shortfall;
pub mod values;

pub use entry::Entry;
pub use shortfall::Shortfall;
