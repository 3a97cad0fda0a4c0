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
    /// Gives each option to every one of `choices` that takes it, which at least one must.
    pub fn apply_to_all(&self, choices: &[Choice]) -> Result<Vec<Choice>, Problem> {
        let flags = [
            ("variables", &self.variables),
            ("values", &self.values),
            ("model", &self.model),
            ("patterns", &self.patterns),
            ("cages", &self.cages),
            ("seed", &self.seed),
            ("iterations", &self.iterations),
        ];
        let mut choices = choices.to_vec();
        for (key, value) in flags {
            let Some(value) = value else { continue };
            let takes_it = |algorithm: &Algorithm| algorithm.option_keys().contains(&key);
            let mut is_taken = false;
            for choice in &mut choices {
                if let Choice::Classic(method) = choice
                    && takes_it(&method.algorithm())
                {
                    let changed = method.clone().with_option(key, &value.to_ascii_lowercase());
                    *method =
                        changed.map_err(|why| Problem::new(format_args!("--{key}: {why}")))?;
                    is_taken = true;
                }
            }
            if !is_taken {
                let takers: Vec<Algorithm> =
                    Algorithm::ALL.iter().copied().filter(takes_it).collect();
                let (chosen, takers) = (joined(&choices, " or "), joined(&takers, " or "));
                return Err(Problem::new(format_args!("--{key} is not an option of {chosen}"))
                    .help(format_args!("it goes with --algorithm {takers}")));
            }
        }
        Ok(choices)
    }

    /// The chosen method with these options, or `None` for the engine.
    pub fn apply(&self, choice: &Choice) -> Result<Option<Method>, Problem> {
        Ok(match self.apply_to_all(std::slice::from_ref(choice))?.pop() {
            Some(Choice::Classic(method)) => Some(method),
            _ => None,
        })
    }
}
