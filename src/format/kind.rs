//! The names of the formats.

use std::fmt;
use std::str::FromStr;

/// A family of puzzle files.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Format {
    /// JSON objects, which can hold any puzzle.
    Json,
    /// A grid of cage labels, and a clue for each label.
    Letters,
    /// The size and cage count, a grid of cage numbers, then the clues in order.
    Numbers,
    /// One cage a line.
    Cages,
    /// Nested lists of numbers, as in the CSC384 course.
    Lists,
    /// A game ID of Simon Tatham's Keen.
    Keen,
    /// Sections of targets, operators and walls, from kenkenpuzzle.com. Read only.
    Atsvh,
    /// Rows such as `r1.9+,r2.3-,r2`. Read only.
    Regions,
    /// A grid of clues, then a grid of labels. Read only.
    ClueGrid,
}

impl Format {
    /// Every format.
    pub const ALL: &[Self] = &[
        Self::Json,
        Self::Letters,
        Self::Numbers,
        Self::Cages,
        Self::Lists,
        Self::Keen,
        Self::Atsvh,
        Self::Regions,
        Self::ClueGrid,
    ];

    /// The name that the format displays as and parses from.
    pub fn name(self) -> &'static str {
        match self {
            Self::Json => "json",
            Self::Letters => "letters",
            Self::Numbers => "numbers",
            Self::Cages => "cages",
            Self::Lists => "lists",
            Self::Keen => "keen",
            Self::Atsvh => "atsvh",
            Self::Regions => "regions",
            Self::ClueGrid => "clue-grid",
        }
    }

    /// Whether [`write`](super::write()) can produce it.
    pub fn is_writable(self) -> bool {
        !matches!(self, Self::Atsvh | Self::Regions | Self::ClueGrid)
    }

    /// What goes between two written puzzles: nothing, or a blank line.
    pub fn separator(self) -> &'static str {
        match self {
            Self::Json | Self::Lists | Self::Keen => "",
            _ => "\n",
        }
    }
}

impl fmt::Display for Format {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

/// A name that no [`Format`] has.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0:?} is not a format; the formats are {names}", names = all_names())]
pub struct UnknownFormat(String);

fn all_names() -> String {
    Format::ALL.iter().map(|format| format.name()).collect::<Vec<_>>().join(", ")
}

impl FromStr for Format {
    type Err = UnknownFormat;

    fn from_str(name: &str) -> Result<Self, UnknownFormat> {
        let found = Self::ALL.iter().find(|format| format.name().eq_ignore_ascii_case(name));
        found.copied().ok_or_else(|| UnknownFormat(name.to_owned()))
    }
}
