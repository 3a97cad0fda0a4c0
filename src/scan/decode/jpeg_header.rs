//! What a JPEG's header says about the work of decoding it.

use crate::scan::error::{Error, ErrorKind};

const START_OF_SCAN: u8 = 0xda;

pub(super) struct Header<'a> {
    pub(super) size: [u32; 2],
    /// The low half of the frame's marker: 0 or 1 if sequential, 2 if progressive.
    process: u8,
    bits: u8,
    /// Each has a name, how finely it is sampled across and down, and a table.
    pub(super) components: &'a [[u8; 3]],
    components_in_first_scan: usize,
    /// Where the first scan is, after any thumbnail.
    pub(super) scan_at: usize,
}

impl<'a> Header<'a> {
    pub(super) fn of(file: &'a [u8]) -> Option<Self> {
        let (mut rest, mut frame) = (file.strip_prefix(b"\xff\xd8")?, None);
        loop {
            // Stray bytes and padding may come before a marker.
            rest = &rest[memchr::memchr(0xff, rest)? + 1..];
            let &[marker, high, low, ref after @ ..] = rest else { return None };
            if matches!(marker, 0x00 | 0x01 | 0xd0..=0xd9 | 0xff) {
                continue;
            }
            let length = usize::from(u16::from_be_bytes([high, low])).checked_sub(2)?;
            let segment;
            (segment, rest) = after.split_at_checked(length)?;
            match marker {
                0xc4 | 0xc8 | 0xcc => {}
                0xc0..=0xcf => frame = Some((marker & 0x0f, segment)),
                START_OF_SCAN => return Self::new(frame?, segment, file.len() - rest.len()),
                _ => {}
            }
        }
    }

    /// A height of 0 means that it follows the pixels, too late to bound them. No camera does that.
    fn new((process, frame): (u8, &'a [u8]), scan: &[u8], scan_at: usize) -> Option<Self> {
        let (&[bits, a, b, c, d, _], components) = frame.split_first_chunk()?;
        let size = [[c, d], [a, b]].map(|side| u16::from_be_bytes(side).into());
        let (components, components_in_first_scan) =
            (components.as_chunks().0, (*scan.first()?).into());
        let header = Self { size, process, bits, components, components_in_first_scan, scan_at };
        (!size.contains(&0)).then_some(header)
    }

    /// Why decoding failed, if it is of a kind that most viewers cannot show either.
    pub(super) fn rare_kind(&self) -> Option<Error> {
        let kind = match self.process {
            8.. => "arithmetic-coded".to_owned(),
            4.. => "hierarchical".to_owned(),
            3 => "lossless".to_owned(),
            _ if self.bits != 8 => format!("{}-bit", self.bits),
            _ => return None,
        };
        let message = format!("{kind} JPEG pictures cannot be read");
        let help = "take a screenshot of it, or save it again as an ordinary JPEG or a PNG";
        Some(Error::new(ErrorKind::Unsupported, message, help))
    }

    /// A picture that comes in several scans is held whole until the last, at its full size.
    pub(super) fn bytes_held_a_pixel(&self) -> f32 {
        let bytes_a_sample = match self.process {
            2 => 2.0,
            3 => 4.0,
            _ if self.components_in_first_scan < self.components.len() => 4.0,
            _ => 0.0,
        };
        let samples = || self.components.iter().map(|[_, steps, _]| (steps >> 4) * (steps & 0x0f));
        bytes_a_sample * samples().map(f32::from).sum::<f32>()
            / f32::from(samples().max().unwrap_or(0).max(1))
    }
}
