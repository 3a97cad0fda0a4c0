//! Paring a line down to plain cages: where to cut it, and what to blank out.

use std::rc::Rc;

use super::{cage_line, clues};
use crate::Op;
use crate::format::decode::line::{TextLine, is_separator};
use crate::format::decode::spelling::{self, is_number};

/// Where one cage of a line ends and the next starts.
#[derive(Clone, Copy)]
pub(crate) enum Cut {
    /// At this text, outside brackets.
    At(&'static str),
    /// Each cage has as many words before its clue as the first has.
    BeforeClues,
    /// Each cage has as many words after its clue as the last has.
    AfterClues,
}

impl Cut {
    pub(crate) const ALL: [Self; 9] = [
        Self::At("|"),
        Self::At(";"),
        Self::At("\t"),
        Self::At("  "),
        Self::At(", "),
        Self::At(","),
        Self::At(" / "),
        Self::BeforeClues,
        Self::AfterClues,
    ];

    /// The slices of the line that stand between its cages. They may be empty.
    pub(crate) fn places(self, line: &TextLine) -> Vec<&str> {
        let text = line.text();
        if let Self::At(mark) = self {
            let (mut depth, mut next) = (0, 0);
            let outside = text.char_indices().filter(|&(at, character)| {
                depth += nesting(character);
                let is_cut = depth == 0 && at >= next && text[at..].starts_with(mark);
                next = if is_cut { at + mark.len() } else { next };
                is_cut
            });
            return outside.map(|(at, _)| &text[at..at + mark.len()]).collect();
        }
        let words: Vec<&str> = line.words().collect();
        // Beside named cells every number is a clue, even a given with no sign.
        let has_names = words.iter().any(|word| cage_line::is_name(word) && !clues::is_clue(word));
        let is_clue = |word: &str| match word.split(':').find(|it| !it.is_empty()).unwrap_or(word) {
            word if has_names => clues::is_clue(word),
            word => clues::is_clue(word) && !is_number(word) || spelling::operator(word).is_some(),
        };
        let clues: Vec<usize> = (0..words.len()).filter(|&at| is_clue(words[at])).collect();
        let (Some(&first), Some(&last)) = (clues.first(), clues.last()) else { return Vec::new() };
        let starts: Vec<usize> = match self {
            Self::BeforeClues => clues[1..].iter().map(|at| at - first).collect(),
            _ => clues[..clues.len() - 1].iter().map(|at| at + words.len() - last).collect(),
        };
        starts.into_iter().map(|start| &words[start][..0]).collect()
    }
}

fn nesting(character: char) -> isize {
    isize::from("([{".contains(character)) - isize::from(")]}".contains(character))
}

/// The fields of a table's row. A separator within quotes or brackets does not end one.
pub(crate) fn fields(line: &TextLine) -> Vec<&str> {
    let (mut typed, mut depth, mut is_quoted) = (line.typed().chars(), 0, false);
    let ends_field = |character| {
        depth += nesting(character);
        is_quoted ^= typed.next() == Some('"');
        depth == 0 && !is_quoted && character != ' ' && is_separator(character)
    };
    line.plain().split(ends_field).collect()
}

/// Whether a field has a word that is neither an operator nor a cell.
pub(crate) fn has_words(field: &str) -> bool {
    let mut words = field.split(|c: char| !c.is_alphanumeric());
    words.any(|word| {
        let is_known = spelling::operator(word).is_some() || clues::is_clue(word);
        word.contains(char::is_alphabetic) && !is_known && !cage_line::is_name(word)
    })
}

/// The letters and figures that start a line, perhaps after a bracket.
pub(crate) fn label(line: &TextLine) -> &str {
    let text = line.text().strip_prefix(['(', '[']).unwrap_or(line.text());
    text.split(|c: char| !c.is_alphanumeric() && c != '_').next().unwrap_or(text)
}

/// The line without its [`label`], and any mark that ends that.
pub(crate) fn without_label(line: &TextLine) -> TextLine {
    let (text, label) = (line.text(), label(line));
    let rest = text[line.offset(label) - line.offset(text) + label.len()..].trim_start();
    let rest = rest.strip_prefix([':', '=', ')', ']', '.']).unwrap_or(rest);
    line.without([&text[..text.len() - rest.len()]])
}

/// The line without the marks that only join its parts, as in `(1_1)-(1_2)~3+`.
pub(crate) fn without_joiners(line: &TextLine) -> TextLine {
    let text = line.plain();
    let is_gap = |c: char| !c.is_alphanumeric();
    let joins_cells = |at: usize| {
        let (before, after) = (&text[..at], &text[at + 1..]);
        let (left, right) = (before.trim_end_matches(' '), after.trim_start_matches(' '));
        let last = left.rsplit(is_gap).next().unwrap_or_default();
        let next = right.split(is_gap).next().unwrap_or_default();
        let is_tight = left.len() + right.len() + 1 == text.len();
        left.ends_with([')', ']']) && right.starts_with(['(', '['])
            || cage_line::is_name(last) && cage_line::is_name(next)
            || is_tight && is_number(last) && is_number(next)
    };
    let plain = text.char_indices().map(|(at, character)| match character {
        '_' if joins_cells(at) => ',',
        '-' | '|' | '&' if joins_cells(at) => ' ',
        '~' => ' ',
        '#' if !text[..at].ends_with(is_separator) => ' ',
        _ => character,
    });
    line.with_plain(plain.collect())
}

/// The line with `=` for `none` or a lone letter that is no operator, if that makes it a given.
pub(crate) fn with_given(line: Rc<TextLine>) -> Rc<TextLine> {
    let words = line.text().split(|c: char| !c.is_ascii_alphabetic());
    let mut marks = words.filter(|word| {
        let is_cell = line.plain()[line.offset(word) + word.len()..].starts_with(char::is_numeric);
        let is_letter = word.len() == 1 && spelling::operator(word).is_none();
        !is_cell && (is_letter || word.eq_ignore_ascii_case("none"))
    });
    let (Some(mark), None) = (marks.next(), marks.next()) else { return line };
    let (at, mut plain) = (line.offset(mark), line.plain().to_owned());
    plain.replace_range(at..at + mark.len(), &format!("{:1$}", "=", mark.len()));
    let given = Rc::new(line.with_plain(plain));
    let is_given = |cage: cage_line::CageLine| {
        cage.op == Some(Op::Given) && cage.numbers.len() + 2 * cage.names.len() <= 3
    };
    if cage_line::parse(&given).is_ok_and(is_given) { given } else { line }
}
