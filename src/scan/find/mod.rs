//! Finding and straightening grids.
//!
//! | Step | File |
//! |---|---|
//! | Find short straight edges | `strokes` |
//! | Join them into lines | `joining` |
//! | Take four lines that close a rough square | `borders` |
//! | Count the cells inside, and score how well the lines there fit | `lattice` |
//! | Follow every line of the grid, and straighten it | `mesh` |

mod borders;
mod cut_off;
mod geometry;
mod joining;
mod lattice;
mod line;
mod mesh;
mod pointed;
mod strokes;

use borders::Border;
pub(super) use cut_off::{CutLine, FEWEST_CUT_LINES};
pub(super) use geometry::{Perspective, Point, Quad};
pub(super) use lattice::{GOOD_FIT, SIZES};
use line::Line;
pub(super) use mesh::Mesh;

use super::gray::Gray;

/// Lines are looked for in a copy of the page with at most so many pixels, and again in one of half
/// that width, where rough and dashed lines look whole.
const WORKING_PIXELS: f32 = 2.3e6;
const WORST_FIT: f32 = 0.3;
const EXCELLENT_FIT: f32 = 0.88;
const MOST_BORDERS_SCORED: usize = 2_500;
/// In pixels. A smaller square may be a letter.
const SMALLEST_SQUARE: f32 = 100.0;
const SIZES_TRIED_IN_CORNERS: usize = 4;

/// A place where there may be a grid.
#[derive(Clone, Debug)]
pub(super) struct Frame {
    pub(super) border: Border,
    pub(super) size: usize,
    /// From 0 to 1.
    pub(super) fit: f32,
    /// It may be a grid of its own even inside a frame that fits, since several grids in line on
    /// a worksheet look like one.
    pub(super) stands_alone: bool,
}

impl Frame {
    /// The grid that is meant, if the frame's lines along these sides are a margin: it is smaller
    /// by as many lines, or else it lies one line further on.
    pub(super) fn without(&self, margins: [bool; 4]) -> Option<Self> {
        let [top, right, bottom, left] = margins.map(f32::from);
        let lost = (top + bottom).min(left + right);
        let size = self.size - lost as usize;
        let start =
            |before: f32, after: f32| if before + after > lost { before - after } else { before };
        let (x, y, side) = (start(left, right), start(top, bottom), size as f32);
        let corners = [(x, y), (x + side, y), (x + side, y + side), (x, y + side)];
        let on_page = |(x, y)| self.border.on_page(Point::new(x, y) * (1.0 / self.size as f32));
        let border = Border::straight(Quad::around(corners.map(on_page))?);
        SIZES.contains(&size).then_some(Self { border, size, fit: self.fit, stands_alone: true })
    }
}

#[derive(Default)]
pub(super) struct Survey {
    /// The most promising first. Many overlap.
    pub(super) frames: Vec<Frame>,
    /// Absent if the corners were given.
    pub(super) cut_lines: Option<Vec<CutLine>>,
    /// Whether a square is drawn on the page, with or without lines in it.
    pub(super) has_square: bool,
}

pub(super) fn survey(page: &Gray) -> Survey {
    let factor = ((page.width * page.height) as f32 / WORKING_PIXELS).sqrt().ceil();
    let fine = page.shrunk(factor as usize);
    let mut survey = survey_at(&fine, factor);
    let coarse = survey_at(&fine.shrunk(2), 2.0 * factor);
    survey.frames.extend(coarse.frames);
    survey.has_square |= coarse.has_square;
    if coarse.cut_lines.as_ref().map(Vec::len) > survey.cut_lines.as_ref().map(Vec::len) {
        survey.cut_lines = coarse.cut_lines;
    }
    // A corner of a grid fits as well as the whole, so size counts too.
    let promise =
        |frame: &Frame| (frame.size + usize::from(frame.stands_alone)) as f32 * frame.fit.powi(2);
    survey.frames.sort_by(|a, b| promise(b).total_cmp(&promise(a)));
    // A grid that is too large comes first, or much time would go on reading its parts.
    survey.frames.sort_by_key(|frame| SIZES.contains(&frame.size));
    survey
}

/// The frames to try for corners that the player gave.
pub(super) fn survey_within(page: &Gray, corners: Quad) -> Survey {
    let mut frames = survey(page).frames;
    // A grid that is a line larger or smaller is not the one that was meant.
    let slack = |frame: &Frame| (0.7 / frame.size as f32).min(0.12) * corners.span();
    frames.retain(|frame| frame.border.quad.distance(&corners) < slack(frame));
    let pointed = pointed::borders(page, corners).into_iter().take(SIZES_TRIED_IN_CORNERS);
    frames.extend(pointed.map(|(size, border)| Frame {
        border,
        size,
        fit: WORST_FIT,
        stands_alone: true,
    }));
    Survey { frames, ..Survey::default() }
}

fn survey_at(small: &Gray, factor: f32) -> Survey {
    let (right, bottom) = (small.width as f32, small.height as f32);
    let corners =
        [(0.0, 0.0), (right, 0.0), (right, bottom), (0.0, bottom)].map(|(x, y)| Point::new(x, y));
    let rim = [0, 1, 2, 3].map(|side| Line::through(vec![corners[side], corners[(side + 1) % 4]]));
    let lines = joining::join(strokes::strokes(small));

    let (mut frames, mut scored) = (Vec::<Frame>::new(), Vec::new());
    let mut has_square = false;
    for outline in borders::outlines(&rim, lines.sure.iter().chain(&lines.possible)) {
        let (quad, span, stands_alone) =
            (outline.quad, outline.quad.span(), outline.stands_alone());
        let is_part = |frame: &Frame| {
            let whole = frame.border.quad;
            let largest_part = match stands_alone {
                true => 0.15,
                false if frame.fit > EXCELLENT_FIT => 0.9,
                false => 0.3,
            };
            frame.fit > GOOD_FIT
                && span < largest_part * whole.span()
                && whole.contains(quad.centre())
        };
        let is_repeat = |&(other, alone): &(Quad, bool)| {
            alone >= stands_alone && other.distance(&quad) < 0.008 * span
        };
        if scored.len() == MOST_BORDERS_SCORED {
            break;
        } else if frames.iter().any(is_part) || scored.iter().rev().take(100).any(is_repeat) {
            continue;
        }
        has_square |= stands_alone && outline.missing_sides == 0 && span > SMALLEST_SQUARE;
        scored.push((quad, stands_alone));
        let border = Border::along(quad, outline.lines);
        if let Some((size, fit)) = lattice::best_size(&border, &lines.sure, stands_alone) {
            let fit = fit * 0.97f32.powi(outline.missing_sides as i32);
            frames.extend((fit >= WORST_FIT).then_some(Frame { border, size, fit, stands_alone }));
        }
    }
    frames.iter_mut().for_each(|frame| frame.border = frame.border.enlarged(factor));
    let cut_lines = (cut_off::cut_lines(&rim, &lines.sure).into_iter())
        .map(|cut| CutLine { ends: cut.ends.map(|end| end * factor) });
    Survey { frames, cut_lines: Some(cut_lines.collect()), has_square }
}
