//! Refusing a file that has no reader: what it seems to hold, and the nearest form that is read.
//! These are guesses about the layout, so none of them finds fault with the puzzle.

use crate::format::decode::spelling::{self, is_number};
use crate::format::draft::not_square;
use crate::format::error::{ReadError, ReadErrorKind, Snippet, quote};
use crate::words::count;

/// No more than this is looked at.
pub(in crate::format) const MAX_BYTES: usize = 16 << 10;

const LETTERS: &str = "write a line for each row of labels, then the clues, as in the four lines `AAB`, `CDB`, `CEE` and `A:3+ B:3/ C:1- D:3 E:2*`";
const REGIONS: &str = "put a dot between a label and its clue, as in the three lines `A.3+ A B.3/`, `C.1- D.3 B` and `C E.2* E`";
const CAGES: &str =
    "write a line for each cage with only its clue and its cells, as in `3+ r1c1 r1c2` or `3+ 0 1`";
const JSON_LABELS: &str = r#"write it as {"grid":["AAB","CDB","CEE"],"clues":{"A":"3+","B":"3/","C":"1-","D":"3","E":"2*"}}"#;
const JSON_CELLS: &str = r#"give every cell its cage's label, and one cell of each cage its clue, as in [[{"cage":"A","clue":"3+"},{"cage":"A"}, …], …]"#;

/// A better error than `fault`, if the text that it is about has a layout with no reader.
pub(in crate::format) fn of_text(fault: &ReadError, snippet: Snippet) -> Option<ReadError> {
    let lines: Vec<&str> =
        snippet.text.lines().map(str::trim).filter(|it| !it.is_empty()).collect();
    let is_unknown = fault.kind() == ReadErrorKind::UnknownFormat;
    let first = *lines.iter().find(|line| !line.starts_with('#'))?;
    if let Some(error) = of_other_game(snippet).filter(|_| is_unknown) {
        return Some(error);
    }
    if let Some((Ok(rows), Ok(columns))) =
        first.split_once(['x', 'X', '×']).map(|(a, b)| (a.trim().parse(), b.trim().parse()))
        && rows != columns
    {
        return Some(snippet.place_of(first).error(not_square(rows, columns)));
    }
    let (seen, nearest) = if has_hash_label(&lines) {
        ("a grid with `#` for a label, though that starts a comment".into(), LETTERS)
    } else {
        is_unknown.then(|| link(first).or_else(|| layout(&lines))).flatten()?
    };
    let error =
        snippet.place_of(first).error(format!("this is in no known format, but looks like {seen}"));
    Some(error.with_help(nearest).of_kind(ReadErrorKind::UnknownFormat))
}

/// What some JSON with no cages seems to hold, and the nearest form.
pub(in crate::format) fn of_json(json: &str) -> Option<(String, &'static str)> {
    let json = &json[..json.floor_char_boundary(MAX_BYTES)];
    if json.split_whitespace().collect::<String>().contains("[[{") {
        return Some(("a grid with an object for each cell".into(), JSON_CELLS));
    }
    let clues = || (operators(json) > 2).then(|| "clues with no cells".to_owned());
    Some((labels(json).or_else(clues)?, JSON_LABELS))
}

/// The error for a game ID or link of another puzzle in Simon Tatham's collection.
pub(in crate::format) fn of_other_game(snippet: Snippet) -> Option<ReadError> {
    let text = snippet.text.trim().lines().next()?;
    let in_address = text.split_once(".html#").and_then(|(address, _)| address.rsplit('/').next());
    let in_app = || Some(text.strip_prefix("sgtpuzzles:")?.split_once(':')?.0);
    let by_parameters = || {
        let (parameters, description) = text.split_once(':')?;
        let letters = parameters.replace(|c: char| c.is_ascii_digit(), "");
        let is_id = parameters.starts_with(|c: char| c.is_ascii_digit())
            && letters.bytes().all(|byte| byte.is_ascii_lowercase())
            && !description.contains([' ', ':']);
        match &*letters {
            _ if !is_id || description.len() < 8 => None,
            _ if letters.contains('k') => Some("Solo with the rules of Killer Sudoku"),
            _ if letters.starts_with(['x', 'j']) => Some("Solo or a like game"),
            _ if description.matches('/').count() > 7 => Some("Towers"),
            _ if description.matches(',').count() > 7 && !description.contains('_') => {
                Some("Unequal")
            }
            _ => None,
        }
    };
    let named = in_address.filter(|_| text.contains("puzzles/")).or_else(in_app);
    let game = match named {
        Some("keen") => return None,
        Some(name) => quote(name),
        None => by_parameters()?.to_owned(),
    };
    let error =
        snippet.place_of(text).error(format!("this game ID is for {game}, and not for Keen"));
    Some(
        error
            .with_help("of Simon Tatham's puzzles, cagework reads only Keen, as in `3:f_6,a6a6a6`"),
    )
}

fn link(line: &str) -> Option<(String, &'static str)> {
    let host = line.split_once("://")?.1.split('/').next()?;
    let site = if line.contains("penpa") { "Penpa".into() } else { quote(host) };
    let help = "give cagework a screenshot of the puzzle, or type it as in the four lines `AAB`, `CDB`, `CEE` and `A:3+ B:3/ C:1- D:3 E:2*`";
    Some((format!("a link to {site}"), help))
}

fn layout(lines: &[&str]) -> Option<(String, &'static str)> {
    let text = lines.join("\n");
    let is_data =
        |line: &&str| words(line).iter().filter(|word| word.contains(char::is_numeric)).count() > 1;
    let has_size = words(lines[0]).len() < 3 && operators(lines[0]) == 0;
    let rows: Vec<&str> = lines[usize::from(has_size)..].iter().copied().filter(is_data).collect();
    let (size, width) = (rows.len().isqrt(), |line: &&str| line.split_whitespace().count());
    let is_even = rows.iter().all(|row| words(row).len() == words(rows[0]).len());
    Some(if let Some(grid) = labels(&text) {
        (grid, LETTERS)
    } else if let Some(size) = lines.first().map(width).filter(|&it| it > 2 && it == lines.len())
        && lines.iter().all(|line| width(line) == size)
        && operators(&text) > 1
    {
        (format!("a {size}×{size} grid with the clues in its cells"), REGIONS)
    } else if size > 2 && size * size == rows.len() && is_even {
        (format!("a line for each cell of a {size}×{size} grid"), LETTERS)
    } else if is_even && rows.first().map(width) == Some(rows.len()) && operators(&text) == 0 {
        return None;
    } else if rows.len() > 2 && 2 * rows.len() > lines.len() {
        let signs = if 2 * operators(&text) < rows.len() { ", with no signs" } else { "" };
        (format!("a list of {}{signs}", count(rows.len(), "cage")), CAGES)
    } else {
        (!rows.is_empty() && operators(&text) > 2).then(|| ("a list of cages".into(), CAGES))?
    })
}

/// A square of labels: in lines, in a program's lists, or in one word.
fn labels(text: &str) -> Option<String> {
    let rows = text.split(['\n', '[', ']', '(', ')', '{', '}']).map(|row| {
        let all: Vec<&str> = words(row).into_iter().filter(|&word| word != "list").collect();
        match all[..] {
            _ if operators(row) > 0 => vec![""],
            [word] if word.len() > 2 => word.split_inclusive(|_| true).collect(),
            _ => all,
        }
    });
    let rows: Vec<Vec<&str>> = rows.filter(|row| !row.is_empty()).collect();
    let squares = rows.chunk_by(|one, other| one.len() == other.len());
    let squares = squares.flat_map(|rows| rows.windows(rows[0].len())).map(<[_]>::concat);
    let packed = words(text).into_iter().map(|word| word.split_inclusive(|_| true).collect());
    let is_grid = |cells: &Vec<&str>| {
        let size = cells.len().isqrt();
        let is_joined = |at: &usize| {
            [1, size].iter().any(|&step| {
                cells.get(at + step) == cells.get(*at) && (step > 1 || at % size + 1 < size)
            })
        };
        size > 2
            && size * size == cells.len()
            && 3 * (0..cells.len()).filter(is_joined).count() >= cells.len()
    };
    let size = squares.chain(packed).find(is_grid)?.len().isqrt();
    let clues = if operators(text) > 1 { " and its clues" } else { "" };
    Some(format!("a {size}×{size} grid of labels{clues}"))
}

/// Whether a `#` stands inside a row that is as wide as a neighbour.
fn has_hash_label(lines: &[&str]) -> bool {
    let width = |line: &str| {
        let is_row = !line.contains(' ') || line.split(' ').all(|label| label.len() == 1);
        let is_plain = line.chars().all(|c| c.is_alphanumeric() || "# ".contains(c));
        (is_row && is_plain && line.len() > 2).then_some(line.len())
    };
    lines.array_windows().any(|[one, other]| {
        let has_label =
            |line: &str| line.rfind('#') > Some(0) && line.contains(char::is_alphanumeric);
        width(one).is_some() && width(one) == width(other) && (has_label(one) || has_label(other))
    })
}

fn words(text: &str) -> Vec<&str> {
    text.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).collect()
}

/// How many operators there seem to be.
fn operators(text: &str) -> usize {
    let is_name =
        |word: &&str| word.len() > 2 && !is_number(word) && spelling::operator(word).is_some();
    let signs = text.chars().map(spelling::plain).filter(|&c| "+-*/".contains(c));
    signs.count() + words(text).into_iter().filter(is_name).count()
}
