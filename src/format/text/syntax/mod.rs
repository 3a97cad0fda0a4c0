//! What one line of text can be, taken by itself.

pub(super) mod cage_line;
pub(super) mod clues;
pub(super) mod paring;
pub(super) mod prose;
pub(super) mod row;
pub(super) mod settings;
pub(super) mod term;
pub(super) mod tidying;
