//! A cursor over the lines ahead, which can go back. Blank lines and comments are left out.

use std::rc::Rc;

use super::{Line, header};
use crate::format::encoding::to_text;
use crate::format::error::Snippet;
use crate::format::source::AnySource;
use crate::format::{MAX_TEXT, ReadError, brackets, keen, spelling};

/// What the lines of text end at.
#[derive(Clone)]
pub(super) enum Stop {
    End,
    /// JSON or lists, and whether it is just one cage's object.
    Bracket {
        is_cage: bool,
    },
    Keen(Rc<Line>),
    TooLong {
        error: ReadError,
    },
}

/// What stands between a line and the one before.
#[derive(Clone, Default)]
pub(super) struct Gap {
    has_blank: bool,
    has_comment: bool,
    /// From a comment such as `# 9`.
    pub number: Option<usize>,
    /// From a comment such as `# id: Monday`.
    pub id: Option<String>,
}

struct Item {
    gap: Gap,
    line: Rc<Line>,
    is_digits: bool,
    end: usize,
}

pub(super) struct Lines<'a, 'b> {
    source: &'a mut AnySource<'b>,
    items: Vec<Item>,
    /// How many lines have been taken.
    pub position: usize,
    /// The bytes and the lines looked at so far.
    offset: usize,
    count: usize,
    gap: Gap,
    stop: Option<Stop>,
    is_at_stop: bool,
    /// Whether they start as a PDF does, or soon have a zero byte, which no text has.
    pub is_binary: bool,
}

impl<'a, 'b> Lines<'a, 'b> {
    pub(super) fn new(source: &'a mut AnySource<'b>) -> Self {
        let (items, gap) = (Vec::new(), Gap::default());
        Self {
            source,
            items,
            position: 0,
            offset: 0,
            count: 0,
            gap,
            stop: None,
            is_at_stop: false,
            is_binary: false,
        }
    }

    /// Looks at one more line of the input.
    fn load(&mut self) {
        let line = self.source.line + self.count;
        let column = if self.count == 0 { self.source.column } else { 0 };
        let bytes = self.source.line_at(self.offset);
        let end = self.offset + bytes.len();
        self.is_binary |= (self.offset..512).zip(bytes).any(|(_, &byte)| byte == 0)
            || self.offset == 0 && bytes.starts_with(b"%PDF-");
        if bytes.is_empty() {
            return self.stop = Some(Stop::End);
        }
        if end <= MAX_TEXT && bytes.trim_ascii().is_empty() {
            self.gap.has_blank = true;
            return (self.offset, self.count) = (end, self.count + 1);
        }
        let bracket = memchr::memchr2(b'{', b'[', bytes)
            .filter(|&at| may_lead_bracket(&to_text(&bytes[..at])));
        let text = to_text(if end > MAX_TEXT { &bytes[..bytes.len().min(1024)] } else { bytes });
        let is_cage =
            bracket.is_some() && text.contains("\"target\"") && !text.contains("\"cages\"");
        let line = Rc::new(Line::new(Snippet { text: &text, line, column }));
        if let Some(at) = bracket
            && brackets::opening(self.source, self.offset + at).is_some()
        {
            self.offset += at;
            return self.stop = Some(Stop::Bracket { is_cage });
        }
        if end > MAX_TEXT {
            return self.stop =
                Some(Stop::TooLong { error: ReadError::too_long().at(line.start()) });
        }
        (self.offset, self.count) = (end, self.count + 1);
        if keen::find_id(line.text()).is_some() {
            self.stop = Some(Stop::Keen(line));
        } else if !line.text().is_empty() {
            let (gap, is_digits) = (std::mem::take(&mut self.gap), header::is_digits_line(&line));
            self.items.push(Item { gap, line, is_digits, end });
        } else if let Some(comment) = line.comment() {
            self.gap.has_comment = true;
            self.gap.number = comment.parse().ok().or(self.gap.number);
            self.gap.id = header::id(&line).or(self.gap.id.take());
        } else {
            self.gap.has_blank = true;
        }
    }

    /// With `adjacent`, it does not wait for input beyond a blank line.
    fn item(&mut self, index: usize, adjacent: bool) -> Option<&Item> {
        while index >= self.items.len() && self.stop.is_none() && !(adjacent && self.gap.has_blank)
        {
            self.load();
        }
        self.items.get(index).filter(|item| !(adjacent && item.gap.has_blank))
    }

    /// The index of the next line. Lines of digits may stand anywhere, so they are passed over.
    fn next_index(&mut self, adjacent: bool) -> Option<usize> {
        let mut index = self.position;
        while self.item(index, adjacent)?.is_digits {
            index += 1;
        }
        Some(index)
    }

    /// The very first line, even if it is a line of digits.
    pub(super) fn first(&mut self) -> Option<Rc<Line>> {
        Some(self.item(0, false)?.line.clone())
    }

    pub(super) fn peek(&mut self) -> Option<Rc<Line>> {
        self.next_index(false).map(|index| self.items[index].line.clone())
    }

    /// The next line, if no blank line comes first.
    pub(super) fn peek_adjacent(&mut self) -> Option<Rc<Line>> {
        self.next_index(true).map(|index| self.items[index].line.clone())
    }

    /// The line after the next.
    pub(super) fn peek_second(&mut self) -> Option<Rc<Line>> {
        self.ahead(|lines| lines.take().and_then(|_| lines.peek()))
    }

    pub(super) fn take(&mut self) -> Option<Rc<Line>> {
        let index = self.next_index(false)?;
        self.position = index + 1;
        Some(self.items[index].line.clone())
    }

    pub(super) fn last_taken(&self) -> Option<Rc<Line>> {
        self.items[..self.position].last().map(|item| item.line.clone())
    }

    pub(super) fn take_if(&mut self, wanted: impl FnOnce(&Line) -> bool) -> Option<Rc<Line>> {
        self.peek().filter(|line| wanted(line)).and_then(|_| self.take())
    }

    /// Looks ahead, and comes back.
    pub(super) fn ahead<T>(&mut self, look: impl FnOnce(&mut Self) -> T) -> T {
        let position = self.position;
        let seen = look(self);
        self.position = position;
        seen
    }

    /// Whether a blank line or a comment comes before the next line.
    pub(super) fn follows_gap(&mut self) -> bool {
        self.item(self.position, false).is_some_and(|it| it.gap.has_blank || it.gap.has_comment)
    }

    pub(super) fn is_at_digits(&mut self) -> bool {
        self.item(self.position, false).is_some_and(|item| item.is_digits)
    }

    /// The gaps up to the next line.
    pub(super) fn gaps(&mut self) -> impl Iterator<Item = &Gap> {
        let end = self.next_index(false).map_or(self.position, |index| index + 1);
        self.items[..end].iter().map(|item| &item.gap)
    }

    /// The lines of digits in the puzzle taken so far, and one that closes it.
    pub(super) fn digits_lines(&mut self) -> Vec<Rc<Line>> {
        let next = self.position;
        if !self.items[..next].iter().any(|item| item.is_digits) {
            let has_more = !self.source.buffered()[self.offset..].trim_ascii().is_empty();
            let may_wait = !has_more && next >= self.items.len();
            let closes = self.item(next, true).is_some_and(|item| item.is_digits)
                || (self.item(next, may_wait)).is_some_and(|item| item.is_digits)
                    && self.item(next + 1, false).is_none();
            self.position += usize::from(closes);
        }
        let taken = self.items[..self.position].iter();
        taken.filter(|item| item.is_digits).map(|item| item.line.clone()).collect()
    }

    /// What ends the lines, if that has been seen.
    pub(super) fn stop(&self) -> Option<&Stop> {
        self.stop.as_ref()
    }

    /// Takes everything up to the [`stop`](Self::stop).
    pub(super) fn pass_to_stop(&mut self) -> Option<Stop> {
        self.is_at_stop = true;
        self.stop.clone()
    }

    /// Removes the lines taken from the input. Returns their bytes, and the bytes looked at.
    pub(super) fn consume(self) -> (usize, usize) {
        let taken = self.items[..self.position].last().map_or(0, |item| item.end);
        let taken = if self.is_at_stop { self.offset } else { taken };
        self.source.consume(taken);
        (taken, self.offset)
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
