//! `cagework check`, end to end.

use crate::common::{SOLUTION, TWELVE, UNIQUE, file, run};
use serde_json::json;

#[test]
fn a_grid_is_correct_when_it_breaks_no_rule_whether_or_not_it_is_complete() {
    let puzzle = file("check-correct.txt", UNIQUE);
    for (grid, complete, words) in [
        (SOLUTION, true, "Correct. The grid solves the puzzle.\n"),
        ("2 . .\n_ 3 .\n. . .\n", false, "No rule is broken so far, with 7 cells to fill.\n"),
    ] {
        let checked = run(&["check", &puzzle, "--grid", "-", "--json"], grid);
        assert_eq!(
            checked.json(),
            [json!({"correct": true, "complete": complete, "violations": []})]
        );
        assert_eq!(checked.exit, 0);
        assert_eq!(run(&["check", &puzzle, "--grid", "-"], grid).stdout, words);
    }
}

#[test]
fn each_broken_row_column_and_cage_is_named() {
    let grid = file("check-wrong.txt", "2 1 3\n1 3 2\n3 1 1\n");
    let checked = run(&["check", "--grid", &grid, "--json"], UNIQUE);
    let line = &checked.json()[0];
    assert_eq!((checked.exit, &line["correct"]), (1, &json!(false)));
    let violations = line["violations"].as_array().unwrap();
    let found: Vec<_> = violations.iter().map(|v| json!([v["kind"], v["cells"]])).collect();
    assert_eq!(
        json!(found),
        json!([
            ["row", [[2, 1], [2, 2]]],
            ["column", [[0, 1], [2, 1]]],
            ["cage", [[2, 1], [2, 2]]]
        ])
    );
    let told = run(&["check", "--grid", &grid], UNIQUE);
    assert!(told.stdout.contains("row 3 repeats 1, at r3c2, r3c3"), "{told:?}");
    assert_eq!(told.exit, 1);
}

#[test]
fn a_ragged_grid_is_bad_input() {
    let checked = run(&["check", TWELVE, "--grid", "-", "--json"], "1 2 3\n2 3\n3 1 2\n");
    assert_eq!((checked.exit, checked.column("status")), (2, vec!["error".to_owned()]));
    checked.assert_note("<stdin>:2");
}

#[test]
fn one_of_several_puzzles_must_be_chosen() {
    let (puzzles, grid) =
        (format!("3:f_6,a7a6a5\n{TWELVE}\n"), file("check-several.txt", SOLUTION));
    run(&["check", "--grid", &grid], &puzzles).assert_note("--puzzle N");
    let exits =
        ["1", "2", "3"].map(|n| run(&["check", "--grid", &grid, "--puzzle", n], &puzzles).exit);
    assert_eq!(exits, [1, 0, 2]);
}

#[test]
fn standard_input_cannot_be_both_puzzle_and_grid() {
    let refused = run(&["check", "-", "--grid", "-"], UNIQUE);
    assert_eq!(refused.exit, 2);
    refused.assert_note("cannot both be on standard input");
}
