//! Cutting a stream into puzzles.

use std::collections::VecDeque;
use std::io::Read;
use std::str::FromStr;
use std::{fmt, vec};

use super::block::{self, Block, Piece};
use super::brackets::{self, Opening, Scan};
use super::collection::Collection;
use super::decode::encoding::to_text;
use super::decode::source::{AnySource, Source};
use super::entry::Entry;
use super::error::{MAX_TEXT, ReadError, ReadErrorKind, Snippet};
use super::kind::Format;
use super::options::ReadOptions;
use super::text::{TextReader, quick};
use super::warning::Warning;
use super::{json, keen, link};
use crate::Puzzle;

/// Reads the one puzzle in `text`, in any format.
///
/// It drops any [`Warning`]. For files that other programs wrote, use a [`Reader`], which keeps them.
///
/// # Errors
/// If the text is faulty, or holds no puzzle or several.
pub fn parse(text: &str) -> Result<Puzzle, ReadError> {
    parse_entry(text).map(Entry::into_puzzle)
}

/// As [`parse`], with the warnings.
pub(crate) fn parse_entry(text: &str) -> Result<Entry, ReadError> {
    // The service's calls nearly all bring one line of JSON, which needs no cutting.
    let is_line = text.len() < MAX_TEXT && memchr::memchr2(b'\n', b'\r', text.as_bytes()).is_none();
    if is_line
        && brackets::is_json_line(text.as_bytes())
        && let Some(entry) = json::read_usual(text)
    {
        return Ok(entry);
    }
    let mut reader = Reader::new(text.as_bytes(), ReadOptions::new());
    let first = reader.next().unwrap_or_else(|| Err(no_puzzle()))?;
    match reader.next().transpose()? {
        None => Ok(first),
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
    ReadError::new("the input holds no puzzle").of_kind(ReadErrorKind::NoPuzzle)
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

    /// Says where remarks or a grid of answers followed a puzzle, in what has been read so far.
    pub fn left_out(&self) -> Option<Warning> {
        self.cutter.text.left_out()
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
    /// JSON past the limit, which may hold many puzzles.
    collection: Option<Collection>,
    /// Puzzles that were parsed together, and wait for a block.
    ready: VecDeque<Result<Entry, ReadError>>,
    has_given: bool,
}

impl Cutter {
    fn fill(&mut self, source: &mut AnySource, block: &mut Block, max_puzzles: usize) {
        while block.pieces.len() < max_puzzles && block.bytes.len() < MAX_TEXT {
            if let Some(result) = self.ready.pop_front() {
                block.pieces.push(Piece::Parsed(result.into()));
                continue;
            }
            let is_inside = self.oversized.is_some() || self.collection.is_some();
            if !is_inside
                && (self.cut_line(source, block, max_puzzles) || self.cut_letters(source, block))
            {
                continue;
            }
            // Anything else may have to wait for input.
            if !block.pieces.is_empty() {
                break;
            }
            if let Some(scan) = self.oversized.take() {
                scan.skip_rest(source);
            } else if let Some(mut collection) = self.collection.take() {
                self.ready.extend(collection.step(source, self.stated_options()));
                self.collection = Some(collection).filter(Collection::is_open);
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

    /// The options, with what the input has said so far.
    fn stated_options(&self) -> ReadOptions {
        ReadOptions { column_first: self.text.column_first, ..self.options }
    }

    /// The quick path for a buffered puzzle in the `letters` format.
    fn cut_letters(&mut self, source: &mut AnySource, block: &mut Block) -> bool {
        let is_at_start =
            source.column == 0 && self.text.is_at_rest() && self.unclosed_array.is_none();
        let read = is_at_start.then(|| quick::read(source.buffered(), source.line, self.options));
        let Some((entry, length)) = read.flatten() else { return false };
        block.pieces.push(Piece::Parsed(Ok(entry).into()));
        source.consume(length);
        self.text.line_by_line = false;
        true
    }

    /// The quick path: a buffered line that is a Keen ID or a JSON puzzle.
    fn cut_line(&mut self, source: &mut AnySource, block: &mut Block, max_puzzles: usize) -> bool {
        let buffered = source.buffered();
        let near = &buffered[..buffered.len().min(MAX_TEXT)];
        let Some(length) = memchr::memchr(b'\n', near) else { return false };
        let line = &buffered[..length];
        let format = match line.first() {
            _ if source.column > 0 || self.text.is_skipping() => return false,
            _ if self.text.column_first || self.text.in_unknown_format => return false,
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

    /// Consumes some input, and adds at most one piece to the block.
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
        let format = match opening {
            Opening::Puzzle(format) => format,
            Opening::Array if in_array || is_one_puzzle(source) => Format::Json,
            Opening::Array => {
                let message = "this list of puzzles is cut off: it has no closing `]`";
                self.unclosed_array = Some(source.locate(ReadError::new(message)));
                return source.consume(1);
            }
        };
        let mut scan = Scan::default();
        match scan.length(source, 0) {
            Some(length) => {
                self.cut_bracketed(source, block, format, length);
                source.consume(length);
            }
            None if format == Format::Json => self.collection = Some(Collection::open(source)),
            None => {
                self.ready.push_back(Err(source.locate(ReadError::too_long())));
                source.consume(MAX_TEXT);
                self.oversized = Some(scan);
            }
        }
    }

    /// JSON that may hold several puzzles is parsed here, so that they can go to several blocks. So
    /// is anything whose meaning depends on the text before it.
    fn cut_bracketed(
        &mut self,
        source: &AnySource,
        block: &mut Block,
        format: Format,
        length: usize,
    ) {
        let bytes = &source.buffered()[..length];
        let (options, has_cages) = (self.stated_options(), brackets::has_one_cage_list(bytes));
        let is_inside_text = std::mem::take(&mut self.text.in_unknown_format) && !has_cages;
        if (format != Format::Json || has_cages) && options == self.options && !is_inside_text {
            return push_unparsed(source, block, format, length);
        }
        let snippet = Snippet { text: &to_text(bytes), line: source.line, column: source.column };
        let mut more = vec::IntoIter::default();
        match block::read(format, snippet, options, &mut more) {
            // It is part of a program whose error has been given.
            Err(_) if is_inside_text => self.text.skip_on(),
            result => self.ready.push_back(result),
        }
        self.ready.extend(more);
    }

    fn cut_text(&mut self, source: &mut AnySource, block: &mut Block) {
        let result = self.cut_link(source).or_else(|| self.text.read(source, self.options));
        block.pieces.extend(result.map(|result| Piece::Parsed(result.into())));
    }

    /// Reads a link, if that is the next line with anything on it.
    fn cut_link(&mut self, source: &mut AnySource) -> Option<Result<Entry, ReadError>> {
        let near = &source.buffered()[..source.buffered().len().min(MAX_BLANKS_BEFORE_LINK)];
        let gap = near.len() - near.trim_ascii_start().len();
        let line = source.line_at(gap);
        if line.len() > MAX_TEXT || !link::is_link(&to_text(line)) {
            return None;
        }
        let (text, length) = (to_text(line).into_owned(), line.len());
        source.consume(gap);
        let snippet = Snippet { text: &text, line: source.line, column: source.column };
        source.consume(length);
        self.text.restart();
        self.text.line_by_line = true;
        Some(block::read_link(snippet, self.options))
    }
}

const MAX_BLANKS_BEFORE_LINK: usize = 256;

/// Whether the array that starts the source is one puzzle's cages or cells.
fn is_one_puzzle(source: &mut AnySource) -> bool {
    let is_blank = |byte: u8| byte.is_ascii_whitespace();
    let start = (1..MAX_TEXT).find(|&offset| !source.byte(offset).is_some_and(is_blank));
    let Some(start) = start.filter(|&start| matches!(source.byte(start), Some(b'{' | b'['))) else {
        return false;
    };
    let end = Scan::default().length(source, start);
    end.is_some_and(|end| json::is_part_of_puzzle(&to_text(&source.buffered()[start..end])))
}

fn push_unparsed(source: &AnySource, block: &mut Block, format: Format, length: usize) {
    let bytes = block.bytes.len()..block.bytes.len() + length;
    block.bytes.extend_from_slice(&source.buffered()[..length]);
    block.pieces.push(Piece::Unparsed { format, bytes, line: source.line, column: source.column });
}
