//! From one page of pixels to the puzzles on it.

use std::borrow::Cow;
use std::cell::LazyCell;
use std::collections::{BTreeMap, VecDeque};

use super::attempts::{Attempts, Placed};
use super::evidence::Evidence;
use super::find::{self, Frame, GOOD_FIT, Mesh, Point, Quad, SIZES, Survey};
use super::gray::Gray;
use super::proof::{Verdict, position, proofread};
use super::read::{CELL, Glance, MARGIN, is_light_on_dark};
use super::sighting::{Doubt, Miss, Sighting};
use super::{fills, ruling};
use crate::solve::Solver;
use crate::{Cell, Limits, Status};

pub(super) struct Page<'a> {
    pub(super) gray: &'a Gray,
    /// The same in other channels. Few pages need them, so they are decoded when first used.
    pub(super) colours: LazyCell<Vec<Gray>, &'a dyn Fn() -> Vec<Gray>>,
}

/// A page's puzzles in reading order, and why any other grids on it gave none.
pub(super) type Findings = (Vec<Sighting>, Vec<Miss>);

/// Reads every grid on a page, or the one inside `corners`.
pub(super) fn read_page(
    page: &Page,
    corners: Option<[[f32; 2]; 4]>,
    limits: &Limits,
    solver: &mut Solver,
) -> Result<Findings, Miss> {
    if let Some(corners) = corners {
        let quad = Quad::around(corners.map(|[x, y]| Point::new(x, y))).ok_or(Miss::NoGrid)?;
        return read_frames(page, find::survey_within(page.gray, quad), limits, solver);
    }
    let has_grid = |survey: &Survey| survey.frames.iter().any(|frame| frame.fit > GOOD_FIT);
    let survey = find::survey(page.gray);
    let may_be_in_colour = survey.has_square && !has_grid(&survey);
    let found = read_frames(page, survey, limits, solver);
    if !may_be_in_colour || matches!(found, Ok(_) | Err(Miss::Stopped)) {
        return found;
    }
    // Cages of equally bright colours, with no lines, are one plain square in grey.
    let Some(survey) = page.colours.iter().map(find::survey).find(has_grid) else { return found };
    read_frames(page, survey, limits, solver)
}

fn read_frames(
    page: &Page,
    survey: Survey,
    limits: &Limits,
    solver: &mut Solver,
) -> Result<Findings, Miss> {
    let (budget, are_corners_given) = (limits.start(), survey.cut_lines.is_none());
    let mut attempts = Attempts::new(page.gray, survey.cut_lines);
    let mut frames = VecDeque::from(survey.frames);
    // Frames of about one size share a shrunk copy of the page.
    let mut shrunk = BTreeMap::new();
    while let Some(frame) = frames.pop_front() {
        if !attempts.is_worth_reading(&frame) {
            continue;
        } else if !SIZES.contains(&frame.size) {
            attempts.record(&frame, Err(Miss::TooLarge(frame.size)));
            continue;
        }
        let factor = shrinking(&frame);
        let small = match factor {
            1 => page.gray,
            _ => shrunk.entry(factor).or_insert_with(|| page.gray.shrunk(factor)),
        };
        let grid = Straightened::new(page, small, factor as f32, &frame);
        let mut result = grid.read(limits, solver);
        budget.check().map_err(|_| Miss::Stopped)?;
        let margins = ruling::bare_edges(&ruling::weights(&grid.flat, frame.size), frame.size);
        if margins.contains(&true) && !result.as_ref().is_ok_and(|read| read.doubts.is_empty()) {
            result.iter_mut().for_each(|read| read.doubts.insert(0, Doubt::about_corners()));
            let meant =
                frame.without(margins).filter(|_| !are_corners_given && frame.fit > GOOD_FIT);
            meant.into_iter().for_each(|meant| frames.push_front(meant));
        }
        attempts.record(&frame, result);
    }
    attempts.best_in_each_place().map(|(found, misses)| (in_reading_order(found), misses))
}

/// By how much to shrink the page, so that the frame's cells have about [`CELL`] pixels a side.
fn shrinking(frame: &Frame) -> usize {
    ((frame.border.quad.span() / (frame.size * CELL) as f32 + 0.3) as usize).max(1)
}

/// A frame, cut out of its page.
struct Straightened<'a, 'p> {
    page: &'a Page<'p>,
    frame: &'a Frame,
    mesh: Mesh,
    flat: Gray,
}

impl<'a, 'p> Straightened<'a, 'p> {
    /// `small` is the page, shrunk by `factor`.
    fn new(page: &'a Page<'p>, small: &Gray, factor: f32, frame: &'a Frame) -> Self {
        let mesh = Mesh::fit(small, factor, &frame.border, frame.size);
        Self { page, frame, flat: mesh.straighten(small, factor, CELL, MARGIN), mesh }
    }

    fn read(&self, limits: &Limits, solver: &mut Solver) -> Result<Sighting, Miss> {
        let is_light = is_light_on_dark(&self.flat, self.frame.size);
        let mut read = |is_light| read_grid(self, is_light, limits, solver);
        let is_sound =
            |sighting: &Sighting| !matches!(sighting.status, Status::NoSolution | Status::Multiple);
        let first = read(is_light);
        let is_known = match &first {
            Ok(sighting) => is_sound(sighting) || sighting.is_plain(),
            Err(miss) => *miss == Miss::Killer,
        };
        if is_known || self.frame.fit < GOOD_FIT {
            return first;
        }
        // Light digits among dark clues, or a hard shadow, can make dark ink seem light,
        // or the reverse. So try the other way too.
        // Read the wrong way, every clue is vague enough to be overruled, so count the doubts.
        let doubts = first.as_ref().map_or(usize::MAX, |first| first.doubts.len());
        let is_better = |other: &Sighting| is_sound(other) && other.doubts.len() < doubts;
        read(!is_light).ok().filter(is_better).map_or(first, Ok)
    }

    /// Refuses a Killer Sudoku, and takes the walls from the cages' colours if those show them.
    /// The grid is `upright` after so many `turns`.
    fn amend(&self, evidence: &mut Evidence, upright: &Gray, turns: usize) -> Result<(), Miss> {
        let size = self.frame.size;
        let on_page = |x: f32, y: f32| {
            let (x, y) = (0..turns).fold((x, y), |(x, y), _| (size as f32 - y, x));
            self.mesh.at(x, y)
        };
        let steps = |channel: &Gray| fills::steps(channel, size, &on_page);
        let in_grey = steps(self.page.gray);
        if ruling::is_killer(evidence, [&ruling::weights(upright, size), &in_grey]) {
            return Err(Miss::Killer);
        }
        let may_be_grid = self.frame.fit > GOOD_FIT || self.frame.stands_alone;
        fills::amend_walls(evidence, in_grey, || match may_be_grid {
            true => self.page.colours.iter().map(steps).collect(),
            false => Vec::new(),
        });
        Ok(())
    }
}

/// Reads a straightened grid, which may be on its side.
fn read_grid(
    grid: &Straightened,
    has_light_ink: bool,
    limits: &Limits,
    solver: &mut Solver,
) -> Result<Sighting, Miss> {
    let (flat, size, corners) = (&grid.flat, grid.frame.size, grid.mesh.corners());
    let glance = Glance::new(flat, size, has_light_ink);
    if glance.clues() < (size * size) as f32 / 10.0 + 1.0 {
        return Err(Miss::NoClues);
    }
    let turns = glance.likeliest_turns();
    let upright = (0..turns).fold(Cow::Borrowed(flat), |flat, _| Cow::Owned(flat.turned()));
    let glance = if turns == 0 { glance } else { Glance::new(&upright, size, has_light_ink) };
    let mut evidence = glance.evidence();
    grid.amend(&mut evidence, &upright, turns)?;
    let Verdict { puzzle, status, solution, clue_cells, doubts } =
        proofread(&evidence, limits, solver)?;
    let clue_end = |cell: Cell| {
        clue_cells.contains(&cell).then_some(evidence.cells[cell.index(size)].clue_end)
    };
    let position = position(&glance.jottings(clue_end), puzzle.digits(), solution.as_ref());
    let mut corners = corners.0.map(|corner| [corner.x, corner.y]);
    corners.rotate_left(turns);
    let straightened =
        Gray::from_fn(size * CELL, size * CELL, |x, y| upright.row(y + MARGIN)[x + MARGIN]);
    Ok(Sighting { puzzle, status, position, doubts, corners, straightened })
}

/// Rows from the top, each from the left, as the page is held to read its first puzzle.
fn in_reading_order(mut found: Vec<Placed>) -> Vec<Sighting> {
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
