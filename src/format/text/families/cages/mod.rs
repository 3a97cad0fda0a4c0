//! Lists with one cage a line.

mod layout;
pub(super) mod loose;

use std::rc::Rc;

use self::layout::Layout;
use crate::format::decode::line::TextLine;
use crate::format::draft::{Draft, Part};
use crate::format::entry::ReadResult;
use crate::format::error::{ReadError, ReadErrorKind};
use crate::format::options::CellLetter;
use crate::format::text::fit::Fit;
use crate::format::text::header::{self, Header};
use crate::format::text::landmarks;
use crate::format::text::lines::Lines;
use crate::format::text::syntax::cage_line::{self, CageLine};
use crate::format::text::syntax::clues::{self, Written};
use crate::format::text::syntax::row;
use crate::format::warning::{Warning, WarningKind};
use crate::{MAX_SIZE, Op};

/// One more than can tile the largest grid.
const MAX_CAGES: usize = MAX_SIZE * MAX_SIZE + 1;

/// Fewer lines than this may count up by chance.
const FEWEST_NUMBERED_ROWS: usize = 3;

/// Adds the cages of a line, of which there is at least one.
type Parse<'a> = &'a dyn Fn(&Rc<TextLine>, &mut Vec<CageLine>) -> Result<(), ReadError>;

pub(super) fn read(lines: &mut Lines, header: &Header) -> Fit {
    read_with(lines, header, &|line, cages| cage_line::parse(line).map(|cage| cages.push(cage)))
}

fn read_with(lines: &mut Lines, header: &Header, parse: Parse) -> Fit {
    let (mut cages, mut ends) = (Vec::new(), Vec::new());
    take_paragraph(lines, header, parse, &mut cages, &mut ends);
    // Past a blank line, cages belong to this puzzle unless they cover its cells again.
    let is_full = |layout: &Layout| layout.fills(header.size()) || layout.fills(Some(MAX_SIZE + 1));
    let mut may_go_on = !cages.is_empty() && !is_full(&Layout::new(&cages, header));
    while may_go_on {
        let (before, count) = (*lines, cages.len());
        take_paragraph(lines, header, parse, &mut cages, &mut ends);
        let layout = Layout::new(&cages, header);
        if cages.len() == count || layout.first_overlap().is_some() {
            *lines = before;
            cages.truncate(count);
            break;
        }
        may_go_on = !is_full(&layout);
    }
    if let Some(count) = first_of_several(&cages, header).filter(|&it| ends[it - 1] < ends[it]) {
        *lines = lines.at(ends[count - 1]);
        cages.truncate(count);
    }

    let is_clear = cages.iter().take(2).any(CageLine::is_distinctive)
        || cages.iter().all(|cage| cage.numbers.len() == 2) && header.size().is_none()
        || header.options.format.is_some();
    let layout = Layout::new(&cages, header);
    let is_whole = layout.fills(Some(layout.size)) && (layout.size > 1 || header.size() == Some(1));
    if !is_whole
        && let Some(error) =
            faulty_line(lines, header, parse, cages.is_empty()).filter(|_| is_clear)
    {
        return Fit::Faulty(error);
    }
    let has_clue = cages.iter().any(CageLine::is_distinctive);
    if cages.is_empty() || cages.len() == 1 && !has_clue && header.size().is_none() {
        return Fit::Unlike;
    }
    let result = build(lines, header, &cages, &layout).map_err(|error| match layout.is_misread() {
        true => (cages[0].line.start().error("the numbers in these lines are not cells of a grid"))
            .of_kind(ReadErrorKind::UnknownFormat),
        false => error,
    });
    Fit::faulty_if(is_clear && has_clue, result)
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

fn take_paragraph(
    lines: &mut Lines,
    header: &Header,
    parse: Parse,
    cages: &mut Vec<CageLine>,
    ends: &mut Vec<usize>,
) {
    ends.truncate(cages.len());
    let mut next = lines.peek();
    while let Some(line) = next.filter(|_| cages.len() < MAX_CAGES) {
        let count = cages.len();
        if parse(&line, cages).is_err()
            || count > 0
                && !cages[count].is_distinctive()
                && landmarks::answer_grid(*lines).is_some()
        {
            return cages.truncate(count);
        }
        lines.take();
        ends.resize(cages.len(), lines.position());
        // A line of several cages may be a whole puzzle, in a long file of them.
        if cages.len() > count + 1 && Layout::new(cages, header).first_overlap().is_some() {
            return;
        }
        next = lines.peek_adjacent();
    }
}

/// Takes the next line, if it was meant as a cage of this puzzle, and gives its fault.
fn faulty_line(
    lines: &mut Lines,
    header: &Header,
    parse: Parse,
    is_first: bool,
) -> Option<ReadError> {
    let line = if is_first { lines.peek() } else { lines.peek_adjacent() }?;
    let mut beside = Vec::new();
    let error = parse(&line, &mut beside).err()?;
    let is_meant = match is_first {
        true => {
            let next = || lines.after_next().peek().filter(|_| clues::shows_operator(&line));
            let has_more =
                !beside.is_empty() || next().is_some_and(|it| parse(&it, &mut beside).is_ok());
            has_more && beside[0].is_distinctive()
        }
        false => !landmarks::starts_puzzle(*lines),
    };
    is_meant.then_some(())?;
    lines.take();
    if lines.peek_adjacent().is_some() {
        take_paragraph(lines, header, parse, &mut Vec::new(), &mut Vec::new());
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
