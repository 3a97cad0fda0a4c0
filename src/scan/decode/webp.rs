//! WebP. Of an animation, the first frame.

use std::io::Cursor;

use image_webp::WebPDecoder;

use super::channel::Channel;
use super::rows::Rows;
use super::sheet::Sheet;
use super::{bounds, exif};
use crate::scan::error::Error;
use crate::signature::Picture;

pub(super) fn decode(file: &[u8], channel: Channel) -> Result<Sheet, Error> {
    let damaged = || Error::damaged(Picture::WebP);
    let mut decoder = WebPDecoder::new(Cursor::new(file)).map_err(|_| damaged())?;
    // This bounds the chunks that it copies out, whatever length they claim.
    decoder.set_memory_limit(file.len());
    let (width, height) = decoder.dimensions();
    // The decoder cannot give a row at a time. It holds the colours, and one or two working copies.
    let bytes_a_pixel = match (decoder.is_lossy(), decoder.has_alpha()) {
        _ if decoder.is_animated() => 15.0,
        (true, true) => 10.5,
        (true, false) => 4.6,
        (false, true) => 4.3,
        (false, false) => 7.3,
    };
    bounds::check_picture(file, [width, height], bytes_a_pixel)?;
    let mut pixels = vec![0; decoder.output_buffer_size().ok_or_else(damaged)?];
    decoder.read_image(&mut pixels).map_err(|_| damaged())?;
    let samples = if decoder.has_alpha() { 4 } else { 3 };
    let mut rows = Rows::new(width, height, channel);
    pixels.chunks_exact(samples * width.max(1) as usize).for_each(|row| rows.push(row, samples));
    let exif = decoder.exif_metadata().ok().flatten();
    Ok(exif::upright(rows.finish().ok_or_else(damaged)?, [width, height], exif.as_deref()))
}
