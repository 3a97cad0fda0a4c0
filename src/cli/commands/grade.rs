//! `cagework grade`

use cagework::explain;

use crate::answer::{Shortfall, fields};
use crate::cli::batch::{Batch, Task};
use crate::cli::console::Console;
use crate::cli::flags::Threads;
use crate::cli::input::Inputs;
use crate::cli::output::Output;
use crate::cli::problem::Problem;
use crate::cli::teaching::Teaching;
use crate::cli::{json, style};

const EXAMPLES: &str = "\
Levels: beginner, easy, medium, hard and expert need no trial, and extreme does.
`cagework explain --techniques` lists the techniques of each.

Examples:
  cagework grade puzzle.txt
  cagework grade --json puzzles.jsonl > grades.jsonl";

/// Say how hard puzzles are for a person: a level, a score and the hardest technique needed
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    #[command(flatten)]
    teaching: Teaching,

    #[command(flatten)]
    threads: Threads,

    /// Print a line of JSON for each puzzle
    #[arg(long)]
    json: bool,

    #[command(flatten)]
    inputs: Inputs,
}

impl Args {
    pub fn run(&self, console: &mut Console) -> Result<(), Problem> {
        let batch = Batch { inputs: &self.inputs, threads: self.threads.get(), json: self.json };
        batch.run(console, || (), |(), task, out| Ok(self.grade(task, out)));
        Ok(())
    }

    /// Returns the puzzle's heading in the summary.
    fn grade(&self, task: &Task, out: &mut Output) -> &'static str {
        let puzzle = task.puzzle;
        let (result, time) = self.teaching.attempt(|options| explain::grade(puzzle, options));
        let result = result.map_err(|error| self.teaching.shortfall(puzzle, error, time, out));
        match &result {
            _ if self.json => json::puzzle_line(out, puzzle, |line| {
                fields::grade(line, &result, time);
            }),
            Ok(grade) => {
                let level = out.streams().results.paint(style::HEADING, grade.level());
                let (name, score, hardest) = (task.name(), grade.score(), grade.hardest());
                out.line(format_args!("{name}: {level}, score {score:.1}, hardest {hardest}"));
            }
            Err(shortfall) => {
                shortfall.write_words(&format!("{}: no grade. ", task.name()), puzzle, out);
            }
        }
        result.as_ref().map_or_else(Shortfall::verdict, |grade| grade.level().name())
    }
}
