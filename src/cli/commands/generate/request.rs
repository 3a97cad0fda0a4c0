//! The flags that say what kind of puzzle to make.

use std::ops::RangeInclusive;

use cagework::explain::{Level, Technique};
use cagework::format::{self, Format};
use cagework::generate::{Options, Symmetry};
use cagework::{Cell, Digits, Op, Puzzle, PuzzleError};

use crate::answer::values::{self, Ops};
use crate::cli::flags;
use crate::cli::problem::Problem;

#[derive(clap::Args)]
pub struct Request {
    /// The number of rows and columns; --digits may stand in for it
    #[arg(long, value_name = "N", value_parser = flags::positive, allow_negative_numbers = true)]
    #[arg(required_unless_present = "digits")]
    size: Option<usize>,

    /// How hard [default: any up to medium]
    #[arg(long, alias = "difficulty", value_name = "LEVEL", value_parser = flags::choice!(Level))]
    level: Option<Level>,

    /// The hardest technique to be needed; `cagework explain --techniques` lists them
    #[arg(long, value_name = "NAME", value_parser = flags::choice!(Technique))]
    #[arg(hide_possible_values = true)]
    technique: Option<Technique>,

    /// The operators to use, from + - * / mod ^ |; x, ×, ÷ and words such as add also do
    #[arg(long, value_name = "OPS", default_value = "+-*/", value_parser = values::ops)]
    #[arg(allow_hyphen_values = true)]
    ops: Ops,

    /// Show targets without their operators
    #[arg(long)]
    hidden: bool,

    /// A range such as 0..7 or -3..2, with both ends, or a list such as 1,2,3,5,8 [default: 1..N]
    #[arg(long, value_name = "DIGITS", value_parser = values::digits, allow_hyphen_values = true)]
    digits: Option<Digits>,

    /// How many cells a cage has, givens aside, such as 2..3 or 2
    #[arg(long, value_name = "SIZES", value_parser = values::cage_sizes)]
    cage_sizes: Option<RangeInclusive<usize>>,

    /// Exactly this many cages of one cell [default: a few]
    #[arg(long, value_name = "N", value_parser = values::whole::<usize>)]
    #[arg(allow_negative_numbers = true)]
    givens: Option<usize>,

    /// Make the cage layout symmetric
    #[arg(long, value_name = "KIND", value_parser = flags::choice!(Symmetry))]
    symmetry: Option<Symmetry>,
}

impl Request {
    pub fn size(&self) -> usize {
        let of_digits = self.digits.as_ref().map(|digits| digits.values().len());
        self.size.or(of_digits).expect("clap requires one of them")
    }

    pub fn options(&self) -> Options {
        let mut options = Options::new(self.size()).ops(self.ops.0.clone()).hidden(self.hidden);
        options = self.level.into_iter().fold(options, Options::level);
        options = self.technique.into_iter().fold(options, Options::technique);
        options = self.digits.clone().into_iter().fold(options, Options::digits);
        options = self.cage_sizes.clone().into_iter().fold(options, Options::cage_sizes);
        options = self.givens.into_iter().fold(options, Options::givens);
        self.symmetry.into_iter().fold(options, Options::symmetry)
    }

    /// Refuses a format that could not hold every such puzzle. The writer is the judge: it is
    /// tried on a sample of each thing that was asked for.
    pub fn check_format(&self, format: Format) -> Result<(), Problem> {
        let size = self.size();
        let check = |what: String, digits: Option<&Digits>, op, cells: usize| {
            let sample = sample(size, digits, op, cells.min(size * size));
            if sample.is_ok_and(|sample| format::write(&sample, format).is_err()) {
                let message = format!("the {format} format cannot hold {what}");
                return Err(Problem::new(message).help("--to letters or json holds any puzzle"));
            }
            Ok(())
        };
        check(format!("a {size}×{size} grid"), None, Op::Given, 1)?;
        if let Some(digits) = &self.digits {
            check(format!("the digits {digits}"), Some(digits), Op::Given, 1)?;
        }
        if self.hidden {
            return check("hidden operators".into(), None, Op::Hidden, 2);
        }
        // With neither + nor ×, large cages must take one of the other operators.
        let has_long_differences = self.cage_sizes.as_ref().is_some_and(|sizes| *sizes.end() > 2)
            && !self.ops.0.iter().any(|op| matches!(op, Op::Add | Op::Multiply));
        for &op in &self.ops.0 {
            check(format!("the operator {}", op.symbol()), None, op, 2)?;
            if has_long_differences {
                check(format!("the operator {} on over two cells", op.symbol()), None, op, 3)?;
            }
        }
        Ok(())
    }
}

/// A puzzle, not meant to be solved, with one cage of so many `cells` and givens elsewhere.
fn sample(
    size: usize,
    digits: Option<&Digits>,
    op: Op,
    cells: usize,
) -> Result<Puzzle, PuzzleError> {
    let cell = |index| Cell::new(index / size, index % size);
    let builder = digits.cloned().into_iter().fold(Puzzle::builder(size), |b, set| b.digits(set));
    let builder = builder.cage(op, 1, (0..cells).map(cell));
    (cells..size * size).fold(builder, |b, index| b.cage(Op::Given, 1, [cell(index)])).build()
}
