//! What the two output streams can show: drawings, colour and size.

use std::fmt::{self, Display};
use std::io::{self, Write};

use anstream::stream::{AsLockedWrite, RawStream};
use anstream::{AutoStream, ColorChoice};
use anstyle::{AnsiColor, Style};
use terminal_size::{Height, Width, terminal_size_of};

pub const BAD: Style = AnsiColor::Red.on_default().bold();
pub const DOUBTFUL: Style = AnsiColor::Yellow.on_default().bold();
pub const GOOD: Style = AnsiColor::Green.on_default().bold();
pub const ASIDE: Style = AnsiColor::Cyan.on_default();
pub const HEADING: Style = Style::new().bold();
pub const PLAIN: Style = Style::new();

/// Standard output or standard error.
#[derive(Clone, Copy, Debug, Default)]
pub struct Stream {
    pub is_terminal: bool,
    /// Follows `NO_COLOR`, `CLICOLOR`, `CLICOLOR_FORCE` and `TERM`.
    pub has_colour: bool,
    /// In columns, if it is a terminal that knows.
    pub width: Option<usize>,
    /// In lines, likewise.
    pub height: Option<usize>,
}

impl Stream {
    fn detect(stream: impl RawStream, size: Option<(Width, Height)>) -> Self {
        Self {
            is_terminal: stream.is_terminal(),
            has_colour: AutoStream::auto(stream).current_choice() != ColorChoice::Never,
            width: size.map(|(width, _)| width.0.into()),
            height: size.map(|(_, height)| height.0.into()),
        }
    }

    /// The columns that a line may take.
    pub fn room(self) -> usize {
        self.width.unwrap_or(usize::MAX)
    }

    /// `text` in `style`, if the stream has colour. Each line is painted by itself, so that it can
    /// be set beside a drawing.
    pub fn paint(self, style: Style, text: impl Display) -> impl Display {
        fmt::from_fn(move |f| {
            if !self.has_colour {
                return write!(f, "{text}");
            }
            let lines = text.to_string().replace('\n', &format!("{style:#}\n{style}"));
            write!(f, "{style}{lines}{style:#}")
        })
    }

    /// Writes and flushes `bytes` through anstream, which turns colour into console calls where
    /// Windows takes no escape codes. With no colour there is nothing to strip, and `AlwaysAnsi`
    /// passes the bytes on untouched.
    pub fn write(self, raw: impl RawStream + AsLockedWrite, bytes: &[u8]) -> io::Result<()> {
        let choice = if self.has_colour { ColorChoice::Always } else { ColorChoice::AlwaysAnsi };
        let mut writer = AutoStream::new(raw, choice);
        writer.write_all(bytes).and_then(|()| writer.flush())
    }
}

/// Both streams.
#[derive(Clone, Copy, Debug, Default)]
pub struct Streams {
    pub results: Stream,
    pub notes: Stream,
}

impl Streams {
    pub fn detect() -> Self {
        let results = Stream::detect(io::stdout(), terminal_size_of(io::stdout()));
        Self { results, notes: Stream::detect(io::stderr(), terminal_size_of(io::stderr())) }
    }

    /// Where words about a result go: beside it on a terminal, and otherwise out of its way.
    pub fn remarks(self) -> Stream {
        if self.results.is_terminal { self.results } else { self.notes }
    }
}
