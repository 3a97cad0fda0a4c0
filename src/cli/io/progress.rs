//! The progress line of a long batch, and its summary.

use std::io;
use std::time::{Duration, Instant};

use super::style::Stream;
use super::tally::Tally;
use super::text;
use crate::words::joined;

/// A batch that has run for this long shows its progress.
const LONG: Duration = Duration::from_secs(1);
const REDRAW_EVERY: Duration = Duration::from_millis(100);

/// The tally of a run, kept on the last line of standard error if that is a terminal.
pub struct Progress {
    stream: Stream,
    tally: Tally,
    started: Instant,
    next_draw: Duration,
    /// The width of the line now on the screen.
    drawn: usize,
}

impl Progress {
    pub fn new(stream: Stream) -> Self {
        Self { stream, tally: Tally::default(), started: Instant::now(), next_draw: LONG, drawn: 0 }
    }

    pub fn tally(&self) -> &Tally {
        &self.tally
    }

    pub fn is_long(&self) -> bool {
        self.started.elapsed() >= LONG
    }

    /// `1,000 puzzles in 1.2 s: 998 unique, 2 with no solution`
    pub fn summary(&self) -> String {
        let puzzles = text::counted(self.tally.total(), "puzzle");
        let time = text::duration(self.started.elapsed());
        let part = |&(heading, count): &(&str, u64)| format!("{} {heading}", text::grouped(count));
        format!("{puzzles} in {time}: {}", joined(self.tally.0.iter().map(part), ", "))
    }

    pub(super) fn add(&mut self, tally: &Tally) {
        for &(heading, puzzles) in &tally.0 {
            self.tally.add(heading, puzzles);
        }
    }

    pub(super) fn draw(&mut self) {
        if !self.stream.is_terminal || self.started.elapsed() < self.next_draw {
            return;
        }
        self.next_draw = self.started.elapsed() + REDRAW_EVERY;
        // A line that wrapped could not be erased.
        let room = self.stream.width.unwrap_or(80).saturating_sub(1);
        let line: String = format!("{} …", self.summary()).chars().take(room).collect();
        self.drawn = self.drawn.max(line.chars().count());
        write_note(self.stream, &format!("\r{line:0$}", self.drawn));
    }

    pub(super) fn erase(&mut self) {
        if self.drawn > 0 {
            write_note(self.stream, &format!("\r{:1$}\r", "", std::mem::take(&mut self.drawn)));
        }
    }
}

/// The results are still wanted when nobody reads the notes, so a failure is ignored.
pub(super) fn write_note(stream: Stream, text: &str) {
    let _ = stream.write(io::stderr().lock(), text.as_bytes());
}
