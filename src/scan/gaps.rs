//! What a PDF's page has that could not be drawn, and what that means for its puzzles.

use super::find::{Perspective, Point, Quad};
use super::sighting::{Doubt, Miss, Sighting};
use crate::Cell;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Lost {
    Font,
    /// Or a part of the page's drawing.
    Picture,
}

pub(super) struct Gap {
    lost: Lost,
    /// In pixels, if it is known.
    place: Option<Quad>,
}

impl Gap {
    pub(super) fn anywhere(lost: Lost) -> Self {
        Self { lost, place: None }
    }

    pub(super) fn within(lost: Lost, [left, top, right, bottom]: [f32; 4]) -> Self {
        let corners = [(left, top), (right, top), (right, bottom), (left, bottom)];
        Self { lost, place: Some(Quad(corners.map(|(x, y)| Point::new(x, y)))) }
    }

    /// The doubt that it casts on a grid, unless it is elsewhere.
    fn doubt(&self, sighting: &Sighting) -> Option<Doubt> {
        let grid = Quad(sighting.corners.map(|[x, y]| Point::new(x, y)));
        let what = if self.lost == Lost::Font { "A font" } else { "A picture" };
        let Some(place) = self.place.filter(|place| grid.contains(place.centre())) else {
            let may_be_in = self.place.is_none_or(|place| place.overlaps(&grid));
            let message =
                format!("{what} on this page could not be drawn. Check each clue and digit.");
            return may_be_in.then(|| Doubt::new(Cell::new(0, 0), message));
        };
        let Point { x, y } = Perspective::onto(&grid).inverse().apply(place.centre());
        let size = sighting.puzzle.size();
        let [row, column] = [y, x].map(|share| ((share * size as f32) as usize).min(size - 1));
        let cell = Cell::new(row, column);
        let message =
            format!("{what} could not be drawn at {cell}, so something there may be missing.");
        Some(Doubt::new(cell, message))
    }
}

/// Gives a grid a doubt for each gap that may be in it.
pub(super) fn cast_doubts(gaps: &[Gap], sighting: &mut Sighting) {
    for gap in gaps {
        let doubt = gap.doubt(sighting).filter(|doubt| !sighting.doubts.contains(doubt));
        sighting.doubts.extend(doubt);
    }
    sighting.doubts.sort_by_key(|doubt| (doubt.cell, doubt.neighbour));
}

/// A picture that could not be drawn may have been a puzzle.
pub(super) fn lost_puzzle(gaps: &[Gap]) -> Option<Miss> {
    gaps.iter().any(|gap| gap.lost == Lost::Picture).then_some(Miss::PictureNotDrawn)
}

/// Why a page with these gaps gave no puzzle.
pub(super) fn true_cause(gaps: &[Gap], miss: Miss) -> Miss {
    match (miss, gaps.iter().map(|gap| gap.lost).max()) {
        (Miss::Stopped, _) => miss,
        (_, Some(Lost::Picture)) => Miss::PictureNotDrawn,
        (Miss::NoClues | Miss::Illegible, Some(Lost::Font)) => Miss::FontNotDrawn,
        _ => miss,
    }
}
