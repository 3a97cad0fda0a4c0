//! Options checked, with every default filled in.

use std::ops::RangeInclusive;

use super::children;
use super::error::Error;
use super::options::{Options, Preset, Symmetry};
use crate::explain::{Level, Technique};
use crate::{Digits, Op};

/// Cages beyond this are rare in print, and slow to grade.
pub(super) const LARGEST_CAGE: usize = 8;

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
    pub(super) max_target: Option<u64>,
    pub(super) no_repeats: bool,
    pub(super) every_op: bool,
    /// Whether every step must place a digit, with no pencil marks.
    pub(super) is_for_children: bool,
}

fn techniques_of(level: Level) -> RangeInclusive<Technique> {
    let all = Technique::ALL;
    let first = all.partition_point(|technique| technique.level() < level);
    all[first]..=all[all.partition_point(|technique| technique.level() <= level) - 1]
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
        let is_for_children = options.preset == Some(Preset::Children);
        let hardest = match (options.technique, options.level) {
            (Some(technique), _) => technique..=technique,
            (None, Some(level)) => techniques_of(level),
            (None, None) if is_for_children => techniques_of(Level::Beginner),
            (None, None) => Technique::Given..=*techniques_of(Level::Medium).end(),
        };
        let takes_any_size = ops.iter().any(|op| matches!(op, Op::Add | Op::Multiply | Op::Or));
        let usual_largest = match (size, hardest.start().level()) {
            _ if !takes_any_size => 2,
            _ if is_for_children => children::LARGEST_CAGE,
            (..=3, Level::Beginner) => 3,
            (..=7, Level::Hard | Level::Expert | Level::Extreme) | (..=9, Level::Extreme) => 5,
            _ => 4,
        };
        let asked = options.cage_sizes.clone().unwrap_or(2..=usual_largest);
        let small_target = is_for_children.then(|| children::max_target(&digits));
        let mut recipe = Self {
            size,
            digits,
            ops,
            hidden: options.hidden,
            symmetry: options.symmetry,
            cage_sizes: 2.max(*asked.start())..=*asked.end(),
            givens: options.givens,
            hardest,
            long_differences: !takes_any_size && !options.hidden,
            max_target: options.max_target.or(small_target),
            no_repeats: options.no_repeats || is_for_children,
            every_op: options.every_op,
            is_for_children,
        };
        if let Some(message) = recipe.refusal(options) {
            return Err(Error::Contradictory { message });
        }
        if recipe.no_repeats {
            let (least, most) = recipe.cage_sizes.into_inner();
            recipe.cage_sizes = least..=most.min(size).max(least);
        }
        Ok(recipe)
    }

    /// The least level that will do.
    pub(super) fn level(&self) -> Level {
        self.hardest.start().level()
    }

    /// Whether one technique is wanted, and it is one that the lower rungs can show in use.
    pub(super) fn has_technique_to_hunt(&self) -> bool {
        let wanted = *self.hardest.start();
        wanted == *self.hardest.end() && self.level() > Level::Beginner && !wanted.is_trial()
    }

    /// How often to aim for each cage size, from 0. Larger cages make harder puzzles.
    pub(super) fn size_weights(&self) -> [u32; LARGEST_CAGE + 1] {
        let mut weights = match (self.size, self.level()) {
            // A wing needs cells with just two candidates, which small cages give.
            (7.., _) if *self.hardest.start() == Technique::XyWing => [0, 0, 90, 10, 1, 1, 1, 1, 1],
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
            _ => 7..=30,
        })
    }

    /// The hardest technique for the quick look at a sketch. Past it, only a full grade can tell.
    pub(super) fn ceiling(&self) -> Technique {
        match (self.size, self.level()) {
            // Nine in ten sketches that get past `hard` are `expert`, and those must be graded anyway.
            (7..=11, Level::Expert) if !self.has_technique_to_hunt() => Technique::FactorCount,
            _ => Technique::ForcingChain.min(*self.hardest.end()),
        }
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
}
