//! Text wrapped to fit a space.

use std::sync::Arc;

use super::page::{Anchor, Page, Pen};
use super::typesetter::{Shaped, Style, Typesetter};

const LINE_SPACING: f32 = 1.35;
/// The space between a block and its neighbour.
pub(super) const GAP: f32 = 5.0;

/// Wrapped text.
pub(super) struct Block {
    lines: Vec<Arc<Shaped>>,
    size: f32,
    pub is_shrunk: bool,
}

impl Block {
    /// Sets `text` at `size`, or as much smaller as it takes to fit in `room`.
    pub(super) fn fitted(
        text: &str,
        style: Style,
        size: f32,
        room: (f32, f32),
        set: &mut Typesetter,
    ) -> Self {
        let mut block = Self { lines: Vec::new(), size, is_shrunk: false };
        loop {
            block.lines = set.paragraph(text, style, room.0 / block.size);
            if block.height() <= room.1.max(2.0 * GAP) {
                return block;
            }
            block.size *= 0.92;
            block.is_shrunk = true;
        }
    }

    /// With a gap to set it apart, unless it is empty.
    pub(super) fn height(&self) -> f32 {
        match self.lines.len() {
            0 => 0.0,
            lines => lines as f32 * self.size * LINE_SPACING + GAP,
        }
    }

    pub(super) fn width(&self) -> f32 {
        self.lines.iter().map(|line| line.width * self.size).fold(0.0, f32::max)
    }

    pub(super) fn paint(&self, x: f32, top: f32, anchor: Anchor, page: &mut Page) {
        for (index, line) in self.lines.iter().enumerate() {
            let baseline = top + self.size * (1.0 + LINE_SPACING * index as f32);
            page.write(line.clone(), x, baseline, Pen::black(self.size, anchor));
        }
    }
}
