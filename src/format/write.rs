//! Writing a puzzle, or saying why a format cannot hold it.

use super::decode::spelling;
use super::error::harmless;
use super::kind::Format;
use super::{keen, lists};
use crate::words::{escaped_json, joined};
use crate::{Cage, Cell, Clue, Line, Op, Puzzle};

/// Keen keeps a clue's operator in bits 29 and 30 of its target, so it misreads any from here up.
const KEEN_TARGET_BOUND: i64 = 1 << 29;

/// Why a format cannot hold a puzzle. Its message names formats that can.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("the {format} format {reason}; use letters or json, which hold any puzzle")]
pub struct WriteError {
    format: Format,
    reason: String,
}

/// What sort of refusal a [`WriteError`] is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum WriteErrorKind {
    /// No puzzle can be written in the format.
    ReadOnly,
    /// The format has no way to write this puzzle's size, digits or cages.
    CannotHold,
}

impl WriteError {
    /// What sort of refusal it is.
    pub fn kind(&self) -> WriteErrorKind {
        if self.format.is_writable() {
            WriteErrorKind::CannotHold
        } else {
            WriteErrorKind::ReadOnly
        }
    }
}

/// The puzzle's text in a format, ending in a newline. It reads back with the same digits and cages.
///
/// `json`, `letters` and `cages` keep the [id](Puzzle::id) too, and the other formats leave it out.
///
/// # Errors
/// If the format is read only, or cannot hold the puzzle's size, digits or cages.
pub fn write(puzzle: &Puzzle, format: Format) -> Result<String, WriteError> {
    let refuse = |reason| WriteError { format, reason };
    let writer = match format {
        Format::Json => {
            let json = serde_json::to_string(puzzle).map_err(|error| refuse(error.to_string()))?;
            return Ok(escaped_json(&json, is_harmful) + "\n");
        }
        Format::Letters => letters,
        Format::Numbers => numbers,
        Format::Cages => cages,
        Format::Lists => lists::write,
        Format::Keen => keen::write,
        _ => return Err(refuse("is read only".into())),
    };
    match obstacle(puzzle, format) {
        Some(what) => Err(refuse(format!("cannot hold {what}"))),
        None => Ok(writer(puzzle)),
    }
}

fn obstacle(puzzle: &Puzzle, format: Format) -> Option<String> {
    match format {
        Format::Letters | Format::Cages => None,
        _ if !puzzle.digits().is_standard() => Some(format!("the digits {}", puzzle.digits())),
        Format::Lists if puzzle.size() > 9 => Some("a grid larger than 9×9".into()),
        Format::Numbers => None,
        _ => puzzle.cages().find_map(|cage| {
            let why = cage_obstacle(cage, format)?;
            Some(format!("the cage {} at {}, {why}", cage.clue(), cage.first_cell()))
        }),
    }
}

fn cage_obstacle(cage: Cage, format: Format) -> Option<&'static str> {
    match cage.clue().op() {
        op if op != Op::Given && !lists::OPS.contains(&op) => Some("because of its operator"),
        _ if format != Format::Keen => None,
        Op::Subtract | Op::Divide if cage.cells().len() > 2 => {
            Some("which has more than two cells")
        }
        _ if cage.clue().target() < 0 => Some("whose target is negative"),
        _ if cage.clue().target() >= KEEN_TARGET_BOUND => Some("whose target is over 536,870,911"),
        _ => (!cage.is_connected()).then_some("which is in several pieces"),
    }
}

fn is_harmful(character: char) -> bool {
    harmless(character) != character
}

/// The id, size and digits lines.
fn header(puzzle: &Puzzle) -> String {
    let id = puzzle.id().map_or(String::new(), |id| {
        let is_plain = |c| c != '"' && !is_harmful(c) && spelling::plain(c) == c;
        if !id.is_empty() && id.trim() == id && id.chars().all(is_plain) {
            format!("# id: {id}\n")
        } else {
            format!("# id: {}\n", escaped_json(&serde_json::json!(id).to_string(), is_harmful))
        }
    });
    let mut header = format!("{id}{}\n", puzzle.size());
    if !puzzle.digits().is_standard() {
        header += &format!("digits: {}\n", puzzle.digits());
    }
    header
}

fn clue_text(clue: Clue) -> String {
    let symbol = if clue.op() == Op::Given && clue.target() >= 0 { "" } else { clue.op().symbol() };
    format!("{}{symbol}", clue.target())
}

fn label_grid(puzzle: &Puzzle, gap: &str, label: impl Fn(usize) -> String) -> String {
    let row = |row| {
        let cells = Line::Row(row).cells(puzzle.size());
        joined(cells.map(|cell| label(puzzle.cage_at(cell).index())), gap) + "\n"
    };
    (0..puzzle.size()).map(row).collect()
}

fn letters(puzzle: &Puzzle) -> String {
    const ALPHABET: &[u8; 52] = b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
    let letter = |index: usize| char::from(ALPHABET[index]);
    let is_small = puzzle.cages().len() <= ALPHABET.len();
    let label = |cage| match is_small {
        true => letter(cage).to_string(),
        false => format!("{}{}", letter(cage / 26), letter(cage % 26)),
    };
    let clue = |cage: Cage| format!("{}:{}\n", label(cage.index()), clue_text(cage.clue()));
    let grid = label_grid(puzzle, if is_small { "" } else { " " }, label);
    header(puzzle) + &grid + &puzzle.cages().map(clue).collect::<String>()
}

fn numbers(puzzle: &Puzzle) -> String {
    let clue = |cage: Cage| {
        let symbol = cage.clue().op().symbol().replace('*', "x");
        format!("{}{symbol}", cage.clue().target())
    };
    let clues: Vec<String> = puzzle.cages().map(clue).collect();
    let lines: String = clues.chunks(12).map(|line| line.join(" ") + "\n").collect();
    let grid = label_grid(puzzle, " ", |cage| (cage + 1).to_string());
    format!("{} {}\n{grid}{lines}", puzzle.size(), clues.len())
}

/// Cells are pairs, because programs disagree on what the letter of `B3` means.
fn cages(puzzle: &Puzzle) -> String {
    let line = |cage: Cage| {
        let pair = |cell: &Cell| format!(" {},{}", cell.row() + 1, cell.column() + 1);
        let cells: String = cage.cells().iter().map(pair).collect();
        format!("{} {}{cells}\n", cage.clue().op().symbol(), cage.clue().target())
    };
    header(puzzle) + &puzzle.cages().map(line).collect::<String>()
}
