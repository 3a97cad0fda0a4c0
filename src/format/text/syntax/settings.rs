//! Lines that tell a puzzle's size, its number of cages, its digits or its id.

use std::rc::Rc;

use crate::Digits;
use crate::format::decode::line::TextLine;
use crate::format::decode::spelling;
use crate::format::error::{ReadError, quote};
use crate::words::split;

#[derive(Clone)]
pub(crate) struct SizeLine {
    pub line: Rc<TextLine>,
    pub size: usize,
    /// The number of cages, or the size again.
    pub second: Option<usize>,
}

impl SizeLine {
    /// `6`, `size=6`, `6x6`, or `6 15` with a count of cages.
    pub(crate) fn parse(line: Rc<TextLine>) -> Option<Self> {
        let text = line.text();
        let rest =
            after_keyword(text, &["size", "grid size", "dimension", "order"]).unwrap_or(text);
        let mut words = split(rest, &[' ', '\t', ',', ';', 'x', 'X', '*']);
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

/// A number of cages: `15`, `cages: 15` or `15 cages`.
pub(crate) fn cage_count(line: &TextLine) -> Option<usize> {
    let text = line.text();
    let rest = after_keyword(text, &["cages", "number of cages"]).or(text.strip_suffix("cages"));
    rest.unwrap_or(text).trim().parse().ok()
}

/// The name in a comment such as `# id: Monday`. It may be a JSON string.
pub(crate) fn id(line: &TextLine) -> Option<String> {
    let name = line.typed().split_once('#')?.1.trim_start().strip_prefix("id:")?.trim();
    Some(serde_json::from_str(name).unwrap_or_else(|_| name.to_owned()))
}

fn digits_text(line: &TextLine) -> Option<&str> {
    let rest = after_keyword(line.text(), &["digits", "digit", "values", "numbers", "range"])?;
    rest.contains(|c: char| c.is_ascii_digit()).then_some(rest)
}

pub(crate) fn is_digits_line(line: &TextLine) -> bool {
    digits_text(line).is_some_and(|rest| {
        line.text().contains([':', '=']) || !rest.starts_with(char::is_alphabetic)
    })
}

pub(crate) fn digits(line: &TextLine) -> Result<Digits, ReadError> {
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
            let words = split(text, &[' ', '\t', ',', ';']);
            Digits::new(words.map(number).collect::<Result<Vec<_>, _>>()?)
        }
    };
    digits.map_err(|error| line.place(text).error(error))
}
