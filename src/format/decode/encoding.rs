//! Any saved text to UTF-8 with plain line feeds.

use std::borrow::Cow;

/// The character of each byte in Windows-1252, which `build.rs` takes from `encoding_rs`.
const WINDOWS_1252: [char; 256] = include!(concat!(env!("OUT_DIR"), "/windows_1252.rs"));

/// Reads UTF-8, or else Windows-1252.
pub(crate) fn to_text(bytes: &[u8]) -> Cow<'_, str> {
    if let Ok(text) = str::from_utf8(bytes) {
        return text.into();
    }
    // In Windows-1252 these bytes are Â, Ã, â and ï, which nobody types before a symbol. In UTF-8
    // they start ×, ÷, dashes and spaces, so the text was pasted together from both encodings.
    let starts_sign = |byte| matches!(byte, 0xc2 | 0xc3 | 0xe2 | 0xef);
    if !bytes.utf8_chunks().any(|run| run.valid().bytes().any(starts_sign)) {
        return from_windows_1252(bytes);
    }
    let runs = bytes.utf8_chunks();
    runs.flat_map(|run| [run.valid().into(), from_windows_1252(run.invalid())])
        .collect::<String>()
        .into()
}

pub(crate) fn from_windows_1252(bytes: &[u8]) -> Cow<'_, str> {
    bytes.iter().map(|&byte| WINDOWS_1252[usize::from(byte)]).collect()
}

#[derive(Clone, Copy, Debug)]
enum Encoding {
    Bytes,
    Wide { width: usize, big_endian: bool },
}

/// Converts a stream, chunk by chunk. Single-byte text passes through, for [`to_text`].
#[derive(Debug, Default)]
pub(crate) struct Decoder {
    encoding: Option<Encoding>,
    /// Bytes that mean nothing until more arrive.
    held: Vec<u8>,
    after_carriage_return: bool,
}

impl Decoder {
    /// Appends the next chunk to `out`. An empty chunk ends the stream.
    pub(crate) fn decode(&mut self, chunk: &[u8], out: &mut Vec<u8>) {
        let (start, ended) = (out.len(), chunk.is_empty());
        if let Some(Encoding::Bytes) = self.encoding {
            out.extend_from_slice(chunk);
        } else {
            self.held.extend_from_slice(chunk);
            if self.encoding.is_none() && (self.held.len() >= 4 || ended) {
                let (encoding, mark) = sniff(&self.held);
                self.held.drain(..mark);
                self.encoding = Some(encoding);
            }
            match self.encoding {
                Some(Encoding::Bytes) => out.append(&mut self.held),
                Some(Encoding::Wide { width, big_endian }) => self.narrow(width, big_endian, out),
                None => {}
            }
        }
        self.unify_line_ends(out, start);
    }

    fn narrow(&mut self, width: usize, big_endian: bool, out: &mut Vec<u8>) {
        let unit = |at: usize| {
            let bytes = self.held.get(at..at + width)?.iter();
            let join = |unit: u32, &byte: &u8| unit << 8 | u32::from(byte);
            Some(if big_endian { bytes.fold(0, join) } else { bytes.rev().fold(0, join) })
        };
        let mut used = 0;
        while let Some(mut code) = unit(used) {
            if (0xd800..0xdc00).contains(&code) {
                let Some(low) = unit(used + width) else { break };
                if (0xdc00..0xe000).contains(&low) {
                    code = 0x10000 + ((code - 0xd800) << 10) + (low - 0xdc00);
                    used += width;
                }
            }
            used += width;
            let character = char::from_u32(code).unwrap_or(char::REPLACEMENT_CHARACTER);
            out.extend_from_slice(character.encode_utf8(&mut [0; 4]).as_bytes());
        }
        self.held.drain(..used);
    }

    fn unify_line_ends(&mut self, out: &mut Vec<u8>, start: usize) {
        if !self.after_carriage_return && memchr::memchr(b'\r', &out[start..]).is_none() {
            return;
        }
        let mut kept = start;
        for index in start..out.len() {
            let byte = out[index];
            if !(byte == b'\n' && self.after_carriage_return) {
                out[kept] = if byte == b'\r' { b'\n' } else { byte };
                kept += 1;
            }
            self.after_carriage_return = byte == b'\r';
        }
        out.truncate(kept);
    }
}

/// The encoding, and the length of its byte-order mark. With no mark, zero bytes give it away.
fn sniff(start: &[u8]) -> (Encoding, usize) {
    let wide = |width, big_endian| Encoding::Wide { width, big_endian };
    match start {
        [0xef, 0xbb, 0xbf, ..] => (Encoding::Bytes, 3),
        [0xff, 0xfe, 0, 0, ..] => (wide(4, false), 4),
        [0, 0, 0xfe, 0xff, ..] => (wide(4, true), 4),
        [0xff, 0xfe, ..] => (wide(2, false), 2),
        [0xfe, 0xff, ..] => (wide(2, true), 2),
        [1..=255, 0, 1..=255, _, ..] => (wide(2, false), 0),
        [0, 1..=255, _, 1..=255, ..] => (wide(2, true), 0),
        _ => (Encoding::Bytes, 0),
    }
}
