//! `cagework grade`

use crate::cli::args::flags::TechniqueFlags;
use crate::cli::args::flags::Threads;
use crate::cli::io::{Batch, Console, Inputs, Output, Problem, Task, json, style};
use crate::service::calls::grade;
use crate::service::parts::reasoning::{Obstacle, Request};
use crate::solve::Solver;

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
    technique_flags: TechniqueFlags,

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
        let request = self.technique_flags.request();
        batch.run(console, Solver::new, |solver, task, out| {
            Ok(self.grade(&request, solver, task, out))
        });
        Ok(())
    }

    /// Returns the puzzle's heading in the summary.
    fn grade(
        &self,
        request: &Request,
        solver: &mut Solver,
        task: &Task,
        out: &mut Output,
    ) -> &'static str {
        let attempt = grade::answer(request, task.puzzle, solver);
        out.raise(attempt.status().into());
        if self.json {
            json::puzzle_line(out, task.puzzle, |line| grade::write_json(line, &attempt));
        } else if let Some(grade) = &attempt.found {
            let level = out.streams().results.paint(style::HEADING, grade.level());
            let (name, score, hardest) = (task.name(), grade.score(), grade.hardest());
            out.line(format_args!("{name}: {level}, score {score:.1}, hardest {hardest}"));
        } else if let Some(obstacle) = &attempt.obstacle {
            obstacle.write_words(&format!("{}: no grade. ", task.name()), task.puzzle, out);
        }
        let level = attempt.found.map(|grade| grade.level().name());
        attempt.obstacle.as_ref().map(Obstacle::verdict).or(level).unwrap_or_default()
    }
}
