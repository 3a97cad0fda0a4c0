//! What the weight of a grid's lines says about it: that it has boxes, or takes in a margin.

use super::evidence::{Evidence, sides};
use super::gray::Gray;
use super::quantile::quantile;
use super::read::{CELL, MARGIN};
use crate::{Cell, Op};

/// In pixels of the straightened grid. An outline inside a cage is further from the side.
const HALF_WIDTH: usize = 5;
/// How many times as heavy as the other lines those of boxes are, at least.
const BOX_WEIGHT: f32 = 1.4;
/// In a smaller grid, a Calcudoku's walls may make boxes by chance.
const SMALLEST_WITH_BOXES: usize = 6;

/// For each of the [`sides`] of a straightened grid, how much ink is on it.
pub(super) fn weights(flat: &Gray, size: usize) -> Vec<f32> {
    let weight = |[before, after]: [Cell; 2]| {
        let (x, y) = (MARGIN + CELL * after.column(), MARGIN + CELL * after.row());
        let shade = |along: usize, across: usize| match before.row() == after.row() {
            true => f32::from(flat.row(y + along)[x + across - MARGIN]),
            false => f32::from(flat.row(y + across - MARGIN)[x + along]),
        };
        let places = || (CELL / 5..CELL * 9 / 10).step_by(7);
        let paper = |across| quantile(places().map(|along| shade(along, across)), 0.5);
        let [one, other] = [MARGIN / 4, 2 * MARGIN - MARGIN / 4].map(paper);
        let ink = |shade: f32| (shade - shade.clamp(one.min(other), one.max(other))).abs();
        let across = |along| {
            (MARGIN - HALF_WIDTH..MARGIN + HALF_WIDTH).map(|at| ink(shade(along, at))).sum::<f32>()
        };
        quantile(places().map(across), 0.7) / (one.max(other) + 64.0)
    };
    sides(size).into_iter().map(weight).collect()
}

/// Whether the clues are all sums, and one of `measures` of the [`sides`] sets off boxes.
pub(super) fn is_killer(evidence: &Evidence, measures: [&[f32]; 2]) -> bool {
    let clues = || evidence.cells.iter().filter_map(|cell| cell.likeliest());
    let others = clues().filter(|clue| clue.op.is_some_and(|op| op != Op::Add));
    let size = evidence.size;
    let has_boxes = |measure: &[f32], height: usize| {
        let is_on_box = |[before, after]: [Cell; 2]| match before.row() == after.row() {
            true => after.column().is_multiple_of(size / height),
            false => after.row().is_multiple_of(height),
        };
        let of = |wanted: bool| {
            let sides = sides(size).into_iter().zip(measure);
            sides.filter(move |(side, _)| is_on_box(*side) == wanted).map(|(_, value)| *value)
        };
        quantile(of(true), 0.1) > BOX_WEIGHT * quantile(of(false), 0.85)
    };
    let mut heights = (2..size).filter(|&height| size.is_multiple_of(height));
    size >= SMALLEST_WITH_BOXES
        && 8 * others.count() < clues().count()
        && heights.any(|height| measures.iter().any(|measure| has_boxes(measure, height)))
}

/// Whether nothing is drawn between the cells along the top, the right, the bottom and the left.
pub(super) fn bare_edges(weights: &[f32], size: usize) -> [bool; 4] {
    let [light, heavy] = [0.3, 0.9].map(|share| quantile(weights.iter().copied(), share));
    let faintest = (0.4 * light).max(0.08 * heavy);
    let is_bare = |is_in_line: &dyn Fn(Cell) -> bool| {
        let sides = sides(size).into_iter().zip(weights);
        sides.filter(|(side, _)| side.iter().all(|&it| is_in_line(it))).all(|it| *it.1 < faintest)
    };
    [
        is_bare(&|cell| cell.row() == 0),
        is_bare(&|cell| cell.column() == size - 1),
        is_bare(&|cell| cell.row() == size - 1),
        is_bare(&|cell| cell.column() == 0),
    ]
}
