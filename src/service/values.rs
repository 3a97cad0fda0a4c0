//! The values of options, as people type them.

use std::ops::RangeInclusive;
use std::str::FromStr;
use std::time::Duration;

use base64::Engine;

use crate::format::{CellLetter, Format, parse_op};
use crate::words::joined;
use crate::{Digits, Op};

const LONGEST_OPERATOR: usize = "multiplication".len();

/// The operators of one option.
#[derive(Clone)]
pub struct Ops(pub Vec<Op>);

/// Parses operators that are run together, or have commas or spaces between them.
pub fn ops(text: &str) -> Result<Ops, &'static str> {
    const EXPECTED: &str = "expected some of + - * / mod ^ |, in quotes, such as '+-*/' or '+,mod'";
    let mut found = Vec::new();
    for mut rest in words(&text.to_lowercase()) {
        while !rest.is_empty() {
            let mut starts = (1..=rest.len().min(LONGEST_OPERATOR)).rev();
            let (op, after) = starts
                .find_map(|end| Some((parse_op(rest.get(..end)?)?, &rest[end..])))
                .filter(|(op, _)| !matches!(op, Op::Given | Op::Hidden | Op::HiddenAnySize))
                .ok_or(EXPECTED)?;
            found.push(op);
            rest = after;
        }
    }
    if found.is_empty() { Err(EXPECTED) } else { Ok(Ops(found)) }
}

/// Parses `sum` or `product`, or their signs.
pub fn hidden_as(text: &str) -> Result<Op, &'static str> {
    parse_op(text)
        .filter(|op| matches!(op, Op::Add | Op::Multiply))
        .ok_or("expected sum or product")
}

/// Parses `0..7`, `-3..2` or `1,2,3,5,8`.
pub fn digits(text: &str) -> Result<Digits, String> {
    let text = text.replace('−', "-");
    let list = || words(&text).map(str::parse).collect::<Result<Vec<i64>, _>>().ok();
    let digits = match (list(), range::<i64>(&text)) {
        (Some(list), _) => Digits::new(list),
        (None, Some(range)) if !range.is_empty() => Digits::new(range),
        _ => return Err("expected a rising range such as 0..7, or a list such as 1,2,3,5,8".into()),
    };
    digits.map_err(|error| error.to_string())
}

/// Parses `2..4` or `3`.
pub fn cage_sizes(text: &str) -> Result<RangeInclusive<usize>, &'static str> {
    (text.trim().parse().ok().map(|only| only..=only))
        .or_else(|| range(text).filter(|sizes| !sizes.is_empty()))
        .ok_or("expected a number of cells such as 2, or a rising range such as 2..4")
}

/// Parses a time such as `10` or `0.5`.
pub fn seconds(text: &str) -> Result<Duration, &'static str> {
    (text.parse::<f64>().ok().filter(|seconds| seconds.is_finite() && *seconds >= 0.0))
        .map(|seconds| Duration::try_from_secs_f64(seconds).unwrap_or(Duration::MAX))
        .ok_or("expected a number of seconds that is not negative, such as 10 or 0.5")
}

pub fn cell_letter(text: &str) -> Result<CellLetter, &'static str> {
    match &*text.to_ascii_lowercase() {
        "row" => Ok(CellLetter::Row),
        "column" => Ok(CellLetter::Column),
        _ => Err("expected row or column"),
    }
}

/// Parses the name of a format to write. Its error offers none that can only be read.
pub fn output_format(text: &str) -> Result<Format, String> {
    text.parse().map_err(|_| {
        let writable = joined(Format::ALL.iter().filter(|format| format.is_writable()), ", ");
        format!("there is no format called {text:?}; choose from {writable}")
    })
}

/// Decodes a file's bytes.
pub fn base64(text: &str) -> Result<Vec<u8>, String> {
    base64::engine::general_purpose::STANDARD.decode(text).map_err(|error| error.to_string())
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| c == ',' || c.is_whitespace()).filter(|word| !word.is_empty())
}

/// `2..4`, `2..=4` or `2-4`, each with both ends.
fn range<T: FromStr>(text: &str) -> Option<RangeInclusive<T>> {
    ["..=", "..", "-"].iter().flat_map(|mark| text.match_indices(mark)).find_map(|(at, mark)| {
        Some(text[..at].trim().parse().ok()?..=text[at + mark.len()..].trim().parse().ok()?)
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn operators_are_read_in_any_spelling() {
        for text in ["+-*/", "+−×÷", "+ - X :", "add,subtract,times,Division", "+-xdiv"] {
            assert_eq!(ops(text).unwrap().0, [Op::Add, Op::Subtract, Op::Multiply, Op::Divide]);
        }
        assert_eq!(ops("mod^|").unwrap().0, [Op::Modulo, Op::Power, Op::Or]);
        assert!(["", " ,", "+?", "adds"].iter().all(|text| ops(text).is_err()));
    }

    #[test]
    fn digits_are_a_range_or_a_list() {
        for text in ["-2..1", "-2..=1", "−2 .. 1", "-2-1", "1,0,-1,-2", "-2 -1 0 1"] {
            assert_eq!(digits(text).unwrap().values(), [-2, -1, 0, 1], "{text}");
        }
        assert_eq!(digits("-4..-3").unwrap().values(), [-4, -3]);
        assert_eq!(digits("1 -3").unwrap().values(), [-3, 1]);
        let bad = ["", "7..0", "1,1", "0..", "a", "0..9223372036854775807"];
        assert!(bad.iter().all(|text| digits(text).is_err()));
    }
}
