//! `cagework generate`, end to end.

use std::collections::HashSet;

use crate::common::{Run, run};
use cagework::{Cell, Grid, Puzzle, format};
use serde_json::{Value, json};

fn attempt(flags: &str) -> Run {
    run(&["generate"].into_iter().chain(flags.split(' ')).collect::<Vec<_>>(), "")
}

#[track_caller]
fn generate(flags: &str) -> Run {
    let made = attempt(flags);
    assert_eq!(made.exit, 0, "{flags}: {}", made.stderr);
    made
}

fn cages(lines: &[Value]) -> impl Iterator<Item = &Value> {
    lines.iter().flat_map(|line| line["cages"].as_array().unwrap())
}

/// Every solution, by a search that shares only the meaning of a clue with the engine.
fn search(puzzle: &Puzzle, grid: &mut Grid, cells: &[Cell], found: &mut Vec<Grid>) {
    let Some((&cell, rest)) = cells.split_first() else { return found.push(grid.clone()) };
    let cage = puzzle.cage_at(cell);
    for &digit in puzzle.digits().values() {
        let has = |row, column| grid.get(Cell::new(row, column)) == Some(digit);
        if (0..puzzle.size()).any(|other| has(cell.row(), other) || has(other, cell.column())) {
            continue;
        }
        grid.set(cell, Some(digit));
        let filling: Option<Vec<i64>> = cage.cells().iter().map(|&cell| grid.get(cell)).collect();
        if filling.is_none_or(|digits| cage.clue().holds(&digits)) {
            search(puzzle, grid, rest, found);
        }
        grid.set(cell, None);
    }
}

#[test]
fn each_puzzle_has_only_the_solution_and_the_grade_that_it_carries() {
    let levels = ["beginner", "easy", "medium", "hard", "expert", "extreme"];
    let variants = ["--hidden", "--digits -2..2", "--ops +", "--ops +mod^|", "--symmetry mirror"];
    let requests = (levels.iter().map(|level| (format!("--size 6 --level {level}"), *level)))
        .chain(variants.iter().map(|flags| (format!("--size 5 --level easy {flags}"), "easy")));
    for (flags, level) in requests {
        let made = generate(&format!("{flags} --seed 1 --count 2 --to json"));
        assert_eq!(made.column("level"), [level; 2], "{flags}");
        let grades = run(&["grade", "--json"], &made.stdout).json();
        for (line, grade) in made.json().iter().zip(&grades) {
            let puzzle = format::parse(&line.to_string()).unwrap();
            let cells: Vec<Cell> = puzzle.cages().flat_map(|cage| cage.cells()).copied().collect();
            let mut solutions = Vec::new();
            search(&puzzle, &mut puzzle.empty_grid(), &cells, &mut solutions);
            assert_eq!(json!(solutions), json!([line["solution"]]), "{line}");
            for key in ["id", "level", "score", "hardest"] {
                assert_eq!(line[key], grade[key], "{line}");
            }
        }
        assert_eq!(grades.len(), 2);
    }
}

#[test]
fn threads_and_splits_do_not_change_the_puzzles() {
    for size in [4, 6] {
        let part = |flags: &str| generate(&format!("--size {size} --seed 5 --json {flags}"));
        let whole = part("--count 60 --threads 1");
        assert_eq!(whole.column("id"), (0..60).map(|i| format!("5-{i}")).collect::<Vec<_>>());
        assert_eq!(part("--count 60 --threads 2").stdout, whole.stdout);
        assert_eq!(part("--count 60 --threads 7").stdout, whole.stdout);
        assert_eq!(part("--count 23").stdout + &part("--start 23 --count 37").stdout, whole.stdout);
        let distinct: HashSet<_> = whole.json().iter().map(|l| l["cages"].to_string()).collect();
        assert_eq!(distinct.len(), 60);
    }
}

#[test]
fn an_unseeded_run_reports_the_seed_that_repeats_it() {
    let first = generate("--size 5 --count 2");
    let seed = first.stderr.lines().next().unwrap().rsplit_once("--seed ").unwrap().1;
    assert!(first.stdout.starts_with(&format!("# id: {seed}-0\n5\n")), "{}", first.stdout);
    assert_eq!(generate(&format!("--size 5 --count 2 --seed {seed}")).stdout, first.stdout);
    assert_ne!(generate("--size 5 --count 2").stdout, first.stdout);
}

#[test]
fn the_flags_shape_the_puzzles() {
    let made = |flags: &str| generate(&format!("--seed 2 --count 4 --json {flags}")).json();
    let ops = |flags: &str| {
        let lines = made(&format!("--size 5 {flags}"));
        let ops: HashSet<&str> = cages(&lines).map(|cage| cage["op"].as_str().unwrap()).collect();
        ["+", "-", "*", "/", "mod", "?"].map(|op| if ops.contains(op) { op } else { "" }).concat()
    };
    assert_eq!([ops("--ops ×÷"), ops("--ops -+"), ops("--ops x,mod")], ["*/", "+-", "*mod"]);
    assert_eq!(ops("--hidden"), "?");
    assert_eq!(made("--digits 1,2,3,5,8")[0]["digits"], json!([1, 2, 3, 5, 8]));
    assert!(made("--size 5 --technique naked-pair").iter().all(|l| l["hardest"] == "naked-pair"));

    let lines = made("--size 6 --cage-sizes 3..4 --givens 5");
    let sizes: Vec<_> = cages(&lines).map(|cage| cage["cells"].as_array().unwrap().len()).collect();
    assert_eq!(sizes.iter().filter(|&&size| size == 1).count(), 4 * 5);
    assert!(sizes.iter().all(|size| [1, 3, 4].contains(size)));

    for line in made("--size 6 --symmetry rotation") {
        let puzzle = format::parse(&line.to_string()).unwrap();
        let turned = |cell: &Cell| Cell::new(5 - cell.row(), 5 - cell.column());
        for cage in puzzle.cages() {
            let image: Vec<Cell> = cage.cells().iter().rev().map(turned).collect();
            assert_eq!(puzzle.cage_at(image[0]).cells(), image);
        }
    }
}

#[test]
fn every_writable_format_holds_the_same_puzzles() {
    let keen = generate("--size 6 --seed 3 --count 3 --to keen").stdout;
    for format in ["json", "letters", "numbers", "cages", "lists"] {
        let made = generate(&format!("--size 6 --seed 3 --count 3 --to {format}"));
        assert_eq!(run(&["convert", "--to", "keen"], made.stdout).stdout, keen, "{format}");
    }
}

#[test]
fn a_bad_request_is_refused_before_any_work() {
    for (flags, cause) in [
        ("--size 5 --to keen --hidden", "keen format cannot hold hidden operators"),
        ("--size 5 --to keen --ops +mod", "cannot hold the operator mod"),
        ("--size 5 --to keen --ops - --cage-sizes 2..3", "operator - on over two cells"),
        ("--size 5 --to numbers --digits 0..4", "cannot hold the digits 0..4"),
        ("--size 10 --to lists", "cannot hold a 10×10 grid"),
        ("--size 2 --level expert", "a larger size"),
        ("--size 5 --level easy --technique x-wing", "leave out the level"),
        ("--size 5 --digits 0..7", "digits"),
        ("--size 33", "32"),
        ("--size 5 --ops +!", "expected some of"),
        ("--size 5 --level tricky", "choose from beginner"),
        ("--size 5 --start 18446744073709551615 --count 2", "past the last index"),
    ] {
        // With no time allowed, any work would end in exit status 3.
        let refused = attempt(&format!("{flags} --timeout 0"));
        assert_eq!((refused.exit, refused.stdout.as_str()), (2, ""), "{flags}");
        refused.assert_note(cause);
    }
}

#[test]
fn the_first_failure_ends_the_run() {
    for (flags, exit, cause) in [
        ("--size 3 --level easy --ops +", 2, "3×3"),
        ("--size 9 --timeout 0", 3, "--start 0 and a longer --timeout"),
    ] {
        let failed = attempt(&format!("{flags} --seed 1 --count 1000000000 --threads 2"));
        assert_eq!((failed.exit, failed.stdout.as_str()), (exit, ""), "{flags}");
        assert_eq!(failed.stderr.matches("error").count(), 1, "{}", failed.stderr);
        failed.assert_note(cause);
    }
}
