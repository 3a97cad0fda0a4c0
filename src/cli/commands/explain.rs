//! `cagework explain`

use std::collections::BTreeMap;

use crate::Puzzle;
use crate::cli::args::flags::{TechniqueFlags, Threads};
use crate::cli::io::{Batch, Console, Inputs, Output, Problem, Task, json, style, text};
use crate::cli::present::{steps, table};
use crate::explain::{Candidates, Level, Step, Technique, WalkThrough};
use crate::render::TextDrawing;
use crate::service::calls::explain;
use crate::service::parts::reasoning::{Obstacle, Request};
use crate::solve::Solver;

const EXAMPLES: &str = "\
Examples:
  cagework explain puzzle.txt
  cagework explain puzzle.txt --grids
  cagework explain puzzle.txt --without line-sum,trial
  cagework explain --techniques";

/// Solve puzzles as a person would, with a reason for each step
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// After each step, show the grid with the digits that each cell could still hold
    #[arg(long, conflicts_with = "json")]
    grids: bool,

    /// List the techniques, easiest first, instead of explaining a puzzle
    #[arg(long, conflicts_with_all = ["inputs", "grids", "without"])]
    techniques: bool,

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
        if self.techniques {
            console.print(if self.json { list_as_json } else { list_for_people });
        } else {
            let batch =
                Batch { inputs: &self.inputs, threads: self.threads.get(), json: self.json };
            let request = self.technique_flags.request();
            batch.run(console, Solver::new, |solver, task, out| {
                Ok(self.explain(&request, solver, task, out))
            })?;
        }
        Ok(())
    }

    /// Returns the puzzle's heading in the summary.
    fn explain(
        &self,
        request: &Request,
        solver: &mut Solver,
        task: &Task,
        out: &mut Output,
    ) -> &'static str {
        let puzzle = task.puzzle;
        let attempt = explain::answer(request, puzzle, solver);
        out.raise(attempt.status().into());
        let steps = attempt.found.as_ref().map_or(&[][..], WalkThrough::steps);
        let obstacle = attempt.obstacle.as_ref();
        if self.json {
            json::puzzle_line(out, puzzle, |line| explain::write_json(line, &attempt));
        } else {
            out.separate("\n");
            out.line(out.streams().results.paint(style::HEADING, task.name()));
            match obstacle {
                Some(obstacle) if steps.is_empty() => obstacle.write("No steps. ", puzzle, out),
                _ => self.write_walk_through(puzzle, steps, obstacle, out),
            }
        }
        obstacle.map_or("explained", Obstacle::verdict)
    }

    fn write_walk_through(
        &self,
        puzzle: &Puzzle,
        steps: &[Step],
        obstacle: Option<&Obstacle>,
        out: &mut Output,
    ) {
        out.draw(TextDrawing::new(puzzle).numbered(true));
        out.line("");
        let mut marks = Candidates::new(puzzle, &puzzle.empty_grid());
        steps::write(puzzle, steps, &mut marks, self.grids, out);
        if !self.grids {
            out.line("");
            match obstacle {
                Some(_) => steps::write_candidates(puzzle, &marks, &[], out),
                None => out.grid(puzzle, marks.grid(), &[]),
            }
            out.line("");
        }
        write_summary(steps, out);
        out.line("");
        let count = text::counted(steps.len() as u64, "step");
        if let Some(obstacle) = obstacle {
            let empty = puzzle.cells().filter(|&cell| marks.grid().get(cell).is_none()).count();
            let empty = text::counted(empty as u64, "cell");
            let lead = format!("Stopped after {count}, with {empty} to fill. ");
            obstacle.write_words(&lead, puzzle, out);
        } else {
            let trials = match steps.iter().filter(|step| step.is_trial()).count() {
                0 => "no trial".to_owned(),
                trials => text::counted(trials as u64, "trial"),
            };
            out.paragraph(style::GOOD, format_args!("Solved in {count}, with {trials}."));
        }
    }
}

/// How often each technique was used, easiest first.
fn write_summary(steps: &[Step], out: &mut Output) {
    let mut uses = BTreeMap::<Technique, usize>::new();
    steps.iter().for_each(|step| *uses.entry(step.technique()).or_default() += 1);
    let row = |(technique, count): (Technique, usize)| {
        vec![steps::label(technique), technique.level().to_string(), count.to_string()]
    };
    let rows: Vec<_> = uses.into_iter().map(row).collect();
    table::write(out, &["technique", "level", "steps"], 2, &rows);
}

fn list_for_people(out: &mut Output) {
    let stream = out.streams().results;
    let longest = Technique::ALL.iter().map(|technique| technique.name().len()).fold(0, usize::max);
    let indent = longest + 4;
    for &level in Level::ALL {
        out.separate("\n");
        out.paragraph(style::HEADING, format_args!("{level}: {}", level.summary()));
        for technique in Technique::ALL.iter().filter(|technique| technique.level() == level) {
            let name = stream.paint(style::ASIDE, format!("{technique:longest$}"));
            let summary = text::hanging(technique.summary(), indent, stream.room());
            out.line(format_args!("  {name}  {summary}"));
        }
    }
}

fn list_as_json(out: &mut Output) {
    for technique in Technique::ALL {
        let line = serde_json::json!({
            "technique": technique.name(),
            "level": technique.level().name(),
            "summary": technique.summary(),
            "trial": technique.is_trial(),
        });
        json::line(out, &line);
    }
}
