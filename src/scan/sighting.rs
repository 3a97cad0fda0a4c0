//! What one page of pixels turns out to hold.

use super::gray::Gray;
use super::position::Position;
use crate::{Cell, Puzzle, Status};

/// One grid, read.
#[derive(Clone, Debug)]
pub(crate) struct Sighting {
    pub(crate) puzzle: Puzzle,
    pub(crate) status: Status,
    pub(crate) position: Position,
    /// In reading order. Never empty unless the status is [`Status::Unique`].
    pub(crate) doubts: Vec<Doubt>,
    /// The `[x, y]` in pixels of the puzzle's own top left corner, and the others clockwise.
    pub(crate) corners: [[f32; 2]; 4],
    /// The grid, upright and square, cut along the middle of its border.
    pub(crate) straightened: Gray,
}

impl Sighting {
    /// Whether this is surely a whole grid. The clues in a part of one seldom have a solution.
    pub(super) fn is_plain(&self) -> bool {
        let has_few_doubts = match self.status {
            Status::Multiple | Status::Unknown => {
                5 * self.doubts.len() <= self.puzzle.cages().len()
            }
            _ => self.doubts.is_empty(),
        };
        has_few_doubts && self.doubts.iter().all(|doubt| !doubt.corners)
    }
}

/// A clue or a wall that may have been misread.
#[derive(Clone, Debug, PartialEq, Eq, serde::Serialize)]
pub struct Doubt {
    pub(crate) cell: Cell,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) neighbour: Option<Cell>,
    pub(crate) message: String,
    /// What else the clue may be, likeliest first, as people print it.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub(crate) alternatives: Vec<String>,
    /// Whether it is the grid's corners that may be wrong.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub(crate) corners: bool,
}

impl Doubt {
    pub(super) fn new(cell: Cell, message: String) -> Self {
        Self { cell, neighbour: None, message, alternatives: Vec::new(), corners: false }
    }

    pub(super) fn about_corners() -> Self {
        let message =
            "The grid's corners may be wrong: one of its outer lines looks like a margin.";
        Self { corners: true, ..Self::new(Cell::new(0, 0), message.to_owned()) }
    }

    /// The cell that holds the clue, or that is above or to the left of the wall.
    pub fn cell(&self) -> Cell {
        self.cell
    }

    /// The cell on the other side, if the doubt is about a wall.
    pub fn neighbour(&self) -> Option<Cell> {
        self.neighbour
    }

    /// What is in doubt, as a sentence.
    pub fn message(&self) -> &str {
        &self.message
    }
}

/// Why a page gave no puzzle.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Miss {
    NoGrid,
    /// The page is all one shade.
    Blank,
    /// A grid with no cages and clues, such as a Sudoku or a crossword.
    NoClues,
    /// A grid has boxes, and cages that are all sums.
    Killer,
    /// A grid has so many cells a side.
    TooLarge(usize),
    /// A grid runs off the edge of the picture.
    CutOff,
    /// A grid has clues, but too few of them can be made out.
    Illegible,
    FontNotDrawn,
    PictureNotDrawn,
    /// The limits were reached.
    Stopped,
}
