//! Choosing an algorithm: its name, its options, and how its runs are timed.

use std::fmt::Write;
use std::num::NonZero;
use std::time::Duration;

use clap::builder::TypedValueParser;

use super::flags::{self, MaxNodes};
use crate::classic::{Algorithm, CageOrder, GridModel, Method, Pattern, ValueOrder, VariableOrder};
use crate::service::parts::algorithm::{Choice, DEFAULT_REPEATS, FAST, Settings, Timing, joined};
use crate::service::values;

const OPTIONS: &str = "Algorithm options";

/// `examples`, then a table of the algorithms and the options that each takes.
pub fn help(examples: &str) -> String {
    let mut help = format!("{examples}\n\nAlgorithms, with their default options:");
    for algorithm in Algorithm::ALL {
        let _ = write!(help, "\n  {:<20}{}", algorithm.name(), algorithm.summary());
        for default in settings(&Method::new(*algorithm).options_in_force()) {
            let _ = write!(help, "\n{:22}{default}", "");
        }
    }
    help + &format!("\n  {FAST:<20}The engine")
}

/// Each as `key=value`.
pub fn settings(options: &[(&str, String)]) -> Vec<String> {
    options.iter().map(|(key, value)| format!("{key}={value}")).collect()
}

/// Parses an algorithm's name, with any options.
pub fn parser() -> impl TypedValueParser<Value = Choice> {
    flags::offering(
        str::parse::<Choice>,
        Algorithm::ALL.iter().map(|algorithm| algorithm.name()).chain([FAST]),
    )
}

/// A flag for each option of the classic algorithms.
#[derive(clap::Args)]
pub struct OptionFlags {
    #[arg(long, help_heading = OPTIONS, value_name = "ORDER")]
    #[arg(help = format!("Which cell is next: {}", joined(VariableOrder::ALL, ", ")))]
    variables: Option<String>,

    #[arg(long, help_heading = OPTIONS, value_name = "ORDER")]
    #[arg(help = format!("Which digit is first: {}", joined(ValueOrder::ALL, ", ")))]
    values: Option<String>,

    #[arg(long, help_heading = OPTIONS, value_name = "MODEL")]
    #[arg(help = format!("The constraints on a line: {}", joined(GridModel::ALL, ", ")))]
    model: Option<String>,

    #[arg(long, help_heading = OPTIONS, value_name = "A,B")]
    #[arg(help = format!("The patterns to run, in order: {}", joined(Pattern::ALL, ", ")))]
    patterns: Option<String>,

    #[arg(long, help_heading = OPTIONS, value_name = "ORDER")]
    #[arg(help = format!("Which cage is next: {}", joined(CageOrder::ALL, ", ")))]
    cages: Option<String>,

    /// The seed of a local search
    #[arg(long, help_heading = OPTIONS, value_name = "S", allow_negative_numbers = true)]
    seed: Option<String>,

    /// How many moves a local search may try
    #[arg(long, help_heading = OPTIONS, value_name = "N", allow_negative_numbers = true)]
    iterations: Option<String>,
}

impl OptionFlags {
    pub fn settings(&self) -> Settings {
        let flags = [
            ("variables", &self.variables),
            ("values", &self.values),
            ("model", &self.model),
            ("patterns", &self.patterns),
            ("cages", &self.cages),
            ("seed", &self.seed),
            ("iterations", &self.iterations),
        ];
        Settings(flags.into_iter().filter_map(|(key, value)| Some((key, value.clone()?))).collect())
    }
}

/// How long and how often each search runs.
#[derive(clap::Args)]
pub struct TimingFlags {
    /// Give up on a run after this long [default: 2, or no limit with --max-nodes]
    #[arg(long, value_name = "SECONDS", value_parser = values::seconds)]
    #[arg(allow_negative_numbers = true)]
    timeout: Option<Duration>,

    #[command(flatten)]
    max_nodes: MaxNodes,

    /// Show the median time of this many runs
    #[arg(long, value_name = "N", default_value_t = DEFAULT_REPEATS)]
    #[arg(value_parser = flags::positive::<NonZero<usize>>, allow_negative_numbers = true)]
    repeats: NonZero<usize>,
}

impl TimingFlags {
    pub fn timing(&self) -> Timing {
        Timing { allowance: self.max_nodes.allowance(self.timeout), repeats: self.repeats }
    }
}
