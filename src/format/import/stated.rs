//! What a file says in words about its puzzle: the order of a cell's numbers, and rules that
//! cagework lacks. The words may be in a title, a comment, a heading or a JSON field.

use crate::format::error::quote;
use crate::format::options::ReadOptions;
use crate::format::warning::{Warning, WarningKind};

/// Longer text is data, and not a statement.
const MAX_LENGTH: usize = 600;
/// A line of no more words than this is about nothing else.
const FEW_WORDS: usize = 4;

/// With `A` for the line that comes first, and `B` for the other.
const ORDERS: [&str; 8] =
    ["A B", "A then B", "A before B", "A first", "A major", "x is A", "x A", "first number is A"];
/// Words that show a longer line to be about how cells are written.
const ABOUT_CELLS: [&str; 8] =
    ["cell", "coord", "pair", "position", "order", "format", "target", "where"];
/// After these, `column, row` is about the lines themselves.
const QUANTIFIERS: [&str; 9] = ["each", "every", "any", "a", "per", "same", "in", "that", "this"];
const DENIALS: [&str; 11] =
    ["no", "not", "non", "without", "like", "unlike", "false", "null", "none", "off", "0"];

/// Each rule's name, and the phrases that state it.
const RULES: [(&str, &[&str]); 6] = [
    ("the boxes of Killer Sudoku", &["killer sudoku", "killer su doku", "sumdoku"]),
    ("diagonals", &["diagonal", "diagonals", "x sudoku"]),
    ("boxes", &["NxN box", "NxN boxes", "NxN blocks", "boxes NxN", "blocks NxN", "subgrids"]),
    ("inequalities", &["inequalities", "inequality"]),
    ("neighbours", &["nonconsecutive", "non consecutive", "antiknight", "anti knight"]),
    (
        "cages without repeats",
        &[
            "not repeat in a cage",
            "not repeat within a cage",
            "no repeats in cage",
            "no repeats in cages",
            "unique cages",
        ],
    ),
];
/// These state a rule only in a line of few words, such as `"type":"killer"`.
const BRIEF_RULES: [(&str, &[&str]); 2] = [
    ("the boxes of Killer Sudoku", &["killer"]),
    ("boxes", &["boxes", "box size", "box width", "box rows", "block size", "subgrid"]),
];

#[derive(Clone, Copy, PartialEq, Eq)]
enum Order {
    RowFirst,
    ColumnFirst,
    /// `x, y` and no more, which most people mean as column first.
    Axes,
}

/// What some lines or fields say, each with the name of the place that says it.
#[derive(Default)]
pub(in crate::format) struct Stated {
    order: Option<(Order, String)>,
    rules: Vec<(&'static str, String)>,
}

impl Stated {
    /// Reads text that starts on `first_line`.
    pub(in crate::format) fn in_lines(text: &[u8], first_line: usize) -> Self {
        let mut stated = Self::default();
        for (line, number) in text.split(|&byte| byte == b'\n').zip(first_line..) {
            if may_state(line) && !line.starts_with(b"# id:") {
                stated.add(&String::from_utf8_lossy(line), || format!("line {number}"));
            }
        }
        stated
    }

    /// Reads a JSON field. A value with lists in it may be a puzzle, so it is not looked into.
    pub(in crate::format) fn add_field(&mut self, key: &str, json: &str) {
        let is_plain = json.len() < MAX_LENGTH && json.matches('[').count() < 2;
        let is_empty = json.trim_matches(['[', ']', '{', '}', '"', ' ']).is_empty();
        let value = if is_plain { json } else { "" };
        // These can also hold the cages, or a grid of their labels.
        let may_be_cages = key == "boxes" && json.matches(',').count() > 1;
        if key != "id"
            && !is_empty
            && !may_be_cages
            && [key, value].iter().any(|it| may_state(it.as_bytes()))
        {
            self.add(&format!("{key} {value}"), || quote(key));
        }
    }

    fn add(&mut self, text: &str, place: impl Fn() -> String) {
        let words = Words::new(text);
        if let Some(order) = words.order()
            && self.order.as_ref().is_none_or(|&(known, _)| known == Order::Axes)
        {
            self.order = Some((order, place()));
        }
        let is_ours = ["kenken", "ken", "calcudoku", "mathdoku"].iter().any(|it| words.has(it));
        let brief = BRIEF_RULES.iter().filter(|_| words.0.len() < FEW_WORDS && !is_ours);
        for &(rule, phrases) in RULES.iter().chain(brief) {
            let is_new = self.rules.iter().all(|known| known.0 != rule);
            if is_new && phrases.iter().any(|phrase| words.affirms(phrase)) {
                self.rules.push((rule, place()));
            }
        }
    }

    pub(in crate::format) fn is_empty(&self) -> bool {
        self.order.is_none() && self.rules.is_empty()
    }

    /// `options` with any order that was stated.
    pub(in crate::format) fn obeyed(&self, options: ReadOptions) -> ReadOptions {
        let stated = self.order.as_ref().map(|&(order, _)| order != Order::RowFirst);
        ReadOptions { column_first: stated.unwrap_or(options.column_first), ..options }
    }

    pub(in crate::format) fn warnings(&self) -> impl Iterator<Item = Warning> {
        let rules = self.rules.iter().map(|(rule, place)| {
            let message =
                format!("{place} speaks of a rule that cagework lacks, and ignores: {rule}");
            Warning::new(WarningKind::UnknownRule, message)
        });
        let axes = self.order.iter().filter(|it| it.0 == Order::Axes).map(|(_, place)| {
            let message = format!(
                "{place} has `x, y`, so a cell's column is read first; if x is the row, write `row, column` there"
            );
            Warning::new(WarningKind::UnclearKey, message)
        });
        rules.chain(axes)
    }
}

/// A quick test, which nearly every line of a puzzle fails.
fn may_state(text: &[u8]) -> bool {
    const STARTS: [&[u8; 3]; 16] = [
        b"col", b"row", b"kil", b"dok", b"dia", b"box", b"blo", b"bgr", b"ine", b"ecu", b"kni",
        b"rep", b"uni", b"x,y", b"x, ", b"\"xy",
    ];
    text.len() < MAX_LENGTH
        && text.array_windows::<3>().any(|three| {
            let lower = three.map(|byte| byte | 0x20);
            STARTS.contains(&&lower)
        })
}

/// A line's words in lower case. `colRow` is two, `column1` is `col`, and `3x3` is `NxN`.
struct Words(Vec<String>);

impl Words {
    fn new(text: &str) -> Self {
        let mut spaced = String::new();
        for character in text.chars().map(|c| if c == '×' { 'x' } else { c }) {
            if character.is_uppercase() && spaced.ends_with(char::is_lowercase) {
                spaced.push(' ');
            }
            spaced.push(character);
        }
        let lower = spaced.to_lowercase();
        let words = lower.split(|c: char| !c.is_alphanumeric());
        let words =
            words.filter(|word| !["", "the", "index"].contains(word)).map(|word| {
                match word.trim_matches(|c: char| c.is_ascii_digit()) {
                    "x" if word.starts_with(char::is_numeric) && !word.ends_with('x') => "NxN",
                    "col" | "column" => "col",
                    "row" => "row",
                    _ => word,
                }
            });
        Self(words.map(str::to_owned).collect())
    }

    fn has(&self, start: &str) -> bool {
        self.0.iter().any(|word| word.starts_with(start))
    }

    /// Where a phrase starts and ends, each time that it comes.
    fn places(&self, phrase: &str) -> impl Iterator<Item = (usize, usize)> {
        let length = phrase.split(' ').count();
        let runs = self.0.windows(length).enumerate();
        runs.filter(|(_, run)| phrase.split(' ').eq(*run)).map(move |(at, _)| (at, at + length))
    }

    /// Whether a phrase comes with no denial just before or after it.
    fn affirms(&self, phrase: &str) -> bool {
        let denies = |word: &String| DENIALS.contains(&word.as_str());
        self.places(phrase).any(|(start, end)| {
            !self.0[start.saturating_sub(2)..start].iter().chain(self.0.get(end)).any(denies)
        })
    }

    fn order(&self) -> Option<Order> {
        let is_about_cells = ABOUT_CELLS.iter().any(|word| self.has(word));
        if self.0.len() > FEW_WORDS && !is_about_cells {
            return None;
        }
        let is_about_lines =
            |start: usize| self.0[..start].last().is_some_and(|it| QUANTIFIERS.contains(&&**it));
        let earliest = |first: &str, second: &str| {
            let phrases = ORDERS.map(|phrase| phrase.replace('A', first).replace('B', second));
            let affirmed = phrases.iter().filter(|phrase| self.affirms(phrase));
            let starts = affirmed.flat_map(|phrase| self.places(phrase)).map(|(start, _)| start);
            starts.filter(|&start| !is_about_lines(start)).min()
        };
        let row_first = earliest("row", "col").into_iter().chain(self.places("y x").map(|it| it.0));
        match (row_first.min(), earliest("col", "row")) {
            (Some(row), Some(column)) if column < row => Some(Order::ColumnFirst),
            (Some(_), _) => Some(Order::RowFirst),
            (None, Some(_)) => Some(Order::ColumnFirst),
            (None, None) => self
                .places("x y")
                .chain(self.places("xy"))
                .next()
                .filter(|_| is_about_cells)
                .map(|_| Order::Axes),
        }
    }
}
