//! PDF. hayro interprets a page, and a [`Painter`] draws what it says, in grey.
//!
//! hayro's own renderer draws in colour, takes minutes to compile, and cannot be stopped.

mod annotations;
mod canvas;
mod fonts;
mod image;
mod losses;
mod painter;
mod resolution;
mod screen;
mod shape;
mod text_box;

use hayro_interpret::hayro_syntax::{self, LoadPdfError};
use hayro_interpret::{Context, InterpreterCache, TransformExt, interpret_page};
use kurbo::{Affine, Rect};

use self::fonts::Fonts;
use self::painter::Painter;
use super::channel::Channel;
use super::sheet::Sheet;
use crate::limits::Budget;
use crate::scan::error::{Error, ErrorKind};
use crate::scan::gaps::{Gap, Lost};
use crate::signature::Picture;

pub(in crate::scan) struct Pdf(hayro_syntax::Pdf);

impl Pdf {
    pub(super) fn open(file: Vec<u8>, budget: &Budget) -> Result<Self, Error> {
        if screen::is_cut_short(&file) {
            return Err(Error::damaged(Picture::Pdf));
        }
        screen::check_streams(&file, budget)?;
        match hayro_syntax::Pdf::new(file) {
            Ok(pdf) if !pdf.pages().is_empty() => Ok(Self(pdf)),
            Err(LoadPdfError::Decryption(_)) => Err(Error::new(
                ErrorKind::Locked,
                "this PDF is locked with a password",
                "open it in a viewer, and take a screenshot or save a copy with no password",
            )),
            _ => Err(Error::damaged(Picture::Pdf)),
        }
    }

    pub(super) fn page_count(&self) -> usize {
        self.0.pages().len()
    }

    pub(super) fn lost_pages(&self) -> usize {
        losses::lost_pages(&self.0)
    }

    /// Draws the page that has this `index`, from 0.
    pub(super) fn sheet(
        &self,
        index: usize,
        channel: Channel,
        budget: &Budget,
    ) -> Result<Sheet, Error> {
        let page = &self.0.pages()[index];
        let size: [f32; 2] = page.render_dimensions().into();
        if !size.iter().all(|side| side.is_finite()) {
            return Err(Error::damaged(Picture::Pdf));
        }
        let scale = resolution::pixels_a_point(page);
        let [width, height] = size.map(|side| (side * scale).round().max(1.0));
        let to_pixels = Affine::scale(scale.into()) * page.initial_transform(true).to_kurbo();
        let (area, cache) =
            (Rect::new(0.0, 0.0, width.into(), height.into()), InterpreterCache::new());
        let fonts = Fonts::new();
        let mut context = Context::new(to_pixels, area, &cache, page.xref(), fonts.settings());
        let mut painter = Painter::new([width as usize, height as usize], channel, &fonts, budget);
        interpret_page(page, &mut context, &mut painter);
        annotations::draw(page, &fonts, &mut |mark| painter.draw_mark(mark, to_pixels));
        let (gray, mut gaps) = painter.finish()?;
        gaps.extend(fonts.has_failed().then(|| Gap::anywhere(Lost::Font)));
        gaps.extend(losses::has_lost_drawing(page).then(|| Gap::anywhere(Lost::Picture)));
        Ok(Sheet { gray, size, gaps })
    }
}
