//! A picture inside a PDF, placed on its page.

use hayro_interpret::hayro_syntax::object::Stream;
use hayro_interpret::hayro_syntax::object::dict::keys::{HEIGHT, MASK, SMASK, WIDTH};
use hayro_interpret::{FillRule, Image, ImageData, LumaData};
use kurbo::{Affine, Point, Rect, Shape};

use super::canvas::{Area, Cover};
use super::shape;
use crate::scan::decode::rows::luma;
use crate::scan::decode::{bounds, jpeg};
use crate::scan::error::Error;
use crate::scan::gray::Gray;

const UNIT_SQUARE: Rect = Rect::new(0.0, 0.0, 1.0, 1.0);

/// Refuses a picture before it is decoded. Its masks, and a JPEG's header, have sizes of their own.
pub(super) fn check_size(image: &Image) -> Result<(), Error> {
    bounds::check_pixels(image.width(), image.height())?;
    let own = match image {
        Image::Raster(raster) => raster.stream(),
        Image::Stencil(stencil) => stencil.stream(),
    };
    let masks = [SMASK, MASK].map(|key| own.dict().get::<Stream>(key));
    for stream in masks.iter().flatten().chain([own]) {
        let stated = [WIDTH, HEIGHT].map(|key| stream.dict().get(key).unwrap_or(1));
        for [width, height] in jpeg::size(&stream.raw_data()).into_iter().chain([stated]) {
            bounds::check_pixels(width, height)?;
        }
    }
    Ok(())
}

/// A picture's shades or opacities, with about one pixel for each of the page's, or fewer.
pub(super) struct Plane {
    gray: Gray,
    /// Takes the unit square to the picture's place on the page.
    place: Affine,
    from_page: Affine,
}

impl Plane {
    /// `place` takes the picture's pixels to the page's.
    pub(super) fn of(image: ImageData, place: Affine) -> Option<Self> {
        let (width, height, (across, down)) =
            (image.width(), image.height(), image.scale_factors());
        let size = [width as f32 * across, height as f32 * down].map(f64::from);
        let pixels = match image {
            ImageData::Luma(image) => image.data,
            ImageData::Rgb(image) => {
                image.data.as_chunks().0.iter().map(|&rgb| luma(rgb)).collect()
            }
        };
        Self::new(width, height, pixels, place * Affine::scale_non_uniform(size[0], size[1]))
    }

    /// Another plane of the same picture, which may have another number of pixels.
    pub(super) fn alongside(&self, other: LumaData) -> Option<Self> {
        Self::new(other.width, other.height, other.data, self.place)
    }

    fn new(width: u32, height: u32, pixels: Vec<u8>, place: Affine) -> Option<Self> {
        let (width, height) = (width as usize, height as usize);
        let is_whole = !pixels.is_empty() && Some(pixels.len()) == width.checked_mul(height);
        let mut gray = is_whole.then(|| Gray::new(width, height, pixels))?;
        let [a, b, c, d, ..] = place.as_coeffs();
        let factor = (width as f64 / a.hypot(b)).min(height as f64 / c.hypot(d)).round() as usize;
        let mut size = [width, height].map(|side| side as f64);
        if factor > 1 {
            gray = gray.shrunk(factor);
            size = [width, height].map(|side| side as f64 / factor.min(side) as f64);
        }
        let from_page = Affine::scale_non_uniform(size[0], size[1]) * place.inverse();
        Some(Self { gray, place, from_page })
    }

    #[inline]
    pub(super) fn at(&self, on_page: Point) -> u8 {
        let Point { x, y } = self.from_page * on_page;
        (self.gray.sample(x as f32, y as f32) + 0.5) as u8
    }

    /// The pixels that it touches. Whole ones, so that strips of one picture join with no seam.
    pub(super) fn outline(&self, within: Area) -> Cover {
        shape::clip(&(self.place * UNIT_SQUARE.to_path(0.1)), FillRule::NonZero, within)
    }

    /// Where a stencil lets ink through.
    pub(super) fn as_cover(&self, within: Area) -> Cover {
        let outline = self.outline(within);
        let (area, origin) = (outline.area, outline.area.rect().origin());
        let at = |x: usize, y: usize| self.at(origin + (x as f64 + 0.5, y as f64 + 0.5));
        let row = |y| (0..area.width()).map(move |x| at(x, y));
        Cover::new(area, (0..area.height()).flat_map(row).collect()).within(&outline)
    }
}
