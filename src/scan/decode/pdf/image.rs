//! A picture inside a PDF, placed on its page.

use std::borrow::Cow;

use hayro_interpret::hayro_syntax::Filter;
use hayro_interpret::hayro_syntax::object::dict::keys::{
    BITS_PER_COMPONENT, COLORSPACE, DECODE, DECODE_PARMS, HEIGHT, MASK, SMASK, WIDTH,
};
use hayro_interpret::hayro_syntax::object::{Array, Name, Stream};
use hayro_interpret::{FillRule, Image, ImageData, LumaData};
use kurbo::{Affine, Point, Rect, Shape};

use super::canvas::{Area, Cover};
use super::shape;
use crate::scan::decode::jpeg_header::Header;
use crate::scan::decode::{Channel, bounds, jpeg};
use crate::scan::error::Error;
use crate::scan::gray::Gray;

const UNIT_SQUARE: Rect = Rect::new(0.0, 0.0, 1.0, 1.0);

/// About what the interpreter holds for each pixel of a picture or a mask.
const BYTES_A_GREY_PIXEL: f32 = 2.0;
const BYTES_A_COLOUR_PIXEL: f32 = 5.0;

/// Refuses a picture before it is decoded. Its masks, and a JPEG's header, have sizes of their own.
pub(super) fn check_size(image: &Image) -> Result<(), Error> {
    bounds::check_pixels(image.width(), image.height())?;
    let own = match image {
        Image::Raster(raster) => raster.stream(),
        Image::Stencil(stencil) => stencil.stream(),
    };
    let masks = [SMASK, MASK].map(|key| own.dict().get::<Stream>(key));
    for stream in masks.iter().flatten().chain([own]) {
        let (about, file) = (stream.dict(), stream.raw_data());
        let is_grey = matches!(image, Image::Stencil(_))
            || about.get(BITS_PER_COMPONENT) == Some(1u8)
            || about.get::<Name>(COLORSPACE).as_deref() == Some(b"DeviceGray");
        let bytes = if is_grey { BYTES_A_GREY_PIXEL } else { BYTES_A_COLOUR_PIXEL };
        bounds::check_picture(
            &file,
            [WIDTH, HEIGHT].map(|key| about.get(key).unwrap_or(1)),
            bytes,
        )?;
        if let Some(header) = Header::of(&file) {
            bounds::check_picture(&file, header.size, bytes + header.bytes_held_a_pixel())?;
        }
    }
    Ok(())
}

/// The file of a JPEG in grey or RGB, with no mask and nothing that changes its colours.
fn plain_jpeg<'a>(image: &'a Image) -> Option<Cow<'a, [u8]>> {
    let Image::Raster(raster) = image else { return None };
    let (stream, about) = (raster.stream(), raster.stream().dict());
    let listed = || about.get::<Array>(COLORSPACE)?.iter::<Name>().next();
    let colours = about.get::<Name>(COLORSPACE).or_else(listed)?;
    let is_plain = matches!(stream.filters()[..], [Filter::DctDecode])
        && matches!(&*colours, b"DeviceGray" | b"DeviceRGB" | b"ICCBased")
        && [SMASK, MASK, DECODE, DECODE_PARMS].iter().all(|key| !about.contains_key(key));
    let file = is_plain.then(|| stream.raw_data())?;
    let header = Header::of(&file)?;
    (header.components.len() <= 3 && header.size == [image.width(), image.height()]).then_some(file)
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
    pub(super) fn of(image: ImageData, place: Affine, channel: Channel) -> Option<Self> {
        let (width, height, (across, down)) =
            (image.width(), image.height(), image.scale_factors());
        let size = [width as f32 * across, height as f32 * down].map(f64::from);
        let pixels = match image {
            ImageData::Luma(image) => image.data,
            ImageData::Rgb(image) => channel.of_each(&image.data),
        };
        Self::new(width, height, pixels, place * Affine::scale_non_uniform(size[0], size[1]))
    }

    /// Decodes a plain JPEG, as scanners make. That is quicker than the interpreter, which decodes
    /// every colour at full size. `None` for any other picture.
    pub(super) fn of_jpeg(
        image: &Image,
        place: Affine,
        channel: Channel,
    ) -> Option<Result<Self, Error>> {
        let file = plain_jpeg(image)?;
        let spare = (1.0 / place.determinant().abs().sqrt()) as usize;
        let place = place * Affine::scale_non_uniform(image.width().into(), image.height().into());
        let decoded = jpeg::pixels(&file, channel, spare);
        Some(decoded.map(|(gray, ..)| Self::placed(gray, place)))
    }

    /// Another plane of the same picture, which may have another number of pixels.
    pub(super) fn alongside(&self, other: LumaData) -> Option<Self> {
        Self::new(other.width, other.height, other.data, self.place)
    }

    fn new(width: u32, height: u32, pixels: Vec<u8>, place: Affine) -> Option<Self> {
        let (width, height) = (width as usize, height as usize);
        let is_whole = !pixels.is_empty() && Some(pixels.len()) == width.checked_mul(height);
        is_whole.then(|| Self::placed(Gray::new(width, height, pixels), place))
    }

    fn placed(mut gray: Gray, place: Affine) -> Self {
        let Gray { width, height, .. } = gray;
        let [a, b, c, d, ..] = place.as_coeffs();
        let factor = (width as f64 / a.hypot(b)).min(height as f64 / c.hypot(d)).round() as usize;
        let mut size = [width, height].map(|side| side as f64);
        if factor > 1 {
            gray = gray.shrunk(factor);
            size = [width, height].map(|side| side as f64 / factor.min(side) as f64);
        }
        let from_page = Affine::scale_non_uniform(size[0], size[1]) * place.inverse();
        Self { gray, place, from_page }
    }

    #[inline]
    fn at(&self, on_page: Point) -> u8 {
        let Point { x, y } = self.from_page * on_page;
        (self.gray.sample(x as f32, y as f32) + 0.5) as u8
    }

    /// Its shade at each pixel of an area that is not empty.
    pub(super) fn over(&self, area: Area) -> Gray {
        let origin = area.rect().origin() + (0.5, 0.5);
        let [_, 0.0, 0.0, ..] = self.from_page.as_coeffs() else {
            let at = |x, y| self.at(origin + (x as f64, y as f64));
            return Gray::from_fn(area.width(), area.height(), at);
        };
        // An upright picture's rows all take the same columns, which is much quicker.
        let near = |at: f64, length: usize| {
            let at = (at - 0.5).clamp(0.0, (length - 1) as f64);
            (at as usize, (at as usize + 1).min(length - 1), (at.fract() * 256.0) as u32)
        };
        let place = |x: usize, y: usize| self.from_page * (origin + (x as f64, y as f64));
        let columns: Vec<_> =
            (0..area.width()).map(|x| near(place(x, 0).x, self.gray.width)).collect();
        let mix = |one: u32, other: u32, share: u32| one * (256 - share) + other * share;
        let (mut pixels, mut row) = (Vec::with_capacity(area.width() * area.height()), Vec::new());
        for y in 0..area.height() {
            let (above, below, down) = near(place(0, y).y, self.gray.height);
            let pairs = self.gray.row(above).iter().zip(self.gray.row(below));
            row.clear();
            row.extend(pairs.map(|(&above, &below)| mix(above.into(), below.into(), down)));
            let shade =
                |&(left, right, across): &(usize, usize, u32)| mix(row[left], row[right], across);
            pixels.extend(columns.iter().map(|column| ((shade(column) + (1 << 15)) >> 16) as u8));
        }
        Gray::new(area.width(), area.height(), pixels)
    }

    /// The pixels that it touches. Whole ones, so that strips of one picture join with no seam.
    pub(super) fn outline(&self, within: Area) -> Cover {
        shape::clip(&(self.place * UNIT_SQUARE.to_path(0.1)), FillRule::NonZero, within)
    }

    /// Where a stencil lets ink through.
    pub(super) fn as_cover(&self, within: Area) -> Cover {
        let outline = self.outline(within);
        if outline.area.is_empty() {
            return outline;
        }
        Cover::new(outline.area, self.over(outline.area).pixels).within(&outline)
    }
}
