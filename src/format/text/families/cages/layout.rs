//! How a list's cells are written, which only its cages together can settle.

use rustc_hash::FxHashSet;

use crate::Cell;
use crate::format::options::CellLetter;
use crate::format::text::header::Header;
use crate::format::text::syntax::cage_line::{CageLine, Name, Number};

/// What the lines mean, taken together.
pub(super) struct Layout {
    pub size: usize,
    pub targets: Vec<Number>,
    /// Each cage's cells, and their bytes in its line. A number that is no cell gives `None`.
    pub cells: Vec<Vec<(Option<Cell>, usize)>>,
    pub letter: Option<CellLetter>,
}

impl Layout {
    pub(super) fn new(cages: &[CageLine], header: &Header) -> Self {
        let usually_first = cages.iter().find_map(CageLine::target_is_first).unwrap_or(true);
        let parts = cages.iter().filter_map(|cage| {
            let is_first = cage.target_is_first().unwrap_or(usually_first);
            if is_first { cage.numbers.split_first() } else { cage.numbers.split_last() }
        });
        let (targets, numbers): (Vec<Number>, Vec<&[Number]>) = parts.unzip();
        let has_diagonal =
            |list: &&[Number]| list.chunks_exact(2).any(|it| it[0].value == it[1].value);
        let in_pairs = cages.iter().any(CageLine::has_pairs)
            || numbers.iter().all(|list| list.len() % 2 == 0) && numbers.iter().any(has_diagonal);

        let names = || cages.iter().flat_map(|cage| &cage.names);
        let values = || numbers.iter().copied().flatten().map(|number| number.value);
        let has_zero = values().any(|value| value == 0)
            || names().any(|(name, _)| {
                matches!(name, Name::Lettered { number: 0, .. } | Name::RowColumn { row: 0, .. })
            });
        let first = usize::from(!has_zero);
        let index = |number: &Number| usize::try_from(number.value).ok()?.checked_sub(first);
        let area = values().count() + names().count();
        let nearest_root = |area: usize| (area + area.isqrt()).isqrt();
        let size = header.size().unwrap_or_else(|| {
            let highest = numbers.iter().copied().flatten().filter_map(index).max();
            let by_count = nearest_root(if in_pairs { area / 2 } else { area });
            // The highest cell gives the size even if the list is cut off, but one far too high is
            // a typo.
            let by_cells = match highest {
                Some(highest) if in_pairs => highest.saturating_add(1),
                Some(highest) => highest.isqrt() + 1,
                None => names().map(|(name, _)| name.extent(first)).max().unwrap_or(0),
            };
            let is_full = by_count * by_count == if in_pairs { area / 2 } else { area };
            if is_full && by_count > 2 { by_count } else { by_cells.max(1) }
        });

        let is_lettered = names().any(|(name, _)| matches!(name, Name::Lettered { .. }));
        let is_neknek = header.size().is_none() && header.comment_number == Some(size);
        let usual = if is_neknek { CellLetter::Row } else { CellLetter::Column };
        let letter = header.options.cell_letter.unwrap_or(usual);
        let numbered = |numbers: &[Number]| match numbers {
            [one, other] => Some(header.options.cell(index(one)?, index(other)?)),
            [number] if !in_pairs => {
                index(number).map(|it| header.options.cell(it / size.max(1), it % size.max(1)))
            }
            _ => None,
        };
        let cells = cages.iter().zip(&numbers).map(|(cage, numbers)| {
            let named = cage.names.iter().map(|&(name, at)| (name.cell(first, letter), at));
            let groups = numbers.chunks(if in_pairs { 2 } else { 1 });
            named.chain(groups.map(|group| (numbered(group), group[0].at))).collect()
        });
        Self { size, targets, cells: cells.collect(), letter: is_lettered.then_some(letter) }
    }

    /// Whether there are cells enough for a grid of this size.
    pub(super) fn fills(&self, size: Option<usize>) -> bool {
        let cells: usize = self.cells.iter().map(Vec::len).sum();
        size.is_some_and(|size| cells >= size.saturating_mul(size))
    }

    /// Whether so many cells are repeated or off the grid that the numbers must mean something else.
    pub(super) fn is_misread(&self) -> bool {
        let cells: Vec<Cell> = self.cells.iter().flatten().filter_map(|it| it.0).collect();
        let repeats = cells.len() - cells.iter().collect::<FxHashSet<_>>().len();
        let outside = cells.iter().filter(|cell| !cell.is_within(self.size)).count();
        repeats > 3 && 4 * repeats > cells.len() || outside > 3 && 2 * outside > cells.len()
    }

    /// The first cage with a cell that came before.
    pub(super) fn first_overlap(&self) -> Option<usize> {
        let mut seen = FxHashSet::default();
        self.cells.iter().position(|cells| cells.iter().any(|&(cell, _)| !seen.insert(cell)))
    }
}

impl Name {
    fn cell(self, first: usize, meaning: CellLetter) -> Option<Cell> {
        let (row, column) = match (self, meaning) {
            (Self::RowColumn { row, column }, _) => (row, column),
            (Self::Lettered { letter, number }, CellLetter::Row) => (letter + first, number),
            (Self::Lettered { letter, number }, CellLetter::Column) => (number, letter + first),
        };
        Some(Cell::new(row.checked_sub(first)?, column.checked_sub(first)?))
    }

    /// The size of the smallest grid that has this cell.
    fn extent(self, first: usize) -> usize {
        self.cell(first, CellLetter::Row).map_or(0, |cell| cell.row().max(cell.column()) + 1)
    }
}
