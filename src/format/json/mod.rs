//! The JSON form, which holds any puzzle.

mod fields;
mod serialize;

use serde::Deserialize;
use serde_json::value::RawValue;

use self::fields::{Id, Integer, Operator, Position};
use super::draft::{Draft, Part};
use super::error::{Place, Snippet};
use super::{Entry, ReadError, ReadOptions, spelling, text};
use crate::{Cell, Digits};

#[derive(Deserialize)]
#[serde(expecting = "a puzzle")]
struct PuzzleObject {
    size: Option<Position>,
    digits: Option<Vec<Integer>>,
    id: Option<Id>,
    cages: Option<Vec<CageObject>>,
}

#[derive(Deserialize)]
#[serde(expecting = "a cage with `op`, `target` and `cells`")]
struct CageObject {
    #[serde(default, alias = "operator", alias = "operation")]
    op: Operator,
    target: Integer,
    cells: Vec<(Position, Position)>,
}

/// Where the parts of a puzzle are. It is read only when something is wrong.
#[derive(Default, Deserialize)]
struct Layout<'a> {
    #[serde(borrow)]
    digits: Option<&'a RawValue>,
    #[serde(borrow)]
    cages: Option<Vec<&'a RawValue>>,
}

/// The JSON of kenkenpuzzle.com.
#[derive(Deserialize)]
struct SiteObject {
    data: String,
}

pub(super) fn read(snippet: Snippet, options: ReadOptions) -> Result<Entry, ReadError> {
    let object: PuzzleObject = match serde_json::from_str(snippet.text) {
        Ok(object) => object,
        Err(error) => {
            let plain: String = snippet.text.chars().map(spelling::plain).collect();
            if plain == snippet.text {
                return Err(syntax_error(snippet, &error));
            }
            return read(Snippet { text: &plain, ..snippet }, options);
        }
    };
    let id = object.id.map(|id| id.0);
    let mut entry = match object.cages {
        Some(cages) => {
            let digits = object.digits.map(|digits| Digits::new(digits.iter().map(|d| d.0)));
            let digits = digits.transpose().map_err(|e| locate(snippet, Part::Digits).error(e))?;
            build(snippet, object.size, digits, &cages, options)
        }
        None => read_site(snippet, options),
    }?;
    entry.puzzle = entry.puzzle.with_id(id);
    Ok(entry)
}

fn build(
    snippet: Snippet,
    size: Option<Position>,
    digits: Option<Digits>,
    cages: &[CageObject],
    options: ReadOptions,
) -> Result<Entry, ReadError> {
    let numbers =
        || cages.iter().flat_map(|cage| &cage.cells).flat_map(|cell| [cell.0.0, cell.1.0]);
    let highest = || numbers().max().unwrap_or(0);
    let from_one = !numbers().any(|number| number == 0) && size.is_none_or(|n| n.0 == highest());
    let first = usize::from(from_one);
    let size = size.map_or_else(|| highest().saturating_add(1 - first), |size| size.0);
    let draft = cages.iter().fold(Draft::new(size, digits, options), |draft, cage| {
        let cells = cage.cells.iter().map(|cell| Cell::new(cell.0.0 - first, cell.1.0 - first));
        draft.cage(cage.op.0, cage.target.0, cells)
    });
    draft.finish(snippet.line, |part| locate(snippet, part))
}

fn read_site(snippet: Snippet, options: ReadOptions) -> Result<Entry, ReadError> {
    let start = snippet.place(0);
    let site: SiteObject = serde_json::from_str(snippet.text).map_err(|_| {
        let help = r#"a puzzle is like {"size":1,"cages":[{"op":"=","target":1,"cells":[[0,0]]}]}"#;
        start.error("this JSON object has no `cages`").with_help(help)
    })?;
    let entry = text::read_site_data(&site.data, options)
        .map_err(|error| start.error(format!("in the `data` field, {error}")))?;
    Ok(Entry { line: snippet.line, ..entry })
}

fn locate(snippet: Snippet, part: Part) -> Place {
    let layout: Layout = serde_json::from_str(snippet.text).unwrap_or_default();
    let value = match part {
        Part::Whole => None,
        Part::Digits => layout.digits,
        Part::Cage(cage) | Part::Cell(cage, _) => {
            layout.cages.and_then(|all| all.get(cage).copied())
        }
    };
    snippet.place_of(value.map_or(snippet.text, RawValue::get))
}

fn syntax_error(snippet: Snippet, error: &serde_json::Error) -> ReadError {
    if error.is_eof() {
        let end = snippet.place(snippet.text.trim_end().len());
        return end.error("the puzzle is cut off before its closing `}`");
    }
    let lines = snippet.text.split_inclusive('\n').take(error.line().saturating_sub(1));
    let offset = lines.map(str::len).sum::<usize>() + error.column().saturating_sub(1);
    let message = error.to_string();
    let cause = message.rsplit_once(" at line ").map_or(&*message, |(cause, _)| cause);
    let cause: String = cause.chars().take(200).collect();
    let kind = if error.is_syntax() { "this is not valid JSON: " } else { "" };
    snippet.place(offset).error(format!("{kind}{cause}"))
}
