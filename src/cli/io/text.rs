//! Small pieces of text for people.

use std::fmt::{self, Display, Write};
use std::time::Duration;

pub(crate) use crate::words::listed;
use crate::words::{in_prose, is_unprintable};

/// Users' text, such as a file name or an id, with anything that would steer a terminal spelt out.
pub struct Safe<'a>(pub &'a str);

impl Display for Safe<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.chars().try_for_each(|character| match character {
            '\t' => f.write_char(' '),
            _ if is_unprintable(character) => write!(f, "{}", character.escape_default()),
            _ => f.write_char(character),
        })
    }
}

/// `161,280`
pub fn grouped(number: u64) -> String {
    let mut text = number.to_string();
    for place in (1..text.len()).rev().skip(2).step_by(3) {
        text.insert(place, ',');
    }
    text
}

/// `1 puzzle`, `2,000 puzzles`
pub fn counted(number: u64, noun: &str) -> String {
    format!("{} {noun}{}", grouped(number), if number == 1 { "" } else { "s" })
}

/// `35 µs`, `1.2 ms`, `4.0 s`
pub fn duration(time: Duration) -> String {
    match time.as_micros() {
        micros @ ..1_000 => format!("{micros} µs"),
        ..1_000_000 => format!("{:.1} ms", time.as_secs_f64() * 1e3),
        _ => format!("{:.1} s", time.as_secs_f64()),
    }
}

/// `a, b or c`
pub fn either(items: impl IntoIterator<Item = String>) -> String {
    in_prose(&Vec::from_iter(items), "or")
}

/// Breaks a line at spaces to fit in `width` columns, so that a terminal splits no clue in two.
pub fn wrapped(line: &str, width: usize) -> String {
    if line.len() <= width {
        return line.to_owned();
    }
    let options = textwrap::Options::new(width).break_words(false);
    textwrap::fill(line, options.word_splitter(textwrap::WordSplitter::NoHyphenation))
}

/// Wraps `text` to follow a label that takes the first `indent` of `width` columns.
pub fn hanging(text: &str, indent: usize, width: usize) -> String {
    wrapped(text, width.saturating_sub(indent)).replace('\n', &format!("\n{:indent$}", ""))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn control_characters_are_spelt_out() {
        assert_eq!(Safe("é\x1b[2J\n\u{9b}\u{202e}").to_string(), r"é\u{1b}[2J\n\u{9b}\u{202e}");
    }

    #[test]
    fn thousands_are_grouped() {
        let texts = [0, 999, 1_000, 161_280, 1_000_000].map(grouped);
        assert_eq!(texts, ["0", "999", "1,000", "161,280", "1,000,000"]);
    }

    #[test]
    fn lines_break_at_spaces() {
        assert_eq!(
            wrapped("  12× at r1c1 and 3÷ altogether", 8),
            "  12× at\nr1c1 and\n3÷\naltogether"
        );
    }

    #[test]
    fn lists_read_as_prose() {
        assert_eq!([1, 2, 3].map(|end| listed(1..=end)), ["1", "1 and 2", "1, 2 and 3"]);
        assert!(listed(1..=40).ends_with("14, 15 and 25 more"));
    }
}
