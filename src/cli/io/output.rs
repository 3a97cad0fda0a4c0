//! What a piece of work has to say, held until its turn comes.

use std::fmt::Display;
use std::io::Write;

use anstyle::Style;

use super::exit::Exit;
use super::fit;
use super::problem::Problem;
use super::style::{self, Stream, Streams};
use super::tally::Tally;
use super::text::{Safe, hanging, wrapped};
use crate::render::TextDrawing;
use crate::{Cell, Grid, Puzzle};

/// Results for standard output and notes for standard error, in the order they were written.
#[derive(Default)]
pub struct Output {
    streams: Streams,
    pub(super) results: Vec<u8>,
    /// Each note, after so many bytes of results.
    pub(super) notes: Vec<(usize, String)>,
    /// The length of a separator at the very start, which is dropped if nothing came before.
    pub(super) leading_separator: usize,
    pub(super) tally: Tally,
    pub(super) exit: Exit,
    is_last: bool,
}

impl Output {
    pub fn new(streams: Streams) -> Self {
        Self { streams, ..Self::default() }
    }

    pub fn streams(&self) -> Streams {
        self.streams
    }

    /// The results so far, to append to.
    pub fn bytes(&mut self) -> &mut Vec<u8> {
        &mut self.results
    }

    /// Adds a line to the results.
    pub fn line(&mut self, text: impl Display) {
        writeln!(self.results, "{text}").expect("writing to memory succeeds");
    }

    /// Adds words to the results, wrapped if they go to a terminal.
    pub fn paragraph(&mut self, style: Style, text: impl Display) {
        let stream = self.streams.results;
        let text = wrapped(&text.to_string(), stream.room());
        self.line(stream.paint(style, text));
    }

    /// Adds words that start `indent` columns in, and stay there when they are wrapped.
    pub fn indented(&mut self, indent: usize, text: impl Display) {
        let text = hanging(&text.to_string(), indent, self.streams.results.room());
        self.line(format_args!("{:indent$}{text}", ""));
    }

    /// Sets the next result apart from the one before it, if the run has had one.
    pub fn separate(&mut self, separator: &str) {
        if self.results.is_empty() {
            self.leading_separator = separator.len();
        }
        self.results.extend_from_slice(separator.as_bytes());
    }

    /// Adds a grid to the results: drawn on a terminal that is wide enough, or else plain rows.
    pub fn grid(&mut self, puzzle: &Puzzle, grid: &Grid, marked: &[Cell]) {
        if !self.draw(TextDrawing::new(puzzle).grid(grid).marked(marked)) {
            self.line(grid);
        }
    }

    /// Adds a drawing to the results, if they go to a terminal that is wide enough for it.
    pub fn draw(&mut self, drawing: TextDrawing) -> bool {
        self.streams.results.is_terminal && self.draw_anywhere(drawing)
    }

    /// Adds a drawing to the results, even in a pipe, unless it is too wide for their terminal.
    pub fn draw_anywhere(&mut self, drawing: TextDrawing) -> bool {
        fit::alone(drawing, self.streams.results).map(|drawn| self.line(drawn)).is_some()
    }

    /// Adds what `words` writes and, on a terminal, a drawing that they do not scroll away.
    /// `words` may be called several times, and must only write text.
    pub fn illustrated(&mut self, drawing: TextDrawing, words: impl Fn(&mut Self)) {
        let streams = self.streams;
        if !streams.results.is_terminal {
            return words(self);
        }
        let within = |width| {
            let results = Stream { width: Some(width), ..streams.results };
            let mut draft = Self::new(Streams { results, ..streams });
            words(&mut draft);
            String::from_utf8_lossy(&draft.results).into_owned()
        };
        self.results.extend(fit::with_words(drawing, streams.results, within).bytes());
    }

    /// Adds words for standard error, wrapped on a terminal. Users' text in them must be [`Safe`].
    pub fn note(&mut self, text: impl Display) {
        self.note_as_it_is(wrapped(&text.to_string(), self.streams.notes.room()));
    }

    fn note_as_it_is(&mut self, text: impl Display) {
        self.notes.push((self.results.len(), format!("{text}\n")));
    }

    /// Adds uncoloured words about a result: beside it on a terminal, and otherwise as a note.
    pub fn remark(&mut self, text: impl Display) {
        if self.streams.results.is_terminal {
            self.paragraph(style::PLAIN, text);
        } else {
            self.note(text);
        }
    }

    pub fn warning(&mut self, place: impl Display, message: &str) {
        let label = self.streams.notes.paint(style::DOUBTFUL, "warning");
        self.note(format_args!("{label}: {place}: {}", Safe(message)));
    }

    /// Reports bad input, which sets the exit status.
    pub fn problem(&mut self, problem: &Problem) {
        self.note_as_it_is(problem.display(self.streams.notes));
        self.raise(problem.exit());
    }

    /// Makes the exit status at least `exit`.
    pub fn raise(&mut self, exit: Exit) {
        self.exit = self.exit.max(exit);
    }

    /// Ends the run once this is delivered, and drops whatever other threads have done beyond it.
    pub fn end_run(&mut self) {
        self.is_last = true;
    }

    pub fn is_last(&self) -> bool {
        self.is_last
    }

    /// Counts one puzzle under a heading of the progress line and the summary.
    pub fn count(&mut self, heading: &'static str) {
        self.tally.add(heading, 1);
    }

    /// About how much memory this holds.
    pub fn size(&self) -> usize {
        let notes = self.notes.iter().map(|note| size_of_val(note) + note.1.capacity());
        size_of::<Self>() + self.results.capacity() + notes.sum::<usize>()
    }
}
