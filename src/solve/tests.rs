//! The engine against a plain exhaustive search.

use std::cell::RefCell;
use std::time::Duration;

use rand::Rng;
use serde_json::{json, to_value};

use super::kernel::choice::AnyKernel;
use super::*;
use crate::testing::{
    FOUR_OPS, all_solutions, any_digits, any_puzzle_or_typo, for_all_puzzles, planted, rng,
};
use crate::{Cancel, Cell, Clue, Digits, Grid, Limits, Op, Puzzle, Status, StopKind};

fn sorted_solutions(solver: &mut Solver, puzzle: &Puzzle, changes: Changes) -> Vec<Grid> {
    let goal = Goal::List(usize::MAX);
    let mut found =
        solver.solve_within(puzzle, changes, goal, &mut Limits::new().start()).solutions;
    found.sort();
    found
}

fn one_cage(size: usize, op: Op, target: i64) -> Puzzle {
    Puzzle::builder(size).cage(op, target, Cell::all(size)).build().unwrap()
}

#[test]
fn every_kernel_and_space_finds_what_exhaustive_search_finds() {
    // One solver for all, so that tables kept from earlier puzzles are tested too.
    let solver = RefCell::new(Solver::new());
    for_all_puzzles(600, 1..=5, |puzzle| {
        let (solver, expected) = (&mut *solver.borrow_mut(), all_solutions(puzzle));
        let forces_sparse = Changes::ignoring(&[false]);
        for kernel in AnyKernel::available() {
            solver.engine.kernel = kernel;
            for changes in [Changes::NONE, forces_sparse] {
                assert_eq!(sorted_solutions(solver, puzzle, changes), expected, "{kernel:?}");
            }
        }
    });
}

/// Every solution, when the search's next pauses all come after so many have been `found`.
fn solutions_with_pauses(
    solver: &mut Solver,
    puzzle: &Puzzle,
    changes: Changes,
    found_first: usize,
) -> Vec<Grid> {
    let (engine, budget, mut found) = (&mut solver.engine, &mut Limits::new().start(), Vec::new());
    engine.load(puzzle, changes, budget);
    loop {
        if found.len() == found_first {
            (0..3).for_each(|_| engine.follow_plan(puzzle, budget));
        }
        if !engine.advance(puzzle, budget).unwrap() {
            found.sort();
            return found;
        }
        found.push(engine.grid(puzzle));
    }
}

#[test]
fn starting_again_with_sums_neither_loses_nor_repeats_a_solution() {
    let mut solver = Solver::new();
    for seed in 0..900 {
        let puzzle = any_puzzle_or_typo(seed, 2..=5);
        let expected = all_solutions(&puzzle);
        for changes in [Changes::NONE, Changes::ignoring(&[false])] {
            let found = solutions_with_pauses(&mut solver, &puzzle, changes, seed as usize % 4);
            assert_eq!(found, expected, "seed {seed}");
        }
    }
}

#[test]
fn sums_over_unlisted_cages_agree_with_exhaustive_search() {
    let mut solver = Solver::new();
    for seed in 0..60 {
        let rng = &mut rng(seed);
        let digits = any_digits(rng, 4);
        let (puzzle, _) = planted(rng, &digits, &[Op::Add, Op::Add, Op::Multiply], 14);
        let found = solutions_with_pauses(&mut solver, &puzzle, Changes::NONE, 0);
        assert_eq!(found, all_solutions(&puzzle), "seed {seed}");
    }
}

#[test]
fn the_sparse_space_counts_as_the_dense_one_does_through_its_restarts() {
    let (mut solver, mut most_nodes) = (Solver::new(), 0);
    let kernels: Vec<AnyKernel> = AnyKernel::available().collect();
    for seed in 0..24 {
        solver.engine.kernel = kernels[seed % kernels.len()];
        let ops = [Op::Add, Op::Hidden];
        let (puzzle, _) = planted(&mut rng(seed as u64), &Digits::standard(10 + seed % 2), &ops, 5);
        let [dense, sparse] = [Changes::NONE, Changes::ignoring(&[false])].map(|changes| {
            let goal = Goal::Count { keep: 0 };
            solver.solve_within(&puzzle, changes, goal, &mut Limits::new().start())
        });
        assert_eq!(dense.count(), sparse.count(), "seed {seed}");
        let first = solver.solve_within(
            &puzzle,
            Changes::ignoring(&[false]),
            Goal::First,
            &mut Limits::new().start(),
        );
        most_nodes = most_nodes.max(first.nodes());
    }
    assert!(most_nodes > 1_000, "no search was long enough to start again: {most_nodes}");
}

#[test]
fn sums_keep_the_planted_solution_of_a_grid_whose_masks_take_several_words() {
    for (seed, size) in [12, 13, 17, 23, 32].into_iter().enumerate() {
        let (puzzle, solution) =
            planted(&mut rng(seed as u64), &Digits::standard(size), &[Op::Add], 3);
        let mut kept = solution.clone();
        let freed = puzzle.cages().filter(|cage| cage.first_cell().row() < 2);
        freed.flat_map(|cage| cage.cells()).for_each(|&cell| kept.set(cell, None));
        let changes = Changes { kept: Some(&kept), ..Changes::NONE };
        let found = solutions_with_pauses(&mut Solver::new(), &puzzle, changes, 0);
        assert!(found.contains(&solution), "size {size}");
    }
}

#[test]
fn wide_cages_are_decided_in_few_nodes() {
    for seed in 0..8 {
        let (puzzle, _) = planted(&mut rng(seed), &Digits::standard(9), &[Op::Add], 12);
        let outcome =
            Solver::new().solve(&puzzle, &Options::new().limits(Limits::new().nodes(20_000)));
        assert_eq!(outcome.status(), Status::Multiple, "seed {seed}");
    }
}

#[test]
fn big_cages_agree_with_exhaustive_search() {
    let mut solver = Solver::new();
    for seed in 0..400 {
        let rng = &mut rng(seed);
        let digits = any_digits(rng, 4);
        let (puzzle, _) = planted(rng, &digits, Op::ALL, 16);
        assert_eq!(
            sorted_solutions(&mut solver, &puzzle, Changes::NONE),
            all_solutions(&puzzle),
            "seed {seed}"
        );
    }
}

#[test]
fn a_banned_digit_leaves_the_other_solutions() {
    // This also sends small cages, with every operator, down the path for big ones.
    for_all_puzzles(400, 3..=5, |puzzle| {
        let (cell, digit) = (Cell::new(1, 1), puzzle.digits().values()[0]);
        let mut expected = all_solutions(puzzle);
        expected.retain(|grid| grid.get(cell) != Some(digit));
        let changes = Changes { banned: Some((cell, 0)), ..Changes::NONE };
        assert_eq!(sorted_solutions(&mut Solver::new(), puzzle, changes), expected);
    });
}

#[test]
fn every_kernel_finds_the_planted_solution_at_every_size() {
    let mut solver = Solver::new();
    for size in 6..=32 {
        let rng = &mut rng(size as u64);
        let digits = any_digits(rng, size);
        let (mut puzzle, solution) = planted(rng, &digits, FOUR_OPS, 4);
        // Most cages become givens, so that the search is short while masks of every width are used.
        let mut builder = Puzzle::builder(size).digits(digits);
        for cage in puzzle.cages() {
            if rng.random_range(0..size) < 6 {
                builder =
                    builder.cage(cage.clue().op(), cage.clue().target(), cage.cells().to_vec());
            } else {
                for &cell in cage.cells() {
                    builder = builder.cage(Op::Given, solution.get(cell).unwrap(), [cell]);
                }
            }
        }
        puzzle = builder.build().unwrap();
        for kernel in AnyKernel::available() {
            solver.engine.kernel = kernel;
            let found = sorted_solutions(&mut solver, &puzzle, Changes::NONE);
            assert!(found.contains(&solution), "size {size}, {kernel:?}");
            assert!(found.iter().take(20).all(|grid| puzzle.is_solution(grid)), "size {size}");
        }
    }
}

#[test]
fn counts_the_latin_squares_of_order_five() {
    let options = Options::new().goal(Goal::Count { keep: 0 });
    let outcome = Solver::new().solve(&one_cage(5, Op::Add, 75), &options);
    assert_eq!((outcome.status(), outcome.count()), (Status::Multiple, Some(161_280)));
}

#[test]
fn a_whole_grid_with_the_wrong_sum_fails_at_the_root() {
    let outcome = Solver::new().solve(&one_cage(32, Op::Add, 16_895), &Options::new());
    assert_eq!((outcome.status(), outcome.nodes()), (Status::NoSolution, 1));
}

#[test]
fn each_goal_has_its_status() {
    let several = one_cage(3, Op::Add, 18);
    let answer = |goal| {
        let outcome = Solver::new().solve(&several, &Options::new().goal(goal));
        (outcome.status(), outcome.solutions().len(), outcome.count())
    };
    assert_eq!(answer(Goal::First), (Status::Solved, 1, None));
    assert_eq!(answer(Goal::Unique), (Status::Multiple, 2, None));
    assert_eq!(answer(Goal::List(1)), (Status::Multiple, 1, None));
    assert_eq!(answer(Goal::List(20)), (Status::Multiple, 12, Some(12)));
}

#[test]
fn a_limit_gives_unknown_and_no_count() {
    let endless = one_cage(9, Op::Add, 405);
    let cancel = Cancel::new();
    cancel.cancel();
    for (limits, kind) in [
        (Limits::new().nodes(500), StopKind::Nodes),
        (Limits::new().time(Duration::from_millis(5)), StopKind::Time),
        (Limits::new().cancel(cancel), StopKind::Cancelled),
    ] {
        let options = Options::new().goal(Goal::Count { keep: 1 }).limits(limits.clone());
        let mut solver = Solver::new();
        let outcome = solver.solve(&endless, &options);
        assert_eq!((outcome.status(), outcome.count()), (Status::Unknown, None));
        assert_eq!(solver.solutions(&endless, &limits).last().unwrap().unwrap_err().kind(), kind);
    }
}

#[test]
fn a_search_with_an_unlisted_cage_looks_at_its_limits_before_every_node() {
    let (puzzle, cancel, mut solver) = (one_cage(6, Op::Power, 1), Cancel::new(), Solver::new());
    let budget = &mut Limits::new().cancel(cancel.clone()).start();
    solver.engine.load(&puzzle, Changes::NONE, budget);
    assert!(
        budget.with_allowance(3, |budget| solver.engine.advance(&puzzle, budget)).unwrap().is_err()
    );
    cancel.cancel();
    assert!(solver.engine.advance(&puzzle, budget).is_err());
    assert_eq!(budget.nodes(), 3);
}

#[test]
fn no_long_list_is_made_once_time_is_up() {
    let (cells, digits) = ([(0, 0), (0, 1), (0, 2)].map(Cell::from), [1, 2, 3]);
    let (shape, clue) = (tables::fillings::Shape::of(&cells).unwrap(), Some(Clue::new(Op::Add, 6)));
    let mut tables = tables::Tables::default();
    let mut list = |limits: Limits| tables.list(shape, clue, &digits, &limits.start());
    assert!(list(Limits::new().time(std::time::Duration::ZERO)).is_none());
    assert_eq!(list(Limits::new()).unwrap().len, 6);
}

#[test]
fn a_diagnosis_is_true_minimal_and_whole() {
    let mut solver = Solver::new();
    for seed in 0..300 {
        let puzzle = any_puzzle_or_typo(seed, 3..=4);
        let solutions = all_solutions(&puzzle);
        let diagnosis = solver.diagnose(&puzzle, &Limits::new());
        assert!(diagnosis.is_complete());
        let differs =
            |&cell: &Cell| solutions.iter().any(|grid| grid.get(cell) != solutions[0].get(cell));
        assert_eq!(diagnosis.ambiguous(), puzzle.cells().filter(differs).collect::<Vec<_>>());
        assert_eq!(diagnosis.conflict().is_empty(), !solutions.is_empty());
        if !solutions.is_empty() {
            continue;
        }
        let mut holds_without = |dropped: Option<Cell>| {
            let counts = |cell| diagnosis.conflict().contains(&cell) && Some(cell) != dropped;
            let ignored: Vec<bool> =
                puzzle.cages().map(|cage| !counts(cage.first_cell())).collect();
            !sorted_solutions(&mut solver, &puzzle, Changes::ignoring(&ignored)).is_empty()
        };
        assert!(!holds_without(None), "seed {seed}");
        assert!(diagnosis.conflict().iter().all(|&cell| holds_without(Some(cell))), "seed {seed}");
        let others = diagnosis.mends().iter().filter(|mend| !matches!(mend, Mend::Digits(_)));
        assert_eq!(others.count(), diagnosis.fixes().len() + diagnosis.moves().len());
        for fix in diagnosis.fixes() {
            let mended = puzzle.with_clue(puzzle.cage_at(fix.cell()).index(), fix.clue()).unwrap();
            assert_eq!(all_solutions(&mended).len(), 1, "seed {seed}");
        }
    }
}

#[test]
fn an_off_by_one_target_is_always_among_the_fixes() {
    let (mut solver, mut checked) = (Solver::new(), 0);
    for seed in 0..200 {
        let (puzzle, _) = planted(&mut rng(seed), &Digits::standard(6), FOUR_OPS, 4);
        let cage = puzzle.cage(seed as usize % puzzle.cages().len());
        let typo = puzzle
            .with_clue(cage.index(), Clue::new(cage.clue().op(), cage.clue().target() + 1))
            .unwrap();
        let mut status = |puzzle| solver.solve(puzzle, &Options::new()).status();
        if (status(&puzzle), status(&typo)) == (Status::Unique, Status::NoSolution) {
            let diagnosis = solver.diagnose(&typo, &Limits::new());
            let mends = |fix: &Fix| (fix.cell(), fix.clue()) == (cage.first_cell(), cage.clue());
            assert!(diagnosis.fixes().iter().any(mends), "seed {seed}");
            checked += 1;
        }
    }
    assert!(checked > 30);
}

#[test]
fn undeclared_digits_from_zero_are_the_first_mend_exactly_when_they_leave_one_solution() {
    let (mut solver, mut offered) = (Solver::new(), 0);
    for seed in 0..100 {
        let digits = Digits::new(0..4).unwrap();
        let (meant, _) = planted(&mut rng(seed), &digits, FOUR_OPS, 3);
        let undeclared = meant.cages().fold(Puzzle::builder(4), |builder, cage| {
            builder.cage(cage.clue().op(), cage.clue().target(), cage.cells().iter().copied())
        });
        let undeclared = undeclared.build().unwrap();
        let is_due = all_solutions(&meant).len() == 1 && all_solutions(&undeclared).is_empty();
        let diagnosis = solver.diagnose(&undeclared, &Limits::new());
        assert_eq!(diagnosis.mends().first() == Some(&Mend::Digits(digits)), is_due, "seed {seed}");
        offered += usize::from(is_due);
    }
    assert!(offered > 20);
}

#[test]
fn a_cell_copied_into_the_wrong_cage_is_moved_back() {
    let clues = "a 9+ b 1- c 10+ d 11+ e 12x f 60x g 90x h 4- i 24x j 10+ k 5+ l 6+ m 1- n 1-";
    let rows = "aaabbc\nddeefc\ndgggfc\nhijfff\nhijkkl\nmmjnnl";
    for (row, typed, cell, to) in
        [("ddeefc", "ddeebc", (1, 4), (2, 4)), ("hijkkl", "hijjkl", (4, 3), (4, 4))]
    {
        let puzzle = format!("{}\n{clues}", rows.replace(row, typed)).parse().unwrap();
        let diagnosis = Solver::new().diagnose(&puzzle, &Limits::new());
        let moves: Vec<_> = diagnosis.moves().iter().map(|it| (it.cell(), it.to())).collect();
        assert!(moves.contains(&(cell.into(), to.into())), "{moves:?}");
    }
}

#[test]
fn an_outcome_serialises_with_a_count_only_when_counting() {
    let fields = |goal| {
        let outcome = Solver::new().solve(&one_cage(1, Op::Given, 1), &Options::new().goal(goal));
        to_value(Outcome { elapsed: Duration::from_nanos(1_500), ..outcome }).unwrap()
    };
    let mut expected =
        json!({"status": "unique", "solutions": [[[1]]], "nodes": 1, "micros": 2, "nanos": 1500});
    assert_eq!(fields(Goal::Unique), expected);
    expected["count"] = json!(1);
    assert_eq!(fields(Goal::Count { keep: 1 }), expected);
}

#[test]
fn a_diagnosis_serialises_the_fields_for_its_verdict() {
    let fields = |puzzle, limits| to_value(Solver::new().diagnose(&puzzle, &limits)).unwrap();
    let expected = json!({
        "conflict": [[0, 0]],
        "fixes": [{"cell": [0, 0], "op": "=", "target": 1}],
        "moves": [],
        "mends": [
            {"kind": "digits", "digits": [0], "line": "digits: 0"},
            {"kind": "clue", "cell": [0, 0], "op": "=", "target": 1},
        ],
        "diagnosis_complete": true,
    });
    assert_eq!(fields(one_cage(1, Op::Given, 0), Limits::new()), expected);
    let expected =
        json!({"ambiguous": [[0, 0], [0, 1], [1, 0], [1, 1]], "diagnosis_complete": true});
    assert_eq!(fields(one_cage(2, Op::Add, 6), Limits::new()), expected);
    let expected = json!({
        "conflict": [], "fixes": [], "moves": [], "mends": [], "ambiguous": [],
        "diagnosis_complete": false,
    });
    assert_eq!(fields(one_cage(2, Op::Add, 6), Limits::new().nodes(0)), expected);
}
