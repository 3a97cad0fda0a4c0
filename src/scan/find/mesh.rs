//! Follows a grid's own lines, so that a curved or creased page comes out straight.

use super::borders::Border;
use super::geometry::{Point, Quad};
use crate::scan::gray::Gray;
use crate::scan::quantile::quantile;

/// Lines are looked for at this many pixels a cell, and up to `REACH` pixels from their place.
const CELL: usize = 48;
const REACH: usize = 18;
/// In those pixels, the furthest that a line's edges are from its middle.
const HALF_WIDTH: usize = 6;
/// In cells, how far a line may be drawn from its place. Following that would only add a wobble.
const LINE_PLAY: f32 = 0.012;
const BORDER_PLAY: f32 = 0.04;
/// In shades.
const FAINTEST_LINE: f32 = 1.0;

/// Where the corners of all the cells are on the page.
pub(crate) struct Mesh {
    size: usize,
    nodes: Vec<Point>,
}

/// How far a short piece of line is from its place. All lengths are in cells.
struct Offset {
    line: usize,
    along: f32,
    distance: f32,
    weight: f32,
}

impl Mesh {
    /// `small` is the page, shrunk by `factor`.
    pub(crate) fn fit(small: &Gray, factor: f32, border: &Border, size: usize) -> Self {
        let mut mesh = Self::from_fn(size, |x, y| {
            border.on_page(Point::new(x as f32, y as f32) * (1.0 / size as f32))
        });
        for reach in [REACH - HALF_WIDTH, HALF_WIDTH] {
            let flat = mesh.straighten(small, factor, 2 * CELL, 2 * REACH).shrunk(2);
            let right = shifts(size, offsets(size, reach, |along, across| flat.row(along)[across]));
            let down = shifts(size, offsets(size, reach, |along, across| flat.row(across)[along]));
            mesh =
                Self::from_fn(size, |x, y| mesh.at(x as f32 + right[x][y], y as f32 + down[y][x]));
        }
        mesh.with_even_border()
    }

    /// A border is often drawn outside its place, or merges with what is around it. So it goes
    /// where the inner lines say that it should be, as far as its thickness allows.
    fn with_even_border(&self) -> Self {
        let last = self.size as f32;
        let cell = self.corners().span() / last;
        let inwards = |at: f32| f32::from(at == 0.0) - f32::from(at == last);
        let evened = |mesh: &Self, step: &dyn Fn(f32, f32) -> (f32, f32)| {
            Self::from_fn(self.size, |x, y| {
                let (x, y) = (x as f32, y as f32);
                let (right, down) = step(x, y);
                let [own, first, second] =
                    [0.0, 1.0, 2.0].map(|n| mesh.at(x + n * right, y + n * down));
                let across = (first - own).unit();
                let error = (second.towards(first, 2.0) - own).dot(across);
                own + across * error.clamp(-BORDER_PLAY * cell, BORDER_PLAY * cell)
            })
        };
        evened(&evened(self, &|x, _| (inwards(x), 0.0)), &|_, y| (0.0, inwards(y)))
    }

    fn from_fn(size: usize, node: impl Fn(usize, usize) -> Point) -> Self {
        let nodes = (0..(size + 1).pow(2)).map(|at| node(at % (size + 1), at / (size + 1)));
        Self { size, nodes: nodes.collect() }
    }

    pub(crate) fn corners(&self) -> Quad {
        let last = self.size as f32;
        Quad([(0.0, 0.0), (last, 0.0), (last, last), (0.0, last)].map(|(x, y)| self.at(x, y)))
    }

    /// The point that is so many cells from the corner.
    pub(crate) fn at(&self, x: f32, y: f32) -> Point {
        let (column, row) = ((x as usize).min(self.size - 1), (y as usize).min(self.size - 1));
        let along = |row: usize| {
            let left = row * (self.size + 1) + column;
            self.nodes[left].towards(self.nodes[left + 1], x - column as f32)
        };
        along(row).towards(along(row + 1), y - row as f32)
    }

    /// The grid with `cell` pixels a cell and a `margin`.
    pub(crate) fn straighten(&self, small: &Gray, factor: f32, cell: usize, margin: usize) -> Gray {
        let side = self.size * cell + 2 * margin;
        let place = |pixel: usize| (pixel as f32 + 0.5 - margin as f32) / cell as f32;
        let mut pixels = Vec::with_capacity(side * side);
        for y in (0..side).map(place) {
            for column in 0..self.size {
                let [left, right] =
                    [0, 1].map(|next| self.at((column + next) as f32, y) * factor.recip());
                let from = if column == 0 { 0 } else { margin + column * cell };
                let to = if column + 1 == self.size { side } else { margin + (column + 1) * cell };
                let (start, step) = (
                    left.towards(right, place(from) - column as f32),
                    (right - left) * (1.0 / cell as f32),
                );
                small.sample_line([start.x, start.y], [step.x, step.y], to - from, &mut pixels);
            }
        }
        Gray::new(side, side, pixels)
    }
}

/// Measures each half of each cell's side, for the lines that run one way.
fn offsets(size: usize, reach: usize, shade: impl Fn(usize, usize) -> u8) -> Vec<Offset> {
    let mut found = Vec::new();
    for line in 0..=size {
        for half in 0..2 * size {
            let start = REACH + half / 2 * CELL + [6, 26][half % 2];
            // The median along the line leaves out the writing beside it.
            let profile: [f32; 2 * REACH] = std::array::from_fn(|across| {
                let mut shades =
                    [0, 4, 8, 12, 16].map(|step| shade(start + step, line * CELL + across));
                shades.sort_unstable();
                (f32::from(shades[1]) + 2.0 * f32::from(shades[2]) + f32::from(shades[3])) / 4.0
            });
            let (weight, pixels) = middle_of_line(&profile, reach);
            let along = (start + 8 - REACH) as f32 / CELL as f32;
            found.push(Offset { line, along, distance: pixels / CELL as f32, weight });
        }
    }
    let strong = quantile(found.iter().map(|offset| offset.weight), 0.67);
    // Cages in colour may have no lines, and then all that was measured is writing.
    let inner = found.iter().filter(|offset| (1..size).contains(&offset.line));
    let is_bare = quantile(inner.map(|offset| offset.weight), 0.67) < FAINTEST_LINE;
    found.iter_mut().for_each(|offset| match is_bare {
        true => offset.weight = 0.0,
        false => offset.weight = (offset.weight / (strong + 0.1)).min(1.0),
    });
    found
}

/// Finds the point about which the shades across a line are most symmetric, and gives its strength
/// and its place. That is the middle of a line of any width or shade, and of a double line.
fn middle_of_line(profile: &[f32; 2 * REACH], reach: usize) -> (f32, f32) {
    let mirror = |twice: usize| {
        let (left, right) = ((twice - 1) / 2, twice / 2);
        let matched = (0..HALF_WIDTH - 1).map(|out| {
            let before = profile[left - out - 1] - profile[left - out];
            let after = profile[right + out + 1] - profile[right + out];
            if before * after > 0.0 { before.abs().min(after.abs()) } else { 0.0 }
        });
        let pixels = twice as f32 / 2.0 - REACH as f32;
        (matched.sum::<f32>() * (1.0 - 0.5 * (pixels / reach as f32).powi(2)), pixels)
    };
    let places = 2 * (REACH - reach)..=2 * (REACH + reach);
    places.map(mirror).max_by(|a, b| a.0.total_cmp(&b.0)).unwrap_or_default()
}

/// How far to move each node of each line: a smooth fit to the offsets, from coarse to fine, in
/// which an offset that disagrees with those around it counts for little.
fn shifts(size: usize, mut offsets: Vec<Offset>) -> Vec<Vec<f32>> {
    let mut shifts = vec![vec![0.0; size + 1]; size + 1];
    let wide = size as f32 / 3.0;
    // The reach along and across the lines, and the offset that counts as a disagreement.
    let passes =
        [(wide, wide, 0.2), (1.2, 1.2, 0.12), (2.0, 0.3, 0.1), (0.8, 0.4, 0.05), (0.7, 0.3, 0.04)];
    for (along, across, tolerance) in passes {
        let bell = |distance: f32, reach: f32| (-0.5 * (distance / reach).powi(2)).exp();
        let mut sums = vec![vec![(0.0, 0.0); size + 1]; size + 1];
        for offset in &offsets {
            let trust = offset.weight / (1.0 + (offset.distance / tolerance).powi(2)).powi(2);
            for (node, (sum, total)) in sums[offset.line].iter_mut().enumerate() {
                let weight = trust * bell(offset.along - node as f32, along);
                (*sum, *total) = (*sum + weight * offset.distance, *total + weight);
            }
        }
        let step = |line: usize, node: usize| {
            let near = sums.iter().zip(0..).map(|(sums, other)| (sums[node], other));
            let (sum, total) = near.fold((0.0, 0.2), |(sum, total), (near, other): (_, usize)| {
                let weight = bell(line.abs_diff(other) as f32, across);
                (sum + weight * near.0, total + weight * near.1)
            });
            let play = if across < 1.0 { LINE_PLAY } else { 0.0 };
            sum / total - (sum / total).clamp(-play, play)
        };
        for (line, shifts) in shifts.iter_mut().enumerate() {
            let steps: Vec<f32> = (0..=size).map(|node| step(line, node)).collect();
            shifts.iter_mut().zip(&steps).for_each(|(shift, step)| *shift += step);
            for offset in &mut offsets[2 * size * line..][..2 * size] {
                let (node, share) = (offset.along as usize, offset.along.fract());
                offset.distance -= steps[node] * (1.0 - share) + steps[node + 1] * share;
            }
        }
    }
    shifts
}
