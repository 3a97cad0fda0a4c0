//! Choosing an algorithm: its name, its options, and how its runs are timed.

use std::fmt::Write;
use std::num::NonZero;

use clap::builder::TypedValueParser;
use clap::{Arg, ArgMatches, Command};

use super::flags::{self, SearchLimits};
use crate::classic::{Algorithm, CageOrder, GridModel, Method, Pattern, ValueOrder, VariableOrder};
use crate::service::parts::algorithm::{
    Choice, DEFAULT_REPEATS, DEFAULT_TIME_FOR_A_RUN, FAST, Settings, Timing,
};
use crate::words::joined;

/// `examples`, then a list of the algorithms and the options that each takes.
pub fn help(examples: &str) -> String {
    const INDENT: &str = "      ";
    let layout = textwrap::Options::new(80).initial_indent(INDENT).subsequent_indent(INDENT);
    let layout = layout.word_splitter(textwrap::WordSplitter::NoHyphenation);
    let mut help = format!("{examples}\n\nAlgorithms, with their default options:");
    for algorithm in Algorithm::ALL {
        let defaults = settings(&Method::new(*algorithm).options_in_force()).join(" ");
        let _ = write!(help, "\n  {}", algorithm.name());
        for text in [algorithm.summary(), &defaults].into_iter().filter(|text| !text.is_empty()) {
            let _ = write!(help, "\n{}", textwrap::fill(text, &layout));
        }
    }
    help + &format!("\n  {FAST}\n{INDENT}The main solver, which is far faster than the others")
}

/// Each as `key=value`.
pub fn settings(options: &[(&str, String)]) -> Vec<String> {
    options.iter().map(|(key, value)| format!("{key}={value}")).collect()
}

/// Parses an algorithm's name, with any options.
pub fn parser() -> impl TypedValueParser<Value = Choice> {
    let names = Algorithm::ALL.iter().map(|algorithm| algorithm.name());
    flags::offering(str::parse::<Choice>, names.chain([FAST]))
}

/// An option of the classic algorithms: its key, a name for its value, and its help.
type OptionFlag = (&'static str, &'static str, String);

fn option_flags() -> [OptionFlag; 7] {
    let patterns = joined(Pattern::ALL, ", ");
    [
        (
            "variables",
            "ORDER",
            format!("Which cell to fill next: {}", joined(VariableOrder::ALL, ", ")),
        ),
        ("values", "ORDER", format!("Which digit to try first: {}", joined(ValueOrder::ALL, ", "))),
        (
            "model",
            "MODEL",
            format!("How the rule for a row or column is stated: {}", joined(GridModel::ALL, ", ")),
        ),
        ("patterns", "A,B", format!("The pruning patterns to run, in order: {patterns}")),
        ("cages", "ORDER", format!("Which cage to fill next: {}", joined(CageOrder::ALL, ", "))),
        ("seed", "S", "The random seed of hill-climb or anneal".to_owned()),
        ("iterations", "N", "How many moves hill-climb or anneal may try".to_owned()),
    ]
}

impl clap::Args for Settings {
    fn augment_args(command: Command) -> Command {
        command.args(option_flags().map(|(key, value, help)| {
            Arg::new(key).long(key).value_name(value).help(help).help_heading("Algorithm options")
        }))
    }

    fn augment_args_for_update(command: Command) -> Command {
        Self::augment_args(command)
    }
}

impl clap::FromArgMatches for Settings {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, clap::Error> {
        let given = |(key, ..): OptionFlag| Some((key, matches.get_one::<String>(key)?.clone()));
        Ok(Self(option_flags().into_iter().filter_map(given).collect()))
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        Self::from_arg_matches(matches).map(|settings| *self = settings)
    }
}

/// How long and how often each search runs.
#[derive(clap::Args)]
#[command(mut_args = flags::timeout_help(format!("Give up on a run after this long [default: {}, or no limit with --max-nodes]", DEFAULT_TIME_FOR_A_RUN.as_secs())))]
pub struct TimingFlags {
    #[command(flatten)]
    limits: SearchLimits,

    /// Show the median time of this many runs
    #[arg(long, value_name = "N", default_value_t = DEFAULT_REPEATS)]
    #[arg(value_parser = flags::positive::<NonZero<usize>>)]
    repeats: NonZero<usize>,
}

impl TimingFlags {
    pub fn timing(&self) -> Timing {
        Timing { allowance: self.limits.allowance(), repeats: self.repeats }
    }
}
