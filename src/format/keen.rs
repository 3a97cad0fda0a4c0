//! Game IDs of Simon Tatham's Keen: `SIZE:WALLS,CLUES`.

use std::fmt::Write;
use std::hint::select_unpredictable;
use std::iter;

use super::decode::line::TextLine;
use super::decode::spelling::{self, TooBig};
use super::entry::Entry;
use super::error::{ReadError, Snippet};
use super::import::refusal;
use crate::words::count;
use crate::{Cell, Clue, Digits, MAX_SIZE, Op, Puzzle, PuzzleError};

const CLUE_LETTERS: [(u8, Op); 4] =
    [(b'a', Op::Add), (b's', Op::Subtract), (b'm', Op::Multiply), (b'd', Op::Divide)];

/// [`CLUE_LETTERS`] by byte.
const OP_OF_LETTER: [Option<Op>; 256] = {
    let (mut ops, mut index) = ([None; 256], 0);
    while index < CLUE_LETTERS.len() {
        ops[CLUE_LETTERS[index].0 as usize] = Some(CLUE_LETTERS[index].1);
        index += 1;
    }
    ops
};

/// A bit for each edge, in the ID's order, set where there is no wall.
type Gaps = [u64; 2 * MAX_SIZE * MAX_SIZE / 64 + 1];

/// The length of the run of gaps that `y` stands for. Unlike other letters, it adds no wall after
/// them.
const OPEN_RUN: usize = 25;

/// Whether `text` looks like a Keen game ID, or a web address with one. The ID may be faulty.
pub fn is_keen_id(text: &str) -> bool {
    let text = text.trim();
    let is_address = text.contains("://") || text.contains("keen.html");
    let id = if is_address { text.split_once('#').map_or("", |(_, id)| id) } else { text };
    let id = after_android_scheme(id).unwrap_or(id);
    let after_size = id.trim_start_matches(|c: char| c.is_ascii_digit());
    let rest = after_size.trim_start_matches(|c: char| c.is_ascii_lowercase());
    let is_seed =
        rest.strip_prefix('#').or(rest.strip_prefix("%23")).is_some_and(spelling::is_number);
    after_size.len() < id.len()
        && !text.contains('\n')
        && (rest.starts_with(':') || rest.starts_with("%3") || is_seed)
}

/// What follows `sgtpuzzles:keen:` in a link that the Android app shares.
fn after_android_scheme(link: &str) -> Option<&str> {
    let rest = link.strip_prefix("sgtpuzzles:")?.strip_prefix("keen")?;
    [":", "%3A", "%3a"].iter().find_map(|colon| rest.strip_prefix(colon))
}

/// A stricter and quicker test, which no line of another format passes.
pub(super) fn starts_id(line: &[u8]) -> bool {
    let parameters = line.iter().take_while(|byte| byte.is_ascii_alphanumeric()).count();
    let [b':', b'_' | b'a'..=b'z', rest @ ..] = &line[parameters..] else { return false };
    // `1:x6,2:x8` is a line of clues.
    line[0].is_ascii_digit()
        && memchr::memchr2(b',', b'_', rest).is_some()
        && memchr::memchr3(b':', b' ', b'\t', rest.trim_ascii_end()).is_none()
}

/// The end of a line of text, from where an ID starts, alone or in an address.
pub(super) fn find_id(text: &str) -> Option<&str> {
    let start = |word: &str| word.as_ptr().addr() - text.as_ptr().addr();
    text.split([' ', '\t']).find_map(|word| match word.split_once('#') {
        _ if let Some(id) = after_android_scheme(word) => Some(&text[start(id)..]),
        Some((address, id)) if address.contains('/') && is_keen_id(word) => {
            Some(&text[start(id)..])
        }
        _ => starts_id(word.as_bytes()).then(|| &text[start(word)..]),
    })
}

/// Reads the ID on a line.
pub(super) fn read(snippet: Snippet) -> Result<Entry, ReadError> {
    let read = read_plain(snippet).or_else(|error| {
        let line = TextLine::new(snippet);
        let id = find_id(line.text()).unwrap_or(line.text());
        let escapes = [("%3a", ":"), ("%2c", ","), ("%23", "#")];
        // A spreadsheet takes the comma for the end of a cell, and saves its own separator.
        let joined = id.replacen([';', '\t'], ",", usize::from(!id.contains(',')));
        let unspaced = joined.replace([' ', '\t'], "").to_ascii_lowercase();
        let tidy = escapes.iter().fold(unspaced, |id, (escape, mark)| id.replace(escape, mark));
        if tidy == snippet.text.trim_end() {
            return Err(error);
        }
        read_plain(Snippet { text: &tidy, column: line.place(id).characters_before(), ..snippet })
    });
    read.map_err(|error| refusal::of_other_game(snippet).unwrap_or(error))
}

fn read_plain(snippet: Snippet) -> Result<Entry, ReadError> {
    let mut parser = Parser { snippet, bytes: snippet.text.trim_end().as_bytes(), at: 0 };
    let size = parser.size()?;
    let puzzle = parser.cages(size)?;
    Ok(Entry::new(puzzle, Vec::new(), snippet.line))
}

struct Parser<'a> {
    snippet: Snippet<'a>,
    bytes: &'a [u8],
    at: usize,
}

impl Parser<'_> {
    #[cold]
    fn error(&self, at: usize, message: impl std::fmt::Display) -> ReadError {
        self.snippet.place(at).error(message)
    }

    fn peek(&self) -> Option<u8> {
        self.bytes.get(self.at).copied()
    }

    #[inline]
    fn number(&mut self) -> Result<Option<i64>, ReadError> {
        let (start, mut number) = (self.at, 0i64);
        while let Some(digit @ b'0'..=b'9') = self.peek() {
            let longer = number.checked_mul(10).and_then(|n| n.checked_add((digit - b'0').into()));
            number = longer.ok_or_else(|| self.error(start, TooBig))?;
            self.at += 1;
        }
        Ok((self.at > start).then_some(number))
    }

    fn size(&mut self) -> Result<usize, ReadError> {
        let size = usize::try_from(self.number()?.unwrap_or(0)).unwrap_or(usize::MAX);
        while self.peek().is_some_and(|byte| byte.is_ascii_alphabetic()) {
            self.at += 1;
        }
        match self.peek() {
            Some(b':') if (1..=MAX_SIZE).contains(&size) => self.at += 1,
            Some(b':') => return Err(self.error(0, PuzzleError::Size { size })),
            Some(b'#') => {
                let error = self.error(self.at, "this is a Keen random seed, not a game ID");
                return Err(error.with_help("in Keen, copy the game ID, which has a `:`"));
            }
            _ => return Err(self.error(self.at, "a Keen ID starts with its size and a `:`")),
        }
        Ok(size)
    }

    fn gaps(&mut self, size: usize) -> Result<Gaps, ReadError> {
        let edges = 2 * size * (size - 1);
        let (mut open, mut edge): (Gaps, usize) = ([0; _], 0);
        while let Some(byte) = self.peek().filter(|&byte| byte != b',') {
            let start = self.at;
            if (byte != b'_') & !byte.is_ascii_lowercase() {
                return Err(self.error(start, "Keen's walls are written with `_` and a to z"));
            }
            let run = usize::from(byte.saturating_sub(b'a' - 1));
            self.at += 1;
            let repeats = usize::try_from(self.number()?.unwrap_or(1)).unwrap_or(usize::MAX);
            let step = run + usize::from(run != OPEN_RUN);
            if step.saturating_mul(repeats) > edges + 1 - edge {
                let message = format!("there are too many walls for a {size}×{size} grid");
                return Err(self.error(start, message));
            }
            for first in (0..repeats.min(repeats * run)).map(|repeat| edge + repeat * step) {
                let bits = ((1u128 << run) - 1) << (first % 64);
                open[first / 64] |= bits as u64;
                open[first / 64 + 1] |= (bits >> 64) as u64;
            }
            edge += step * repeats;
        }
        if edge != edges + 1 {
            let message = format!("there are too few walls for a {size}×{size} grid");
            return Err(self.error(self.at, message).with_help("copy the whole ID"));
        }
        self.at = self.bytes.len().min(self.at + 1);
        Ok(open)
    }

    fn cages(&mut self, size: usize) -> Result<Puzzle, ReadError> {
        let owners = cage_numbers(&self.gaps(size)?, size);
        let puzzle =
            Puzzle::from_cage_indices(Digits::standard(size), owners, |cells| self.clue(cells[0]))?;
        if self.peek().is_some() {
            let cages = count(puzzle.cages().len(), "cage");
            let message = format!("the ID goes on after the clues of its {cages}");
            return Err(self.error(self.at, message));
        }
        Ok(puzzle)
    }

    #[inline]
    fn clue(&mut self, first: Cell) -> Result<Clue, ReadError> {
        let letter = self.peek().ok_or_else(|| {
            let message = format!("the ID ends before the clue of the cage at {first}");
            self.error(self.at, message).with_help("copy the whole ID")
        })?;
        let op = OP_OF_LETTER[usize::from(letter)]
            .ok_or_else(|| self.error(self.at, "a Keen clue starts with a, s, m or d"))?;
        self.at += 1;
        let target =
            self.number()?.ok_or_else(|| self.error(self.at, "this clue has no target"))?;
        Ok(Clue::new(op, target))
    }
}

/// Each cell's cage, numbered in reading order. This is union–find, arranged so that no branch
/// depends on a wall: mispredicted branches were most of the time spent reading an ID.
fn cage_numbers(gaps: &Gaps, size: usize) -> Vec<u16> {
    let is_gap = |edge: usize| gaps[edge / 64] >> (edge % 64) & 1 == 1;
    // Each cell links to an earlier one of its cage, and a cage's first cell to itself.
    let mut links = vec![0u16; size * size];
    for row in 0..size {
        let mut first = 0;
        for column in 0..size {
            let cell = row * size + column;
            let joins_left = column > 0 && is_gap(row * (size - 1) + column - 1);
            let joins_above = row > 0 && is_gap((size + column) * (size - 1) + row - 1);
            links[cell] = cell as u16;
            let left = select_unpredictable(joins_left, first, cell);
            let mut above = usize::from(
                links[select_unpredictable(joins_above, cell.wrapping_sub(size), cell)],
            );
            while usize::from(links[above]) != above {
                above = links[above].into();
            }
            first = left.min(above);
            (links[left], links[above], links[cell]) = (first as u16, first as u16, first as u16);
        }
    }
    let mut cages = 0;
    for cell in 0..links.len() {
        let link = usize::from(links[cell]);
        links[cell] = select_unpredictable(link == cell, cages, links[link]);
        cages += u16::from(link == cell);
    }
    links
}

/// The ID of a puzzle that Keen can hold.
pub(super) fn write(puzzle: &Puzzle) -> String {
    let size = puzzle.size();
    let joined = |a, b| puzzle.cage_at(a).index() == puzzle.cage_at(b).index();
    let pairs = || (0..size).flat_map(|line| (1..size).map(move |place| (line, place)));
    let across = pairs().map(|(row, at)| joined(Cell::new(row, at - 1), Cell::new(row, at)));
    let down = pairs().map(|(column, at)| joined(Cell::new(at - 1, column), Cell::new(at, column)));
    let gaps: Vec<bool> = across.chain(down).collect();

    let mut runs = Vec::new();
    for run in gaps.split(|&gap| !gap).map(<[bool]>::len) {
        runs.extend(iter::repeat_n('y', run / OPEN_RUN));
        runs.push(char::from(b"_abcdefghijklmnopqrstuvwx"[run % OPEN_RUN]));
    }
    let mut id = format!("{size}:");
    for same in runs.chunk_by(char::eq) {
        match same.len() {
            ..=2 => id.extend(same),
            repeats => _ = write!(id, "{}{repeats}", same[0]),
        }
    }
    id.push(',');
    for clue in puzzle.cages().map(|cage| cage.clue()) {
        let letter = CLUE_LETTERS.iter().find(|&&(_, op)| op == clue.op());
        _ = write!(id, "{}{}", letter.map_or('a', |&(letter, _)| letter.into()), clue.target());
    }
    id + "\n"
}
