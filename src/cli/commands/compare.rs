//! `cagework compare`

use std::path::PathBuf;
use std::sync::Mutex;
use std::time::Duration;

use crate::cli::args::algorithm::{self, TimingFlags};
use crate::cli::args::flags;
use crate::cli::io::{Batch, Console, Exit, Inputs, Output, Problem, Task, json, style, text};
use crate::cli::present::table::{self, csv_text};
use crate::service::calls::compare::{DEFAULT_COST, Request, Row};
use crate::service::parts::algorithm::{Choice, Cost, Settings};
use crate::service::parts::medians::{Measure, Medians, Runs};

const EXAMPLES: &str = "\
Examples:
  cagework compare puzzle.txt
  cagework compare puzzle.txt --algorithms forward-check,gac --variables mrv
  cagework compare puzzle.txt --algorithms gac,gac:variables=mrv:values=lcv,fast
  cagework compare puzzles/*.txt --csv --chart times.svg > times.csv";

const HEADINGS: [&str; 7] =
    ["algorithm", "status", "nodes", "backtracks", "checks", "prunings", "time"];
const CSV_HEADINGS: &str =
    "puzzle,size,algorithm,status,nodes,backtracks,checks,prunings,micros,options";

/// Compare the time and work that search algorithms take
#[derive(clap::Args)]
#[command(after_help = algorithm::help(EXAMPLES))]
pub struct Args {
    /// The algorithms, each as NAME or NAME:OPTION=VALUE:… [default: all]
    #[arg(long, alias = "algorithm", value_name = "A,B", value_delimiter = ',')]
    #[arg(value_parser = algorithm::parser(), hide_possible_values = true)]
    algorithms: Vec<Choice>,

    #[command(flatten)]
    timing: TimingFlags,

    /// Work on this many puzzles at once, which makes the times less steady
    #[arg(long, value_name = "N", default_value = "1", value_parser = flags::threads)]
    threads: usize,

    /// Print CSV, with a row for each puzzle and algorithm
    #[arg(long, conflicts_with = "json")]
    csv: bool,

    /// Print a line of JSON for each puzzle and algorithm
    #[arg(long)]
    json: bool,

    /// Also chart the cost (see --cost) against grid size, on a log scale
    #[arg(long, value_name = "FILE.svg")]
    chart: Option<PathBuf>,

    /// What the chart shows
    #[arg(long, value_name = "COST", default_value_t = DEFAULT_COST, requires = "chart")]
    #[arg(value_parser = flags::choice!(Measure))]
    cost: Measure,

    #[command(flatten)]
    options: Settings,

    #[command(flatten)]
    inputs: Inputs,
}

impl Args {
    pub fn run(&self, console: &mut Console) -> Result<(), Problem> {
        let extra = |path| self.inputs.files().extra("--chart", path, &["svg"]);
        let file = self.chart.as_deref().map(extra).transpose()?;
        let request = Request::new(self.algorithms.clone(), &self.options)?;
        let timing = self.timing.timing();
        let (medians, is_for_people) = (Mutex::new(request.medians()), !self.json && !self.csv);
        if self.csv {
            self.inputs.check_streams()?;
            console.print(|out| out.line(CSV_HEADINGS));
        }
        let batch = Batch { inputs: &self.inputs, threads: self.threads, json: self.json };
        let compare = |_: &mut (), task: &Task, out: &mut Output| {
            let rows = request.answer(task.puzzle, &timing);
            if file.is_some() || is_for_people {
                let costs = rows.iter().map(|row| row.cost.as_ref().ok());
                medians.lock().expect("a panic ends the process").add(task.puzzle.size(), costs);
            }
            self.write(task, &rows, out);
            Ok("compared")
        };
        batch.run(console, || (), compare)?;
        let medians = medians.into_inner().expect("a panic ends the process");
        let compared = console.progress().tally().of("compared");
        if is_for_people && compared > 0 {
            console.print(|out| {
                if compared > 1 {
                    write_medians(&medians, out);
                }
                write_options(&request, out);
            });
        }
        if console.exit() == Exit::Limit && is_for_people {
            let note = "`unknown` means that a run reached --timeout or --max-nodes, or gave up.";
            console.print(|out| out.note(note));
        }
        let Some(file) = file else { return Ok(()) };
        file.write(
            medians
                .chart(self.cost)
                .ok_or(Problem::new("no run gave a figure for the chart, so it was not written"))?,
        )
    }

    fn write(&self, task: &Task, rows: &[Row], out: &mut Output) {
        if self.json {
            for row in rows {
                json::puzzle_line(out, task.puzzle, |line| {
                    line.field("puzzle", &task.name().to_string());
                    row.write_json(line, task.puzzle);
                });
            }
        } else if self.csv {
            rows.iter().for_each(|row| out.line(row.csv(task)));
        } else {
            let heading = format!("{}, {size}×{size}", task.name(), size = task.puzzle.size());
            out.separate("\n");
            out.line(out.streams().results.paint(style::HEADING, heading));
            table::write(out, &HEADINGS, 2, &rows.iter().map(Row::fields).collect::<Vec<_>>());
        }
        for Row { algorithm, cost, .. } in rows {
            match cost {
                Ok(cost) => out.raise(cost.status.into()),
                Err(refusal) => {
                    let place = task.name();
                    out.problem(&Problem::new(format_args!("{place}: {algorithm}: {refusal}")));
                }
            }
        }
    }
}

/// The last five columns of a table, with a dash for what is not counted.
fn figures(counts: [Option<u64>; 4], time: Option<Duration>) -> impl Iterator<Item = String> {
    let counts = counts.into_iter().map(|count| count.map(text::grouped));
    counts.chain([time.map(text::duration)]).map(|figure| figure.unwrap_or("-".into()))
}

fn write_medians(medians: &Medians, out: &mut Output) {
    let row = |(size, name, runs): (usize, &str, &Runs)| {
        let counts = [Measure::Nodes, Measure::Backtracks, Measure::Checks, Measure::Prunings]
            .map(|measure| runs.median(measure).map(|count| count.round() as u64));
        let time = runs.median(Measure::Time).map(|millis| Duration::from_secs_f64(millis / 1e3));
        let finished = format!("{} of {}", runs.finished(), runs.count());
        let words = [format!("{size}×{size}"), name.to_owned(), finished];
        words.into_iter().chain(figures(counts, time)).collect()
    };
    let headings = [&["size", "algorithm", "finished"], &HEADINGS[2..]].concat();
    out.separate("\n");
    out.line(out.streams().results.paint(style::HEADING, "Medians"));
    table::write(out, &headings, 2, &medians.iter().map(row).collect::<Vec<_>>());
}

/// Algorithms' defaults differ, and that can matter more than the algorithms do.
fn write_options(request: &Request, out: &mut Output) {
    for (name, choice) in &request.entrants {
        let options = choice.options();
        if !options.is_empty() {
            // Any options in the name are among those listed.
            let name = name.split(':').next().unwrap_or_default();
            out.remark(format_args!("{name} ran with {}", algorithm::settings(&options).join(" ")));
        }
    }
}

impl Row {
    /// Nodes, backtracks, checks and prunings.
    fn counts(&self) -> [Option<u64>; 4] {
        let counts = |cost: &Cost| [Some(cost.nodes), cost.backtracks, cost.checks, cost.prunings];
        self.cost.as_ref().map_or([None; 4], counts)
    }

    fn fields(&self) -> Vec<String> {
        let figures = figures(self.counts(), self.cost.as_ref().ok().map(|cost| cost.time));
        [self.algorithm.clone(), self.status().to_owned()].into_iter().chain(figures).collect()
    }

    fn csv(&self, task: &Task) -> String {
        let counts = self.counts().map(|count| count.map(|count| count.to_string()));
        let micros = self.cost.as_ref().map(|cost| format!("{:.1}", cost.time.as_secs_f64() * 1e6));
        format!(
            "{},{},{},{},{},{},{}",
            csv_text(&task.name().to_string()),
            task.puzzle.size(),
            csv_text(&self.algorithm),
            self.status(),
            counts.map(Option::unwrap_or_default).join(","),
            micros.unwrap_or_default(),
            algorithm::settings(&self.options).join(" ")
        )
    }
}
