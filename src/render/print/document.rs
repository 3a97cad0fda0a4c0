//! Pages that are laid out, and the files that they become.

use super::page::Page;
use super::{Font, PrintError, pdf, raster, svg};

/// The pages of a [`Book`](super::Book) or a [`Picture`](super::Picture). The same pages always
/// give the same bytes, and nothing depends on the machine's fonts.
#[derive(Clone, Debug)]
pub struct Document {
    pub(super) title: String,
    pub(super) pages: Vec<Page>,
    pub(super) fonts: Vec<Font>,
    pub(super) missing: Vec<char>,
}

impl Document {
    /// The number of pages.
    pub fn page_count(&self) -> usize {
        self.pages.len()
    }

    /// The characters that no font has. PDF and PNG show a box for each.
    pub fn missing_characters(&self) -> &[char] {
        &self.missing
    }

    /// The size in points of the smallest clue on the pages of puzzles, to tell if they are crowded.
    pub fn smallest_clue(&self) -> Option<f32> {
        self.pages.iter().filter_map(|page| page.smallest_clue).reduce(f32::min)
    }

    /// Every page, as a PDF file.
    ///
    /// # Errors
    /// If there are no pages, or a font is damaged.
    pub fn pdf(&self) -> Result<Vec<u8>, PrintError> {
        self.page(0)?;
        pdf::write(&self.pages, &self.title, &self.fonts)
    }

    /// One page, counted from 0, as an SVG file with its text as text.
    ///
    /// # Errors
    /// If there is no such page, or a font is damaged.
    pub fn svg(&self, page: usize) -> Result<String, PrintError> {
        svg::write(self.page(page)?, &self.title, &self.fonts)
    }

    /// One page, counted from 0, as a PNG file: 300 dots an inch, or less for a huge page.
    ///
    /// # Errors
    /// If there is no such page.
    pub fn png(&self, page: usize) -> Result<Vec<u8>, PrintError> {
        raster::write(self.page(page)?, &self.fonts)
    }

    fn page(&self, index: usize) -> Result<&Page, PrintError> {
        self.pages.get(index).ok_or(PrintError::NoSuchPage)
    }
}
