//! Worksheets and books: pictures arranged on pages.

use super::block::{self, Block};
use super::example::Example;
use super::grid::GridDrawing;
use super::page::{Anchor, Area, DARK_GREY, Page, Pen};
use super::paper::Slots;
use super::typesetter::{Style, Typesetter};
use super::{Document, Font, Paper, PerPage, Picture, answers, rules};

const TITLE_SIZE: f32 = 20.0;
const SUBTITLE_SIZE: f32 = 13.0;
const RULES_SIZE: f32 = 10.5;
const SMALL_SIZE: f32 = 9.5;
const FOOTNOTE_SIZE: f32 = 8.0;
const FOOTER_HEIGHT: f32 = 22.0;
const HEADER_GAP: f32 = 12.0;
/// The share of a picture's height that its caption may take.
const CAPTION_SHARE: f32 = 0.45;
/// The smallest cells that are good to write in.
const WRITING_CELL: f32 = 38.0;
const CROPPED_CELL: f32 = 48.0;
const CROPPED_MARGIN: f32 = 6.0;
/// The narrowest cropped page that has sentences on it.
const CROPPED_PROSE: f32 = 240.0;

/// A worksheet or a book: puzzles, then any walk-throughs, then any answers.
///
/// ```
/// use cagework::render::{Book, Picture};
///
/// let puzzle = cagework::format::parse("ABB\nACD\nEED\nA:3+ B:2- C:3 D:2/ E:1-")?;
/// let picture = Picture::new(&puzzle).heading("Puzzle 1").note("Beginner");
/// let pdf = Book::new().title("Week 1").rules(true).puzzles([picture]).draw().pdf()?;
/// assert!(pdf.starts_with(b"%PDF"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct Book<'a> {
    paper: Paper,
    per_page: Option<PerPage>,
    title: String,
    has_rules: bool,
    has_name_line: bool,
    fonts: Vec<Font>,
    puzzles: Vec<Picture<'a>>,
    walk_throughs: Vec<(String, Vec<Picture<'a>>)>,
    answers: Vec<Picture<'a>>,
}

/// Pictures that start on a new page.
struct Section<'a> {
    subtitle: &'a str,
    pictures: &'a [Picture<'a>],
    /// `None` to pack them as answers.
    per_page: Option<PerPage>,
    is_to_solve: bool,
}

impl<'a> Book<'a> {
    /// An empty book on A4. Its pages are numbered if it comes to have several.
    pub fn new() -> Self {
        Self::default()
    }

    /// Sets the size of the pages.
    pub fn paper(mut self, paper: Paper) -> Self {
        self.paper = paper;
        self
    }

    /// Sets how many puzzles or steps share a page. By default, up to four that leave room to write.
    pub fn per_page(mut self, per_page: PerPage) -> Self {
        self.per_page = Some(per_page);
        self
    }

    /// Heads every page with a title, in any script.
    pub fn title(mut self, title: impl Into<String>) -> Self {
        self.title = title.into();
        self
    }

    /// Whether the first page explains the digits and operators that the puzzles use, and shows one
    /// worked cage. With a [name line](Self::name_line) every page of puzzles does, as each may go
    /// to another pupil.
    pub fn rules(mut self, has_rules: bool) -> Self {
        self.has_rules = has_rules;
        self
    }

    /// Whether each page of puzzles has a line for a name and a date.
    pub fn name_line(mut self, has_name_line: bool) -> Self {
        self.has_name_line = has_name_line;
        self
    }

    /// Adds a font for the words. Each character takes the first font that has it, with the
    /// built-in one last. Grids always use the built-in font.
    pub fn font(mut self, font: Font) -> Self {
        self.fonts.push(font);
        self
    }

    /// Adds puzzles.
    pub fn puzzles(mut self, pictures: impl IntoIterator<Item = Picture<'a>>) -> Self {
        self.puzzles.extend(pictures);
        self
    }

    /// Adds the steps of one solution, on pages of their own under `heading`.
    pub fn walk_through(
        mut self,
        heading: impl Into<String>,
        steps: impl IntoIterator<Item = Picture<'a>>,
    ) -> Self {
        self.walk_throughs.push((heading.into(), steps.into_iter().collect()));
        self
    }

    /// Adds answers for the back, as many to a page as stay easy to read. Small ones leave out
    /// their clues.
    pub fn answers(mut self, pictures: impl IntoIterator<Item = Picture<'a>>) -> Self {
        self.answers.extend(pictures.into_iter().map(Picture::into_answer));
        self
    }

    /// Lays out the pages.
    pub fn draw(&self) -> Document {
        let fonts: Vec<Font> = Font::built_in().into_iter().chain(self.fonts.clone()).collect();
        let mut set = Typesetter::new(&fonts);
        let mut pages = Vec::new();
        for section in self.sections() {
            let mut rest = section.pictures;
            while !rest.is_empty() {
                let (mut page, taken) = match self.paper.sheet(pages.len()) {
                    Some(sheet) => self.sheet(sheet, &section, rest, pages.len(), &mut set),
                    None => (self.cropped(&section, &rest[0], pages.len(), &mut set), 1),
                };
                page.texts.retain(|text| !text.shaped.text.is_empty());
                page.smallest_clue.take_if(|_| !section.is_to_solve);
                pages.push(page);
                rest = &rest[taken..];
            }
        }
        if pages.len() > 1 {
            for (index, page) in pages.iter_mut().enumerate() {
                let Some((_, _, inside)) = self.paper.sheet(index) else { break };
                let number = set.line(&(index + 1).to_string(), Style::Prose);
                let pen = Pen { size: SMALL_SIZE, colour: DARK_GREY, anchor: Anchor::Centre };
                page.write(number, inside.centre(), inside.y + inside.height, pen);
            }
        }
        let missing = set.missing.into_iter().collect();
        Document { title: self.title.clone(), pages, fonts, missing }
    }

    fn sections(&self) -> Vec<Section<'_>> {
        let roomy = |pictures| Some(self.per_page.unwrap_or_else(|| self.densest(pictures)));
        let section = |subtitle, pictures, per_page| Section {
            subtitle,
            pictures,
            per_page,
            is_to_solve: false,
        };
        let puzzles =
            Section { is_to_solve: true, ..section("", &self.puzzles, roomy(&self.puzzles)) };
        let steps = (self.walk_throughs.iter())
            .map(|(heading, steps)| section(heading, steps, roomy(steps)));
        [puzzles]
            .into_iter()
            .chain(steps)
            .chain([section("Answers", &self.answers, None)])
            .collect()
    }

    /// The most to a page, up to four, that leaves room to write.
    fn densest(&self, pictures: &[Picture]) -> PerPage {
        let Some((_, _, inside)) = self.paper.sheet(0) else { return PerPage::One };
        let mut best = PerPage::One;
        for &choice in PerPage::ALL {
            let slot = choice.slots().slot(inside, 0);
            let is_roomy =
                |one: &Picture| one.side(slot, 0.0) >= WRITING_CELL * one.puzzle.size() as f32;
            if best != PerPage::Four
                && best.count() < pictures.len()
                && pictures.iter().all(is_roomy)
            {
                best = choice;
            }
        }
        best
    }

    /// The page with this `index`, and how many of `pictures` it holds.
    fn sheet(
        &self,
        (width, height, mut area): (f32, f32, Area),
        section: &Section,
        pictures: &[Picture],
        index: usize,
        set: &mut Typesetter,
    ) -> (Page, usize) {
        let mut page = Page { width, height, ..Page::default() };
        self.head(section, index, &mut area, &mut page, set);
        // A book's page is too small to share between the rules and puzzles.
        if self.has_rules && index == 0 && self.paper == Paper::SixByNine {
            return (page, 0);
        }
        area.height -= FOOTER_HEIGHT;

        let mut slots = match section.per_page {
            Some(per_page) => per_page.slots(),
            None => answers::slots(pictures, section.pictures.len(), area, set),
        };
        let mut captions = |slots: Slots| -> Vec<Block> {
            let slot = slots.slot(area, 0);
            (pictures.iter().take(slots.count()))
                .map(|one| one.caption_within(slot.width, slot.height * CAPTION_SHARE, set))
                .collect()
        };
        let mut fitted = captions(slots);
        // A picture with a long caption has a page to itself.
        match fitted.iter().position(|caption| caption.is_shrunk) {
            Some(0) => (slots, fitted) = (PerPage::One.slots(), captions(PerPage::One.slots())),
            Some(long) => fitted.truncate(long),
            None => {}
        }
        let below = fitted.iter().map(Block::height).fold(0.0, f32::max);
        for (place, (picture, caption)) in pictures.iter().zip(&fitted).enumerate() {
            let slot = slots.slot(area, place);
            paint(picture, (slot, picture.side(slot, below)), caption, &mut page, set);
        }
        footnotes(&pictures[..fitted.len()], area, &mut page, set);
        (page, fitted.len())
    }

    fn cropped(
        &self,
        section: &Section,
        picture: &Picture,
        index: usize,
        set: &mut Typesetter,
    ) -> Page {
        let (left, above) = picture.surround();
        let has_prose = picture.has_numbers() || self.has_rules || self.has_name_line;
        let least = if has_prose { CROPPED_PROSE } else { 0.0 };
        let side = (CROPPED_CELL * picture.puzzle.size() as f32).max(least);
        let (x, y) = (CROPPED_MARGIN, CROPPED_MARGIN);
        let mut area = Area { x, y, width: left + side, height: f32::INFINITY };
        let mut page = Page::default();
        self.head(section, index, &mut area, &mut page, set);
        let caption = picture.caption_within(side, f32::INFINITY, set);
        paint(picture, (area, side), &caption, &mut page, set);
        page.width = area.right() + CROPPED_MARGIN;
        page.height = area.y + above + side + caption.height() + CROPPED_MARGIN;
        page
    }

    /// Writes what stands above the pictures, and takes its room from `area`.
    fn head(
        &self,
        section: &Section,
        index: usize,
        area: &mut Area,
        page: &mut Page,
        set: &mut Typesetter,
    ) {
        let whole = *area;
        if self.has_name_line && section.is_to_solve {
            name_line(*area, page, set);
            area.descend(32.0);
        }
        for (text, size) in [(self.title.as_str(), TITLE_SIZE), (section.subtitle, SUBTITLE_SIZE)] {
            let block = Block::fitted(text, Style::Heading, size, (area.width, 3.0 * size), set);
            block.paint(area.centre(), area.y, Anchor::Centre, page);
            area.descend(block.height());
        }
        let is_handout =
            self.has_name_line && section.is_to_solve && self.paper != Paper::SixByNine;
        if self.has_rules && (index == 0 || is_handout) {
            let puzzles: Vec<_> = self.puzzles.iter().map(|picture| picture.puzzle).collect();
            let share = if self.paper == Paper::SixByNine { 0.5 } else { 0.25 };
            let room = (area.width, whole.height * share);
            let block = Block::fitted(&rules::rules(&puzzles), Style::Prose, RULES_SIZE, room, set);
            block.paint(area.x, area.y, Anchor::Left, page);
            area.descend(block.height());
            if let Some(example) = Example::of(&puzzles) {
                example.paint(RULES_SIZE, area, page, set);
            }
        }
        if area.y > whole.y {
            area.descend(HEADER_GAP);
        }
    }
}

fn name_line(area: Area, page: &mut Page, set: &mut Typesetter) {
    let (baseline, split) = (area.y + 14.0, area.x + area.width * 0.66);
    let blanks = [("Name", area.x, split - 12.0), ("Date", split, area.right())].map(|blank| {
        let (word, start, end) = (set.line(blank.0, Style::Prose), blank.1, blank.2);
        let after = start + (word.width + 0.5) * SMALL_SIZE;
        page.write(word, start, baseline, Pen::black(SMALL_SIZE, Anchor::Left));
        [after, baseline + 1.0, end, baseline + 1.0]
    });
    page.stroke(blanks.to_vec(), 0.5, DARK_GREY);
}

/// Writes each footnote once, under `area` and to the left of the page's number.
fn footnotes(pictures: &[Picture], area: Area, page: &mut Page, set: &mut Typesetter) {
    let mut notes: Vec<&str> = Vec::new();
    for note in pictures.iter().map(|picture| picture.footnote.as_str()) {
        if !note.is_empty() && !notes.contains(&note) {
            notes.push(note);
        }
    }
    let room = (area.width * 0.45, FOOTER_HEIGHT + block::GAP);
    let block = Block::fitted(&notes.join(", "), Style::Prose, FOOTNOTE_SIZE, room, set);
    let top = area.y + area.height + FOOTER_HEIGHT - FOOTNOTE_SIZE;
    block.paint(area.x, top, Anchor::Left, page);
}

impl Picture<'_> {
    /// Draws it alone, on one page just large enough.
    pub fn draw(self) -> Document {
        Book::new().paper(Paper::Cropped).puzzles([self]).draw()
    }
}

/// Draws a picture at the top of `slot`, with a grid of this `side`.
fn paint(
    picture: &Picture,
    (slot, side): (Area, f32),
    caption: &Block,
    page: &mut Page,
    set: &mut Typesetter,
) {
    let grid = picture.paint_heading(slot, side, page, set);
    GridDrawing::new(picture, grid).paint(page, set);
    // Text that is wider than the grid is centred under it as a block.
    let x = if caption.width() > side { slot.centre() - caption.width() / 2.0 } else { grid.x };
    caption.paint(x, grid.y + side + block::GAP, Anchor::Left, page);
}
