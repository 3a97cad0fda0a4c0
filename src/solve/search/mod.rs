//! The quick search: `engine` runs `depth_first` over the `dense` space or the `sparse` one.

mod branching;
pub(super) mod changes;
pub(super) mod completions;
mod dense;
pub(super) mod depth_first;
pub(super) mod engine;
pub(super) mod sparse;
mod sums;
