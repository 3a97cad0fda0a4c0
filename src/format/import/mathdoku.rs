//! A puzzle's definition in the Android app MathDoku, alone or in the link that the app shares.
//!
//! ```text
//! LEVEL:CELLS:CAGE,TARGET,OPERATOR:CAGE,TARGET,OPERATOR…
//! http://mathdoku.net/puzzle/2/DEFINITION/CHECKSUM
//! ```
//!
//! `CELLS` has two figures for each cell, which are the number of its cage.

use crate::format::decode::line::TextLine;
use crate::format::decode::spelling::is_number;
use crate::format::draft::Draft;
use crate::format::entry::ReadResult;
use crate::format::error::quote;
use crate::format::options::ReadOptions;
use crate::{Cell, Op};

/// By their codes. The first is a given, or any cage of a puzzle with hidden operators.
const OPS: [Option<Op>; 5] =
    [None, Some(Op::Add), Some(Op::Subtract), Some(Op::Multiply), Some(Op::Divide)];
/// The figures of `CELLS` in a 3×3 grid.
const FEWEST_FIGURES: usize = 18;

/// The definition in a line, from its level or its link on. It may be faulty.
pub(in crate::format) fn find(text: &str) -> Option<&str> {
    if text.len() < FEWEST_FIGURES {
        return None;
    }
    text.split(' ').find_map(|word| {
        let in_link = word.split_once("mathdoku.net/").and_then(|it| it.1.splitn(3, '/').nth(2));
        let (level, rest) = in_link.unwrap_or(word).split_at_checked(2)?;
        let has_cells = rest.bytes().take_while(u8::is_ascii_digit).count() >= FEWEST_FIGURES;
        let has_level = level.strip_suffix(':').is_some_and(is_number);
        in_link
            .filter(|_| is_number(&level[..level.floor_char_boundary(1)]))
            .or((has_level && has_cells).then_some(word))
    })
}

/// Reads what [`find`] found in `line`.
pub(in crate::format) fn read(line: &TextLine, found: &str, options: ReadOptions) -> ReadResult {
    let place = line.place(found);
    let damaged = |cause: String| {
        let error = place.error(format!("this MathDoku puzzle is damaged or cut short: {cause}"));
        error.with_help("copy all of it again")
    };
    // Mail escapes a link and puts marks after it, and a spreadsheet saves its own separator.
    let text = found.to_ascii_lowercase().replace("%3a", ":").replace("%2c", ",");
    let text = text.trim_end_matches(|c: char| !c.is_ascii_digit()).replace([';', '\t'], ",");
    let (definition, checksum) = text.split_once('/').unwrap_or((&text, ""));
    // The first version of the link had no level.
    let mut parts = definition.split(':').skip_while(|level| level.len() == 1);
    let cells = parts.next().unwrap_or_default();
    let size = (cells.len() / 2).isqrt();
    if !is_number(cells) || cells.len() != 2 * size * size {
        return Err(damaged("its cells do not make a square".into()));
    }
    let owner = |cell: &Cell| cells[2 * cell.index(size)..][..2].parse::<i64>().ok();
    let mut draft = Draft::new(size, None, options);
    for part in parts {
        let numbers: Option<Vec<i64>> = part.split(',').map(|it| it.parse().ok()).collect();
        let Some(&[cage, target, code @ 0..5]) = numbers.as_deref() else {
            return Err(damaged(format!(
                "{} is not a cage, a target and an operator",
                quote(part)
            )));
        };
        let own: Vec<Cell> = Cell::all(size).filter(|cell| owner(cell) == Some(cage)).collect();
        draft = draft.cage(OPS[code as usize], target, own.into_iter());
    }
    let entry =
        draft.finish(line.number(), |_| place).map_err(|it| damaged(it.message().into()))?;
    // Java's hash of a string. If only that is cut short, the puzzle is whole.
    let hash =
        definition.bytes().fold(0i32, |sum, it| sum.wrapping_mul(31).wrapping_add(it.into()));
    match hash.to_string().starts_with(checksum) {
        true => Ok(entry),
        false => Err(damaged("the number at its end does not match".into())),
    }
}
