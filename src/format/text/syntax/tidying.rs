//! Removing what pasting and spreadsheets add to a line.
//!
//! Each of these marks can also be meant: `- 3 a1 a2` is a subtraction, and `1,260*` may be two
//! clues. So lines are tidied only when they are no puzzle as they stand.

use crate::format::decode::encoding::from_windows_1252;
use crate::format::decode::line::{TextLine, is_separator};
use crate::format::decode::spelling::is_number;
use crate::format::error::Snippet;

/// One kind of tidying. It gives `None` for a line that it would leave as it is.
pub(crate) type Tidying = fn(&TextLine) -> Option<TextLine>;

/// In the order in which they are applied.
pub(crate) const ALL: [Tidying; 5] =
    [legacy_times, decoration, thousands, spaced_thousands, list_marker];

/// In Windows-1252, `×` and a no-break space are the very bytes of a Hebrew letter in UTF-8.
fn legacy_times(line: &TextLine) -> Option<TextLine> {
    let text = line
        .typed()
        .contains('\u{5e0}')
        .then(|| line.typed().replace('\u{5e0}', &from_windows_1252("\u{5e0}".as_bytes())))?;
    Some(TextLine::new(Snippet { text: &text, ..line.snippet() }))
}

/// Headings, the word `cage` before a label, and Markdown's quotes, tables and bold type.
fn decoration(line: &TextLine) -> Option<TextLine> {
    let is_table = line.text().starts_with('|');
    let mut plain = line.plain().replace("**", "  ").replace('`', " ");
    // After a number, `|` is the operator OR.
    if is_table
        || !plain.split_whitespace().any(|word| word.strip_suffix('|').is_some_and(is_number))
    {
        plain = plain.replace('|', " ");
    }
    let quotes = plain.len() - plain.trim_start_matches(['>', ' ']).len();
    plain.replace_range(..quotes, &" ".repeat(quotes));

    let bare = line.with_plain(plain.clone());
    let is_rule = is_table && bare.words().all(|word| word.len() > 2 && word.contains("--"));
    if is_rule || bare.words().all(is_heading) && bare.text().len() > 3 {
        plain = " ".repeat(plain.chars().count());
    }
    let lower = plain.to_ascii_lowercase();
    for (at, word) in lower.match_indices("cage ") {
        if !lower[..at].ends_with(char::is_alphanumeric) {
            plain.replace_range(at..at + word.len(), &" ".repeat(word.len()));
        }
    }
    (plain != line.plain()).then(|| line.with_plain(plain))
}

/// A word that heads a column or a section, such as `Target`, `Column3` or `Clues:`.
fn is_heading(word: &str) -> bool {
    const HEADINGS: &str = "answer begin board cage cell clue col column constraint coordinate field goal grid \
        hint id label layout letter name number op operation operator position region result row \
        rule sign square start symbol target total type value";
    let word = word.trim_end_matches(|c: char| c == ':' || c.is_ascii_digit()).to_lowercase();
    let is_known = |part: &str| HEADINGS.split(' ').any(|it| it == part.trim_end_matches('s'));
    word.trim_end_matches('_').split('_').all(is_known)
}

/// `1,260×` and the like become `1260×`.
fn thousands(line: &TextLine) -> Option<TextLine> {
    close_thousands(line, ",.'’\u{a0}\u{2009}\u{202f}", |_| true)
}

/// So does `1 260×`, unless the first number ends a cell, as in `r2c1 260×` or `2,1 260×`.
fn spaced_thousands(line: &TextLine) -> Option<TextLine> {
    close_thousands(line, " ", |before| match before {
        [.., figure, ','] => !figure.is_ascii_digit(),
        [.., letter] => !letter.is_alphabetic() || matches!(letter, 'x' | 'X'),
        [] => true,
    })
}

/// Removes these `marks` from numbers, each of which `may_follow` the characters before it.
fn close_thousands(
    line: &TextLine,
    marks: &str,
    may_follow: fn(&[char]) -> bool,
) -> Option<TextLine> {
    let typed: Vec<char> = line.typed().chars().collect();
    let mut plain: Vec<char> = line.plain().chars().collect();
    let digits =
        |run: &mut dyn Iterator<Item = &char>| run.take_while(|c| c.is_ascii_digit()).count();
    let is_mark = |&at: &usize| {
        let before = || digits(&mut typed[..at].iter().rev().take(4));
        marks.contains(typed[at])
            && (1..=3).contains(&before())
            && digits(&mut typed[at + 1..].iter().take(4)) == 3
            && may_follow(&typed[..at - before()])
    };
    let marks: Vec<usize> = (0..typed.len()).filter(is_mark).take(MAX_THOUSANDS_MARKS).collect();
    for &mark in marks.iter().rev() {
        // The mark becomes a space at the end of its word, so that later columns stay in place.
        let rest = plain[mark + 1..].iter().take_while(|&&c| !is_separator(c)).count();
        plain[mark] = ' ';
        plain[mark..=mark + rest].rotate_left(1);
    }
    (!marks.is_empty()).then(|| line.with_plain(plain.into_iter().collect()))
}

/// Enough for every clue of the largest grid on one line. It bounds the time for a longer one.
const MAX_THOUSANDS_MARKS: usize = 4096;

/// A bullet or a number before an item: `-`, `•`, `3.`, `3)` or `Row 3:`.
fn list_marker(line: &TextLine) -> Option<TextLine> {
    let text = line.plain().trim_start();
    let named = ["row ", "Row "].iter().find_map(|word| text.strip_prefix(word));
    let (marker, rest) = named.unwrap_or(text).split_once([' ', '\t'])?;
    let is_numbered =
        marker.trim_start_matches('(').strip_suffix(['.', ')', ':']).is_some_and(is_number);
    let is_bullet = matches!(marker, "-" | "*" | "+" | "◦" | "‣" | "▪" | "●");
    let blanks = line.plain().chars().count() - rest.chars().count();
    (is_numbered || is_bullet).then(|| line.with_plain(" ".repeat(blanks) + rest))
}
