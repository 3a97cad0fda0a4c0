//! Each method alone, and all together, against a plain exhaustive search.

use super::*;
use crate::solve::options::{Goal, Options};
use crate::solve::search::changes::Changes;
use crate::solve::solver::Solver;
use crate::testing::{FOUR_OPS, all_solutions, any_puzzle_or_typo, planted, rng};
use crate::{Cell, Digits, Limits, Op, Puzzle, Status};

fn task(puzzle: &Puzzle) -> Task<'_> {
    Task { puzzle, changes: Changes::NONE, wanted: MAX_SOLUTIONS }
}

fn small_puzzles() -> impl Iterator<Item = (Puzzle, Vec<Grid>)> {
    let puzzles = (0..300).map(|seed| any_puzzle_or_typo(seed, 2..=5));
    puzzles
        .map(|puzzle| (all_solutions(&puzzle), puzzle))
        .filter(|(all, _)| all.len() < MAX_SOLUTIONS)
        .map(|(all, puzzle)| (puzzle, all))
}

fn sorted(mut grids: Vec<Grid>) -> Vec<Grid> {
    grids.sort();
    grids
}

#[test]
fn together_the_methods_find_each_solution_once() {
    for (index, (puzzle, expected)) in small_puzzles().enumerate() {
        let (mut engine, mut found) = (Engine::default(), Vec::new());
        engine.load(&puzzle, Changes::NONE, &Limits::new().start());
        let budget = &mut Limits::new().start();
        budget.threads = 1 + index % 2;
        assert_eq!(finish(&mut engine, task(&puzzle), &mut found, budget), Ok(true));
        assert_eq!(sorted(found), expected);
    }
}

#[cfg(feature = "sat")]
#[test]
fn the_clauses_have_exactly_the_puzzles_solutions() {
    for (puzzle, expected) in small_puzzles() {
        let (findings, mut budget) =
            (Findings::new(Vec::new(), MAX_SOLUTIONS), Limits::new().start());
        std::thread::scope(|scope| {
            let mut sat = sat::join(scope, task(&puzzle), &findings, &budget).unwrap();
            while !findings.is_over() {
                assert!(sat.weight(&findings) > 0.0);
                sat.take_turn(&findings, &mut budget).unwrap();
            }
        });
        let (found, complete) = findings.into_result();
        assert_eq!((sorted(found), complete), (expected, true));
    }
}

#[test]
fn beliefs_lead_to_a_solution_of_a_large_grid_in_few_nodes() {
    for seed in 0..4 {
        let (puzzle, _) = planted(&mut rng(seed), &Digits::standard(15), FOUR_OPS, 3);
        let (findings, mut budget) =
            (Findings::new(Vec::new(), 1), Limits::new().nodes(500).start());
        let mut guided = Guided::new(task(&puzzle));
        while !findings.is_over() {
            guided.take_turn(&findings, &mut budget).unwrap();
        }
        assert!(puzzle.is_solution(&findings.solutions()[0]));
    }
}

#[test]
fn a_second_solution_is_found_near_the_first() {
    let mut checked = 0;
    for (puzzle, all) in small_puzzles().filter(|(_, all)| all.len() > 1) {
        let (findings, mut budget) =
            (Findings::new(vec![all[0].clone()], 2), Limits::new().nodes(5_000).start());
        let mut neighbours = Neighbours::new(task(&puzzle));
        while !findings.is_over() {
            neighbours.take_turn(&findings, &mut budget).unwrap();
        }
        assert!(all[1..].contains(&findings.solutions()[1]));
        checked += 1;
    }
    assert!(checked > 20);
}

/// The sums are one too many between them, which no single cage can see.
fn two_halves(op: Op) -> Puzzle {
    let half = |left: bool| {
        Cell::all(20).filter(move |cell| (cell.column() + cell.row() % 2 < 10) == left)
    };
    Puzzle::builder(20).cage(op, 1995, half(true)).cage(op, 2206, half(false)).build().unwrap()
}

#[test]
fn sums_of_unlisted_cages_that_miss_the_grids_total_need_no_long_search() {
    let options = Options::new().limits(Limits::new().nodes(300));
    assert_eq!(Solver::new().solve(&two_halves(Op::Add), &options).status(), Status::NoSolution);
}

#[test]
fn a_stalled_search_with_no_answer_is_unknown_at_its_limit() {
    let options =
        Options::new().goal(Goal::Unique).limits(Limits::new().nodes(stall_nodes(20) + 3_000));
    let outcome = Solver::new().solve(&two_halves(Op::HiddenAnySize), &options);
    assert_eq!((outcome.status(), outcome.nodes()), (Status::Unknown, stall_nodes(20) + 3_000));
}
