//! Arguments that several commands share.

pub mod algorithm;
pub mod flags;
