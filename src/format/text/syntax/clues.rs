//! Clues as people type them, with labels or without.

use crate::format::decode::line::TextLine;
use crate::format::decode::spelling::{self, OPERATOR_HELP, TooBig, is_number};
use crate::format::error::{ReadError, quote};
use crate::{Digits, Op};

/// A clue as typed. What `-3` means depends on its cage.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Written {
    pub op: Option<Op>,
    pub target: i64,
}

impl Written {
    /// The operator, if one is shown, and the target on a cage of so many cells.
    pub(crate) fn meaning(self, cells: usize, digits: Option<&Digits>) -> (Option<Op>, i64) {
        let may_be_negative = digits.is_some_and(|digits| digits.values()[0] < 0);
        let dash_subtracts = match self.op {
            None => cells > 1 || !may_be_negative,
            Some(op) => cells > 1 && op == Op::Given,
        };
        match self.target.checked_neg() {
            Some(target @ 1..) if dash_subtracts => (Some(Op::Subtract), target),
            _ => (self.op, self.target),
        }
    }
}

/// A clue, and the slices of its line that hold it and its label, which may be empty.
#[derive(Clone, Copy)]
pub(crate) struct Found<'a> {
    pub line: &'a TextLine,
    pub label: &'a str,
    pub word: &'a str,
    pub clue: Written,
}

/// One word with a number in it, and an operator before it, after it or nowhere.
fn parse_word(word: &str) -> Option<Result<Written, TooBig>> {
    let is_digit = |c: char| c.is_ascii_digit();
    let (mut start, end) = (word.find(is_digit)?, word.rfind(is_digit)? + 1);
    if word == "-0" {
        return Some(Ok(Written { op: Some(Op::Subtract), target: 0 }));
    }
    start -= usize::from(word[..start].ends_with('-'));
    let op = match (&word[..start], &word[end..]) {
        ("", "") => None,
        ("", sign) | (sign, "") => Some(spelling::operator(sign)?),
        _ => return None,
    };
    Some(spelling::integer(&word[start..end])?.map(|target| Written { op, target }))
}

/// Makes no error, so it suits trying every word of a line. Locating an error reads the whole line.
pub(crate) fn is_clue(word: &str) -> bool {
    matches!(parse_word(word), Some(Ok(_)))
}

/// The clue in a word of `line`.
pub(crate) fn clue<'a>(line: &'a TextLine, word: &'a str) -> Result<Found<'a>, ReadError> {
    let error = |message: String| line.place(word).error(message);
    match parse_word(word) {
        Some(Ok(clue)) => Ok(Found { line, label: "", word, clue }),
        Some(Err(too_big)) => Err(error(too_big.to_string())),
        None if word == "?" => Err(error("cagework has no rule for a cage with no clue".into())
            .with_help("`?` is a hidden operator, and needs a target, as in `12?`")),
        None => Err(error(format!("{} is not a clue", quote(word)))
            .with_help(format!("write a number and an operator, such as `12*`; {OPERATOR_HELP}"))),
    }
}

/// A number and an operator with a space between them, in either order.
pub(crate) fn spaced<'a>(line: &'a TextLine, first: &'a str, second: &'a str) -> Option<Found<'a>> {
    let (op, number) = (spelling::operator(first).map(|op| (op, second)))
        .or_else(|| spelling::operator(second).map(|op| (op, first)))?;
    let clue = Written { op: Some(op), target: spelling::integer(number)?.ok()? };
    Some(Found { line, label: "", word: first, clue })
}

/// Whether a line has a number and something that no row of labels has, such as `+` or `12x`.
pub(crate) fn shows_operator(line: &TextLine) -> bool {
    let has_operator = |word: &str| {
        word.starts_with(|c: char| c.is_ascii_digit())
            && parse_word(word).is_some_and(|clue| clue.is_ok_and(|clue| clue.op.is_some()))
            || word.len() > 2 && spelling::operator(word).is_some()
    };
    let text = line.text();
    text.contains(|c: char| c.is_ascii_digit())
        && (text.contains(['+', '-', '*', '/', '=', ':', '?', '^', '|', '!'])
            || line.words().any(has_operator))
}

/// A line of clues alone.
pub(crate) fn unlabelled(line: &TextLine) -> Result<Vec<Found<'_>>, ReadError> {
    let mut words = line.words().peekable();
    let operator_leads = words.peek().is_some_and(|word| spelling::operator(word).is_some());
    let mut found = Vec::new();
    while let Some(word) = words.next() {
        let may_pair = operator_leads == spelling::operator(word).is_some();
        match words.peek().filter(|_| may_pair).and_then(|next| spaced(line, word, next)) {
            Some(pair) => {
                words.next();
                found.push(pair);
            }
            None => found.push(clue(line, word)?),
        }
    }
    Ok(found)
}

/// A line of clues that each follow a label: `A:3+`, `a = 3+`, `A 3+`, `A + 3` and the like.
pub(crate) fn labelled(line: &TextLine) -> Result<Vec<Found<'_>>, ReadError> {
    labelled_from(line, |_| None)
}

/// The same once the grid is known, so that `A-1`, `Ax6` and `A2` can be split after their label.
/// `cells_of` counts the cells that have a label.
pub(crate) fn labelled_from(
    line: &TextLine,
    cells_of: impl Fn(&str) -> Option<usize>,
) -> Result<Vec<Found<'_>>, ReadError> {
    // The words still to read, the next one last.
    let mut words: Vec<&str> = line.words().collect();
    words.reverse();
    let mut found = Vec::new();
    while let Some(word) = words.pop() {
        let (label, rest) = split_label(word, |label| cells_of(label).is_some());
        if label.chars().count() > 1 && !label.chars().all(|c| c.is_alphanumeric() || c == '_') {
            let error = line.place(word).error(format!("{} is not a label", quote(label)));
            return Err(error.with_help("write each clue after its label, such as `A:3+`"));
        }
        let rest = rest.or_else(|| take_joiner(&mut words));
        words.extend(rest.filter(|rest| !rest.is_empty()));
        if cells_of(label) == Some(1) {
            drop_given_letter(&mut words);
        }
        let no_clue =
            || line.end().error(format!("the label {} has no clue after it", quote(label)));
        let first = words.pop().ok_or_else(no_clue)?;
        // In `w 3 x 4+` the `x` is the next label.
        let is_label = |next: &str, after: &str| {
            next.starts_with(char::is_alphabetic)
                && !is_number(label)
                && (parse_word(after).is_some() || !after.starts_with(char::is_alphabetic))
        };
        let pair = match words[..] {
            [.., after, next] if is_label(next, after) => None,
            [.., next] => spaced(line, first, next),
            [] => None,
        };
        words.truncate(words.len() - usize::from(pair.is_some()));
        found.push(Found { label, ..pair.map_or_else(|| clue(line, first), Ok)? });
    }
    Ok(found)
}

/// Takes any one letter that marks the next clue as a given: `4c`, `c4`, `c 4` or `4 c`.
fn drop_given_letter(words: &mut Vec<&str>) {
    let is_letter = |word: &str| word.len() == 1 && word.starts_with(char::is_alphabetic);
    let starts_clue = |word: &str| {
        !word.starts_with(char::is_alphabetic)
            || parse_word(word).is_some()
            || spelling::operator(word).is_some()
    };
    let Some(first) = words.pop() else { return };
    let number = first.trim_matches(|c: char| c.is_ascii_alphabetic());
    match words[..] {
        [.., next] if is_letter(first) && is_number(next) => return,
        _ if is_number(number) && number.len() + 1 == first.len() => return words.push(number),
        // In `4 c 3+` the `c` is the next label.
        [.., after, next] if is_letter(next) && starts_clue(after) => {}
        [.., next] if is_letter(next) && is_number(first) => _ = words.pop(),
        _ => {}
    }
    words.push(first);
}

/// The label, and the rest of the word if something joins the two.
fn split_label(word: &str, is_known: impl Fn(&str) -> bool) -> (&str, Option<&str>) {
    let joiner = word
        .char_indices()
        .skip(1)
        .find(|&(at, c)| matches!(c, ':' | '=' | ')') || c == '.' && at + 1 == word.len());
    if let Some((at, _)) = joiner {
        return (&word[..at], Some(&word[at + 1..]));
    }
    let (letters, rest) = word.split_at(word.find(|c: char| !c.is_alphabetic()).unwrap_or(0));
    let label = match parse_word(rest) {
        _ if letters.is_empty() => None,
        Some(Ok(Written { op: Some(_), .. })) => Some(letters),
        Some(Ok(_)) if !is_known(word) => {
            let before_times = letters.strip_suffix(['x', 'X']);
            [Some(letters), before_times].into_iter().flatten().find(|label| is_known(label))
        }
        _ => None,
    };
    label.map_or((word, None), |label| (label, Some(&word[label.len()..])))
}

/// Takes a joiner such as `:` or `->` that stands apart from its label. Gives the rest of its word.
fn take_joiner<'a>(words: &mut Vec<&'a str>) -> Option<&'a str> {
    let has_operator = |word| matches!(parse_word(word), Some(Ok(Written { op: Some(_), .. })));
    let rest = match words[..] {
        [.., "->" | "=>" | "→"] => "",
        [.., clue, "-"] if has_operator(clue) => "",
        [.., word] => word.strip_prefix([':', '='])?,
        [] => return None,
    };
    words.pop();
    Some(rest)
}
