//! A buffer over the input that can look ahead, and knows its line and column.

use std::io::{ErrorKind, Read};

use super::encoding::{Decoder, to_text};
use crate::format::error::{MAX_TEXT, ReadError, Snippet};

const CHUNK: usize = 64 << 10;

/// Input that has not been consumed yet. Offsets count from its first byte.
pub(crate) struct Source<R: ?Sized> {
    decoder: Decoder,
    chunk: Vec<u8>,
    buffer: Vec<u8>,
    start: usize,
    ended: bool,
    /// Why the input ended early.
    pub failure: Option<ReadError>,
    /// The line of the first byte, from 1.
    pub line: usize,
    /// The characters already consumed from that line.
    pub column: usize,
    input: R,
}

/// A source of any kind, so that the readers are compiled once.
pub(crate) type AnySource<'a> = Source<dyn Read + 'a>;

impl<R: Read> Source<R> {
    pub(crate) fn new(input: R) -> Self {
        Self {
            decoder: Decoder::default(),
            chunk: vec![0; CHUNK],
            buffer: Vec::new(),
            start: 0,
            ended: false,
            failure: None,
            line: 1,
            column: 0,
            input,
        }
    }
}

impl AnySource<'_> {
    /// What can be seen without waiting.
    pub(crate) fn buffered(&self) -> &[u8] {
        &self.buffer[self.start..]
    }

    /// Waits for more input. False if there is none.
    pub(crate) fn fill(&mut self) -> bool {
        self.buffer.drain(..self.start);
        self.start = 0;
        let had = self.buffer.len();
        while self.buffer.len() == had && !self.ended {
            match self.input.read(&mut self.chunk) {
                Ok(length) => {
                    self.decoder.decode(&self.chunk[..length], &mut self.buffer);
                    self.ended = length == 0;
                }
                Err(error) if error.kind() == ErrorKind::Interrupted => {}
                Err(error) => {
                    self.failure = Some(ReadError::io(&error));
                    self.ended = true;
                }
            }
        }
        self.buffer.len() > had
    }

    #[inline]
    pub(crate) fn byte(&mut self, offset: usize) -> Option<u8> {
        while offset >= self.buffered().len() && self.fill() {}
        self.buffered().get(offset).copied()
    }

    /// The line from `offset` on, with its line feed. It is empty at the end of the input, and
    /// cut somewhere past [`MAX_TEXT`] if it is longer than that.
    pub(crate) fn line_at(&mut self, offset: usize) -> &[u8] {
        let mut searched = offset;
        let end = loop {
            if let Some(length) = memchr::memchr(b'\n', &self.buffered()[searched..]) {
                break searched + length + 1;
            }
            searched = self.buffered().len();
            if searched - offset > MAX_TEXT || !self.fill() {
                break searched;
            }
        };
        &self.buffered()[offset..end]
    }

    pub(crate) fn consume(&mut self, length: usize) {
        let bytes = &self.buffer[self.start..self.start + length];
        self.start += length;
        match memchr::memrchr(b'\n', bytes) {
            Some(last) => {
                self.line += memchr::memchr_iter(b'\n', bytes).count();
                self.column = to_text(&bytes[last + 1..]).chars().count();
            }
            None => self.column += to_text(bytes).chars().count(),
        }
    }

    /// A quicker [`consume`](Self::consume), for the rest of one line.
    pub(crate) fn consume_line(&mut self, length: usize) {
        self.start += length;
        self.line += 1;
        self.column = 0;
    }

    /// Drops the rest of the line, however long it is.
    pub(crate) fn skip_line(&mut self) {
        loop {
            if let Some(length) = memchr::memchr(b'\n', self.buffered()) {
                return self.consume_line(length + 1);
            }
            self.start = self.buffer.len();
            if !self.fill() {
                return;
            }
        }
    }

    /// Drops the rest of the input unread.
    pub(crate) fn abandon(&mut self) {
        self.start = self.buffer.len();
        self.ended = true;
    }

    /// Points `error` at the first byte.
    pub(crate) fn locate(&self, error: ReadError) -> ReadError {
        let text = to_text(&self.buffered()[..self.buffered().len().min(1024)]);
        let snippet = Snippet { text: &text, line: self.line, column: self.column };
        error.at(snippet.place(0))
    }
}
