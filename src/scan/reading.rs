//! A puzzle as it was read from a picture.

use super::position::{Position, Unclear};
use super::sighting::Doubt;
use crate::{Grid, Marks, Puzzle, Status};

/// A puzzle as it was read from a picture.
#[derive(Clone, Debug)]
pub struct Reading {
    pub(super) puzzle: Puzzle,
    pub(super) status: Status,
    pub(crate) position: Position,
    pub(super) doubts: Vec<Doubt>,
    pub(super) page: usize,
    pub(super) corners: [[f32; 2]; 4],
    /// The straightened grid as a `data:` URL, if that was asked for.
    pub(crate) picture: Option<String>,
}

impl Reading {
    /// The puzzle.
    pub fn puzzle(&self) -> &Puzzle {
        &self.puzzle
    }

    /// The puzzle, without a copy.
    pub fn into_puzzle(self) -> Puzzle {
        self.puzzle
    }

    /// How many solutions the puzzle has, as it was read.
    pub fn status(&self) -> Status {
        self.status
    }

    /// The digits that the player has written in, but for the [`unclear`](Self::unclear) ones.
    pub fn entries(&self) -> &Grid {
        &self.position.entries
    }

    /// The cells whose digit is hard to read, or looks wrong and could be the right one.
    pub fn unclear(&self) -> &[Unclear] {
        &self.position.unclear
    }

    /// The player's pencil marks, but for the [`unclear_marks`](Self::unclear_marks).
    pub fn marks(&self) -> &Marks {
        &self.position.marks
    }

    /// The cells whose pencil marks are hard to read, or seem to leave out the solution's digit.
    pub fn unclear_marks(&self) -> &[Unclear] {
        &self.position.unclear_marks
    }

    /// What may have been misread. It is never empty unless the status is [`Status::Unique`].
    pub fn doubts(&self) -> &[Doubt] {
        &self.doubts
    }

    /// The page, counted from 1.
    pub fn page(&self) -> usize {
        self.page
    }

    /// The `[x, y]` of the puzzle's own top left corner, and the others clockwise.
    ///
    /// They are measured from the top left of the page as a viewer shows it: in pixels after any
    /// EXIF orientation, or in points for a PDF.
    pub fn corners(&self) -> [[f32; 2]; 4] {
        self.corners
    }
}
