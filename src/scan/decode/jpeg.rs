//! JPEG. Most files store brightness apart from colour, and then only that is decoded.

use std::borrow::Cow;

use zune_jpeg::JpegDecoder;
use zune_jpeg::zune_core::bytestream::ZCursor;
use zune_jpeg::zune_core::colorspace::ColorSpace;
use zune_jpeg::zune_core::options::{DecoderOptions, JpegScale};

use super::channel::Channel;
use super::jpeg_header::Header;
use super::sheet::Sheet;
use super::{bounds, exif};
use crate::scan::error::Error;
use crate::scan::gray::Gray;
use crate::signature::Picture;

const END_MARKER: &[u8] = b"\xff\xd9";

pub(super) fn decode(file: &[u8], channel: Channel) -> Result<Sheet, Error> {
    let (gray, size, exif) = pixels(file, channel, 1)?;
    Ok(exif::upright(gray, size, exif.as_deref()))
}

/// A picture's pixels as they are stored, its full width and height, and its EXIF.
type Stored = (Gray, [u32; 2], Option<Vec<u8>>);

/// The picture may be shrunk by as much as `spare`, and is shrunk anyway if it is large.
pub(super) fn pixels(file: &[u8], channel: Channel, spare: usize) -> Result<Stored, Error> {
    let header = Header::of(file).ok_or_else(|| Error::damaged(Picture::Jpeg))?;
    let damaged = || header.rare_kind().unwrap_or_else(|| Error::damaged(Picture::Jpeg));
    let size @ [width, height] = header.size;
    bounds::check_pixels(width, height)?;
    // Small faults are forgiven, as viewers forgive them, but that would also fill in a missing
    // half. So a file with no end marker is given one, and must then be faultless.
    let has_end = memchr::memmem::rfind(&file[header.scan_at..], END_MARKER).is_some();
    let file = if has_end { Cow::Borrowed(file) } else { [file, END_MARKER].concat().into() };
    let options = DecoderOptions::default().set_max_width(usize::MAX).set_max_height(usize::MAX);
    let mut decoder = JpegDecoder::new_with_options(ZCursor::new(&file[..]), options);
    decoder.decode_headers().map_err(|_| damaged())?;
    let colours = match decoder.input_colorspace() {
        Some(ColorSpace::Luma) => ColorSpace::Luma,
        Some(ColorSpace::YCbCr) if channel == Channel::Brightness => ColorSpace::Luma,
        _ => ColorSpace::RGB,
    };
    let (scale, share_kept) = match spare.max(bounds::shrinking(width, height)) {
        1 => (None, 1.0),
        2 => (Some(JpegScale::Half), 1.0 / 4.0),
        _ => (Some(JpegScale::ThreeEighths), 9.0 / 64.0),
    };
    let in_colour = if colours == ColorSpace::RGB { 3.0 * share_kept } else { 0.0 };
    bounds::check_picture(&file, size, header.bytes_held_a_pixel() + in_colour)?;
    let options = options.set_strict_mode(!has_end);
    decoder.set_options(options.jpeg_set_out_colorspace(colours).jpeg_set_scale(scale));
    let mut pixels = decoder.decode().map_err(|_| damaged())?;
    if colours == ColorSpace::RGB {
        pixels = channel.of_each(&pixels);
    }
    let (width, height) = decoder.output_dimensions().ok_or_else(damaged)?;
    Ok((Gray::new(width, height, pixels), size, decoder.exif().cloned()))
}
