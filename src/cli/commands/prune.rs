//! `cagework prune`

use std::cmp::Reverse;

use cagework::classic::{self, Algorithm, Error, Method, Pattern, Pruning};
use cagework::{Puzzle, Status};

use crate::answer::comparison::{Choice, Cost, joined};
use crate::cli::batch;
use crate::cli::console::Console;
use crate::cli::exit::Exit;
use crate::cli::input::OneInput;
use crate::cli::output::Output;
use crate::cli::problem::Problem;
use crate::cli::timing::Timing;
use crate::cli::{flags, json, table, text};

const EXAMPLES: &str = "\
Examples:
  cagework prune puzzle.txt
  cagework prune puzzle.txt --patterns single-square,naked-tuple
  cagework prune puzzle.txt --rank";

const HEADINGS: [&str; 8] =
    ["patterns", "status", "before", "pruned", "after", "share", "nodes", "time"];

/// Count the cage fillings that each of Breider's patterns prunes, and time the search that follows
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// Run one experiment, with these patterns in this order [default: each alone, then all]
    #[arg(long, value_name = "A,B", value_delimiter = ',', value_parser = flags::choice!(Pattern))]
    patterns: Vec<Pattern>,

    /// Try every order of the patterns, and list the orders that prune most first
    #[arg(long)]
    rank: bool,

    #[command(flatten)]
    timing: Timing,

    /// Print a line of JSON for each experiment
    #[arg(long)]
    json: bool,

    #[command(flatten)]
    input: OneInput,
}

struct Experiment {
    patterns: Vec<Pattern>,
    /// `None` if a limit came first.
    pruning: Option<Pruning>,
    search: Cost,
}

impl Args {
    pub fn run(&self, console: &mut Console) -> Result<(), Problem> {
        if let Err(problem) = self.study(console) {
            console.print(|out| batch::report(&problem, self.json, out));
        }
        Ok(())
    }

    fn study(&self, console: &mut Console) -> Result<(), Problem> {
        let puzzle = self.input.read(console)?;
        let mut waiting = Vec::new();
        for patterns in self.plan() {
            waiting.push(self.experiment(&puzzle, patterns).map_err(Problem::new)?);
            if self.json && !self.rank {
                console.print(|out| self.write(&puzzle, &std::mem::take(&mut waiting), out));
            }
        }
        if self.rank {
            waiting.sort_by_key(|one| (Reverse(one.pruned()), one.search.nodes));
        }
        console.print(|out| self.write(&puzzle, &waiting, out));
        Ok(())
    }

    /// The patterns of each experiment.
    fn plan(&self) -> Vec<Vec<Pattern>> {
        let all = Pattern::BREIDER_ORDER.to_vec();
        match (self.rank, self.patterns.is_empty()) {
            (true, true) => orders(&all),
            (true, false) => orders(&self.patterns),
            (false, true) => Pattern::ALL.iter().map(|&alone| vec![alone]).chain([all]).collect(),
            (false, false) => vec![self.patterns.clone()],
        }
    }

    fn experiment(&self, puzzle: &Puzzle, patterns: Vec<Pattern>) -> Result<Experiment, Error> {
        let pruning = match classic::prune(puzzle, &patterns, &self.timing.limits()) {
            Err(Error::Stopped(_)) => None,
            pruning => Some(pruning?),
        };
        let method = Method::new(Algorithm::Patterns).patterns(&patterns);
        let search = self.timing.measure(&Choice::Classic(method), puzzle)?;
        Ok(Experiment { patterns, pruning, search })
    }

    fn write(&self, puzzle: &Puzzle, experiments: &[Experiment], out: &mut Output) {
        experiments.iter().for_each(|experiment| out.raise(experiment.exit()));
        if self.json {
            return experiments.iter().for_each(|experiment| experiment.write_json(puzzle, out));
        }
        let is_standard = !self.rank && self.patterns.is_empty();
        let row = |experiment: &Experiment| match &experiment.patterns[..] {
            [_, _, ..] if is_standard => experiment.fields("all".to_owned()),
            patterns => experiment.fields(joined(patterns, ",")),
        };
        table::write(out, &HEADINGS, 2, &experiments.iter().map(row).collect::<Vec<_>>());
        if experiments.iter().any(|experiment| experiment.search.status == Status::Unknown) {
            out.note("unknown: a search reached a limit (see --timeout and --max-nodes).");
        }
    }
}

impl Experiment {
    fn before(&self) -> Option<u64> {
        self.pruning.as_ref().map(|pruning| pruning.before() as u64)
    }

    fn pruned(&self) -> Option<u64> {
        self.pruning.as_ref().map(|pruning| pruning.pruned() as u64)
    }

    fn exit(&self) -> Exit {
        if self.pruning.is_some() { self.search.status.into() } else { Exit::Limit }
    }

    fn fields(&self, name: String) -> Vec<String> {
        let mut fields = vec![name, self.search.status.to_string()];
        if let Some((before, pruned)) = self.before().zip(self.pruned()) {
            fields.extend([before, pruned, before - pruned].map(text::grouped));
            fields.push(format!("{:.1}%", 100.0 * pruned as f64 / before.max(1) as f64));
        } else {
            fields.extend(["-"; 4].map(str::to_owned));
        }
        fields.extend([text::grouped(self.search.nodes), text::duration(self.search.time)]);
        fields
    }

    fn write_json(&self, puzzle: &Puzzle, out: &mut Output) {
        let names: Vec<_> = self.patterns.iter().map(|pattern| pattern.name()).collect();
        json::puzzle_line(out, puzzle, |line| {
            line.field("patterns", &names);
            line.field("before", &self.before()).field("pruned", &self.pruned());
            self.search.write_json(line.word("status", self.search.status.name()));
        });
    }
}

/// Every order of the distinct `patterns`.
fn orders(patterns: &[Pattern]) -> Vec<Vec<Pattern>> {
    if patterns.is_empty() {
        return vec![Vec::new()];
    }
    let mut all = Vec::new();
    for (place, &first) in patterns.iter().enumerate() {
        if !patterns[..place].contains(&first) {
            let rest: Vec<_> = patterns.iter().copied().filter(|&other| other != first).collect();
            all.extend(orders(&rest).into_iter().map(|order| [vec![first], order].concat()));
        }
    }
    all
}
