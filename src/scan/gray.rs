//! A picture in shades of grey.

/// Pixels in reading order, from 0 for black to 255 for white. A pixel's centre is at `x + 0.5`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Gray {
    pub(crate) width: usize,
    pub(crate) height: usize,
    pub(crate) pixels: Vec<u8>,
}

impl Gray {
    /// There must be `width × height` pixels, and at least one.
    pub(crate) fn new(width: usize, height: usize, pixels: Vec<u8>) -> Self {
        assert!(!pixels.is_empty() && pixels.len() == width * height);
        Self { width, height, pixels }
    }

    pub(crate) fn from_fn(width: usize, height: usize, at: impl Fn(usize, usize) -> u8) -> Self {
        let mut pixels = Vec::with_capacity(width * height);
        for y in 0..height {
            pixels.extend((0..width).map(|x| at(x, y)));
        }
        Self::new(width, height, pixels)
    }

    pub(crate) fn row(&self, y: usize) -> &[u8] {
        &self.pixels[y * self.width..][..self.width]
    }

    /// The shade at any point, from the four nearest pixels. The edges go on for ever.
    #[inline]
    pub(crate) fn sample(&self, x: f32, y: f32) -> f32 {
        let between = |at: f32, length: usize| {
            let at = (at - 0.5).clamp(0.0, (length - 1) as f32);
            let before = at as u32 as usize;
            (before, (before + 1).min(length - 1), at - before as f32)
        };
        let (left, right, across) = between(x, self.width);
        let (top, bottom, down) = between(y, self.height);
        let along = |y: usize| {
            let [left, right] = [left, right].map(|x| f32::from(self.pixels[y * self.width + x]));
            left + (right - left) * across
        };
        let above = along(top);
        above + (along(bottom) - above) * down
    }

    /// Appends `count` samples, from `start` on and `step` apart. Most of a scan's pixels come
    /// through here, and integers spare it WebAssembly's slow conversions of floats.
    pub(crate) fn sample_line(
        &self,
        start: [f32; 2],
        step: [f32; 2],
        count: usize,
        out: &mut Vec<u8>,
    ) {
        // Places have 16 bits of fraction, and weights 8.
        let fixed = |place: f32| (place.clamp(-1e9, 1e9) * 65536.0) as i64;
        let ([mut x, mut y], [dx, dy]) = (start.map(|at| fixed(at - 0.5) + 128), step.map(fixed));
        let (columns, rows) = (self.width as u64 - 1, self.height as u64 - 1);
        out.extend((0..count).map(|_| {
            let (left, top) = ((x >> 16).cast_unsigned(), (y >> 16).cast_unsigned());
            let shade = if left < columns && top < rows {
                let four =
                    &self.pixels[top as usize * self.width + left as usize..][..self.width + 2];
                let [across, down] = [x, y].map(|at| (at >> 8) as i32 & 255);
                let along = |at: usize| {
                    let (left, right) = (i32::from(four[at]), i32::from(four[at + 1]));
                    (left << 8) + (right - left) * across
                };
                let (above, below) = (along(0), along(self.width));
                (((above << 8) + (below - above) * down + (1 << 15)) >> 16) as u8
            } else {
                (self.sample(x as f32 / 65536.0 + 0.5, y as f32 / 65536.0 + 0.5) + 0.5) as u8
            };
            (x, y) = (x + dx, y + dy);
            shade
        }));
    }

    /// Each square of `factor` pixels a side becomes one. What is left at the edges is dropped.
    pub(crate) fn shrunk(&self, factor: usize) -> Self {
        if factor == 1 {
            return self.clone();
        }
        let (across, down) = (factor.min(self.width), factor.min(self.height));
        let (width, height) = (self.width / across, self.height / down);
        let area = (across * down) as u64;
        // Multiplying by this and shifting divides by the area.
        let share = (1u64 << 48).div_ceil(area);
        let mut pixels = Vec::with_capacity(width * height);
        let mut sums = vec![0u32; self.width];
        for band in self.pixels.chunks_exact(self.width * down) {
            sums.fill(0);
            for row in band.chunks_exact(self.width) {
                sums.iter_mut().zip(row).for_each(|(sum, &pixel)| *sum += u32::from(pixel));
            }
            let mean = |sum: u32| (((u64::from(sum) + area / 2) * share) >> 48) as u8;
            match across {
                2 => pixels.extend(sums.as_chunks().0.iter().map(|[a, b]| mean(a + b))),
                3 => pixels.extend(sums.as_chunks().0.iter().map(|[a, b, c]| mean(a + b + c))),
                _ => pixels.extend(sums.chunks_exact(across).map(|sums| mean(sums.iter().sum()))),
            }
        }
        Self::new(width, height, pixels)
    }

    /// The picture after a quarter turn anticlockwise.
    pub(crate) fn turned(&self) -> Self {
        Self::from_fn(self.height, self.width, |x, y| self.row(x)[self.width - 1 - y])
    }
}

#[cfg(test)]
mod tests {
    use rand::Rng;

    use super::*;

    fn noise(width: usize, height: usize) -> Gray {
        Gray::new(
            width,
            height,
            crate::testing::rng(1).random_iter().take(width * height).collect(),
        )
    }

    #[test]
    fn a_line_of_samples_is_within_a_shade_of_single_ones() {
        let (picture, mut rng) = (noise(9, 7), crate::testing::rng(2));
        for _ in 0..200 {
            let start = [(); 2].map(|()| rng.random_range(-3.0..12.0));
            let step = [(); 2].map(|()| rng.random_range(-1.0..1.0));
            let mut line = Vec::new();
            picture.sample_line(start, step, 20, &mut line);
            for (at, shade) in (0..20).map(|at| (at as f32, f32::from(line[at]))) {
                let single = picture.sample(start[0] + at * step[0], start[1] + at * step[1]);
                assert!((shade - single).abs() < 1.6, "{shade} is not {single}");
            }
        }
    }

    #[test]
    fn shrinking_takes_the_mean_of_each_square() {
        let picture = noise(23, 17);
        for factor in 1..8 {
            let mean = |x: usize, y: usize| {
                let rows = (0..factor)
                    .flat_map(|row| &picture.row(y * factor + row)[x * factor..][..factor]);
                (rows.map(|&shade| f64::from(shade)).sum::<f64>() / (factor * factor) as f64)
                    .round() as u8
            };
            assert_eq!(picture.shrunk(factor), Gray::from_fn(23 / factor, 17 / factor, mean));
        }
    }
}
