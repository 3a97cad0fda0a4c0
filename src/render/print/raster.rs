//! A page as PNG.

use rustybuzz::Face;
use rustybuzz::ttf_parser::{GlyphId, OutlineBuilder};
use tiny_skia::{Color, FillRule, LineCap, Paint, PathBuilder, Pixmap, Rect, Stroke, Transform};

use super::page::{Colour, Page, Text};
use super::{Font, PrintError};

const DOTS_A_POINT: f32 = 300.0 / 72.0;
const POINTS_A_METRE: f32 = 72.0 / 0.0254;
const LONGEST_SIDE: f32 = 5000.0;

pub(super) fn write(page: &Page, fonts: &[Font]) -> Result<Vec<u8>, PrintError> {
    let scale = DOTS_A_POINT.min(LONGEST_SIDE / page.width.max(page.height));
    let dots = |length: f32| ((length * scale).round() as u32).max(1);
    let mut pixmap = Pixmap::new(dots(page.width), dots(page.height))
        .ok_or_else(|| PrintError::encoding("the page is too large"))?;
    pixmap.fill(Color::WHITE);
    let to_dots = Transform::from_scale(scale, scale);
    for &(area, colour) in &page.shades {
        if let Some(rect) = Rect::from_xywh(area.x, area.y, area.width, area.height) {
            pixmap.fill_rect(rect, &paint(colour), to_dots, None);
        }
    }
    for strokes in &page.strokes {
        let mut path = PathBuilder::new();
        for &[x1, y1, x2, y2] in &strokes.segments {
            path.move_to(x1, y1);
            path.line_to(x2, y2);
        }
        let stroke =
            Stroke { width: strokes.width, line_cap: LineCap::Square, ..Stroke::default() };
        if let Some(path) = path.finish() {
            pixmap.stroke_path(&path, &paint(strokes.colour), &stroke, to_dots, None);
        }
    }
    let faces: Vec<Face> = fonts.iter().map(Font::face).collect();
    page.texts.iter().for_each(|text| draw_text(text, &faces, to_dots, &mut pixmap));
    encode(&pixmap, scale).map_err(PrintError::encoding)
}

fn paint([red, green, blue]: Colour) -> Paint<'static> {
    let mut paint = Paint::default();
    paint.set_color_rgba8(red, green, blue, u8::MAX);
    paint
}

fn draw_text(text: &Text, faces: &[Face], to_dots: Transform, pixmap: &mut Pixmap) {
    let (size, paint) = (text.pen.size, paint(text.pen.colour));
    for run in &text.shaped.runs {
        let face = &faces[run.font];
        let unit = size / face.units_per_em() as f32;
        let mut x = text.left() + run.start * size;
        for glyph in &run.glyphs {
            let mut outline = Outline(PathBuilder::new());
            face.outline_glyph(GlyphId(glyph.id), &mut outline);
            if let Some(path) = outline.0.finish() {
                let [right, up] = glyph.offset.map(|ems| ems * size);
                let place =
                    to_dots.pre_translate(x + right, text.baseline - up).pre_scale(unit, -unit);
                pixmap.fill_path(&path, &paint, FillRule::Winding, place, None);
            }
            x += glyph.advance * size;
        }
    }
}

fn encode(pixmap: &Pixmap, scale: f32) -> Result<Vec<u8>, png::EncodingError> {
    let pixels = pixmap.data().as_chunks::<4>().0;
    let is_grey = pixels.iter().all(|&[red, green, blue, _]| red == green && green == blue);
    let (kind, samples): (_, Vec<u8>) = if is_grey {
        (png::ColorType::Grayscale, pixels.iter().map(|pixel| pixel[0]).collect())
    } else {
        (png::ColorType::Rgb, pixels.iter().flat_map(|&[r, g, b, _]| [r, g, b]).collect())
    };
    let mut bytes = Vec::new();
    let mut encoder = png::Encoder::new(&mut bytes, pixmap.width(), pixmap.height());
    encoder.set_color(kind);
    let density = (scale * POINTS_A_METRE).round() as u32;
    let unit = png::Unit::Meter;
    encoder.set_pixel_dims(Some(png::PixelDimensions { xppu: density, yppu: density, unit }));
    let mut writer = encoder.write_header()?;
    writer.write_image_data(&samples)?;
    writer.finish()?;
    Ok(bytes)
}

struct Outline(PathBuilder);

impl OutlineBuilder for Outline {
    fn move_to(&mut self, x: f32, y: f32) {
        self.0.move_to(x, y);
    }

    fn line_to(&mut self, x: f32, y: f32) {
        self.0.line_to(x, y);
    }

    fn quad_to(&mut self, x1: f32, y1: f32, x: f32, y: f32) {
        self.0.quad_to(x1, y1, x, y);
    }

    fn curve_to(&mut self, x1: f32, y1: f32, x2: f32, y2: f32, x: f32, y: f32) {
        self.0.cubic_to(x1, y1, x2, y2, x, y);
    }

    fn close(&mut self) {
        self.0.close();
    }
}
