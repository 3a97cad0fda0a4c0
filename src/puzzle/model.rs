//! A puzzle and its cages.

use smallvec::SmallVec;

use super::cell::{Cell, MAX_SIZE};
use super::clue::{Clue, Op};
use super::digits::Digits;
use super::error::PuzzleError;
use super::grid::Grid;
use super::marks::Marks;

/// A square grid, its digits, and the cages that tile it. It may have any number of solutions.
///
/// Get one from [`str::parse`], a [`Reader`](crate::format::Reader), [`Puzzle::builder`] or a
/// [`Generator`](crate::generate::Generator). With serde it is the object of the `json` format.
/// Two puzzles are equal if their digits, cages and [ids](Self::id) are.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Puzzle {
    pub(super) digits: Digits,
    pub(super) cages: Vec<CageSpan>,
    /// Every cell, cage by cage.
    pub(super) cells: Vec<Cell>,
    /// Each cell's cage, in reading order.
    pub(super) owners: Vec<u16>,
    pub(super) id: Option<String>,
}

/// A clue, and where its cells stand in a shared list.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct CageSpan {
    pub(super) clue: Clue,
    pub(super) start: usize,
    pub(super) end: usize,
}

impl Puzzle {
    /// The number of rows, of columns and of digits.
    #[inline]
    pub fn size(&self) -> usize {
        self.digits.values().len()
    }

    /// The digits that every line holds.
    #[inline]
    pub fn digits(&self) -> &Digits {
        &self.digits
    }

    /// The name that the puzzle's file gave it.
    pub fn id(&self) -> Option<&str> {
        self.id.as_deref()
    }

    /// The same puzzle under another name, or none.
    #[must_use]
    pub fn with_id(mut self, id: Option<String>) -> Self {
        self.id = id;
        self
    }

    /// The cages, in the reading order of their first cells.
    #[inline]
    pub fn cages(&self) -> impl ExactSizeIterator<Item = Cage<'_>> + Clone {
        (0..self.cages.len()).map(|index| self.cage(index))
    }

    /// The cage with this [`Cage::index`].
    ///
    /// # Panics
    /// If there is no such cage.
    #[inline]
    pub fn cage(&self, index: usize) -> Cage<'_> {
        let span = self.cages[index];
        Cage { index, clue: span.clue, cells: &self.cells[span.start..span.end] }
    }

    /// The cage that holds `cell`.
    ///
    /// # Panics
    /// If the cell is outside the grid.
    #[inline]
    pub fn cage_at(&self, cell: Cell) -> Cage<'_> {
        assert!(cell.is_within(self.size()), "{cell} is outside the grid");
        self.cage(self.owners[cell.index(self.size())].into())
    }

    /// Each cell's [`Cage::index`], in reading order.
    #[inline]
    pub(crate) fn cage_indices(&self) -> &[u16] {
        &self.owners
    }

    /// Every cell, in reading order.
    pub fn cells(&self) -> impl Iterator<Item = Cell> + Clone + use<> {
        Cell::all(self.size())
    }

    /// A grid of this puzzle's size with no digits in it.
    pub fn empty_grid(&self) -> Grid {
        Grid::from_digits(self.size(), vec![None; self.size() * self.size()])
    }

    /// Pencil marks of its size, with every cell unmarked.
    pub fn empty_marks(&self) -> Marks {
        Marks::none(self.size())
    }

    /// The same cages with other digits, of which there must be as many.
    pub(crate) fn with_digits(&self, digits: Digits) -> Self {
        Self { digits, ..self.clone() }
    }

    /// The same cages with `op` for every hidden operator. It must suit a cage of any size.
    pub(crate) fn with_hidden_as(&self, op: Op) -> Self {
        let mut changed = self.clone();
        for span in &mut changed.cages {
            if matches!(span.clue.op(), Op::Hidden | Op::HiddenAnySize) {
                let clue = Clue::new(op, span.clue.target());
                span.clue = fit_clue(0, clue, span.end - span.start).unwrap_or(span.clue);
            }
        }
        changed
    }

    /// The same puzzle with another clue on the cage with this [`Cage::index`].
    ///
    /// # Errors
    /// If the operator does not suit the number of cells.
    ///
    /// # Panics
    /// If there is no such cage.
    pub fn with_clue(&self, index: usize, clue: Clue) -> Result<Self, PuzzleError> {
        let clue = fit_clue(index, clue, self.cage(index).cells.len())?;
        let mut changed = self.clone();
        changed.cages[index].clue = clue;
        Ok(changed)
    }
}

/// Cells whose digits must meet a clue.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Cage<'a> {
    index: usize,
    clue: Clue,
    cells: &'a [Cell],
}

impl<'a> Cage<'a> {
    /// The cage's place in [`Puzzle::cages`].
    #[inline]
    pub fn index(self) -> usize {
        self.index
    }

    /// The target and operator. A cage of one cell always has [`Op::Given`].
    #[inline]
    pub fn clue(self) -> Clue {
        self.clue
    }

    /// The cells, in reading order. There is at least one.
    #[inline]
    pub fn cells(self) -> &'a [Cell] {
        self.cells
    }

    /// The cell that shows the clue.
    #[inline]
    pub fn first_cell(self) -> Cell {
        self.cells[0]
    }

    /// Whether the cage is in one piece.
    pub fn is_connected(self) -> bool {
        let mut unreached = [0u32; MAX_SIZE];
        for cell in &self.cells[1..] {
            unreached[cell.row()] |= 1 << cell.column();
        }
        let mut frontier = SmallVec::<[Cell; 16]>::from_elem(self.first_cell(), 1);
        while let Some(cell) = frontier.pop() {
            for next in cell.neighbours(MAX_SIZE) {
                if unreached[next.row()] >> next.column() & 1 == 1 {
                    unreached[next.row()] ^= 1 << next.column();
                    frontier.push(next);
                }
            }
        }
        unreached == [0; MAX_SIZE]
    }
}

/// The one spelling of `clue` on a cage of so many cells.
#[inline]
pub(super) fn fit_clue(cage: usize, clue: Clue, cells: usize) -> Result<Clue, PuzzleError> {
    let op = clue.op();
    match (op, cells) {
        (_, 1) => Ok(Clue::new(Op::Given, clue.target())),
        (Op::HiddenAnySize, 2) => Ok(Clue::new(Op::Hidden, clue.target())),
        (Op::Given, _) | (Op::Modulo, 3..) => Err(PuzzleError::CageSize { cage, op, cells }),
        _ => Ok(clue),
    }
}
