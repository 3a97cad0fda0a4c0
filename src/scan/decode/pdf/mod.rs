//! PDF. hayro interprets a page, and a [`Painter`] draws what it says, in grey.
//!
//! hayro's own renderer draws in colour, takes minutes to compile, and cannot be stopped.

mod canvas;
mod image;
mod painter;
mod screen;
mod shape;

use hayro_interpret::hayro_syntax::{self, LoadPdfError};
use hayro_interpret::{
    Context, InterpreterCache, InterpreterSettings, TransformExt, interpret_page,
};
use kurbo::{Affine, Rect};

use self::painter::Painter;
use super::sheet::Sheet;
use crate::limits::Budget;
use crate::scan::error::{Error, ErrorKind};
use crate::signature::Picture;

/// In pixels. On A4, a clue in 5-point type is then 12 pixels high.
const LONG_SIDE: f32 = 2800.0;
/// More would add nothing on a small page.
const MOST_PIXELS_A_POINT: f32 = 8.0;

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

    /// Draws the page that has this `index`, from 0.
    pub(super) fn sheet(&self, index: usize, budget: &Budget) -> Result<Sheet, Error> {
        let page = &self.0.pages()[index];
        let size: [f32; 2] = page.render_dimensions().into();
        if !size.iter().all(|side| side.is_finite()) {
            return Err(Error::damaged(Picture::Pdf));
        }
        let scale = (LONG_SIDE / size[0].max(size[1])).min(MOST_PIXELS_A_POINT);
        let [width, height] = size.map(|side| (side * scale).round().max(1.0));
        let to_pixels = Affine::scale(scale.into()) * page.initial_transform(true).to_kurbo();
        let (area, cache) =
            (Rect::new(0.0, 0.0, width.into(), height.into()), InterpreterCache::new());
        let mut context =
            Context::new(to_pixels, area, &cache, page.xref(), InterpreterSettings::default());
        let mut painter = Painter::new(width as usize, height as usize, budget);
        interpret_page(page, &mut context, &mut painter);
        Ok(Sheet { gray: painter.finish()?, size })
    }
}
