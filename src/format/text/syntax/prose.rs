//! Words for people: titles before a puzzle, and remarks after it.

use std::rc::Rc;

use super::settings::SizeLine;
use super::{cage_line, clues, row};
use crate::format::decode::line::TextLine;

/// How surely a line is a title, and not part of a puzzle with a typo in it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Title {
    Sure,
    Doubtful,
}

/// Whether a line could be a title, going by the line after it.
pub(crate) fn title(line: &Rc<TextLine>, next: &Rc<TextLine>) -> Option<Title> {
    let is_data = clues::shows_operator(line)
        && (cage_line::parse(line).is_ok() || clues::unlabelled(line).is_ok());
    if is_data || SizeLine::parse(line.clone()).is_some() {
        return None;
    }
    let is_like_next = row::is_row(next)
        && row::width(line) == row::width(next)
        && SizeLine::parse(next.clone()).is_none();
    let longest = |line: &TextLine| line.words().map(str::len).max();
    let has_longer_words = line.words().count() > 1 && longest(line) > longest(next).max(Some(2));
    if is_like_next && row::has_runs(line, next) {
        Some(Title::Doubtful)
    } else if has_title_word(line) || has_longer_words && !clues::shows_operator(line) {
        Some(Title::Sure)
    } else {
        (!is_like_next && clues::labelled(line).is_err()).then_some(Title::Doubtful)
    }
}

/// Whether some word is capitalised, or is one that titles use.
pub(crate) fn has_title_word(line: &TextLine) -> bool {
    line.text().split(|c: char| !c.is_alphabetic()).any(|word| {
        let is_capitalised = word.starts_with(char::is_uppercase)
            && word.len() > 2
            && word.chars().skip(1).all(char::is_lowercase);
        let word = word.to_lowercase();
        is_capitalised || ["kenken", "puzzle", "doku"].iter().any(|known| word.contains(known))
    })
}

/// Whether a line reads as words, or is an address or a ruled line, and holds no clue or cage.
pub(crate) fn is_remark(line: &Rc<TextLine>) -> bool {
    let text = line.text();
    let has_operator = |found: &clues::Found| found.clue.op.is_some();
    if cage_line::parse(line).is_ok()
        || SizeLine::parse(line.clone()).is_some()
        || clues::labelled(line).is_ok_and(|found| found.iter().any(has_operator))
    {
        return false;
    }
    let ordinary = line.words().filter(|word| is_ordinary(word)).count();
    let first = line.words().next().unwrap_or_default().trim_end_matches(':');
    let heads_answer =
        ["solution", "answer", "end"].iter().any(|it| it.eq_ignore_ascii_case(first));
    ordinary > 1 && 2 * ordinary >= line.words().count()
        || is_sentence(line)
        || heads_answer
        || text.contains("://")
        || text.chars().all(|c| "-=_*~ ".contains(c))
}

/// Whether a line starts with a capitalised word, or has a word and ends as a sentence does.
pub(crate) fn is_sentence(line: &TextLine) -> bool {
    let is_capitalised =
        |word: &str| word.len() > 2 && word.starts_with(char::is_uppercase) && is_ordinary(word);
    line.words().next().is_some_and(is_capitalised)
        || line.text().ends_with(['.', '?', '!', ':', '。']) && line.words().any(is_ordinary)
}

/// Whether a word could be said aloud, unlike the row of labels `abbc` or `AABE`.
fn is_ordinary(word: &str) -> bool {
    let word = word.trim_matches(|c: char| !c.is_alphanumeric());
    word.len() > 1
        && word.chars().all(char::is_alphabetic)
        && !word.chars().skip(1).any(char::is_uppercase)
        && word.to_lowercase().contains(|c: char| "aeiouy".contains(c) || !c.is_ascii())
}
