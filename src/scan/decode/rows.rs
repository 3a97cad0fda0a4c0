//! Gathers rows of any colours into a grey picture, and puts a background behind transparent parts.

use super::background::Background;
use super::bounds;
use super::channel::Channel;
use crate::scan::gray::Gray;

/// Multiplies two fractions that are each stored as 0 to 255.
#[inline]
pub(super) fn times(one: u8, other: u8) -> u8 {
    let product = u16::from(one) * u16::from(other) + 128;
    ((product + (product >> 8)) >> 8) as u8
}

/// Appends each pixel's shade and opacity. A pixel is grey or RGB, and may end with its alpha.
pub(super) fn extend_with_pairs(
    pairs: &mut Vec<[u8; 2]>,
    row: &[u8],
    samples: usize,
    channel: Channel,
) {
    match samples {
        1 => pairs.extend(row.iter().map(|&shade| [shade, u8::MAX])),
        2 => pairs.extend_from_slice(row.as_chunks().0),
        3 => pairs.extend(row.as_chunks().0.iter().map(|&colour| [channel.of(colour), u8::MAX])),
        _ => pairs.extend(row.as_chunks().0.iter().map(|&[r, g, b, a]| [channel.of([r, g, b]), a])),
    }
}

/// A picture as far as it is decoded. A large one is shrunk as it comes.
pub(super) struct Rows {
    /// Each pixel as it would be on black.
    shades: Plane,
    opacities: Plane,
    background: Background,
    channel: Channel,
    pairs: Vec<[u8; 2]>,
}

impl Rows {
    /// The size must be within the [`bounds`].
    pub(super) fn new(width: u32, height: u32, channel: Channel) -> Self {
        let factor = bounds::shrinking(width, height);
        let (width, kept) = (width as usize, bounds::pixels_kept([width, height]));
        let plane = || Plane { width, factor, band: Vec::new(), done: Vec::with_capacity(kept) };
        let background = Background::default();
        Self { shades: plane(), opacities: plane(), background, channel, pairs: Vec::new() }
    }

    pub(super) fn push(&mut self, row: &[u8], samples: usize) {
        self.pairs.clear();
        extend_with_pairs(&mut self.pairs, row, samples, self.channel);
        if self.pairs.iter().fold(u8::MAX, |all, pair| all & pair[1]) != u8::MAX {
            self.background.look_at(&self.pairs);
        }
        self.shades.push(self.pairs.iter().map(|&[shade, opacity]| times(shade, opacity)));
        self.opacities.push(self.pairs.iter().map(|pair| pair[1]));
    }

    /// The background is white, or black behind light ink. `None` if there are no pixels.
    pub(super) fn finish(self) -> Option<Gray> {
        let Plane { width, factor, done: mut pixels, .. } = self.shades;
        if !self.background.is_black() {
            for (shade, opacity) in pixels.iter_mut().zip(self.opacities.done) {
                *shade = shade.saturating_add(u8::MAX - opacity);
            }
        }
        let width = (width / factor).max(1);
        (!pixels.is_empty()).then(|| Gray::new(width, pixels.len() / width, pixels))
    }
}

struct Plane {
    width: usize,
    factor: usize,
    /// Rows that wait to be shrunk into one.
    band: Vec<u8>,
    done: Vec<u8>,
}

impl Plane {
    #[inline]
    fn push(&mut self, row: impl Iterator<Item = u8>) {
        if self.factor == 1 {
            return self.done.extend(row);
        }
        self.band.extend(row);
        if self.band.len() == self.width * self.factor {
            let band = Gray::new(self.width, self.factor, std::mem::take(&mut self.band));
            self.done.extend(band.shrunk(self.factor).pixels);
        }
    }
}
