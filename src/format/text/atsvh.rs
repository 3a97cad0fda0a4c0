//! The sections of kenkenpuzzle.com: Answer, Targets, Symbols, Vertical and Horizontal walls.

use std::rc::Rc;

use super::clues::{self, Written};
use super::header::{self, Header};
use super::label_grid::table;
use super::lines::Lines;
use super::{Line, Outcome};
use crate::format::draft::{Draft, Part};
use crate::format::error::quote;
use crate::format::{ReadError, spelling};
use crate::{Cell, MAX_SIZE, Op};

const NAMES: [&str; 5] = ["A", "T", "S", "V", "H"];

type Sections = [Vec<Rc<Line>>; 5];

fn section(line: &Line) -> Option<usize> {
    NAMES.iter().position(|name| name.eq_ignore_ascii_case(line.text()))
}

pub(super) fn read(lines: &mut Lines, header: &Header) -> Option<Outcome> {
    let first = lines.peek().filter(|line| section(line).is_some())?;
    let row = lines.peek_second().filter(|row| row.words().all(spelling::is_number))?;
    let size = Some(row.words().count()).filter(|&size| size > 1)?;
    let mut sections = Sections::default();
    while sections[1..].iter().any(Vec::is_empty) {
        let next = lines.peek().and_then(|line| section(&line));
        let Some(index) = next.filter(|&index| sections[index].is_empty()) else { break };
        lines.take();
        let rows = std::iter::from_fn(|| lines.take_if(|line| section(line).is_none()));
        sections[index] = rows.take(size.min(MAX_SIZE + 1)).collect();
    }
    Some(build(lines, header, &sections, size, &first))
}

fn build(
    lines: &mut Lines,
    header: &Header,
    sections: &Sections,
    size: usize,
    first: &Line,
) -> Outcome {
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

    let (digits, digits_line) = header::digits(lines)?.unzip();
    let mut draft = Draft::new(size, digits, header.options);
    let cages = enclosed(size, is_open);
    for cells in &cages {
        let mut found = None;
        for &cell in cells {
            if let Some(clue) = clue(cell)?
                && *found.get_or_insert(clue) != clue
            {
                let error = place(cell).error(format!("the cage at {} has two clues", cells[0]));
                return Err(error.with_help("check its walls in the sections `V` and `H`"));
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

fn walls(rows: &[Rc<Line>], words: &[Vec<&str>]) -> Result<Vec<Vec<bool>>, ReadError> {
    let wall = |line: &Line, word: &str| match word {
        "0" | "1" => Ok(word == "1"),
        _ => Err(line.place(word).error("a wall is 1, and a gap is 0")),
    };
    let row =
        |(line, words): (&Rc<Line>, &Vec<&str>)| words.iter().map(|it| wall(line, it)).collect();
    rows.iter().zip(words).map(row).collect()
}

fn clue(
    target: (&Line, &str),
    (line, symbol): (&Line, &str),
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
