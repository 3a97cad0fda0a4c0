//! `cagework scan`, and pictures as the input of other commands.

use serde_json::{Value, json};

use crate::common::{self, SOLUTION, UNIQUE, run};
use crate::pictures::{FOUR, Pixels, assert_corners, assert_shows, corners_of};

const FOUR_DIGITS: &str = "2 . . .\n4 . . .\n1 . . .\n3 4 2 1\n";

#[track_caller]
fn scan(flags: &[&str], file: impl AsRef<[u8]>) -> Vec<Value> {
    let run = run(&[&["scan", "--json"], flags].concat(), file);
    assert_eq!(run.exit, 0, "{run:?}");
    run.json()
}

#[track_caller]
fn scan_one(flags: &[&str], file: impl AsRef<[u8]>) -> Value {
    let [reading] = scan(flags, file).try_into().expect("there is one grid");
    reading
}

fn generate(flags: &[&str]) -> String {
    run(&[&["generate", "--seed", "1", "--json"], flags].concat(), "").stdout
}

fn print(name: &str, flags: &[&str], puzzles: &str) -> Vec<u8> {
    let path = common::file(name, "");
    assert_eq!(run(&[&["print", "--no-levels", "-o", &path], flags].concat(), puzzles).exit, 0);
    std::fs::read(path).unwrap()
}

#[test]
fn what_is_printed_reads_back() {
    for flags in ["--size 3", "--size 5 --hidden", "--size 9", "--size 12"] {
        let puzzle = generate(&flags.split(' ').collect::<Vec<_>>());
        for format in ["png", "pdf"] {
            let file = print(&format!("scan-own.{format}"), &[], &puzzle);
            assert_shows(&scan_one(&[], file), &puzzle);
        }
    }
}

#[test]
fn a_book_is_read_in_order_or_one_page_at_a_time() {
    let puzzles = generate(&["--size", "4", "--count", "5"]);
    let book = print("scan-book.pdf", &["--per-page", "4", "--title", "Week 1"], &puzzles);
    let readings = scan(&[], &book);
    let pages: Vec<&Value> = readings.iter().map(|reading| &reading["page"]).collect();
    assert_eq!(pages, [1, 1, 1, 1, 2]);
    readings.iter().zip(puzzles.lines()).for_each(|(reading, text)| assert_shows(reading, text));
    assert_eq!(scan_one(&["--page", "2"], &book), readings[4]);

    let past = run(&["scan", "--page", "3"], &book);
    assert_eq!(past.exit, 2);
    past.assert_note("the file has 2 pages");
}

#[test]
fn a_line_of_json_has_the_digits_the_doubts_and_the_place() {
    let four = Pixels::printed(FOUR, Some(FOUR_DIGITS));
    let reading = scan_one(&[], four.on_page([900, 700], [300, 100]).png());
    assert_shows(&reading, FOUR);
    let row = |digit| json!([digit, null, null, null]);
    assert_eq!(reading["entries"], json!([row(2), row(4), row(1), [3, 4, 2, 1]]));
    assert_eq!((&reading["doubts"], &reading["page"]), (&json!([]), &json!(1)));
    assert_corners(&reading, corners_of(&four, [300, 100]));
}

#[test]
fn a_misprinted_puzzle_is_never_given_without_a_doubt() {
    let picture = Pixels::printed(&FOUR.replace("12x", "17x"), None).png();
    let reading = run(&["scan", "--json"], &picture).json().remove(0);
    let doubts = reading["doubts"].as_array().unwrap();
    let doubt = doubts.iter().find(|doubt| doubt["cell"] == json!([3, 0])).expect("it is doubted");
    run(&["scan"], &picture).assert_note(doubt["message"].as_str().unwrap());
}

#[test]
fn every_kind_of_file_is_read_whatever_its_name() {
    let four = Pixels::printed(FOUR, None);
    let files = [four.jpeg(1), four.webp(), four.gif(), four.bmp()];
    let save = |(index, file)| common::file(&format!("scan-kind-{index}.txt"), file);
    let paths: Vec<String> = files.iter().enumerate().map(save).collect();
    let readings = scan(&paths.iter().map(String::as_str).collect::<Vec<_>>(), "");
    assert_eq!(readings.len(), paths.len());
    for (reading, path) in readings.iter().zip(paths) {
        assert_shows(reading, FOUR);
        assert_eq!(reading["file"], path);
    }
}

/// The pixels that a camera stores for a picture that is to be shown with this EXIF orientation.
fn stored(shown: &Pixels, orientation: u8) -> Pixels {
    let (width, height) = (shown.width, shown.height);
    let (right, bottom) = (width - 1, height - 1);
    match orientation {
        1 => Pixels::from_fn(width, height, |x, y| shown.at(x, y)),
        2 => Pixels::from_fn(width, height, |x, y| shown.at(right - x, y)),
        3 => Pixels::from_fn(width, height, |x, y| shown.at(right - x, bottom - y)),
        4 => Pixels::from_fn(width, height, |x, y| shown.at(x, bottom - y)),
        5 => Pixels::from_fn(height, width, |x, y| shown.at(y, x)),
        6 => Pixels::from_fn(height, width, |x, y| shown.at(right - y, x)),
        7 => Pixels::from_fn(height, width, |x, y| shown.at(right - y, bottom - x)),
        _ => Pixels::from_fn(height, width, |x, y| shown.at(y, bottom - x)),
    }
}

#[test]
fn corners_are_where_a_viewer_shows_them_in_every_exif_orientation() {
    let four = Pixels::printed(FOUR, None);
    let shown = four.on_page([800, 640], [40, 20]);
    for orientation in 1..=8 {
        let reading = scan_one(&[], stored(&shown, orientation).jpeg(orientation));
        assert_shows(&reading, FOUR);
        assert_corners(&reading, corners_of(&four, [40, 20]));
    }
}

#[test]
fn a_turned_or_dark_picture_gives_the_upright_puzzle() {
    let four = Pixels::printed(FOUR, None);
    let dark = Pixels::from_fn(four.width, four.height, |x, y| !four.at(x, y));
    for picture in [stored(&four, 3), stored(&four, 6), stored(&four, 8), dark] {
        assert_shows(&scan_one(&[], picture.png()), FOUR);
    }
}

fn two_puzzles(four: &Pixels) -> Vec<u8> {
    let three = Pixels::printed(UNIQUE, None);
    let shade = |x, y| if x < 600 { three.at(x, y) } else { four.at(x - 600, y) };
    Pixels::from_fn(1300, 640, shade).png()
}

#[test]
fn corners_in_any_order_choose_a_grid() {
    let four = Pixels::printed(FOUR, None);
    let picture = two_puzzles(&four);
    let [a, b, c, d] = corners_of(&four, [600, 0]).map(|[x, y]| format!("{},{}", x + 7.0, y - 5.0));
    assert_shows(&scan_one(&["--corners", &[c, a, b, d].join(" ")], &picture), FOUR);
    for (corners, words) in [
        ("1,2,3", "four corners"),
        ("0,0,9000,0,9000,500,0,500", "outside the picture"),
        ("0,0,100,100,200,200,300,300", "do not enclose"),
    ] {
        let refused = run(&["scan", "--corners", corners], &picture);
        assert_eq!(refused.exit, 2);
        refused.assert_note(words);
    }
}

#[test]
fn the_puzzle_is_written_in_any_format() {
    let picture = Pixels::printed(FOUR, None).png();
    assert_eq!(run(&["scan"], &picture).stdout, run(&["convert"], FOUR).stdout);
    let path = common::file("scan-output.txt", "");
    assert_eq!(run(&["scan", "--to", "keen", "-o", &path], &picture).stdout, "");
    let keen = run(&["convert", "--to", "keen"], FOUR).stdout;
    assert_eq!(std::fs::read_to_string(path).unwrap(), keen);
    assert_eq!(run(&["scan", "--to", "keen", "--json"], &picture).exit, 2);
}

#[test]
fn the_output_never_replaces_a_picture() {
    let picture = Pixels::printed(UNIQUE, None).png();
    let path = common::file("scan-kept.png", &picture);
    assert_eq!(run(&["scan", "-o", &path], &picture).exit, 2);
    assert!(std::fs::read(path).unwrap() == picture);
}

#[test]
fn hint_and_check_start_from_the_digits_in_a_picture() {
    let grid = common::file("scan-digits.txt", FOUR_DIGITS);
    let picture = Pixels::printed(FOUR, Some(FOUR_DIGITS)).jpeg(1);
    let typed = run(&["hint", "--grid", &grid], FOUR).stdout;
    assert_ne!(typed, run(&["hint"], FOUR).stdout);
    assert_eq!(run(&["hint"], &picture).stdout, typed);
    let as_grid = common::file("scan-digits.jpg", &picture);
    assert_eq!(run(&["hint", "--grid", &as_grid], FOUR).stdout, typed);
    assert!(run(&["check"], &picture).stdout.contains("9 cells to fill"));

    let wrong = Pixels::printed(FOUR, Some(&FOUR_DIGITS.replace("4 . . .", "4 . 4 ."))).png();
    assert_eq!(run(&["hint", "--json"], &wrong).json()[0]["mistakes"], json!([[1, 2]]));
    assert_eq!(run(&["check"], &wrong).exit, 1);
}

#[test]
fn other_commands_take_all_of_a_pictures_puzzles_or_ask_for_one() {
    let picture = two_puzzles(&Pixels::printed(FOUR, None));
    let four = run(&["solve"], FOUR).stdout;
    assert_eq!(run(&["solve"], &picture).stdout, format!("{SOLUTION}\n{four}"));
    run(&["hint"], &picture).assert_note("--puzzle");
    assert_eq!(run(&["hint", "--puzzle", "2"], &picture).stdout, run(&["hint"], FOUR).stdout);
}
