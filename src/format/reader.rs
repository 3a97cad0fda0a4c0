//! Cutting a stream into puzzles.

use std::io::Read;
use std::str::FromStr;
use std::{fmt, vec};

use super::block::Piece;
use super::brackets::{self, Opening, Scan};
use super::source::{AnySource, Source};
use super::text::TextReader;
use super::{Block, Entry, Format, MAX_TEXT, ReadError, ReadOptions, keen};
use crate::Puzzle;

/// Reads the one puzzle in `text`, in any format.
///
/// # Errors
/// If the text is faulty, or holds no puzzle or several.
pub fn parse(text: &str) -> Result<Puzzle, ReadError> {
    let mut reader = Reader::new(text.as_bytes(), ReadOptions::new());
    let first = reader.next().unwrap_or_else(|| Err(no_puzzle()))?;
    match reader.next().transpose()? {
        None => Ok(first.puzzle),
        Some(Entry { line, .. }) => Err(ReadError::new(format!(
            "one puzzle was expected, but another starts on line {line}"
        ))),
    }
}

/// The same as [`parse`].
impl FromStr for Puzzle {
    type Err = ReadError;

    fn from_str(text: &str) -> Result<Self, ReadError> {
        parse(text)
    }
}

fn no_puzzle() -> ReadError {
    ReadError::new("the input holds no puzzle")
}

/// The puzzles of a stream, in any mix of formats, read in constant memory.
///
/// A faulty puzzle gives an error in its place, and reading goes on. Input with no puzzle gives
/// one error. The reader does its own buffering.
///
/// ```
/// use cagework::format::{ReadOptions, Reader};
///
/// let file = "3:f_6,a6a6a6\n3:f_6,a6\n2:d,a6\n";
/// let sizes: Vec<_> = Reader::new(file.as_bytes(), ReadOptions::new())
///     .map(|entry| entry.map(|entry| entry.puzzle().size()).map_err(|error| error.line()))
///     .collect();
/// assert_eq!(sizes, [Ok(3), Err(Some(2)), Ok(2)]);
/// ```
pub struct Reader<R> {
    source: Source<R>,
    cutter: Cutter,
    parsed: vec::IntoIter<Result<Entry, ReadError>>,
}

impl<R: Read> Reader<R> {
    /// Starts reading `input`.
    pub fn new(input: R, options: ReadOptions) -> Self {
        let cutter = Cutter { options, ..Cutter::default() };
        Self { source: Source::new(input), cutter, parsed: vec::IntoIter::default() }
    }

    /// Cuts off up to `max_puzzles` puzzles, and at least one, for another thread to parse.
    ///
    /// It waits for input only while it has no puzzle, so a slow pipe gives small blocks.
    pub fn next_block(&mut self, max_puzzles: usize) -> Option<Block> {
        let left_over = self.parsed.by_ref().map(|result| Piece::Parsed(result.into()));
        let mut block =
            Block { options: self.cutter.options, bytes: Vec::new(), pieces: left_over.collect() };
        self.cutter.fill(&mut self.source, &mut block, max_puzzles.max(1));
        (!block.pieces.is_empty()).then_some(block)
    }
}

impl<R: Read> Iterator for Reader<R> {
    type Item = Result<Entry, ReadError>;

    fn next(&mut self) -> Option<Self::Item> {
        if self.parsed.len() == 0 {
            self.parsed = self.next_block(16)?.entries().collect::<Vec<_>>().into_iter();
        }
        self.parsed.next()
    }
}

impl<R> fmt::Debug for Reader<R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Reader").field("line", &self.source.line).finish_non_exhaustive()
    }
}

#[derive(Default)]
struct Cutter {
    options: ReadOptions,
    text: TextReader,
    /// The error to give if the array of puzzles that is open never closes.
    unclosed_array: Option<ReadError>,
    /// A puzzle past the limit. Its error goes out before the rest of it is skipped.
    oversized: Option<Scan>,
    has_given: bool,
}

impl Cutter {
    fn fill(&mut self, source: &mut AnySource, block: &mut Block, max_puzzles: usize) {
        while block.pieces.len() < max_puzzles && block.bytes.len() < MAX_TEXT {
            if self.oversized.is_none() && self.cut_line(source, block, max_puzzles) {
                continue;
            }
            // Anything else may have to wait for input.
            if !block.pieces.is_empty() {
                break;
            }
            if let Some(mut scan) = self.oversized.take() {
                skip_rest(&mut scan, source);
            } else if source.byte(0).is_some() {
                self.cut_any(source, block);
            } else {
                let empty = (!self.has_given).then(no_puzzle);
                let error = source.failure.take().or(self.unclosed_array.take()).or(empty);
                block.pieces.extend(error.map(|error| Piece::Parsed(Err(error).into())));
                break;
            }
        }
        self.has_given |= !block.pieces.is_empty();
    }

    /// The quick path: a buffered line that is a Keen ID or a JSON puzzle.
    fn cut_line(&mut self, source: &mut AnySource, block: &mut Block, max_puzzles: usize) -> bool {
        let buffered = source.buffered();
        let near = &buffered[..buffered.len().min(MAX_TEXT)];
        let Some(length) = memchr::memchr(b'\n', near) else { return false };
        let line = &buffered[..length];
        let format = match line.first() {
            _ if source.column > 0 || self.text.is_skipping() => return false,
            Some(b'{') if brackets::is_json_line(line) => Format::Json,
            Some(b'0'..=b'9') if keen::starts_id(line) => Format::Keen,
            _ => return false,
        };
        if block.pieces.is_empty() {
            let expected = max_puzzles.min(buffered.len() / length);
            block.pieces.reserve(expected);
            block.bytes.reserve(buffered.len().min(expected * (length + length / 8)));
        }
        push_unparsed(source, block, format, length);
        source.consume_line(length + 1);
        self.text.line_by_line = true;
        true
    }

    /// Consumes some input, and adds at most one piece.
    fn cut_any(&mut self, source: &mut AnySource, block: &mut Block) {
        let in_array = self.unclosed_array.is_some();
        let after_puzzle = source.column > 0;
        let gap =
            (source.buffered().iter()).take_while(|&&byte| matches!(byte, b' ' | b'\t')).count();
        match source.byte(gap) {
            _ if self.text.is_skipping() => return self.cut_text(source, block),
            Some(b'\n') if after_puzzle || in_array => return source.consume(gap + 1),
            Some(b',' | b';') if after_puzzle || in_array => return source.consume(gap + 1),
            Some(b']') if in_array => {
                self.unclosed_array = None;
                return source.consume(gap + 1);
            }
            Some(b'{' | b'[') => {}
            _ => return self.cut_text(source, block),
        }
        let Some(opening) = brackets::opening(source, gap) else {
            return self.cut_text(source, block);
        };
        source.consume(gap);
        // Arrays of puzzles do not nest, so one inside another can only be a faulty puzzle.
        let nested = in_array && opening == Opening::ArrayOfPuzzles;
        let opening = if nested { Opening::Puzzle(Format::Lists) } else { opening };
        let Opening::Puzzle(format) = opening else {
            let error = ReadError::new("this list of puzzles is cut off: it has no closing `]`");
            self.unclosed_array = Some(source.locate(error));
            return source.consume(1);
        };
        let mut scan = Scan::default();
        match scan.length(source) {
            Some(length) => {
                push_unparsed(source, block, format, length);
                source.consume(length);
            }
            None => {
                let error = source.locate(ReadError::too_long());
                block.pieces.push(Piece::Parsed(Err(error).into()));
                source.consume(MAX_TEXT);
                self.oversized = Some(scan);
            }
        }
    }

    fn cut_text(&mut self, source: &mut AnySource, block: &mut Block) {
        let result = self.text.read(source, self.options);
        block.pieces.extend(result.map(|result| Piece::Parsed(result.into())));
    }
}

fn skip_rest(scan: &mut Scan, source: &mut AnySource) {
    loop {
        match scan.length(source) {
            Some(length) => return source.consume(length),
            None => source.consume(MAX_TEXT),
        }
    }
}

fn push_unparsed(source: &AnySource, block: &mut Block, format: Format, length: usize) {
    let bytes = block.bytes.len()..block.bytes.len() + length;
    block.bytes.extend_from_slice(&source.buffered()[..length]);
    block.pieces.push(Piece::Unparsed { format, bytes, line: source.line, column: source.column });
}
