//! The lines ahead in the input, loaded as they are asked for. Blank lines and comments are gaps.

use std::cell::{Ref, RefCell};
use std::rc::Rc;

use super::syntax::settings;
use super::syntax::tidying::Tidying;
use crate::format::decode::encoding::to_text;
use crate::format::decode::line::TextLine;
use crate::format::decode::source::AnySource;
use crate::format::decode::spelling;
use crate::format::error::{MAX_TEXT, ReadError, Snippet};
use crate::format::import::mathdoku;
use crate::format::{brackets, keen, link};

/// What the lines of text end at.
#[derive(Clone)]
pub(super) enum Stop {
    End,
    /// JSON or lists, and whether it is just one cage's object.
    Bracket {
        is_cage: bool,
    },
    Link,
    /// A line with a Keen ID, or a puzzle from MathDoku.
    Id(Rc<TextLine>),
    TooLong(ReadError),
}

/// What stands between a line and the one before.
#[derive(Clone, Default)]
pub(super) struct Gap {
    pub has_blank: bool,
    pub has_comment: bool,
    /// From a comment such as `# 9`.
    pub number: Option<usize>,
    /// From a comment such as `# id: Monday`.
    pub id: Option<String>,
}

pub(super) struct Item {
    pub gap: Gap,
    pub line: Rc<TextLine>,
    pub is_digits: bool,
    /// The bytes up to the end of this line.
    pub end: usize,
}

#[derive(Default)]
pub(super) struct Loaded {
    pub items: Vec<Item>,
    pub stop: Option<Stop>,
    /// Whether the lines start as a PDF does, or soon have a zero byte, which no text has.
    pub is_binary: bool,
    /// The bytes and the lines looked at so far.
    pub offset: usize,
    count: usize,
    gap: Gap,
}

pub(super) struct TextPage<'s> {
    source: &'s RefCell<&'s mut AnySource<'s>>,
    tidyings: Vec<Tidying>,
    loaded: RefCell<Loaded>,
}

impl<'s> TextPage<'s> {
    pub(super) fn new(source: &'s RefCell<&'s mut AnySource<'s>>) -> Self {
        Self { source, tidyings: Vec::new(), loaded: RefCell::default() }
    }

    /// The same input, with each line tidied.
    pub(super) fn tidied(&self, tidyings: Vec<Tidying>) -> Self {
        Self { tidyings, ..Self::new(self.source) }
    }

    pub(super) fn loaded(&self) -> Ref<'_, Loaded> {
        self.loaded.borrow()
    }

    /// With `adjacent`, it does not wait for input beyond a blank line.
    pub(super) fn item(&self, index: usize, adjacent: bool) -> Option<Ref<'_, Item>> {
        let is_missing = |loaded: &Loaded| {
            index >= loaded.items.len()
                && loaded.stop.is_none()
                && !(adjacent && loaded.gap.has_blank)
        };
        while is_missing(&self.loaded()) {
            self.load(&mut self.loaded.borrow_mut());
        }
        let item = Ref::filter_map(self.loaded(), |loaded| loaded.items.get(index)).ok();
        item.filter(|item| !(adjacent && item.gap.has_blank))
    }

    /// Whether a line that is not loaded yet can be had without waiting.
    pub(super) fn has_more_at_hand(&self) -> bool {
        !self.source.borrow().buffered()[self.loaded().offset..].trim_ascii().is_empty()
    }

    /// Looks at one more line of the input.
    fn load(&self, loaded: &mut Loaded) {
        let source = &mut **self.source.borrow_mut();
        let line = source.line + loaded.count;
        let column = if loaded.count == 0 { source.column } else { 0 };
        let bytes = source.line_at(loaded.offset);
        let end = loaded.offset + bytes.len();
        loaded.is_binary |= (loaded.offset..512).zip(bytes).any(|(_, &byte)| byte == 0)
            || loaded.offset == 0 && bytes.starts_with(b"%PDF-");
        if bytes.is_empty() {
            return loaded.stop = Some(Stop::End);
        }
        if end <= MAX_TEXT && bytes.trim_ascii().is_empty() {
            loaded.gap.has_blank = true;
            return (loaded.offset, loaded.count) = (end, loaded.count + 1);
        }
        let bracket = memchr::memchr2(b'{', b'[', bytes)
            .filter(|&at| may_lead_bracket(&to_text(&bytes[..at])));
        let text = to_text(if end > MAX_TEXT { &bytes[..bytes.len().min(1024)] } else { bytes });
        let is_cage =
            bracket.is_some() && text.contains("\"target\"") && !text.contains("\"cages\"");
        let line = TextLine::new(Snippet { text: &text, line, column });
        if let Some(at) = bracket
            && brackets::opening(source, loaded.offset + at).is_some()
        {
            loaded.offset += at;
            return loaded.stop = Some(Stop::Bracket { is_cage });
        }
        if end > MAX_TEXT {
            return loaded.stop = Some(Stop::TooLong(ReadError::too_long().at(line.start())));
        }
        if link::is_link(line.typed()) {
            return loaded.stop = Some(Stop::Link);
        }
        (loaded.offset, loaded.count) = (end, loaded.count + 1);
        loaded.add(self.tidyings.iter().fold(line, |line, tidy| tidy(&line).unwrap_or(line)));
    }
}

impl Loaded {
    fn add(&mut self, line: TextLine) {
        if keen::find_id(line.text()).or_else(|| mathdoku::find(line.text())).is_some() {
            self.stop = Some(Stop::Id(line.into()));
        } else if !line.text().is_empty() {
            let (gap, is_digits) = (std::mem::take(&mut self.gap), settings::is_digits_line(&line));
            self.items.push(Item { gap, line: line.into(), is_digits, end: self.offset });
        } else if let Some(comment) = line.comment() {
            self.gap.has_comment = true;
            self.gap.number = comment.parse().ok().or(self.gap.number);
            self.gap.id = settings::id(&line).or(self.gap.id.take());
        } else {
            self.gap.has_blank = true;
        }
    }
}

/// Whether this is only blanks and commas, or a name and `=` as in a program's `board = [`.
fn may_lead_bracket(text: &str) -> bool {
    let is_gap = |c: char| spelling::plain(c).is_whitespace() || c == ',';
    match text.trim_matches(is_gap).strip_suffix('=') {
        Some(name) => name.chars().all(|c| c.is_alphanumeric() || c == '_' || c.is_whitespace()),
        None => text.chars().all(is_gap),
    }
}
