//! What the networks see of a straightened grid. `train/patches.py` does the same.

use super::network::Tensor;
use crate::Cell;
use crate::scan::gray::Gray;
use crate::scan::quantile::quantile;

/// A straightened grid has this many pixels a cell, and this margin.
pub(crate) const CELL: usize = 96;
pub(crate) const MARGIN: usize = 24;
pub(super) const PATCH: usize = 40;
pub(super) const PROFILE: usize = 3 * 24;
/// A clue is read from a strip of this height, in which its digits have this one.
const STRIP: usize = 24;
const DIGIT: f32 = 15.0;
/// The share of a cell by which the strip passes each of its sides.
pub(super) const STRIP_OVERHANG: f32 = 0.04;
/// A player's digit is read from a square of this side, in which it has this height.
const ENTRY: usize = 32;
const ENTRY_DIGIT: f32 = 21.0;

/// Where a clue's digits are, in shares of the cell's height.
#[derive(Clone, Copy, Debug)]
pub(super) struct ClueBand {
    pub(super) middle: f32,
    pub(super) height: f32,
}

/// The middle and height of a player's digit, in shares of the cell's side.
#[derive(Clone, Copy, Debug)]
pub(super) struct EntryBox {
    pub(super) x: f32,
    pub(super) y: f32,
    pub(super) height: f32,
}

/// Turns shades into how much darker than the paper they are, and gives the most ink.
fn to_ink(shades: &mut [f32]) -> f32 {
    let paper = quantile(shades.iter().copied(), 0.5);
    shades.iter_mut().for_each(|shade| *shade = paper - *shade);
    shades.iter().fold(0.0, |most, ink| ink.abs().max(most))
}

/// Whether the writing inside the cells is lighter than what it is written on. Writing differs
/// both from its cell and from what is just around it, which a shadow does not.
pub(crate) fn is_light_on_dark(flat: &Gray, size: usize) -> bool {
    let small = flat.shrunk(3);
    let darkness = |cell: Cell| {
        let (left, top) = (11 + 32 * cell.column(), 11 + 32 * cell.row());
        let places = || (0..26 * 26).map(|at| (left + at % 26, top + at / 26));
        let paper = quantile(places().step_by(7).map(|(x, y)| small.row(y)[x].into()), 0.5);
        let ink = |(x, y): (usize, usize)| {
            let shade = f32::from(small.row(y)[x]);
            if (paper - shade).abs() < 4.0 {
                return 0.0;
            }
            let mut around: [u8; 9] =
                std::array::from_fn(|at| small.row(y + at / 3 * 4 - 4)[x + at % 3 * 4 - 4]);
            around.sort_unstable();
            let near = f32::from(around[4]);
            shade.clamp(near.min(paper), near.max(paper)) - shade
        };
        places().map(|place| ink(place).powi(3)).sum::<f32>().cbrt()
    };
    Cell::all(size).map(darkness).sum::<f32>() < 0.0
}

/// Each cell with a little of its neighbours, as ink on 0, and the grid's usual contrast.
pub(super) fn cell_patches(flat: &Gray, size: usize) -> (Vec<Vec<f32>>, f32) {
    let small = flat.shrunk(3);
    let patch = |cell: Cell| {
        let rows = (0..PATCH)
            .map(|y| &small.row(4 + 32 * cell.row() + y)[4 + 32 * cell.column()..][..PATCH]);
        rows.flatten().map(|&shade| shade.into()).collect()
    };
    let mut patches: Vec<Vec<f32>> = Cell::all(size).map(patch).collect();
    let contrasts: Vec<f32> = patches.iter_mut().map(|patch| to_ink(patch)).collect();
    let usual = quantile(contrasts.iter().copied(), 0.5).max(4.0);
    for (patch, contrast) in patches.iter_mut().zip(contrasts) {
        patch.iter_mut().for_each(|ink| *ink /= contrast.max(0.5 * usual));
    }
    (patches, usual)
}

/// Where a place that is measured in cells lies in the straightened grid.
fn pixel(cells: usize, share: f32) -> f32 {
    MARGIN as f32 + (cells as f32 + share) * CELL as f32
}

/// The shades of a part of the grid, with `step` pixels to each of its own.
fn window(flat: &Gray, [left, top]: [f32; 2], step: f32, width: usize, height: usize) -> Tensor {
    let mut values = Vec::with_capacity(height * width);
    for y in (0..height).map(|y| top + y as f32 * step) {
        values.extend((0..width).map(|x| left + x as f32 * step).map(|x| {
            let quarters = [(0.25, 0.25), (0.75, 0.25), (0.25, 0.75), (0.75, 0.75)];
            quarters
                .iter()
                .map(|(right, down)| flat.sample(x + right * step, y + down * step))
                .sum::<f32>()
                / 4.0
        }));
    }
    Tensor { height, width, channels: 1, values }
}

/// Turns shades into ink, with a root that keeps faint pencil from vanishing beside print.
fn rooted(mut patch: Tensor, least_contrast: f32) -> Tensor {
    let most = to_ink(&mut patch.values).max(least_contrast);
    patch.values.iter_mut().for_each(|ink| *ink /= most * (0.9 * ink.abs() / most + 0.1).sqrt());
    patch
}

/// The band of a cell that holds its clue, at a standard size.
pub(super) fn clue_strip(flat: &Gray, cell: Cell, band: ClueBand, contrast: f32) -> Tensor {
    let step = band.height * CELL as f32 / DIGIT;
    let width = ((1.0 + 2.0 * STRIP_OVERHANG) * CELL as f32 / step).round() as usize;
    let top = pixel(cell.row(), band.middle) - step * STRIP as f32 / 2.0;
    let mut strip = window(flat, [pixel(cell.column(), -STRIP_OVERHANG), top], step, width, STRIP);
    let most = to_ink(&mut strip.values).max(0.4 * contrast);
    strip.values.iter_mut().for_each(|ink| *ink /= most);
    strip
}

/// The square around a player's digit, at a standard size.
pub(super) fn entry_patch(flat: &Gray, cell: Cell, around: EntryBox, contrast: f32) -> Tensor {
    let step = around.height * CELL as f32 / ENTRY_DIGIT;
    let middle = [pixel(cell.column(), around.x), pixel(cell.row(), around.y)];
    let corner = middle.map(|middle| middle - step * ENTRY as f32 / 2.0);
    rooted(window(flat, corner, step, ENTRY, ENTRY), 0.3 * contrast)
}

/// Whether the middle of an [`entry_patch`] is the same high up as low down, as no pen stroke is.
pub(super) fn is_ruled(patch: &Tensor) -> bool {
    let [high, low] = [11, 21].map(|row| &patch.values[row * ENTRY + 10..][..12]);
    let total =
        |of: fn(f32, f32) -> f32| high.iter().zip(low).map(|(&a, &b)| of(a, b).abs()).sum::<f32>();
    total(|a, b| a - b) < 0.07 * total(|a, b| a + b)
}

/// A whole cell, sharply. Its contrast is taken with a little of its walls.
pub(super) fn marks_patch(flat: &Gray, cell: Cell, contrast: f32) -> Tensor {
    const SLACK: usize = 4;
    let side = CELL + 2 * SLACK;
    let [left, top] = [cell.column(), cell.row()].map(|at| MARGIN + at * CELL - SLACK);
    let rows = (top..top + side).map(|y| &flat.row(y)[left..][..side]);
    let values = rows.flatten().map(|&shade| shade.into()).collect();
    let wide = rooted(Tensor { height: side, width: side, channels: 1, values }, 0.5 * contrast);
    let rows = wide.values.chunks_exact(side).skip(SLACK).take(CELL);
    let values = rows.flat_map(|row| &row[SLACK..][..CELL]).copied().collect();
    Tensor { height: CELL, width: CELL, channels: 1, values }
}

/// For each pair of neighbours, how the ink lies across the side between them. At each of 24
/// distances from the side, it gives a low, a middle and a high quantile of the ink along it.
pub(super) fn side_profiles(flat: &Gray, sides: &[[Cell; 2]]) -> Tensor {
    let small = flat.shrunk(2);
    let (mut values, mut peaks) = (Vec::new(), Vec::new());
    for &[before, after] in sides {
        let (x, y) = (48 * after.column(), 48 * after.row());
        let mut profile = [0.0; PROFILE];
        for across in 0..24 {
            let mut shades: [u8; 36] =
                std::array::from_fn(|along| match before.row() == after.row() {
                    true => small.row(y + 18 + along)[x + across],
                    false => small.row(y + across)[x + 18 + along],
                });
            shades.sort_unstable();
            for (level, rank) in [30, 18, 5].into_iter().enumerate() {
                profile[24 * level + across] = shades[rank].into();
            }
        }
        let paper = quantile(profile[24..48].iter().copied(), 0.6);
        let ink = profile.map(|shade| (paper - shade) / (paper + 16.0));
        peaks.push(ink[24..48].iter().fold(0.0, |most, ink| ink.abs().max(most)));
        values.extend(ink);
    }
    let strong = quantile(peaks, 0.8).max(0.02);
    for ink in &mut values {
        // The root keeps a faint line from vanishing beside a heavy one.
        *ink = *ink / strong / (ink.abs() / strong + 0.05).sqrt();
    }
    Tensor::of_lists(PROFILE, values)
}
