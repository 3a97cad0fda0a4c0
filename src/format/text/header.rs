//! What comes before a puzzle's cages: titles, its size, its id and its digits.

use std::rc::Rc;

use super::lines::{Lines, Stop};
use super::{Line, Outcome, cage_line, clues, label_grid};
use crate::format::error::quote;
use crate::format::{Entry, ReadError, ReadOptions, is_keen_id, spelling};
use crate::{Digits, MAX_SIZE, PuzzleError};

pub(super) struct Header {
    pub options: ReadOptions,
    pub size: Option<SizeLine>,
    /// From a comment such as `# 9`, which may or may not be the size.
    pub comment_number: Option<usize>,
    id: Option<String>,
}

pub(super) struct SizeLine {
    pub line: Rc<Line>,
    pub size: usize,
    /// The number of cages, or the size again.
    pub second: Option<usize>,
}

impl Header {
    pub(super) fn read(lines: &mut Lines, options: ReadOptions, takes_size: bool) -> Self {
        let size = lines.peek().filter(|_| takes_size).and_then(SizeLine::parse);
        if size.is_some() {
            lines.take();
        }
        let comment_number = lines.gaps().filter_map(|gap| gap.number).last();
        let id = lines.gaps().filter_map(|gap| gap.id.clone()).last();
        Self { options, size, comment_number, id }
    }

    pub(super) fn size(&self) -> Option<usize> {
        self.size.as_ref().map(|line| line.size)
    }

    /// Whether the size line could also be a row of labels, a clue or a cage.
    pub(super) fn size_may_be_data(&self) -> bool {
        self.size.as_ref().is_some_and(|size| size.second.is_some() || size.size > 9)
    }

    /// Names a puzzle. Of the faults in one, a size past the limit is the first to mend.
    pub(super) fn complete(&self, outcome: Outcome) -> Outcome {
        let entry = outcome.map_err(|error| self.size_error().unwrap_or(error))?;
        let starts = self.size.as_ref().map_or(entry.line, |size| size.line.number());
        Ok(Entry { puzzle: entry.puzzle.with_id(self.id.clone()), line: starts, ..entry })
    }

    fn size_error(&self) -> Option<ReadError> {
        let &SizeLine { ref line, size, .. } = self.size.as_ref()?;
        (!(1..=MAX_SIZE).contains(&size)).then(|| line.start().error(PuzzleError::Size { size }))
    }

    /// The fault, if this is a size line and no family can read on from `body`.
    pub(super) fn without_body(&self, lines: &mut Lines, body: usize) -> Option<ReadError> {
        let size = self.size.as_ref()?;
        lines.position = body;
        self.size_error().or_else(|| match lines.peek() {
            None => Some(size.line.end().error("the puzzle is cut off after its size")),
            Some(_) if self.options.format.is_some() => None,
            Some(line) => {
                Some(line.start().error("a row of labels or a cage should follow the size"))
            }
        })
    }
}

impl SizeLine {
    /// `6`, `size=6`, `6x6`, or `6 15` with a count of cages.
    pub(super) fn parse(line: Rc<Line>) -> Option<Self> {
        let text = line.text();
        let rest =
            after_keyword(text, &["size", "grid size", "dimension", "order"]).unwrap_or(text);
        let mut words = rest.split([' ', '\t', ',', ';', 'x', 'X', '*']).filter(|w| !w.is_empty());
        let number = |word: &str| {
            let word = word.strip_suffix(".0").unwrap_or(word);
            spelling::is_number(word).then(|| word.parse().unwrap_or(usize::MAX))
        };
        let size = number(words.next()?)?;
        let second = words.next().map_or(Some(None), |word| number(word).map(Some))?;
        let is_product = rest.contains(['x', 'X', '*']);
        let is_size = words.next().is_none() && (!is_product || second == Some(size));
        is_size.then(|| Self { line: line.clone(), size, second })
    }
}

fn after_keyword<'a>(text: &'a str, keywords: &[&str]) -> Option<&'a str> {
    let rest = keywords.iter().find_map(|keyword| {
        let (start, rest) = text.split_at_checked(keyword.len())?;
        let is_whole = !rest.starts_with(char::is_alphabetic);
        (start.eq_ignore_ascii_case(keyword) && is_whole).then_some(rest)
    })?;
    Some(rest.trim_start_matches([' ', '\t', ':', '=', ',', ';']))
}

/// Whether the next line is a size, with the start of a puzzle after it.
pub(super) fn starts_puzzle(lines: &mut Lines) -> bool {
    let Some(SizeLine { size, second, .. }) = lines.peek().and_then(SizeLine::parse) else {
        return false;
    };
    let follows_gap = lines.follows_gap();
    let Some(next) = lines.peek_second() else { return false };
    let fits = label_grid::is_row(&next) && label_grid::width(&next) == size;
    let is_cage = cage_line::parse(&next).is_ok_and(|cage| {
        second.is_none() || cage.is_distinctive() && clues::labelled(&next).is_err()
    });
    if clues::unlabelled(&next).is_ok() {
        fits && (follows_gap || second.is_some() && size > 2) || follows_gap && is_cage
    } else {
        fits || is_cage || next.words().count() == size && (follows_gap || second == Some(size))
    }
}

/// If the next line could be a title, whether it reads like one.
pub(super) fn may_be_title(lines: &mut Lines) -> Option<bool> {
    let (line, next) = (lines.peek()?, lines.peek_second()?);
    let is_data = clues::shows_operator(&line)
        && (cage_line::parse(&line).is_ok() || clues::unlabelled(&line).is_ok());
    if is_data || lines.is_at_digits() || SizeLine::parse(line.clone()).is_some() {
        return None;
    }
    let is_like_next = label_grid::is_row(&next)
        && label_grid::width(&line) == label_grid::width(&next)
        && SizeLine::parse(next.clone()).is_none();
    let longest = |line: &Line| line.words().map(str::len).max();
    let has_longer_words = line.words().count() > 1 && longest(&line) > longest(&next).max(Some(2));
    if is_like_next && has_runs(&line, &next) {
        return Some(false);
    }
    match is_prose(&line) || has_longer_words && !clues::shows_operator(&line) {
        true => Some(true),
        false => (!is_like_next && clues::labelled(&line).is_err()).then_some(false),
    }
}

/// Whether a row's labels run on sideways or down, as cages do. It may have a stray capital.
fn has_runs(row: &Line, below: &Line) -> bool {
    let (row, below) = (label_grid::labels(row), label_grid::labels(below));
    let pairs = row.iter().zip(row.iter().skip(1)).chain(row.iter().zip(&below));
    pairs.filter(|(one, other)| one.eq_ignore_ascii_case(other)).count() >= 2
}

/// Whether some word is capitalised, or is one that titles use.
pub(super) fn is_prose(line: &Line) -> bool {
    line.text().split(|c: char| !c.is_alphabetic()).any(|word| {
        let is_capitalised = word.starts_with(char::is_uppercase)
            && word.len() > 2
            && word.chars().skip(1).all(char::is_lowercase);
        let word = word.to_lowercase();
        is_capitalised || ["kenken", "puzzle", "doku"].iter().any(|known| word.contains(known))
    })
}

/// Whether only a line or two of words come before a Keen ID or JSON. It takes them if so.
pub(super) fn is_title_of_one_line_puzzles(lines: &mut Lines) -> bool {
    lines.position = 0;
    let is_title =
        |line: &Line| !line.typed().contains(['{', '}', '[', ']']) && !is_keen_id(line.text());
    (0..super::MAX_TITLE_LINES).any(|taken| {
        lines.take_if(is_title).is_some()
            && lines.position == taken + 1
            && lines.peek().is_none()
            && matches!(lines.stop(), Some(Stop::Keen(_) | Stop::Bracket { .. }))
    })
}

/// The name in a comment such as `# id: Monday`. It may be a JSON string.
pub(super) fn id(line: &Line) -> Option<String> {
    let name = line.typed().split_once('#')?.1.trim_start().strip_prefix("id:")?.trim();
    Some(serde_json::from_str(name).unwrap_or_else(|_| name.to_owned()))
}

fn digits_text(line: &Line) -> Option<&str> {
    let rest = after_keyword(line.text(), &["digits", "digit", "values", "numbers", "range"])?;
    rest.contains(|c: char| c.is_ascii_digit()).then_some(rest)
}

pub(super) fn is_digits_line(line: &Line) -> bool {
    digits_text(line).is_some_and(|rest| {
        line.text().contains([':', '=']) || !rest.starts_with(char::is_alphabetic)
    })
}

/// The digits that the puzzle just taken lists, and the line that does.
pub(super) fn digits(lines: &mut Lines) -> Result<Option<(Digits, Rc<Line>)>, ReadError> {
    let mut found: Option<(Digits, Rc<Line>)> = None;
    for line in lines.digits_lines() {
        let digits = parse_digits(&line)?;
        if found.as_ref().is_some_and(|(earlier, _)| *earlier != digits) {
            return Err(line.start().error("this puzzle already has a different line of digits"));
        }
        found = Some((digits, line));
    }
    Ok(found)
}

fn parse_digits(line: &Line) -> Result<Digits, ReadError> {
    let text = digits_text(line).unwrap_or_default().trim_matches(['[', ']', '{', '}', '(', ')']);
    let number = |word: &str| match spelling::integer(word) {
        Some(number) => number.map_err(|too_big| line.place(word).error(too_big)),
        None => Err((line.place(word).error(format!("{} is not a whole number", quote(word))))
            .with_help("write the digits as `digits: 0..7` or `digits: 1 2 3 5 8`")),
    };
    let dashed = || {
        let dash = text.match_indices('-').map(|(at, _)| at).find(|&at| at > 0)?;
        let (low, high) = (&text[..dash], &text[dash + 1..]);
        // `1 -3` is a list.
        (low.ends_with(' ') == high.starts_with(' ')).then_some((low, high))
    };
    let ends = ["..=", "...", "..", "…", "to"].iter().find_map(|mark| text.split_once(mark));
    let is_integer = |word: &str| spelling::integer(word.trim()).is_some();
    let digits = match ends.or_else(|| dashed().filter(|&(a, b)| is_integer(a) && is_integer(b))) {
        Some((low, high)) => Digits::new(number(low.trim())?..=number(high.trim())?),
        None => {
            let words = text.split([' ', '\t', ',', ';']).filter(|word| !word.is_empty());
            Digits::new(words.map(number).collect::<Result<Vec<_>, _>>()?)
        }
    };
    digits.map_err(|error| line.place(text).error(error))
}
