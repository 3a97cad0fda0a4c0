//! From one page of pixels to the puzzles on it.

use super::find::{self, CutLine, FEWEST_CUT_LINES, Frame, GOOD_FIT, Mesh, Point, Quad};
use super::gray::Gray;
use super::proof::{Verdict, proofread};
use super::read::{CELL, Glance, MARGIN};
use super::sighting::{Miss, Sighting};
use crate::solve::Solver;
use crate::{Limits, Status};

/// How many frames may give no sure puzzle: in one place, and on the whole page.
const MOST_FAILURES_IN_A_PLACE: usize = 5;
const MOST_FAILURES: usize = 40;

/// A frame that was read, and what came of it.
struct Attempt {
    frame: Frame,
    result: Result<Sighting, Miss>,
}

impl Attempt {
    /// Whether nothing better is to be found in its place.
    fn is_final(&self) -> bool {
        self.result.as_ref().is_ok_and(|sighting| {
            // A puzzle that is too hard to solve would be no easier in another frame.
            matches!(sighting.status, Status::Unique | Status::Unknown)
                && has_few_doubts(sighting, 8)
        })
    }

    /// Whether `frame` is this frame again, or only a part of this grid.
    fn covers(&self, frame: &Frame) -> bool {
        let (own, other) = (self.frame.border.quad, frame.border.quad);
        let cell = own.span() / self.frame.size as f32;
        let is_same = frame.size == self.frame.size && own.distance(&other) < 0.1 * cell;
        let is_part = frame.size < self.frame.size
            && own.contains(other.centre())
            && (other.span() / frame.size as f32 / cell - 1.0).abs() < 0.15
            && self
                .result
                .as_ref()
                .map_or(self.frame.fit > GOOD_FIT.max(frame.fit - 0.1), |_| true);
        is_same || is_part || (self.is_final() && own.overlaps(&other))
    }
}

fn has_few_doubts(sighting: &Sighting, cages_a_doubt: usize) -> bool {
    cages_a_doubt * sighting.doubts.len() <= sighting.puzzle.cages().len()
}

/// The puzzles on a page in reading order, or the one inside `corners`.
pub(crate) fn read_page(
    page: &Gray,
    corners: Option<[[f32; 2]; 4]>,
    limits: &Limits,
    solver: &mut Solver,
) -> Result<Vec<Sighting>, Miss> {
    let budget = limits.start();
    let survey = match corners.map(|corners| Quad::around(corners.map(|[x, y]| Point::new(x, y)))) {
        Some(quad) => find::survey_within(page, quad.ok_or(Miss::NoGrid)?),
        None => find::survey(page),
    };
    let mut attempts: Vec<Attempt> = Vec::new();
    for frame in survey.frames {
        let failures = || attempts.iter().filter(|attempt| !attempt.is_final());
        let here =
            failures().filter(|failed| failed.frame.border.quad.overlaps(&frame.border.quad));
        if budget.check().is_err() {
            return Err(Miss::Stopped);
        } else if failures().count() >= MOST_FAILURES {
            break;
        } else if here.count() < MOST_FAILURES_IN_A_PLACE
            && !attempts.iter().any(|attempt| attempt.covers(&frame))
        {
            let result = match read_frame(page, &frame, limits, solver) {
                Ok(sighting)
                    if sighting.status == Status::Unique && has_few_doubts(&sighting, 3) =>
                {
                    Ok(sighting)
                }
                _ if is_cut_off(&frame, &survey.cut_lines) => Err(Miss::CutOff),
                result => result,
            };
            attempts.push(Attempt { frame, result });
        }
    }
    if budget.check().is_err() {
        return Err(Miss::Stopped);
    }
    let runs_off = survey.cut_lines.len() >= FEWEST_CUT_LINES;
    let most_promising = attempts.first().and_then(|attempt| attempt.result.as_ref().err());
    let miss = most_promising.copied().unwrap_or(Miss::NoGrid);
    let found = best_in_each_place(attempts);
    match miss {
        _ if !found.is_empty() => Ok(in_reading_order(found)),
        Miss::NoGrid | Miss::Illegible if runs_off => Err(Miss::CutOff),
        miss => Err(miss),
    }
}

fn read_frame(
    page: &Gray,
    frame: &Frame,
    limits: &Limits,
    solver: &mut Solver,
) -> Result<Sighting, Miss> {
    let size = frame.size;
    let factor = (frame.border.quad.span() / (size * CELL) as f32 + 0.3).floor().max(1.0);
    let shrunk = (factor > 1.0).then(|| page.shrunk(factor as usize));
    let small = shrunk.as_ref().unwrap_or(page);
    let mesh = Mesh::fit(small, factor, &frame.border, size);
    let flat = mesh.straighten(small, factor, CELL, MARGIN);
    let glance = Glance::new(flat.clone(), size);
    if glance.clues() < (size * size) as f32 / 10.0 + 1.0 {
        return Err(Miss::NoClues);
    }
    let turns = glance.likeliest_turns();
    let upright = (0..turns).fold(flat, |flat, _| flat.turned());
    let glance = if turns == 0 { glance } else { Glance::new(upright.clone(), size) };
    let evidence = glance.evidence();
    let Verdict { puzzle, status, entries, doubts } = proofread(&evidence, limits, solver)?;
    let mut corners = mesh.corners().0.map(|corner| [corner.x, corner.y]);
    corners.rotate_left(turns);
    let straightened =
        Gray::from_fn(size * CELL, size * CELL, |x, y| upright.row(y + MARGIN)[x + MARGIN]);
    Ok(Sighting { puzzle, status, entries, doubts, corners, straightened })
}

/// Whether the frame's lines carry on to the edge of the picture, so that it is part of a grid.
fn is_cut_off(frame: &Frame, cut_lines: &[CutLine]) -> bool {
    let is_own = |line: &&CutLine| line.passes_through(&frame.border.quad);
    cut_lines.iter().filter(is_own).count() >= FEWEST_CUT_LINES
}

fn best_in_each_place(attempts: Vec<Attempt>) -> Vec<(Quad, Sighting)> {
    let read = |attempt: Attempt| Some((attempt.frame.border.quad, attempt.result.ok()?));
    let mut found: Vec<(Quad, Sighting)> = attempts.into_iter().filter_map(read).collect();
    found.sort_by_key(|(_, sighting)| {
        let sure_cages =
            sighting.puzzle.cages().len() as isize - 2 * sighting.doubts.len() as isize;
        (sighting.status != Status::Unique, -sure_cages)
    });
    let mut best: Vec<(Quad, Sighting)> = Vec::new();
    for (quad, sighting) in found {
        if !best.iter().any(|(better, _)| better.overlaps(&quad)) {
            best.push((quad, sighting));
        }
    }
    best
}

/// Rows from the top, each from the left, as the page is held to read its first puzzle.
fn in_reading_order(mut found: Vec<(Quad, Sighting)>) -> Vec<Sighting> {
    let [left, right, ..] = found[0].1.corners.map(|[x, y]| Point::new(x, y));
    let across = (right - left).unit();
    let depth = |quad: &Quad| across.cross(quad.centre());
    found.sort_by(|(a, _), (b, _)| depth(a).total_cmp(&depth(b)));
    let mut ordered = Vec::new();
    while let Some(&(first, _)) = found.first() {
        let is_level =
            |quad: &Quad| depth(quad) - depth(&first) <= 0.5 * quad.span().max(first.span());
        let length = found.iter().take_while(|(quad, _)| is_level(quad)).count().max(1);
        let mut row: Vec<_> = found.drain(..length).collect();
        row.sort_by(|(a, _), (b, _)| across.dot(a.centre()).total_cmp(&across.dot(b.centre())));
        ordered.extend(row.into_iter().map(|(_, sighting)| sighting));
    }
    ordered
}
