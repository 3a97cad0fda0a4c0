//! Answers that come with a warning: fields that were ignored, and printed files that lack something.

use serde_json::{Value, json};

use super::client::{Response, Server, puzzle};
use crate::common::{MISTYPED, TWELVE, UNIQUE};

fn warnings(response: &Response) -> Vec<String> {
    assert_eq!(response.code, 200, "{}", response.text());
    let header = response.head.lines().find_map(|line| line.strip_prefix("cagework-warnings: "));
    let answer = header.map(|list| format!(r#"{{"warnings":{list}}}"#));
    let answer: Value =
        serde_json::from_str(&answer.unwrap_or_else(|| response.text())).unwrap_or_default();
    answer.get("warnings").map_or(Vec::new(), |it| serde_json::from_value(it.clone()).unwrap())
}

#[test]
fn a_newer_field_that_does_not_fit_is_ignored_and_named() {
    let (server, good) = (Server::start(), puzzle(UNIQUE));
    for (name, body, words) in [
        ("hint", json!({"puzzle": good, "marks": [[[1]]]}), "3 rows of 3 lists"),
        ("hint", json!({"puzzle": good, "marks": [[1]]}), "`marks`"),
        ("solve", json!({"puzzle": good, "algorithm": "guess"}), "no algorithm called"),
        ("generate", json!({"size": 4, "max_nodes": -1}), "expected a whole number from 1"),
        ("generate", json!({"size": 4, "count": -1}), "expected a whole number"),
        ("compare", json!({"puzzle": good, "repeats": 0}), "expected a whole number, 1 or more"),
        ("solve", json!({"puzzle": good, "first": "yes"}), "expected true or false"),
        ("solve", json!({"puzzle": good, "first": true, "count": true}), "`first`"),
        ("solve", json!({"puzzle": good, "algorithm": "gac", "limit": 2}), "`limit` needs"),
        ("grade", json!({"puzzle": good, "without": ["luck"]}), "`without`"),
        ("generate", json!({"size": 4, "hidden": true, "to": "keen"}), "cannot hold hidden"),
        ("trace", json!({"puzzle": good, "chart": true}), "local search"),
        (
            "solve",
            json!({"puzzle": good, "seed": 1, "algorithm": "gac"}),
            "`seed` is not an option",
        ),
        ("solve", json!({"puzzle": good, "seed": 1}), "`seed`"),
        ("trace", json!({"puzzle": good, "method": "gac", "seed": 1}), "`seed`"),
        ("compare", json!({"puzzle": good, "methods": ["fast"], "seed": 1}), "`seed`"),
        ("print", json!({"puzzles": [good], "format": "svg", "font": "Arial"}), "`font`"),
    ] {
        let warnings = warnings(&server.post(name, &body));
        assert!(matches!(&warnings[..], [only] if only.contains(words)), "{body}: {warnings:?}");
    }
}

/// Each request is one of 0.1.0, and gets every field of 0.2.0 that it lacks.
#[test]
fn no_field_that_version_0_1_0_ignored_can_spoil_a_request() {
    const NEWER: &str = "from cell_letter hidden_any_size to first count limit diagnose \
        no_diagnose max_nodes algorithm algorithms variables values model patterns cages seed \
        iterations grid marks without preset technique every_op max_target no_repeats cage_sizes \
        givens symmetry start answers solved steps sort rules name_line no_levels font dot chart \
        repeats";
    let (server, good) = (Server::start(), puzzle(UNIQUE));
    let grid = json!([[2, null, null], [null, null, null], [null, null, null]]);
    for (name, old) in [
        ("read", json!({"text": UNIQUE})),
        ("convert", json!({"puzzle": good, "format": "keen"})),
        ("solve", json!({"puzzle": good})),
        ("check", json!({"puzzle": good, "grid": grid})),
        ("combinations", json!({"puzzle": good, "cell": [0, 0]})),
        ("hint", json!({"puzzle": good, "grid": grid})),
        ("explain", json!({"puzzle": good})),
        ("grade", json!({"puzzle": good})),
        ("generate", json!({"size": 3, "seed": 1})),
        ("print", json!({"puzzles": [good], "format": "svg"})),
        ("trace", json!({"puzzle": good, "method": "anneal"})),
        ("compare", json!({"puzzle": good, "methods": ["gac", "fast"], "cost": "nodes"})),
    ] {
        let plain = server.post(name, &old);
        assert_eq!(warnings(&plain), [""; 0], "{name}");
        for value in [json!("mine"), json!(-1.5), json!({"a": 1}), json!([{}])] {
            let mut request = old.clone();
            for field in NEWER.split(' ') {
                request.as_object_mut().unwrap().entry(field).or_insert(value.clone());
            }
            let response = server.post(name, &request);
            assert!(!warnings(&response).is_empty(), "{name} {value}");
            match name {
                "print" => assert_eq!(response.body, plain.body),
                _ => assert_eq!(lasting(response.json()), lasting(plain.json()), "{name} {value}"),
            }
        }
    }
}

/// Without times and warnings.
fn lasting(mut answer: Value) -> Value {
    if let Some(fields) = answer.as_object_mut() {
        fields.retain(|key, _| !["micros", "nanos", "warnings"].contains(&&**key));
    }
    for row in answer.get_mut("rows").and_then(Value::as_array_mut).into_iter().flatten() {
        *row = lasting(row.take());
    }
    answer
}

#[test]
fn a_printed_file_comes_with_the_commands_warnings() {
    let puzzles = [UNIQUE, MISTYPED, TWELVE, MISTYPED].map(puzzle);
    let request = json!({"puzzles": puzzles, "format": "pdf", "title": "数 𠀋"});
    let response = Server::start().post("print", &request);
    assert!(response.body.starts_with(b"%PDF") && response.head.is_ascii());
    let expected = [
        "each of 2 puzzles (2 and 4): it has no solution",
        "puzzle 3: it has more than one solution",
        "the font cannot show 数 (U+6570) and 𠀋 (U+2000B)",
    ];
    assert_eq!(warnings(&response), expected);
}
