//! WebP. Of an animation, the first frame.

use std::io::Cursor;

use image_webp::WebPDecoder;

use super::rows::Rows;
use super::sheet::Sheet;
use super::{bounds, exif};
use crate::scan::error::Error;
use crate::signature::Picture;

pub(super) fn decode(file: &[u8]) -> Result<Sheet, Error> {
    let damaged = || Error::damaged(Picture::WebP);
    let mut decoder = WebPDecoder::new(Cursor::new(file)).map_err(|_| damaged())?;
    // This bounds the chunks that it copies out, whatever length they claim.
    decoder.set_memory_limit(file.len());
    let (width, height) = decoder.dimensions();
    bounds::check_pixels(width, height)?;
    let mut pixels = vec![0; decoder.output_buffer_size().ok_or_else(damaged)?];
    decoder.read_image(&mut pixels).map_err(|_| damaged())?;
    let channels = if decoder.has_alpha() { 4 } else { 3 };
    let mut rows = Rows::new(width, height);
    pixels.chunks_exact(channels * width.max(1) as usize).for_each(|row| rows.push(row, channels));
    let exif = decoder.exif_metadata().ok().flatten();
    Ok(exif::upright(rows.finish().ok_or_else(damaged)?, [width, height], exif.as_deref()))
}
