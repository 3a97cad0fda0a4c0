//! The usual shape, read in one pass with no tree.
//!
//! It gives up at anything unusual or faulty, and leaves that to the full reader. Where it does give
//! a puzzle, the full reader gives the same.

use serde::de::IgnoredAny;
use smallvec::SmallVec;

use super::value::fold;
use super::{cells, keys, puzzle};
use crate::format::draft::Draft;
use crate::format::entry::Entry;
use crate::format::error::Snippet;
use crate::format::options::ReadOptions;
use crate::{Cell, Digits, Op};

/// Any number of so many figures fits in an `i64`.
const SAFE_FIGURES: usize = 18;

/// The cages so far. Those of a 9×9 grid stay on the stack.
#[derive(Default)]
struct Cages {
    /// The operator, the target, and where the cage's cells end.
    clues: SmallVec<[(Option<Op>, i64, usize); 64]>,
    cells: SmallVec<[(u8, u8); 256]>,
}

#[cfg_attr(small_build, optimize(speed))]
pub(super) fn read(snippet: Snippet, options: ReadOptions) -> Option<Entry> {
    let mut cursor = Cursor { text: snippet.text, at: 0 };
    let (mut size, mut id, mut digits, mut cages) = (None, None, None, Cages::default());
    let mut has_other_size = false;
    cursor.each(b'{', b'}', |cursor| match cursor.key()? {
        b"size" => once(&mut size, usize::try_from(cursor.number()?).ok()?),
        b"id" => once(&mut id, cursor.id()?),
        b"digits" => once(&mut digits, cursor.digits()?),
        b"cages" if cages.clues.is_empty() => {
            cursor.each(b'[', b']', |cursor| cursor.cage(&mut cages))
        }
        b"cages" => None,
        b"count" | b"solution" => cursor.skip(),
        key => {
            let name = fold(str::from_utf8(key).ok()?);
            has_other_size |= keys::SIZE.contains(&name.as_str());
            if puzzle::may_be_digits(&name) { None } else { cursor.skip() }
        }
    })?;
    if cursor.peek().is_some() || size.is_none() && has_other_size {
        return None;
    }
    let lowest = cages.cells.iter().map(|&(row, column)| row.min(column)).min()?;
    let highest = cages.cells.iter().map(|&(row, column)| row.max(column)).max()?;
    let first = cells::first_line(lowest.into(), highest.into(), size);
    let size = size.unwrap_or(usize::from(highest) + 1 - first);
    let cell = |&(row, column): &(u8, u8)| {
        Cell::new(usize::from(row) - first, usize::from(column) - first)
    };
    let (mut draft, mut start) = (Draft::new(size, digits, options), 0);
    for &(op, target, end) in &cages.clues {
        draft = draft.cage(op, target, cages.cells[start..end].iter().map(cell));
        start = end;
    }
    let entry = draft.finish(snippet.line, |_| snippet.place(0)).ok()?;
    Some(Entry { puzzle: entry.puzzle.with_id(id), ..entry })
}

/// Fills a slot, unless it is full.
fn once<T>(slot: &mut Option<T>, value: T) -> Option<()> {
    slot.replace(value).is_none().then_some(())
}

struct Cursor<'a> {
    text: &'a str,
    at: usize,
}

impl<'a> Cursor<'a> {
    /// The next byte that is not white space.
    #[inline]
    fn peek(&mut self) -> Option<u8> {
        loop {
            match *self.text.as_bytes().get(self.at)? {
                b' ' | b'\n' | b'\t' | b'\r' => self.at += 1,
                byte => return Some(byte),
            }
        }
    }

    #[inline]
    fn take(&mut self, mark: u8) -> Option<()> {
        (self.peek()? == mark).then(|| self.at += 1)
    }

    /// Reads the items between two brackets. There must be at least one.
    #[inline]
    fn each(
        &mut self,
        open: u8,
        close: u8,
        mut item: impl FnMut(&mut Self) -> Option<()>,
    ) -> Option<()> {
        self.take(open)?;
        loop {
            item(self)?;
            if self.take(b',').is_none() {
                return self.take(close);
            }
        }
    }

    /// A string with no escapes.
    #[inline]
    fn string(&mut self) -> Option<&'a [u8]> {
        self.take(b'"')?;
        let rest = &self.text.as_bytes()[self.at..];
        let length = rest.iter().position(|&byte| matches!(byte, b'"' | b'\\' | ..b' '))?;
        self.at += length + 1;
        (rest[length] == b'"').then(|| &rest[..length])
    }

    #[inline]
    fn key(&mut self) -> Option<&'a [u8]> {
        let key = self.string()?;
        self.take(b':').map(|()| key)
    }

    /// A whole number with no sign.
    #[inline]
    fn number(&mut self) -> Option<i64> {
        let first = self.peek().filter(u8::is_ascii_digit)?;
        let (start, mut number) = (self.at, i64::from(first - b'0'));
        self.at += 1;
        while let Some(figure @ b'0'..=b'9') = self.text.as_bytes().get(self.at) {
            if number == 0 || self.at - start == SAFE_FIGURES {
                return None;
            }
            number = number * 10 + i64::from(figure - b'0');
            self.at += 1;
        }
        Some(number)
    }

    fn signed(&mut self) -> Option<i64> {
        if self.take(b'-').is_none() {
            return self.number();
        }
        self.text.as_bytes().get(self.at).filter(|byte| byte.is_ascii_digit())?;
        self.number().map(|number| -number)
    }

    fn id(&mut self) -> Option<String> {
        match self.peek()? {
            b'"' => String::from_utf8(self.string()?.to_vec()).ok(),
            _ => self.number().map(|number| number.to_string()),
        }
    }

    fn digits(&mut self) -> Option<Digits> {
        let mut values = Vec::new();
        self.each(b'[', b']', |cursor| cursor.signed().map(|digit| values.push(digit)))?;
        Digits::new(values).ok()
    }

    #[inline]
    fn cage(&mut self, cages: &mut Cages) -> Option<()> {
        let (mut op, mut target, mut cells) = (None, None, None);
        self.each(b'{', b'}', |cursor| match cursor.key()? {
            b"op" | b"operator" | b"operation" => once(&mut op, cursor.operator()?),
            b"id" => cursor.id().map(drop),
            b"target" => once(&mut target, cursor.signed()?),
            b"cells" => {
                cursor
                    .each(b'[', b']', |cursor| cursor.cell().map(|cell| cages.cells.push(cell)))?;
                once(&mut cells, cages.cells.len())
            }
            _ => None,
        })?;
        cages.clues.push((op.flatten(), target?, cells?));
        Some(())
    }

    /// A sign, or `None` within for an empty string.
    #[inline]
    fn operator(&mut self) -> Option<Option<Op>> {
        match self.string()? {
            b"" => Some(None),
            b"+" => Some(Some(Op::Add)),
            b"-" => Some(Some(Op::Subtract)),
            b"*" => Some(Some(Op::Multiply)),
            b"/" => Some(Some(Op::Divide)),
            b"=" => Some(Some(Op::Given)),
            other => {
                let text = str::from_utf8(other).ok()?;
                Op::from_symbol(text).or_else(|| super::scalars::operator(text)).map(Some)
            }
        }
    }

    #[inline]
    fn cell(&mut self) -> Option<(u8, u8)> {
        if let [b'[', row @ b'0'..=b'9', b',', column @ b'0'..=b'9', b']', ..] =
            self.text.as_bytes()[self.at..]
        {
            self.at += "[0,0]".len();
            return Some((row - b'0', column - b'0'));
        }
        self.take(b'[')?;
        let row = self.number()?.try_into().ok()?;
        self.take(b',')?;
        let column = self.number()?.try_into().ok()?;
        self.take(b']').map(|()| (row, column))
    }

    /// Passes over any value.
    fn skip(&mut self) -> Option<()> {
        let mut values =
            serde_json::Deserializer::from_str(&self.text[self.at..]).into_iter::<IgnoredAny>();
        values.next()?.ok()?;
        self.at += values.byte_offset();
        Some(())
    }
}
