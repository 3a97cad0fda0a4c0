//! Faults that the PDF parser would not report, looked for in the bare bytes.

use std::io::{BufRead, BufReader};

use flate2::bufread::ZlibDecoder;
use memchr::memmem;

use crate::limits::Budget;
use crate::scan::decode::bounds;
use crate::scan::error::Error;
use crate::scan::sighting::Miss;

/// A stream may be compressed more than once, which multiplies its size.
const MOST_LAYERS: usize = 4;

/// Whether nothing follows the last object. The parser would draw what is left, without a word.
pub(super) fn is_cut_short(file: &[u8]) -> bool {
    let tail = &file[memmem::rfind(file, b"endobj").unwrap_or(0)..];
    ["%%EOF", "startxref", "trailer"].iter().all(|end| memmem::find(tail, end.as_bytes()).is_none())
}

/// Refuses a stream that inflates to more than a file may hold. The parser would keep it all in
/// memory, where this only counts it.
pub(super) fn check_streams(file: &[u8], budget: &Budget) -> Result<(), Error> {
    let starts = memmem::find_iter(file, b"stream").filter(|&at| !file[..at].ends_with(b"end"));
    for start in starts {
        let mut stream: Box<dyn BufRead> = Box::new(file[start + 6..].trim_ascii_start());
        let mut layers = 0;
        while layers < MOST_LAYERS && stream.fill_buf().is_ok_and(is_zlib) {
            stream = Box::new(BufReader::new(ZlibDecoder::new(stream)));
            layers += 1;
        }
        let mut length = 0;
        while let (1.., Ok(more @ 1..)) = (layers, stream.fill_buf().map(<[u8]>::len)) {
            stream.consume(more);
            length += more as u64;
            bounds::check_inflated(length)?;
            budget.check().map_err(|_| Error::missed(Miss::Stopped))?;
        }
    }
    Ok(())
}

/// The header names the method 8, and is a multiple of 31.
fn is_zlib(bytes: &[u8]) -> bool {
    bytes.first_chunk().is_some_and(|&header: &[u8; 2]| {
        header[0] & 0x0f == 8 && u16::from_be_bytes(header).is_multiple_of(31)
    })
}
