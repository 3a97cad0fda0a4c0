//! Which of a page's frames to read, and which of their readings to keep.
//!
//! A frame is a square that may be a grid. One grid gives many, because each side of its border has
//! an inner and an outer edge, and because parts of the grid are squares too.

use super::find::{CutLine, FEWEST_CUT_LINES, Frame, GOOD_FIT, Point, Quad};
use super::gray::Gray;
use super::sighting::{Miss, Sighting};
use crate::Status;

/// How many frames may give no sure puzzle: in one place, and on the whole page.
const MOST_FAILURES_IN_A_PLACE: usize = 5;
const MOST_FAILURES: usize = 40;
/// A smaller grid that gives no puzzle is not spoken of, since it may be a keypad or a table.
const SMALLEST_NAMED: usize = 5;

pub(super) type Placed = (Quad, Sighting);

pub(super) struct Attempts<'a> {
    page: &'a Gray,
    /// Absent if the corners were given, since the grid is then where they say.
    cut_lines: Option<Vec<CutLine>>,
    made: Vec<Attempt>,
}

/// A frame that was read, and what came of it.
struct Attempt {
    frame: Frame,
    result: Result<Sighting, Miss>,
}

impl<'a> Attempts<'a> {
    pub(super) fn new(page: &'a Gray, cut_lines: Option<Vec<CutLine>>) -> Self {
        Self { page, cut_lines, made: Vec::new() }
    }

    pub(super) fn is_worth_reading(&self, frame: &Frame) -> bool {
        let failures = || self.made.iter().filter(|attempt| !attempt.is_final());
        let here: usize = failures().map(|failed| failed.counts_against(frame)).sum();
        failures().count() < MOST_FAILURES
            && here < MOST_FAILURES_IN_A_PLACE
            && !self.made.iter().any(|attempt| attempt.covers(frame))
    }

    pub(super) fn record(&mut self, frame: &Frame, result: Result<Sighting, Miss>) {
        let result = match result {
            Ok(read) if read.is_plain() => Ok(read),
            Err(miss @ (Miss::Killer | Miss::TooLarge(_))) => Err(miss),
            // With a clue or two overruled, a part of a grid can pass for a small puzzle.
            Ok(_) if !frame.stands_alone && self.has_cut_lines(&frame.border.quad) => {
                Err(Miss::CutOff)
            }
            Ok(read) if read.status == Status::Unique && has_few_doubts(&read, 3) => Ok(read),
            Err(Miss::NoClues) if frame.fit > GOOD_FIT => Err(Miss::NoClues),
            _ if self.is_cut_off(frame) => Err(Miss::CutOff),
            result => result,
        };
        self.made.push(Attempt { frame: frame.clone(), result });
    }

    fn has_cut_lines(&self, quad: &Quad) -> bool {
        let lines = self.cut_lines.iter().flatten();
        lines.filter(|line| line.passes_through(quad)).count() >= FEWEST_CUT_LINES
    }

    /// Whether the frame's lines carry on to the edge of the picture, so that it is part of a grid.
    fn is_cut_off(&self, frame: &Frame) -> bool {
        let (quad, cell_each_side) = (frame.border.quad, 2.0 / frame.size as f32);
        let grown = Quad(quad.0.map(|corner| corner.towards(quad.centre(), -cell_each_side)));
        let (width, height) = (self.page.width as f32, self.page.height as f32);
        let is_outside = |at: &Point| at.x.min(at.y) < 0.0 || at.x > width || at.y > height;
        let may_go_on = self.cut_lines.is_some() && !frame.stands_alone && frame.fit > GOOD_FIT;
        self.has_cut_lines(&grown) || (may_go_on && grown.0.iter().any(is_outside))
    }

    /// At least one reading, and why any other grids gave none. Failing that, why the most
    /// promising frame gave none.
    pub(super) fn best_in_each_place(self) -> Result<(Vec<Placed>, Vec<Miss>), Miss> {
        let cut_lines = self.cut_lines.as_ref().map_or(0, Vec::len);
        let miss = match self.made.first().map_or(&Err(Miss::NoGrid), |first| &first.result) {
            Err(Miss::NoGrid | Miss::Illegible) if cut_lines >= FEWEST_CUT_LINES => Miss::CutOff,
            Err(miss) => *miss,
            // This matters only if the reading is dropped below, as part of a cut-off grid.
            Ok(_) => Miss::CutOff,
        };
        let (mut found, mut wholes, mut others) = (Vec::new(), Vec::new(), Vec::new());
        for Attempt { frame, result } in self.made {
            let (quad, is_grid) = (frame.border.quad, frame.fit > GOOD_FIT);
            match result {
                Ok(sighting) => found.push((quad, sighting)),
                Err(Miss::CutOff) if is_grid => wholes.push(quad),
                Err(miss @ (Miss::Killer | Miss::TooLarge(_))) => {
                    wholes.push(quad);
                    others.insert(0, (quad, miss));
                }
                Err(miss) if is_grid && frame.stands_alone && frame.size >= SMALLEST_NAMED => {
                    others.push((quad, miss));
                }
                Err(_) => {}
            }
        }
        found.sort_by_key(|(_, sighting)| {
            let sure_cages =
                sighting.puzzle.cages().len() as isize - 2 * sighting.doubts.len() as isize;
            (sighting.status != Status::Unique, -sure_cages)
        });
        let mut best: Vec<Placed> = Vec::new();
        for (quad, sighting) in found {
            let is_part = sighting.status != Status::Unique
                && !sighting.is_plain()
                && wholes.iter().any(|whole| whole.overlaps(&quad));
            if !is_part && !best.iter().any(|(better, _)| better.overlaps(&quad)) {
                best.push((quad, sighting));
            }
        }
        let (mut taken, mut misses) = (Vec::from_iter(best.iter().map(|it| it.0)), Vec::new());
        for (quad, miss) in others {
            if !taken.iter().any(|other| other.overlaps(&quad)) {
                taken.push(quad);
                misses.push(miss);
            }
        }
        match misses.first() {
            _ if !best.is_empty() => Ok((best, misses)),
            Some(&named @ (Miss::Killer | Miss::TooLarge(_))) => Err(named),
            _ => Err(miss),
        }
    }
}

impl Attempt {
    /// Whether nothing better is to be found in its place.
    fn is_final(&self) -> bool {
        match &self.result {
            Ok(sighting) if sighting.doubts.iter().any(|doubt| doubt.corners) => false,
            // A puzzle that is too hard, or has several solutions, would be so in another frame.
            Ok(sighting) => sighting.status != Status::NoSolution && has_few_doubts(sighting, 8),
            Err(miss) => *miss == Miss::Killer,
        }
    }

    /// How many failures this attempt counts as, in deciding whether to read `frame`.
    fn counts_against(&self, frame: &Frame) -> usize {
        let may_be_one_of_several =
            frame.stands_alone && frame.fit > GOOD_FIT && self.frame.size >= 2 * frame.size;
        if may_be_one_of_several || !self.frame.border.quad.overlaps(&frame.border.quad) {
            return 0;
        }
        let is_another_kind =
            matches!(self.result, Err(Miss::NoClues)) && self.frame.fit > GOOD_FIT;
        1 + usize::from(is_another_kind)
    }

    /// Whether `frame` is this frame again, or only a part of this grid.
    fn covers(&self, frame: &Frame) -> bool {
        let (own, other) = (self.frame.border.quad, frame.border.quad);
        let cell = own.span() / self.frame.size as f32;
        let is_same = frame.size == self.frame.size && own.distance(&other) < 0.1 * cell;
        let is_part = !frame.stands_alone
            && frame.size < self.frame.size
            && own.contains(other.centre())
            && (other.span() / frame.size as f32 / cell - 1.0).abs() < 0.15
            && (self.result.is_ok() || self.frame.fit > GOOD_FIT.max(frame.fit - 0.1));
        let is_too_large = matches!(self.result, Err(Miss::TooLarge(_)));
        let is_settled = self.is_final()
            || (is_too_large && (!frame.stands_alone || 2.0 * other.span() > own.span()));
        is_same || is_part || (is_settled && own.overlaps(&other))
    }
}

fn has_few_doubts(sighting: &Sighting, cages_a_doubt: usize) -> bool {
    cages_a_doubt * sighting.doubts.len() <= sighting.puzzle.cages().len()
}
