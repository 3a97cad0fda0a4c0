//! Lines of JSON.

use serde::Serialize;

use super::output::Output;
use crate::Puzzle;
use crate::service::json::{Object, write_object, write_value};

/// Adds `value` to the results as one line.
pub fn line(out: &mut Output, value: &impl Serialize) {
    write_value(out.bytes(), value);
    out.bytes().push(b'\n');
}

/// Adds one line to the results: an object with `fields`.
pub fn object_line(out: &mut Output, fields: impl FnOnce(&mut Object)) {
    write_object(out.bytes(), fields);
    out.bytes().push(b'\n');
}

/// The same, with the puzzle's `id` first if it has one.
pub fn puzzle_line(out: &mut Output, puzzle: &Puzzle, fields: impl FnOnce(&mut Object)) {
    object_line(out, |line| fields(line.id(puzzle)));
}
