//! Small pieces of text that every folder writes.

use std::fmt::Display;

/// `a, b, c` or `a+b+c`
pub(crate) fn joined(items: impl IntoIterator<Item = impl Display>, separator: &str) -> String {
    items.into_iter().map(|item| item.to_string()).collect::<Vec<_>>().join(separator)
}

/// `a, b and c`. A long list is cut short: `a, b and 20 more`.
#[cfg(feature = "print")]
pub(crate) fn listed(items: impl IntoIterator<Item = impl Display>) -> String {
    const MOST: usize = 16;
    let mut items: Vec<String> = items.into_iter().map(|item| item.to_string()).collect();
    if items.len() > MOST {
        let more = items.drain(MOST - 1..).len();
        items.push(format!("{more} more"));
    }
    in_prose(&items, "and")
}

#[cfg(feature = "print")]
pub(crate) fn in_prose(items: &[String], conjunction: &str) -> String {
    match items.split_last() {
        Some((last, others @ [_, ..])) => format!("{} {conjunction} {last}", others.join(", ")),
        _ => items.concat(),
    }
}

/// The pieces of `text` between the characters of `gaps`. None is empty.
pub(crate) fn split<'a>(text: &'a str, gaps: &[char]) -> impl Iterator<Item = &'a str> {
    text.split(gaps).filter(|piece| !piece.is_empty())
}

/// A number and its noun, such as `1 cell` or `3 cells`.
pub(crate) fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}

/// Control characters, and those that break lines or reorder the text around them.
pub(crate) fn is_unprintable(character: char) -> bool {
    character.is_control() || matches!(character, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
}

/// JSON lets through some characters that a terminal acts on. This escapes each that `is_unsafe`.
pub(crate) fn escaped_json(json: &str, is_unsafe: impl Fn(char) -> bool) -> String {
    let escape = |c| if is_unsafe(c) { format!("\\u{:04x}", u32::from(c)) } else { c.into() };
    if json.contains(&is_unsafe) { json.chars().map(escape).collect() } else { json.to_owned() }
}

/// What serde_json says is wrong, without its place.
pub(crate) fn json_cause(error: &serde_json::Error) -> String {
    let message = error.to_string();
    message.rsplit_once(" at line ").map_or(&*message, |(cause, _)| cause).to_owned()
}
