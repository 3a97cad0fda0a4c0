//! Pages as PDF.

use std::sync::Arc;

use krilla::color::rgb;
use krilla::geom::{PathBuilder, Point, Rect};
use krilla::metadata::Metadata;
use krilla::page::PageSettings;
use krilla::paint::{Fill, LineCap, Paint, Stroke};
use krilla::surface::Surface;
use krilla::text::{Font, GlyphId, KrillaGlyph};

use super::PrintError;
use super::page::{Colour, Page, Text};
use super::typesetter::printable;

pub(super) fn write(
    pages: &[Page],
    title: &str,
    fonts: &[super::Font],
) -> Result<Vec<u8>, PrintError> {
    let load = |font: &super::Font| {
        let bytes: Arc<dyn AsRef<[u8]> + Send + Sync> = font.0.clone();
        Font::new(bytes.into(), 0).ok_or(PrintError::NotAFont)
    };
    let fonts = fonts.iter().map(load).collect::<Result<Vec<_>, _>>()?;
    let mut pdf = krilla::Document::new();
    let mut metadata = Metadata::new().creator("cagework".to_owned());
    if !title.is_empty() {
        metadata = metadata.title(printable(title));
    }
    pdf.set_metadata(metadata);
    for page in pages {
        let size = PageSettings::from_wh(page.width, page.height).ok_or(PrintError::NoSuchPage)?;
        let mut sheet = pdf.start_page_with(size);
        let mut surface = sheet.surface();
        draw_shapes(page, &mut surface);
        page.texts.iter().for_each(|text| draw_text(text, &fonts, &mut surface));
    }
    pdf.finish().map_err(PrintError::encoding)
}

/// Greys are marked as such, so that a press uses black ink alone.
fn paint([red, green, blue]: Colour) -> Paint {
    if red == green && green == blue {
        krilla::color::luma::Color::new(red).into()
    } else {
        rgb::Color::new(red, green, blue).into()
    }
}

fn fill_with(colour: Colour, surface: &mut Surface) {
    surface.set_stroke(None);
    surface.set_fill(Some(Fill { paint: paint(colour), ..Fill::default() }));
}

fn draw_shapes(page: &Page, surface: &mut Surface) {
    for &(area, colour) in &page.shades {
        let mut path = PathBuilder::new();
        if let Some(rect) = Rect::from_xywh(area.x, area.y, area.width, area.height) {
            path.push_rect(rect);
        }
        fill_with(colour, surface);
        path.finish().inspect(|path| surface.draw_path(path));
    }
    surface.set_fill(None);
    for strokes in &page.strokes {
        let mut path = PathBuilder::new();
        for &[x1, y1, x2, y2] in &strokes.segments {
            path.move_to(x1, y1);
            path.line_to(x2, y2);
        }
        surface.set_stroke(Some(Stroke {
            paint: paint(strokes.colour),
            width: strokes.width,
            line_cap: LineCap::Square,
            ..Stroke::default()
        }));
        path.finish().inspect(|path| surface.draw_path(path));
    }
}

fn draw_text(text: &Text, fonts: &[Font], surface: &mut Surface) {
    fill_with(text.pen.colour, surface);
    for run in &text.shaped.runs {
        let glyphs: Vec<_> = (run.glyphs.iter())
            .map(|glyph| {
                let (id, [right, up]) = (GlyphId::new(glyph.id.into()), glyph.offset);
                KrillaGlyph::new(id, glyph.advance, right, up, 0.0, glyph.source.clone(), None)
            })
            .collect();
        let start = Point::from_xy(text.left() + run.start * text.pen.size, text.baseline);
        let font = fonts[run.font].clone();
        surface.draw_glyphs(start, &glyphs, font, &text.shaped.text, text.pen.size, false);
    }
}
