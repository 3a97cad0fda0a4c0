//! What the two output streams can show: drawings, colour and width.

use std::fmt::{self, Display};
use std::io;

use anstream::stream::RawStream;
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
}

impl Stream {
    fn detect(stream: impl RawStream, size: Option<(Width, Height)>) -> Self {
        Self {
            is_terminal: stream.is_terminal(),
            has_colour: AutoStream::auto(stream).current_choice() != ColorChoice::Never,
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
        let results = Stream::detect(io::stdout(), terminal_size_of(io::stdout()));
        Self { results, notes: Stream::detect(io::stderr(), terminal_size_of(io::stderr())) }
    }

    /// Where words about a result go: beside it on a terminal, and otherwise out of its way.
    pub fn remarks(self) -> Stream {
        if self.results.is_terminal { self.results } else { self.notes }
    }
}
