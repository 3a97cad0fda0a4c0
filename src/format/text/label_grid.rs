//! A grid of cage labels, which several formats share.

use std::collections::HashMap;
use std::rc::Rc;

use super::header::{self, Header};
use super::landmarks;
use super::lines::Lines;
use super::syntax::clues::{self, Found};
use super::syntax::row::is_row;
use crate::format::decode::line::TextLine;
use crate::format::draft::{Draft, Part, not_square};
use crate::format::entry::ReadResult;
use crate::format::error::{Place, ReadError, quote};
use crate::words::count;
use crate::{Cell, MAX_SIZE, Op, PuzzleError};

/// The stated size or else the width of the next rows, of which the first may be the odd one.
pub(super) fn size(mut lines: Lines, header: &Header, width: fn(&TextLine) -> usize) -> usize {
    header.size().unwrap_or_else(|| {
        let first = lines.take().map_or(0, |line| width(&line));
        let mut next = || lines.take_if(is_row).map(|line| width(&line));
        let second = next().filter(|&second| second != first && second > 2);
        second.filter(|&second| next() == Some(second)).unwrap_or(first)
    })
}

/// Takes up to `size` rows, and stops early at another puzzle.
pub(super) fn take_rows(
    lines: &mut Lines,
    size: usize,
    is_row: impl Fn(&TextLine) -> bool,
) -> Vec<Rc<TextLine>> {
    let mut rows = Vec::new();
    while rows.len() < size.min(MAX_SIZE + 1) && (size <= 2 || !landmarks::starts_puzzle(*lines)) {
        let Some(row) = lines.take_if(&is_row) else { break };
        rows.push(row);
    }
    rows
}

/// Splits `rows`, of which there is at least one, and checks that they are `height` by `width`.
pub(super) fn table<'a>(
    rows: &'a [Rc<TextLine>],
    (height, width): (usize, usize),
    split: impl Fn(&'a TextLine) -> Vec<&'a str>,
) -> Result<Vec<Vec<&'a str>>, ReadError> {
    if height > MAX_SIZE {
        return Err(rows[0].start().error(PuzzleError::Size { size: height }));
    }
    let table: Vec<Vec<&str>> = rows.iter().map(|row| split(row)).collect();
    let other = table[0].len();
    if rows.len() == height
        && other > 1
        && other != width
        && table.iter().all(|it| it.len() == other)
        && height > 1
    {
        return Err(rows[0].start().error(not_square(height, other)));
    }
    if let Some(row) = table.iter().position(|cells| cells.len() != width) {
        let line = &rows[row];
        let place = table[row].get(width).map_or(line.end(), |extra| line.place(extra));
        let cells = count(table[row].len(), "cell");
        let message =
            format!("row {} has {cells}, but a {height}×{height} grid needs {width}", row + 1);
        return Err(place.error(message));
    }
    if rows.len() < height {
        let message = format!(
            "the grid ends after {}, but it needs {height} to be square",
            count(rows.len(), "row")
        );
        let error = rows[rows.len() - 1].end().error(message);
        return Err(error.with_help("add the missing rows, or check that the file is not cut off"));
    }
    Ok(table)
}

/// The cells that share a label, and their clue once it is known.
pub(super) struct Region<'a> {
    pub label: &'a str,
    pub cells: Vec<Cell>,
    pub clue: Option<Found<'a>>,
    /// Whether each cell is a given of its own, with the label as its digit.
    pub is_givens: bool,
}

pub(super) struct LabelGrid<'a> {
    rows: &'a [Rc<TextLine>],
    /// In the order of their first cells.
    pub regions: Vec<Region<'a>>,
    indexes: HashMap<&'a str, usize>,
}

impl<'a> LabelGrid<'a> {
    /// `labels` are slices of `rows`.
    pub(super) fn new(rows: &'a [Rc<TextLine>], labels: &[Vec<&'a str>]) -> Self {
        let (mut regions, mut indexes) = (Vec::new(), HashMap::new());
        for cell in Cell::all(rows.len()) {
            let label = labels[cell.row()][cell.column()];
            let index = *indexes.entry(label).or_insert(regions.len());
            if index == regions.len() {
                regions.push(Region { label, cells: Vec::new(), clue: None, is_givens: false });
            }
            regions[index].cells.push(cell);
        }
        Self { rows, regions, indexes }
    }

    pub(super) fn find(&self, label: &str) -> Option<usize> {
        self.indexes.get(label).copied()
    }

    /// The region that a clue's label names. Case matters only in a grid that uses both.
    pub(super) fn find_in_either_case(&self, label: &str) -> Option<usize> {
        self.find(label).or_else(|| {
            let uses =
                |case: fn(char) -> bool| self.regions.iter().any(|it| it.label.contains(case));
            let other =
                self.find(&label.to_uppercase()).or_else(|| self.find(&label.to_lowercase()));
            other.filter(|_| !(uses(char::is_lowercase) && uses(char::is_uppercase)))
        })
    }

    /// How many cells the region that a clue's label names has.
    pub(super) fn cells_of(&self, label: &str) -> Option<usize> {
        Some(self.regions[self.find_in_either_case(label)?].cells.len())
    }

    pub(super) fn clues_needed(&self) -> usize {
        self.regions.iter().filter(|region| !region.is_givens).count()
    }

    /// Where a region's label first stands.
    pub(super) fn place(&self, region: &Region) -> Place<'a> {
        self.rows[region.cells[0].row()].place(region.label)
    }

    /// Gives a region its clue. The same clue again is harmless.
    pub(super) fn set_clue(&mut self, index: usize, found: Found<'a>) -> Result<(), ReadError> {
        let region = &mut self.regions[index];
        let earlier = *region.clue.get_or_insert(found);
        region.is_givens = false;
        let is_same_given = region.cells.len() == 1 && earlier.clue.target == found.clue.target;
        if earlier.clue == found.clue || is_same_given {
            return Ok(());
        }
        let (label, line) = (quote(region.label), earlier.line.number());
        let message = format!("cage {label} already has a different clue, on line {line}");
        Err(found
            .line
            .place(found.word)
            .error(message)
            .with_help("remove one, or correct its label"))
    }

    /// Makes the puzzle, once `lines` is at its end.
    pub(super) fn finish(
        &self,
        lines: &mut Lines,
        header: &Header,
        help_for_no_clue: fn(&str) -> String,
    ) -> ReadResult {
        let (digits, digits_line) = header::digits(lines)?.unzip();
        let mut draft = Draft::new(self.rows.len(), digits.clone(), header.options);
        let mut origins = Vec::new();
        for region in &self.regions {
            if region.is_givens {
                let digit = clues::clue(&self.rows[region.cells[0].row()], region.label)?;
                for &cell in &region.cells {
                    draft = draft.cage(Some(Op::Given), digit.clue.target, [cell].into_iter());
                    origins.push(digit);
                }
                continue;
            }
            let found = region.clue.ok_or_else(|| {
                let message =
                    format!("cage {} at {} has no clue", quote(region.label), region.cells[0]);
                let is_twin = |other: &&Region| {
                    other.clue.is_some() && other.label.eq_ignore_ascii_case(region.label)
                };
                let help = match self.regions.iter().find(is_twin) {
                    Some(twin) => format!("if it is {}, write it in that case", quote(twin.label)),
                    None => help_for_no_clue(region.label),
                };
                self.place(region).error(message).with_help(help)
            })?;
            let (op, target) = found.clue.meaning(region.cells.len(), digits.as_ref());
            draft = draft.cage(op, target, region.cells.iter().copied());
            origins.push(found);
        }
        let first_lines = origins.iter().map(|found| found.line.number());
        draft.finish(first_lines.fold(self.rows[0].number(), usize::min), |part| match part {
            Part::Cage(cage) | Part::Cell(cage, _) => origins[cage].line.place(origins[cage].word),
            Part::Digits | Part::Whole => digits_line.as_ref().unwrap_or(&self.rows[0]).start(),
        })
    }
}
