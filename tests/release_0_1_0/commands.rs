//! Commands, flags, exit statuses and output for programs.
//!
//! In `stored/inputs`, `three` has one solution, `many` has twelve, and `typo` and `wall` have none.
//! `open` has too many to count, and `hard` takes a long search, so a limit always ends those two.

use std::io::{BufRead, BufReader, Write};
use std::process::Stdio;

use crate::runner::{cagework, replay, run};

#[test]
fn solve_check_and_convert() {
    replay("solving");
}

#[test]
fn explain_hint_and_grade() {
    replay("teaching");
}

#[test]
fn generate() {
    replay("generating");
}

#[test]
fn print_help_and_manuals() {
    replay("printing");
}

#[test]
fn classic_algorithms() {
    replay("algorithms");
}

#[test]
fn csv_columns_keep_their_places() {
    let answer = run("csv", "compare --csv --algorithms gac:values=lcv,fast @three.txt");
    let text = String::from_utf8(answer.body).unwrap();
    let rows: Vec<Vec<&str>> = text.lines().map(|line| line.split(',').collect()).collect();
    let [headings, classic, fast] = &rows[..] else { panic!("{text}") };
    let columns = "puzzle,size,algorithm,status,nodes,backtracks,checks,prunings,micros,options";
    assert_eq!(headings[..10].join(","), columns);
    assert_eq!(classic[1..4], ["3", "gac:values=lcv", "solved"]);
    assert!(classic[4..8].iter().all(|count| count.parse::<u64>().is_ok()), "{text}");
    assert!(classic[8].parse::<f64>().is_ok() && classic[9].contains("lcv"), "{text}");
    assert_eq!([&fast[2..4], &fast[5..8]].concat(), ["fast", "solved", "", "", ""]);
}

#[test]
fn a_seed_and_an_index_fix_a_puzzle_within_one_version() {
    let made = |flags| run("seed", &format!("generate --size 5 --seed 7 --json {flags}")).body;
    let whole = made("--count 3 --threads 2");
    assert_eq!(whole.lines().count(), 3);
    assert_eq!(whole, [made("--threads 1"), made("--start 1 --count 2")].concat());
}

#[test]
fn solve_answers_each_line_before_the_next_is_sent() {
    let mut command = cagework();
    command.args(["solve", "--json"]).stdin(Stdio::piped()).stdout(Stdio::piped());
    let mut child = command.spawn().unwrap();
    let (mut input, output) = (child.stdin.take().unwrap(), child.stdout.take().unwrap());
    let (sender, answers) = std::sync::mpsc::channel();
    std::thread::spawn(move || {
        BufReader::new(output).lines().map_while(Result::ok).try_for_each(|line| sender.send(line))
    });
    let json = crate::text("stored/inputs/three.json");
    for line in ["3:a_3aa_a_,a3d3s1a3m2\n", &json, "3:a_3aa_a_,a3d3s1a3m2\n"] {
        input.write_all(line.as_bytes()).unwrap();
        let answer = answers.recv_timeout(std::time::Duration::from_secs(60)).unwrap();
        assert!(answer.contains("\"unique\""), "{answer}");
    }
    drop(input);
    assert!(child.wait().unwrap().success());
}
