//! Walking through JSON that is too long to parse whole, a value at a time.

use super::block::read_embedded;
use super::brackets::Scan;
use super::decode::encoding::to_text;
use super::decode::source::AnySource;
use super::entry::ReadResult;
use super::error::{MAX_TEXT, ReadError, Snippet};
use super::json::{self, Found};
use super::kind::Format;
use super::options::ReadOptions;
use crate::Digits;

const MAX_DEPTH: usize = 16;

/// The lists and objects that are open, the outermost first.
pub(super) struct Collection {
    levels: Vec<Level>,
    /// The key of the value that comes next.
    key: Option<String>,
    has_given: bool,
    /// The error to give if this turns out to be one long puzzle.
    too_long: ReadError,
    /// After a fault, the scan that skips the rest. The error is given first, since skipping may
    /// wait.
    skipping: Option<Scan>,
}

struct Level {
    is_object: bool,
    has_puzzles: bool,
    digits: Option<Digits>,
}

impl Collection {
    /// Starts at an opening bracket.
    pub(super) fn open(source: &mut AnySource) -> Self {
        let too_long = source.locate(ReadError::too_long());
        let mut collection =
            Self { levels: Vec::new(), key: None, has_given: false, too_long, skipping: None };
        collection.enter(source);
        collection
    }

    pub(super) fn is_open(&self) -> bool {
        !self.levels.is_empty() || self.skipping.is_some()
    }

    fn enter(&mut self, source: &mut AnySource) {
        let digits = self.levels.last().and_then(|level| level.digits.clone());
        let is_object = source.byte(0) == Some(b'{');
        self.levels.push(Level { is_object, has_puzzles: false, digits });
        source.consume(1);
    }

    /// Consumes a mark, a key or a value, and gives the puzzles in it.
    pub(super) fn step(&mut self, source: &mut AnySource, options: ReadOptions) -> Vec<ReadResult> {
        if let Some(scan) = self.skipping.take() {
            scan.skip_rest(source);
            return Vec::new();
        }
        let outcomes = match source.byte(0) {
            None => {
                self.levels.clear();
                let message = "this collection of puzzles is cut off before its closing bracket";
                vec![Err(source.locate(ReadError::new(message)))]
            }
            Some(b'}' | b']') => {
                source.consume(1);
                self.levels.pop();
                let is_barren = self.levels.is_empty() && !self.has_given;
                is_barren.then(|| Err(self.too_long.clone())).into_iter().collect()
            }
            Some(b'{' | b'[' | b'"') => self.value(source, options),
            // Commas, colons, white space and numbers say nothing about any puzzle.
            Some(_) => {
                let marks = source.buffered().iter().position(|byte| b"{}[]\"".contains(byte));
                source.consume(marks.unwrap_or(source.buffered().len()));
                Vec::new()
            }
        };
        self.has_given |= !outcomes.is_empty();
        outcomes
    }

    fn value(&mut self, source: &mut AnySource, options: ReadOptions) -> Vec<ReadResult> {
        let key = self.key.take();
        let is_text = source.byte(0) == Some(b'"');
        let length =
            if is_text { string_length(source) } else { Scan::default().length(source, 0) };
        // Read apart from the fields beside them, the cages could give a wrong puzzle.
        let is_one_puzzle = !is_text && key.as_deref().is_some_and(json::names_cages);
        let Some(length) = length.filter(|_| !is_one_puzzle) else {
            if is_text || is_one_puzzle || self.levels.len() == MAX_DEPTH {
                self.skipping = Some(Scan::inside(self.levels.len()));
                self.levels.clear();
                return vec![Err(self.too_long.clone())];
            }
            self.enter(source);
            return Vec::new();
        };
        let text = to_text(&source.buffered()[..length]).into_owned();
        let snippet = Snippet { text: &text, line: source.line, column: source.column };
        source.consume(length);
        let Some(level) = self.levels.last_mut() else { return Vec::new() };
        if is_text && level.is_object && is_before_colon(source) {
            self.key = serde_json::from_str(&text).ok();
            return Vec::new();
        }
        if let Some(digits) = key.as_deref().and_then(|key| json::shared_digits(key, &text)) {
            let is_late = self.has_given && !digits.is_standard();
            level.digits = Some(digits);
            let error =
                snippet.place(0).error("these digits come after the puzzles that they are for");
            let error = error.with_help("in a file over 1 MiB, put them before the puzzles");
            return is_late.then_some(Err(error)).into_iter().collect();
        }
        if is_text {
            return Vec::new();
        }
        let mut outcomes = match json::read(snippet, level.digits.as_ref(), options, read_embedded)
        {
            Found::One(result) => vec![result],
            Found::Many(outcomes) => outcomes,
            Found::Nothing(error) if level.has_puzzles && !level.is_object => vec![Err(error)],
            Found::Nothing(_) => return Vec::new(),
        };
        level.has_puzzles = true;
        if let ([result], Some(key)) = (&mut outcomes[..], key) {
            json::name(result, &key);
        }
        let checked = options.check(Format::Json, snippet.place(0));
        checked.map_or_else(|error| vec![Err(error)], |()| outcomes)
    }
}

/// The length of the string that starts the source, with its quotes, unless it is too long.
fn string_length(source: &mut AnySource) -> Option<usize> {
    let mut offset = 1;
    while offset < MAX_TEXT {
        match source.byte(offset) {
            None => return Some(source.buffered().len()),
            Some(b'"' | b'\n') => return Some(offset + 1),
            Some(b'\\') => offset += 2,
            Some(_) => offset += 1,
        }
    }
    None
}

fn is_before_colon(source: &mut AnySource) -> bool {
    let mut bytes = (0..MAX_TEXT).map_while(|offset| source.byte(offset));
    bytes.find(|byte| !byte.is_ascii_whitespace()) == Some(b':')
}
