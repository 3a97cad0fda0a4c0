//! `*` and `?` in an input's name, which reach the command unexpanded on Windows.

use std::fs;

use crate::common::{MISTYPED, UNIQUE, file, run};

/// A new folder with `a1.txt`, `a2.txt`, `b.dat` and a hidden file. Its name has brackets.
fn folder(name: &str) -> String {
    let folder = format!("{}/{name} [1]", env!("CARGO_TARGET_TMPDIR"));
    fs::create_dir_all(&folder).unwrap();
    for (own, text) in
        [("a2.txt", MISTYPED), ("a1.txt", UNIQUE), ("b.dat", UNIQUE), ("._a1.txt", "")]
    {
        file(&format!("{name} [1]/{own}"), text);
    }
    folder
}

#[test]
fn a_batch_takes_every_match_in_order() {
    let folder = folder("wild-batch");
    for pattern in ["*.txt", "a?.txt", "a**"] {
        let solved = run(&["solve", "--json", &format!("{folder}/{pattern}")], "");
        assert_eq!(solved.column("status"), ["unique", "none"], "{pattern}");
    }
    let scanned = run(&["scan", "--json", &format!("{folder}/*.txt")], "");
    assert_eq!(scanned.column("file").len(), 2);
}

#[test]
fn a_command_for_one_puzzle_takes_just_one_match() {
    let folder = folder("wild-one");
    assert_eq!(run(&["hint", &format!("{folder}/*.dat")], "").exit, 0);
    for (pattern, cause) in [("*.txt", "several files match"), ("*.json", "no file has a name")] {
        let refused = run(&["hint", &format!("{folder}/{pattern}")], "");
        assert_eq!(refused.exit, 2);
        refused.assert_note(cause);
    }
}

#[test]
fn no_output_replaces_a_match() {
    let folder = folder("wild-clash");
    let kept = file("wild-clash [1]/kept.svg", UNIQUE);
    run(&["print", &format!("{folder}/*.svg"), "-o", &kept], "").assert_note("the same file");
    assert_eq!(fs::read_to_string(kept).unwrap(), UNIQUE);
}

#[test]
fn other_arguments_are_left_alone() {
    let made = run(&["generate", "--size", "3", "--ops", "*", "--json"], "");
    assert!(made.exit == 0 && made.stdout.contains(r#""op":"*""#), "{made:?}");
}
