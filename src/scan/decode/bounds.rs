//! How large a file may be. Each bound is above what a phone or a publisher makes.

use crate::scan::error::{Error, ErrorKind};

pub(crate) const MOST_BYTES: u64 = 256 << 20;
const MOST_MEGAPIXELS: u64 = 200;
/// A sensor that is sold as 200 megapixels has up to 16,384 × 12,288.
const MOST_PIXELS: u64 = 16_384 * 12_288;
/// A decoder holds a few rows at once, whatever the height.
const LONGEST_SIDE: u64 = 1 << 20;
const MOST_PAGES: usize = 500;
/// A picture with more than this is shrunk as it is decoded.
const MOST_PIXELS_KEPT: usize = 30_000_000;

pub(crate) fn check_length(bytes: u64) -> Result<(), Error> {
    if bytes <= MOST_BYTES {
        return Ok(());
    }
    let message = format!("the file is larger than the limit of {} MiB", MOST_BYTES >> 20);
    Err(Error::new(ErrorKind::TooLarge, message, "save a smaller copy, or only the page you need"))
}

pub(super) fn check_inflated(bytes: u64) -> Result<(), Error> {
    if bytes <= MOST_BYTES {
        return Ok(());
    }
    let message = format!("a part of the PDF unpacks to more than {} MiB", MOST_BYTES >> 20);
    Err(Error::new(ErrorKind::TooLarge, message, "take a screenshot of the puzzle"))
}

pub(super) fn check_pixels(width: u32, height: u32) -> Result<(), Error> {
    let (width, height) = (u64::from(width), u64::from(height));
    let limit = match () {
        () if width * height > MOST_PIXELS => format!("{MOST_MEGAPIXELS} megapixels"),
        () if width.max(height) > LONGEST_SIDE => format!("{LONGEST_SIDE} pixels a side"),
        () => return Ok(()),
    };
    let message = format!("the picture is too large: {width} × {height}, and the limit is {limit}");
    Err(Error::new(ErrorKind::TooLarge, message, "crop it to the puzzle, or save a smaller copy"))
}

pub(super) fn check_pages(pages: usize) -> Result<(), Error> {
    if pages <= MOST_PAGES {
        return Ok(());
    }
    let message = format!("the PDF has {pages} pages, and the limit is {MOST_PAGES}");
    Err(Error::new(ErrorKind::TooLarge, message, "choose one page, or split the file"))
}

/// By how much to divide each side of a picture that is within the bounds.
pub(super) fn shrinking(width: u32, height: u32) -> usize {
    let pixels = width as usize * height as usize;
    (1..).find(|factor| pixels / (factor * factor) <= MOST_PIXELS_KEPT).unwrap_or(1)
}
