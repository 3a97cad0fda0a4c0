//! What the command line and the server share, so that they read options and answer alike.

pub mod chart;
pub mod comparison;
pub mod fields;
pub mod generated;
pub mod json;
pub mod medians;
mod printable;
mod shortfall;
pub mod values;

pub use printable::Printable;
pub use shortfall::Shortfall;
