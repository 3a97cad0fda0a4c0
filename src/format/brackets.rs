//! Finding where a bracketed puzzle starts and ends, without parsing it.

use serde::de::IgnoredAny;

use super::decode::encoding::to_text;
use super::decode::source::AnySource;
use super::error::MAX_TEXT;
use super::keen;
use super::kind::Format;

/// What an opening bracket starts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Opening {
    Puzzle(Format),
    /// Of puzzles, or of one puzzle's cages.
    Array,
}

/// What starts at `offset`. Other brackets, such as `[(0,0)] add 3`, are left to the text readers.
pub(super) fn opening(source: &mut AnySource, offset: usize) -> Option<Opening> {
    let bytes = (offset..offset + 4096).map_while(|offset| source.byte(offset));
    let mut marks = bytes.filter(u8::is_ascii_graphic);
    match marks.next()? {
        b'{' => (marks.next() != Some(b'(')).then_some(Opening::Puzzle(Format::Json)),
        b'[' => match marks.next() {
            None | Some(b'{' | b']' | b'"') => Some(Opening::Array),
            Some(b'[') => match marks.find(|byte| !byte.is_ascii_digit()) {
                Some(b'[' | b'{' | b'"') => Some(Opening::Array),
                // A cage such as `[3, "+", …`, and not a cell.
                Some(b',') => matches!(marks.next(), Some(b'"' | b'[')).then_some(Opening::Array),
                _ => Some(Opening::Puzzle(Format::Lists)),
            },
            Some(_) => None,
        },
        _ => None,
    }
}

/// Whether a line is one whole JSON puzzle. It may say no to one that is; it is the quick test.
pub(super) fn is_json_line(line: &[u8]) -> bool {
    let [b'{', b'"', inside @ .., b'}'] = line.trim_ascii_end() else { return false };
    let count = |byte| memchr::memchr_iter(byte, inside).count();
    // Several puzzles on one line have balanced braces too, but more than one list of cages.
    count(b'{') == count(b'}') && has_one_cage_list(inside)
}

/// Whether some JSON has the key `cages` once, so that it all but surely holds one puzzle.
pub(super) fn has_one_cage_list(json: &[u8]) -> bool {
    static CAGES: std::sync::LazyLock<memchr::memmem::Finder> =
        std::sync::LazyLock::new(|| memchr::memmem::Finder::new(b"cages\""));
    CAGES.find_iter(json).count() == 1
}

/// Whether the object with the last `cages` of some JSON is still open at its end.
fn ends_inside_puzzle(json: &[u8]) -> bool {
    memchr::memmem::rfind(json, b"cages\"").is_some_and(|at| {
        let count = |byte| memchr::memchr_iter(byte, &json[at..]).count();
        count(b'{') >= count(b'}')
    })
}

/// Brackets that are open deeper than this are puzzles that were cut off, one after another.
const MAX_DEPTH_PAST_CUT: usize = 32;

/// Follows brackets and strings through a puzzle.
#[derive(Debug, Default)]
pub(super) struct Scan {
    depth: usize,
    in_string: bool,
    escaped: bool,
    last_mark: u8,
    indented: bool,
    was_blank: bool,
}

impl Scan {
    /// Starts within so many brackets.
    pub(super) fn inside(depth: usize) -> Self {
        Self { depth, ..Self::default() }
    }

    /// Consumes all up to the closing bracket, however far that is.
    pub(super) fn skip_rest(mut self, source: &mut AnySource) {
        loop {
            match self.length(source, 0) {
                Some(length) => return source.consume(length),
                None => source.consume(MAX_TEXT),
            }
        }
    }

    /// Where the puzzle at `start` ends: after its closing bracket or, if it is cut off, before the
    /// next puzzle. With `None` the limit came first, and the scan can go on once that much is consumed.
    pub(super) fn length(&mut self, source: &mut AnySource, start: usize) -> Option<usize> {
        // A line that looks like the next puzzle may be the next value of a collection. That is
        // settled by whether the brackets close.
        let mut cut = None;
        for offset in start..MAX_TEXT {
            let Some(byte) = source.byte(offset) else { return cut.or(Some(offset)) };
            match byte {
                b'\n' if self.is_cut_off(source, offset + 1) => {
                    cut = cut.or(Some(offset));
                    if self.in_string || !self.value_is_due() || self.depth > MAX_DEPTH_PAST_CUT {
                        return cut;
                    }
                }
                b'\n' => self.in_string = false,
                _ if self.escaped => self.escaped = false,
                b'\\' if self.in_string => self.escaped = true,
                b'"' => self.in_string = !self.in_string,
                _ if self.in_string => {}
                b'{' | b'[' => self.depth += 1,
                b'}' | b']' if self.depth <= 1 => {
                    let text = || to_text(&source.buffered()[start..=offset]);
                    let is_whole = || serde_json::from_str::<IgnoredAny>(&text()).is_ok();
                    return cut.filter(|_| !is_whole()).or(Some(offset + 1));
                }
                b'}' | b']' => self.depth -= 1,
                _ => {}
            }
            if byte.is_ascii_graphic() {
                self.last_mark = byte;
            }
        }
        cut.filter(|&cut| ends_inside_puzzle(&source.buffered()[start..cut]))
    }

    fn value_is_due(&self) -> bool {
        matches!(self.last_mark, b',' | b'[' | b':')
    }

    /// Whether the line at `offset` starts another puzzle.
    fn is_cut_off(&mut self, source: &mut AnySource, offset: usize) -> bool {
        let line = source.line_at(offset);
        let has = |key: &[u8]| memchr::memmem::find(line, key).is_some();
        let value_is_due = self.value_is_due();
        self.indented |= matches!(line, [b' ' | b'\t', ..]);
        let follows_blank = std::mem::replace(&mut self.was_blank, line.trim_ascii().is_empty());
        match line.trim_ascii_start() {
            [b'{', ..] if has(b"\"cages\"") || has(b"\"size\"") => true,
            [b'{', ..] => line[0] == b'{' && (self.indented || !value_is_due),
            [b'[', b'[', _, b']', ..] => true,
            [b'"' | b'[' | b']' | b'}' | b',', ..] | [] => false,
            [.., b',' | b']', b'\n'] => false,
            _ => keen::starts_id(line) || follows_blank && !line[0].is_ascii_whitespace(),
        }
    }
}
