//! What the readers share: from cages as written to a puzzle, its warnings or a placed error.

use super::entry::Entry;
use super::error::{Place, ReadError};
use super::options::ReadOptions;
use super::warning::{Warning, WarningKind};
use crate::{Cage, Cell, Digits, Op, Puzzle, PuzzleBuilder, PuzzleError};

/// The part of the input that a fault is in.
#[derive(Clone, Copy, Debug)]
pub(super) enum Part {
    Whole,
    Digits,
    /// The cage added at this turn, from 0.
    Cage(usize),
    Cell(usize, Cell),
}

/// A puzzle being read.
pub(super) struct Draft {
    builder: PuzzleBuilder,
    hidden: Op,
    /// The first cell of the first cage of several cells with no operator.
    bare: Option<Cell>,
    bare_count: usize,
    shows_operators: bool,
}

impl Draft {
    pub(super) fn new(size: usize, digits: Option<Digits>, options: ReadOptions) -> Self {
        let builder = digits.into_iter().fold(Puzzle::builder(size), PuzzleBuilder::digits);
        let hidden = if options.hidden_any_size { Op::HiddenAnySize } else { Op::Hidden };
        Self { builder, hidden, bare: None, bare_count: 0, shows_operators: false }
    }

    /// Adds a cage. With no operator it is a given or has a hidden one.
    #[inline(always)]
    pub(super) fn cage(
        mut self,
        op: Option<Op>,
        target: i64,
        cells: impl ExactSizeIterator<Item = Cell> + Clone,
    ) -> Self {
        if cells.len() > 1 {
            self.shows_operators |= !matches!(op, None | Some(Op::Hidden | Op::HiddenAnySize));
            if op.is_none() {
                self.bare = self.bare.or_else(|| cells.clone().min());
                self.bare_count += 1;
            }
        }
        let op = op.filter(|&op| op != Op::Hidden).unwrap_or(self.hidden);
        self.builder = self.builder.cage(op, target, cells);
        self
    }

    pub(super) fn finish<'a>(
        self,
        line: usize,
        place: impl Fn(Part) -> Place<'a>,
    ) -> Result<Entry, ReadError> {
        let puzzle = self.builder.build().map_err(|error| explain(&error, place))?;
        let mut warnings = Vec::new();
        for cage in puzzle.cages().filter(|&cage| !is_connected(cage)) {
            let (clue, cell) = (cage.clue(), cage.first_cell());
            let message = format!("the cage {clue} at {cell} is in several pieces");
            warnings.push(Warning::new(WarningKind::CageInPieces, message));
        }
        if let Some(cell) = self.bare.filter(|_| self.shows_operators) {
            let target = puzzle.cage_at(cell).clue().target();
            let others = match self.bare_count - 1 {
                0 => String::new(),
                more => format!(" (and {more} more like it)"),
            };
            let clue = format!("the clue {target} at {cell}");
            let message = format!("{clue} has no operator, so it is read as hidden{others}");
            warnings.push(Warning::new(WarningKind::MissingOperator, message));
        }
        Ok(Entry::new(puzzle, warnings, line))
    }
}

fn is_connected(cage: Cage) -> bool {
    // Most cages grow rightwards and downwards, which is much quicker to see.
    let touch = |a: Cell, b: Cell| a.row().abs_diff(b.row()) + a.column().abs_diff(b.column()) == 1;
    let cells = cage.cells();
    (1..cells.len()).all(|last| cells[..last].iter().rev().any(|&cell| touch(cell, cells[last])))
        || cage.is_connected()
}

fn explain<'a>(error: &PuzzleError, place: impl Fn(Part) -> Place<'a>) -> ReadError {
    let at = |part| place(part).error(error);
    match *error {
        PuzzleError::CellInTwoCages { cage, earlier_cage, cell } => {
            let line = place(Part::Cell(earlier_cage, cell)).line();
            at(Part::Cell(cage, cell))
                .with_help(format!("take it out of this cage or the earlier one, on line {line}"))
        }
        PuzzleError::OutsideGrid { cage, cell, .. } | PuzzleError::RepeatedCell { cage, cell } => {
            at(Part::Cell(cage, cell))
        }
        PuzzleError::CageSize { cage, op: Op::Given, .. } => {
            at(Part::Cage(cage)).with_help("give the cage its operator, or `?` for a hidden one")
        }
        PuzzleError::CageSize { cage, .. } | PuzzleError::EmptyCage { cage } => {
            at(Part::Cage(cage))
        }
        PuzzleError::CellInNoCage { .. } => {
            at(Part::Whole).with_help("add it to a cage, or check that the file is not cut off")
        }
        PuzzleError::DigitCount { .. } => at(Part::Digits),
        _ => at(Part::Whole),
    }
}
