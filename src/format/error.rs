//! Faults in the input, and where they stand.

use std::{fmt, io};

use serde::Serialize;

use crate::words::is_unprintable;

/// The most bytes of text that one puzzle or one grid may take.
pub const MAX_TEXT: usize = 1 << 20;
/// The most characters of a line that an error shows.
const WINDOW: usize = 100;
/// The most characters of the input that a message quotes.
const QUOTE: usize = 24;

/// Why some input is not a puzzle. All of its text is safe to print on a terminal.
///
/// It displays on one line: the place, the cause and what to change.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ReadError(Box<Details>);

/// What sort of fault a [`ReadError`] is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum ReadErrorKind {
    /// The input itself could not be read.
    Io,
    /// The input is binary.
    NotText,
    /// The input is empty, or has only comments.
    NoPuzzle,
    /// One puzzle's text is longer than [`MAX_TEXT`].
    TooLong,
    /// The text is like no format that is known.
    UnknownFormat,
    /// The text is not in the one format that was asked for.
    WrongFormat,
    /// The format is known, and the puzzle or grid in it has a fault.
    Invalid,
}

#[derive(Clone, Debug, PartialEq, Eq)]
struct Details {
    kind: ReadErrorKind,
    message: String,
    help: Option<String>,
    excerpt: Option<Excerpt>,
    io_kind: Option<io::ErrorKind>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
struct Excerpt {
    line: usize,
    column: usize,
    text: String,
    caret: usize,
}

impl ReadError {
    pub(super) fn new(message: impl fmt::Display) -> Self {
        let message = message.to_string().chars().map(harmless).collect();
        let kind = ReadErrorKind::Invalid;
        Self(Box::new(Details { kind, message, help: None, excerpt: None, io_kind: None }))
    }

    pub(super) fn io(cause: &io::Error) -> Self {
        let mut error = Self::new(format!("cannot read the input: {cause}"));
        error.0.io_kind = Some(cause.kind());
        error.of_kind(ReadErrorKind::Io)
    }

    pub(super) fn too_long() -> Self {
        Self::new("this puzzle's text is longer than the limit of 1 MiB")
            .of_kind(ReadErrorKind::TooLong)
    }

    pub(super) fn of_kind(mut self, kind: ReadErrorKind) -> Self {
        self.0.kind = kind;
        self
    }

    pub(super) fn with_help(mut self, help: impl fmt::Display) -> Self {
        self.0.help = Some(help.to_string().chars().map(harmless).collect());
        self
    }

    pub(super) fn at(mut self, place: Place) -> Self {
        let Place { snippet, offset } = place;
        let before = &snippet.text[..snippet.text.floor_char_boundary(offset)];
        let start = before.rfind('\n').map_or(0, |newline| newline + 1);
        let within = before[start..].chars().count();
        let line = snippet.text[start..].lines().next().unwrap_or_default();
        let cut_before = if start == 0 { snippet.column } else { 0 };

        let length = line.chars().count();
        let skipped = within.saturating_sub(WINDOW / 2).min(length.saturating_sub(WINDOW));
        let opening = (skipped + cut_before > 0).then_some('…');
        let closing = (skipped + WINDOW < length).then_some('…');
        let shown = line.chars().skip(skipped).take(WINDOW).map(harmless);
        self.0.excerpt = Some(Excerpt {
            line: place.line(),
            column: cut_before + within + 1,
            text: opening.into_iter().chain(shown).chain(closing).collect(),
            caret: within - skipped + usize::from(opening.is_some()),
        });
        self
    }

    /// What sort of fault it is.
    pub fn kind(&self) -> ReadErrorKind {
        self.0.kind
    }

    /// The line of the fault, from 1.
    pub fn line(&self) -> Option<usize> {
        Some(self.0.excerpt.as_ref()?.line)
    }

    /// The column of the fault, in characters from 1.
    pub fn column(&self) -> Option<usize> {
        Some(self.0.excerpt.as_ref()?.column)
    }

    /// The line itself or, if it is long, the part around the fault.
    pub fn source_line(&self) -> Option<&str> {
        Some(&self.0.excerpt.as_ref()?.text)
    }

    /// How many characters of [`source_line`](Self::source_line) come before the fault.
    pub fn caret(&self) -> Option<usize> {
        Some(self.0.excerpt.as_ref()?.caret)
    }

    /// Why the input could not be read, if the fault is there and not in its text.
    pub fn io_kind(&self) -> Option<io::ErrorKind> {
        self.0.io_kind
    }

    /// The cause.
    pub fn message(&self) -> &str {
        &self.0.message
    }

    /// What to change, where that is known.
    pub fn help(&self) -> Option<&str> {
        self.0.help.as_deref()
    }
}

impl fmt::Display for ReadError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(Excerpt { line, column, .. }) = self.0.excerpt {
            write!(f, "line {line}, column {column}: ")?;
        }
        f.write_str(self.message())?;
        self.help().map_or(Ok(()), |help| write!(f, "; {help}"))
    }
}

impl std::error::Error for ReadError {}

/// Some of the input, and where it starts: its line from 1, and the characters before it there.
#[derive(Clone, Copy, Debug)]
pub(super) struct Snippet<'a> {
    pub text: &'a str,
    pub line: usize,
    pub column: usize,
}

impl<'a> Snippet<'a> {
    pub(super) fn place(self, offset: usize) -> Place<'a> {
        Place { snippet: self, offset }
    }

    /// The place of `part`, which is a slice of this snippet's text.
    pub(super) fn place_of(self, part: &str) -> Place<'a> {
        self.place(part.as_ptr().addr().saturating_sub(self.text.as_ptr().addr()))
    }
}

/// A byte of a snippet.
#[derive(Clone, Copy, Debug)]
pub(super) struct Place<'a> {
    snippet: Snippet<'a>,
    offset: usize,
}

impl Place<'_> {
    pub(super) fn line(self) -> usize {
        let before = self.snippet.text.bytes().take(self.offset);
        self.snippet.line + before.filter(|&byte| byte == b'\n').count()
    }

    /// The characters before it, in a snippet of one line.
    pub(super) fn characters_before(self) -> usize {
        self.snippet.column
            + self.snippet.text.char_indices().take_while(|c| c.0 < self.offset).count()
    }

    pub(super) fn error(self, message: impl fmt::Display) -> ReadError {
        ReadError::new(message).at(self)
    }
}

/// Input to be shown in a message, in backticks and cut short.
pub(super) fn quote(text: &str) -> String {
    match text.char_indices().nth(QUOTE) {
        Some((cut, _)) => format!("`{}…`", &text[..cut]),
        None => format!("`{text}`"),
    }
}

/// Replaces what could move the cursor, start an escape sequence or reverse the text.
pub(super) fn harmless(character: char) -> char {
    match character {
        '\t' | '\u{feff}' | '\u{2028}' | '\u{2029}' => ' ',
        _ if is_unprintable(character) || "\u{200e}\u{200f}".contains(character) => '\u{fffd}',
        _ => character,
    }
}
