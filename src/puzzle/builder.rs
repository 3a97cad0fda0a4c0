//! Making a puzzle from cages.

use super::cell::{Cell, MAX_SIZE};
use super::clue::{Clue, Op};
use super::digits::Digits;
use super::error::PuzzleError;
use super::model::{CageSpan, Puzzle, fit_clue};

/// Collects cages for a [`Puzzle`]. Nothing is checked until [`build`](Self::build).
///
/// ```
/// use cagework::{Op, Puzzle};
///
/// let puzzle = Puzzle::builder(2)
///     .cage(Op::Given, 1, [(0, 0)])
///     .cage(Op::Add, 5, [(0, 1), (1, 0), (1, 1)])
///     .build()?;
/// assert_eq!(puzzle.cages().len(), 2);
/// # Ok::<(), cagework::PuzzleError>(())
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct PuzzleBuilder {
    size: usize,
    digits: Option<Digits>,
    cages: Vec<CageSpan>,
    cells: Vec<Cell>,
}

const NO_CAGE: u16 = u16::MAX;

impl PuzzleBuilder {
    /// Uses these digits in place of 1 to the size.
    pub fn digits(mut self, digits: Digits) -> Self {
        self.digits = Some(digits);
        self
    }

    /// Adds a cage. Its cells are [`Cell`]s or `(row, column)` pairs, counted from 0.
    #[inline]
    pub fn cage(
        mut self,
        op: Op,
        target: i64,
        cells: impl IntoIterator<Item = impl Into<Cell>>,
    ) -> Self {
        let (clue, start) = (Clue::new(op, target), self.cells.len());
        self.cells.extend(cells.into_iter().map(Into::into));
        let end = self.cells.len();
        self.cages.push(CageSpan { clue, start, end });
        self
    }

    /// Checks that the cages tile the grid, and makes the puzzle.
    ///
    /// # Errors
    /// The first fault found.
    pub fn build(mut self) -> Result<Puzzle, PuzzleError> {
        self.take()
    }

    /// As [`build`](Self::build), but after a fault the cages can still be looked at.
    #[inline]
    pub(crate) fn take(&mut self) -> Result<Puzzle, PuzzleError> {
        let digits = Digits::for_size(self.size, self.digits.take())?;
        let mut owners = self.owners()?;
        for (index, span) in self.cages.iter_mut().enumerate() {
            span.clue = fit_clue(index, span.clue, span.end - span.start)?;
        }
        // Cells nearly always come in order, and one pass over all of them shows that soonest.
        let owner = |cell: Cell| owners[cell.index(self.size)];
        let is_ordered = |pair: &[Cell]| {
            (owner(pair[0]) != owner(pair[1])) | (pair[0].index(MAX_SIZE) < pair[1].index(MAX_SIZE))
        };
        if !self.cells.windows(2).fold(true, |all, pair| all & is_ordered(pair)) {
            self.cages.iter().for_each(|span| self.cells[span.start..span.end].sort_unstable());
        }
        if !self.cages.is_sorted_by_key(|span| self.cells[span.start]) {
            *self = self.in_reading_order();
            owners = self.owners()?;
        }
        let (cages, cells) = (std::mem::take(&mut self.cages), std::mem::take(&mut self.cells));
        Ok(Puzzle { digits, cages, cells, owners, id: None })
    }

    /// The rows and columns, if the cages tile a rectangle that is not a square or a single line.
    pub(crate) fn oblong(&self) -> Option<(usize, usize)> {
        let mut cells = self.cells.clone();
        cells.sort_unstable();
        let (rows, columns) = cells.last().map(|last| (last.row() + 1, last.column() + 1))?;
        let is_tiled = cells.len() == rows.saturating_mul(columns)
            && (0..).zip(cells).all(|(index, cell)| cell == Cell::from_index(index, columns));
        (is_tiled && rows != columns && rows.min(columns) > 1).then_some((rows, columns))
    }

    /// Each cell's cage, if every cell has exactly one.
    fn owners(&self) -> Result<Vec<u16>, PuzzleError> {
        let size = self.size;
        let mut owners = vec![NO_CAGE; size * size];
        for (cage, span) in self.cages.iter().enumerate() {
            if span.start == span.end {
                return Err(PuzzleError::EmptyCage { cage });
            }
            for &cell in &self.cells[span.start..span.end] {
                if !cell.is_within(size) {
                    return Err(PuzzleError::OutsideGrid { cage, cell, size });
                }
                match std::mem::replace(&mut owners[cell.index(size)], cage as u16) {
                    NO_CAGE => {}
                    same if usize::from(same) == cage => {
                        return Err(PuzzleError::RepeatedCell { cage, cell });
                    }
                    earlier => {
                        let earlier_cage = earlier.into();
                        return Err(PuzzleError::CellInTwoCages { cage, earlier_cage, cell });
                    }
                }
            }
        }
        match owners.iter().position(|&owner| owner == NO_CAGE) {
            Some(index) => Err(PuzzleError::CellInNoCage { cell: Cell::from_index(index, size) }),
            None => Ok(owners),
        }
    }

    fn in_reading_order(&mut self) -> Self {
        self.cages.sort_unstable_by_key(|span| self.cells[span.start]);
        self.cages.iter().fold(Puzzle::builder(self.size), |sorted, span| {
            let cells = self.cells[span.start..span.end].iter().copied();
            sorted.cage(span.clue.op(), span.clue.target(), cells)
        })
    }
}

impl Puzzle {
    /// Starts a puzzle with `size` rows and columns and the digits 1 to `size`.
    pub fn builder(size: usize) -> PuzzleBuilder {
        let area = size.min(MAX_SIZE).pow(2);
        let (cages, cells) = (Vec::with_capacity(area * 5 / 8), Vec::with_capacity(area));
        PuzzleBuilder { size, digits: None, cages, cells }
    }

    /// A quick way in for code that has tiled the grid itself. `owners` holds each cell's cage, and
    /// the cages must be numbered in reading order. `clue_for` is asked for each in turn, and must
    /// give an operator that suits its size.
    #[inline]
    pub(crate) fn from_cage_indices<E>(
        digits: Digits,
        owners: Vec<u16>,
        mut clue_for: impl FnMut(&[Cell]) -> Result<Clue, E>,
    ) -> Result<Self, E> {
        let size = digits.values().len();
        let count = owners.iter().max().map_or(0, |&last| usize::from(last) + 1);
        let mut cages = vec![CageSpan { clue: Clue::new(Op::Given, 0), start: 0, end: 0 }; count];
        owners.iter().for_each(|&owner| cages[usize::from(owner)].end += 1);
        let mut start = 0;
        for span in &mut cages {
            (span.start, span.end, start) = (start, start, start + span.end);
        }
        let mut cells = vec![Cell::new(0, 0); owners.len()];
        for (row, owners) in owners.chunks_exact(size).enumerate() {
            for (column, &owner) in owners.iter().enumerate() {
                let span = &mut cages[usize::from(owner)];
                cells[span.end] = Cell::new(row, column);
                span.end += 1;
            }
        }
        for (index, span) in cages.iter_mut().enumerate() {
            let cells = &cells[span.start..span.end];
            span.clue = fit_clue(index, clue_for(cells)?, cells.len()).expect("the operator suits");
        }
        debug_assert!(cages.is_sorted_by_key(|span| cells[span.start]));
        Ok(Self { digits, cages, cells, owners, id: None })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn top_row() -> PuzzleBuilder {
        Puzzle::builder(2).cage(Op::Add, 3, [(0, 0), (0, 1)])
    }

    fn fault(builder: PuzzleBuilder) -> String {
        builder.build().unwrap_err().to_string()
    }

    #[test]
    fn the_order_of_cages_and_cells_does_not_matter() {
        let forwards = top_row().cage(Op::Add, 3, [(1, 0), (1, 1)]);
        let backwards = Puzzle::builder(2).cage(Op::Add, 3, [(1, 1), (1, 0)]).cage(
            Op::Add,
            3,
            [(0, 1), (0, 0)],
        );
        assert_eq!(forwards.build().unwrap(), backwards.build().unwrap());
    }

    #[test]
    fn cages_must_tile_the_grid() {
        assert_eq!(fault(top_row()), "r2c1 is in no cage");
        assert_eq!(fault(top_row().cage(Op::Add, 3, [(0, 1)])), "r1c2 is in two cages");
        assert_eq!(fault(top_row().cage(Op::Add, 3, [(2, 0)])), "r3c1 is outside the 2×2 grid");
        assert_eq!(
            fault(top_row().cage(Op::Add, 3, [(1, 0), (1, 0)])),
            "r2c1 is listed twice in one cage"
        );
    }

    #[test]
    fn sizes_past_the_limit_are_refused() {
        for size in [0, 33, usize::MAX] {
            assert_eq!(Puzzle::builder(size).build(), Err(PuzzleError::Size { size }));
        }
    }
}
