//! The one place that writes to standard output and standard error.

use std::io;

use super::exit::Exit;
use super::output::Output;
use super::problem::Problem;
use super::progress::{Progress, write_note};
use super::style::Streams;

/// Delivers [`Output`]s, and keeps the run's progress and exit status.
pub struct Console {
    streams: Streams,
    progress: Progress,
    has_results: bool,
    exit: Exit,
    /// Results that are meant for a file.
    kept: Option<Vec<u8>>,
}

impl Console {
    pub fn new() -> Self {
        let streams = Streams::detect();
        let progress = Progress::new(streams.notes);
        Self { streams, progress, has_results: false, exit: Exit::Done, kept: None }
    }

    pub fn streams(&self) -> Streams {
        self.streams
    }

    pub fn progress(&self) -> &Progress {
        &self.progress
    }

    /// The highest status delivered so far.
    pub fn exit(&self) -> Exit {
        self.exit
    }

    /// Delivers at once whatever `write` has to say, and leaves no progress line under it.
    pub fn print<T>(&mut self, write: impl FnOnce(&mut Output) -> T) -> T {
        let mut output = Output::new(self.streams);
        let value = write(&mut output);
        self.write(&output);
        self.progress.erase();
        value
    }

    /// The results that `work` delivers, in place of writing them. Notes go out as usual.
    pub fn keep_results(&mut self, work: impl FnOnce(&mut Self)) -> Vec<u8> {
        let stream = std::mem::take(&mut self.streams.results);
        self.kept = Some(Vec::new());
        work(self);
        self.streams.results = stream;
        self.kept.take().unwrap_or_default()
    }

    /// Delivers a part of a batch, and shows how far the batch has come.
    pub fn deliver(&mut self, output: &Output) {
        self.write(output);
        self.progress.draw();
    }

    fn write(&mut self, output: &Output) {
        self.exit = self.exit.max(output.exit);
        self.progress.add(&output.tally);
        let mut written = if self.has_results { 0 } else { output.leading_separator };
        for (place, note) in &output.notes {
            if *place > written {
                self.write_results(&output.results[written..*place]);
                written = *place;
            }
            self.progress.erase();
            write_note(self.streams.notes, note);
        }
        self.write_results(&output.results[written..]);
        if output.is_last() {
            self.progress.erase();
            std::process::exit(self.exit as i32);
        }
    }

    /// Ends the process if results cannot be written: other threads may be deep in a search or
    /// waiting for input, and nothing that they produce could be seen.
    fn write_results(&mut self, bytes: &[u8]) {
        if bytes.is_empty() {
            return;
        }
        if self.streams.results.is_terminal {
            self.progress.erase();
        }
        self.has_results = true;
        if let Some(kept) = &mut self.kept {
            return kept.extend_from_slice(bytes);
        }
        if let Err(error) = self.streams.results.write(io::stdout().lock(), bytes) {
            self.progress.erase();
            if error.kind() != io::ErrorKind::BrokenPipe {
                self.print(|out| out.problem(&Problem::io("standard output", "write", &error)));
            }
            std::process::exit(self.exit as i32);
        }
    }
}
