//! Lists with one cage a line. The lines together settle how their cells are written.

use std::rc::Rc;

use rustc_hash::FxHashSet;

use crate::format::draft::{Draft, Part};
use crate::format::entry::ReadResult;
use crate::format::error::ReadError;
use crate::format::options::CellLetter;
use crate::format::text::fit::Fit;
use crate::format::text::header::{self, Header};
use crate::format::text::landmarks;
use crate::format::text::lines::Lines;
use crate::format::text::syntax::cage_line::{self, CageLine, Name, Number};
use crate::format::text::syntax::clues::{self, Written};
use crate::format::text::syntax::row;
use crate::format::warning::{Warning, WarningKind};
use crate::{Cell, MAX_SIZE, Op};

/// One more than can tile the largest grid.
const MAX_CAGES: usize = MAX_SIZE * MAX_SIZE + 1;

/// Fewer lines than this may count up by chance.
const FEWEST_NUMBERED_ROWS: usize = 3;

pub(super) fn read(lines: &mut Lines, header: &Header) -> Fit {
    let (mut cages, mut ends) = (Vec::new(), Vec::new());
    take_paragraph(lines, &mut cages, &mut ends);
    // Past a blank line, cages belong to this puzzle unless they cover its cells again.
    let is_full = |layout: &Layout| layout.fills(header.size()) || layout.fills(Some(MAX_SIZE + 1));
    let mut may_go_on = !cages.is_empty() && !is_full(&Layout::new(&cages, header));
    while may_go_on {
        let (before, count) = (*lines, cages.len());
        take_paragraph(lines, &mut cages, &mut ends);
        let layout = Layout::new(&cages, header);
        if cages.len() == count || layout.first_overlap().is_some() {
            *lines = before;
            cages.truncate(count);
            break;
        }
        may_go_on = !is_full(&layout);
    }
    if let Some(count) = first_of_several(&cages, header) {
        *lines = lines.at(ends[count - 1]);
        cages.truncate(count);
    }

    let is_clear = cages.iter().take(2).any(CageLine::is_distinctive)
        || cages.iter().all(|cage| cage.numbers.len() == 2) && header.size().is_none()
        || header.options.format.is_some();
    let layout = Layout::new(&cages, header);
    let is_whole = layout.fills(Some(layout.size)) && (layout.size > 1 || header.size() == Some(1));
    if !is_whole && let Some(error) = faulty_line(lines, cages.is_empty()).filter(|_| is_clear) {
        return Fit::Faulty(error);
    }
    let has_clue = cages.iter().any(CageLine::is_distinctive);
    if cages.is_empty() || cages.len() == 1 && !has_clue && header.size().is_none() {
        return Fit::Unlike;
    }
    Fit::faulty_if(is_clear && has_clue, build(lines, header, &cages, &layout))
}

/// A table of cages that a spreadsheet or pandas saved with its row numbers, from 0 or 1.
pub(super) fn read_with_row_numbers(lines: &mut Lines, header: &Header) -> Fit {
    let mut next = lines.peek();
    let Some(first @ 0..=1) = next.as_deref().and_then(row::number) else { return Fit::Unlike };
    let mut cages = Vec::new();
    while let Some(line) = next.filter(|line| row::number(line) == Some(first + cages.len()))
        && cages.len() < MAX_CAGES
    {
        let Ok(cage) = cage_line::parse(&Rc::new(row::without_number(&line))) else {
            return Fit::Unlike;
        };
        cages.push(cage);
        lines.take();
        next = lines.peek_adjacent();
    }
    if cages.len() < FEWEST_NUMBERED_ROWS || cages.iter().all(|cage| cage.op.is_none()) {
        return Fit::Unlike;
    }
    let mut result = build(lines, header, &cages, &Layout::new(&cages, header));
    if let Ok(entry) = &mut result {
        let message = "the first column is read as row numbers, and not as part of the cages";
        entry.warnings.push(Warning::new(WarningKind::Headings, message));
    }
    result.into()
}

fn take_paragraph(lines: &mut Lines, cages: &mut Vec<CageLine>, ends: &mut Vec<usize>) {
    ends.truncate(cages.len());
    let mut next = lines.peek();
    while let Some(Ok(cage)) =
        next.as_ref().filter(|_| cages.len() < MAX_CAGES).map(cage_line::parse)
    {
        if !cages.is_empty() && !cage.is_distinctive() && landmarks::answer_grid(*lines).is_some() {
            break;
        }
        lines.take();
        cages.push(cage);
        ends.push(lines.position());
        next = lines.peek_adjacent();
    }
}

/// Takes the next line, if it was meant as a cage of this puzzle, and gives its fault.
fn faulty_line(lines: &mut Lines, is_first: bool) -> Option<ReadError> {
    let line = if is_first { lines.peek() } else { lines.peek_adjacent() }?;
    let is_meant = match is_first {
        true => lines.after_next().peek().is_some_and(|next| {
            clues::shows_operator(&line)
                && cage_line::parse(&next).is_ok_and(|it| it.is_distinctive())
        }),
        false => !landmarks::starts_puzzle(*lines),
    };
    let error = cage_line::parse(&line).err().filter(|_| is_meant)?;
    lines.take();
    if lines.peek_adjacent().is_some() {
        take_paragraph(lines, &mut Vec::new(), &mut Vec::new());
    }
    Some(error)
}

/// The cages in the first puzzle, if another follows it with nothing between them.
fn first_of_several(cages: &[CageLine], header: &Header) -> Option<usize> {
    let layout = Layout::new(cages, header);
    let count = layout.first_overlap()?;
    let first = Layout::new(&cages[..count], header);
    let rest: usize = layout.cells[count..].iter().map(Vec::len).sum();
    let is_puzzle = header.size().is_none() && rest >= 4 && cages.len() - count > 1;
    (is_puzzle && first.size > 1 && first.fills(Some(first.size))).then_some(count)
}

/// What the lines mean, taken together.
struct Layout {
    size: usize,
    targets: Vec<Number>,
    /// Each cage's cells, and their bytes in its line. A number that is no cell gives `None`.
    cells: Vec<Vec<(Option<Cell>, usize)>>,
    letter: Option<CellLetter>,
}

impl Layout {
    fn new(cages: &[CageLine], header: &Header) -> Self {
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
            [row, column] => Some(Cell::new(index(row)?, index(column)?)),
            [number] if !in_pairs => Some(Cell::from_index(index(number)?, size.max(1))),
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
    fn fills(&self, size: Option<usize>) -> bool {
        let cells: usize = self.cells.iter().map(Vec::len).sum();
        size.is_some_and(|size| cells >= size.saturating_mul(size))
    }

    /// The first cage with a cell that came before.
    fn first_overlap(&self) -> Option<usize> {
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

fn build(lines: &mut Lines, header: &Header, cages: &[CageLine], layout: &Layout) -> ReadResult {
    let place = |cage: usize, at: usize| cages[cage].line.place(&cages[cage].line.text()[at..]);
    let (digits, digits_line) = header::digits(lines)?.unzip();
    let colon = (!cages.iter().all(|cage| cage.has_colon)).then_some(Op::Divide);
    let mut draft = Draft::new(layout.size, digits.clone(), header.options);
    for (index, cage) in cages.iter().enumerate() {
        let cells = layout.cells[index].iter().map(|&(cell, at)| {
            let help = "write every cell in the same way, such as `1,2` for row 1, column 2, and put no number but the target beside them";
            cell.ok_or_else(|| place(index, at).error("this is not a cell").with_help(help))
        });
        let cells = cells.collect::<Result<Vec<_>, _>>()?;
        let op = cage.op.or(colon.filter(|_| cage.has_colon));
        let clue = Written { op, target: layout.targets[index].value };
        let (op, target) = clue.meaning(cells.len(), digits.as_ref());
        draft = draft.cage(op, target, cells.into_iter());
    }
    let last = &cages[cages.len() - 1].line;
    let mut entry = draft.finish(cages[0].line.number(), |part| match part {
        Part::Cage(cage) => cages[cage].line.start(),
        Part::Cell(cage, wanted) => {
            let found = layout.cells[cage].iter().rfind(|(cell, _)| *cell == Some(wanted));
            place(cage, found.map_or(0, |&(_, at)| at))
        }
        Part::Digits => digits_line.as_ref().unwrap_or(last).start(),
        Part::Whole => last.end(),
    })?;
    entry.warnings.extend(doubt_about_letters(header, cages, layout));
    Ok(entry)
}

/// Warns which meaning a cell's letter was given, when the file shows signs of both row and column.
fn doubt_about_letters(header: &Header, cages: &[CageLine], layout: &Layout) -> Option<Warning> {
    let mut texts = cages.iter().map(|cage| cage.line.text());
    let letter = layout.letter.filter(|_| header.options.cell_letter.is_none())?;
    let (taken, other) = match letter {
        CellLetter::Column if texts.clone().any(|text| text.starts_with('!')) => ("column", "row"),
        CellLetter::Row if texts.all(|text| text.starts_with(char::is_numeric)) => {
            ("row", "column")
        }
        _ => return None,
    };
    let message =
        format!("the letter of a cell such as B3 is read as its {taken}, but could be its {other}");
    Some(Warning::new(WarningKind::CellLetter(letter), message))
}
