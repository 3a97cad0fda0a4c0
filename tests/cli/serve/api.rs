//! What each endpoint answers.

use serde_json::{Value, json};

use super::client::{Server, puzzle};
use crate::common::{self, MISTYPED, TWELVE, UNIQUE};

#[test]
fn a_puzzle_is_read_as_the_command_line_reads_it() {
    let (server, usual) = (Server::start(), puzzle(UNIQUE).to_string());
    let with = |member: &str| usual.replacen('{', &format!("{{{member},"), 1);
    for (text, status) in [
        (with(r#""size":4"#), "unique"),
        (with(r#""seed":1e999,"big":123456789012345678901234567890"#), "unique"),
        (usual.replace(r#""op":"+""#, r#""op":"*","op":"+""#), "unique"),
        (usual.replace(r#""op":"+""#, r#""op":"+","op":"*""#), "none"),
        (format!("{{\"puzzles\":[\n{usual}\n]}}"), "unique"),
        (puzzle(UNIQUE)["cages"].to_string(), "unique"),
        (with(r#""digits":[1,2,1e999]"#), "error"),
    ] {
        let line = common::run(&["solve", "--json"], &text).json().remove(0);
        let body = format!("{{\"puzzle\":{text}}}");
        let answer = server.send("POST /api/solve", &server.host(), &body).json();
        assert_eq!([&line["status"], &answer["status"]], [status; 2], "{text}");
        assert_eq!(line["solutions"], answer["solutions"], "{text}");
    }
}

#[test]
fn read_gives_puzzles_and_errors_up_to_a_limit() {
    let server = Server::start();
    let mixed = server.call("read", &json!({"text": format!("{TWELVE}\n3:f_6,a6a6\n")}));
    assert_eq!(mixed["puzzles"], json!([{"puzzle": puzzle(TWELVE), "warnings": []}]));
    assert_eq!(mixed["errors"][0]["line"], 2);

    for (count, truncated) in [(100, false), (101, true)] {
        let many = server.call("read", &json!({"text": format!("{TWELVE}\n").repeat(count)}));
        assert_eq!(many["puzzles"].as_array().unwrap().len(), 100);
        assert_eq!(many["truncated"], truncated);
    }
}

#[test]
fn read_takes_a_files_bytes_in_any_encoding() {
    use base64::Engine;
    let utf16 =
        format!("\u{feff}{UNIQUE}").encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>();
    let encoded = base64::engine::general_purpose::STANDARD.encode(utf16);
    let answer = Server::start().call("read", &json!({"base64": encoded}));
    assert_eq!(answer["puzzles"][0]["puzzle"], puzzle(UNIQUE));
}

#[test]
fn combinations_respect_the_cages_shape() {
    let server = Server::start();
    let at =
        |text, cell| server.call("combinations", &json!({"puzzle": puzzle(text), "cell": cell}));
    assert_eq!(at(UNIQUE, [1, 1]), json!({"combinations": [[2, 3, 3]], "truncated": false}));
    assert_eq!(at(TWELVE, [0, 0])["combinations"], json!([[1, 2, 3]]));
    assert_eq!(at("AAA\nAAA\nAAA\nA:18+", [0, 0]), json!({"combinations": [], "truncated": true}));
}

#[test]
fn a_new_puzzle_is_as_ordered_and_its_seed_repeats_it() {
    let server = Server::start();
    let mut order =
        json!({"size": 4, "level": "easy", "ops": "+-", "digits": [0, 1, 2, 3], "seed": 5});
    let made = server.call("generate", &order);
    assert_eq!((&made["level"], &made["digits"]), (&order["level"], &order["digits"]));
    let mut ops = made["cages"].as_array().unwrap().iter().map(|cage| cage["op"].as_str().unwrap());
    assert!(ops.all(|op| "+-=".contains(op)));
    assert_eq!(
        server.call("solve", &json!({"puzzle": made}))["solutions"],
        json!([made["solution"]])
    );

    order = json!({"size": 5});
    let any = server.call("generate", &order);
    order["seed"] = any["seed"].clone();
    assert_eq!(server.call("generate", &order), any);
}

#[test]
fn convert_and_print_make_files() {
    let server = Server::start();
    let keen = server.call("convert", &json!({"puzzle": puzzle(TWELVE), "format": "keen"}));
    assert_eq!(keen["text"], format!("{TWELVE}\n"));
    for (format, start) in [("pdf", "%PDF"), ("svg", "<svg"), ("png", "PNG")] {
        let file = server.post("print", &json!({"puzzles": [puzzle(UNIQUE)], "format": format}));
        assert!(file.head.contains(&format!("/{format}")), "{}", file.head);
        assert!(String::from_utf8_lossy(&file.body[..64]).contains(start));
    }
    let titled = json!({"puzzles": [puzzle(UNIQUE)], "format": "svg", "title": "<b>Week 1"});
    assert!(server.post("print", &titled).text().contains("&lt;b"));
    let long = json!({"puzzles": [puzzle(UNIQUE)], "format": "png", "solutions": true});
    server.post("print", &long).assert_refusal(400, "choose PDF");
}

#[test]
fn a_trace_has_the_commands_events() {
    let server = Server::start();
    let lines = common::run(&["trace", "--algorithm", "gac:values=lcv", "--json"], UNIQUE).json();
    let mut request = json!({"puzzle": puzzle(UNIQUE), "method": "gac:values=lcv"});
    assert_eq!(server.call("trace", &request)["events"], json!(lines));

    request["max_events"] = json!(2);
    let cut = server.call("trace", &request);
    assert_eq!(cut["events"], json!(lines[..2]));
    assert_eq!((&cut["truncated"], &cut["status"]), (&json!(true), &json!("solved")));
}

#[test]
fn a_comparison_has_a_row_for_each_run_and_a_chart() {
    let puzzles = [puzzle(UNIQUE), puzzle(MISTYPED)];
    let request = json!({"puzzles": puzzles, "methods": ["backtrack", "fast"], "cost": "nodes"});
    let answer = Server::start().call("compare", &request);
    let rows = answer["rows"].as_array().unwrap().iter();
    let runs: Vec<_> = rows.map(|row| [&row["algorithm"], &row["status"]]).collect();
    let expected =
        [["backtrack", "solved"], ["fast", "solved"], ["backtrack", "none"], ["fast", "none"]];
    assert_eq!(json!(runs), json!(expected));
    assert!(answer["chart"].as_str().unwrap().contains("Nodes (log scale)"));
}

#[test]
fn every_choice_in_about_is_accepted() {
    let server = Server::start();
    let about = server.get("/api/about").json();
    assert_eq!(about["version"], env!("CARGO_PKG_VERSION"));
    for format in about["formats"].as_array().unwrap() {
        let request = json!({"puzzle": puzzle(UNIQUE), "format": format["name"]});
        assert_eq!(format["writable"], server.post("convert", &request).code == 200, "{format}");
    }
    for algorithm in about["algorithms"].as_array().unwrap() {
        for key in algorithm["options"].as_array().unwrap().iter().filter_map(Value::as_str) {
            let value = about["options"][key][0]["name"].as_str().unwrap_or("1");
            let method = format!("{}:{key}={value}", algorithm["name"].as_str().unwrap());
            server.call("trace", &json!({"puzzle": puzzle(UNIQUE), "method": method}));
        }
    }
}

#[test]
fn a_bad_field_is_named() {
    let server = Server::start();
    let (good, huge) = (puzzle(UNIQUE), puzzle(&common::one_cage(32, "huge")));
    for (name, body, words) in [
        ("solve", json!([]), "JSON object"),
        ("solve", json!({}), "`puzzle` is missing"),
        ("solve", json!({"puzzle": UNIQUE}), "`read`"),
        ("solve", json!({"puzzle": {"size": 33, "cages": []}}), "32"),
        ("solve", json!({"puzzle": good, "timeout": 1e300}), "`timeout`"),
        ("check", json!({"puzzle": good, "grid": [[1]]}), "3 rows of 3"),
        ("hint", json!({"puzzle": good, "grid": [["x"]]}), "`grid`"),
        ("combinations", json!({"puzzle": good, "cell": [0, 1u64 << 40]}), "outside"),
        ("read", json!({"base64": "!"}), "`base64`"),
        ("convert", json!({"puzzle": good, "format": "doc"}), "letters"),
        ("generate", json!({"size": 1u64 << 40}), "32"),
        ("generate", json!({"size": 4, "ops": "+é"}), "`ops`"),
        ("print", json!({"puzzles": [], "format": "pdf"}), "1 to 100"),
        ("print", json!({"puzzles": [good], "format": "pdf", "per_page": 3}), "1, 2, 4 or 6"),
        ("print", json!({"puzzles": vec![&huge; 10], "format": "pdf"}), "10000 cells"),
        ("trace", json!({"puzzle": good, "method": "gac", "max_events": 0}), "`max_events`"),
        ("compare", json!({"puzzle": good, "methods": ["guess"]}), "backtrack"),
        ("generate", json!({"size": 4, "seed": 2f64.powi(64)}), "from 0 to 18446744073709551615"),
        ("solve", json!({"puzzle": good, "limit": 200_000}), "111111 solutions"),
        ("convert", json!({"puzzle": good, "to": "doc"}), "letters"),
        ("generate", json!({"preset": "nobody"}), "`preset`"),
        ("combinations", json!({"puzzle": good, "grid": 1}), "`grid`"),
        ("prune", json!({"puzzle": good, "repeats": 0}), "`repeats`"),
        ("generate", json!({"size": 4, "count": 101}), "100 puzzles"),
    ] {
        server.post(name, &body).assert_refusal(400, words);
    }
}

#[test]
fn a_rule_that_a_puzzle_states_is_not_ignored_silently() {
    let mut diagonal = puzzle(UNIQUE);
    diagonal["diagonal"] = json!(true);
    let answer = Server::start().call("solve", &json!({"puzzle": diagonal}));
    assert_eq!(answer["status"], "unique");
    assert!(answer["warnings"][0].as_str().unwrap().ends_with("diagonals"), "{answer}");
}
