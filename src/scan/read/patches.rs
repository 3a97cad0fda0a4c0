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

/// Where a clue's digits are, in shares of the cell's height.
#[derive(Clone, Copy, Debug)]
pub(super) struct ClueBand {
    pub(super) middle: f32,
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

/// The band of a cell that holds its clue, at a standard size.
pub(super) fn clue_strip(flat: &Gray, cell: Cell, band: ClueBand, contrast: f32) -> Tensor {
    let pixel = |place: f32| MARGIN as f32 + place * CELL as f32;
    let step = band.height * CELL as f32 / DIGIT;
    let width = (1.08 * CELL as f32 / step).round() as usize;
    let left = pixel(cell.column() as f32 - 0.04);
    let top = pixel(cell.row() as f32 + band.middle) - step * STRIP as f32 / 2.0;
    let mut values = Vec::with_capacity(STRIP * width);
    for y in (0..STRIP).map(|y| top + y as f32 * step) {
        values.extend((0..width).map(|x| left + x as f32 * step).map(|x| {
            let quarters = [(0.25, 0.25), (0.75, 0.25), (0.25, 0.75), (0.75, 0.75)];
            quarters
                .iter()
                .map(|(right, down)| flat.sample(x + right * step, y + down * step))
                .sum::<f32>()
                / 4.0
        }));
    }
    let most = to_ink(&mut values).max(0.4 * contrast);
    values.iter_mut().for_each(|ink| *ink /= most);
    Tensor { height: STRIP, width, channels: 1, values }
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
