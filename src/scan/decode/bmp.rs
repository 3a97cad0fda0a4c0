//! BMP, as paint programs and clipboards write it: uncompressed, with a palette or in full colour.

use super::channel::Channel;
use super::rows::Rows;
use super::sheet::Sheet;
use super::{bounds, exif};
use crate::scan::error::{Error, ErrorKind};
use crate::signature::Picture;

const FILE_HEADER_BYTES: usize = 14;
const SHORTEST_HEADER: u32 = 40;
const UNCOMPRESSED: u32 = 0;
/// Uncompressed too, with masks that say where each colour is.
const BIT_FIELDS: u32 = 3;
const ALPHA_BIT_FIELDS: u32 = 6;
/// A header of this length has a fourth mask, for alpha.
const HEADER_WITH_ALPHA: u32 = 56;

pub(super) fn decode(file: &[u8], channel: Channel) -> Result<Sheet, Error> {
    let damaged = || Error::damaged(Picture::Bmp);
    let word = |at: usize| Some(u32::from_le_bytes(*file.get(at..)?.first_chunk()?));
    let [Some(start), Some(header), Some(width), Some(signed_height), Some(depth), Some(packing)] =
        [10, 14, 18, 22, 26, 30].map(word)
    else {
        return Err(damaged());
    };
    let bits = (depth >> 16) as usize;
    let stated = [54, 58, 62, 66].map(|at| word(at).unwrap_or(0));
    let masks = match packing {
        UNCOMPRESSED if bits == 16 => Some([0x7c00, 0x3e0, 0x1f, 0]),
        UNCOMPRESSED => Some([0xff_0000, 0xff00, 0xff, 0xff00_0000]),
        BIT_FIELDS if header < HEADER_WITH_ALPHA => Some([stated[0], stated[1], stated[2], 0]),
        BIT_FIELDS | ALPHA_BIT_FIELDS => Some(stated),
        _ => None,
    };
    let is_known = header >= SHORTEST_HEADER && [1, 4, 8, 16, 24, 32].contains(&bits);
    let Some(mut masks) = masks.filter(|_| is_known) else {
        let message = "this kind of BMP picture cannot be read";
        return Err(Error::new(ErrorKind::Unsupported, message, "save it as PNG"));
    };
    let height = signed_height.cast_signed().unsigned_abs();
    bounds::check_picture(file, [width, height], 0.0)?;

    let colours = file.get(FILE_HEADER_BYTES.saturating_add(header as usize)..).unwrap_or_default();
    let mut palette = [0; 256];
    for (shade, &[blue, green, red, _]) in palette.iter_mut().zip(colours.as_chunks().0) {
        *shade = channel.of([red, green, blue]);
    }
    let stride = (width as usize * bits).div_ceil(32) * 4;
    let pixels = file.get(start as usize..).and_then(|rest| rest.get(..stride * height as usize));
    let pixels = pixels.ok_or_else(damaged)?;
    // Programs that have no use for alpha leave it all 0.
    if bits <= 8
        || bits == 24
        || pixels.chunks_exact(bits / 8).all(|pixel| number(pixel) & masks[3] == 0)
    {
        masks[3] = 0;
    }

    let mut rows = Rows::new(width, height, channel);
    for y in 0..height as usize {
        let is_bottom_up = signed_height.cast_signed() > 0;
        let line = &pixels[stride * if is_bottom_up { height as usize - 1 - y } else { y }..];
        let pixel = |x: usize| match (&line[x * bits / 8..], x * bits % 8) {
            (&[blue, green, red, ..], _) if bits == 24 => [channel.of([red, green, blue]), u8::MAX],
            (bytes, _) if bits > 8 => {
                let whole = number(&bytes[..bits / 8]);
                let [red, green, blue, alpha] = masks.map(|mask| sample(whole, mask));
                [channel.of([red, green, blue]), alpha]
            }
            (packed, before) => [palette[usize::from(packed[0] << before >> (8 - bits))], u8::MAX],
        };
        rows.push((0..width as usize).map(pixel).collect::<Vec<_>>().as_flattened(), 2);
    }
    Ok(exif::upright(rows.finish().ok_or_else(damaged)?, [width, height], None))
}

fn number(little_endian: &[u8]) -> u32 {
    little_endian.iter().rev().fold(0, |number, &byte| number << 8 | u32::from(byte))
}

/// The part of a pixel that `mask` picks, out of 255. With no mask it is full.
fn sample(pixel: u32, mask: u32) -> u8 {
    match mask.checked_shr(mask.trailing_zeros()) {
        None => u8::MAX,
        Some(0xff) => (pixel >> mask.trailing_zeros()) as u8,
        Some(_) => (u64::from(pixel & mask) * 255 / u64::from(mask)) as u8,
    }
}
