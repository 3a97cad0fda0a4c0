//! What the readers share: from cages as written to a puzzle, its warnings or a placed error.

use super::entry::Entry;
use super::error::{Place, ReadError};
use super::options::ReadOptions;
use super::warning::{Warning, WarningKind};
use crate::{Cell, Digits, MAX_SIZE, Op, Puzzle, PuzzleBuilder, PuzzleError};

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
        Self {
            builder,
            hidden: options.hidden(),
            bare: None,
            bare_count: 0,
            shows_operators: false,
        }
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
        let op = match op {
            None | Some(Op::Hidden) => self.hidden,
            Some(Op::HiddenAnySize) if self.hidden != Op::Hidden => self.hidden,
            Some(op) => op,
        };
        self.builder = self.builder.cage(op, target, cells);
        self
    }

    pub(super) fn finish<'a>(
        mut self,
        line: usize,
        place: impl Fn(Part) -> Place<'a>,
    ) -> Result<Entry, ReadError> {
        let puzzle = self.builder.take().map_err(|error| match self.builder.oblong() {
            Some((rows, columns)) => (place(Part::Whole).error(not_square(rows, columns)))
                .with_help("if it is square, check that the file is not cut off"),
            None => explain(&error, place),
        })?;
        let mut warnings = Vec::new();
        let needs_a_look = !is_plainly_connected(&puzzle);
        for cage in puzzle.cages().filter(|cage| needs_a_look && !cage.is_connected()) {
            let (clue, cell) = (cage.clue(), cage.first_cell());
            let message = format!("the cage {clue} at {cell} is in several pieces");
            warnings.push(Warning::new(WarningKind::CageInPieces, message));
        }
        let is_hidden = matches!(self.hidden, Op::Hidden | Op::HiddenAnySize);
        if let Some(cell) = self.bare.filter(|_| self.shows_operators && is_hidden) {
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

pub(super) fn not_square(rows: usize, columns: usize) -> String {
    format!("the grid must be square, but this one is {rows} by {columns}")
}

/// A quick test that every cage is in one piece. It may say no when they are.
///
/// A piece's cells, less its pairs of neighbours, plus its 2×2 blocks, come to 1 less its holes
/// (Euler's formula). It takes eight cells to go round a hole.
fn is_plainly_connected(puzzle: &Puzzle) -> bool {
    let (owners, size) = (puzzle.cage_indices(), puzzle.size());
    let mut pieces = 0;
    let mut above: &[u16] = &[u16::MAX; MAX_SIZE];
    for row in owners.chunks_exact(size) {
        let (mut left, mut above_left) = (u16::MAX, u16::MAX);
        for (&own, &up) in row.iter().zip(above) {
            let is_block = (own == left) & (own == up) & (own == above_left);
            pieces += 1 + i32::from(is_block) - i32::from(own == left) - i32::from(own == up);
            (left, above_left) = (own, up);
        }
        above = row;
    }
    pieces == puzzle.cages().len() as i32 && puzzle.cages().all(|cage| cage.cells().len() < 8)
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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{Cages, planted_with, rng};

    #[test]
    fn the_quick_test_for_pieces_agrees_with_the_full_one() {
        let mut verdicts = [0, 0];
        for seed in 0..600 {
            let cages = if seed % 2 == 0 { Cages::InPieces } else { Cages::Connected };
            let digits = Digits::standard(2 + seed as usize % 7);
            let (puzzle, _) = planted_with(cages, &mut rng(seed), &digits, &[Op::Add], 7);
            let is_connected = puzzle.cages().all(|cage| cage.is_connected());
            assert_eq!(is_plainly_connected(&puzzle), is_connected, "{puzzle:?}");
            verdicts[usize::from(is_connected)] += 1;
        }
        assert!(verdicts.iter().all(|&count| count > 100), "{verdicts:?}");
    }

    #[test]
    fn a_ring_does_not_hide_a_cage_in_pieces() {
        let text = "AAAB\nACAD\nAAAD\nBDDD\n\nA: 20+ B: 5+ C: 1 D: 14+";
        let mut reader = crate::format::Reader::new(text.as_bytes(), ReadOptions::new());
        let entry = reader.next().unwrap().unwrap();
        let kinds: Vec<_> = entry.warnings().iter().map(Warning::kind).collect();
        assert_eq!(kinds, [WarningKind::CageInPieces]);
    }
}
