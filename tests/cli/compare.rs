//! `cagework compare` and `cagework prune`, end to end.

use std::fs;

use crate::common::{MISTYPED, UNIQUE, file, one_cage, run};

const SIX: &str = "puzzles/six.txt";

#[test]
fn every_algorithm_gets_a_line_by_default() {
    let run = run(&["compare", "--json", "--max-nodes", "100000"], UNIQUE);
    let (names, statuses) = (run.column("algorithm"), run.column("status"));
    assert_eq!((names.len(), &*names[0], &*names[9]), (10, "brute-force", "fast"));
    for (name, status) in names.iter().zip(statuses) {
        assert!(status == "solved" || name == "hill-climb", "{name}: {status}");
    }
    assert!(run.json().iter().all(|line| line["nodes"].is_u64() && line["micros"].is_u64()));
}

#[test]
fn option_sets_are_told_apart() {
    let methods = "forward-check:variables=mrv,forward-check:variables=largest-domain";
    let run = run(&["compare", SIX, "--json", "--max-nodes", "5000", "--algorithms", methods], "");
    let (names, lines) = (run.column("algorithm"), run.json());
    assert_ne!(names[0], names[1]);
    assert!(lines[0]["nodes"].as_u64() < lines[1]["nodes"].as_u64());
}

#[test]
fn the_options_in_force_are_shown_and_flags_even_them_out() {
    let both = ["compare", SIX, "--algorithms", "forward-check,gac,fast"];
    let plain = run(&both, "");
    plain.assert_note("forward-check ran with variables=reading values=ascending model=binary");
    plain.assert_note("gac ran with variables=mrv-degree values=ascending model=all-different");
    let even =
        run(&[&both[..], &["--json", "--variables", "mrv", "--model", "binary"]].concat(), "");
    assert_eq!(even.column("algorithm"), ["forward-check", "gac", "fast"]);
    let options = serde_json::json!({"variables": "mrv", "values": "ascending", "model": "binary"});
    assert!(even.json()[..2].iter().all(|line| line["options"] == options));
    run(&[&both[..], &["--seed", "1"]].concat(), "").assert_note("--seed is not an option of");
}

#[test]
fn a_batch_ends_with_medians_by_size() {
    let input = [UNIQUE, MISTYPED, UNIQUE].join("\n");
    let run = run(&["compare", "--algorithms", "backtrack", "-", SIX], input);
    let rows = run.stdout.lines().skip_while(|line| *line != "Medians").skip(2);
    let rows: Vec<_> =
        rows.map(|row| Vec::from_iter(row.split_whitespace().take(6)).join(" ")).collect();
    assert_eq!(rows, ["3×3 backtrack 3 of 3 25", "6×6 backtrack 1 of 1 23,791"]);
}

#[test]
fn a_bad_puzzle_or_a_limit_loses_nothing_else() {
    let arguments = ["compare", "--json", "--max-nodes", "1000", "--algorithms", "brute-force,gac"];
    let run = run(&[&arguments[..], &["missing.txt", SIX]].concat(), "");
    assert_eq!(run.column("status"), ["error", "unknown", "solved"]);
    assert_eq!(run.exit, 3);
}

#[test]
fn the_table_shows_an_unsolvable_puzzle() {
    let run = run(&["compare", "--algorithms", "gac,fast"], MISTYPED);
    let rows = run.stdout.lines().skip(1).map(|row| row.split_whitespace().take(2).collect());
    let rows: Vec<Vec<_>> = rows.collect();
    assert_eq!(rows, [["algorithm", "status"], ["gac", "none"], ["fast", "none"]]);
    assert_eq!(run.exit, 1);
}

#[test]
fn csv_quotes_users_text() {
    let run = run(&["compare", "--csv", "--algorithms", "fast"], one_cage(2, "a,\"b\""));
    let lines: Vec<_> = run.stdout.lines().collect();
    assert_eq!(
        lines[0],
        "puzzle,size,algorithm,status,nodes,backtracks,checks,prunings,micros,options"
    );
    assert!(lines[1].starts_with(r#""<stdin>:1 (a,""b"")",2,fast,solved,"#), "{lines:?}");
}

#[test]
fn the_chart_marks_unfinished_runs() {
    let chart = file("compare.svg", "old");
    for (algorithm, is_unfinished) in [("gac", false), ("brute-force", true)] {
        let flags = ["--algorithms", algorithm, "--max-nodes", "1000", "--chart", &chart];
        run(&[&["compare", SIX], &flags[..]].concat(), "");
        let svg = fs::read_to_string(&chart).unwrap();
        assert!(svg.contains(algorithm));
        assert_eq!(svg.contains("unfinished"), is_unfinished);
    }
}

#[test]
fn a_failed_chart_overwrites_nothing() {
    for (name, input) in [("kept.txt", UNIQUE), ("kept.svg", "not a puzzle")] {
        let path = file(name, "old");
        assert_eq!(run(&["compare", "--chart", &path], input).exit, 2);
        assert_eq!(fs::read_to_string(path).unwrap(), "old");
    }
}

#[test]
fn an_unknown_algorithm_gets_the_list() {
    let run = run(&["compare", "--algorithms", "gac,quick"], UNIQUE);
    assert_eq!((run.exit, &*run.stdout), (2, ""));
    run.assert_note("anneal, fast");
}

#[test]
fn prune_runs_each_pattern_and_then_all() {
    // The cages have 2, 1, 3, 1 and 2 fillings; the givens leave one of each but for 8+.
    let run = run(&["prune", "--json"], UNIQUE);
    let lines = run.json();
    let lengths: Vec<_> = lines.iter().map(|l| l["patterns"].as_array().unwrap().len()).collect();
    assert_eq!((run.exit, lengths), (0, vec![1, 1, 1, 1, 1, 5]));
    assert!(lines.iter().all(|line| line["before"] == 9 && line["status"] == "solved"));
    assert!(lines[5]["pruned"].as_u64() >= Some(2));
}

#[test]
fn prune_keeps_the_order_given() {
    let lines = run(&["prune", "--json", "--patterns", "x-wing,naked-tuple"], UNIQUE).json();
    assert_eq!(lines.len(), 1);
    assert_eq!(lines[0]["patterns"], serde_json::json!(["x-wing", "naked-tuple"]));
}

#[test]
fn prune_ranks_every_order() {
    let lines = run(&["prune", SIX, "--json", "--rank", "--repeats", "1"], "").json();
    let orders: std::collections::HashSet<_> = lines.iter().map(|l| &l["patterns"]).collect();
    assert_eq!((lines.len(), orders.len()), (120, 120));
    assert!(lines.is_sorted_by(|a, b| a["pruned"].as_u64() >= b["pruned"].as_u64()));
}
