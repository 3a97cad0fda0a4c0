//! The `letters` format exactly as it is written, read in one pass.
//!
//! It takes a puzzle only if the start of another follows, since notes, digits or a grid of answers
//! there would be the full reader's business. Where it gives a puzzle, the full reader gives the same.

use smallvec::SmallVec;

use crate::format::decode::spelling::leading_number;
use crate::format::draft::Draft;
use crate::format::entry::Entry;
use crate::format::error::Snippet;
use crate::format::kind::Format;
use crate::format::options::ReadOptions;
use crate::{Cell, MAX_SIZE, Op};

/// Smaller grids look too much like other things.
const SMALLEST_SIZE: usize = 3;

/// The puzzle that starts `bytes`, which are from line `first_line` on, and its length.
pub(crate) fn read(
    bytes: &[u8],
    first_line: usize,
    options: ReadOptions,
) -> Option<(Entry, usize)> {
    let mut lines = Lines { rest: bytes, number: first_line };
    let (id, size) =
        lines.header().filter(|_| options.format.is_none_or(|it| it == Format::Letters))?;
    let size_line = lines.number - 1;
    let mut cages: SmallVec<[(u8, SmallVec<[Cell; 8]>); 64]> = SmallVec::new();
    let mut cage_of = [u8::MAX; 128];
    for row in 0..size {
        for (column, &label) in lines.row(size)?.iter().enumerate() {
            let cage = &mut cage_of[usize::from(label)];
            if *cage == u8::MAX {
                *cage = cages.len() as u8;
                cages.push((label, SmallVec::new()));
            }
            cages[usize::from(*cage)].1.push(Cell::new(row, column));
        }
    }
    let mut draft = Draft::new(size, None, options);
    for (label, cells) in &cages {
        let clue = lines.take()?.strip_prefix(&[*label, b':'])?;
        let (op, figures) = match (clue, cells.len()) {
            (_, 1) => (None, clue),
            ([figures @ .., b'+'], _) => (Some(Op::Add), figures),
            ([figures @ .., b'-'], _) => (Some(Op::Subtract), figures),
            ([figures @ .., b'*'], _) => (Some(Op::Multiply), figures),
            ([figures @ .., b'/'], _) => (Some(Op::Divide), figures),
            ([figures @ .., b'?'], _) => (Some(Op::Hidden), figures),
            _ => return None,
        };
        draft = draft.cage(op, number(figures)?, cells.iter().copied());
    }
    let length = bytes.len() - lines.rest.len();
    let (_, next_size) = lines.rest.starts_with(b"\n").then(|| lines.header())??;
    lines.row(next_size)?;
    let nowhere = Snippet { text: "", line: size_line, column: 0 };
    let entry = draft.finish(size_line, |_| nowhere.place(0)).ok()?;
    let id = id.map(|id| String::from_utf8_lossy(id).into_owned());
    Some((Entry { puzzle: entry.puzzle.with_id(id), ..entry }, length))
}

/// A whole number above zero.
fn number(figures: &[u8]) -> Option<i64> {
    leading_number(figures)
        .and_then(|(number, rest)| (number > 0 && rest.is_empty()).then_some(number))
}

struct Lines<'a> {
    rest: &'a [u8],
    /// Of the first line in `rest`.
    number: usize,
}

impl<'a> Lines<'a> {
    /// The next line, if it is whole and short.
    #[inline]
    fn take(&mut self) -> Option<&'a [u8]> {
        let length = self.rest.iter().take(80).position(|&byte| byte == b'\n')?;
        let line = &self.rest[..length];
        (self.rest, self.number) = (&self.rest[length + 1..], self.number + 1);
        Some(line)
    }

    /// Perhaps a blank line, perhaps an id, and then the size.
    fn header(&mut self) -> Option<(Option<&'a [u8]>, usize)> {
        let mut line = self.take()?;
        if line.is_empty() {
            line = self.take()?;
        }
        let is_plain = |id: &&[u8]| {
            !id.is_empty() && id.iter().all(|&byte| byte.is_ascii_alphanumeric() || byte == b'-')
        };
        let id = line.strip_prefix(b"# id: ").filter(is_plain);
        if id.is_some() {
            line = self.take()?;
        }
        let size = usize::try_from(number(line)?).ok()?;
        (SMALLEST_SIZE..=MAX_SIZE).contains(&size).then_some((id, size))
    }

    fn row(&mut self, size: usize) -> Option<&'a [u8]> {
        self.take().filter(|row| row.len() == size && row.iter().all(u8::is_ascii_alphabetic))
    }
}
