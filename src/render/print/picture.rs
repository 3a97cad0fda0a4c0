//! One puzzle with its marks, and the words above and below it.

use super::block::Block;
use super::page::{Anchor, Area, DARK_GREY, Page, Pen};
use super::rules;
use super::typesetter::{Style, Typesetter};
use crate::{Cell, Grid, Line, Puzzle};

const HEADING_SIZE: f32 = 11.0;
const HEADING_HEIGHT: f32 = 17.0;
const CAPTION_SIZE: f32 = 9.5;
/// The room for the numbers of rows and columns.
const NUMBERS_WIDTH: f32 = 18.0;
const LARGEST_CELL: f32 = 110.0;

/// A puzzle to draw, alone or in a [`Book`](super::Book). Marks for cells outside the grid are ignored.
///
/// Rows and columns are numbered if there are candidates or highlights, so that text can name them.
///
/// ```
/// use cagework::render::Picture;
/// use cagework::{Cell, Line};
///
/// let puzzle = cagework::format::parse("ABB\nACD\nEED\nA:3+ B:2- C:3 D:2/ E:1-")?;
/// let picture = Picture::new(&puzzle)
///     .marked_lines(&[Line::Row(1)])
///     .placed(&[(Cell::new(1, 1), 3)])
///     .caption("r2c2 is given as 3.");
/// assert!(picture.draw().svg(0)?.contains("r2c2 is given as 3."));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Picture<'a> {
    pub(super) puzzle: &'a Puzzle,
    pub(super) digits: Option<Grid>,
    /// For each cell in reading order, a bit for each place in the digit set.
    pub(super) candidates: Vec<u32>,
    pub(super) cells: Vec<Cell>,
    pub(super) lines: Vec<Line>,
    pub(super) crossed_out: Vec<(Cell, i64)>,
    pub(super) placed: Vec<(Cell, i64)>,
    heading: String,
    note: String,
    caption: String,
    pub(super) footnote: String,
    /// An answer at the back does without its clues if they would be too small to read.
    pub(super) is_answer: bool,
}

impl<'a> Picture<'a> {
    /// The empty puzzle. A digit set other than 1 to its size is listed under it.
    pub fn new(puzzle: &'a Puzzle) -> Self {
        Self {
            puzzle,
            digits: None,
            candidates: Vec::new(),
            cells: Vec::new(),
            lines: Vec::new(),
            crossed_out: Vec::new(),
            placed: Vec::new(),
            heading: String::new(),
            note: String::new(),
            caption: String::new(),
            footnote: String::new(),
            is_answer: false,
        }
    }

    /// Writes in the digits of a full or part-filled grid.
    pub fn grid(mut self, grid: &Grid) -> Self {
        self.digits = Some(grid.clone());
        self
    }

    /// Pencils in the candidates of each empty cell. A digit has the same place in every cell.
    pub fn candidates<D: AsRef<[i64]>>(mut self, at: impl Fn(Cell) -> D) -> Self {
        let digits = self.puzzle.digits();
        let bits = |listed: D| {
            let places = listed.as_ref().iter().filter_map(|&digit| digits.position(digit));
            places.fold(0, |bits, place| bits | 1 << place)
        };
        self.candidates = self.puzzle.cells().map(at).map(bits).collect();
        self
    }

    /// Shades these cells.
    pub fn marked(mut self, cells: &[Cell]) -> Self {
        self.cells = cells.to_vec();
        self
    }

    /// Shades these lines lightly, and puts their numbers in black boxes.
    pub fn marked_lines(mut self, lines: &[Line]) -> Self {
        self.lines = lines.to_vec();
        self
    }

    /// Shows these candidates struck through, in cells that have no digit.
    pub fn crossed_out(mut self, candidates: &[(Cell, i64)]) -> Self {
        self.crossed_out = candidates.to_vec();
        self
    }

    /// Writes in these digits as new: bold and underlined.
    pub fn placed(mut self, digits: &[(Cell, i64)]) -> Self {
        self.placed = digits.to_vec();
        self
    }

    /// A few words above the grid on the left, such as the puzzle's number.
    pub fn heading(mut self, text: impl Into<String>) -> Self {
        self.heading = text.into();
        self
    }

    /// A few words above the grid on the right, such as the puzzle's level.
    pub fn note(mut self, text: impl Into<String>) -> Self {
        self.note = text.into();
        self
    }

    /// Text under the grid, wrapped to fit.
    pub fn caption(mut self, text: impl Into<String>) -> Self {
        self.caption = text.into();
        self
    }

    /// A few words for the foot of a [`Book`](super::Book)'s page, such as where the puzzle came
    /// from. Pictures that share a page and a footnote show it once. A cropped page has no foot.
    pub(crate) fn footnote(mut self, text: impl Into<String>) -> Self {
        self.footnote = text.into();
        self
    }

    pub(super) fn into_answer(self) -> Self {
        Self { is_answer: true, ..self }
    }

    pub(super) fn has_numbers(&self) -> bool {
        !(self.candidates.is_empty() && self.cells.is_empty() && self.lines.is_empty())
    }

    /// The room that is taken to the left of the grid, and above it.
    pub(super) fn surround(&self) -> (f32, f32) {
        let numbers = if self.has_numbers() { NUMBERS_WIDTH } else { 0.0 };
        let has_heading = !(self.heading.is_empty() && self.note.is_empty());
        (numbers, numbers + if has_heading { HEADING_HEIGHT } else { 0.0 })
    }

    /// The side of the largest grid that fits in `slot` with so much text under it.
    pub(super) fn side(&self, slot: Area, below: f32) -> f32 {
        let (left, above) = self.surround();
        let largest = LARGEST_CELL * self.puzzle.size() as f32;
        (slot.width - left).min(slot.height - above - below).min(largest)
    }

    /// The text that goes under the grid.
    fn words(&self) -> String {
        let digits = self.puzzle.digits();
        if digits.is_standard() || self.is_answer {
            return self.caption.clone();
        }
        format!("Digits: {}\n{}", rules::digit_list(digits), self.caption)
    }

    pub(super) fn caption_within(&self, width: f32, height: f32, set: &mut Typesetter) -> Block {
        Block::fitted(&self.words(), Style::Prose, CAPTION_SIZE, (width, height), set)
    }

    /// Writes the heading at the top of `slot`, and gives the place for a grid of this `side`.
    pub(super) fn paint_heading(
        &self,
        slot: Area,
        side: f32,
        page: &mut Page,
        set: &mut Typesetter,
    ) -> Area {
        let (left, above) = self.surround();
        let x = slot.centre() - (side - left) / 2.0;
        let grid = Area { x, y: slot.y + above, width: side, height: side };

        let (heading, note) =
            (set.line(&self.heading, Style::Heading), set.line(&self.note, Style::Prose));
        let size = HEADING_SIZE.min(side / (heading.width + note.width + 1.0));
        let baseline = slot.y + HEADING_HEIGHT - 7.0;
        page.write(heading, grid.x, baseline, Pen::black(size, Anchor::Left));
        let pen = Pen { size: size * 0.9, colour: DARK_GREY, anchor: Anchor::Right };
        page.write(note, grid.right(), baseline, pen);
        grid
    }
}
