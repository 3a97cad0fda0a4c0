//! Cages that are told apart by their colours.

use super::evidence::{Evidence, sides};
use super::find::Point;
use super::gray::Gray;
use super::quantile::quantile;
use crate::Cell;

/// The differences in shade that are tried as the least that makes a wall.
const STEPS: [f32; 8] = [1.5, 2.5, 4.0, 6.0, 9.0, 14.0, 20.0, 30.0];
/// The logarithm of the odds for a side whose difference is far from that least.
const SUREST: f32 = 8.0;

/// Where the point that is so many cells right and down in the upright grid is on the page.
pub(super) type OnPage<'a> = &'a dyn Fn(f32, f32) -> Point;

/// For each of the [`sides`], how far apart in shade its two cells are.
pub(super) fn steps(page: &Gray, size: usize, on_page: OnPage) -> Vec<f32> {
    let step = |[before, after]: [Cell; 2]| {
        let (x, y) = (after.column() as f32, after.row() as f32);
        // Only the near part of each cell counts, since light varies over a page.
        let fill = |way: f32| {
            let shades = (0..28).map(|at| {
                let (along, across) =
                    (0.17 + 0.11 * (at % 7) as f32, 0.15 + 0.08 * (at / 7) as f32);
                let point = match before.row() == after.row() {
                    true => on_page(x + way * across, y + along),
                    false => on_page(x + along, y + way * across),
                };
                page.sample(point.x, point.y)
            });
            quantile(shades, 0.5)
        };
        (fill(-1.0) - fill(1.0)).abs()
    };
    sides(size).into_iter().map(step).collect()
}

/// Takes the walls from where the colour changes, if that suits the clues better than the lines do.
///
/// `in_colour` gives the [`steps`] in other channels. That is slow, so it is asked only if the
/// lines are a poor guide, or `in_grey` shows that the cages are tinted.
pub(super) fn amend_walls(
    evidence: &mut Evidence,
    in_grey: Vec<f32>,
    in_colour: impl FnOnce() -> Vec<Vec<f32>>,
) {
    let clues = evidence.cells.iter().filter(|cell| cell.likeliest().is_some()).count();
    let is_poor = |misfits: usize| misfits > (clues / 3).max(1);
    let by_lines = misfits(evidence, &evidence.walls);
    let mut widest = in_grey;
    let (mut by_fills, mut walls) = best_walls(evidence, &widest);
    let is_settled = by_lines == 0 || (by_fills == 0 && are_distinct(&widest, &walls));
    if !is_settled && (is_poor(by_lines) || !is_poor(by_fills)) {
        for steps in in_colour() {
            widest.iter_mut().zip(steps).for_each(|(widest, step)| *widest = widest.max(step));
        }
        (by_fills, walls) = best_walls(evidence, &widest);
    }
    let is_better = by_fills == 0 || by_fills < by_lines;
    if is_better && !is_poor(by_fills) && are_distinct(&widest, &walls) {
        evidence.walls = walls;
    }
}

/// Whether the steps at walls stand out. Uneven light may suit a small grid's clues by chance.
fn are_distinct(steps: &[f32], walls: &[f32]) -> bool {
    let of = |is_wall: bool| {
        let sides = steps.iter().zip(walls).filter(move |(_, odds)| (**odds > 0.0) == is_wall);
        sides.map(|(step, _)| *step)
    };
    let has_both = of(true).next().is_some() && of(false).next().is_some();
    has_both && quantile(of(true), 0.1) > 3.0 * quantile(of(false), 0.9) + STEPS[0]
}

/// The odds of each wall, by whichever least step leaves the fewest [`misfits`], and how many.
fn best_walls(evidence: &Evidence, steps: &[f32]) -> (usize, Vec<f32>) {
    let walls = |least: f32| -> Vec<f32> {
        steps.iter().map(|step| (SUREST * (step / least).ln()).clamp(-SUREST, SUREST)).collect()
    };
    let counts = STEPS.map(|least| misfits(evidence, &walls(least)));
    let fewest = counts.into_iter().min().unwrap_or(0);
    let best: Vec<_> = STEPS.iter().zip(counts).filter(|(_, count)| *count == fewest).collect();
    (fewest, walls(*best[best.len() / 2].0))
}

/// How many clues are lacking or spare, if each area inside these walls is a cage.
fn misfits(evidence: &Evidence, walls: &[f32]) -> usize {
    let size = evidence.size;
    let mut areas: Vec<usize> = (0..size * size).collect();
    for (side, _) in sides(size).into_iter().zip(walls).filter(|(_, odds)| **odds <= 0.0) {
        let [kept, joined] = side.map(|cell| areas[cell.index(size)]);
        areas.iter_mut().filter(|area| **area == joined).for_each(|area| *area = kept);
    }
    let mut clues = vec![None; size * size];
    for (&area, cell) in areas.iter().zip(&evidence.cells) {
        *clues[area].get_or_insert(0) += usize::from(cell.likeliest().is_some());
    }
    clues.into_iter().flatten().map(|count: usize| count.abs_diff(1)).sum()
}
