//! Flags and kinds of value that several commands share.

use std::error::Error;
use std::ffi::OsStr;
use std::num::NonZero;
use std::str::FromStr;
use std::time::Duration;

use cagework::Limits;
use cagework::format::Format;
use clap::Args;
use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};

const MOST_THREADS: usize = 1024;

#[derive(Args)]
pub struct Threads {
    /// Use this many threads [default: one for each core]
    #[arg(long, value_name = "N", value_parser = threads, allow_negative_numbers = true)]
    threads: Option<usize>,
}

impl Threads {
    pub fn get(&self) -> usize {
        self.threads.unwrap_or_else(|| std::thread::available_parallelism().map_or(1, NonZero::get))
    }
}

#[derive(Args)]
pub struct Timeout {
    /// Give up on a puzzle after this long, such as 10 or 0.5
    #[arg(long, value_name = "SECONDS", value_parser = seconds, allow_negative_numbers = true)]
    timeout: Option<Duration>,
}

impl Timeout {
    pub fn get(&self) -> Option<Duration> {
        self.timeout
    }

    pub fn limits(&self) -> Limits {
        time_limit(self.timeout)
    }
}

#[derive(Args)]
pub struct MaxNodes {
    /// Give up on a search after this many nodes
    #[arg(long, value_name = "N", value_parser = positive, allow_negative_numbers = true)]
    max_nodes: Option<usize>,
}

impl MaxNodes {
    pub fn get(&self) -> Option<u64> {
        self.max_nodes.map(|nodes| nodes as u64)
    }

    pub fn add_to(&self, limits: Limits) -> Limits {
        self.get().into_iter().fold(limits, Limits::nodes)
    }
}

/// Limits that allow so much time, or any amount.
pub fn time_limit(time: Option<Duration>) -> Limits {
    time.map_or_else(Limits::new, |time| Limits::new().time(time))
}

/// Parses a whole number from 1 up.
pub fn positive(text: &str) -> Result<usize, &'static str> {
    text.parse().map(NonZero::get).map_err(|_| "expected a whole number, 1 or more")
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
        $crate::cli::flags::offering::<$type>(<$type>::ALL.iter().map(|choice| choice.name()))
    };
}

pub(crate) use choice;

/// Parses with `FromStr`, and offers `names` to help and to a shell's completion.
pub fn offering<T>(
    names: impl IntoIterator<Item = &'static str>,
) -> impl TypedValueParser<Value = T>
where
    T: FromStr<Err: Into<Box<dyn Error + Send + Sync>>> + Clone + Send + Sync + 'static,
{
    Offering { parser: T::from_str, names: names.into_iter().collect() }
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
    (positive(text).ok().filter(|&threads| threads <= MOST_THREADS))
        .ok_or_else(|| format!("expected a whole number from 1 to {MOST_THREADS}"))
}

/// Parses a time such as `10` or `0.5`.
pub fn seconds(text: &str) -> Result<Duration, &'static str> {
    match text.parse::<f64>() {
        Ok(seconds) if seconds.is_finite() && seconds >= 0.0 => {
            Ok(Duration::try_from_secs_f64(seconds).unwrap_or(Duration::MAX))
        }
        _ => Err("expected a number of seconds that is not negative, such as 10 or 0.5"),
    }
}
