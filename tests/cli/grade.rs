//! `cagework grade`, end to end.

use crate::common::{TWELVE, UNIQUE, run};

#[test]
fn people_get_one_line_that_agrees_with_the_json() {
    let line = &run(&["grade", "--json"], UNIQUE).json()[0];
    assert_eq!(line["level"], "beginner");
    assert!(line["micros"].is_u64());
    let (score, hardest) = (line["score"].as_f64().unwrap(), line["hardest"].as_str().unwrap());
    let expected = format!("<stdin>:1: beginner, score {score:.1}, hardest {hardest}\n");
    assert_eq!(run(&["grade"], UNIQUE).stdout, expected);
}

#[test]
fn switching_techniques_off_makes_a_puzzle_harder() {
    let graded = run(&["grade", "--json", "--without", "given,last-cell,combinations"], UNIQUE);
    assert_ne!(graded.column("level"), ["beginner"]);
}

#[test]
fn a_batch_keeps_its_order_on_any_threads_and_goes_on_past_bad_puzzles() {
    let as_json = |puzzle| run(&["convert", "--to", "json"], puzzle).stdout;
    let puzzles = [include_str!("../../puzzles/six.txt"), TWELVE, UNIQUE].map(as_json).concat();
    let batch = (puzzles + "{\"size\":3}\n").repeat(50);
    let [one, four] = ["1", "4"].map(|threads| run(&["grade", "--threads", threads], &batch));
    assert_eq!((four.exit, four.stdout.lines().count()), (2, 150));
    assert_eq!(one.stdout, four.stdout);
    four.assert_note("50 with several solutions");
    let statuses = run(&["grade", "--json"], &batch).column("status");
    assert_eq!(statuses, ["unique", "multiple", "unique", "error"].repeat(50));
}
