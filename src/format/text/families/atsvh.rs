//! The sections of kenkenpuzzle.com: Answer, Targets, Symbols, Vertical and Horizontal walls.

use std::rc::Rc;

use crate::format::decode::line::TextLine;
use crate::format::decode::spelling;
use crate::format::entry::ReadResult;
use crate::format::error::{ReadError, quote};
use crate::format::text::fit::Fit;
use crate::format::text::header::Header;
use crate::format::text::label_grid::table;
use crate::format::text::lines::Lines;
use crate::format::text::syntax::clues::{self, Written};
use crate::format::text::walled_grid::WalledGrid;
use crate::{Cell, MAX_SIZE, Op};

const NAMES: [&str; 5] = ["A", "T", "S", "V", "H"];

type Sections = [Vec<Rc<TextLine>>; 5];

fn section(line: &TextLine) -> Option<usize> {
    NAMES.iter().position(|name| name.eq_ignore_ascii_case(line.text()))
}

pub(super) fn read(lines: &mut Lines, header: &Header) -> Fit {
    let Some(first) = lines.peek().filter(|line| section(line).is_some()) else {
        return Fit::Unlike;
    };
    let row = lines.after_next().peek().filter(|row| row.words().all(spelling::is_number));
    let Some(size) = row.map(|row| row.words().count()).filter(|&size| size > 1) else {
        return Fit::Unlike;
    };
    let mut sections = Sections::default();
    while sections[1..].iter().any(Vec::is_empty) {
        let next = lines.peek().and_then(|line| section(&line));
        let Some(index) = next.filter(|&index| sections[index].is_empty()) else { break };
        lines.take();
        let rows = std::iter::from_fn(|| lines.take_if(|line| section(line).is_none()));
        sections[index] = rows.take(size.min(MAX_SIZE + 1)).collect();
    }
    build(lines, header, &sections, size, &first).into()
}

fn build(
    lines: &mut Lines,
    header: &Header,
    sections: &Sections,
    size: usize,
    first: &TextLine,
) -> ReadResult {
    let last = lines.last_taken();
    let words = |index: usize, width| match &sections[index][..] {
        [] => {
            let end = last.as_deref().unwrap_or(first).end();
            Err(end.error(format!("the section `{}` is missing", NAMES[index])))
        }
        rows => table(rows, (size, width), |row| row.words().collect()),
    };
    let (targets, symbols) = (words(1, size)?, words(2, size)?);
    let across = walls(&sections[3], &words(3, size - 1)?)?;
    let down = walls(&sections[4], &words(4, size - 1)?)?;
    let is_open = |a: Cell, b: Cell| match a.row() == b.row() {
        true => !across[a.row()][a.column().min(b.column())],
        false => !down[a.column()][a.row().min(b.row())],
    };
    let place = |cell: Cell| sections[1][cell.row()].place(targets[cell.row()][cell.column()]);
    let clue = |cell: Cell| {
        let (row, column) = (cell.row(), cell.column());
        clue((&sections[1][row], targets[row][column]), (&sections[2][row], symbols[row][column]))
    };
    let help = "check its walls in the sections `V` and `H`";
    WalledGrid { size, is_open: &is_open, clue: &clue, place: &place, help }
        .finish(lines, header, first)
}

fn walls(rows: &[Rc<TextLine>], words: &[Vec<&str>]) -> Result<Vec<Vec<bool>>, ReadError> {
    let wall = |line: &TextLine, word: &str| match word {
        "0" | "1" => Ok(word == "1"),
        _ => Err(line.place(word).error("a wall is 1, and a gap is 0")),
    };
    let row = |(line, words): (&Rc<TextLine>, &Vec<&str>)| {
        words.iter().map(|it| wall(line, it)).collect()
    };
    rows.iter().zip(words).map(row).collect()
}

fn clue(
    target: (&TextLine, &str),
    (line, symbol): (&TextLine, &str),
) -> Result<Option<Written>, ReadError> {
    let target = clues::clue(target.0, target.1)?.clue.target;
    let unknown = || line.place(symbol).error(format!("{} is not an operator", quote(symbol)));
    let op = match symbol {
        "0" if target == 0 => return Ok(None),
        "0" => None,
        "1" => Some(Op::Given),
        _ => Some(spelling::operator(symbol).ok_or_else(unknown)?),
    };
    Ok(Some(Written { op, target }))
}
