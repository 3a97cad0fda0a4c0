//! `cagework prune`

use crate::classic::Pattern;
use crate::cli::args::algorithm::TimingFlags;
use crate::cli::args::flags;
use crate::cli::io::{Console, Exit, OneInput, Output, Problem, json, text};
use crate::cli::present::table;
use crate::service::calls::prune::{Experiment, Request};
use crate::words::joined;
use crate::{Puzzle, Status};

const EXAMPLES: &str = "\
Examples:
  cagework prune puzzle.txt
  cagework prune puzzle.txt --patterns single-square,naked-tuple
  cagework prune puzzle.txt --rank

A filling is one way to fill a cage. The table counts the fillings before and
after pruning, and then the nodes and time that it takes to solve the puzzle.
The patterns are from Breider's paper, \"Solving KenKen as Constraint
Satisfaction Problem\".";

const HEADINGS: [&str; 8] =
    ["patterns", "status", "before", "pruned", "after", "share", "nodes", "time"];

/// Count the cage fillings that each pruning pattern rules out
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// Run one experiment, with these patterns in this order [default: each alone, then all]
    #[arg(long, value_name = "A,B", value_delimiter = ',', value_parser = flags::choice!(Pattern))]
    patterns: Vec<Pattern>,

    /// Try the patterns in every order, and list the best orders first
    #[arg(long)]
    rank: bool,

    #[command(flatten)]
    timing: TimingFlags,

    /// Print a line of JSON for each experiment
    #[arg(long)]
    pub json: bool,

    #[command(flatten)]
    input: OneInput,
}

impl Args {
    pub fn run(&self, console: &mut Console) -> Result<(), Problem> {
        let puzzle = self.input.read(console)?;
        let request = Request { patterns: self.patterns.clone(), rank: self.rank };
        let (timing, mut waiting) = (self.timing.timing(), Vec::new());
        for patterns in request.plan() {
            waiting.push(Experiment::run(&puzzle, patterns, &timing)?);
            if self.json && !self.rank {
                console.print(|out| self.write(&puzzle, &std::mem::take(&mut waiting), out));
            }
        }
        request.sort(&mut waiting);
        console.print(|out| self.write(&puzzle, &waiting, out));
        Ok(())
    }

    fn write(&self, puzzle: &Puzzle, experiments: &[Experiment], out: &mut Output) {
        experiments.iter().for_each(|experiment| out.raise(experiment.exit()));
        if self.json {
            return experiments.iter().for_each(|experiment| {
                json::puzzle_line(out, puzzle, |line| experiment.write_json(line))
            });
        }
        let is_standard = !self.rank && self.patterns.is_empty();
        let row = |experiment: &Experiment| match &experiment.patterns[..] {
            [_, _, ..] if is_standard => experiment.fields("all".to_owned()),
            patterns => experiment.fields(joined(patterns, ",")),
        };
        table::write(out, &HEADINGS, 2, &experiments.iter().map(row).collect::<Vec<_>>());
        if experiments.iter().any(|experiment| experiment.search.status == Status::Unknown) {
            out.note("`unknown` means that a search reached --timeout or --max-nodes.");
        }
    }
}

impl Experiment {
    fn exit(&self) -> Exit {
        if self.pruned.is_some() { self.search.status.into() } else { Exit::Limit }
    }

    fn fields(&self, name: String) -> Vec<String> {
        let mut fields = vec![name, self.search.status.to_string()];
        if let Some((before, pruned)) = self.before.zip(self.pruned) {
            fields.extend([before, pruned, before - pruned].map(text::grouped));
            fields.push(format!("{:.1}%", 100.0 * pruned as f64 / before.max(1) as f64));
        } else {
            fields.extend(["-"; 4].map(str::to_owned));
        }
        fields.extend([text::grouped(self.search.nodes), text::duration(self.search.time)]);
        fields
    }
}
