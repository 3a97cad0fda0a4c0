//! PNG, a row at a time. Of an animation, the picture that stands for it.

use std::io::Cursor;

use png::{Decoder, InterlaceInfo, Reader, Transformations};

use super::channel::Channel;
use super::rows::{self, Rows};
use super::sheet::Sheet;
use super::{bounds, exif};
use crate::scan::error::Error;
use crate::scan::gray::Gray;
use crate::signature::Picture;

pub(super) fn decode(file: &[u8], channel: Channel) -> Result<Sheet, Error> {
    let damaged = || Error::damaged(Picture::Png);
    let mut decoder = Decoder::new(Cursor::new(file));
    decoder.set_transformations(Transformations::normalize_to_color8());
    decoder.set_ignore_text_chunk(true);
    decoder.set_ignore_iccp_chunk(true);
    let header = decoder.read_header_info().map_err(|_| damaged())?;
    let (width, height) = header.size();
    bounds::check_picture(file, [width, height], if header.interlaced { 2.0 } else { 0.0 })?;
    let mut reader = decoder.read_info().map_err(|_| damaged())?;
    let gray = pixels(&mut reader, channel).ok_or_else(damaged)?;
    // EXIF may follow the pixels. They are whole, so a fault after them does not matter.
    let _ = reader.finish();
    Ok(exif::upright(gray, [width, height], reader.info().exif_metadata.as_deref()))
}

fn pixels(reader: &mut Reader<Cursor<&[u8]>>, channel: Channel) -> Option<Gray> {
    let (width, height) = reader.info().size();
    let samples = reader.output_color_type().0.samples();
    let mut rows = Rows::new(width, height, channel);
    if !reader.info().interlaced {
        for _ in 0..height {
            let row = reader.next_row().ok()??.data();
            (row.len() == width as usize * samples).then(|| rows.push(row, samples))?;
        }
        return rows.finish();
    }
    let stride = 2 * width as usize;
    let (mut whole, mut pairs) = (vec![0; stride * height as usize], Vec::new());
    while let Some(row) = reader.next_interlaced_row().ok()? {
        let InterlaceInfo::Adam7(pass) = row.interlace() else { return None };
        pairs.clear();
        rows::extend_with_pairs(&mut pairs, row.data(), samples, channel);
        png::expand_interlaced_row(&mut whole, stride, pairs.as_flattened(), pass, 16);
    }
    whole.chunks_exact(stride).for_each(|row| rows.push(row, 2));
    rows.finish()
}
