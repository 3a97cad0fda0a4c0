//! How finely to draw a page.

use hayro_interpret::hayro_syntax::object::Stream;
use hayro_interpret::hayro_syntax::object::dict::keys::{HEIGHT, WIDTH};
use hayro_interpret::hayro_syntax::page::Page;

/// In pixels. On A4, a clue in 5-point type is then 12 pixels high.
const USUAL_LONG_SIDE: f32 = 2800.0;
/// More would add nothing on a small page.
const MOST_PIXELS_A_POINT: f32 = 8.0;
/// A long or large page has type of the usual sizes, so it gets this many if it can.
const FEWEST_PIXELS_A_POINT: f32 = 2.0;
const MOST_PIXELS: f32 = 24e6;
const LONGEST_SIDE: f32 = 65_000.0;

pub(super) fn pixels_a_point(page: &Page) -> f32 {
    let (width, height) = page.render_dimensions();
    let most_pixels = scanned_pixels(page).map_or(MOST_PIXELS, |own| own.min(MOST_PIXELS));
    let affordable = (most_pixels / (width * height)).sqrt().min(LONGEST_SIDE / width.max(height));
    let usual = (USUAL_LONG_SIDE / width.max(height)).min(MOST_PIXELS_A_POINT);
    usual.max(affordable.min(FEWEST_PIXELS_A_POINT))
}

/// The pixels of a page that has pictures and no type. Drawing it with more would add nothing.
fn scanned_pixels(page: &Page) -> Option<f32> {
    let (fonts, objects) = (&page.resources().fonts, &page.resources().x_objects);
    if !fonts.is_empty() || objects.is_empty() {
        return None;
    }
    let pixels = |name| {
        let picture = objects.get::<Stream>(name)?;
        Some(picture.dict().get::<f32>(WIDTH)? * picture.dict().get::<f32>(HEIGHT)?)
    };
    objects.keys().map(pixels).sum()
}
