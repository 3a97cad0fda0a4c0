//! What the two output streams can show: drawings, colour and width.

use std::fmt::{self, Display};
use std::io::{self, IsTerminal};

use anstream::{AutoStream, ColorChoice};
use anstyle::{AnsiColor, Style};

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
}

impl Stream {
    pub fn stdout() -> Self {
        let size = terminal_size::terminal_size_of(io::stdout());
        Self {
            is_terminal: io::stdout().is_terminal(),
            has_colour: AutoStream::auto(io::stdout()).current_choice() != ColorChoice::Never,
            width: size.map(|(width, _)| width.0.into()),
        }
    }

    pub fn stderr() -> Self {
        let size = terminal_size::terminal_size_of(io::stderr());
        Self {
            is_terminal: io::stderr().is_terminal(),
            has_colour: AutoStream::auto(io::stderr()).current_choice() != ColorChoice::Never,
            width: size.map(|(width, _)| width.0.into()),
        }
    }

    /// `text` in `style`, if the stream has colour.
    pub fn paint(self, style: Style, text: impl Display) -> impl Display {
        let style = if self.has_colour { style } else { Style::new() };
        fmt::from_fn(move |f| write!(f, "{style}{text}{style:#}"))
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
        Self { results: Stream::stdout(), notes: Stream::stderr() }
    }

    /// Where words about a result go: beside it on a terminal, and otherwise out of its way.
    pub fn remarks(self) -> Stream {
        if self.results.is_terminal { self.results } else { self.notes }
    }
}
