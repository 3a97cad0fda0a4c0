//! What is on a page. Lengths are in points, from the top left corner.

use std::sync::Arc;

use super::typesetter::Shaped;

/// Red, green and blue.
pub(super) type Colour = [u8; 3];

pub(super) const BLACK: Colour = [0; 3];
pub(super) const DARK_GREY: Colour = [70; 3];

#[derive(Clone, Copy, Debug)]
pub(super) struct Area {
    pub x: f32,
    pub y: f32,
    pub width: f32,
    pub height: f32,
}

impl Area {
    pub(super) fn right(self) -> f32 {
        self.x + self.width
    }

    pub(super) fn centre(self) -> f32 {
        self.x + self.width / 2.0
    }

    /// Gives up so much of its top.
    pub(super) fn descend(&mut self, height: f32) {
        self.y += height;
        self.height -= height;
    }
}

/// Straight lines with square ends, each `[x1, y1, x2, y2]`.
#[derive(Clone, Debug)]
pub(super) struct Strokes {
    pub segments: Vec<[f32; 4]>,
    pub width: f32,
    pub colour: Colour,
}

/// The place in a line of text that stands at its `x`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Anchor {
    Left,
    Centre,
    Right,
}

/// How a line of text is set.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Pen {
    pub size: f32,
    pub colour: Colour,
    pub anchor: Anchor,
}

impl Pen {
    pub(super) fn black(size: f32, anchor: Anchor) -> Self {
        Self { size, colour: BLACK, anchor }
    }
}

#[derive(Clone, Debug)]
pub(super) struct Text {
    pub shaped: Arc<Shaped>,
    pub x: f32,
    pub baseline: f32,
    pub pen: Pen,
}

impl Text {
    pub(super) fn width(&self) -> f32 {
        self.shaped.width * self.pen.size
    }

    pub(super) fn left(&self) -> f32 {
        match self.pen.anchor {
            Anchor::Left => self.x,
            Anchor::Centre => self.x - self.width() / 2.0,
            Anchor::Right => self.x - self.width(),
        }
    }
}

/// Shades, then strokes, then text, on white.
#[derive(Clone, Debug, Default)]
pub(super) struct Page {
    pub width: f32,
    pub height: f32,
    pub shades: Vec<(Area, Colour)>,
    pub strokes: Vec<Strokes>,
    pub texts: Vec<Text>,
    /// The size of the smallest clue, if there is one.
    pub smallest_clue: Option<f32>,
}

impl Page {
    pub(super) fn stroke(&mut self, segments: Vec<[f32; 4]>, width: f32, colour: Colour) {
        if !segments.is_empty() {
            self.strokes.push(Strokes { segments, width, colour });
        }
    }

    pub(super) fn write(&mut self, shaped: Arc<Shaped>, x: f32, baseline: f32, pen: Pen) {
        self.texts.push(Text { shaped, x, baseline, pen });
    }
}
