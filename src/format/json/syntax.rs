//! Text that is not quite JSON: mending what can be, and saying what is wrong with the rest.

use crate::format::decode::spelling;
use crate::format::error::{ReadError, Snippet};
use crate::words::json_cause;

/// Python's words, and JSON of the same length. A table's missing value is written as `NaN`.
const WORDS: [(&str, &str); 5] = [
    ("None", "null"),
    ("True", "true"),
    ("False", "false"),
    ("NaN", "\" \""),
    ("Infinity", "1e999999"),
];

/// Makes JSON of typographic quotes, single quotes, tuples, Python's words, `//` comments and
/// trailing commas. It goes character for character, so that lines and columns keep their meaning.
pub(super) fn mend(text: &str) -> String {
    let plain: String = text.chars().map(spelling::plain).collect();
    let mut mended = String::with_capacity(plain.len());
    let (mut rest, mut last_comma) = (plain.as_str(), None);
    while let Some(first) = rest.chars().next() {
        let mut length = first.len_utf8();
        let word = WORDS.iter().find(|(python, _)| rest.starts_with(python));
        match (first, word) {
            ('/', _) if rest.starts_with("//") => {
                length = rest.find('\n').unwrap_or(rest.len());
                mended.extend(rest[..length].chars().map(|_| ' '));
            }
            ('"' | '\'', _) => length = push_string(rest, first, &mut mended),
            (_, Some((python, json))) => {
                length = python.len();
                mended.push_str(json);
            }
            ('(', _) => mended.push('['),
            (')' | ']' | '}', _) => {
                last_comma.into_iter().for_each(|at| mended.replace_range(at..=at, " "));
                mended.push(if first == ')' { ']' } else { first });
            }
            _ => mended.push(first),
        }
        if !first.is_whitespace() && first != '/' {
            last_comma = (first == ',').then(|| mended.len() - 1);
        }
        rest = &rest[length..];
    }
    mended
}

/// Copies the string that starts `text`, in double quotes. Returns its length.
fn push_string(text: &str, quote: char, mended: &mut String) -> usize {
    mended.push('"');
    let mut is_escaped = false;
    for (at, character) in text.char_indices().skip(1) {
        if character == quote && !is_escaped {
            mended.push('"');
            return at + 1;
        }
        mended.push(if character == '"' && !is_escaped { '\'' } else { character });
        is_escaped = character == '\\' && !is_escaped;
    }
    text.len()
}

pub(super) fn error(snippet: Snippet, error: &serde_json::Error) -> ReadError {
    if error.is_eof() {
        let end = snippet.place(snippet.text.trim_end().len());
        let closing = if snippet.text.starts_with('[') { ']' } else { '}' };
        return end.error(format!("the puzzle is cut off before its closing `{closing}`"));
    }
    let lines = snippet.text.split_inclusive('\n').take(error.line().saturating_sub(1));
    let offset = lines.map(str::len).sum::<usize>() + error.column().saturating_sub(1);
    let message = json_cause(error);
    let cause = match &*message {
        "expected value" | "expected ident" => {
            "a number, a list, an object or text in double quotes must come here"
        }
        "expected `,` or `}`" => "a `,` or a `}` must come here",
        "expected `,` or `]`" => "a `,` or a `]` must come here",
        "expected `:`" => "a `:` must follow the key",
        "key must be a string" => "a key in double quotes must come here",
        "trailing characters" => "there is more after the closing bracket",
        cause if cause.starts_with("control character") => {
            "this text has a tab, or no closing quote"
        }
        cause => cause,
    };
    snippet.place(offset).error(format!("this is not valid JSON: {cause}"))
}
