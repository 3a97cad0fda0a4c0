//! Sizes of paper, and how a page is shared among pictures.

use super::page::Area;

const INCH: f32 = 72.0;
const GAP: f32 = 22.0;

/// A size of page.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Paper {
    /// 210×297 mm.
    #[default]
    A4,
    /// 8½×11 in.
    Letter,
    /// 6×9 in, with a gutter for binding: on the left of odd pages, and the right of even ones.
    SixByNine,
    /// Each picture has a page of its own, just large enough for it.
    Cropped,
}

impl Paper {
    /// The width, the height and the part inside the margins of a page, counted from 0.
    pub(super) fn sheet(self, page: usize) -> Option<(f32, f32, Area)> {
        let (width, height, margin, gutter) = match self {
            Self::A4 => (595.28, 841.89, 42.0, 0.0),
            Self::Letter => (8.5 * INCH, 11.0 * INCH, 42.0, 0.0),
            Self::SixByNine => (6.0 * INCH, 9.0 * INCH, INCH / 2.0, INCH * 0.375),
            Self::Cropped => return None,
        };
        let inside = Area {
            x: if page.is_multiple_of(2) { margin + gutter } else { margin },
            y: margin,
            width: width - 2.0 * margin - gutter,
            height: height - 2.0 * margin,
        };
        Some((width, height, inside))
    }
}

/// How many pictures share a page.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum PerPage {
    /// One.
    One,
    /// One above the other.
    Two,
    /// Two rows of two.
    Four,
    /// Three rows of two.
    Six,
}

impl PerPage {
    /// Every choice, fewest first.
    pub const ALL: &[Self] = &[Self::One, Self::Two, Self::Four, Self::Six];

    /// The choice with this [`count`](Self::count).
    pub fn new(count: usize) -> Option<Self> {
        Self::ALL.iter().copied().find(|choice| choice.count() == count)
    }

    /// The number of pictures.
    pub fn count(self) -> usize {
        self.slots().count()
    }

    pub(super) fn slots(self) -> Slots {
        let (rows, columns) = match self {
            Self::One => (1, 1),
            Self::Two => (2, 1),
            Self::Four => (2, 2),
            Self::Six => (3, 2),
        };
        Slots { rows, columns, gap: GAP }
    }
}

/// A page's rows and columns of pictures.
#[derive(Clone, Copy)]
pub(super) struct Slots {
    pub rows: usize,
    pub columns: usize,
    pub gap: f32,
}

impl Slots {
    pub(super) fn count(self) -> usize {
        self.rows * self.columns
    }

    /// The part of `area` for a picture, counted from 0 in reading order.
    pub(super) fn slot(self, area: Area, index: usize) -> Area {
        let Self { rows, columns, gap } = self;
        let (across, down) =
            ((area.width + gap) / columns as f32, (area.height + gap) / rows as f32);
        Area {
            x: area.x + across * (index % columns) as f32,
            y: area.y + down * (index / columns) as f32,
            width: across - gap,
            height: down - gap,
        }
    }
}
