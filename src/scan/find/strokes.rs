//! Finds the unbroken straight edges in a picture: patches of pixels whose shade slopes one way.
//!
//! It looks for edges, not dark ink, because edges look the same on any background and in any
//! light.

use super::geometry::Point;
use super::line::Line;
use crate::scan::gray::Gray;
use crate::scan::quantile::quantile;

/// In pixels. Most of the strokes in text are shorter.
const SHORTEST: f32 = 9.0;
/// The distance between a stroke's points.
const STEP: f32 = 20.0;
/// The cosine of 22.5°, the most that a pixel's slope may differ from its stroke's.
const SAME_SLOPE: f32 = 0.924;
/// The slope of a step of about 7 shades.
const FAINTEST: u16 = 20;

pub(super) fn strokes(picture: &Gray) -> Vec<Line> {
    if picture.width.min(picture.height) < 8 {
        return Vec::new();
    }
    let slopes = Slopes::of(picture);
    let (mut is_free, mut seeds) = slopes.ridges();
    seeds.sort_unstable_by_key(|&at| (std::cmp::Reverse(slopes.steepness[at as usize]), at));
    let mut patch = Vec::new();
    let from_seed = |seed: u32| {
        let slope = slopes.grow(seed as usize, &mut is_free, &mut patch)?;
        slopes.fit(&patch, slope)
    };
    seeds.into_iter().filter_map(from_seed).collect()
}

/// Sobel's gradient of the slightly blurred picture. It is 0 around the rim.
struct Slopes {
    width: usize,
    across: Vec<i16>,
    down: Vec<i16>,
    steepness: Vec<u16>,
}

impl Slopes {
    fn of(picture: &Gray) -> Self {
        let Gray { width, height, .. } = *picture;
        let [mut across, mut down] = [(); 2].map(|()| vec![0i16; width * height]);
        let [mut smooth, mut change] = [(); 2].map(|()| vec![0i16; width]);
        for y in 2..height - 2 {
            let [a, b, c, d, e] = [0, 1, 2, 3, 4].map(|row| picture.row(y + row - 2));
            for x in 0..width {
                let [a, b, c, d, e] = [a[x], b[x], c[x], d[x], e[x]].map(i16::from);
                smooth[x] = a + e + 4 * (b + d) + 6 * c;
                change[x] = e - a + 2 * (d - b);
            }
            for (out, s) in across[y * width + 2..].iter_mut().zip(smooth.windows(5)) {
                *out = (s[4] - s[0] + 2 * (s[3] - s[1])) / 16;
            }
            for (out, c) in down[y * width + 2..].iter_mut().zip(change.windows(5)) {
                *out = (c[0] + c[4] + 4 * (c[1] + c[3]) + 6 * c[2]) / 16;
            }
        }
        let length = |(x, y): (&i16, &i16)| {
            let (x, y) = (x.unsigned_abs(), y.unsigned_abs());
            x.max(y) + x.min(y) * 3 / 8
        };
        let steepness = across.iter().zip(&down).map(length).collect();
        Self { width, across, down, steepness }
    }

    /// The pixels that are steeper than the noise and near the middle of their edge, as flags and
    /// as a list.
    fn ridges(&self) -> (Vec<bool>, Vec<u32>) {
        let noise = quantile(self.steepness.iter().step_by(37).map(|&slope| slope.into()), 0.33);
        let least = (noise as u16 * 3).clamp(FAINTEST, 5 * FAINTEST);
        let (mut flags, mut list) = (vec![false; self.steepness.len()], Vec::new());
        for (at, &steepness) in self.steepness.iter().enumerate() {
            if steepness >= least {
                let step = if self.across[at].abs() > self.down[at].abs() { 1 } else { self.width };
                if 5 * steepness >= 4 * self.steepness[at - step].max(self.steepness[at + step]) {
                    flags[at] = true;
                    list.push(at as u32);
                }
            }
        }
        (flags, list)
    }

    fn slope(&self, at: usize) -> Point {
        Point::new(self.across[at].into(), self.down[at].into())
    }

    /// Takes the free pixels that join `seed` and slope as it does, and gives their mean slope.
    fn grow(&self, seed: usize, is_free: &mut [bool], patch: &mut Vec<usize>) -> Option<Point> {
        if !std::mem::take(&mut is_free[seed]) {
            return None;
        }
        patch.clear();
        patch.push(seed);
        let (mut sum, mut next) = (self.slope(seed), 0);
        while let Some(&at) = patch.get(next) {
            let mean = sum.unit();
            for row in [at - self.width, at, at + self.width] {
                for near in [row - 1, row, row + 1] {
                    if !is_free[near] {
                        continue;
                    }
                    let slope = self.slope(near);
                    if slope.dot(mean) > SAME_SLOPE * slope.length() {
                        is_free[near] = false;
                        patch.push(near);
                        sum = sum + slope;
                    }
                }
            }
            next += 1;
        }
        (patch.len() >= SHORTEST as usize).then(|| sum.unit())
    }

    /// The line along the middle of a patch, if that is long and thin.
    fn fit(&self, patch: &[usize], slope: Point) -> Option<Line> {
        let direction = Point::new(-slope.y, slope.x);
        let point =
            |at: usize| Point::new((at % self.width) as f32 + 0.5, (at / self.width) as f32 + 0.5);
        let places = patch.iter().map(|&at| point(at).dot(direction));
        let (first, last) = places.fold((f32::MAX, f32::MIN), |(a, b), at| (a.min(at), b.max(at)));
        let length = last - first;
        if length < SHORTEST || patch.len() as f32 > length * (length / 3.0).min(16.0) {
            return None;
        }
        let mut parts = vec![(Point::default(), 0.0); (length / STEP) as usize + 2];
        let parts_a_pixel = parts.len() as f32 / (length + 0.01);
        for &at in patch {
            let (sum, total) =
                &mut parts[((point(at).dot(direction) - first) * parts_a_pixel) as usize];
            let weight = f32::from(self.steepness[at]);
            (*sum, *total) = (*sum + point(at) * weight, *total + weight);
        }
        let mut points: Vec<Point> =
            parts.iter().map(|&(sum, total)| sum * (1.0 / total)).collect();
        for (index, place) in [(0, first), (points.len() - 1, last)] {
            points[index] = points[index] + direction * (place - points[index].dot(direction));
        }
        Some(Line::through(points))
    }
}
