//! Turns a picture the way that its camera was held.

use super::sheet::Sheet;
use crate::scan::gray::Gray;

const ORIENTATION_TAG: u16 = 0x0112;
const ENTRY_BYTES: usize = 12;
/// This many rows are turned into columns at a time, so that they stay in the cache.
const BAND_ROWS: usize = 64;

/// The picture as a viewer shows it. `size` is its width and height as it is stored.
pub(super) fn upright(mut gray: Gray, size: [u32; 2], exif: Option<&[u8]>) -> Sheet {
    let orientation = exif.and_then(orientation).unwrap_or(1);
    let mut size = size.map(|side| side as f32);
    if (5..=8).contains(&orientation) {
        gray = transposed(&gray);
        size.reverse();
    }
    let (is_mirrored, is_upside_down) = match orientation {
        2 | 6 => (true, false),
        3 | 7 => (false, true),
        4 | 8 => (true, true),
        _ => (false, false),
    };
    if is_upside_down {
        gray.pixels.reverse();
    }
    if is_mirrored {
        gray.pixels.chunks_exact_mut(gray.width).for_each(<[u8]>::reverse);
    }
    Sheet { gray, size, gaps: Vec::new() }
}

/// EXIF is a TIFF file: a byte order, the place of a directory, and there a list of entries.
fn orientation(exif: &[u8]) -> Option<u16> {
    let tiff = exif.strip_prefix(b"Exif\0\0").unwrap_or(exif);
    let is_big_endian = tiff.starts_with(b"MM");
    let short = |bytes: &[u8], at: usize| {
        let pair = *bytes.get(at..)?.first_chunk()?;
        Some(if is_big_endian { u16::from_be_bytes(pair) } else { u16::from_le_bytes(pair) })
    };
    let place = *tiff.get(4..)?.first_chunk()?;
    let place = if is_big_endian { u32::from_be_bytes(place) } else { u32::from_le_bytes(place) };
    let directory = tiff.get(place as usize..)?;
    let count = usize::from(short(directory, 0)?);
    let mut entries = directory[2..].chunks_exact(ENTRY_BYTES).take(count);
    short(entries.find(|entry| short(entry, 0) == Some(ORIENTATION_TAG))?, 8)
}

fn transposed(gray: &Gray) -> Gray {
    let mut pixels = vec![0; gray.pixels.len()];
    for (index, band) in gray.pixels.chunks(gray.width * BAND_ROWS).enumerate() {
        for (x, column) in pixels.chunks_exact_mut(gray.height).enumerate() {
            let from = band[x..].iter().step_by(gray.width);
            column[index * BAND_ROWS..].iter_mut().zip(from).for_each(|(to, from)| *to = *from);
        }
    }
    Gray::new(gray.height, gray.width, pixels)
}
