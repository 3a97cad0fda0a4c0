//! `cagework grade`

use crate::cli::args::flags::{TechniqueFlags, Threads};
use crate::cli::io::{Batch, Console, Inputs, Output, Problem, Task, json, style};
use crate::service::calls::grade;
use crate::service::parts::reasoning::{Obstacle, Request};
use crate::solve::Solver;

const EXAMPLES: &str = "\
Examples:
  cagework grade puzzle.txt
  cagework grade --json puzzles.jsonl > grades.jsonl

Each puzzle gets a level, a score and the hardest technique that it needs. The
levels are beginner, easy, medium, hard, expert and extreme. Only extreme needs
trial and error. `cagework explain --techniques` lists each level's techniques.";

/// Say how hard puzzles are for a person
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
        })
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
            let words = format!("{name}: {level}, score {score:.1}, hardest {hardest}");
            out.paragraph(style::PLAIN, words);
        } else if let Some(obstacle) = &attempt.obstacle {
            obstacle.write_words(&format!("{}: no grade. ", task.name()), task.puzzle, out);
        }
        let level = attempt.found.map(|grade| grade.level().name());
        attempt.obstacle.as_ref().map(Obstacle::verdict).or(level).unwrap_or_default()
    }
}
