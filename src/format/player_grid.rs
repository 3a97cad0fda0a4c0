//! A player's grid file: rows of digits, pencil marks and empty cells.

use super::decode::encoding::{Decoder, to_text};
use super::decode::line::TextLine;
use super::decode::spelling;
use super::error::{MAX_TEXT, ReadError, ReadErrorKind, Snippet, quote};
use super::import::gauguin;
use super::options::ReadOptions;
use super::reader::Reader;
use crate::words::count;
use crate::{Grid, Marks, Puzzle};

/// Reads a full or part-filled grid for `puzzle`.
///
/// Cells are separated by spaces, tabs, commas, semicolons or bars, or by nothing if every digit is
/// one character. An empty cell is `.`, `_`, `-`, `?`, a blank spreadsheet cell, or `0` where that
/// is not a digit. So is one with pencil marks: `(3,5)`, `{3 5}` or, if every digit is one
/// character, `35`. A JSON list of rows is read too, and so is a game of this
/// puzzle that Keen or Gauguin saved. A number that is not one of the puzzle's
/// digits is kept, for [`Puzzle::check`] to report.
///
/// # Errors
/// If the text is not a grid of the puzzle's size.
pub fn parse_grid(bytes: &[u8], puzzle: &Puzzle) -> Result<Grid, ReadError> {
    Ok(read(bytes, puzzle)?.0)
}

/// Reads the pencil marks of a file that [`parse_grid`] reads. Brackets that hold anything but
/// numbers leave their cell unmarked.
///
/// # Errors
/// As for [`parse_grid`].
pub fn parse_marks(bytes: &[u8], puzzle: &Puzzle) -> Result<Marks, ReadError> {
    Ok(read(bytes, puzzle)?.1)
}

fn read(bytes: &[u8], puzzle: &Puzzle) -> Result<(Grid, Marks), ReadError> {
    if bytes.len() > MAX_TEXT {
        return Err(ReadError::new("the grid's text is longer than the limit of 1 MiB")
            .of_kind(ReadErrorKind::TooLong));
    }
    let (mut decoder, mut decoded) = (Decoder::default(), Vec::new());
    decoder.decode(bytes, &mut decoded);
    decoder.decode(&[], &mut decoded);
    let text = to_text(&decoded);
    if text.lines().take(8).any(|line| line.starts_with("SAVEFILE")) || gauguin::has_settings(&text)
    {
        return saved_grid(&text, puzzle);
    }
    let size = puzzle.size();
    let wrong_height =
        |rows| format!("the grid has {}, but the puzzle has {size}", count(rows, "row"));
    if let Ok(rows) = serde_json::from_str::<Vec<Vec<Option<i64>>>>(&text) {
        if rows.len() != size {
            return Err(ReadError::new(wrong_height(rows.len())));
        }
        let rows = rows.into_iter().map(|row| row.into_iter().map(|at| unless_blank(at?, puzzle)));
        return Ok((Grid::from_rows(rows).map_err(ReadError::new)?, puzzle.empty_marks()));
    }

    let lines = (1..).zip(text.lines()).filter(|(_, text)| !text.trim_matches(' ').is_empty());
    let lines = lines.map(|(line, text)| TextLine::new(Snippet { text, line, column: 0 }));
    let mut lines: Vec<TextLine> = lines.filter(holds_cells).take(1024).collect();
    if lines.len() > size && is_heading(&lines[0], size) {
        lines.remove(0);
    }
    // A spreadsheet saves both an empty row of the grid and a row outside it as separators alone.
    let is_empty = |line: &TextLine| line.text().is_empty();
    while lines.len() > size && lines.last().is_some_and(is_empty) {
        lines.pop();
    }
    if lines.iter().filter(|line| !is_empty(line)).count() == size {
        lines.retain(|line| !is_empty(line));
    }
    let rows = lines.iter().map(|line| row(line, puzzle)).collect::<Result<Vec<_>, _>>()?;
    match lines.get(size).or(lines.last()) {
        None => Err(ReadError::new("the grid file is empty")),
        Some(line) if rows.len() != size => Err(line.start().error(wrong_height(rows.len()))),
        Some(_) => {
            let marks_of = |line| split(line, puzzle).iter().map(|it| marks(it, puzzle)).collect();
            let marks = Marks::from_rows(lines.iter().map(marks_of).collect());
            Ok((Grid::from_rows(rows).map_err(ReadError::new)?, marks.map_err(ReadError::new)?))
        }
    }
}

fn saved_grid(text: &str, puzzle: &Puzzle) -> Result<(Grid, Marks), ReadError> {
    let entry = Reader::new(text.as_bytes(), ReadOptions::new()).next().transpose()?;
    let same = entry.filter(|entry| entry.puzzle.cages().eq(puzzle.cages()));
    let progress = same.and_then(|entry| entry.progress).map(|progress| *progress);
    progress.ok_or_else(|| ReadError::new("this saved game is of another puzzle"))
}

/// False for comments and ruled lines.
fn holds_cells(line: &TextLine) -> bool {
    let text = line.text();
    let is_rule =
        text.contains("--") && text.contains(['+', '|']) && !text.contains(char::is_numeric);
    line.comment().is_none_or(|_| !text.is_empty()) && !is_rule
}

fn is_heading(line: &TextLine, size: usize) -> bool {
    line.text().contains(char::is_alphabetic) || line.text() == size.to_string()
}

fn unless_blank(number: i64, puzzle: &Puzzle) -> Option<i64> {
    (number != 0 || puzzle.digits().position(0).is_some()).then_some(number)
}

fn row(line: &TextLine, puzzle: &Puzzle) -> Result<Vec<Option<i64>>, ReadError> {
    let cells = split(line, puzzle);
    let digit = |cell: &str| match spelling::integer(cell) {
        _ if is_pencilled(cell, puzzle) => Ok(None),
        Some(Ok(number)) => Ok(unless_blank(number, puzzle)),
        Some(Err(too_big)) => Err(line.place(cell).error(too_big)),
        None if matches!(cell, "" | "." | "_" | "-" | "?" | "*" | "null") => Ok(None),
        None => Err((line.place(cell).error(format!("{} is not a digit", quote(cell))))
            .with_help("write `.` for an empty cell")),
    };
    let digits = cells.iter().map(|cell| digit(cell)).collect::<Result<Vec<_>, _>>()?;
    if digits.len() == puzzle.size() {
        return Ok(digits);
    }
    let (found, size) = (count(digits.len(), "cell"), puzzle.size());
    let place = cells.get(size).map_or(line.end(), |extra| line.place(extra));
    let error = place.error(format!("this row has {found}, but the puzzle's rows have {size}"));
    Err(error.with_help("separate the cells with spaces, and write `.` for an empty one"))
}

fn split<'a>(line: &'a TextLine, puzzle: &Puzzle) -> Vec<&'a str> {
    let size = puzzle.size();
    if line.text().contains(['(', '{']) {
        let by_words =
            split_around_marks(line.text(), |rest| rest.find(|c| is_gap(c) || "({".contains(c)));
        let is_packed = by_words.len() != size && has_short_digits(puzzle);
        let one_character = |rest: &str| rest.chars().next().map(char::len_utf8);
        return if is_packed { split_around_marks(line.text(), one_character) } else { by_words };
    }
    let words: Vec<&str> = line.words().flat_map(|word| word.split(['|', '[', ']'])).collect();
    let words: Vec<&str> = words.into_iter().filter(|word| !word.is_empty()).collect();
    if words.len() == size {
        return words;
    }
    let is_padding = |fields: &[&str]| fields.iter().all(|field| field.is_empty());
    let fields: Vec<&str> = line.fields().collect();
    if fields.len() >= size && size > 1 && is_padding(&fields[size..]) {
        return fields[..size].to_vec();
    }
    match words[..] {
        [word] if has_short_digits(puzzle) && fields.len() == 1 => {
            word.split_inclusive(|_| true).collect()
        }
        _ => words,
    }
}

fn has_short_digits(puzzle: &Puzzle) -> bool {
    puzzle.digits().values().iter().all(|digit| (0..10).contains(digit))
}

fn is_gap(character: char) -> bool {
    matches!(character, ' ' | '\t' | ',' | ';' | '|')
}

/// Each bracketed group is a cell, and `length_of` measures any other.
fn split_around_marks(text: &str, length_of: impl Fn(&str) -> Option<usize>) -> Vec<&str> {
    let (mut cells, mut rest) = (Vec::new(), text.trim_start_matches(is_gap));
    while !rest.is_empty() {
        let length = match rest.starts_with(['(', '{']) {
            true => rest.find([')', '}']).map(|close| close + 1),
            false => length_of(rest),
        };
        let (cell, after) = rest.split_at(length.unwrap_or(rest.len()));
        cells.push(cell);
        rest = after.trim_start_matches(is_gap);
    }
    cells
}

/// The marks that a cell's text holds. Where every digit is one character, `(35)` is 3 and 5.
fn marks(cell: &str, puzzle: &Puzzle) -> Vec<i64> {
    if !is_pencilled(cell, puzzle) {
        return Vec::new();
    }
    let words = cell.split(|c| is_gap(c) || "(){}/".contains(c)).filter(|word| !word.is_empty());
    let is_packed = has_short_digits(puzzle);
    let numbers = words.flat_map(|word| word.split_inclusive(move |_| is_packed));
    numbers.map(|mark| spelling::integer(mark)?.ok()).collect::<Option<_>>().unwrap_or_default()
}

fn is_pencilled(cell: &str, puzzle: &Puzzle) -> bool {
    let is_mark = |(at, mark): (usize, char)| {
        let position = mark.to_digit(10).and_then(|digit| puzzle.digits().position(digit.into()));
        position.is_some() && !cell[..at].contains(mark)
    };
    cell.starts_with(['(', '{']) && cell.ends_with([')', '}'])
        || cell.len() > 1 && has_short_digits(puzzle) && cell.char_indices().all(is_mark)
}
