//! From one page of pixels to the puzzles on it.

use std::borrow::Cow;
use std::collections::BTreeMap;

use super::attempts::Attempts;
use super::find::{self, Frame, GOOD_FIT, Mesh, Point, Quad};
use super::gray::Gray;
use super::proof::{Verdict, position, proofread};
use super::read::{CELL, Glance, MARGIN, is_light_on_dark};
use super::sighting::{Miss, Sighting};
use crate::solve::Solver;
use crate::{Cell, Limits, Status};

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
    let mut attempts = Attempts::new(page, survey.cut_lines);
    // Frames of about one size share a shrunk copy of the page.
    let mut shrunk = BTreeMap::new();
    for frame in survey.frames {
        if attempts.is_worth_reading(&frame) {
            let factor = shrinking(&frame);
            let small = match factor {
                1 => page,
                _ => shrunk.entry(factor).or_insert_with(|| page.shrunk(factor)),
            };
            let result = read_frame(small, factor as f32, &frame, limits, solver);
            budget.check().map_err(|_| Miss::Stopped)?;
            attempts.record(frame, result);
        }
    }
    attempts.best_in_each_place().map(in_reading_order)
}

/// By how much to shrink the page, so that the frame's cells have about [`CELL`] pixels a side.
fn shrinking(frame: &Frame) -> usize {
    ((frame.border.quad.span() / (frame.size * CELL) as f32 + 0.3) as usize).max(1)
}

/// `small` is the page, shrunk by `factor`.
fn read_frame(
    small: &Gray,
    factor: f32,
    frame: &Frame,
    limits: &Limits,
    solver: &mut Solver,
) -> Result<Sighting, Miss> {
    let size = frame.size;
    let mesh = Mesh::fit(small, factor, &frame.border, size);
    let flat = mesh.straighten(small, factor, CELL, MARGIN);
    let is_light = is_light_on_dark(&flat, size);
    let mut read = |is_light| read_grid(&flat, size, is_light, mesh.corners(), limits, solver);
    let is_sound =
        |sighting: &Sighting| !matches!(sighting.status, Status::NoSolution | Status::Multiple);
    let first = read(is_light);
    if first.as_ref().is_ok_and(is_sound) || frame.fit < GOOD_FIT {
        return first;
    }
    // Light digits among dark clues, or a hard shadow, can make dark ink seem light,
    // or the reverse. So try the other way too.
    read(!is_light).ok().filter(is_sound).map_or(first, Ok)
}

/// Reads a straightened grid, which may be on its side.
fn read_grid(
    flat: &Gray,
    size: usize,
    has_light_ink: bool,
    corners: Quad,
    limits: &Limits,
    solver: &mut Solver,
) -> Result<Sighting, Miss> {
    let glance = Glance::new(flat, size, has_light_ink);
    if glance.clues() < (size * size) as f32 / 10.0 + 1.0 {
        return Err(Miss::NoClues);
    }
    let turns = glance.likeliest_turns();
    let upright = (0..turns).fold(Cow::Borrowed(flat), |flat, _| Cow::Owned(flat.turned()));
    let glance = if turns == 0 { glance } else { Glance::new(&upright, size, has_light_ink) };
    let evidence = glance.evidence();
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
