//! What several calls share, and the pictures that they draw.

pub mod algorithm;
pub mod medians;
#[cfg(feature = "print")]
pub mod printable;
pub mod reasoning;
pub mod seed;
#[cfg(feature = "print")]
pub mod shortfall;
pub mod tree;
