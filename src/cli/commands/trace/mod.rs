//! `cagework trace`

mod people;
mod tree;

use std::path::PathBuf;
use std::time::Duration;

use cagework::classic::{Event, Method, Trace};

use crate::answer::chart::{LineChart, Series};
use crate::answer::comparison::Choice;
use crate::cli::algorithm::{self, OptionFlags};
use crate::cli::console::Console;
use crate::cli::file::OutputFile;
use crate::cli::flags::{self, MaxNodes};
use crate::cli::input::OneInput;
use crate::cli::output::Output;
use crate::cli::problem::Problem;
use crate::cli::{batch, json, text};

/// Events are held in memory, at up to a few hundred bytes each.
const MOST_EVENTS: u64 = 5_000_000;
const EVENTS_A_DELIVERY: usize = 256;

const EXAMPLES: &str = "\
Examples:
  cagework trace puzzle.txt --algorithm forward-check --grids
  cagework trace puzzle.txt --algorithm backtrack --dot tree.dot
  cagework trace puzzle.txt --algorithm hill-climb --chart violations.svg";

/// Show a classic algorithm's search step by step
#[derive(clap::Args)]
#[command(after_help = algorithm::help(EXAMPLES))]
pub struct Args {
    /// The algorithm: any from the list below but fast
    #[arg(long, value_name = "NAME", default_value = "backtrack")]
    #[arg(value_parser = algorithm::parser(), hide_possible_values = true)]
    algorithm: Choice,

    /// After each step, show the grid with every empty cell's candidates
    #[arg(long, conflicts_with = "json")]
    grids: bool,

    /// Also write the state-space tree, for Graphviz
    #[arg(long, value_name = "FILE.dot")]
    dot: Option<PathBuf>,

    /// Also draw a local search's violations over time
    #[arg(long, value_name = "FILE.svg")]
    chart: Option<PathBuf>,

    /// Keep at most this many events
    #[arg(long, value_name = "N", default_value = "10000", allow_negative_numbers = true)]
    #[arg(value_parser = clap::builder::RangedU64ValueParser::<usize>::new().range(1..=MOST_EVENTS))]
    max_events: usize,

    /// Give up on the search after this long
    #[arg(long, value_name = "SECONDS", default_value = "10", value_parser = flags::seconds)]
    #[arg(allow_negative_numbers = true)]
    timeout: Duration,

    #[command(flatten)]
    max_nodes: MaxNodes,

    /// Print a line of JSON for each event
    #[arg(long)]
    json: bool,

    #[command(flatten)]
    options: OptionFlags,

    #[command(flatten)]
    input: OneInput,
}

impl Args {
    pub fn run(&self, console: &mut Console) -> Result<(), Problem> {
        if let Err(problem) = self.trace(console) {
            console.print(|out| batch::report(&problem, self.json, out));
        }
        Ok(())
    }

    fn trace(&self, console: &mut Console) -> Result<(), Problem> {
        let method = self.method()?;
        let dot = self.dot.as_ref().map(|path| OutputFile::of_kind(path, &["dot", "gv"]));
        let svg = self.chart.as_ref().map(|path| OutputFile::of_kind(path, &["svg"]));
        let (dot, svg) = (dot.transpose()?, svg.transpose()?);
        // An algorithm has a tree or a chart, and never both.
        if let Some(file) = dot.as_ref().or(svg.as_ref()) {
            let mut in_use = self.input.files();
            in_use.write(if dot.is_some() { "--dot" } else { "--chart" }, file)?;
            in_use.write_standard_output()?;
        }
        let puzzle = self.input.read(console)?;
        let limits = self.max_nodes.add_to(flags::time_limit(Some(self.timeout)));
        let trace = method.trace(&puzzle, &limits, self.max_events).map_err(Problem::new)?;

        // The files come first, since a reader such as `head` may end the run.
        let dot = dot.map(|file| file.write(tree::dot(&trace).to_string()));
        let svg = svg.map(|file| file.write(chart(&method, &trace).to_string()));
        console.print(|out| {
            out.raise(trace.report().status().into());
            dot.into_iter().chain(svg).filter_map(Result::err).for_each(|why| out.problem(&why));
        });
        let mut story = people::Story::new(&puzzle, self.grids);
        for events in trace.events().chunks(EVENTS_A_DELIVERY) {
            console.print(|out| {
                for event in events {
                    if self.json { json::line(out, event) } else { story.tell(event, out) }
                }
            });
        }
        console.print(|out| self.conclude(&method, &trace, out));
        Ok(())
    }

    /// The chosen method, if it can give what the flags ask for.
    fn method(&self) -> Result<Method, Problem> {
        let Some(method) = self.options.apply(&self.algorithm)? else {
            return Err(Problem::new("the fast algorithm keeps no trace")
                .help("choose a classic one, such as --algorithm gac"));
        };
        let algorithm = method.algorithm();
        if algorithm.is_complete() && self.chart.is_some() {
            let message = format!("--chart is for a local search, and {algorithm} is not one");
            Err(Problem::new(message).help("--dot writes its tree"))
        } else if !algorithm.is_complete() && self.dot.is_some() {
            let message = format!("{algorithm} is a local search, so it has no tree for --dot");
            Err(Problem::new(message).help("--chart draws its violations"))
        } else {
            Ok(method)
        }
    }

    fn conclude(&self, method: &Method, trace: &Trace, out: &mut Output) {
        if trace.is_truncated() {
            let is_cut = method.algorithm().is_complete();
            let change = if is_cut { "The trace is cut short" } else { "Moves are merged" };
            let events = text::counted(self.max_events as u64, "event");
            out.note(format_args!("{change} to fit in {events}. --max-events allows more."));
        }
        if !self.json {
            out.remark(people::summary(trace.report()));
        }
    }
}

fn chart(method: &Method, trace: &Trace) -> LineChart {
    let mut series = Series::new("");
    let mut last = None;
    for event in trace.events() {
        if let &Event::Move { iteration, violations, .. } = event {
            // The count stands still until a move is kept.
            if let Some(before) = last.replace(violations as f64) {
                series = series.point(iteration as f64 - 1.0, before);
            }
            series = series.point(iteration as f64, violations as f64);
        }
    }
    if let Some(violations) = last {
        series = series.point(trace.report().nodes() as f64, violations);
    }
    LineChart::new(method.to_string()).x_label("Moves tried").y_label("Violations").series(series)
}
