//! JSON objects. Batches write millions, so the common fields bypass serde and `fmt`.

use std::time::Duration;

use serde::Serialize;

use crate::words::{escaped_json, is_unprintable};
use crate::{Grid, Puzzle};

/// Appends an object that has `fields`.
#[inline]
pub fn write_object(bytes: &mut Vec<u8>, fields: impl FnOnce(&mut Object)) {
    bytes.push(b'{');
    fields(&mut Object { bytes, is_empty: true });
    bytes.push(b'}');
}

/// An object that is being written.
pub struct Object<'a> {
    bytes: &'a mut Vec<u8>,
    is_empty: bool,
}

impl Object<'_> {
    #[inline]
    pub fn field(&mut self, key: &'static str, value: &impl Serialize) -> &mut Self {
        write_value(self.key(key), value);
        self
    }

    /// Every field of `value`, which serialises as an object with at least one.
    pub fn fields_of(&mut self, value: &impl Serialize) -> &mut Self {
        let start = self.bytes.len();
        write_value(self.bytes, value);
        self.bytes.pop();
        let is_first = std::mem::take(&mut self.is_empty);
        self.bytes.splice(start..=start, (!is_first).then_some(b','));
        self
    }

    /// The puzzle's `id`, if it has one.
    pub fn id(&mut self, puzzle: &Puzzle) -> &mut Self {
        if let Some(id) = puzzle.id() { self.field("id", &id) } else { self }
    }

    /// A word of the program's own, which needs no escaping.
    #[inline]
    pub fn word(&mut self, key: &'static str, word: &'static str) -> &mut Self {
        write_word(self.key(key), word);
        self
    }

    /// `micros`, rounded to the nearest, and `nanos`.
    pub fn time(&mut self, time: Duration) -> &mut Self {
        let nanos = u64::try_from(time.as_nanos()).unwrap_or(u64::MAX);
        self.field("micros", &(nanos.saturating_add(500) / 1_000)).field("nanos", &nanos)
    }

    /// A list of grids, each a list of rows.
    pub fn grids(&mut self, key: &'static str, grids: &[Grid]) -> &mut Self {
        write_list(self.key(key), grids, write_grid);
        self
    }

    /// A list with an object for each item.
    pub fn objects<T>(&mut self, key: &'static str, items: &[T], fields: impl Fn(&T, &mut Object)) {
        write_list(self.key(key), items, |bytes, item| write_object(bytes, |it| fields(item, it)));
    }

    #[inline]
    fn key(&mut self, key: &'static str) -> &mut Vec<u8> {
        if !std::mem::take(&mut self.is_empty) {
            self.bytes.push(b',');
        }
        write_word(self.bytes, key);
        self.bytes.push(b':');
        self.bytes
    }
}

#[inline]
fn write_word(bytes: &mut Vec<u8>, word: &'static str) {
    bytes.push(b'"');
    bytes.extend_from_slice(word.as_bytes());
    bytes.push(b'"');
}

fn write_list<T>(bytes: &mut Vec<u8>, items: &[T], write: impl Fn(&mut Vec<u8>, &T)) {
    bytes.push(b'[');
    for (index, item) in items.iter().enumerate() {
        bytes.extend((index > 0).then_some(b','));
        write(bytes, item);
    }
    bytes.push(b']');
}

fn write_grid(bytes: &mut Vec<u8>, grid: &Grid) {
    let start = bytes.len();
    if write_single_digits(bytes, grid).is_none() {
        bytes.truncate(start);
        write_value(bytes, grid);
    }
}

/// The fast path, for digits 0 to 9, where every byte's place is known. It gives up at any other.
fn write_single_digits(bytes: &mut Vec<u8>, grid: &Grid) -> Option<()> {
    let (start, row_length) = (bytes.len(), 2 * grid.size() + 2);
    bytes.resize(start + 1 + grid.size() * row_length, b',');
    bytes[start] = b'[';
    for (text, row) in bytes[start + 1..].chunks_exact_mut(row_length).zip(grid.rows()) {
        for (pair, digit) in text.chunks_exact_mut(2).zip(row) {
            pair[1] = b'0' + digit.filter(|digit| (0..=9).contains(digit))? as u8;
        }
        (text[0], text[row_length - 2]) = (b'[', b']');
    }
    *bytes.last_mut()? = b']';
    Some(())
}

/// Appends compact JSON that is safe to print on a terminal.
pub fn write_value(bytes: &mut Vec<u8>, value: &impl Serialize) {
    let start = bytes.len();
    serde_json::to_writer(&mut *bytes, value).expect("results are plain data");
    if bytes[start..].iter().any(|&byte| byte > b'~') {
        let safe = escaped_json(&String::from_utf8_lossy(&bytes[start..]), is_unprintable);
        bytes.splice(start.., safe.into_bytes());
    }
}
