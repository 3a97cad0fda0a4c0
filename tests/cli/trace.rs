//! `cagework trace` and `cagework solve --algorithm`, end to end.

use std::fs;

use crate::common::{MISTYPED, SOLUTION, UNIQUE, file, run};

const FAHDA: &str = "puzzles/papers/fahda-3x3.txt";
const WALKTHROUGH: &str = "puzzles/papers/csc384-walkthrough.txt";
const SIX: &str = "puzzles/six.txt";

#[test]
fn fahdas_tree_has_25_states() {
    let path = file("fahda.dot", "");
    assert_eq!(run(&["trace", FAHDA, "--algorithm", "backtrack", "--dot", &path], "").exit, 0);
    let dot = fs::read_to_string(path).unwrap();
    assert_eq!(dot.matches(" -> ").count(), 24);
    for part in ["  1 -> 6 ", "  11 -> 17 ", "  24 -> 25 ", "  25 [shape=doublecircle"] {
        assert!(dot.contains(part), "no `{part}` in:\n{dot}");
    }
}

#[test]
fn the_walkthrough_wipes_out_a_domain_and_comes_back() {
    let text = run(&["trace", WALKTHROUGH, "--algorithm", "forward-check", "--grids"], "").stdout;
    let places = ["r1c1 = 1", "wipe", "r1c1 = 2"].map(|step| text.find(step).expect(step));
    assert!(places.is_sorted(), "{text}");
    assert!(text.contains("{1 2 3}"), "{text}");
}

#[test]
fn the_cap_on_events_is_told() {
    let run = run(&["trace", FAHDA, "--json", "--max-events", "5"], "");
    assert_eq!(run.json().len(), 5);
    run.assert_note("--max-events");
}

#[test]
fn a_local_search_has_a_chart_and_no_tree() {
    let (svg, dot) = (file("moves.svg", ""), file("moves.dot", "old"));
    assert_eq!(run(&["trace", FAHDA, "--algorithm", "anneal", "--chart", &svg], "").exit, 0);
    assert!(fs::read_to_string(&svg).unwrap().contains("Violations"));
    assert_eq!(run(&["trace", FAHDA, "--algorithm", "anneal", "--dot", &dot], "").exit, 2);
    assert_eq!(fs::read_to_string(dot).unwrap(), "old");
    assert_eq!(run(&["trace", FAHDA, "--algorithm", "gac", "--chart", &svg], "").exit, 2);
    assert_eq!(run(&["trace", FAHDA, "--algorithm", "fast"], "").exit, 2);
}

#[test]
fn a_classic_algorithm_solves_or_refutes() {
    let solved = run(&["solve", "--algorithm", "gac", "--variables", "mrv"], UNIQUE);
    assert_eq!((solved.exit, &*solved.stdout), (0, SOLUTION));
    let refuted = run(&["solve", "--algorithm", "backtrack", "--json"], MISTYPED);
    assert_eq!((refuted.exit, refuted.column("status")), (1, vec!["none".to_owned()]));
}

#[test]
fn a_node_limit_ends_any_search() {
    let classic =
        run(&["solve", SIX, "--json", "--algorithm", "backtrack", "--max-nodes", "9"], "");
    assert_eq!((classic.exit, classic.json()[0]["nodes"].as_u64()), (3, Some(9)));
    let engine = run(&["solve", "--count", "--max-nodes", "2"], crate::common::TWELVE);
    assert_eq!((engine.exit, &*engine.stdout), (3, "unknown\n"));
}

#[test]
fn a_failed_local_search_is_never_a_solution() {
    let arguments = ["solve", SIX, "--algorithm", "hill-climb", "--iterations", "5"];
    let text = run(&arguments, "");
    assert_eq!((text.exit, &*text.stdout), (3, ""));
    text.assert_note("not a solution");
    let line = &run(&[&arguments[..], &["--json"]].concat(), "").json()[0];
    assert_eq!(line["solutions"], serde_json::json!([]));
    assert!(line["best"].is_array() && line["violations"].as_u64() > Some(0));
}

#[test]
fn flags_that_an_algorithm_cannot_honour_are_refused() {
    for (algorithm, flag) in
        [("gac", "--count"), ("gac", "--limit=3"), ("gac", "--seed=1"), ("fast", "--seed=1")]
    {
        let run = run(&["solve", "--algorithm", algorithm, flag], UNIQUE);
        assert_eq!((run.exit, &*run.stdout), (2, ""));
        run.assert_note(flag.split('=').next().unwrap());
    }
}
