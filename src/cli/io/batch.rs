//! Runs a command over every puzzle of its inputs: in parallel, in order, and past bad puzzles.

use std::fmt::{self, Display};
use std::sync::Arc;

use super::console::Console;
use super::input::{self, Contents, Inputs, NamedReader};
use super::json;
use super::output::Output;
use super::picture::{self, Found, Picture, Scanning};
use super::pipeline::{self, Source};
use super::problem::Problem;
use super::text::Safe;
use crate::Puzzle;
use crate::format::{Block, Entry, Warning};
use crate::service::calls::scan::Request;

/// Up to this size nearly every puzzle takes microseconds.
const LARGEST_QUICK_SIZE: usize = 9;

/// One puzzle of a batch.
pub struct Task<'a> {
    pub puzzle: &'a Puzzle,
    /// How many threads it may use: 1, unless the others would be idle.
    pub threads: usize,
    file: &'a str,
    /// In a picture, the puzzle's number.
    line: usize,
}

impl Task<'_> {
    /// `file:line`, and the id if there is one.
    pub fn name(&self) -> impl Display {
        fmt::from_fn(|f| {
            write!(f, "{}:{}", Safe(self.file), self.line)?;
            self.puzzle.id().map_or(Ok(()), |id| write!(f, " ({})", Safe(id)))
        })
    }
}

/// A run over many puzzles.
pub struct Batch<'a> {
    pub inputs: &'a Inputs,
    pub threads: usize,
    /// Whether a bad puzzle gets a line of JSON in the results.
    pub json: bool,
}

impl Batch<'_> {
    /// Calls `work` on each puzzle with its thread's state, and ends with a summary if there were
    /// several. `work` returns the heading to count the puzzle under, or why it refuses it.
    pub fn run<State>(
        &self,
        console: &mut Console,
        new_state: impl Fn() -> State + Sync,
        work: impl Fn(&mut State, &Task, &mut Output) -> Result<&'static str, Problem> + Sync,
    ) -> Result<(), Problem> {
        self.inputs.check_streams()?;
        let source = Puzzles { inputs: self.inputs.readers(console), current: None };
        pipeline::run(source, self.threads, console, new_state, |state, item, threads, out| {
            let mut run = |puzzle: &Puzzle, file: &str, line, out: &mut Output| {
                let task = Task { puzzle, threads, file, line };
                work(state, &task, out).map_err(|problem| problem.file(file).line(line))
            };
            let result = match item {
                Item::Read(file, entry) => {
                    input::warn(&file, &entry, out);
                    run(entry.puzzle(), &file, entry.line(), out)
                }
                Item::Scanned(Found::Puzzle(file, number, reading)) => {
                    picture::warn(&file, number, &reading, out);
                    run(reading.puzzle(), &file, number, out)
                }
                Item::Failed(problem) | Item::Scanned(Found::Nothing(problem)) => Err(problem),
                Item::LeftOut(file, notes) => return input::note(&file, &notes, out),
                Item::Scanned(Found::Faults(file, faults)) => {
                    return picture::warn_of_pages(&file, &faults, out);
                }
            };
            match result {
                Ok(heading) => out.count(heading),
                Err(problem) => {
                    report(&problem, self.json, out);
                    out.count("with errors");
                }
            }
        });
        summarise(self.json, console);
        Ok(())
    }
}

/// Ends a run that had several puzzles with their counts.
pub fn summarise(json: bool, console: &mut Console) {
    let progress = console.progress();
    let is_wanted = !json || progress.is_long() || console.streams().notes.is_terminal;
    let summary = (is_wanted && progress.tally().total() > 1).then(|| progress.summary());
    console.print(|out| summary.into_iter().for_each(|summary| out.note(summary)));
}

/// Reports a bad puzzle, with a line in its place if the results are `json`.
pub fn report(problem: &Problem, json: bool, out: &mut Output) {
    if json {
        json::object_line(out, |line| problem.write_json(line));
    }
    out.problem(problem);
}

/// A piece of an input, for one thread to read.
enum Part {
    Text(Arc<str>, Block),
    Picture(Picture),
    Pages(Box<Scanning>),
    Ready(Item),
}

/// Something read from a named input, or what was left out of one.
enum Item {
    Read(Arc<str>, Entry),
    Scanned(Found),
    Failed(Problem),
    LeftOut(String, Warning),
}

/// The puzzles of one input after another.
struct Puzzles<I> {
    inputs: I,
    current: Option<NamedReader>,
}

impl<I: Iterator<Item = Result<Contents, Problem>> + Send> Source for Puzzles<I> {
    type Block = Part;
    type Item = Item;

    fn next_block(&mut self, most: usize) -> Option<Self::Block> {
        loop {
            if let Some((name, reader)) = &mut self.current
                && let Some(block) = reader.next_block(most)
            {
                // Each block has its own copy of the name, so threads share no reference count.
                return Some(Part::Text(name.as_str().into(), block));
            }
            if let Some((name, reader)) = self.current.take()
                && let Some(notes) = reader.left_out()
            {
                return Some(Part::Ready(Item::LeftOut(name, notes)));
            }
            match self.inputs.next()? {
                Ok(Contents::Text(next)) => self.current = Some(*next),
                Ok(Contents::Picture(picture)) => return Some(Part::Picture(picture)),
                Err(problem) => return Some(Part::Ready(Item::Failed(problem))),
            }
        }
    }

    fn unpack(block: Self::Block, mut each: impl FnMut(Self::Item)) -> Option<Self::Block> {
        let opened = match block {
            Part::Text(name, block) => {
                block.entries().for_each(|entry| match entry {
                    Ok(entry) => each(Item::Read(name.clone(), entry)),
                    Err(error) => each(Item::Failed(Problem::read(&name, &error))),
                });
                return None;
            }
            Part::Ready(item) => {
                each(item);
                return None;
            }
            Part::Picture(picture) => picture.open(Request::default()),
            Part::Pages(rest) => Ok(rest),
        };
        picture::next_page(opened, |found| each(Item::Scanned(found))).map(Part::Pages)
    }

    fn may_be_slow(item: &Self::Item) -> bool {
        match item {
            Item::Read(_, entry) => entry.puzzle().size() > LARGEST_QUICK_SIZE,
            Item::Scanned(Found::Puzzle(_, _, reading)) => {
                reading.puzzle().size() > LARGEST_QUICK_SIZE
            }
            _ => false,
        }
    }
}
