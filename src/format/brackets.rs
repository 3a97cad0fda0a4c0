//! Finding where a bracketed puzzle starts and ends, without parsing it.

use super::source::AnySource;
use super::{Format, MAX_TEXT, keen};

/// What an opening bracket starts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Opening {
    Puzzle(Format),
    ArrayOfPuzzles,
}

/// What starts at `offset`. Other brackets, such as `[(0,0)] add 3`, are left to the text readers.
pub(super) fn opening(source: &mut AnySource, offset: usize) -> Option<Opening> {
    let bytes = (offset..offset + 4096).map_while(|offset| source.byte(offset));
    let mut marks = bytes.filter(u8::is_ascii_graphic);
    match marks.next()? {
        b'{' => (marks.next() != Some(b'(')).then_some(Opening::Puzzle(Format::Json)),
        b'[' => match marks.next() {
            None | Some(b'{' | b']' | b'"') => Some(Opening::ArrayOfPuzzles),
            Some(b'[') => match marks.find(|byte| !byte.is_ascii_digit()) {
                Some(b'[') => Some(Opening::ArrayOfPuzzles),
                Some(b',') => None,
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
    // Objects side by side have as many braces, but more than one list of cages.
    static CAGES: std::sync::LazyLock<memchr::memmem::Finder> =
        std::sync::LazyLock::new(|| memchr::memmem::Finder::new(b"cages\""));
    count(b'{') == count(b'}') && CAGES.find_iter(inside).count() == 1
}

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
    /// The length up to the closing bracket or, if the puzzle is cut off, up to the next puzzle.
    /// With `None` the limit came first, and the scan can go on once that much is consumed.
    pub(super) fn length(&mut self, source: &mut AnySource) -> Option<usize> {
        for offset in 0..MAX_TEXT {
            let Some(byte) = source.byte(offset) else { return Some(offset) };
            match byte {
                b'\n' if self.is_cut_off(source, offset + 1) => return Some(offset),
                b'\n' => self.in_string = false,
                _ if self.escaped => self.escaped = false,
                b'\\' if self.in_string => self.escaped = true,
                b'"' => self.in_string = !self.in_string,
                _ if self.in_string => {}
                b'{' | b'[' => self.depth += 1,
                b'}' | b']' if self.depth <= 1 => return Some(offset + 1),
                b'}' | b']' => self.depth -= 1,
                _ => {}
            }
            if byte.is_ascii_graphic() {
                self.last_mark = byte;
            }
        }
        None
    }

    /// Whether the line at `offset` starts another puzzle.
    fn is_cut_off(&mut self, source: &mut AnySource, offset: usize) -> bool {
        let line = source.line_at(offset);
        let has = |key: &[u8]| memchr::memmem::find(line, key).is_some();
        let value_is_due = matches!(self.last_mark, b',' | b'[' | b':');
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
