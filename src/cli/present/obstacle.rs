//! Why `explain`, `hint` or `grade` fell short, in words.

use super::diagnosis;
use crate::cli::io::{Output, style};
use crate::render::TextDrawing;
use crate::service::parts::reasoning::Obstacle;
use crate::{Puzzle, Status};

impl Obstacle {
    /// Its heading in a batch's summary.
    pub fn verdict(&self) -> &'static str {
        match self.status {
            Status::Unique => "stuck",
            Status::Unknown => "out of time",
            status => diagnosis::verdict(status),
        }
    }

    /// The words, with a drawing of the cells that the diagnosis is about if there is one.
    pub fn write(&self, lead: &str, puzzle: &Puzzle, out: &mut Output) {
        let Some(diagnosis) = &self.diagnosis else { return self.write_words(lead, puzzle, out) };
        let cells = diagnosis::cells(puzzle, diagnosis);
        let drawing = TextDrawing::new(puzzle).marked(&cells);
        out.illustrated(drawing, |out| self.write_words(lead, puzzle, out));
    }

    /// The cause, after `lead`, and then the diagnosis.
    pub fn write_words(&self, lead: &str, puzzle: &Puzzle, out: &mut Output) {
        let (style, cause) = match self.status {
            Status::NoSolution => (style::BAD, "The puzzle has no solution."),
            Status::Multiple => (style::DOUBTFUL, "The puzzle has more than one solution."),
            Status::Unique => (style::DOUBTFUL, "The techniques in use lead no further."),
            _ => (style::DOUBTFUL, "Time ran out. Try a longer --timeout."),
        };
        out.paragraph(style, format_args!("{lead}{cause}"));
        if let Some(diagnosis) = &self.diagnosis {
            diagnosis::write_words(puzzle, self.status, diagnosis, "a longer --timeout", out);
        }
    }
}
