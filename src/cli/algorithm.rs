//! Choosing an algorithm: its name and its options.

use std::fmt::{self, Display, Write};
use std::str::FromStr;

use cagework::classic::{
    Algorithm, CageOrder, GridModel, Method, Pattern, ValueOrder, VariableOrder,
};

use super::problem::Problem;

const FAST: &str = "fast";
const OPTIONS: &str = "Algorithm options";

/// The engine, or a classic algorithm with its options.
#[derive(Clone)]
pub enum Choice {
    Fast,
    Classic(Method),
}

impl Choice {
    /// Every algorithm, with its default options.
    pub fn all() -> Vec<Self> {
        let classic = Algorithm::ALL.iter().map(|&algorithm| Self::Classic(Method::new(algorithm)));
        classic.chain([Self::Fast]).collect()
    }
}

impl FromStr for Choice {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let text = text.trim().to_ascii_lowercase();
        match text.split(':').next().unwrap_or_default() {
            FAST if text == FAST => Ok(Self::Fast),
            FAST => Err(format!("{FAST} takes no options")),
            name if name.parse::<Algorithm>().is_err() => {
                Err(format!("the algorithms are {}", joined(&Self::all(), ", ")))
            }
            _ => text.parse::<Method>().map(Self::Classic).map_err(|error| error.to_string()),
        }
    }
}

impl Display for Choice {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Fast => f.write_str(FAST),
            Self::Classic(method) => method.fmt(f),
        }
    }
}

/// `a, b, c` or `a+b+c`
pub fn joined(items: &[impl Display], separator: &str) -> String {
    items.iter().map(ToString::to_string).collect::<Vec<_>>().join(separator)
}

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
