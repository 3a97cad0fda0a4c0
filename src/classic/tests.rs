use super::*;
use crate::format::parse;
use crate::solve::{Options, Solver};
use crate::testing::{all_solutions, any_puzzle, any_puzzle_or_typo};
use crate::{Cancel, Cell, Limits, Line, Op, Puzzle, Status};

/// Figure 3.1 of Fahda (2015).
const FAHDA: &str = "ABC\nACC\nDEE\nA:3+ B:1 C:8+ D:3 E:3+";
/// The forward-checking walk-through of the CSC384 project.
const CSC384: &str = "AAB\nCCD\nEDD\nA:2/ B:3 C:2- D:4* E:3";
/// Figure 1 of Breider (2025).
const BREIDER: &str = "AABC\nDEBF\nDEGF\nHHGG\nA:2/ B:7+ C:4 D:1- E:3- F:2- G:4* H:1-";

fn trace(method: &str, puzzle: &Puzzle, max_events: usize) -> Trace {
    method.parse::<Method>().unwrap().trace(puzzle, &Limits::new(), max_events).unwrap()
}

fn digits_tried(trace: &Trace) -> Vec<i64> {
    let tried = trace.events().iter().filter_map(|event| match event {
        Event::Assign { digits, .. } => Some(digits[0]),
        _ => None,
    });
    tried.collect()
}

fn replayed(puzzle: &Puzzle, trace: &Trace) -> Replay {
    let mut replay = Replay::new(puzzle);
    trace.events().iter().for_each(|event| replay.apply(event));
    replay
}

fn every_complete_method() -> Vec<Method> {
    let choices = |key| match key {
        "variables" => VariableOrder::ALL.iter().map(|order| order.name()).collect(),
        "values" => vec!["ascending", "lcv"],
        "model" => vec!["binary", "all-different"],
        "cages" => vec!["fewest", "most", "weight"],
        _ => vec!["none", "x-wing+naked-tuple", "hidden-single+evil-twin+single-square"],
    };
    let mut all = Vec::new();
    for &algorithm in Algorithm::ALL.iter().filter(|algorithm| algorithm.is_complete()) {
        let mut methods = vec![Method::new(algorithm)];
        for &key in algorithm.option_keys() {
            let vary = |method: Method| {
                let set = move |value| method.clone().with_option(key, value).unwrap();
                choices(key).into_iter().map(set)
            };
            methods = methods.into_iter().flat_map(vary).collect();
        }
        all.push(Method::new(algorithm));
        all.extend(methods);
    }
    all
}

#[test]
fn fahdas_tree_has_25_states() {
    let trace = trace("backtrack", &parse(FAHDA).unwrap(), 1000);
    assert_eq!(trace.report().nodes(), 25);
    assert_eq!(trace.events().last().unwrap().to_string(), "solution: 2 1 3 / 1 3 2 / 3 2 1");
    assert_eq!(
        serde_json::to_string(&trace.events()[2..5]).unwrap(),
        concat!(
            r#"[{"event":"assign","state":3,"parent":2,"depth":2,"cells":[[0,1]],"digits":[1]},"#,
            r#"{"event":"reject","state":3,"reason":"row 1"},{"event":"backtrack","to":2}]"#
        )
    );
}

#[test]
fn forward_checking_takes_the_17_steps_of_the_walk_through() {
    let trace = trace("forward-check", &parse(CSC384).unwrap(), 1000);
    assert_eq!(digits_tried(&trace), [1, 2, 3, 2, 3, 1, 2, 2, 2, 1, 3, 1, 3, 2, 3, 2, 1]);
    assert!(trace.events().contains(&Event::WipeOut { state: 5, cell: Cell::new(1, 1) }));
}

#[test]
fn breiders_first_table() {
    let puzzle = parse(BREIDER).unwrap();
    let run = |patterns: &[Pattern]| prune(&puzzle, patterns, &Limits::new()).unwrap();
    let alone: Vec<usize> = Pattern::ALL.iter().map(|&it| run(&[it]).pruned()).collect();
    let all = run(Pattern::BREIDER_ORDER);
    assert_eq!((all.before(), alone, all.pruned()), (31, vec![6, 6, 10, 0, 0], 17));
}

#[test]
fn every_complete_method_agrees_with_the_engine_and_replays() {
    let methods = every_complete_method();
    for seed in 0..120 {
        let puzzle = any_puzzle_or_typo(seed, 1..=4);
        let solvable = !Solver::new().solve(&puzzle, &Options::new()).solutions().is_empty();
        for method in &methods {
            if method.algorithm() == Algorithm::BruteForce && puzzle.size() > 3 {
                continue;
            }
            let trace = method.trace(&puzzle, &Limits::new(), usize::MAX).unwrap();
            let (report, replay) = (trace.report(), replayed(&puzzle, &trace));
            let expected = if solvable { Status::Solved } else { Status::NoSolution };
            assert_eq!(report.status(), expected, "{method}, seed {seed}");
            assert_eq!(replay.grid(), report.solution().unwrap_or(&puzzle.empty_grid()));
            assert_eq!(puzzle.is_solution(replay.grid()), solvable, "{method}, seed {seed}");
        }
    }
}

#[test]
fn no_pruning_before_the_search_removes_a_true_digit() {
    let mut methods =
        ["gac", "advanced-backtrack", "adaptive", "patterns"].map(String::from).to_vec();
    methods.extend(Pattern::ALL.iter().map(|pattern| format!("patterns:patterns={pattern}")));
    for seed in 0..200 {
        let puzzle = any_puzzle(seed, 2..=5);
        let solutions = all_solutions(&puzzle);
        for method in &methods {
            let root_only = Limits::new().nodes(1);
            let trace = method.parse::<Method>().unwrap().trace(&puzzle, &root_only, usize::MAX);
            let replay = replayed(&puzzle, &trace.unwrap());
            for (solution, cell) in
                solutions.iter().flat_map(|it| puzzle.cells().map(move |cell| (it, cell)))
            {
                let digit = solution.get(cell).unwrap();
                assert!(replay.domain(cell).contains(&digit), "{method}, seed {seed}");
            }
        }
    }
}

#[test]
fn a_thinned_local_search_still_ends_on_its_last_grid() {
    for seed in 0..40 {
        let puzzle = any_puzzle_or_typo(seed, 1..=5);
        for method in ["hill-climb:iterations=2000", "anneal:iterations=6000"] {
            let whole = trace(method, &puzzle, usize::MAX);
            let thin = trace(method, &puzzle, 4 + seed as usize);
            assert!(thin.events().len() <= 4 + seed as usize);
            assert_eq!(replayed(&puzzle, &thin).grid(), replayed(&puzzle, &whole).grid());
            match (whole.report().solution(), whole.report().best_attempt()) {
                (Some(grid), None) => assert!(puzzle.is_solution(grid)),
                (None, Some((grid, count))) => {
                    assert!((1..=count).contains(&puzzle.check(grid).len()))
                }
                other => panic!("{method}, seed {seed}: {other:?}"),
            }
        }
    }
}

#[test]
fn limits_end_every_algorithm_on_the_largest_grid() {
    let add_row =
        |rows: crate::PuzzleBuilder, row| rows.cage(Op::Add, 528, Line::Row(row).cells(32));
    let puzzle = (0..32).fold(Puzzle::builder(32), add_row).build().unwrap();
    let cancel = Cancel::new();
    cancel.cancel();
    for &algorithm in Algorithm::ALL {
        let run = |limits| Method::new(algorithm).run(&puzzle, &limits);
        assert_eq!(run(Limits::new().cancel(cancel.clone())).unwrap().status(), Status::Unknown);
        match run(Limits::new().nodes(20)) {
            Ok(report) => assert_eq!((report.status(), report.nodes()), (Status::Unknown, 20)),
            Err(error) => assert!(matches!(error, Error::TooManyFillings { cells: 32, .. })),
        }
    }
}

#[test]
fn the_deepest_search_fits_a_threads_stack() {
    let give = |givens: crate::PuzzleBuilder, cell: Cell| {
        givens.cage(Op::Given, ((cell.row() + cell.column()) % 32 + 1) as i64, [cell])
    };
    let puzzle = Cell::all(32).fold(Puzzle::builder(32), give).build().unwrap();
    for method in ["backtrack", "gac:variables=reading", "patterns"] {
        assert_eq!(trace(method, &puzzle, 0).report().status(), Status::Solved);
    }
}

#[test]
fn methods_read_back_and_faults_are_named() {
    for method in every_complete_method() {
        assert_eq!(method.to_string().parse(), Ok(method));
    }
    let fault = |text: &str| text.parse::<Method>().unwrap_err().to_string();
    assert_eq!(
        fault("gac:seed=1"),
        r#"gac has no option "seed"; it takes variables, values, model"#
    );
    assert!(fault("gac:values=up").ends_with("choose from ascending, lcv"));
    assert!(fault("anneal:seed=-1").starts_with("seed must be a whole number"));
    let misbuilt = Method::new(Algorithm::Gac).seed(1);
    assert!(misbuilt.run(&parse(FAHDA).unwrap(), &Limits::new()).is_err());
}
