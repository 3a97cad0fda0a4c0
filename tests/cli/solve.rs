//! `cagework solve`, end to end.

use crate::common::{MISTYPED, SOLUTION, TWELVE, UNIQUE, file, one_cage, run};
use serde_json::json;

#[test]
fn a_pipe_gets_plain_rows_and_the_verdict_is_a_note() {
    let solved = run(&["solve"], UNIQUE);
    assert_eq!((solved.exit, solved.stdout.as_str()), (0, SOLUTION));
    assert_eq!(solved.stderr, "Solved. The solution is unique.\n");
}

#[test]
fn a_link_to_the_page_is_an_input() {
    use base64::Engine;
    let code = base64::engine::general_purpose::URL_SAFE_NO_PAD.encode(UNIQUE);
    let link = format!("http://127.0.0.1:8642/#puzzle=1.{code}");
    assert_eq!(run(&["solve", &link], "").stdout, SOLUTION);
    assert_eq!(run(&["solve"], &link).stdout, SOLUTION);
}

#[test]
fn grids_are_set_apart_by_a_blank_line_and_a_batch_ends_with_a_summary() {
    let (good, bad) = (file("solve-good.txt", UNIQUE), file("solve-bad.txt", MISTYPED));
    let solved = run(&["solve", &bad, &good, "-"], UNIQUE);
    assert_eq!((solved.exit, &solved.stdout), (1, &format!("{SOLUTION}\n{SOLUTION}")));
    solved.assert_note("3 puzzles in ");
    solved.assert_note("1 with no solution, 2 unique");
}

#[test]
fn a_json_line_has_the_contracts_fields() {
    let solved = run(&["solve", "--json"], UNIQUE);
    let line = &solved.json()[0];
    assert_eq!(line["status"], "unique");
    assert_eq!(line["solutions"], json!([[[2, 1, 3], [1, 3, 2], [3, 2, 1]]]));
    assert!(line["nodes"].is_u64() && line.get("count").is_none() && line.get("id").is_none());
    assert_eq!(line["micros"], (line["nanos"].as_u64().unwrap() + 500) / 1000);
    assert_eq!(solved.stderr, "");
}

#[test]
fn wide_and_negative_digits_are_written_in_full() {
    let puzzle = "2\ndigits: -3 12\nAB\nBB\nA:12\nB:6+\n";
    assert_eq!(run(&["solve"], puzzle).stdout, "12 -3\n-3 12\n");
    assert_eq!(
        run(&["solve", "--json"], puzzle).json()[0]["solutions"],
        json!([[[12, -3], [-3, 12]]])
    );
}

#[test]
fn flags_choose_how_far_to_search() {
    let cases: [(&[&str], &str, usize, Option<u64>); 7] = [
        (&[], "multiple", 2, None),
        (&["--first"], "solved", 1, None),
        (&["--limit", "1"], "multiple", 1, None),
        (&["--limit", "5"], "multiple", 5, None),
        (&["--limit", "99"], "multiple", 12, None),
        (&["--count"], "multiple", 2, Some(12)),
        (&["--count", "--limit", "3"], "multiple", 3, Some(12)),
    ];
    for (flags, status, shown, count) in cases {
        let solved = run(&[&["solve", "--json", TWELVE], flags].concat(), "");
        let line = &solved.json()[0];
        let found = (line["solutions"].as_array().unwrap().len(), line["count"].as_u64());
        assert_eq!((solved.exit, &line["status"], found), (0, &json!(status), (shown, count)));
    }
}

#[test]
fn a_count_in_a_pipe_is_a_number_for_each_puzzle() {
    let counted = run(&["solve", "--count", TWELVE, "-"], MISTYPED);
    assert_eq!((counted.exit, counted.stdout.as_str()), (1, "12\n0\n"));
}

#[test]
fn a_typo_is_diagnosed_for_people_and_in_json_on_request() {
    let told = run(&["solve"], MISTYPED);
    assert_eq!((told.exit, told.stdout.as_str()), (1, ""));
    told.assert_note("The clue 80+ at r1c3 cannot be met.");
    told.assert_note("at r1c3, change 80+ to 8+");
    assert_eq!(run(&["solve", "--no-diagnose"], MISTYPED).stderr, "<stdin>:1: No solution.\n");

    assert!(run(&["solve", "--json"], MISTYPED).json()[0].get("conflict").is_none());
    let line = &run(&["solve", "--json", "--diagnose"], MISTYPED).json()[0];
    assert_eq!((&line["status"], &line["conflict"]), (&json!("none"), &json!([[0, 2]])));
    assert_eq!(line["fixes"][0], json!({"cell": [0, 2], "op": "+", "target": 8}));
}

#[test]
fn a_puzzle_for_digits_from_zero_shows_the_line_that_mends_it() {
    let puzzle = "4\nAABC\nDDBC\nDEBF\nEEGG\nA:2+ B:6* C:3+ D:6+ E:2* F:0 G:3-\n";
    for command in ["solve", "explain", "hint", "grade"] {
        let told = run(&[command], puzzle);
        assert_eq!(told.exit, 1);
        assert!((told.stderr + &told.stdout).contains("\n  digits: 0..3\n"), "{command}");
    }
    let line = &run(&["solve", "--json", "--diagnose"], puzzle).json()[0];
    let mend = json!({"kind": "digits", "digits": [0, 1, 2, 3], "line": "digits: 0..3"});
    assert_eq!(line["mends"][0], mend);
    let mended = run(&["solve", "--json"], format!("digits: 0..3\n{puzzle}"));
    assert_eq!(mended.column("status"), ["unique"]);

    run(&["solve"], format!("digits: 0..2\n{UNIQUE}")).assert_note("  digits: 1..3\n");
}

#[test]
fn a_lost_doubled_figure_is_the_likeliest_typo() {
    let puzzle = "ABBC\nAACC\nADDE\nFFEE\nA:1+ B:6x C:12x D:2- E:7+ F:1-\n";
    let line = &run(&["solve", "--json", "--diagnose"], puzzle).json()[0];
    assert_eq!(line["fixes"][0], json!({"cell": [0, 0], "op": "+", "target": 11}));
    assert_eq!(line["mends"][0], json!({"kind": "clue", "cell": [0, 0], "op": "+", "target": 11}));
}

#[test]
fn a_wrong_wall_is_listed_before_less_likely_clues() {
    let puzzle = "ABBB\nAACC\nDAEF\nGGEF\nA:5+ B:24* C:1- D:3 E:4/ F:3+ G:12*\n";
    let line = &run(&["solve", "--json", "--diagnose"], puzzle).json()[0];
    assert_eq!(line["mends"][0], json!({"kind": "move", "cell": [0, 0], "to": [0, 1]}));
    assert_eq!(line["mends"][1]["kind"], "clue");
    run(&["solve"], puzzle).assert_note("first:\n  move r1c1 into the 24× cage at r1c2\n  at ");
}

#[test]
fn several_solutions_come_with_the_cells_that_differ() {
    let puzzle = one_cage(2, "both");
    let told = run(&["solve"], &puzzle);
    assert_eq!(told.exit, 0);
    told.assert_note("The solutions differ at r1c1, r1c2, r2c1 and r2c2.");
    let line = &run(&["solve", "--json", "--diagnose"], &puzzle).json()[0];
    assert_eq!(line["ambiguous"], json!([[0, 0], [0, 1], [1, 0], [1, 1]]));
}

#[test]
fn a_count_that_runs_out_of_time_is_unknown_and_outranks_other_exits() {
    let arguments = ["solve", "--json", "--count", "--timeout", "0.05", "-", "no-such-file"];
    let stopped = run(&arguments, one_cage(9, "endless"));
    assert_eq!(stopped.column("status"), ["unknown", "error"]);
    assert!(stopped.json()[0]["count"].is_null());
    assert_eq!(stopped.exit, 3);
}

#[test]
fn nonsense_flags_are_refused_by_name() {
    let cases: [&[&str]; 11] = [
        &["--timeout", "-1"],
        &["--timeout", "NaN"],
        &["--timeout", "inf"],
        &["--threads", "0"],
        &["--threads", "-2"],
        &["--threads", "99999999"],
        &["--limit", "0"],
        &["--first", "--count"],
        &["--first", "--limit", "2"],
        &["--diagnose", "--no-diagnose"],
        &["--from", "sudoku"],
    ];
    for flags in cases {
        let refused = run(&[&["solve", TWELVE], flags].concat(), "");
        assert_eq!((refused.exit, refused.stdout.as_str()), (2, ""), "{flags:?}");
        refused.assert_note(flags[0]);
    }
    assert_eq!(run(&["solve", TWELVE, "--timeout", "1e300"], "").exit, 0);
}

#[test]
fn a_list_too_long_to_hold_is_cut_with_a_warning() {
    // Each 2×2 block can be filled in two ways, so the solutions are many and quick to find.
    let block = |index: usize| {
        let (row, column) = (index / 16 * 2, index % 16 * 2);
        let cells = [[row, column], [row, column + 1], [row + 1, column], [row + 1, column + 1]];
        let low = (row + column) as i64 % 32 + 1;
        serde_json::json!({"op": "*", "target": (low * (low + 1)).pow(2), "cells": cells})
    };
    let puzzle = serde_json::json!({"size": 32, "cages": Vec::from_iter((0..256).map(block))});
    let run = run(&["solve", "--json", "--limit", "1000000000"], puzzle.to_string());
    run.assert_note("limited to 15,625 solutions");
    assert_eq!((run.exit, run.stdout.matches("]],[[").count() + 1), (3, 15_625));
}

#[test]
fn another_reading_is_named_with_the_flag_that_gives_it() {
    let sums = "ABBBC\nADEFF\nGDEHF\nGIIHJ\nGKKJJ\n7 6 5 6 5 11 8 7 9 5 6";
    let tomtom = "AABBB\nACDEE\nFCCGE\nFHHII\nFJHKK\n24 2 9 1 40 20 3 9 2 5 2";
    for (text, flags, name) in [
        (sums, &["--hidden-as", "sum"][..], "sums"),
        (tomtom, &["--hidden-any-size"], "hidden-any-size"),
    ] {
        run(&["solve"], text).assert_note(&flags.join(" "));
        let line = run(&["solve", "--json", "--diagnose"], text).json().remove(0);
        assert_eq!(line["readings"], json!([name]));
        assert_eq!(run(&[&["solve"], flags].concat(), text).exit, 0);
    }
    let killer = run(&["solve"], "AABC\nDBBC\nDEEF\nGGGF\n6 8 3 5 5 7 6");
    killer.assert_note("Killer Sudoku");
}
