//! `cagework generate`

use std::num::NonZero;
use std::ops::RangeInclusive;
use std::time::Duration;

use crate::Digits;
use crate::cli::args::flags::{self, Threads};
use crate::cli::io::{Console, Exit, Output, Problem, Source, json, pipeline};
use crate::explain::{Level, Technique};
use crate::format::Format;
use crate::generate::{Generator, Preset, Symmetry};
use crate::service::calls::convert::DEFAULT_FORMAT;
use crate::service::calls::generate::{Request, fresh_seed};
use crate::service::values::{self, Ops};
use crate::service::{Allowance, ErrorKind};

const EXAMPLES: &str = "\
Examples:
  cagework generate --size 6 --level easy --count 12 > week.txt
  cagework generate --preset children --count 4 | cagework print -o class.pdf
  cagework generate --size 6 --technique x-wing
  cagework generate --size 9 --level hard --seed 7 --count 1000 --to json

The puzzles are written as text. `cagework print` makes a worksheet from them.";

/// Up to this size a generator makes the earlier puzzles too, to avoid repeating them, so a second
/// thread would only do the same work again.
const LARGEST_SERIAL_SIZE: usize = 4;

/// Make new puzzles, each with exactly one solution
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// The number of rows and columns. It is needed unless you give --digits, or --preset, which
    /// makes it 4
    #[arg(long, value_name = "N", value_parser = flags::positive::<NonZero<usize>>)]
    #[arg(required_unless_present_any = ["digits", "preset"])]
    size: Option<NonZero<usize>>,

    /// Ready-made settings: `children` makes puzzles that an eight-year-old can do
    #[arg(hide_possible_values = true)]
    #[arg(long, value_name = "NAME", value_parser = flags::choice!(Preset))]
    preset: Option<Preset>,

    /// How hard [default: any up to medium]
    #[arg(long, alias = "difficulty", value_name = "LEVEL", value_parser = flags::choice!(Level))]
    level: Option<Level>,

    /// Make this the hardest technique that each puzzle needs; `cagework explain --techniques` lists them
    #[arg(long, value_name = "NAME", value_parser = flags::choice!(Technique))]
    #[arg(hide_possible_values = true)]
    technique: Option<Technique>,

    /// The operators to use, such as +- or add,multiply. They are + - x / mod ^ and |, and * or ×
    /// is the same as x [default: +-x/]
    #[arg(long, value_name = "OPS", value_parser = values::ops)]
    #[arg(allow_hyphen_values = true)]
    ops: Option<Ops>,

    /// Use each of the operators in every puzzle
    #[arg(long)]
    every_op: bool,

    /// The largest number that a clue may show
    #[arg(long, value_name = "N", value_parser = flags::whole::<u64>)]
    max_target: Option<u64>,

    /// Never repeat a digit within a cage
    #[arg(long)]
    no_repeats: bool,

    /// Show targets without their operators
    #[arg(long)]
    hidden: bool,

    /// The digits to fill in: a range such as 0..7 or -3..2, which includes both ends, or a list
    /// such as 1,2,3,5,8 [default: 1..N]
    #[arg(long, value_name = "DIGITS", value_parser = values::digits, allow_hyphen_values = true)]
    digits: Option<Digits>,

    /// How many cells a cage may have, such as 2..3 or 2; for cages of one cell, see --givens
    #[arg(long, value_name = "SIZES", value_parser = values::cage_sizes)]
    cage_sizes: Option<RangeInclusive<usize>>,

    /// How many cages have just one cell, and so give their digit away [default: a few]
    #[arg(long, value_name = "N", value_parser = flags::whole::<usize>)]
    givens: Option<usize>,

    /// Make the cage layout symmetric
    #[arg(long, value_name = "KIND", value_parser = flags::choice!(Symmetry))]
    symmetry: Option<Symmetry>,

    /// Make this many puzzles [default: 1]
    #[arg(long, value_name = "K", value_parser = flags::positive::<NonZero<usize>>)]
    count: Option<NonZero<usize>>,

    /// The random seed: the same seed and options give the same puzzles [default: a new one, which
    /// is shown]
    #[arg(long, value_name = "S", value_parser = flags::whole::<u64>)]
    seed: Option<u64>,

    /// Skip this many of the seed's puzzles, to split a large job or resume one
    #[arg(long, value_name = "I", default_value_t = 0, value_parser = flags::whole::<u64>)]
    start: u64,

    /// The format to write; json adds the solution, level, score and hardest technique
    #[arg(long, value_name = "FORMAT", default_value_t = DEFAULT_FORMAT, ignore_case = true)]
    #[arg(value_parser = flags::format(|format| format.is_writable()))]
    to: Format,

    /// The same as --to json
    #[arg(long, conflicts_with = "to")]
    json: bool,

    /// Give up on a puzzle after this long, such as 10 or 0.5
    #[arg(long, value_name = "SECONDS", value_parser = values::seconds)]
    timeout: Option<Duration>,

    #[command(flatten)]
    threads: Threads,
}

impl Args {
    pub fn run(&self, console: &mut Console) -> Result<(), Problem> {
        let seed = self.seed.unwrap_or_else(|| fresh_seed(flags::random));
        let request = Request {
            size: self.size,
            level: self.level,
            technique: self.technique,
            ops: self.ops.clone(),
            hidden: self.hidden,
            digits: self.digits.clone(),
            cage_sizes: self.cage_sizes.clone(),
            givens: self.givens,
            symmetry: self.symmetry,
            preset: self.preset,
            max_target: self.max_target,
            no_repeats: self.no_repeats,
            every_op: self.every_op,
            seed,
            start: self.start,
            count: self.count,
            to: if self.json { Format::Json } else { self.to },
        };
        let (indices, allowance) = (request.indices()?, Allowance::of(self.timeout));
        request.generator(&allowance)?;
        if self.seed.is_none() {
            console.print(|out| out.note(format_args!("To repeat this run, add --seed {seed}")));
        }

        let is_serial = request.size()? <= LARGEST_SERIAL_SIZE;
        pipeline::run(
            Indices(indices),
            if is_serial { 1 } else { self.threads.get().min(request.count()) },
            console,
            || request.generator(&allowance).expect("the request was checked"),
            |generator, index, _, out| {
                if !out.is_last()
                    && let Err(problem) = make(&request, generator, index, out)
                {
                    out.problem(&problem);
                    out.end_run();
                }
            },
        );

        let progress = console.progress();
        if request.count() > 1 && progress.is_long() {
            let summary = progress.summary();
            console.print(|out| out.note(summary));
        }
        Ok(())
    }
}

fn make(
    request: &Request,
    generator: &mut Generator,
    index: u64,
    out: &mut Output,
) -> Result<(), Problem> {
    let made = request.answer(generator, index).map_err(|error| {
        if error.kind() != ErrorKind::Stopped {
            return error.into();
        }
        out.raise(Exit::Limit);
        Problem::new(format_args!("time ran out on the puzzle at index {index}")).help(
            format_args!(
                "to resume, use the same --seed with --start {index} and a longer --timeout"
            ),
        )
    })?;
    if let Some(text) = &made.text {
        out.separate(request.to.separator());
        out.bytes().extend_from_slice(text.as_bytes());
    } else {
        json::line(out, &made);
    }
    out.count(made.level.name());
    Ok(())
}

/// The indices of the puzzles still to make.
struct Indices(RangeInclusive<u64>);

impl Source for Indices {
    type Block = Vec<u64>;
    type Item = u64;

    fn next_block(&mut self, most: usize) -> Option<Vec<u64>> {
        Some(self.0.by_ref().take(most).collect::<Vec<_>>()).filter(|block| !block.is_empty())
    }

    fn unpack(block: Vec<u64>, each: impl FnMut(u64)) -> Option<Vec<u64>> {
        block.into_iter().for_each(each);
        None
    }

    fn may_be_slow(_: &u64) -> bool {
        false
    }
}
