//! Flags and kinds of value that several commands share.

use std::error::Error;
use std::ffi::OsStr;
use std::hash::{BuildHasher, RandomState};
use std::num::NonZero;
use std::str::FromStr;
use std::time::Duration;

use clap::Args;
use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};

use crate::explain::Technique;
use crate::format::Format;
use crate::service::parts::reasoning;
use crate::service::{Allowance, values};

const MOST_THREADS: usize = 1024;

#[derive(Args)]
pub struct Threads {
    /// Use this many threads [default: one for each core]
    #[arg(long, value_name = "N", value_parser = threads)]
    threads: Option<usize>,
}

impl Threads {
    pub fn get(&self) -> usize {
        self.threads.unwrap_or_else(|| std::thread::available_parallelism().map_or(1, NonZero::get))
    }
}

/// When to give up on a search. Each command words `--timeout` with [`timeout_help`].
#[derive(Args)]
pub struct SearchLimits {
    #[arg(long, value_name = "SECONDS", value_parser = values::seconds)]
    timeout: Option<Duration>,

    /// Give up on a search after it has visited this many nodes
    #[arg(long, value_name = "N", value_parser = positive::<NonZero<u64>>)]
    max_nodes: Option<NonZero<u64>>,
}

impl SearchLimits {
    pub fn allowance(&self) -> Allowance {
        Allowance { max_nodes: self.max_nodes, ..Allowance::of(self.timeout) }
    }
}

pub fn timeout_help(help: String) -> impl FnMut(clap::Arg) -> clap::Arg {
    move |flag| if flag.get_id() == "timeout" { flag.help(&help) } else { flag }
}

/// Takes the `-1` of `--count -1` for the flag's value, so that the error says what is expected.
pub fn allow_negative_values(command: clap::Command) -> clap::Command {
    command.mut_args(|flag| {
        let has_value = !flag.is_positional() && flag.get_action().takes_values();
        flag.allow_negative_numbers(has_value)
    })
}

/// Which techniques to use, and for how long.
#[derive(Args)]
pub struct TechniqueFlags {
    /// Do not use these techniques; `cagework explain --techniques` lists them
    #[arg(long, value_name = "A,B", value_delimiter = ',', hide_possible_values = true)]
    #[arg(value_parser = choice!(Technique))]
    without: Vec<Technique>,

    /// Give up on a puzzle after this long, such as 60 or 0.5 [default: 20]
    #[arg(long, value_name = "SECONDS", value_parser = values::seconds)]
    timeout: Option<Duration>,
}

impl TechniqueFlags {
    pub fn request(&self) -> reasoning::Request {
        reasoning::Request { without: self.without.clone(), allowance: Allowance::of(self.timeout) }
    }
}

/// What stands in for a seed that was not given.
pub fn random() -> u64 {
    RandomState::new().hash_one(())
}

/// Parses a whole number from 1 up, as a `NonZero`.
pub fn positive<T: FromStr>(text: &str) -> Result<T, &'static str> {
    text.parse().map_err(|_| "expected a whole number, 1 or more")
}

/// Parses a whole number from 0 up.
pub fn whole<T: FromStr>(text: &str) -> Result<T, &'static str> {
    text.parse().map_err(|_| "expected a whole number from 0 to 18446744073709551615")
}

/// Parses the name of a format that is `wanted`. Help and errors list the names.
pub fn format(wanted: fn(Format) -> bool) -> impl TypedValueParser<Value = Format> {
    let formats = Format::ALL.iter().copied().filter(move |&format| wanted(format));
    PossibleValuesParser::new(formats.map(|format| format.name()))
        .try_map(|name| name.to_ascii_lowercase().parse::<Format>())
}

/// Parses one of the choices of a type that the library names.
macro_rules! choice {
    ($type:ty) => {
        $crate::cli::args::flags::offering(
            str::parse::<$type>,
            <$type>::ALL.iter().map(|choice| choice.name()),
        )
    };
}

pub(crate) use choice;

/// Parses with `parser`, and offers `names` to help and to a shell's completion.
pub fn offering<
    T: Clone + Send + Sync + 'static,
    E: Into<Box<dyn Error + Send + Sync>> + 'static,
>(
    parser: fn(&str) -> Result<T, E>,
    names: impl IntoIterator<Item = &'static str>,
) -> impl TypedValueParser<Value = T> {
    Offering { parser, names: names.into_iter().collect() }
}

#[derive(Clone)]
struct Offering<P> {
    parser: P,
    names: Vec<&'static str>,
}

impl<P: TypedValueParser> TypedValueParser for Offering<P> {
    type Value = P::Value;

    fn parse_ref(
        &self,
        command: &clap::Command,
        argument: Option<&clap::Arg>,
        value: &OsStr,
    ) -> Result<P::Value, clap::Error> {
        self.parser.parse_ref(command, argument, value)
    }

    fn possible_values(&self) -> Option<Box<dyn Iterator<Item = PossibleValue> + '_>> {
        Some(Box::new(self.names.iter().map(PossibleValue::new)))
    }
}

/// Parses a number of threads.
pub fn threads(text: &str) -> Result<usize, String> {
    (text.parse().ok().filter(|threads| (1..=MOST_THREADS).contains(threads)))
        .ok_or_else(|| format!("expected a whole number from 1 to {MOST_THREADS}"))
}
