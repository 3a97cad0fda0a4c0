//! Options checked, with every default filled in.

use std::ops::RangeInclusive;

use super::error::Error;
use super::options::{Options, Symmetry};
use crate::explain::{Level, Technique};
use crate::{Digits, Op};

/// Cages beyond this are rare in print, and slow to grade.
const LARGEST_CAGE: usize = 8;

#[derive(Clone, Debug)]
pub(super) struct Recipe {
    pub(super) size: usize,
    pub(super) digits: Digits,
    pub(super) ops: Vec<Op>,
    pub(super) hidden: bool,
    pub(super) symmetry: Option<Symmetry>,
    /// Of cages that are not givens.
    pub(super) cage_sizes: RangeInclusive<usize>,
    pub(super) givens: Option<usize>,
    /// Where the hardest technique must lie.
    pub(super) hardest: RangeInclusive<Technique>,
    /// Whether `−` and `÷` may have more than two cells.
    pub(super) long_differences: bool,
}

fn techniques_of(level: Level) -> RangeInclusive<Technique> {
    let all = Technique::ALL;
    let first = all.partition_point(|technique| technique.level() < level);
    all[first]..=all[all.partition_point(|technique| technique.level() <= level) - 1]
}

/// Whether a request may name both. Version 0.1.0 had some techniques at another level, and requests
/// written for it keep working: the technique decides.
fn go_together(technique: Technique, level: Level) -> bool {
    use Technique::*;
    let released_level = match technique {
        XWing | NakedQuad | HiddenQuad | XyWing | Swordfish | Jellyfish => Level::Medium,
        LineSum | BandSum | Parity => Level::Hard,
        _ => technique.level(),
    };
    level == technique.level() || level == released_level
}

impl Recipe {
    pub(super) fn new(options: &Options) -> Result<Self, Error> {
        let size = options.size;
        let digits = Digits::for_size(size, options.digits.clone())?;
        let ops: Vec<Op> = Op::ALL
            .iter()
            .copied()
            .filter(|op| *op != Op::Given && options.ops.contains(op))
            .collect();
        let hardest = match (options.technique, options.level) {
            (Some(technique), _) => technique..=technique,
            (None, Some(level)) => techniques_of(level),
            (None, None) => Technique::Given..=*techniques_of(Level::Medium).end(),
        };
        let takes_any_size = ops.iter().any(|op| matches!(op, Op::Add | Op::Multiply | Op::Or));
        let usual_largest = match (size, hardest.start().level()) {
            _ if !takes_any_size => 2,
            (..=3, Level::Beginner) => 3,
            (..=7, Level::Hard | Level::Expert | Level::Extreme) | (..=9, Level::Extreme) => 5,
            _ => 4,
        };
        let asked = options.cage_sizes.clone().unwrap_or(2..=usual_largest);
        let recipe = Self {
            size,
            digits,
            ops,
            hidden: options.hidden,
            symmetry: options.symmetry,
            cage_sizes: 2.max(*asked.start())..=*asked.end(),
            givens: options.givens,
            hardest,
            long_differences: !takes_any_size && !options.hidden,
        };
        match recipe.contradiction(options) {
            Some(message) => Err(Error::Contradictory { message }),
            None => Ok(recipe),
        }
    }

    fn contradiction(&self, options: &Options) -> Option<String> {
        let (size, level) = (self.size, self.level());
        let is_basic = |op: &Op| Op::Hidden.meanings(2).contains(op);
        Some(
            if let (Some(technique), Some(asked)) = (options.technique, options.level)
                && !go_together(technique, asked)
            {
                format!(
                    "a puzzle whose hardest technique is {technique} is {level}, not {asked}; leave out the level"
                )
            } else if self.ops.is_empty() {
                "choose at least one operator from + - * / mod ^ |".to_owned()
            } else if self.ops.iter().any(|op| op.meanings(2).len() > 1) {
                "choose the operators to be hidden, such as + and *, and then hide them".to_owned()
            } else if self.hidden && !self.ops.iter().all(is_basic) {
                "only + - * and / can be hidden; show the operators, or leave out the others"
                    .to_owned()
            } else if self.cage_sizes.is_empty() || *self.cage_sizes.end() > LARGEST_CAGE {
                format!(
                    "cage sizes must be a range within 2 to {LARGEST_CAGE}; cages of one cell are givens"
                )
            } else if self.givens > Some(size * size) {
                format!("a {size}×{size} grid has only {} cells; ask for fewer givens", size * size)
            } else if let Some(left) = self.cells_that_make_no_cages() {
                let (least, most) = (self.cage_sizes.start(), self.cage_sizes.end());
                let sizes =
                    if least == most { least.to_string() } else { format!("{least} to {most}") };
                format!(
                    "the givens leave {left} of the cells, which cannot be cut into cages of {sizes}; ask for more givens or fewer, or other cage sizes"
                )
            } else if *self.hardest.end() <= Technique::LastCell && self.givens != Some(size * size)
            {
                "a puzzle needs more than givens and last cells to get started; choose a harder technique".to_owned()
            } else if size <= 2 && level > Level::Beginner {
                format!(
                    "every {size}×{size} puzzle is beginner; choose that level, or a larger size"
                )
            } else {
                return None;
            },
        )
    }

    /// The cells that a fixed number of givens leaves, if no cage sizes add up to that many.
    fn cells_that_make_no_cages(&self) -> Option<usize> {
        let left = self.size.pow(2) - self.givens?;
        (left.div_ceil(*self.cage_sizes.end()) * self.cage_sizes.start() > left).then_some(left)
    }

    /// The least level that will do.
    pub(super) fn level(&self) -> Level {
        self.hardest.start().level()
    }

    /// How often to aim for each cage size, from 0. Larger cages make harder puzzles.
    pub(super) fn size_weights(&self) -> [u32; LARGEST_CAGE + 1] {
        let mut weights = match (self.size, self.level()) {
            (10.., _) | (6.., Level::Beginner) => [0, 0, 70, 25, 3, 1, 1, 1, 1],
            // Large sums tend to yield to line arithmetic, which is a level lower.
            (8.., Level::Expert) => [0, 0, 70, 20, 1, 1, 1, 1, 1],
            (_, Level::Beginner | Level::Easy) | (8.., _) if self.level() < Level::Extreme => {
                [0, 0, 60, 33, 6, 2, 1, 1, 1]
            }
            _ => [0, 0, 45, 35, 16, 3, 2, 1, 1],
        };
        (0..weights.len())
            .filter(|cells| !self.cage_sizes.contains(cells))
            .for_each(|cells| weights[cells] = 0);
        weights
    }

    /// How many nodes the engine is likely to need for the level, where it is worth asking.
    pub(super) fn likely_nodes(&self) -> Option<RangeInclusive<usize>> {
        Some(match (self.size, self.level()) {
            (..=5, Level::Medium | Level::Hard | Level::Expert | Level::Extreme) => 1..=usize::MAX,
            (6, Level::Extreme) => 7..=usize::MAX,
            (_, Level::Extreme) => 31..=usize::MAX,
            (12.., _) | (_, Level::Beginner | Level::Easy) => return None,
            (_, Level::Medium | Level::Hard) | (6, _) => 3..=100,
            _ => 7..=60,
        })
    }

    /// The givens to start with.
    pub(super) fn first_givens(&self) -> RangeInclusive<usize> {
        let size = self.size;
        match (self.givens, self.level()) {
            (Some(exactly), _) => exactly..=exactly,
            (None, _) if size >= 12 => size / 2..=size,
            (None, Level::Beginner) => (size / 4).max(1)..=size.div_ceil(2),
            (None, _) => 0..=size.div_ceil(4),
        }
    }

    /// What to tell someone whose request found nothing.
    pub(super) fn advice(&self, too_hard: bool) -> String {
        let Self { size, hardest, .. } = self;
        let wanted = match (hardest.start(), hardest.end()) {
            (only, same) if only == same => format!("whose hardest technique is {only}"),
            (first, last) if first.level() == last.level() => format!("of level {}", self.level()),
            _ => "with one solution".to_owned(),
        };
        let level = self.level();
        let changes = match too_hard {
            true => [
                ("more givens", self.givens.is_some()),
                ("more operators", self.ops.len() < 4),
                ("smaller cages", *self.cage_sizes.end() > 2),
                ("no symmetry", self.symmetry.is_some()),
                ("a harder level", level < Level::Extreme),
            ],
            false => [
                ("an easier level or technique", level > Level::Beginner),
                ("a larger size", true),
                ("larger cages", *self.cage_sizes.end() < LARGEST_CAGE),
                ("fewer givens", self.givens > Some(0)),
                ("hidden operators", !self.hidden && self.ops.len() > 1),
            ],
        };
        let changes: Vec<&str> = changes.iter().filter(|it| it.1).map(|it| it.0).collect();
        let relax = if changes.is_empty() { "other digits".into() } else { changes.join(", or ") };
        format!("found no {size}×{size} puzzle {wanted} that meets the options; try {relax}")
    }
}
