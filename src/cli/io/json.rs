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

/// Adds one line to the results: an object with the puzzle's `id`, if it has one, and `fields`.
pub fn puzzle_line(out: &mut Output, puzzle: &Puzzle, fields: impl FnOnce(&mut Object)) {
    write_object(out.bytes(), |line| fields(line.id(puzzle)));
    out.bytes().push(b'\n');
}
