//! The usual shape, read in one pass with no tree.
//!
//! It gives up at anything unusual or faulty, and leaves that to the full reader. Where it does give
//! a puzzle, the full reader gives the same.

use smallvec::SmallVec;

use super::cursor::Cursor;
use super::value::fold;
use super::{cells, keys, puzzle, scalars};
use crate::format::draft::Draft;
use crate::format::entry::Entry;
use crate::format::error::Snippet;
use crate::format::import::stated::Stated;
use crate::format::options::ReadOptions;
use crate::{Cell, Digits, Op};

/// The cages so far. Those of a 9×9 grid stay on the stack.
#[derive(Default)]
struct Cages {
    /// The operator, the target, and where the cage's cells end.
    clues: SmallVec<[(Option<Op>, i64, usize); 64]>,
    cells: SmallVec<[[u8; 2]; 256]>,
}

pub(super) fn read(snippet: Snippet, options: ReadOptions) -> Option<Entry> {
    let mut cursor = Cursor { rest: snippet.text.as_bytes() };
    let (mut size, mut id, mut digits, mut cages) = (None, None, None, Cages::default());
    let (mut has_other_size, mut stated) = (false, Stated::default());
    cursor.each(b'{', b'}', |cursor| match cursor.key()? {
        b"size" => once(&mut size, usize::try_from(cursor.number()?).ok()?),
        b"id" => once(&mut id, read_id(cursor)?),
        b"digits" => once(&mut digits, read_digits(cursor)?),
        b"cages" if cages.clues.is_empty() => read_cages(cursor, &mut cages),
        b"cages" => None,
        b"count" | b"solution" | b"level" => cursor.skip(),
        key => {
            let key = str::from_utf8(key).ok()?;
            let name = fold(key);
            has_other_size |= keys::SIZE.contains(&name.as_str());
            let before = cursor.rest;
            if puzzle::may_be_digits(&name) { None } else { cursor.skip() }?;
            let value = str::from_utf8(&before[..before.len() - cursor.rest.len()]).ok()?;
            stated.add_field(key, value.trim());
            stated.is_empty().then_some(())
        }
    })?;
    if cursor.peek().is_some() || options.column_first || size.is_none() && has_other_size {
        return None;
    }
    let lines = cages.cells.as_flattened().iter().copied();
    let (lowest, highest) = (lines.clone().min()?, lines.max()?);
    let first = cells::first_line(lowest.into(), highest.into(), size);
    let size = size.unwrap_or(usize::from(highest) + 1 - first);
    let cell =
        |&[row, column]: &[u8; 2]| Cell::new(usize::from(row) - first, usize::from(column) - first);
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

fn read_id(cursor: &mut Cursor) -> Option<String> {
    match cursor.peek()? {
        b'"' => String::from_utf8(cursor.string()?.to_vec()).ok(),
        _ => cursor.number().map(|number| number.to_string()),
    }
}

fn read_digits(cursor: &mut Cursor) -> Option<Digits> {
    let mut values = Vec::new();
    cursor.each(b'[', b']', |cursor| cursor.signed().map(|digit| values.push(digit)))?;
    Digits::new(values).ok()
}

/// Most of the time goes here. It has a cursor of its own, which can stay in registers.
fn read_cages(outer: &mut Cursor, cages: &mut Cages) -> Option<()> {
    let mut cursor = Cursor { rest: outer.rest };
    cursor.take(b'[')?;
    loop {
        let (mut op, mut target, mut end) = (None, None, None);
        cursor.take(b'{')?;
        loop {
            match cage_key(&mut cursor)? {
                CageKey::Op => once(&mut op, operator(&mut cursor)?)?,
                CageKey::Target => once(&mut target, cursor.signed()?)?,
                CageKey::Cells => {
                    cursor.take(b'[')?;
                    cages.cells.push(cell(&mut cursor)?);
                    while cursor.goes_on(b']')? {
                        cages.cells.push(cell(&mut cursor)?);
                    }
                    once(&mut end, cages.cells.len())?;
                }
                CageKey::Id if cursor.peek()? == b'"' => _ = cursor.string()?,
                CageKey::Id => _ = cursor.number()?,
            }
            if !cursor.goes_on(b'}')? {
                break;
            }
        }
        cages.clues.push((op.flatten(), target?, end?));
        if !cursor.goes_on(b']')? {
            outer.rest = cursor.rest;
            return Some(());
        }
    }
}

enum CageKey {
    Op,
    Target,
    Cells,
    Id,
}

#[inline(always)]
fn cage_key(cursor: &mut Cursor) -> Option<CageKey> {
    // Comparing with a whole key is much quicker than looking for a key's end.
    cursor.peek()?;
    if cursor.take_exactly(br#""op":"#) {
        return Some(CageKey::Op);
    } else if cursor.take_exactly(br#""target":"#) {
        return Some(CageKey::Target);
    } else if cursor.take_exactly(br#""cells":"#) {
        return Some(CageKey::Cells);
    }
    match cursor.key()? {
        b"operator" | b"operation" => Some(CageKey::Op),
        b"id" => Some(CageKey::Id),
        _ => None,
    }
}

/// A sign, or `None` within for an empty string.
#[inline(always)]
fn operator(cursor: &mut Cursor) -> Option<Option<Op>> {
    // A table has no branch to mispredict.
    const BY_SIGN: [Option<Op>; 256] = {
        let mut ops = [None; _];
        ops[b'+' as usize] = Some(Op::Add);
        ops[b'-' as usize] = Some(Op::Subtract);
        ops[b'*' as usize] = Some(Op::Multiply);
        ops[b'/' as usize] = Some(Op::Divide);
        ops[b'=' as usize] = Some(Op::Given);
        ops
    };
    cursor.peek()?;
    if let [b'"', sign, b'"', rest @ ..] = cursor.rest
        && let Some(op) = BY_SIGN[usize::from(*sign)]
    {
        cursor.rest = rest;
        return Some(Some(op));
    }
    match str::from_utf8(cursor.string()?).ok()? {
        "" => Some(None),
        text => Op::from_symbol(text).or_else(|| scalars::operator(text)).map(Some),
    }
}

#[inline(always)]
fn cell(cursor: &mut Cursor) -> Option<[u8; 2]> {
    if let [b'[', row @ b'0'..=b'9', b',', column @ b'0'..=b'9', b']', rest @ ..] = cursor.rest {
        cursor.rest = rest;
        return Some([row - b'0', column - b'0']);
    }
    cursor.take(b'[')?;
    let row = cursor.number()?.try_into().ok()?;
    cursor.take(b',')?;
    let column = cursor.number()?.try_into().ok()?;
    cursor.take(b']').map(|()| [row, column])
}
