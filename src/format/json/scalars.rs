//! Numbers, operators and clues, as other programs spell them.

use super::value::{Fault, Kind, Value, fold};
use crate::Op;
use crate::format::decode::spelling::{self, TooBig};

/// Up to here, a floating-point number is surely the whole number that was written.
const EXACT_FLOAT: f64 = 1e14;

pub(super) fn plain(text: &str) -> String {
    text.chars().map(spelling::plain).collect::<String>().trim().to_owned()
}

/// `2`, `2.0` or `"2"`. A fault calls it `what`.
pub(super) fn integer<'a>(value: &Value<'a>, what: &str) -> Result<i64, Fault<'a>> {
    let not_whole =
        || value.fault(format!("{what} must be a whole number, not {}", value.quoted()));
    if is_blank(value) {
        return Err(value.fault(format!("{what} is missing here")));
    }
    if let Some(text) = value.text() {
        return spelling::integer(&plain(text)).ok_or_else(not_whole)?.map_err(|e| value.fault(e));
    }
    if let Ok(number) = value.source.parse() {
        return Ok(number);
    }
    let float = value.source.parse::<f64>().ok().filter(|_| matches!(value.kind, Kind::Number));
    match float.ok_or_else(not_whole)? {
        number if number.abs() >= i64::MAX as f64 => Err(value.fault(TooBig)),
        number if number.fract() != 0.0 => Err(not_whole()),
        number if number.abs() < EXACT_FLOAT => Ok(number as i64),
        _ => Err(value.fault("write a number this big with no point or exponent")),
    }
}

/// As [`integer`], where anything else is no fault.
pub(super) fn as_integer(value: &Value) -> Option<i64> {
    value.word().and_then(|_| integer(value, "").ok())
}

/// A size, row, column or place.
pub(super) fn natural<'a>(value: &Value<'a>, what: &str) -> Result<usize, Fault<'a>> {
    let negative = |_| value.fault(format!("{what} cannot be negative"));
    integer(value, what)?.try_into().map_err(negative)
}

/// A sign, a word, or the name of a program's constant such as `Operation.ADD` or `OP_ADD`.
pub(super) fn operator(text: &str) -> Option<Op> {
    let text = plain(text);
    let last_word = text.rsplit(['.', ':', '_']).next().filter(|word| word.len() > 1);
    spelling::operator_field(&text).or_else(|| spelling::operator(last_word?))
}

/// Whether a value says that there is no operator.
pub(super) fn is_blank(value: &Value) -> bool {
    let says_none = |text| plain(text).is_empty() || ["none", "null"].contains(&&*fold(text));
    value.is_null() || value.text().is_some_and(says_none)
}

/// A target with its operator before or after it, such as `12x` or `+ 7`.
pub(super) fn clue(text: &str) -> Option<(Op, i64)> {
    let text = plain(text);
    let is_figure = |c: char| c.is_ascii_digit();
    let (sign, target) = match text.split_at(text.rfind(is_figure)? + 1) {
        (_, "") => text.split_at(text.find(is_figure)?),
        (target, sign) => (sign, target),
    };
    Some((spelling::operator_field(sign.trim())?, spelling::integer(target.trim())?.ok()?))
}

/// The runs of figures in some text, such as the two of `r1c2` or `4x4`.
pub(super) fn numbers_in(text: &str) -> Option<Vec<usize>> {
    let runs = text.split(|c: char| !c.is_ascii_digit()).filter(|run| !run.is_empty());
    runs.map(|run| run.parse().ok()).collect()
}
