//! JSON, as cagework writes it and as other programs do.
//!
//! `quick` reads the usual shape. Anything else becomes a tree (`value`), in which `search` finds the
//! puzzles. It knows a field by its name (`keys`) or else by what it holds (`layout`, `cage`, `cells`).

mod cage;
mod cells;
mod cursor;
mod keys;
mod layout;
mod puzzle;
mod quick;
mod scalars;
mod search;
mod site;
mod syntax;
mod value;

use self::search::{Node, Search};
pub(super) use self::search::{ReadText, name};
use self::value::{MAX_DEPTH, Value};
use super::error::{ReadError, Snippet};
use super::options::ReadOptions;
use crate::Digits;
use crate::format::entry::{Entry, ReadResult};

/// What one JSON value holds.
pub(super) enum Found {
    One(ReadResult),
    /// Two or more.
    Many(Vec<ReadResult>),
    /// No puzzle, and the error to give if one was due.
    Nothing(ReadError),
}

/// Reads the puzzles in a JSON value. `digits` are those of a collection around it.
pub(super) fn read(
    snippet: Snippet,
    digits: Option<&Digits>,
    options: ReadOptions,
    read_text: ReadText,
) -> Found {
    if digits.is_none()
        && let Some(entry) = quick::read(snippet, options)
    {
        return Found::One(Ok(entry));
    }
    if let Ok(value) = Value::parse(snippet.text) {
        return search(Node { value: &value, snippet, digits }, options, read_text);
    }
    let snippet = Snippet { text: &syntax::mend(snippet.text), ..snippet };
    match Value::parse(snippet.text) {
        Ok(value) => search(Node { value: &value, snippet, digits }, options, read_text),
        Err(error) => Found::One(Err(syntax::error(snippet, &error))),
    }
}

/// The puzzle of a text that is one object of the usual shape.
pub(super) fn read_usual(text: &str) -> Option<Entry> {
    quick::read(Snippet { text, line: 1, column: 0 }, ReadOptions::new())
}

fn search(root: Node, options: ReadOptions, read_text: ReadText) -> Found {
    let mut search = Search::new(options, read_text);
    search.visit(root, None);
    let is_read = !search.found.is_empty() && search.found.iter().all(Result::is_ok);
    if let Some(deep) = (!is_read).then(|| root.value.too_deep()).flatten() {
        let fault = deep.fault(format!("this JSON is nested past the limit of {MAX_DEPTH} levels"));
        search.found.retain(Result::is_ok);
        search
            .found
            .push(Err(fault.with_help("take the puzzle out of its wrappers").place(root.snippet)));
    }
    match search.found.len() {
        0 => Found::Nothing(search.near_miss.unwrap_or_else(|| root.unknown_layout())),
        1 => Found::One(search.found.remove(0)),
        _ => Found::Many(search.found),
    }
}

/// Whether some JSON is a cage, a cell or a row of cells, so that a list that starts with it is one
/// puzzle.
pub(super) fn is_part_of_puzzle(text: &str) -> bool {
    let is_broken_cage = || text.matches("\"cells\"").count() == 1 && !text.contains("\"cages\"");
    let is_row =
        |value: &Value| value.is_list() && value.items().iter().all(|it| it.word().is_some());
    Value::parse(&syntax::mend(text)).map_or_else(
        |_| is_broken_cage(),
        |value| cage::is_cage(&value) || is_row(&value) || layout::starts_cell_grid(&value),
    )
}

/// Whether the value under this key is a puzzle's cages.
pub(super) fn names_cages(key: &str) -> bool {
    keys::CAGES.contains(&&*value::fold(key))
}

/// The digits that one member of a collection gives to its puzzles, if it does.
pub(super) fn shared_digits(key: &str, text: &str) -> Option<Digits> {
    let name = Some(value::fold(key)).filter(|name| keys::DIGITS.contains(&name.as_str()))?;
    let value = Value::parse(text).ok()?;
    puzzle::shared_digits(&[value::Member { key: key.into(), name, value }])
}
