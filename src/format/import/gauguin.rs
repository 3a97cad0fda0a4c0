//! A game saved by the Android app Gauguin. It is JSON, though named `.yml`, and its cages are read
//! as any others are. This adds what only Gauguin says: its digits, whether operators are shown,
//! and the player's digits and marks.

use serde_json::Value;

use crate::format::draft::not_square;
use crate::format::entry::{Entry, ReadResult};
use crate::format::error::{Snippet, quote};
use crate::format::options::ReadOptions;
use crate::{Cell, Clue, Digits};

/// An empty cell's `userValue` before version 3, which has null.
const EMPTY: i64 = i32::MAX as i64;

/// Whether some JSON has the settings of a save.
pub(in crate::format) fn has_settings(json: &str) -> bool {
    json.contains("\"gridSize\"") && json.contains("\"digitSetting\"")
}

/// Completes what was read from the cages of the save in `snippet`.
pub(in crate::format) fn complete(
    read: ReadResult,
    snippet: Snippet,
    options: ReadOptions,
) -> ReadResult {
    let Ok(save) = serde_json::from_str::<Value>(snippet.text) else { return read };
    let error = |near: &str, message: String| {
        snippet.place(snippet.text.find(near).unwrap_or(0)).error(message)
    };
    let side = |name| usize::try_from(save["variant"]["gridSize"][name].as_u64()?).ok();
    if let Some((rows, columns)) = side("height").zip(side("width")).filter(|it| it.0 != it.1) {
        return Err(error("\"gridSize\"", not_square(rows, columns)));
    }
    const NO_CLUE: &str = "ACTION_SINGLE_ALL_POSSIBLES";
    if snippet.text.contains(NO_CLUE) {
        return Err(error(NO_CLUE, "cagework has no rule for a cage with no clue".into()));
    }
    let entry = read?;
    let (settings, size) = (&save["variant"]["options"], entry.puzzle.size());
    let name = settings["digitSetting"].as_str().unwrap_or_default();
    let digits = digits(name, size).ok_or_else(|| {
        error("\"digitSetting\"", format!("{} is not a known set of {size} digits", quote(name)))
    })?;
    let mut puzzle = entry.puzzle.with_digits(digits);
    if settings["showOperators"] == false {
        for cage in entry.puzzle.cages() {
            let hidden = Clue::new(options.hidden(), cage.clue().target());
            puzzle = puzzle.with_clue(cage.index(), hidden).unwrap_or(puzzle);
        }
    }

    let (mut grid, mut marks) = (puzzle.empty_grid(), puzzle.empty_marks());
    for cell in save["cells"].as_array().into_iter().flatten() {
        let number = cell["cellNumber"].as_u64().filter(|&it| it < (size * size) as u64);
        let outside = || error("\"cells\"", "a cell's `cellNumber` is not in the grid".into());
        let place = Cell::from_index(number.ok_or_else(outside)? as usize, size);
        match cell["userValue"].as_i64().filter(|&digit| digit != EMPTY) {
            Some(digit) => grid.set(place, Some(digit)),
            None => {
                let pencilled = cell["possibles"].as_array().into_iter().flatten();
                marks.set(place, pencilled.filter_map(Value::as_i64));
            }
        }
    }
    Ok(Entry { puzzle, progress: Some(Box::new((grid, marks))), ..entry })
}

/// A grid takes the first of a setting's digits.
fn digits(setting: &str, size: usize) -> Option<Digits> {
    let from = |first: i64| (first..).take(size).collect();
    let all: Vec<i64> = match setting {
        "FIRST_DIGIT_ONE" => from(1),
        "FIRST_DIGIT_ZERO" => from(0),
        "FIRST_DIGIT_MINUS_TWO" => from(-2),
        "FIRST_DIGIT_MINUS_FIVE" => from(-5),
        "PRIME_NUMBERS" => vec![1, 2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31],
        "FIBONACCI_SEQUENCE" => vec![1, 2, 3, 5, 8, 13, 21, 34, 55, 89, 144, 233],
        "PADOVAN_SEQUENCE" => vec![1, 2, 3, 4, 5, 7, 9, 12, 16, 21, 28, 37],
        _ => return None,
    };
    Digits::new(all.get(..size)?.iter().copied()).ok()
}
