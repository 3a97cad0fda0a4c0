//! Steps through plain JSON, for the quick reader. Each step gives `None` at anything unusual.

use serde::de::IgnoredAny;

use crate::format::decode::spelling::leading_number;

pub(super) struct Cursor<'a> {
    pub(super) rest: &'a [u8],
}

impl<'a> Cursor<'a> {
    /// The next byte that is not white space.
    #[inline(always)]
    pub(super) fn peek(&mut self) -> Option<u8> {
        while let [b' ' | b'\n' | b'\t' | b'\r', rest @ ..] = self.rest {
            self.rest = rest;
        }
        self.rest.first().copied()
    }

    /// Takes these bytes if they come next, with no white space before them.
    #[inline(always)]
    pub(super) fn take_exactly(&mut self, bytes: &[u8]) -> bool {
        self.rest.strip_prefix(bytes).map(|rest| self.rest = rest).is_some()
    }

    #[inline(always)]
    pub(super) fn take(&mut self, mark: u8) -> Option<()> {
        (self.take_exactly(&[mark]) || self.peek()? == mark && self.take_exactly(&[mark]))
            .then_some(())
    }

    /// Takes the comma or the closing bracket after an item. Returns whether another item follows.
    #[inline(always)]
    pub(super) fn goes_on(&mut self, close: u8) -> Option<bool> {
        if self.take_exactly(b",") {
            Some(true)
        } else if self.take_exactly(&[close]) {
            Some(false)
        } else {
            self.take(b',').map(|()| true).or_else(|| self.take(close).map(|()| false))
        }
    }

    /// Reads the items between two brackets. There must be at least one.
    #[inline(always)]
    pub(super) fn each(
        &mut self,
        open: u8,
        close: u8,
        mut item: impl FnMut(&mut Self) -> Option<()>,
    ) -> Option<()> {
        self.take(open)?;
        loop {
            item(self)?;
            if !self.goes_on(close)? {
                return Some(());
            }
        }
    }

    /// A string with no escapes.
    #[inline(always)]
    pub(super) fn string(&mut self) -> Option<&'a [u8]> {
        self.take(b'"')?;
        let length = self.rest.iter().position(|&byte| matches!(byte, b'"' | b'\\' | ..b' '))?;
        let (string, rest) = self.rest.split_at(length);
        self.rest = rest.strip_prefix(b"\"")?;
        Some(string)
    }

    #[inline(always)]
    pub(super) fn key(&mut self) -> Option<&'a [u8]> {
        let key = self.string()?;
        self.take(b':').map(|()| key)
    }

    /// A whole number with no sign.
    #[inline(always)]
    pub(super) fn number(&mut self) -> Option<i64> {
        self.peek()?;
        let (number, rest) = leading_number(self.rest)?;
        self.rest = rest;
        Some(number)
    }

    #[inline(always)]
    pub(super) fn signed(&mut self) -> Option<i64> {
        let sign = if self.take(b'-').is_some() { -1 } else { 1 };
        let (number, rest) = leading_number(self.rest)?;
        self.rest = rest;
        Some(sign * number)
    }

    /// Passes over any value.
    pub(super) fn skip(&mut self) -> Option<()> {
        let mut values = serde_json::Deserializer::from_slice(self.rest).into_iter::<IgnoredAny>();
        values.next()?.ok()?;
        self.rest = &self.rest[values.byte_offset()..];
        Some(())
    }
}
