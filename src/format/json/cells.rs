//! The ways of naming a cell, and what all of a puzzle's cells say about its grid.

use super::value::{Fault, Value, fold};
use super::{keys, scalars};
use crate::Cell;
use crate::format::options::{CellLetter, ReadOptions};

pub(super) const HELP: &str = "write each cell as its row and column, such as [0,2]";

/// A cell as it is written. Whether it counts from 0 or from 1 is not known yet.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Spot {
    /// A row and a column, which the file names as such.
    Pair(usize, usize),
    /// Two numbers. The row comes first, unless the file says otherwise.
    Bare(usize, usize),
    /// A letter and a number such as `B3`, each from 1.
    Lettered(usize, usize),
    /// A place in reading order.
    Place(usize),
}

impl Spot {
    /// Whether it is the cell in this row and column, with the row taken to be first.
    pub(super) fn is_at(self, row: usize, column: usize) -> bool {
        self == Self::Pair(row, column) || self == Self::Bare(row, column)
    }
}

/// The cells of one cage.
pub(super) fn read<'a>(value: &Value<'a>) -> Result<Vec<Spot>, Fault<'a>> {
    if value.is_list() {
        return value.items().iter().map(spot).collect();
    }
    let several = || value.text()?.split([' ', ';']).map(named).collect::<Option<_>>();
    spot(value).map(|spot| vec![spot]).or_else(|fault| several().ok_or(fault))
}

/// Whether a value is a list of cells.
pub(super) fn is_list(value: &Value) -> bool {
    !value.items().is_empty() && value.items().iter().all(|item| spot(item).is_ok())
}

/// The row and column of an object that has keys for them.
pub(super) fn position(value: &Value) -> Option<(usize, usize)> {
    match value.is_object().then(|| spot(value))? {
        Ok(Spot::Pair(row, column)) => Some((row, column)),
        _ => None,
    }
}

/// The items of a list in reading order, if each has a [`position`] and they fill a square grid.
pub(super) fn in_reading_order<'v, 'a>(list: &'v Value<'a>) -> Option<Vec<&'v Value<'a>>> {
    let placed = list.items().iter().map(|item| Some((position(item)?, item)));
    let mut placed: Vec<_> = placed.collect::<Option<_>>()?;
    placed.sort_by_key(|&(position, _)| position);
    let first = placed.first().map(|&((row, _), _)| row).filter(|&row| row <= 1)?;
    let lines = first..first + placed.len().isqrt();
    let square = lines.clone().flat_map(|row| lines.clone().map(move |column| (row, column)));
    let is_square = square.eq(placed.iter().map(|&(position, _)| position));
    is_square.then(|| placed.into_iter().map(|(_, item)| item).collect())
}

pub(super) fn spot<'a>(value: &Value<'a>) -> Result<Spot, Fault<'a>> {
    let pair = |kind: fn(usize, usize) -> Spot, row, column| {
        let row = scalars::natural(row, "a cell's row")?;
        Ok(kind(row, scalars::natural(column, "a cell's column")?))
    };
    let member = |names| keys::find(value.members(), names);
    let not_a_cell = || {
        let fault = value.fault(format!("{} is not a cell", value.quoted()));
        fault.with_help(HELP)
    };
    if let [row, column] = value.items() {
        pair(Spot::Bare, row, column)
    } else if let (Some(row), Some(column)) = (member(keys::ROW), member(keys::COLUMN)) {
        pair(Spot::Pair, &row.value, &column.value)
    } else if let Some(text) = value.text() {
        named(text).ok_or_else(not_a_cell)
    } else if value.word().is_some() {
        scalars::natural(value, "a cell's number").map(Spot::Place)
    } else {
        Err(not_a_cell())
    }
}

/// `r1c2`, `0,1`, `(0, 1)`, `B3` or `7`.
fn named(text: &str) -> Option<Spot> {
    let text = scalars::plain(text);
    let letters = fold(&text).replace(|c: char| c.is_ascii_digit(), "");
    match (letters.as_bytes(), &scalars::numbers_in(&text)?[..]) {
        _ if text.starts_with('-') || text.contains(",-") => None,
        (b"", &[one, other]) => Some(Spot::Bare(one, other)),
        (b"rc" | b"rowcol", &[row, column]) => Some(Spot::Pair(row, column)),
        (b"", &[place]) => {
            text.parse().is_ok_and(|n: usize| n == place).then_some(Spot::Place(place))
        }
        (&[letter], &[number @ (1..)]) if text.starts_with(|c: char| c.is_ascii_alphabetic()) => {
            Some(Spot::Lettered(usize::from(letter - b'a') + 1, number))
        }
        _ => None,
    }
}

/// Whether these numbers are rows and columns by turns, as in `[0, 0, 0, 1]` for two cells.
pub(super) fn are_unpaired(spots: &[Spot]) -> bool {
    let size = (spots.len() / 2).isqrt();
    let is_line = |spot: &Spot| matches!(*spot, Spot::Place(number) if number <= size);
    size > 1 && spots.len() == 2 * size * size && spots.iter().all(is_line)
}

/// How a puzzle's spots are turned into cells.
#[derive(Clone, Copy)]
pub(super) struct Numbering {
    pub size: usize,
    /// 0 or 1.
    first: usize,
    /// How much a place grows from one row to the next.
    stride: usize,
    /// The place of the first cell.
    origin: usize,
    options: ReadOptions,
}

impl Numbering {
    /// Works out where counting starts, and the size if none is given. The spots are all places, or
    /// none is.
    pub(super) fn new(spots: &[Spot], size: Option<usize>, options: ReadOptions) -> Self {
        let numbers = || {
            spots.iter().flat_map(|&spot| match spot {
                Spot::Pair(a, b) | Spot::Bare(a, b) | Spot::Lettered(a, b) => [a, b],
                Spot::Place(place) => [place, place],
            })
        };
        let (lowest, highest) = (numbers().min().unwrap_or(0), numbers().max().unwrap_or(0));
        if !matches!(spots.first(), Some(Spot::Place(_))) {
            let first = first_line(lowest, highest, size);
            let size = size.unwrap_or(highest.saturating_add(1 - first));
            return Self { size, first, stride: size, origin: 0, options };
        }
        let side = spots.len().isqrt();
        // Rounded to the nearest, so that a cell too few or too many is reported as that.
        let size = size.unwrap_or(side + usize::from(spots.len() > side * side + side));
        // A row and a column run together, as in 11 to 44 or 0 to 33.
        let is_two_figures = (2..10).contains(&size)
            && [(11, 11 * size), (0, 11 * (size - 1))].contains(&(lowest, highest))
            && numbers().all(|place| place % 10 <= highest % 10);
        let first = usize::from(lowest > 0 && highest >= size.saturating_mul(size));
        let (stride, origin) = if is_two_figures { (10, lowest) } else { (size.max(1), first) };
        Self { size, first, stride, origin, options }
    }

    pub(super) fn cell(self, spot: Spot) -> Cell {
        let first = self.first;
        match (spot, self.options.cell_letter.unwrap_or(CellLetter::Column)) {
            (Spot::Bare(one, other), _) => self.options.cell(one - first, other - first),
            (Spot::Pair(row, column), _) => Cell::new(row - first, column - first),
            (Spot::Lettered(row, column), CellLetter::Row)
            | (Spot::Lettered(column, row), CellLetter::Column) => Cell::new(row - 1, column - 1),
            (Spot::Place(place), _) => {
                let place = place - self.origin;
                self.options.cell(place / self.stride, place % self.stride)
            }
        }
    }
}

/// The number of the first row and column, given the lowest and highest that are used.
pub(super) fn first_line(lowest: usize, highest: usize, size: Option<usize>) -> usize {
    usize::from(lowest > 0 && size.is_none_or(|size| size == highest))
}
