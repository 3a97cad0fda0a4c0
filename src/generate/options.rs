//! What to ask for.

use std::ops::RangeInclusive;

use crate::explain::{Level, Technique};
use crate::names::named;
use crate::{Cell, Digits, Limits, Op};

named! {
    /// How the cage layout maps onto itself. Clues and digits are not symmetric.
    Symmetry, "symmetry" {
        Rotation "rotation" "The same when turned upside down",
        Mirror "mirror" "The left half mirrors the right",
        Diagonal "diagonal" "The same with rows and columns exchanged",
    }
}

named! {
    /// Settings that go together for some kind of player.
    Preset, "preset" {
        Children "children" "No pencil marks, small cages with no repeated digit, and small targets",
    }
}

impl Symmetry {
    pub(super) fn image(self, cell: Cell, size: usize) -> Cell {
        match self {
            Self::Rotation => Cell::new(size - 1 - cell.row(), size - 1 - cell.column()),
            Self::Mirror => Cell::new(cell.row(), size - 1 - cell.column()),
            Self::Diagonal => Cell::new(cell.column(), cell.row()),
        }
    }
}

/// Settings for a [`Generator`](super::Generator).
#[derive(Clone, Debug)]
#[must_use]
pub struct Options {
    pub(super) size: usize,
    pub(super) seed: u64,
    pub(super) level: Option<Level>,
    pub(super) technique: Option<Technique>,
    pub(super) ops: Vec<Op>,
    pub(super) hidden: bool,
    pub(super) digits: Option<Digits>,
    pub(super) cage_sizes: Option<RangeInclusive<usize>>,
    pub(super) givens: Option<usize>,
    pub(super) symmetry: Option<Symmetry>,
    pub(super) preset: Option<Preset>,
    pub(super) max_target: Option<u64>,
    pub(super) no_repeats: bool,
    pub(super) every_op: bool,
    pub(super) limits: Limits,
}

impl Options {
    /// Puzzles of this size with the four usual operators, of any level up to medium, from seed 0.
    pub fn new(size: usize) -> Self {
        Self {
            size,
            seed: 0,
            level: None,
            technique: None,
            ops: vec![Op::Add, Op::Subtract, Op::Multiply, Op::Divide],
            hidden: false,
            digits: None,
            cage_sizes: None,
            givens: None,
            symmetry: None,
            preset: None,
            max_target: None,
            no_repeats: false,
            every_op: false,
            limits: Limits::new(),
        }
    }

    /// Chooses another sequence of puzzles.
    pub fn seed(mut self, seed: u64) -> Self {
        self.seed = seed;
        self
    }

    /// Asks for exactly this level, as [`grade`](crate::explain::grade) gives it.
    pub fn level(mut self, level: Level) -> Self {
        self.level = Some(level);
        self
    }

    /// Asks for puzzles whose hardest technique is this one.
    pub fn technique(mut self, technique: Technique) -> Self {
        self.technique = Some(technique);
        self
    }

    /// Uses only these operators, in any order.
    pub fn ops(mut self, ops: impl IntoIterator<Item = Op>) -> Self {
        self.ops = ops.into_iter().collect();
        self
    }

    /// Shows targets without their operators.
    pub fn hidden(mut self, hidden: bool) -> Self {
        self.hidden = hidden;
        self
    }

    /// Uses these digits in place of 1 to the size.
    pub fn digits(mut self, digits: Digits) -> Self {
        self.digits = Some(digits);
        self
    }

    /// Keeps every cage but the givens within these numbers of cells, which run from 2 to 8.
    pub fn cage_sizes(mut self, sizes: RangeInclusive<usize>) -> Self {
        self.cage_sizes = Some(sizes);
        self
    }

    /// Asks for exactly this many givens. Otherwise there are few, and more only where needed.
    pub fn givens(mut self, givens: usize) -> Self {
        self.givens = Some(givens);
        self
    }

    /// Makes the cage layout symmetric.
    pub fn symmetry(mut self, symmetry: Symmetry) -> Self {
        self.symmetry = Some(symmetry);
        self
    }

    /// Makes puzzles for some kind of player. For [`Preset::Children`], every step places a digit
    /// with no need of pencil marks, and a cage has at most three cells and no repeated digit.
    /// Unless [`max_target`](Self::max_target) is set, no target passes five times the largest digit.
    pub fn preset(mut self, preset: Preset) -> Self {
        self.preset = Some(preset);
        self
    }

    /// Keeps every target, a given's included, at most this far from zero.
    pub fn max_target(mut self, max_target: u64) -> Self {
        self.max_target = Some(max_target);
        self
    }

    /// Whether the solution must have no digit twice in a cage. A player need not be told: the
    /// solution is the only one under the usual rules.
    pub fn no_repeats(mut self, no_repeats: bool) -> Self {
        self.no_repeats = no_repeats;
        self
    }

    /// Whether each puzzle must use every one of its [`ops`](Self::ops).
    pub fn every_op(mut self, every_op: bool) -> Self {
        self.every_op = every_op;
        self
    }

    /// Sets a time limit or a cancel switch for each puzzle. A limit never changes which puzzle
    /// comes, so one on nodes is ignored.
    pub fn limits(mut self, limits: Limits) -> Self {
        self.limits = limits;
        self
    }
}
