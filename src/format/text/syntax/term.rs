//! Source code as nested brackets, numbers and operators. Commas and names carry no meaning.

use crate::Op;
use crate::format::decode::line::TextLine;
use crate::format::decode::spelling;

/// Deeper brackets are read as if they were not there, which keeps recursion shallow.
const MAX_DEPTH: usize = 16;

pub(crate) struct Term<'a> {
    pub line: &'a TextLine,
    pub text: &'a str,
    pub kind: Shape<'a>,
}

pub(crate) enum Shape<'a> {
    Number(i64),
    Operator(Op),
    /// What is in brackets, with any operator that leads them, as in `+(3, …)`. The pairs `1-2`
    /// and `1|2` are groups too.
    Group(Vec<Term<'a>>),
}

/// Reads terms from one line after another.
#[derive(Default)]
pub(crate) struct Parser<'a> {
    done: Vec<Term<'a>>,
    /// Each open bracket, and the terms before it.
    open: Vec<(&'a TextLine, &'a str, Vec<Term<'a>>)>,
    in_comment: bool,
}

impl<'a> Parser<'a> {
    pub(crate) fn add(&mut self, line: &'a TextLine) {
        let mut rest = line.text();
        // The last word, if it touches what comes next.
        let mut touching = "";
        while !rest.is_empty() {
            let (word, after) = rest.split_at(word_length(rest));
            let term = |kind| Term { line, text: word, kind };
            match word {
                "*/" if self.in_comment => self.in_comment = false,
                _ if self.in_comment => {}
                "/*" => self.in_comment = true,
                "%" => return,
                "(" | "[" | "{" if self.open.len() < MAX_DEPTH => {
                    let leads = word == "(" && spelling::operator(touching).is_some();
                    let inside = Vec::from_iter(self.done.pop_if(|_| leads));
                    self.open.push((line, word, std::mem::replace(&mut self.done, inside)));
                }
                ")" | "]" | "}" => self.close(),
                // `size: 4` and `op = …` name a value, and `Op.Add` is one name.
                ":" | "=" | "."
                    if !touching.is_empty() && !touching.starts_with(['(', '[', ',']) => {}
                _ => self.done.extend(kind(line, word).map(term)),
            }
            touching = word.trim();
            rest = after;
        }
    }

    fn close(&mut self) {
        if let Some((line, text, before)) = self.open.pop() {
            let kind = Shape::Group(std::mem::replace(&mut self.done, before));
            self.done.push(Term { line, text, kind });
        }
    }

    /// All the terms, and whether their brackets were all closed.
    pub(crate) fn finish(mut self) -> (Vec<Term<'a>>, bool) {
        let is_closed = self.open.is_empty();
        while !self.open.is_empty() {
            self.close();
        }
        (self.done, is_closed)
    }
}

fn kind<'a>(line: &'a TextLine, word: &'a str) -> Option<Shape<'a>> {
    let number = |text: &'a str| Some(Term { line, text, kind: Shape::Number(text.parse().ok()?) });
    let pair = || {
        let (row, column) = word.split_once(['-', '|'])?;
        Some(Shape::Group(vec![number(row)?, number(column)?]))
    };
    let operator =
        || spelling::operator_field(word).filter(|&op| op != Op::Or).map(Shape::Operator);
    number(word).map(|term| term.kind).or_else(pair).or_else(operator)
}

/// The length of the number, pair, name, comment mark or single character that starts `text`.
fn word_length(text: &str) -> usize {
    let run = |from: usize, of: fn(char) -> bool| {
        text[from..].find(|c| !of(c)).map_or(text.len(), |at| from + at)
    };
    let is_digit: fn(char) -> bool = |c| c.is_ascii_digit();
    let sign = usize::from(text.starts_with('-'));
    let number = run(sign, is_digit);
    if number > sign {
        let has_second =
            text[number..].starts_with(['-', '|']) && run(number + 1, is_digit) > number + 1;
        return if has_second { run(number + 1, is_digit) } else { number };
    }
    match run(0, |c| c.is_alphanumeric() || c == '_') {
        0 if text.starts_with("/*") || text.starts_with("*/") => 2,
        0 => text.chars().next().map_or(0, char::len_utf8),
        name => name,
    }
}
