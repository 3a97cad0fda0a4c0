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

    /// Each square of `factor` pixels a side becomes one. What is left at the edges is dropped.
    pub(crate) fn shrunk(&self, factor: usize) -> Self {
        let (across, down) = (factor.min(self.width), factor.min(self.height));
        let (width, height) = (self.width / across, self.height / down);
        let share = 1.0 / (across * down) as f32;
        let mut pixels = Vec::with_capacity(width * height);
        let mut sums = vec![0u32; self.width];
        for band in self.pixels.chunks_exact(self.width * down) {
            sums.fill(0);
            for row in band.chunks_exact(self.width) {
                sums.iter_mut().zip(row).for_each(|(sum, &pixel)| *sum += u32::from(pixel));
            }
            let mean = |sums: &[u32]| (sums.iter().sum::<u32>() as f32 * share + 0.5) as u8;
            pixels.extend(sums.chunks_exact(across).map(mean));
        }
        Self::new(width, height, pixels)
    }

    /// The picture after a quarter turn anticlockwise.
    pub(crate) fn turned(&self) -> Self {
        Self::from_fn(self.height, self.width, |x, y| self.row(x)[self.width - 1 - y])
    }
}
