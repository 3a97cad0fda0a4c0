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

/// Makes JSON of typographic quotes, single quotes, tuples, Python's words, keys with no quotes,
/// `//` comments and trailing commas. It goes character for character, so that lines and columns
/// keep their meaning. Only a key with no spaces to give up for its quotes moves what follows it.
pub(super) fn mend(text: &str) -> String {
    let plain: String = text.chars().map(spelling::plain).collect();
    let mut mended = String::with_capacity(plain.len());
    let (mut rest, mut last_comma) = (plain.as_str(), None);
    let mut may_be_key = false;
    while let Some(first) = rest.chars().next() {
        let mut length = first.len_utf8();
        let word = WORDS.iter().find(|(python, _)| rest.starts_with(python));
        match (first, word) {
            _ if may_be_key && let Some(key) = bare_key(rest) => {
                length = push_key(rest, key, &mut mended);
            }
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
            may_be_key = matches!(first, '{' | ',');
        }
        rest = &rest[length..];
    }
    mended
}

/// The key that starts `text`, if it has no quotes, as in JavaScript's `size: 4`.
fn bare_key(text: &str) -> Option<&str> {
    let (key, rest) = text.split_at(text.find(|c: char| !c.is_alphanumeric() && c != '_')?);
    (!key.is_empty() && rest.trim_start().starts_with(':')).then_some(key)
}

/// Copies that key, with quotes in place of the spaces around it. Returns the length used up.
fn push_key(text: &str, key: &str, mended: &mut String) -> usize {
    if mended.ends_with([' ', '\t']) {
        mended.pop();
    }
    mended.extend(["\"", key, "\""]);
    if !text[key.len()..].starts_with(": ") {
        return key.len();
    }
    mended.push(':');
    key.len() + ": ".len()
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
