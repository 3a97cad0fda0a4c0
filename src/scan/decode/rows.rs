//! Gathers rows of any colours into a grey picture, and puts a background behind transparent parts.

use super::bounds;
use crate::scan::gray::Gray;

/// The brightness of a colour, weighted as in JPEG.
#[inline]
pub(super) fn luma([red, green, blue]: [u8; 3]) -> u8 {
    ((77 * u16::from(red) + 150 * u16::from(green) + 29 * u16::from(blue) + 128) >> 8) as u8
}

/// Multiplies two fractions that are each stored as 0 to 255.
#[inline]
pub(super) fn times(one: u8, other: u8) -> u8 {
    let product = u16::from(one) * u16::from(other) + 128;
    ((product + (product >> 8)) >> 8) as u8
}

/// Appends each pixel's shade and opacity. A pixel is grey or RGB, and may end with its alpha.
pub(super) fn extend_with_pairs(pairs: &mut Vec<[u8; 2]>, row: &[u8], channels: usize) {
    match channels {
        1 => pairs.extend(row.iter().map(|&shade| [shade, u8::MAX])),
        2 => pairs.extend_from_slice(row.as_chunks().0),
        3 => pairs.extend(row.as_chunks().0.iter().map(|&colour| [luma(colour), u8::MAX])),
        _ => pairs.extend(row.as_chunks().0.iter().map(|&[r, g, b, a]| [luma([r, g, b]), a])),
    }
}

/// A picture as far as it is decoded. A large one is shrunk as it comes.
pub(super) struct Rows {
    /// Each pixel as it would be on black.
    shades: Plane,
    opacities: Plane,
    /// Above zero if what borders on the transparent parts is light.
    edge_lightness: i64,
    pairs: Vec<[u8; 2]>,
}

impl Rows {
    /// The size must be within the [`bounds`].
    pub(super) fn new(width: u32, height: u32) -> Self {
        let factor = bounds::shrinking(width, height);
        let plane = || Plane { width: width as usize, factor, band: Vec::new(), done: Vec::new() };
        Self { shades: plane(), opacities: plane(), edge_lightness: 0, pairs: Vec::new() }
    }

    pub(super) fn push(&mut self, row: &[u8], channels: usize) {
        self.pairs.clear();
        extend_with_pairs(&mut self.pairs, row, channels);
        if self.pairs.iter().fold(u8::MAX, |all, pair| all & pair[1]) != u8::MAX {
            self.edge_lightness += self.pairs.array_windows().map(edge_lightness).sum::<i64>();
        }
        self.shades.push(self.pairs.iter().map(|&[shade, opacity]| times(shade, opacity)));
        self.opacities.push(self.pairs.iter().map(|pair| pair[1]));
    }

    /// The background is white, or black behind light ink. `None` if there are no pixels.
    pub(super) fn finish(self) -> Option<Gray> {
        let Plane { width, factor, done: mut pixels, .. } = self.shades;
        if self.edge_lightness <= 0 {
            for (shade, opacity) in pixels.iter_mut().zip(self.opacities.done) {
                *shade = shade.saturating_add(u8::MAX - opacity);
            }
        }
        let width = (width / factor).max(1);
        (!pixels.is_empty()).then(|| Gray::new(width, pixels.len() / width, pixels))
    }
}

/// Only edges count, since white cells may have a black border and a transparent margin. The cube
/// lets black walls outweigh pale lines, and white walls dim ones.
fn edge_lightness(&[one, other]: &[[u8; 2]; 2]) -> i64 {
    let ink = if one[1] > other[1] { one[0] } else { other[0] };
    i64::from(one[1].abs_diff(other[1])) * (i64::from(ink) - 128).pow(3)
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
