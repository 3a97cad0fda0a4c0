//! Puzzles cut from a stream, to be parsed on any thread.

use std::ops::Range;
use std::{iter, vec};

use super::brackets::{self, Opening, Scan};
use super::decode::encoding::to_text;
use super::decode::source::{AnySource, Source};
use super::entry::{Entry, ReadResult};
use super::error::{ReadError, Snippet};
use super::json::{self, Found};
use super::kind::Format;
use super::options::ReadOptions;
use super::text::TextReader;
use super::{keen, link, lists};

/// Some consecutive puzzles of a stream, from [`Reader::next_block`](super::Reader::next_block).
#[derive(Clone, Debug)]
pub struct Block {
    pub(super) options: ReadOptions,
    pub(super) bytes: Vec<u8>,
    pub(super) pieces: Vec<Piece>,
}

#[derive(Clone, Debug)]
pub(super) enum Piece {
    Unparsed { format: Format, bytes: Range<usize>, line: usize, column: usize },
    Parsed(Box<Result<Entry, ReadError>>),
}

impl Block {
    /// Parses the puzzles, in order. There is at least one item.
    pub fn entries(&self) -> impl Iterator<Item = Result<Entry, ReadError>> {
        let (mut pieces, mut more) = (self.pieces.iter(), vec::IntoIter::default());
        iter::from_fn(move || {
            more.next().or_else(|| match *pieces.next()? {
                Piece::Parsed(ref result) => Some((**result).clone()),
                Piece::Unparsed { format, ref bytes, line, column } => {
                    let text = to_text(&self.bytes[bytes.clone()]);
                    let snippet = Snippet { text: &text, line, column };
                    Some(read(format, snippet, self.options, &mut more))
                }
            })
        })
    }
}

/// Reads a Keen ID, lists or JSON. If the JSON holds several puzzles, the others go to `more`.
#[inline]
pub(super) fn read(
    format: Format,
    snippet: Snippet,
    options: ReadOptions,
    more: &mut vec::IntoIter<ReadResult>,
) -> ReadResult {
    options.check(format, snippet.place(0))?;
    match format {
        Format::Keen => keen::read(snippet),
        // With quotes they are a program's lists, which are read as JSON is.
        Format::Lists if !snippet.text.contains('\'') => lists::read(snippet, options),
        _ => match json::read(snippet, None, options, read_embedded) {
            Found::One(result) => result,
            Found::Nothing(error) => Err(error),
            Found::Many(mut all) => {
                *more = all.split_off(1).into_iter();
                all.remove(0)
            }
        },
    }
}

/// Reads the link on a line.
pub(super) fn read_link(line: Snippet, options: ReadOptions) -> ReadResult {
    let start = line.place(0);
    options.check(Format::Letters, start)?;
    let damaged = |error: ReadError| {
        start.error(format!("this link is damaged or cut short: {}", error.message()))
    };
    let entry = read_embedded(&link::decode(line)?, options).map_err(damaged)?;
    Ok(Entry { line: line.line, ..entry })
}

/// Reads the first puzzle of the text that a link or a JSON string held.
pub(super) fn read_embedded(bytes: &[u8], options: ReadOptions) -> ReadResult {
    let options = ReadOptions { format: None, ..options };
    let source: &mut AnySource = &mut Source::new(bytes);
    let mut text = TextReader::default();
    while let Some(byte) = source.byte(0) {
        let opening = brackets::opening(source, 0).filter(|_| matches!(byte, b'{' | b'['));
        if let Some(opening) = opening {
            let length = Scan::default().length(source, 0).ok_or_else(ReadError::too_long)?;
            let format = if let Opening::Puzzle(format) = opening { format } else { Format::Json };
            let text = to_text(&source.buffered()[..length]);
            let snippet = Snippet { text: &text, line: source.line, column: source.column };
            return read(format, snippet, options, &mut vec::IntoIter::default());
        }
        let unread = (source.line, source.column);
        if let Some(result) = text.read(source, options) {
            return result;
        }
        if unread == (source.line, source.column) {
            break;
        }
    }
    Err(ReadError::new("there is no puzzle"))
}
