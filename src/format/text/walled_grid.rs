//! A grid that is given by its walls, with each clue in a cell of its cage.

use super::header::{self, Header};
use super::lines::Lines;
use super::syntax::clues::Written;
use crate::Cell;
use crate::format::decode::line::TextLine;
use crate::format::draft::{Draft, Part};
use crate::format::entry::ReadResult;
use crate::format::error::{Place, ReadError};

pub(super) struct WalledGrid<'a> {
    pub size: usize,
    /// Whether no wall parts two neighbours.
    pub is_open: &'a dyn Fn(Cell, Cell) -> bool,
    pub clue: &'a dyn Fn(Cell) -> Result<Option<Written>, ReadError>,
    pub place: &'a dyn Fn(Cell) -> Place<'a>,
    /// The advice for a cage with two clues.
    pub help: &'a str,
}

impl WalledGrid<'_> {
    /// Makes the puzzle that starts on the line `first`, once `lines` is at its end.
    pub(super) fn finish(
        &self,
        lines: &mut Lines,
        header: &Header,
        first: &TextLine,
    ) -> ReadResult {
        let &Self { size, is_open, clue, place, help } = self;
        let (digits, digits_line) = header::digits(lines)?.unzip();
        let mut draft = Draft::new(size, digits, header.options);
        let cages = enclosed(size, is_open);
        for cells in &cages {
            let mut found = None;
            for &cell in cells {
                if let Some(clue) = clue(cell)?
                    && *found.get_or_insert(clue) != clue
                {
                    let message = format!("the cage at {} has two clues", cells[0]);
                    return Err(place(cell).error(message).with_help(help));
                }
            }
            let no_clue = || place(cells[0]).error(format!("the cage at {} has no clue", cells[0]));
            let Written { op, target } = found.ok_or_else(no_clue)?;
            draft = draft.cage(op, target, cells.iter().copied());
        }
        draft.finish(first.number(), |part| match part {
            Part::Cage(cage) | Part::Cell(cage, _) => place(cages[cage][0]),
            Part::Digits | Part::Whole => digits_line.as_deref().unwrap_or(first).start(),
        })
    }
}

/// The groups of cells that no wall parts.
fn enclosed(size: usize, is_open: impl Fn(Cell, Cell) -> bool) -> Vec<Vec<Cell>> {
    let mut is_taken = vec![false; size * size];
    let mut take = |cell: Cell| !std::mem::replace(&mut is_taken[cell.index(size)], true);
    let mut cages = Vec::new();
    for first in Cell::all(size) {
        let mut cells = Vec::from_iter(take(first).then_some(first));
        let mut done = 0;
        while let Some(&cell) = cells.get(done) {
            cells.extend(cell.neighbours(size).filter(|&next| is_open(cell, next) && take(next)));
            done += 1;
        }
        cages.extend((!cells.is_empty()).then_some(cells));
    }
    cages
}
