//! A row of cage labels.

use super::clues;
use crate::format::decode::line::TextLine;

/// Whether a line could be a row of labels.
pub(crate) fn is_row(line: &TextLine) -> bool {
    !clues::shows_operator(line)
}

/// The labels of a row: its words, or the characters of its only word.
pub(crate) fn labels(line: &TextLine) -> Vec<&str> {
    match line.words().collect::<Vec<_>>()[..] {
        [word] => word.split_inclusive(|_| true).collect(),
        ref words => words.to_vec(),
    }
}

pub(crate) fn width(line: &TextLine) -> usize {
    labels(line).len()
}

/// Whether a row's labels run on sideways or down, as cages do. It may have a stray capital.
pub(crate) fn has_runs(row: &TextLine, below: &TextLine) -> bool {
    let (row, below) = (labels(row), labels(below));
    let pairs = row.iter().zip(row.iter().skip(1)).chain(row.iter().zip(&below));
    pairs.filter(|(one, other)| one.eq_ignore_ascii_case(other)).count() >= 2
}

/// Whether a row is the column headings of a spreadsheet: `A,B,C`, `1,2,3` or `0,1,2`.
pub(crate) fn is_column_headings(line: &TextLine) -> bool {
    let counts_from = |first| line.words().zip(first..).all(|(word, n)| word.parse() == Ok(n));
    let is_alphabet = line.words().zip('A'..).all(|(word, letter)| word.parse() == Ok(letter));
    line.words().count() > 2 && (is_alphabet || counts_from(0usize) || counts_from(1))
}

/// The number that starts a row, which may be a spreadsheet's row number.
pub(crate) fn number(line: &TextLine) -> Option<usize> {
    line.words().next()?.parse().ok()
}

/// The row with blanks in place of its [`number`].
pub(crate) fn without_number(line: &TextLine) -> TextLine {
    let number = line.words().next().unwrap_or_default();
    line.with_plain(line.plain().replacen(number, &" ".repeat(number.len()), 1))
}
