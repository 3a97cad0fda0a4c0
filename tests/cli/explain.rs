//! `cagework explain`, end to end.

use crate::common::{MISTYPED, SOLUTION, TWELVE, UNIQUE, run};
use serde_json::{Value, json};

const SIX: &str = include_str!("../../puzzles/six.txt");

/// The name of every technique that is `wanted`, with commas between.
fn techniques(wanted: impl Fn(&Value) -> bool) -> String {
    let all = run(&["explain", "--techniques", "--json"], "").json();
    let names = all.iter().filter(|line| wanted(line)).map(|line| line["technique"].as_str());
    names.collect::<Option<Vec<_>>>().unwrap().join(",")
}

#[test]
fn each_cell_is_placed_once_and_no_true_digit_is_removed() {
    let explained = run(&["explain", "--json"], SIX);
    let line = &explained.json()[0];
    assert_eq!((explained.exit, &line["solved"]), (0, &json!(true)));
    let solution = &run(&["solve", "--json"], SIX).json()[0]["solutions"][0];
    let mut grid = json!(vec![vec![Value::Null; 6]; 6]);
    for step in line["steps"].as_array().unwrap() {
        assert!(step["technique"].is_string() && step["text"].is_string());
        assert!(step["cells"].is_array() && step["trial"].is_boolean());
        let triples = |key: &str| -> Vec<(usize, usize, i64)> {
            serde_json::from_value(step[key].clone()).unwrap()
        };
        for (row, column, digit) in triples("placed") {
            assert!(std::mem::replace(&mut grid[row][column], json!(digit)).is_null());
        }
        for (row, column, digit) in triples("removed") {
            assert_ne!(solution[row][column], digit);
        }
    }
    assert_eq!(&grid, solution);
}

#[test]
fn people_get_numbered_steps_the_solution_and_a_summary() {
    let (text, json) = (run(&["explain"], UNIQUE).stdout, run(&["explain", "--json"], UNIQUE));
    let steps = json.json()[0]["steps"].as_array().unwrap().clone();
    for (number, step) in (1..).zip(&steps) {
        let [technique, words] = ["technique", "text"].map(|key| step[key].as_str().unwrap());
        assert!(text.contains(&format!("{number}. [{technique}] {words}\n")), "{text}");
        assert!(text.contains(&format!("\n{technique} ")), "not in the summary: {text}");
    }
    assert!(text.contains(SOLUTION), "{text}");
    assert!(text.ends_with(&format!("Solved in {} steps, with no trial.\n", steps.len())));

    let drawn = run(&["explain", "--grids"], UNIQUE).stdout;
    assert_eq!(drawn.matches('┏').count(), steps.len());
    assert!(drawn.contains("·23"), "no candidates in {drawn}");
}

#[test]
fn trials_stand_in_for_other_techniques_and_are_marked() {
    let off = techniques(|line| line["trial"] == false && line["level"] != "beginner");
    let off = format!("{off},combinations");
    let line = &run(&["explain", "--json", "--without", &off], SIX).json()[0];
    let steps = line["steps"].as_array().unwrap();
    assert_eq!(line["solved"], true);
    assert!(steps.iter().all(|step| off.split(',').all(|name| step["technique"] != name)));
    let trials = steps.iter().filter(|step| step["trial"] == true).count();
    assert!(trials > 0);
    assert_eq!(run(&["explain", "--without", &off], SIX).stdout.matches("trial] ").count(), trials);
}

#[test]
fn with_too_few_techniques_it_says_where_it_stopped() {
    let off = techniques(|line| line["trial"] == false && line["technique"] != "given") + ",trial";
    let stuck = run(&["explain", "--without", &off], UNIQUE);
    assert_eq!(stuck.exit, 0);
    let ending = "with 7 cells to fill. The techniques in use lead no further.\n";
    assert!(stuck.stdout.ends_with(ending), "{}", stuck.stdout);
    let line = &run(&["explain", "--json", "--without", &off], UNIQUE).json()[0];
    assert_eq!(
        json!([line["status"], line["solved"], line["stuck"]]),
        json!(["unique", false, true])
    );
}

#[test]
fn an_unknown_technique_is_refused_with_the_choices() {
    let refused = run(&["explain", "--without", "x-wing,guess"], UNIQUE);
    assert_eq!(refused.exit, 2);
    refused.assert_note("hidden-single");
    assert!(run(&["explain", "--techniques"], "").stdout.contains("  hidden-single  "));
}

#[test]
fn all_three_commands_diagnose_as_solve_does() {
    for (puzzle, exit, words) in [(MISTYPED, 1, "change 80+ to 8+"), (TWELVE, 0, "differ at r1c1")]
    {
        let solved = &run(&["solve", "--json", "--diagnose"], puzzle).json()[0];
        for (command, empty) in [
            ("explain", json!({"solved": false, "steps": []})),
            ("hint", json!({"solved": false, "steps": [], "mistakes": [], "where": null})),
            ("grade", json!({"level": null, "score": null, "hardest": null})),
        ] {
            let (json, text) = (run(&[command, "--json"], puzzle), run(&[command], puzzle));
            assert_eq!((json.exit, text.exit), (exit, exit));
            let line = &json.json()[0];
            for key in ["status", "conflict", "fixes", "mends", "ambiguous"] {
                assert_eq!(line.get(key), solved.get(key), "{command}: {key}");
            }
            for (key, value) in empty.as_object().unwrap() {
                assert_eq!(line.get(key), Some(value), "{command}: {key}");
            }
            assert!(text.stdout.contains("The puzzle has "), "{}", text.stdout);
            text.assert_note(words);
        }
    }
}

#[test]
fn all_three_commands_end_with_3_when_time_runs_out() {
    for command in ["explain", "hint", "grade"] {
        let json = run(&[command, "--json", "--timeout", "0"], SIX);
        assert_eq!((json.exit, json.column("status")), (3, vec!["unknown".to_owned()]));
        assert_ne!(json.json()[0]["solved"], true);
        assert!(run(&[command, "--timeout", "0"], SIX).stdout.contains("Time ran out."));
    }
}
