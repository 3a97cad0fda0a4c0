//! BMP, as paint programs and clipboards write it: uncompressed, with a palette or in full colour.

use super::rows::{Rows, luma};
use super::sheet::Sheet;
use super::{bounds, exif};
use crate::scan::error::{Error, ErrorKind};
use crate::signature::Picture;

const FILE_HEADER_BYTES: usize = 14;
const SHORTEST_HEADER: u32 = 40;
const UNCOMPRESSED: u32 = 0;
/// Uncompressed too, with masks that say where each colour is.
const BIT_FIELDS: u32 = 3;
const USUAL_MASKS: [u32; 3] = [0xff_0000, 0xff00, 0xff];

pub(super) fn decode(file: &[u8]) -> Result<Sheet, Error> {
    let damaged = || Error::damaged(Picture::Bmp);
    let word = |at: usize| Some(u32::from_le_bytes(*file.get(at..)?.first_chunk()?));
    let [Some(start), Some(header), Some(width), Some(signed_height), Some(depth), Some(packing)] =
        [10, 14, 18, 22, 26, 30].map(word)
    else {
        return Err(damaged());
    };
    let bits = (depth >> 16) as usize;
    let is_plain = packing == UNCOMPRESSED
        || packing == BIT_FIELDS && [54, 58, 62].map(word) == USUAL_MASKS.map(Some);
    if header < SHORTEST_HEADER || !is_plain || ![1, 4, 8, 24, 32].contains(&bits) {
        let message = "this kind of BMP picture cannot be read";
        return Err(Error::new(ErrorKind::Unsupported, message, "save it as PNG"));
    }
    let height = signed_height.cast_signed().unsigned_abs();
    bounds::check_pixels(width, height)?;

    let shade = |bgr: &[u8]| luma([bgr[2], bgr[1], bgr[0]]);
    let colours = file.get(FILE_HEADER_BYTES.saturating_add(header as usize)..).unwrap_or_default();
    let mut palette = [0; 256];
    palette.iter_mut().zip(colours.chunks_exact(4)).for_each(|(to, bgr)| *to = shade(bgr));
    let stride = (width as usize * bits).div_ceil(32) * 4;
    let pixels = file.get(start as usize..).and_then(|rest| rest.get(..stride * height as usize));
    let pixels = pixels.ok_or_else(damaged)?;

    let mut rows = Rows::new(width, height);
    for y in 0..height as usize {
        let is_bottom_up = signed_height.cast_signed() > 0;
        let line = &pixels[stride * if is_bottom_up { height as usize - 1 - y } else { y }..];
        let pixel = |x: usize| match (&line[x * bits / 8..], x * bits % 8) {
            (bgr, _) if bits > 8 => shade(bgr),
            (packed, before) => palette[usize::from(packed[0] << before >> (8 - bits))],
        };
        rows.push(&(0..width as usize).map(pixel).collect::<Vec<_>>(), 1);
    }
    Ok(exif::upright(rows.finish().ok_or_else(damaged)?, [width, height], None))
}
