//! What a call gives back.

use super::Error;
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
        /// What the file lacks, such as a character that no font has.
        warnings: Vec<String>,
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

    /// Adds a warning for each field that was `ignored`, and the `others`. In JSON they are the list `warnings`.
    pub(super) fn warning_of(mut self, ignored: &[Error], others: Vec<String>) -> Self {
        let warning = |error| format!("a field was ignored, because {error}");
        let added: Vec<String> = ignored.iter().map(warning).chain(others).collect();
        match &mut self {
            Self::File { warnings, .. } => warnings.extend(added),
            Self::Json(object) if !added.is_empty() => {
                let mut field = br#","warnings":"#.to_vec();
                json::write_value(&mut field, &added);
                object.insert_str(object.len() - 1, &String::from_utf8_lossy(&field));
            }
            Self::Json(_) => {}
        }
        self
    }
}
