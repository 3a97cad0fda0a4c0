//! The many ways in which people type characters, numbers, operators and clues.

use crate::Op;

/// The whole number that `bytes` start with, and what follows it. For the quick readers, so it
/// gives up at a leading zero, and at more figures than are sure to fit in an `i64`.
#[inline(always)]
pub(crate) fn leading_number(bytes: &[u8]) -> Option<(i64, &[u8])> {
    let [first @ b'0'..=b'9', rest @ ..] = bytes else { return None };
    let (mut number, mut rest) = (i64::from(first - b'0'), rest);
    while let [figure @ b'0'..=b'9', after @ ..] = rest {
        if !(1..10_i64.pow(17)).contains(&number) {
            return None;
        }
        (number, rest) = (10 * number + i64::from(figure - b'0'), after);
    }
    Some((number, rest))
}

/// The plain character that this one stands for. One for one, so that columns keep their meaning.
pub(crate) fn plain(character: char) -> char {
    match character {
        '\t' | '\n' | ' '..='~' => character,
        '\u{ff01}'..='\u{ff5e}' => char::from((u32::from(character) - 0xfee0) as u8),
        '×' | '·' | '⋅' | '∙' | '•' | '∗' | '✕' | '✖' | '⨯' => '*',
        '÷' | '∕' | '⁄' | '➗' => '/',
        '\u{2010}'..='\u{2015}' | '−' | '➖' => '-',
        '➕' => '+',
        '“' | '”' | '„' => '"',
        '‘' | '’' => '\'',
        '、' => ',',
        '\u{feff}' | '\u{200b}'..='\u{200f}' | '\u{2060}' | '\u{fe0f}' | '\u{1a}' => ' ',
        _ if character.is_whitespace() => ' ',
        _ => character,
    }
}

const SPELLINGS: &[(Op, &[&str])] = &[
    (Op::Add, &["add", "plus", "sum", "addition"]),
    (Op::Subtract, &["sub", "minus", "subtract", "subtraction", "diff", "difference"]),
    (Op::Multiply, &["x", "mul", "mult", "times", "multiply", "multiplication", "prod", "product"]),
    (Op::Divide, &[":", "div", "divide", "division", "quotient"]),
    (Op::Given, &["!", "eq", "equal", "equals", "given", "const", "constant"]),
    (Op::Modulo, &["mod", "modulo"]),
    (Op::Power, &["pow", "power"]),
    (Op::Or, &["or"]),
    (Op::Hidden, &["hidden"]),
];

pub(crate) const OPERATOR_HELP: &str = "the operators are + - * / = mod ^ | and ? for a hidden one";

/// The operator that a plain word or sign names.
pub(crate) fn operator(word: &str) -> Option<Op> {
    Op::from_symbol(word).or_else(|| {
        let names_it = |names: &[&str]| names.iter().any(|name| name.eq_ignore_ascii_case(word));
        SPELLINGS.iter().find(|(_, names)| names_it(names)).map(|&(op, _)| op)
    })
}

/// The operator in a field of its own, where two signs that prose also uses can mean one.
pub(crate) fn operator_field(word: &str) -> Option<Op> {
    match word {
        "." => Some(Op::Given),
        "%" => Some(Op::Modulo),
        _ => operator(word),
    }
}

/// The operator with any spelling that a puzzle file may use, such as `*`, `x`, `×` or `times`.
pub(crate) fn parse_op(word: &str) -> Option<Op> {
    operator_field(&word.chars().map(plain).collect::<String>())
}

/// A whole number, perhaps with a fraction of zeros. `Some(Err)` is one too big for 64 bits.
pub(crate) fn integer(word: &str) -> Option<Result<i64, TooBig>> {
    let whole = match word.split_once('.') {
        Some((whole, "0" | "00")) => whole,
        _ => word,
    };
    if !is_number(whole.strip_prefix('-').unwrap_or(whole)) {
        return None;
    }
    Some(whole.parse().map_err(|_| TooBig))
}

/// Whether a word is all decimal digits.
pub(crate) fn is_number(word: &str) -> bool {
    !word.is_empty() && word.bytes().all(|byte| byte.is_ascii_digit())
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("this number is too big: it must fit in 64 signed bits, from {} to {}", i64::MIN, i64::MAX)]
pub(crate) struct TooBig;
