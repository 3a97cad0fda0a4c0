//! One line of a list of cages: a target, an operator and cells, in any order.

use std::rc::Rc;

use crate::format::decode::line::TextLine;
use crate::format::decode::spelling::{self, OPERATOR_HELP};
use crate::format::error::{ReadError, quote};
use crate::{MAX_SIZE, Op};

/// A number, and its byte in the line's text.
#[derive(Clone, Copy)]
pub(crate) struct Number {
    pub value: i64,
    pub at: usize,
    /// Whether a comma ties it to the number before.
    is_tied: bool,
    in_brackets: bool,
}

/// A cell such as `B3`, whose letter is counted from 0, or `r2c3`.
#[derive(Clone, Copy)]
pub(crate) enum Name {
    Lettered { letter: usize, number: usize },
    RowColumn { row: usize, column: usize },
}

pub(crate) struct CageLine {
    pub line: Rc<TextLine>,
    pub op: Option<Op>,
    /// Whether it has a `:`, which is division unless every line has one.
    pub has_colon: bool,
    /// The target, first or last, and any cells that are written as numbers.
    pub numbers: Vec<Number>,
    pub names: Vec<(Name, usize)>,
    /// How many numbers come before the operator.
    op_after: Option<usize>,
}

impl CageLine {
    /// Whether the target comes before the cells, if this line alone shows it.
    pub(crate) fn target_is_first(&self) -> Option<bool> {
        let [first, second, ..] = self.numbers[..] else { return None };
        let last = self.numbers[self.numbers.len() - 1];
        let first_is_alone = !first.in_brackets && !second.is_tied;
        let last_is_alone = !last.in_brackets && !last.is_tied;
        match self.op_after {
            _ if first_is_alone != last_is_alone => Some(first_is_alone),
            Some(before) if self.numbers.len() > 2 => Some(before <= 1),
            _ => None,
        }
    }

    /// The same cage, with its target at this end of its numbers wherever the operator stands.
    pub(crate) fn with_target_first(self, is_first: bool) -> Self {
        Self { op_after: Some(if is_first { 0 } else { self.numbers.len() }), ..self }
    }

    /// Whether it has several pairs such as `1,2 1,3`, and no longer group.
    pub(crate) fn has_pairs(&self) -> bool {
        let groups = || self.numbers.chunk_by(|_, next| next.is_tied).map(<[Number]>::len);
        groups().filter(|&length| length == 2).count() > 1 && groups().all(|length| length <= 2)
    }

    /// Whether this could not be a row of numbered labels.
    pub(crate) fn is_distinctive(&self) -> bool {
        let mixes_groups = self.op.is_none() && self.target_is_first().is_some();
        self.op.is_some() || !self.names.is_empty() || mixes_groups
    }
}

pub(crate) fn parse(line: &Rc<TextLine>) -> Result<CageLine, ReadError> {
    let text = line.text();
    let error = |at: usize, message: String| line.place(&text[at..]).error(message);
    let (mut numbers, mut names) = (Vec::<Number>::new(), Vec::new());
    let mut ops: Vec<(Op, &str, usize, usize)> = Vec::new();
    let (mut at, mut depth, mut number_end) = (0, 0usize, None);
    while let Some(character) = text[at..].chars().next() {
        let rest = &text[at..];
        let word = first_word(rest);
        match character {
            ' ' | '\t' | ',' | ';' => {}
            '(' | '[' | '{' => depth += 1,
            ')' | ']' | '}' => depth = depth.saturating_sub(1),
            _ if word == "->" => {}
            '.' if depth == 0 && at + 1 == text.len() => {}
            _ => {
                if let Some(value) = spelling::integer(word) {
                    let value = value.map_err(|too_big| error(at, too_big.to_string()))?;
                    let between = number_end.map(|end| &text[end..at]);
                    let is_tied = between == Some(",") || depth > 0 && between == Some(", ");
                    numbers.push(Number { value, at, is_tied, in_brackets: depth > 0 });
                    number_end = Some(at + word.len());
                } else if let Some(op) = spelling::operator_field(word) {
                    ops.push((op, word, at, numbers.len()));
                } else if let Some(name) = name(word) {
                    names.push((name, at));
                } else {
                    let message = format!("{} is not a cell, a target or an operator", quote(word));
                    return Err(error(at, message).with_help(OPERATOR_HELP));
                }
            }
        }
        at += word.len();
    }

    // With no other number, `x24` is a clue and not a cell.
    let times = names.iter().position(|&(_, at)| text[at..].starts_with(['x', 'X']));
    let lacks_target = numbers.is_empty() || names.len() == 1 && numbers.iter().any(|n| n.is_tied);
    if let Some(index) =
        times.filter(|_| ops.is_empty() && (lacks_target || names[0].1 == 0 && names.len() == 1))
        && let (Name::Lettered { number, .. }, at) = names[index]
    {
        names.remove(index);
        let before = numbers.partition_point(|number| number.at < at);
        let value = i64::try_from(number).map_err(|_| error(at, spelling::TooBig.to_string()))?;
        numbers.insert(before, Number { value, at, is_tied: false, in_brackets: false });
        ops.push((Op::Multiply, "x", at, before));
    }
    let has_colon = ops.iter().any(|op| op.1 == ":");
    for joiner in [":", "="] {
        if let Some(index) = ops.iter().position(|op| op.1 == joiner).filter(|_| ops.len() > 1) {
            ops.remove(index);
        }
    }
    let op = ops.first().filter(|op| op.1 != ":");
    let (op, op_after) = (op.map(|op| op.0), ops.first().map(|op| op.3));
    match (&numbers[..], names.len()) {
        _ if ops.len() > 1 => Err(error(ops[1].2, "this cage already has an operator".into())),
        ([], _) => Err(line.end().error("this cage has no target")),
        ([_], 0) => Err(line.end().error("this cage has no cells")),
        ([_, extra, ..], 1..) => Err(error(extra.at, "this cage already has a target".into())),
        _ => Ok(CageLine { line: line.clone(), op, has_colon, numbers, names, op_after }),
    }
}

/// The number, cell, operator or single character that `text` starts with.
fn first_word(text: &str) -> &str {
    let run = |from: usize, of: fn(char) -> bool| {
        from + text[from..].find(|c| !of(c)).unwrap_or(text.len() - from)
    };
    let is_digit: fn(char) -> bool = |c| c.is_ascii_digit();
    let sign = usize::from(text.starts_with('-'));
    let (number, letters) = (run(sign, is_digit), run(0, char::is_alphabetic));
    let end = match text {
        // `-0` can only be a subtraction.
        _ if sign == 1 && &text[..number] == "-0" => 1,
        _ if number > sign => number + if text[number..].starts_with(".0") { 2 } else { 0 },
        _ if letters > 2 || text[..letters].eq_ignore_ascii_case("or") => letters,
        _ if letters > 0 => run(0, char::is_alphanumeric),
        _ if text.starts_with("??") || text.starts_with("->") => 2,
        _ => text.chars().next().map_or(0, char::len_utf8),
    };
    &text[..end]
}

/// Whether a word names a cell, as `B3` and `r2c3` do.
pub(crate) fn is_name(word: &str) -> bool {
    name(word).is_some_and(|name| !matches!(name, Name::Lettered { letter: MAX_SIZE.., .. }))
}

fn name(word: &str) -> Option<Name> {
    let number =
        |digits: &str| spelling::is_number(digits).then(|| digits.parse().unwrap_or(usize::MAX));
    if let Some((row, column)) =
        word.strip_prefix(['r', 'R']).and_then(|it| it.split_once(['c', 'C']))
    {
        return Some(Name::RowColumn { row: number(row)?, column: number(column)? });
    }
    let (letters, digits) = word.split_at(word.find(|c: char| !c.is_ascii_alphabetic())?);
    let value = |letter: u8| usize::from(letter.to_ascii_lowercase() - b'a') + 1;
    let append = |column: usize, letter| column.saturating_mul(26).saturating_add(value(letter));
    let letter = letters.bytes().fold(0, append);
    Some(Name::Lettered { letter: letter.checked_sub(1)?, number: number(digits)? })
}
