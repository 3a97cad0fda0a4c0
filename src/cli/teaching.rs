//! What `explain`, `hint` and `grade` share: their flags, and the ways that they fall short.

use std::time::{Duration, Instant};

use cagework::explain::{Error, Options, Technique};
use cagework::render::TextDrawing;
use cagework::{Puzzle, Status};

use super::output::Output;
use super::{diagnosis, flags, style};
use crate::answer::Shortfall;

const DEFAULT_TIMEOUT: Duration = Duration::from_secs(20);

/// Which techniques to use, and for how long.
#[derive(clap::Args)]
pub struct Teaching {
    /// Switch these techniques off; `cagework explain --techniques` lists them
    #[arg(long, value_name = "A,B", value_delimiter = ',', hide_possible_values = true)]
    #[arg(value_parser = flags::choice!(Technique))]
    without: Vec<Technique>,

    /// Give up on a puzzle after this long, such as 60 or 0.5 [default: 20]
    #[arg(long, value_name = "SECONDS", value_parser = flags::seconds)]
    #[arg(allow_negative_numbers = true)]
    timeout: Option<Duration>,
}

impl Teaching {
    /// Times one of the library's `explain`, `hint` and `grade`.
    pub fn attempt<T>(
        &self,
        work: impl FnOnce(&Options) -> Result<T, Error>,
    ) -> (Result<T, Error>, Duration) {
        let limits = flags::time_limit(self.timeout.or(Some(DEFAULT_TIMEOUT)));
        let options =
            self.without.iter().copied().fold(Options::new().limits(limits), Options::without);
        let start = Instant::now();
        (work(&options), start.elapsed())
    }

    /// Looks into an attempt that ended with `error` after `spent`, and sets the exit status.
    pub fn shortfall(
        &self,
        puzzle: &Puzzle,
        error: Error,
        spent: Duration,
        out: &mut Output,
    ) -> Shortfall {
        let time = self.timeout.map_or(diagnosis::SHORT_TIME, |all| all.saturating_sub(spent));
        let shortfall = Shortfall::new(puzzle, error, &flags::time_limit(Some(time)));
        out.raise(shortfall.status.into());
        shortfall
    }
}

impl Shortfall {
    /// Its heading in a batch's summary.
    pub fn verdict(&self) -> &'static str {
        match self.status {
            Status::Unique => "stuck",
            Status::Unknown => "out of time",
            status => diagnosis::verdict(status),
        }
    }

    /// Draws the cells that the diagnosis is about, if there is one.
    pub fn draw(&self, puzzle: &Puzzle, out: &mut Output) {
        if let Some(diagnosis) = &self.diagnosis {
            out.draw(TextDrawing::new(puzzle).marked(&diagnosis::cells(puzzle, diagnosis)));
        }
    }

    /// The cause, after `lead`, and then the diagnosis.
    pub fn write_words(&self, lead: &str, puzzle: &Puzzle, out: &mut Output) {
        let (style, cause) = match self.status {
            Status::NoSolution => (style::BAD, "The puzzle has no solution."),
            Status::Multiple => (style::DOUBTFUL, "The puzzle has more than one solution."),
            Status::Unique => (style::DOUBTFUL, "The techniques in use lead no further."),
            _ => (style::DOUBTFUL, "Time ran out. A longer --timeout gives it more."),
        };
        out.paragraph(style, format_args!("{lead}{cause}"));
        if let Some(diagnosis) = &self.diagnosis {
            diagnosis::write_words(puzzle, self.status, diagnosis, "A longer --timeout", out);
        }
    }
}
