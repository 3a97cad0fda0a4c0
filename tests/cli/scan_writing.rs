//! What a player has written in a picture: digits, pencil marks, and what is neither.

use serde_json::{Value, json};

use crate::common::{self, run};
use crate::pictures::{FOUR, Pixels, assert_shows, pdf};

/// The lines and clues of [`FOUR`] or another 4×4, for a PDF, with cells of 80 points.
fn grid(text: &str, clue_size: usize) -> String {
    let puzzle: cagework::Puzzle = text.parse().unwrap();
    let mut drawing = "2 J 4 w 40 40 320 320 re S\n".to_owned();
    for cell in puzzle.cells() {
        let (row, column) = (cell.row(), cell.column());
        let (cage, x, y) = (puzzle.cage_at(cell), 40 + 80 * column, 360 - 80 * row);
        for (other, end) in [
            ((row.saturating_sub(1), column), (x + 80, y)),
            ((row, column.saturating_sub(1)), (x, y - 80)),
        ] {
            let is_wall = !cage.cells().contains(&cagework::Cell::new(other.0, other.1));
            let width = if is_wall { 4.0 } else { 0.7 };
            drawing += &format!("{width} w {x} {y} m {} {} l S\n", end.0, end.1);
        }
        if cage.first_cell() == cell {
            let clue =
                cage.clue().to_string().replace('×', "x").replace('÷', "/").replace('−', "-");
            drawing += &typed([row, column], [6, clue_size + 1], clue_size, &clue);
        }
    }
    drawing
}

/// Text whose line starts so many points right of and below a cell's corner.
fn typed([row, column]: [usize; 2], [right, down]: [usize; 2], size: usize, text: &str) -> String {
    let (x, y) = (40 + 80 * column + right, 360 - 80 * row - down);
    format!("BT /F {size} Tf {x} {y} Td ({text}) Tj ET\n")
}

fn four_with(writing: &[String]) -> Vec<u8> {
    pdf(1, &(grid(FOUR, 18) + &writing.concat()), "")
}

fn scan(file: &[u8]) -> Value {
    run(&["scan", "--json"], file).json().remove(0)
}

#[test]
fn marks_are_read_anywhere_in_a_cell_and_are_no_clue_or_digit() {
    let reading = scan(&four_with(&[
        typed([0, 0], [28, 58], 44, "2"),
        typed([0, 1], [7, 19], 18, "1 3"),
        typed([0, 2], [46, 19], 16, "1 3"),
        typed([1, 0], [8, 72], 18, "1 2 4"),
        typed([2, 2], [18, 50], 26, "3 4"),
    ]));
    assert_shows(&reading, FOUR);
    assert_eq!(reading["doubts"], json!([]));
    assert_eq!(reading["entries"][0], json!([2, null, null, null]));
    let marks = json!([
        [[], [1, 3], [1, 3], []],
        [[1, 2, 4], [], [], []],
        [[], [], [3, 4], []],
        [[], [], [], []]
    ]);
    assert_eq!((&reading["marks"], &reading["unclear"]), (&marks, &json!([])), "{reading}");
}

#[test]
fn a_small_typed_digit_is_read_and_a_text_cursor_is_not() {
    let cursor = "1 w 0 J 160 300 m 160 336 l S\n".to_owned();
    let small = |cell, digit| typed(cell, [33, 50], 24, digit);
    let reading = scan(&four_with(&[small([0, 0], "2"), small([0, 3], "4"), cursor]));
    assert_eq!(reading["entries"][0], json!([2, null, null, 4]));
    assert_eq!((&reading["marks"][0], &reading["unclear"]), (&json!([[], [], [], []]), &json!([])));
}

#[test]
fn marks_that_lack_their_digit_are_listed_and_never_called_a_mistake() {
    let file = four_with(&[typed([0, 1], [20, 70], 18, "1 4")]);
    let hint = run(&["hint", "--json", "--from-marks"], &file).json().remove(0);
    assert_eq!(hint["unclear_marks"], json!([{"cell": [0, 1], "digits": [1, 4]}]));
    assert_eq!((&hint["bad_marks"], &hint["marks"][0][1]), (&json!([]), &json!([])));
    run(&["hint"], &file).assert_note("r1c2 may be misread");
}

#[test]
fn a_json_hint_uses_a_pictures_marks_only_if_asked() {
    let steps = |flags: &[&str], input: &[u8]| {
        run(&[&["hint", "--json"], flags].concat(), input).json()[0]["steps"].clone()
    };
    let photo = std::fs::read("puzzles/photo.jpg").unwrap();
    let reading = scan(&photo);
    let digits = common::file("scan-unmarked.json", reading["entries"].to_string());
    let unmarked = steps(&["--grid", &digits], reading.to_string().as_bytes());
    assert_eq!(steps(&[], &photo), unmarked);
    let from_marks = steps(&["--from-marks"], &photo);
    assert_eq!(from_marks[0]["placed"], json!([[3, 1, 2]]));
    assert_ne!(from_marks, unmarked);
}

#[test]
fn a_digit_that_could_be_either_of_two_is_asked_about() {
    let with =
        |digit| Pixels::printed(FOUR, Some(&format!("{digit} . . .\n4 . . .\n1 . . .\n3 4 2 1")));
    let (right, wrong) = (with(2), with(3));
    let both = Pixels::from_fn(right.width, right.height, |x, y| {
        ((2 * u16::from(right.at(x, y)) + 3 * u16::from(wrong.at(x, y))) / 5) as u8
    });
    let hint = run(&["hint", "--json"], both.png()).json().remove(0);
    assert_eq!(hint["unclear"], json!([{"cell": [0, 0], "digits": [3, 2]}]));
    assert_eq!((&hint["mistakes"], &hint["entries"][0][0]), (&json!([]), &Value::Null));
    for command in ["hint", "check"] {
        let said = run(&[command], both.png());
        assert!(said.stdout.starts_with("r1c1 looks like 3, or is it 2?"), "{said:?}");
    }
}

#[test]
fn an_operator_on_the_next_line_belongs_to_its_clue() {
    let drawing = grid(FOUR, 36).replace("(12x)", "(12)") + &typed([3, 0], [6, 72], 36, "x");
    let reading = scan(&pdf(1, &drawing, ""));
    assert_shows(&reading, FOUR);
    assert_eq!(reading["doubts"], json!([]));
}

#[test]
fn clear_clues_are_not_changed_to_leave_one_solution() {
    let several = "AABB\nCCDD\nEEFF\nGGHH\nA:3+ B:7+ C:7+ D:3+ E:2* F:12* G:12* H:2*";
    let reading = scan(&pdf(1, &grid(several, 18), ""));
    let typed = run(&["convert", "--to", "json"], several).json().remove(0);
    assert_eq!((&reading["status"], &reading["cages"]), (&json!("multiple"), &typed["cages"]));
}
