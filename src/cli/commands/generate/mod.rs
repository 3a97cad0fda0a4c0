//! `cagework generate`

mod request;

use std::ops::RangeInclusive;

use cagework::format::{self, Format};
use cagework::generate::{Error, Generator};

use crate::answer::generated::{NewPuzzle, fresh_seed};
use crate::answer::values;
use crate::cli::console::Console;
use crate::cli::exit::Exit;
use crate::cli::flags::{self, Threads, Timeout};
use crate::cli::json;
use crate::cli::output::Output;
use crate::cli::pipeline::{self, Source};
use crate::cli::problem::Problem;
use request::Request;

const EXAMPLES: &str = "\
Examples:
  cagework generate --size 6 --level easy --count 12 | cagework print -o week.pdf --per-page 4
  cagework generate --size 4 --level beginner --ops +
  cagework generate --size 6 --technique x-wing
  cagework generate --size 9 --level hard --seed 7 --start 1000 --count 1000 --to json";

/// Up to this size a generator makes the earlier puzzles too, to avoid repeating them, so a second
/// thread would only do the same work again.
const LARGEST_SERIAL_SIZE: usize = 4;

/// Make new puzzles, each with one solution and exactly the level asked for
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    #[command(flatten)]
    request: Request,

    /// Make this many puzzles
    #[arg(long, value_name = "K", default_value_t = 1, value_parser = flags::positive)]
    #[arg(allow_negative_numbers = true)]
    count: usize,

    /// The same seed and options give the same puzzles [default: a new one, which is reported]
    #[arg(long, value_name = "S", value_parser = values::whole::<u64>)]
    #[arg(allow_negative_numbers = true)]
    seed: Option<u64>,

    /// Begin at this index of the seed's puzzles, to split a job or carry one on
    #[arg(long, value_name = "I", default_value_t = 0, value_parser = values::whole::<u64>)]
    #[arg(allow_negative_numbers = true)]
    start: u64,

    /// The format to write; json adds the solution, level, score and hardest technique
    #[arg(long, value_name = "FORMAT", default_value = "letters", ignore_case = true)]
    #[arg(value_parser = flags::format(|format| format.is_writable()))]
    to: Format,

    /// The same as --to json
    #[arg(long, conflicts_with = "to")]
    json: bool,

    #[command(flatten)]
    timeout: Timeout,

    #[command(flatten)]
    threads: Threads,
}

impl Args {
    pub fn run(&self, console: &mut Console) -> Result<(), Problem> {
        let last = self.start.checked_add(self.count as u64 - 1).ok_or_else(|| {
            Problem::new(format_args!("--start and --count go past the last index, {}", u64::MAX))
        })?;
        let seed = self.seed.unwrap_or_else(fresh_seed);
        let options = self.request.options().seed(seed).limits(self.timeout.limits());
        Generator::new(&options).map_err(Problem::new)?;
        self.request.check_format(self.format())?;
        if self.seed.is_none() {
            console.print(|out| out.note(format_args!("To repeat this run, add --seed {seed}")));
        }

        let is_serial = self.request.size() <= LARGEST_SERIAL_SIZE;
        pipeline::run(
            Indices(self.start..=last),
            if is_serial { 1 } else { self.threads.get().min(self.count) },
            console,
            || Generator::new(&options).expect("the options were checked"),
            |generator, index, _, out| {
                if !out.is_last()
                    && let Err(problem) = self.make(generator, seed, index, out)
                {
                    out.problem(&problem);
                    out.end_run();
                }
            },
        );

        let progress = console.progress();
        if self.count > 1 && progress.is_long() {
            let summary = progress.summary();
            console.print(|out| out.note(summary));
        }
        Ok(())
    }

    fn format(&self) -> Format {
        if self.json { Format::Json } else { self.to }
    }

    fn make(
        &self,
        generator: &mut Generator,
        seed: u64,
        index: u64,
        out: &mut Output,
    ) -> Result<(), Problem> {
        let made = generator.generate(index).map_err(|error| self.failure(&error, index, out))?;
        let puzzle = made.puzzle().clone().with_id(Some(format!("{seed}-{index}")));
        match self.format() {
            Format::Json => json::line(out, &NewPuzzle::new(&puzzle, &made)),
            other => {
                let text = format::write(&puzzle, other).map_err(Problem::new)?;
                out.separate(other.separator());
                out.bytes().extend_from_slice(text.as_bytes());
            }
        }
        out.count(made.grade().level().name());
        Ok(())
    }

    fn failure(&self, error: &Error, index: u64, out: &mut Output) -> Problem {
        match error {
            Error::Stopped(_) => {
                out.raise(Exit::Limit);
                Problem::new(format_args!("time ran out on the puzzle at index {index}"))
                    .help(format_args!("carry on with --start {index} and a longer --timeout"))
            }
            _ if index == self.start => Problem::new(error),
            _ => Problem::new(format_args!("stopped at index {index}: {error}")),
        }
    }
}

/// The indices of the puzzles still to make.
struct Indices(RangeInclusive<u64>);

impl Source for Indices {
    type Block = Vec<u64>;
    type Item = u64;

    fn next_block(&mut self, most: usize) -> Option<Vec<u64>> {
        Some(self.0.by_ref().take(most).collect::<Vec<_>>()).filter(|block| !block.is_empty())
    }

    fn unpack(block: Vec<u64>, each: impl FnMut(u64)) {
        block.into_iter().for_each(each);
    }

    fn may_be_slow(_: &u64) -> bool {
        false
    }
}
