//! What a call gives back.

use super::json::{self, Object};
use crate::Puzzle;

/// A call's answer.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Reply {
    /// A JSON object.
    Json(String),
    /// A file, such as a PDF.
    File {
        /// Such as `application/pdf`.
        media_type: &'static str,
        /// Its contents.
        bytes: Vec<u8>,
    },
}

impl Reply {
    pub(crate) fn object(fields: impl FnOnce(&mut Object)) -> Self {
        let mut bytes = Vec::new();
        json::write_object(&mut bytes, fields);
        Self::Json(String::from_utf8(bytes).expect("JSON is UTF-8"))
    }

    /// An object with the puzzle's `id`, if it has one, and `fields`.
    pub(crate) fn about(puzzle: &Puzzle, fields: impl FnOnce(&mut Object)) -> Self {
        Self::object(|object| fields(object.id(puzzle)))
    }
}
