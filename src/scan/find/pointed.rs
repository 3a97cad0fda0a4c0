//! Fits a grid to four corners that a player has pointed at, which are only roughly right.

use super::borders::Border;
use super::geometry::{Point, Quad};
use super::lattice::SIZES;
use crate::scan::gray::Gray;

/// The grid is looked at with this many pixels a side, and `SLACK` more all round.
const SIDE: usize = 480;
const SLACK: usize = 24;
const FULL: usize = SIDE + 2 * SLACK;

/// For each size, the border that suits it best. The likeliest size is first.
pub(super) fn borders(page: &Gray, quad: Quad) -> Vec<(usize, Border)> {
    let rough = Border::straight(quad);
    let factor = (quad.span() / SIDE as f32).ceil().clamp(1.0, 64.0);
    let small = page.shrunk(factor as usize);
    let share = |pixel: usize| (pixel as f32 + 0.5 - SLACK as f32) / SIDE as f32;
    let flat = Gray::from_fn(FULL, FULL, |x, y| {
        let point = rough.on_page(Point::new(share(x), share(y))) * (1.0 / factor);
        small.sample(point.x, point.y) as u8
    });
    let upright = edges_by_column(&flat);
    let level = edges_by_column(&Gray::from_fn(FULL, FULL, |x, y| flat.row(x)[y]));
    let mut fits: Vec<_> =
        (SIZES.map(|size| (size, comb(&upright, size), comb(&level, size)))).collect();
    fits.sort_by(|a, b| (b.1.0 + b.2.0).total_cmp(&(a.1.0 + a.2.0)));
    (fits.into_iter())
        .filter_map(|(size, (_, left, right), (_, top, bottom))| {
            let corners = [(left, top), (right, top), (right, bottom), (left, bottom)];
            let quad =
                Quad::around(corners.map(|(x, y)| rough.on_page(Point::new(share(x), share(y)))));
            Some((size, Border::straight(quad?)))
        })
        .collect()
}

/// How much upright edge there is near each column.
fn edges_by_column(flat: &Gray) -> Vec<f32> {
    let mut edges = vec![0.0; FULL];
    for y in SLACK..FULL - SLACK {
        for (sum, near) in edges[1..].iter_mut().zip(flat.row(y).windows(3)) {
            *sum += f32::from(near[0].abs_diff(near[2])).sqrt();
        }
    }
    let near = |x: usize| edges[x.saturating_sub(3)..(x + 4).min(FULL)].iter().sum();
    (0..FULL).map(near).collect()
}

/// Fits evenly spaced lines, with the most edge on them and the least between them. Returns the
/// score, and the places of the first and last line.
fn comb(edges: &[f32], size: usize) -> (f32, usize, usize) {
    let ends = || (0..2 * SLACK).step_by(2);
    let combs = ends().flat_map(|first| ends().map(move |last| (first, SIDE + last)));
    let scored = combs.map(|(first, last)| {
        let at = |quarters: usize| edges[first + (last - first) * quarters / (4 * size)].sqrt();
        let standing_out = |line: usize| at(4 * line) - at(4 * line - 1).max(at(4 * line - 2));
        let score = (1..=size).map(standing_out).sum::<f32>() + at(0) - at(2);
        (score / (size as f32 + 1.0).sqrt(), first, last)
    });
    scored.max_by(|a, b| a.0.total_cmp(&b.0)).unwrap_or_default()
}
