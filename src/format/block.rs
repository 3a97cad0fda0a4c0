//! Puzzles cut from a stream, to be parsed on any thread.

use std::ops::Range;

use super::encoding::to_text;
use super::error::Snippet;
use super::{Format, ReadError, ReadOptions, Warning, json, keen, lists};
use crate::Puzzle;

/// A puzzle as it was read.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Entry {
    pub(super) puzzle: Puzzle,
    pub(super) warnings: Vec<Warning>,
    pub(super) line: usize,
}

impl Entry {
    /// The puzzle.
    pub fn puzzle(&self) -> &Puzzle {
        &self.puzzle
    }

    /// The puzzle, without a copy.
    pub fn into_puzzle(self) -> Puzzle {
        self.puzzle
    }

    /// What may be a typo in it.
    pub fn warnings(&self) -> &[Warning] {
        &self.warnings
    }

    /// The line on which it starts, from 1.
    pub fn line(&self) -> usize {
        self.line
    }
}

/// Some consecutive puzzles of a stream, from [`Reader::next_block`](super::Reader::next_block).
#[derive(Clone, Debug)]
pub struct Block {
    pub(super) options: ReadOptions,
    pub(super) bytes: Vec<u8>,
    pub(super) pieces: Vec<Piece>,
}

#[derive(Clone, Debug)]
pub(super) enum Piece {
    Unparsed { format: Format, bytes: Range<usize>, line: usize, column: usize },
    Parsed(Box<Result<Entry, ReadError>>),
}

impl Block {
    /// Parses the puzzles, in order. There is at least one item.
    pub fn entries(&self) -> impl Iterator<Item = Result<Entry, ReadError>> {
        self.pieces.iter().map(|piece| match *piece {
            Piece::Parsed(ref result) => (**result).clone(),
            Piece::Unparsed { format, ref bytes, line, column } => {
                let text = to_text(&self.bytes[bytes.clone()]);
                let snippet = Snippet { text: &text, line, column };
                self.options.check(format, snippet.place(0))?;
                match format {
                    Format::Keen => keen::read(snippet),
                    Format::Lists => lists::read(snippet, self.options),
                    _ => json::read(snippet, self.options),
                }
            }
        })
    }
}
