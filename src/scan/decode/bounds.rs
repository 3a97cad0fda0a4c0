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
/// For decoding one picture, its file included. The rest of a scan fits in what is left of 512 MiB.
const MOST_MEMORY: u64 = 448 << 20;
const SHRINK_IT: &str = "crop it to the puzzle, or save a smaller copy";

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
    Err(Error::new(ErrorKind::TooLarge, message, SHRINK_IT))
}

/// Refuses a picture with too many pixels, or whose decoder holds too many bytes for each.
pub(super) fn check_picture(file: &[u8], size: [u32; 2], bytes_a_pixel: f32) -> Result<(), Error> {
    let [width, height] = size;
    check_pixels(width, height)?;
    let decoding = f64::from(width) * f64::from(height) * f64::from(bytes_a_pixel);
    // A kept pixel has a shade and an opacity, or a turned copy.
    let wanted = decoding as u64 + 2 * pixels_kept(size) as u64;
    let limit = match () {
        () if wanted + file.len() as u64 > MOST_MEMORY => {
            format!("the limit is {} MiB", MOST_MEMORY >> 20)
        }
        () if !is_free(wanted as usize) => "there is not so much".to_owned(),
        () => return Ok(()),
    };
    let mib = (wanted + file.len() as u64).div_ceil(1 << 20);
    let message = format!(
        "the picture is too large: its {width} × {height} pixels need {mib} MiB of memory, and {limit}"
    );
    Err(Error::new(ErrorKind::TooLarge, message, SHRINK_IT))
}

/// A decoder ends the process if it is refused memory, so this asks first. It asks for some to
/// spare, since other threads go on taking memory.
fn is_free(bytes: usize) -> bool {
    let mut trial = Vec::<u8>::new();
    let is_given = trial.try_reserve_exact(bytes + bytes / 4).is_ok();
    std::hint::black_box(trial);
    is_given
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

pub(super) fn pixels_kept([width, height]: [u32; 2]) -> usize {
    width as usize * height as usize / shrinking(width, height).pow(2)
}
