//! Commands, flags, output for programs, and the server's routes.
//!
//! In `stored/inputs`, each `three.*` is the puzzle `three` of 0.1.0, and its pictures have the
//! solution written in. `two.pdf` has it blank on page 1, and a 4×4 on page 2. `zero` needs the digits
//! 0 to 2. `picture`, `pages` and `blank` are `three.png`, `two.pdf` and `blank.png` in base64.

use serde_json::Value;

use crate::runner::{replay, run};

#[test]
fn new_flags_fields_and_formats() {
    replay("additions");
}

#[test]
fn pictures() {
    replay("scanning");
}

#[test]
fn scan_writes_a_file() {
    for flag in ["-o", "--output"] {
        let answer = run("output", &format!("scan @three.png --to keen {flag} a.txt"));
        let written = std::fs::read_to_string(answer.folder.join("a.txt")).unwrap();
        assert_eq!((answer.code, &*written), (0, "3:a_3aa_a_,a3d3s1a3m2\n"));
    }
}

#[test]
fn the_flags_for_teachers_shape_the_puzzles() {
    let flags = "--size 5 --seed 1 --count 8 --ops +-x --every-op --no-repeats --max-target 12";
    let answer = run("teachers", &format!("generate --json {flags}"));
    let lines = String::from_utf8(answer.body).unwrap();
    assert_eq!(lines.lines().count(), 8, "{}", answer.notes);
    for line in lines.lines() {
        let solution = serde_json::from_str::<Value>(line).unwrap()["solution"].take();
        let solution = serde_json::from_value(solution).unwrap();
        crate::program::assert_suits_a_teacher(&line.parse().unwrap(), &solution);
    }
}

#[cfg(feature = "web")]
#[test]
fn routes() {
    let server = crate::client::Server::start(&[]);
    let host = format!("Host: {}", server.address);
    crate::calls::replay("added-routes", 200, |call| server.send(call, &host));
}
