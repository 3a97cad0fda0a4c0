//! `cagework convert`, end to end.

use crate::common::{TWELVE, UNIQUE, run};
use cagework::format::Format;

#[test]
fn a_batch_round_trips_through_every_format_that_can_be_written() {
    let original = run(&["convert", "--to", "json", "-", TWELVE, TWELVE], UNIQUE);
    assert_eq!(original.json().len(), 3);
    for format in Format::ALL.iter().filter(|format| format.is_writable()) {
        let there = run(&["convert", "--to", format.name()], &original.stdout);
        let back = run(&["convert", "--to", "json"], &there.stdout);
        assert_eq!((there.exit, back.exit, &back.stdout), (0, 0, &original.stdout), "{format}");
        assert!(!there.stdout.starts_with('\n') && there.stdout.ends_with('\n'), "{format}");
    }
}

#[test]
fn a_puzzle_that_the_format_cannot_hold_is_refused_and_the_rest_are_written() {
    let from_zero = "2\ndigits: 0..1\nAB\nBB\nA:1\nB:1+\n";
    let converted = run(&["convert", "--to", "keen", "-", TWELVE], from_zero);
    assert_eq!((converted.exit, &converted.stdout), (2, &format!("{TWELVE}\n")));
    converted.assert_note("error: <stdin>:1: ");
}

#[test]
fn a_format_that_is_only_read_is_refused_with_the_choices() {
    let refused = run(&["convert", "--to", "atsvh", TWELVE], "");
    assert_eq!(refused.exit, 2);
    refused.assert_note("letters");
}

#[test]
fn reading_flags_reach_the_reader() {
    let cages = |flags: &[&str], text: &str| {
        run(&[&["convert", "--to", "json"], flags].concat(), text).json()[0]["cages"].clone()
    };
    let text = "3 + A1 A2\n2 * B1 B2\n";
    assert_eq!(cages(&["--cell-letter", "row"], text)[0]["cells"][1], serde_json::json!([0, 1]));
    assert_eq!(cages(&["--cell-letter", "column"], text)[0]["cells"][1], serde_json::json!([1, 0]));
    assert_eq!(cages(&["--hidden-any-size"], "2\nAB\nBB\nA:1\nB:1?\n")[1]["op"], "??");
    assert_eq!(run(&["convert", "--from", "keen"], UNIQUE).exit, 2);
}

#[test]
fn keen_gets_no_target_that_it_would_draw_as_another_clue() {
    for (cages, clue) in [("A:1\nB:#*", "m"), ("A:1\nB:#+", "a"), ("A:#\nB:5+", "a")] {
        let convert = |target: &str| {
            run(&["convert", "--to", "keen"], format!("AB\nBB\n{}\n", cages.replace('#', target)))
        };
        assert!(convert("536870911").stdout.contains(&format!("{clue}536870911")));
        for target in ["536870912", "2147483648"] {
            let refused = convert(target);
            assert_eq!((refused.exit, refused.stdout.as_str()), (2, ""));
            refused.assert_note("whose target is over 536,870,911");
        }
    }
}
