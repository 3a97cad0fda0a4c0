//! The same options give the same answer through the command line and the server.

use serde_json::{Value, json};

use super::client::{Server, puzzle};
use crate::common::{self, MISTYPED, TWELVE, UNIQUE};

/// Runs a command on `text`, with a flag for each of the call's `options`.
fn command(arguments: &[&str], options: &Value, text: &str) -> common::Run {
    let word = |value: &Value| value.as_str().map_or_else(|| value.to_string(), str::to_owned);
    let flag = |(key, value): (&String, &Value)| {
        let value = match value {
            Value::Bool(true) => String::new(),
            Value::Array(items) => {
                format!("={}", items.iter().map(word).collect::<Vec<_>>().join(","))
            }
            other => format!("={}", word(other)),
        };
        format!("--{}{value}", key.replace('_', "-"))
    };
    let flags: Vec<String> = options.as_object().unwrap().iter().map(flag).collect();
    let flags: Vec<&str> = flags.iter().map(String::as_str).collect();
    let run = common::run(&[arguments, &flags].concat(), text);
    assert_ne!(run.exit, 2, "{arguments:?} {flags:?}: {}", run.stderr);
    run
}

fn with(options: &Value, mut more: Value) -> Value {
    more.as_object_mut().unwrap().extend(options.as_object().unwrap().clone());
    more
}

/// Without the times, and the file and line that only a command knows.
fn comparable(lines: Value) -> Value {
    let line = |mut line: Value| {
        line.as_object_mut()
            .unwrap()
            .retain(|key, _| !["micros", "nanos", "puzzle"].contains(&&**key));
        line
    };
    lines.as_array().unwrap().iter().cloned().map(line).collect()
}

#[test]
fn calls_about_a_puzzle_agree() {
    let server = Server::start();
    let file = common::file("parity-grid.txt", "2 . .\n. . .\n. . 2\n");
    let grid = json!([[2, null, null], [null, null, null], [null, null, 2]]);
    let without = json!({"without": ["hidden-single", "pointing"]});
    for (name, options) in [
        ("solve", json!({"diagnose": true})),
        ("solve", json!({"no_diagnose": true, "first": true})),
        ("solve", json!({"no_diagnose": true, "count": true})),
        ("solve", json!({"diagnose": true, "limit": 5, "timeout": 30})),
        ("solve", json!({"no_diagnose": true, "count": true, "limit": 3, "max_nodes": 2})),
        (
            "solve",
            json!({"algorithm": "gac", "variables": "mrv", "values": "lcv", "model": "binary"}),
        ),
        ("solve", json!({"algorithm": "anneal", "seed": 3, "iterations": 20})),
        ("check", json!({})),
        ("hint", json!({})),
        ("hint", without.clone()),
        ("explain", without.clone()),
        ("grade", without),
        ("trace", json!({"max_events": 7, "max_nodes": 5})),
        ("trace", json!({"algorithm": "patterns", "patterns": ["single-square", "naked-tuple"]})),
        ("compare", json!({"max_nodes": 50})),
        ("compare", json!({"algorithms": ["gac", "fast"], "values": "lcv", "repeats": 2})),
        ("prune", json!({})),
        (
            "prune",
            json!({"patterns": ["single-square", "naked-tuple"], "rank": true, "repeats": 1}),
        ),
    ] {
        for text in [UNIQUE, MISTYPED, TWELVE] {
            let more: &[&str] =
                if matches!(name, "check" | "hint") { &["--grid", &file] } else { &[] };
            let lines = command(&[&[name, "--json"], more].concat(), &options, text).json();
            let answer =
                server.call(name, &with(&options, json!({"puzzle": puzzle(text), "grid": grid})));
            let answers = match name {
                "trace" => answer["events"].clone(),
                "compare" | "prune" => answer["rows"].clone(),
                _ => json!([answer]),
            };
            assert_eq!(comparable(answers), comparable(json!(lines)), "{name} {options} of {text}");
        }
    }
}

#[test]
fn new_puzzles_agree() {
    let server = Server::start();
    for options in [
        json!({"size": 5, "seed": 1, "count": 2, "start": 3, "symmetry": "rotation", "level": "easy"}),
        json!({"digits": "0..4", "seed": 2, "count": 1, "ops": "+x", "cage_sizes": "2..3", "givens": 2}),
        json!({"size": 4, "seed": 3, "count": 1, "hidden": true, "technique": "hidden-single"}),
    ] {
        let lines = command(&["generate", "--json"], &options, "").json();
        assert_eq!(server.call("generate", &options)["puzzles"], json!(lines), "{options}");
    }
    let keen = json!({"size": 4, "seed": 1, "to": "keen"});
    assert_eq!(server.call("generate", &keen)["text"], command(&["generate"], &keen, "").stdout);
}

#[test]
fn reading_and_converting_agree() {
    let server = Server::start();
    let cages = "+ 3 A1 A2\n+ 3 B1 B2\n";
    for (options, text) in [
        (json!({"from": "keen"}), TWELVE),
        (json!({"cell_letter": "row"}), cages),
        (json!({"cell_letter": "column"}), cages),
        (json!({"hidden_any_size": true}), "AAA\nBBB\nCCC\nA:6? B:6? C:6?\n"),
        (json!({"hidden_as": "sum"}), "AAA\nBBB\nCCC\nA:6 B:6 C:6\n"),
    ] {
        let read = server.call("read", &with(&options, json!({"text": text})));
        let line = command(&["convert", "--to", "json"], &options, text).json().remove(0);
        assert_eq!(read["puzzles"][0]["puzzle"], line, "{options}");
    }
    for options in [json!({}), json!({"to": "cages"})] {
        let answer = server.call("convert", &with(&options, json!({"puzzle": puzzle(UNIQUE)})));
        assert_eq!(answer["text"], command(&["convert"], &options, UNIQUE).stdout);
    }
    // Only the command line's advice names flags.
    let wrong = server.call("read", &json!({"text": TWELVE, "from": "json"}));
    assert_eq!(wrong["errors"][0]["kind"], "wrong-format");
    assert!(!wrong.to_string().contains("--"));
    common::run(&["solve", "--from", "json"], TWELVE).assert_note("leave out --from");
}

#[test]
fn printed_files_agree() {
    let server = Server::start();
    let print = |options: &Value, format: &str| {
        let fields = with(options, json!({"puzzles": [puzzle(UNIQUE)], "format": format}));
        server.post("print", &fields).body
    };
    for (format, options) in [
        ("svg", json!({})),
        ("png", json!({"solved": true, "paper": "cropped"})),
        ("svg", json!({"paper": "6x9", "title": "Week 1", "name_line": true})),
        ("pdf", json!({"paper": "letter", "rules": true})),
        ("pdf", json!({"solutions": true, "steps": true, "per_page": 2, "no_levels": true})),
    ] {
        let path = common::file(&format!("parity.{format}"), "");
        command(&["print", "-o", &path], &options, UNIQUE);
        assert!(print(&options, format) == std::fs::read(path).unwrap(), "{options}");
    }
    let (sheet, key) = (common::file("parity.svg", ""), common::file("parity-key.svg", ""));
    command(&["print", "-o", &sheet, "--answers", &key], &json!({}), UNIQUE);
    assert!(print(&json!({"answers": true}), "svg") == std::fs::read(key).unwrap());
}
