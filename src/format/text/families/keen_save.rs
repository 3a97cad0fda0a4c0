//! A game saved by Keen: lines of `KEY:length:value`, with the puzzle and every move made.

use std::rc::Rc;

use crate::format::decode::line::TextLine;
use crate::format::entry::ReadResult;
use crate::format::error::{Snippet, quote};
use crate::format::keen;
use crate::format::text::fit::Fit;
use crate::format::text::header::Header;
use crate::format::text::lines::Lines;
use crate::{Cell, Grid, Marks};

/// The key and the value. The length is not needed, and would be wrong once a file is retyped.
fn record(line: &TextLine) -> Option<(&str, &str)> {
    let (key, rest) = line.text().split_once(':')?;
    let (length, value) = rest.split_once(':')?;
    let is_key = key.trim().len() > 1 && key.trim().bytes().all(|byte| byte.is_ascii_uppercase());
    (is_key && length.parse::<usize>().is_ok()).then_some((key.trim(), value))
}

pub(super) fn read(lines: &mut Lines, _: &Header) -> Fit {
    let starts_file = |line: &TextLine| matches!(record(line), Some(("SAVEFILE", _)));
    let Some(first) = lines.take_if(starts_file) else { return Fit::Unlike };
    let is_record = |line: &TextLine| record(line).is_some() && !starts_file(line);
    let records: Vec<Rc<TextLine>> = std::iter::from_fn(|| lines.take_if(is_record)).collect();
    game(&first, &records).into()
}

fn game(first: &TextLine, lines: &[Rc<TextLine>]) -> ReadResult {
    let records = || lines.iter().filter_map(|line| Some((line, record(line)?)));
    let cut_off = |what: &str| {
        lines
            .last()
            .map_or(first, |it| it)
            .end()
            .error(format!("this saved game is cut off before {what}"))
    };
    let find = |wanted: &str| {
        let found = records().find(|(_, (key, _))| *key == wanted);
        found
            .map(|(line, (_, value))| (line, value))
            .ok_or_else(|| cut_off(&format!("its `{wanted}` line")))
    };
    let (line, name) = find("GAME")?;
    if name != "Keen" {
        return Err(line
            .place(name)
            .error(format!("this is a saved game of {}, not of Keen", quote(name))));
    }
    let ((_, parameters), (line, description)) = (find("CPARAMS")?, find("DESC")?);
    let id = format!("{parameters}:{description}");
    let column = line.place(description).characters_before().saturating_sub(parameters.len() + 1);
    let mut entry = keen::read(Snippet { text: &id, line: line.number(), column })?;

    // Moves past this position were undone. Position 1 is the empty grid.
    let (line, position) = find("STATEPOS")?;
    let position: usize =
        position.parse().map_err(|_| line.place(position).error("this is not a number"))?;
    let mut moves = records().filter(|(_, (key, _))| matches!(*key, "MOVE" | "SOLVE" | "RESTART"));
    let (mut grid, mut marks) = (entry.puzzle.empty_grid(), entry.puzzle.empty_marks());
    for _ in 1..position {
        let (line, (key, text)) = moves.next().ok_or_else(|| cut_off("its last move"))?;
        if key == "RESTART" {
            (grid, marks) = (entry.puzzle.empty_grid(), entry.puzzle.empty_marks());
        } else if play(&mut grid, &mut marks, text).is_none() {
            return Err(line.place(text).error(format!("{} is not a move of Keen", quote(text))));
        }
    }
    (entry.line, entry.progress) = (first.number(), Some(Box::new((grid, marks))));
    Ok(entry)
}

/// `Rx,y,n` enters a digit, or erases with 0, and clears the cell's marks. `Px,y,n` toggles a
/// pencil mark, `M` pencils every digit into each empty cell, and `S` is followed by the whole solution.
fn play(grid: &mut Grid, marks: &mut Marks, text: &str) -> Option<()> {
    let size = grid.size();
    let (kind, rest) = text.split_at_checked(1)?;
    let numbers =
        || rest.split([',', ';', '\t']).map(|it| it.parse().ok()).collect::<Option<Vec<usize>>>();
    match kind {
        "M" => {
            for cell in Cell::all(size).filter(|&cell| grid.get(cell).is_none()) {
                marks.set(cell, 1..=size as i64);
            }
        }
        "S" if rest.len() == size * size => {
            for (cell, digit) in Cell::all(size).zip(rest.chars()) {
                grid.set(cell, Some(digit.to_digit(10)?.into()));
                marks.set(cell, []);
            }
        }
        "R" | "P" => {
            let [column, row, digit] = numbers()?[..] else { return None };
            (column < size && row < size && digit <= size).then_some(())?;
            let (cell, digit) = (Cell::new(row, column), digit as i64);
            if kind == "R" || digit == 0 {
                grid.set(cell, (digit > 0).then_some(digit));
                marks.set(cell, []);
            } else {
                let is_marked = |mark: &i64| marks.get(cell).contains(mark) != (*mark == digit);
                marks.set(cell, (1..=size as i64).filter(is_marked).collect::<Vec<_>>());
            }
        }
        _ => return None,
    }
    Some(())
}
