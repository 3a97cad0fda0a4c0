//! The names of the formats.

use crate::names::named;

named! {
    /// A family of puzzle files.
    Format, "format" {
        Json "json" "JSON objects, which can hold any puzzle",
        Letters "letters" "A grid of cage labels, and a clue for each label",
        Numbers "numbers" "The size and cage count, a grid of cage numbers, then the clues in order",
        Cages "cages" "One cage a line",
        Lists "lists" "Nested lists of numbers, as in the CSC384 course",
        Keen "keen" "A game ID of Simon Tatham's Keen",
        Atsvh "atsvh" "Sections of targets, operators and walls, from kenkenpuzzle.com (read only)",
        Regions "regions" "Rows such as r1.9+,r2.3-,r2 (read only)",
        ClueGrid "clue-grid" "A grid of clues, then a grid of labels (read only)",
        Terms "terms" "A list of Prolog terms, or of a program's tuples (read only)",
        Drawing "drawing" "A grid drawn with + - and | (read only)",
    }
}

impl Format {
    /// Whether [`write`](super::write()) can produce it.
    pub fn is_writable(self) -> bool {
        matches!(
            self,
            Self::Json | Self::Letters | Self::Numbers | Self::Cages | Self::Lists | Self::Keen
        )
    }

    /// What goes between two written puzzles: nothing, or a blank line.
    pub fn separator(self) -> &'static str {
        match self {
            Self::Json | Self::Lists | Self::Keen => "",
            _ => "\n",
        }
    }
}
