//! JPEG. Most files store brightness apart from colour, and then only that is decoded.

use std::borrow::Cow;

use zune_jpeg::JpegDecoder;
use zune_jpeg::zune_core::bytestream::ZCursor;
use zune_jpeg::zune_core::colorspace::ColorSpace;
use zune_jpeg::zune_core::options::{DecoderOptions, JpegScale};

use super::rows::luma;
use super::sheet::Sheet;
use super::{bounds, exif};
use crate::scan::error::Error;
use crate::scan::gray::Gray;
use crate::signature::Picture;

const END_MARKER: &[u8] = b"\xff\xd9";

pub(super) fn decode(file: &[u8]) -> Result<Sheet, Error> {
    let damaged = || Error::damaged(Picture::Jpeg);
    // Small faults are forgiven, as viewers forgive them, but that would also fill in a missing
    // half. So a file with no end marker is given one, and must then be faultless.
    let has_end = has_end(file).ok_or_else(damaged)?;
    let file = if has_end { Cow::Borrowed(file) } else { [file, END_MARKER].concat().into() };
    let mut decoder = open(&file).ok_or_else(damaged)?;
    let size = size_of(&decoder).ok_or_else(damaged)?;
    bounds::check_pixels(size[0], size[1])?;
    let has_luma = matches!(decoder.input_colorspace(), Some(ColorSpace::YCbCr | ColorSpace::Luma));
    let scale = match bounds::shrinking(size[0], size[1]) {
        1 => None,
        2 => Some(JpegScale::Half),
        _ => Some(JpegScale::ThreeEighths),
    };
    let colours = if has_luma { ColorSpace::Luma } else { ColorSpace::RGB };
    let options = options().set_strict_mode(!has_end);
    decoder.set_options(options.jpeg_set_out_colorspace(colours).jpeg_set_scale(scale));
    let mut pixels = decoder.decode().map_err(|_| damaged())?;
    if !has_luma {
        pixels = pixels.as_chunks().0.iter().map(|&colour| luma(colour)).collect();
    }
    let (width, height) = decoder.output_dimensions().ok_or_else(damaged)?;
    Ok(exif::upright(Gray::new(width, height, pixels), size, decoder.exif().map(Vec::as_slice)))
}

/// The width and height in the header.
pub(super) fn size(file: &[u8]) -> Option<[u32; 2]> {
    size_of(&open(file)?)
}

/// The marker that ends a thumbnail in the headers does not count.
fn has_end(file: &[u8]) -> Option<bool> {
    let start = open(file)?.inner_reader().position().ok()?;
    Some(memchr::memmem::rfind(file.get(start as usize..)?, END_MARKER).is_some())
}

fn options() -> DecoderOptions {
    DecoderOptions::default().set_max_width(usize::MAX).set_max_height(usize::MAX)
}

fn open(file: &[u8]) -> Option<JpegDecoder<ZCursor<&[u8]>>> {
    let mut decoder = JpegDecoder::new_with_options(ZCursor::new(file), options());
    decoder.decode_headers().ok().and(Some(decoder))
}

/// A height of 0 means that it follows the pixels, too late to bound them. No camera does that.
fn size_of(decoder: &JpegDecoder<ZCursor<&[u8]>>) -> Option<[u32; 2]> {
    let info = decoder.info()?;
    Some([info.width, info.height].map(u32::from)).filter(|size| !size.contains(&0))
}
