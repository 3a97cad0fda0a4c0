//! Choosing an algorithm: its name and its options.

use std::fmt::Write;

use cagework::classic::{
    Algorithm, CageOrder, GridModel, Method, Pattern, ValueOrder, VariableOrder,
};
use clap::builder::TypedValueParser;

use super::flags;
use super::problem::Problem;
use crate::answer::comparison::{Choice, FAST, joined};

const OPTIONS: &str = "Algorithm options";

/// `examples`, then a table of the algorithms and the options that each takes.
pub fn help(examples: &str) -> String {
    let mut help = format!("{examples}\n\nAlgorithms:");
    for algorithm in Algorithm::ALL {
        let _ = write!(help, "\n  {:<20}{}", algorithm.name(), algorithm.summary());
        if !algorithm.option_keys().is_empty() {
            let _ = write!(help, "\n{:22}options: {}", "", algorithm.option_keys().join(", "));
        }
    }
    help + &format!("\n  {FAST:<20}The engine")
}

/// Parses an algorithm's name, with any options.
pub fn parser() -> impl TypedValueParser<Value = Choice> {
    flags::offering(Algorithm::ALL.iter().map(|algorithm| algorithm.name()).chain([FAST]))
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
    /// The chosen method with these options, or `None` for the engine.
    pub fn apply(&self, choice: &Choice) -> Result<Option<Method>, Problem> {
        let flags = [
            ("variables", &self.variables),
            ("values", &self.values),
            ("model", &self.model),
            ("patterns", &self.patterns),
            ("cages", &self.cages),
            ("seed", &self.seed),
            ("iterations", &self.iterations),
        ];
        let mut method = match choice {
            Choice::Fast => None,
            Choice::Classic(method) => Some(method.clone()),
        };
        for (key, value) in flags {
            let Some(value) = value else { continue };
            let Some(plain) = method else {
                let takers = Algorithm::ALL.iter().filter(|one| one.option_keys().contains(&key));
                let takers = joined(&takers.collect::<Vec<_>>(), " or ");
                return Err(Problem::new(format_args!("the {FAST} algorithm has no --{key}"))
                    .help(format_args!("it goes with --algorithm {takers}")));
            };
            let changed = plain.with_option(key, &value.to_ascii_lowercase());
            method = Some(changed.map_err(|error| Problem::new(format_args!("--{key}: {error}")))?);
        }
        Ok(method)
    }
}
