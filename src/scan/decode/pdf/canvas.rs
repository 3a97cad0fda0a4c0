//! Lays ink on a part of a grey picture.

use kurbo::Rect;

use crate::scan::decode::rows::times;
use crate::scan::gray::Gray;

/// Lines cover little of their area, so pixels are passed over this many at a time.
const RUN: usize = 64;

/// A rectangle of pixels, without its right and bottom edges.
#[derive(Clone, Copy, Default)]
pub(super) struct Area {
    pub(super) left: usize,
    pub(super) top: usize,
    right: usize,
    bottom: usize,
}

impl Area {
    pub(super) fn of(gray: &Gray) -> Self {
        Self { left: 0, top: 0, right: gray.width, bottom: gray.height }
    }

    pub(super) fn width(self) -> usize {
        self.right - self.left
    }

    pub(super) fn height(self) -> usize {
        self.bottom - self.top
    }

    pub(super) fn is_empty(self) -> bool {
        self.width() == 0 || self.height() == 0
    }

    pub(super) fn rect(self) -> Rect {
        Rect::new(self.left as f64, self.top as f64, self.right as f64, self.bottom as f64)
    }

    /// Those of its pixels that `rect` touches.
    pub(super) fn part(self, rect: Rect) -> Self {
        let left = (rect.x0 as usize).clamp(self.left, self.right);
        let top = (rect.y0 as usize).clamp(self.top, self.bottom);
        let right = (rect.x1.ceil() as usize).clamp(left, self.right);
        let bottom = (rect.y1.ceil() as usize).clamp(top, self.bottom);
        Self { left, top, right, bottom }
    }
}

/// How much of each pixel a shape covers, out of 255. The default covers nothing.
#[derive(Clone, Default)]
pub(super) struct Cover {
    pub(super) area: Area,
    /// `None` if the whole area is covered.
    amounts: Option<Vec<u8>>,
}

impl Cover {
    pub(super) fn new(area: Area, amounts: Vec<u8>) -> Self {
        Self { area, amounts: Some(amounts) }
    }

    pub(super) fn whole(area: Area) -> Self {
        Self { area, amounts: None }
    }

    /// What `other` covers too. Its area must hold this one's.
    pub(super) fn within(mut self, other: &Self) -> Self {
        let (area, outer) = (self.area, other.area);
        let Some(theirs) = other.amounts.as_ref().filter(|_| !area.is_empty()) else { return self };
        let own = self.amounts.get_or_insert_with(|| vec![u8::MAX; area.width() * area.height()]);
        let their_rows = theirs.chunks_exact(outer.width()).skip(area.top - outer.top);
        for (row, their_row) in own.chunks_exact_mut(area.width()).zip(their_rows) {
            let pairs = row.iter_mut().zip(&their_row[area.left - outer.left..]);
            pairs.for_each(|(amount, &theirs)| *amount = times(*amount, theirs));
        }
        self
    }

    /// Lays ink here. `ink` gives its shade and opacity from a pixel's `x`, `y` and present shade.
    pub(super) fn paint(&self, gray: &mut Gray, ink: impl Fn(usize, usize, u8) -> [u8; 2]) {
        let Area { left, top, right, bottom } = self.area;
        let full = vec![u8::MAX; right - left];
        for y in top..bottom {
            let amounts =
                self.amounts.as_ref().map_or(&full[..], |it| &it[(y - top) * full.len()..]);
            let row = &mut gray.pixels[y * gray.width..][left..right];
            let parts = row.chunks_mut(RUN).zip(amounts.chunks(RUN)).zip((left..).step_by(RUN));
            for ((part, amounts), left) in parts {
                if amounts.iter().fold(0, |any, amount| any | amount) == 0 {
                    continue;
                }
                let pixels = part.iter_mut().zip(amounts).zip(left..);
                for ((pixel, &amount), x) in pixels.filter(|((_, amount), _)| **amount > 0) {
                    let [shade, opacity] = ink(x, y, *pixel);
                    let share = times(amount, opacity);
                    *pixel = times(shade, share).saturating_add(times(*pixel, u8::MAX - share));
                }
            }
        }
    }
}
