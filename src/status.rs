//! The verdict of a search, shared by every algorithm.

use std::fmt;

/// What a search found out about a puzzle.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Status {
    /// Exactly one solution, proved.
    Unique,
    /// At least two solutions.
    Multiple,
    /// No solution, proved.
    NoSolution,
    /// One solution was found, and no second was looked for.
    Solved,
    /// A limit ended the search before an answer.
    Unknown,
}

impl Status {
    /// The name used in JSON: `unique`, `multiple`, `none`, `solved` or `unknown`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Unique => "unique",
            Self::Multiple => "multiple",
            Self::NoSolution => "none",
            Self::Solved => "solved",
            Self::Unknown => "unknown",
        }
    }
}

impl fmt::Display for Status {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}
