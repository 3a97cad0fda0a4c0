//! New puzzles.

use std::num::NonZero;
use std::ops::RangeInclusive;

use serde::Serialize;

use crate::explain::{Level, Technique};
use crate::format::{self, Format};
use crate::generate::{self, Generator, Options, Preset, Symmetry};
use crate::service::parts::seed::id_of;
use crate::service::values::{self, Ops};
use crate::service::{Allowance, Call, Error, ErrorKind, Reply, cap};
use crate::solve::Solver;
use crate::{Cell, Digits, Grid, Op, Puzzle, PuzzleError};

/// A seed of up to twelve figures is easy to copy, and two runs are very unlikely to share one.
const FRESH_SEEDS: u64 = 1_000_000_000_000;
const PRESET_SIZE: usize = 4;
const DEFAULT_OPS: [Op; 4] = [Op::Add, Op::Subtract, Op::Multiply, Op::Divide];

pub struct Request {
    pub size: Option<NonZero<usize>>,
    pub level: Option<Level>,
    pub technique: Option<Technique>,
    pub ops: Option<Ops>,
    pub hidden: bool,
    pub digits: Option<Digits>,
    pub cage_sizes: Option<RangeInclusive<usize>>,
    pub givens: Option<usize>,
    pub symmetry: Option<Symmetry>,
    pub preset: Option<Preset>,
    pub max_target: Option<u64>,
    pub no_repeats: bool,
    pub every_op: bool,
    pub seed: u64,
    pub start: u64,
    pub count: Option<NonZero<usize>>,
    pub to: Format,
}

#[derive(Serialize)]
pub struct NewPuzzle {
    #[serde(flatten)]
    puzzle: Puzzle,
    solution: Grid,
    pub level: Level,
    score: f64,
    hardest: Technique,
    /// In the format asked for, unless that is JSON.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub text: Option<String>,
}

pub fn fresh_seed(random: fn() -> u64) -> u64 {
    random() % FRESH_SEEDS
}

pub fn call(call: &Call, _: &mut Solver) -> Result<Reply, Error> {
    let request = Request {
        size: call.get("size")?,
        level: call.get("level")?,
        technique: call.get("technique")?,
        ops: call.typed("ops", values::ops)?,
        hidden: call.get("hidden")?,
        digits: call.typed("digits", values::digits)?,
        cage_sizes: call.typed("cage_sizes", values::cage_sizes)?,
        givens: call.get("givens")?,
        symmetry: call.get("symmetry")?,
        preset: call.get("preset")?,
        max_target: call.get("max_target")?,
        no_repeats: call.get("no_repeats")?,
        every_op: call.get("every_op")?,
        seed: match call.policy.random {
            Some(random) if !call.has("seed") => fresh_seed(random),
            _ => call.required("seed")?,
        },
        start: call.get("start")?,
        count: call.get("count")?,
        to: call.typed("to", values::output_format)?.unwrap_or(Format::Json),
    };
    cap("count", request.count(), call.policy.most_puzzles, "puzzles")?;
    let mut generator = request.generator(&call.allowance.shared_by(request.count()))?;
    let made = request.indices()?.map(|index| request.answer(&mut generator, index));
    let made = made.collect::<Result<Vec<_>, _>>()?;
    Ok(Reply::object(|reply| {
        match request.count {
            Some(_) => reply.field("puzzles", &made),
            None => reply.fields_of(&made[0]),
        }
        .field("seed", &request.seed);
    }))
}

impl Request {
    pub fn size(&self) -> Result<usize, Error> {
        let of_digits = self.digits.as_ref().map(|digits| digits.values().len());
        let missing = || Error::of_field(ErrorKind::BadField, "size", "is missing");
        self.size
            .map(NonZero::get)
            .or(of_digits)
            .or(self.preset.and(Some(PRESET_SIZE)))
            .ok_or_else(missing)
    }

    pub fn count(&self) -> usize {
        self.count.map_or(1, NonZero::get)
    }

    /// Which of the seed's puzzles to make.
    pub fn indices(&self) -> Result<RangeInclusive<u64>, Error> {
        let past = || {
            Error::conflict(
                "start",
                format!("is too high: this count would go past the last index, {}", u64::MAX),
            )
        };
        Ok(self.start..=self.start.checked_add(self.count() as u64 - 1).ok_or_else(past)?)
    }

    /// Checks the request, and makes a generator for one thread.
    pub fn generator(&self, allowance: &Allowance) -> Result<Generator, Error> {
        let mut options = Options::new(self.size()?).ops(self.ops().to_vec()).hidden(self.hidden);
        options = self.level.into_iter().fold(options, Options::level);
        options = self.technique.into_iter().fold(options, Options::technique);
        options = self.digits.clone().into_iter().fold(options, Options::digits);
        options = self.cage_sizes.clone().into_iter().fold(options, Options::cage_sizes);
        options = self.givens.into_iter().fold(options, Options::givens);
        options = self.symmetry.into_iter().fold(options, Options::symmetry);
        options = self.preset.into_iter().fold(options, Options::preset);
        options = self.max_target.into_iter().fold(options, Options::max_target);
        options = options.no_repeats(self.no_repeats).every_op(self.every_op);
        options = options.seed(self.seed).limits(allowance.within(allowance.timeout));
        let generator = Generator::new(&options).map_err(Error::impossible)?;
        self.check_format().map(|()| generator)
    }

    pub fn answer(&self, generator: &mut Generator, index: u64) -> Result<NewPuzzle, Error> {
        let made = generator.generate(index).map_err(|error| match error {
            generate::Error::Stopped(_) => Error::new(
                ErrorKind::Stopped,
                "no such puzzle was found in time; try again, or choose a smaller size or another level",
            ),
            _ if index == self.start => Error::impossible(error),
            _ => Error::impossible(format_args!("stopped at index {index}: {error}")),
        })?;
        let puzzle = made.puzzle().clone().with_id(Some(id_of(self.seed, index)));
        let text = (self.to != Format::Json).then(|| format::write(&puzzle, self.to));
        Ok(NewPuzzle {
            text: text.transpose().map_err(Error::impossible)?,
            puzzle,
            solution: made.solution().clone(),
            level: made.grade().level(),
            score: made.grade().score(),
            hardest: made.grade().hardest(),
        })
    }

    fn ops(&self) -> &[Op] {
        self.ops.as_ref().map_or(&DEFAULT_OPS, |ops| &ops.0)
    }

    /// Refuses a format that could not hold every puzzle with these options. To find out, it writes
    /// a sample puzzle for each option.
    fn check_format(&self) -> Result<(), Error> {
        let (size, format) = (self.size()?, self.to);
        let check = |what: String, digits: Option<&Digits>, op, cells: usize| {
            let sample = sample(size, digits, op, cells.min(size * size));
            if sample.is_ok_and(|sample| format::write(&sample, format).is_err()) {
                return Err(Error::conflict(
                    "to",
                    format!("does not fit: the {format} format cannot hold {what}"),
                ));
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
            && !self.ops().iter().any(|op| matches!(op, Op::Add | Op::Multiply));
        for &op in self.ops() {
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
