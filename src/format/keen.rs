//! Game IDs of Simon Tatham's Keen: `SIZE:WALLS,CLUES`.

use std::fmt::Write;
use std::iter;

use super::error::{Snippet, count};
use super::spelling::{self, TooBig};
use super::text::Line;
use super::{Entry, ReadError};
use crate::{Cell, MAX_SIZE, Op, Puzzle, PuzzleError};

const CLUE_LETTERS: [(u8, Op); 4] =
    [(b'a', Op::Add), (b's', Op::Subtract), (b'm', Op::Multiply), (b'd', Op::Divide)];

/// The run of gaps, `y`, that no wall follows.
const OPEN_RUN: usize = 25;

/// Whether `text` looks like a Keen game ID, or a web address with one. The ID may be faulty.
pub fn is_keen_id(text: &str) -> bool {
    let text = text.trim();
    let is_address = text.contains("://") || text.contains("keen.html");
    let id = if is_address { text.split_once('#').map_or("", |(_, id)| id) } else { text };
    let after_size = id.trim_start_matches(|c: char| c.is_ascii_digit());
    let rest = after_size.trim_start_matches(|c: char| c.is_ascii_lowercase());
    let is_seed = rest.strip_prefix('#').is_some_and(spelling::is_number);
    after_size.len() < id.len()
        && !text.contains('\n')
        && (rest.starts_with(':') || rest.starts_with("%3") || is_seed)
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
        Some((address, id)) if address.contains('/') && is_keen_id(word) => {
            Some(&text[start(id)..])
        }
        _ => starts_id(word.as_bytes()).then(|| &text[start(word)..]),
    })
}

/// Reads the ID on a line.
pub(super) fn read(snippet: Snippet) -> Result<Entry, ReadError> {
    read_plain(snippet).or_else(|error| {
        let line = Line::new(snippet);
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
    })
}

fn read_plain(snippet: Snippet) -> Result<Entry, ReadError> {
    let mut parser = Parser { snippet, bytes: snippet.text.trim_end().as_bytes(), at: 0 };
    let size = parser.size()?;
    // Clearing room for the largest grid would be a good part of the time on an ordinary one.
    let puzzle = match size {
        ..=11 => parser.cages::<{ 11 * 11 }>(size),
        _ => parser.cages::<{ MAX_SIZE * MAX_SIZE }>(size),
    }?;
    Ok(Entry { puzzle, warnings: Vec::new(), line: snippet.line })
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

    /// Bit `column` of a row's first mask joins that cell to the next on the right. The second
    /// mask joins it to the one below.
    fn gaps(&mut self, size: usize) -> Result<[[u32; 2]; MAX_SIZE], ReadError> {
        let edges = 2 * size * (size - 1);
        let mut open = [0u64; 2 * MAX_SIZE * MAX_SIZE / 64 + 1];
        let mut edge = 0;
        while let Some(byte) = self.peek().filter(|&byte| byte != b',') {
            let start = self.at;
            let run = match byte {
                b'_' => 0,
                b'a'..=b'z' => usize::from(byte - b'a') + 1,
                _ => return Err(self.error(start, "Keen's walls are written with `_` and a to z")),
            };
            self.at += 1;
            for _ in 0..self.number()?.unwrap_or(1) {
                if edge + run > edges {
                    let message = format!("there are too many walls for a {size}×{size} grid");
                    return Err(self.error(start, message));
                }
                let bits = ((1u128 << run) - 1) << (edge % 64);
                open[edge / 64] |= bits as u64;
                open[edge / 64 + 1] |= (bits >> 64) as u64;
                edge += run + usize::from(run != OPEN_RUN);
            }
        }
        if edge != edges + 1 {
            let message = format!("there are too few walls for a {size}×{size} grid");
            return Err(self.error(self.at, message).with_help("copy the whole ID"));
        }
        self.at = self.bytes.len().min(self.at + 1);
        let line = |index: usize| {
            let edge = index * (size - 1);
            let pair = u128::from(open[edge / 64]) | u128::from(open[edge / 64 + 1]) << 64;
            (pair >> (edge % 64)) as u32 & ((1 << (size - 1)) - 1)
        };
        let mut gaps = [[0; 2]; MAX_SIZE];
        for index in 0..size {
            gaps[index][0] = line(index);
            let mut rows = line(size + index);
            while rows != 0 {
                gaps[rows.trailing_zeros() as usize][1] |= 1 << index;
                rows &= rows - 1;
            }
        }
        Ok(gaps)
    }

    fn cages<const AREA: usize>(&mut self, size: usize) -> Result<Puzzle, ReadError> {
        let gaps = self.gaps(size)?;
        let mut builder = Puzzle::builder(size);
        let mut free = [u32::MAX >> (MAX_SIZE - size); MAX_SIZE];
        let mut cells = [Cell::new(0, 0); AREA];
        let mut clues = 0;
        for row in 0..size {
            while free[row] != 0 {
                let first = Cell::new(row, free[row].trailing_zeros() as usize);
                let length = take_cage(&gaps, &mut free, first, &mut cells);
                let (op, target) = self.clue(first)?;
                builder = builder.cage(op, target, cells[..length].iter().copied());
                clues += 1;
            }
        }
        if self.peek().is_some() {
            let message = format!("the ID goes on after the clues of its {}", count(clues, "cage"));
            return Err(self.error(self.at, message));
        }
        builder.build().map_err(|error| self.error(0, error))
    }

    #[inline]
    fn clue(&mut self, first: Cell) -> Result<(Op, i64), ReadError> {
        let letter = self.peek().ok_or_else(|| {
            let message = format!("the ID ends before the clue of the cage at {first}");
            self.error(self.at, message).with_help("copy the whole ID")
        })?;
        let &(_, op) = (CLUE_LETTERS.iter().find(|&&(known, _)| known == letter))
            .ok_or_else(|| self.error(self.at, "a Keen clue starts with a, s, m or d"))?;
        self.at += 1;
        let target = self.number()?;
        Ok((op, target.ok_or_else(|| self.error(self.at, "this clue has no target"))?))
    }
}

/// Moves the cage of `first` from `free` to `cells`, and returns its number of cells.
#[inline]
fn take_cage(
    gaps: &[[u32; 2]; MAX_SIZE],
    free: &mut [u32; MAX_SIZE],
    first: Cell,
    cells: &mut [Cell],
) -> usize {
    free[first.row()] ^= 1 << first.column();
    cells[0] = first;
    let (mut done, mut length) = (0, 1);
    while done < length {
        let (row, column) = (cells[done].row(), cells[done].column());
        let mut reach = |open: u32, row: usize, column: usize| {
            let (row, column) = (row % MAX_SIZE, column % MAX_SIZE);
            if (open & free[row] >> column) & 1 == 1 {
                free[row] ^= 1 << column;
                cells[length] = Cell::new(row, column);
                length += 1;
            }
        };
        // The last row and column have no gaps, so stepping off the grid wraps round to a wall.
        let (above, left) = ((row + MAX_SIZE - 1) % MAX_SIZE, (column + MAX_SIZE - 1) % MAX_SIZE);
        reach(gaps[row][0] >> column, row, column + 1);
        reach(gaps[row][0] >> left, row, left);
        reach(gaps[row][1] >> column, row + 1, column);
        reach(gaps[above][1] >> column, above, column);
        done += 1;
    }
    length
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
