//! The nested lists of the CSC384 course: `[[size], [cell, …, target, operator], …]`.

use super::decode::spelling;
use super::draft::{Draft, Part};
use super::entry::Entry;
use super::error::{ReadError, Snippet, quote};
use super::options::ReadOptions;
use crate::{Cell, Op, Puzzle};

/// The operators, in the order of their codes.
pub(super) const OPS: [Op; 4] = [Op::Add, Op::Subtract, Op::Divide, Op::Multiply];

pub(super) fn read(snippet: Snippet, options: ReadOptions) -> Result<Entry, ReadError> {
    let error = |part: &str, message: &str| snippet.place_of(part).error(message);
    let lists = split(snippet)?;
    let Some((&[(word, size)], cages)) = lists.split_first().map(|(a, b)| (&a[..], b)) else {
        return Err(error(snippet.text, "the first list must hold just the size, as in `[[4],`"));
    };
    let size = usize::try_from(size).map_err(|_| error(word, "the size cannot be negative"))?;
    let mut draft = Draft::new(size, None, options);
    for cage in cages {
        let (cells, target, op) = match cage[..] {
            [_, (_, target)] => (&cage[..1], target, Op::Given),
            [ref cells @ .., (_, target), (_, code @ 0..4)] => (cells, target, OPS[code as usize]),
            [_, .., (word, _)] => {
                let help = "the codes are 0 for +, 1 for -, 2 for / and 3 for *";
                return Err(error(word, "this is not an operator's code").with_help(help));
            }
            _ => return Err(error(cage[0].0, "a cage needs its cells and a target")),
        };
        if let Some((word, _)) = cells.iter().find(|&&(_, number)| cell(number).is_none()) {
            let help = "a cell is its row and column from 1, such as 23";
            return Err(error(word, &format!("{} is not a cell", quote(word))).with_help(help));
        }
        let cells: Vec<Cell> = cells.iter().filter_map(|&(_, number)| cell(number)).collect();
        draft = draft.cage(
            Some(op),
            target,
            cells.iter().map(|it| options.cell(it.row(), it.column())),
        );
    }
    draft.finish(snippet.line, |part| {
        snippet.place_of(match part {
            Part::Cage(cage) => cages[cage][0].0,
            Part::Cell(cage, wanted) => {
                let found = cages[cage].iter().find(|item| cell(item.1) == Some(wanted));
                found.unwrap_or(&cages[cage][0]).0
            }
            Part::Whole | Part::Digits => word,
        })
    })
}

fn cell(number: i64) -> Option<Cell> {
    let number = usize::try_from(number).ok().filter(|&number| number < 100)?;
    Some(Cell::new((number / 10).checked_sub(1)?, (number % 10).checked_sub(1)?))
}

/// The inner lists, with each number's text. None of them is empty.
fn split(snippet: Snippet<'_>) -> Result<Vec<Vec<(&str, i64)>>, ReadError> {
    let (mut lists, mut list, mut depth) = (Vec::new(), Vec::new(), 0);
    let is_mark = |c: char| matches!(spelling::plain(c), '[' | ']' | ',' | ' ' | '\t' | '\n');
    for piece in snippet.text.split_inclusive(is_mark) {
        let word = piece.trim_end_matches(is_mark);
        let error = |message: String| snippet.place_of(piece).error(message);
        if !word.is_empty() {
            let plain: String = word.chars().map(spelling::plain).collect();
            match spelling::integer(&plain) {
                Some(Ok(number)) if depth == 2 => list.push((word, number)),
                Some(Ok(_)) => return Err(error("this number is not in a cage's list".into())),
                Some(Err(too_big)) => return Err(error(too_big.to_string())),
                None => return Err(error(format!("{} is not a whole number", quote(word)))),
            }
        }
        match &piece[word.len()..] {
            "[" if depth == 2 => return Err(error("the list before this has no `]`".into())),
            "[" => depth += 1,
            "]" if depth == 1 => return Ok(lists),
            "]" if list.is_empty() => return Err(error("this list is empty".into())),
            "]" => {
                lists.push(std::mem::take(&mut list));
                depth -= 1;
            }
            _ => {}
        }
    }
    let end = snippet.place(snippet.text.trim_end().len());
    Err(end.error("the puzzle is cut off before its closing `]`"))
}

/// Writes a puzzle, which must be one that this format can hold.
pub(super) fn write(puzzle: &Puzzle) -> String {
    let cages = puzzle.cages().map(|cage| {
        let name = |cell: &Cell| format!("{}{},", cell.row() + 1, cell.column() + 1);
        let cells: String = cage.cells().iter().map(name).collect();
        let code = OPS.iter().position(|&op| op == cage.clue().op());
        let code = code.map_or(String::new(), |code| format!(",{code}"));
        format!(",[{cells}{}{code}]", cage.clue().target())
    });
    format!("[[{}]{}]\n", puzzle.size(), cages.collect::<String>())
}
