//! `cagework trace`

mod story;

use std::num::NonZero;
use std::path::PathBuf;

use crate::classic::{Method, Trace};
use crate::cli::args::algorithm;
use crate::cli::args::flags::{self, SearchLimits};
use crate::cli::io::{Console, OneInput, Output, Problem, json, text};
use crate::service::calls::trace::{
    self, DEFAULT_ALGORITHM, DEFAULT_EVENTS, DEFAULT_TIMEOUT, Request,
};
use crate::service::parts::algorithm::{Choice, Settings};

const EVENTS_A_DELIVERY: usize = 256;

const EXAMPLES: &str = "\
Examples:
  cagework trace puzzle.txt --algorithm forward-check --grids
  cagework trace puzzle.txt --algorithm backtrack --dot tree.dot
  cagework trace puzzle.txt --algorithm hill-climb --chart violations.svg";

/// Show a textbook algorithm's search step by step
#[derive(clap::Args)]
#[command(after_help = algorithm::help(EXAMPLES))]
#[command(mut_args = flags::timeout_help(format!("Give up on the search after this long [default: {}]", DEFAULT_TIMEOUT.as_secs())))]
pub struct Args {
    /// Any algorithm from the list below, except fast
    #[arg(long, value_name = "NAME", default_value = DEFAULT_ALGORITHM.name())]
    #[arg(value_parser = algorithm::parser(), hide_possible_values = true)]
    algorithm: Choice,

    /// After each step, show the grid with the digits that each cell could still hold
    #[arg(long, conflicts_with = "json")]
    grids: bool,

    /// Also write the search tree, as a file for Graphviz
    #[arg(long, value_name = "FILE.dot")]
    dot: Option<PathBuf>,

    /// For hill-climb or anneal, also chart the number of broken rules over time
    #[arg(long, value_name = "FILE.svg")]
    chart: Option<PathBuf>,

    /// Show at most this many events (assignments, prunings and so on)
    #[arg(long, value_name = "N", default_value_t = DEFAULT_EVENTS)]
    #[arg(value_parser = flags::positive::<NonZero<usize>>)]
    max_events: NonZero<usize>,

    #[command(flatten)]
    limits: SearchLimits,

    /// Print a line of JSON for each event
    #[arg(long)]
    pub json: bool,

    #[command(flatten)]
    options: Settings,

    #[command(flatten)]
    input: OneInput,
}

impl Args {
    pub fn run(&self, console: &mut Console) -> Result<(), Problem> {
        let request = Request {
            method: trace::method(self.algorithm.clone(), &self.options)?,
            max_events: self.max_events.get(),
            dot: self.dot.is_some(),
            chart: self.chart.is_some(),
        };
        request.check()?;
        let extra = |flag, path: &PathBuf, kinds| self.input.files().extra(flag, path, kinds);
        let dot = self.dot.as_ref().map(|path| extra("--dot", path, &["dot", "gv"]));
        let svg = self.chart.as_ref().map(|path| extra("--chart", path, &["svg"]));
        let file = dot.or(svg).transpose()?;
        let puzzle = self.input.read(console)?;
        let trace = request.answer(&puzzle, &self.limits.allowance())?;

        // The file comes first, since a reader such as `head` may end the run.
        let written = file.zip(request.drawing(&trace)).map(|(file, drawing)| file.write(drawing));
        console.print(|out| {
            out.raise(trace.report().status().into());
            written.and_then(Result::err).inspect(|why| out.problem(why));
        });
        let mut story = story::Story::new(&puzzle, self.grids);
        for events in trace.events().chunks(EVENTS_A_DELIVERY) {
            console.print(|out| {
                for event in events {
                    if self.json { json::line(out, event) } else { story.tell(event, out) }
                }
            });
        }
        console.print(|out| self.conclude(&request.method, &trace, out));
        Ok(())
    }

    fn conclude(&self, method: &Method, trace: &Trace, out: &mut Output) {
        if trace.is_truncated() {
            let is_cut = method.algorithm().is_complete();
            let change = if is_cut { "The trace is cut short" } else { "Moves are merged" };
            let events = text::counted(self.max_events.get() as u64, "event");
            out.note(format_args!("{change} to fit in {events}. --max-events allows more."));
        }
        if !self.json {
            out.remark(story::summary(trace.report()));
        }
    }
}
