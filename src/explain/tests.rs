//! No step is ever wrong, each technique has a use, and the three commands agree with the solution.

use rand::Rng;

use super::reasoning::deduction::Offers;
use super::state::board::{Board, Effect};
use super::tutor::reasoner::Reasoner;
use super::*;
use crate::solve::{self, Solver};
use crate::testing::{Cages, FOUR_OPS, any_digits, planted, planted_with, rng};
use crate::{Cell, Digits, Grid, Limits, Op, Puzzle, Status};

/// Puzzles of every variant, with a solution that need not be the only one.
fn variants(count: u64) -> impl Iterator<Item = (Puzzle, Grid)> {
    (0..count).map(|seed| {
        let rng = &mut rng(seed);
        let size = rng.random_range(1..=7);
        let (digits, largest_cage) = (any_digits(rng, size), [3, 4, 5, 14][seed as usize % 4]);
        let ops = [Op::ALL, FOUR_OPS, &[Op::Add]][seed as usize % 3];
        // Five shares no factor with the other periods, so every mix comes in pieces too.
        let cages = if seed % 5 < 2 { Cages::InPieces } else { Cages::Connected };
        planted_with(cages, rng, &digits, ops, largest_cage)
    })
}

pub(super) fn unique_variants(count: u64) -> impl Iterator<Item = (Puzzle, Grid)> {
    let mut solver = Solver::new();
    variants(count).filter(move |(puzzle, _)| {
        solver.solve(puzzle, &solve::Options::new()).status() == Status::Unique
    })
}

/// An empty list leaves two spaces, a space before a stop, or a word such as "and" with no sequel.
#[track_caller]
pub(super) fn assert_well_formed(text: &str, puzzle: &Puzzle) {
    let stray =
        ["  ", " ,", " .", " ;", " :", " )", "( ", "()", "{}", "..", ",,", ",.", ":.", ";."];
    let dangling = ["and", "or", "from", "so", "be", "is", "in", "the cells", "give", "leaves"];
    let sequels = [".", ",", ";", " and ", " or ", " must "];
    let cut_short = dangling.iter().flat_map(|word| sequels.map(|next| format!(" {word}{next}")));
    // The one sentence that rightly ends in one of those words.
    let checked = text.replace("the one digit there is.", "the one digit.");
    let fault =
        stray.map(str::to_owned).into_iter().chain(cut_short).find(|it| checked.contains(it));
    assert_eq!(fault, None, "in `{text}` for {puzzle:?}");
    assert!(text.starts_with(char::is_alphanumeric) && text.ends_with('.'), "`{text}`");
}

#[test]
fn a_cage_in_pieces_around_a_band_gives_it_nothing() {
    let puzzle: Puzzle =
        "ABACC\nCDEEB\nDBEDB\nCCCDA\nAFFCF\nA:12* B:120* C:2560* D:15* E:30* F:15*"
            .parse()
            .unwrap();
    let walk = explain(&puzzle, &Options::new()).unwrap();
    assert!(walk.steps().iter().any(|step| step.technique() == Technique::Parity));
    walk.steps().iter().for_each(|step| assert_well_formed(step.text(), &puzzle));
}

#[test]
fn every_offer_of_every_technique_is_true_and_well_told() {
    let budget = Limits::new().start();
    let mut unseen = Technique::ALL.to_vec();
    for (puzzle, solution) in variants(240) {
        let truth = Board::new(&puzzle, Some(&solution)).solution.unwrap();
        let mut ask = |reasoner: &mut Reasoner, technique: Technique| {
            let mut offers = Offers::wanting_all();
            reasoner.look(technique, &mut offers);
            let mut afresh = Offers::wanting_all();
            technique.finder()(&reasoner.board, &mut afresh);
            assert_eq!(offers.count, afresh.count, "{technique} skipped news on {puzzle:?}");
            for deduction in offers.kept {
                let text = deduction.argument.tell(&deduction.effect, &reasoner.board);
                assert_well_formed(&text, &puzzle);
                let is_true = match deduction.effect {
                    Effect::Place(cell, digit) => truth[cell] == digit,
                    Effect::Remove(lost) => {
                        lost.iter().all(|&(cell, digits)| digits >> truth[cell] & 1 == 0)
                    }
                };
                assert!(is_true, "{technique} on {puzzle:?}");
                unseen.retain(|&other| other != technique);
            }
        };
        // Two techniques have something only in the first steps, and a search needs the solution.
        let mut start = Reasoner::new(Board::new(&puzzle, Some(&solution)));
        for technique in [Technique::Given, Technique::CageLimits, Technique::Search] {
            ask(&mut start, technique);
        }
        let mut reasoner = Reasoner::new(Board::new(&puzzle, None));
        // Hard techniques are asked too when easier ones have something, to meet more positions.
        for step in 0..150 {
            for &technique in Technique::ALL.iter().filter(|_| step % 12 == 11) {
                ask(&mut reasoner, technique);
            }
            if !reasoner.advance(Technique::ALL, &budget).unwrap() {
                break;
            }
        }
    }
    assert_eq!(unseen, [], "these techniques never offered a step");
}

#[test]
fn a_walk_through_places_every_cell_once_and_removes_only_wrong_candidates() {
    for (puzzle, solution) in unique_variants(700) {
        let walk = explain(&puzzle, &Options::new()).unwrap();
        let mut marks = Candidates::new(&puzzle, &puzzle.empty_grid());
        for step in walk.steps() {
            assert_well_formed(step.text(), &puzzle);
            assert!(!step.cells().is_empty(), "{step:?}");
            assert!(step.placed().len() + step.removed().len() > 0, "{step:?}");
            assert!(step.placed().iter().all(|&(cell, _)| marks.grid().get(cell).is_none()));
            assert!(step.removed().iter().all(|(cell, digit)| marks.at(*cell).contains(digit)));
            marks.apply(step);
        }
        assert!(walk.is_solved());
        assert_eq!(marks.grid(), &solution);
        assert!(puzzle.cells().all(|cell| marks.at(cell) == [solution.get(cell).unwrap()]));
    }
}

#[test]
fn hints_alone_finish_a_puzzle() {
    for (puzzle, solution) in unique_variants(150) {
        let mut grid = puzzle.empty_grid();
        while !grid.is_full() {
            let hint = hint(&puzzle, &grid, &Options::new()).unwrap();
            let (last, earlier) = hint.steps().split_last().unwrap();
            assert!(
                earlier.iter().all(|step| step.placed().is_empty()) && !last.placed().is_empty()
            );
            assert!(hint.where_to_look().unwrap().starts_with("Look at "));
            assert_well_formed(hint.where_to_look().unwrap(), &puzzle);
            hint.steps().iter().for_each(|step| assert_well_formed(step.text(), &puzzle));
            last.placed().iter().for_each(|&(cell, digit)| grid.set(cell, Some(digit)));
        }
        assert_eq!(grid, solution);
    }
}

#[test]
fn a_hint_names_wrong_digits_first() {
    let puzzle = crate::format::parse("ABB\nACD\nEED\nA:3+ B:2- C:3 D:2/ E:1-").unwrap();
    let grid =
        Grid::from_rows([[Some(2), None, Some(9)], [None, Some(1), None], [None; 3]]).unwrap();
    let hint = hint(&puzzle, &grid, &Options::new()).unwrap();
    assert_eq!((hint.mistakes(), hint.steps()), (&[Cell::new(0, 2), Cell::new(1, 1)][..], &[][..]));
}

#[test]
fn mirrored_and_transposed_puzzles_get_the_same_grade() {
    for (puzzle, _) in unique_variants(200) {
        let last = puzzle.size() - 1;
        for transposed in [false, true] {
            let turn = |cell: &Cell| {
                if transposed {
                    (cell.column(), cell.row())
                } else {
                    (cell.row(), last - cell.column())
                }
            };
            let start = Puzzle::builder(last + 1).digits(puzzle.digits().clone());
            let turned = puzzle.cages().fold(start, |builder, cage| {
                builder.cage(cage.clue().op(), cage.clue().target(), cage.cells().iter().map(turn))
            });
            assert_eq!(
                grade(&turned.build().unwrap(), &Options::new()),
                grade(&puzzle, &Options::new())
            );
        }
    }
}

#[test]
fn a_puzzle_without_one_solution_is_refused() {
    let whole = |target| Puzzle::builder(3).cage(Op::Add, target, Cell::all(3)).build().unwrap();
    assert_eq!(grade(&whole(18), &Options::new()), Err(Error::MultipleSolutions));
    assert_eq!(explain(&whole(17), &Options::new()).unwrap_err(), Error::NoSolution);
}

#[test]
fn switching_techniques_off_leaves_a_walk_through_stuck() {
    let (puzzle, _) = planted(&mut rng(1), &Digits::standard(3), FOUR_OPS, 2);
    let only_givens =
        Technique::ALL[1..].iter().fold(Options::new(), |options, &off| options.without(off));
    let walk = explain(&puzzle, &only_givens).unwrap();
    assert_eq!((walk.cut_short_by(), walk.steps().len()), (Some(Error::Stuck), 1));
}

#[test]
fn a_cage_in_pieces_may_hold_one_digit_in_every_cell() {
    let puzzle = crate::format::parse("ABC\nDAE\nFGA\nA:3+ B:2 C:3 D:3 E:2 F:2 G:3").unwrap();
    let mut board = Board::new(&puzzle, None);
    board.refresh();
    assert_eq!(board.cages[0].live().collect::<Vec<_>>(), [[0, 0, 0]]);
    assert!(explain(&puzzle, &Options::new()).unwrap().is_solved());
}

#[test]
fn a_hint_tells_only_what_leads_to_its_digit() {
    let puzzle: Puzzle = "aaabbc\nddeefc\ndgggfc\nhijfff\nhijkkl\nmmjnnl\n\
        a 9+ b 1- c 10+ d 11+ e 12x f 60x g 90x h 4- i 24x j 10+ k 5+ l 6+ m 1- n 1-"
        .parse()
        .unwrap();
    let hint = hint(&puzzle, &puzzle.empty_grid(), &Options::new()).unwrap();
    assert!(hint.steps()[0].text().ends_with("So r4c6 must be 5."), "{:?}", hint.steps());
}

#[test]
fn a_hint_says_why_a_combination_fits_in_only_one_order() {
    let puzzle = "5:_ab_3a__aca_aa_3a__a_aa_,a2a11m100a10d2s1a8s1a10s1".parse().unwrap();
    let grid = crate::format::parse_grid(b"2..54\n34..5\n.....\n.....\n1....", &puzzle).unwrap();
    assert_eq!(
        hint(&puzzle, &grid, &Options::new()).unwrap().steps()[0].text(),
        "By now r5c1 is 1 and column 2 has its 4. \
        The 10+ cage at r5c1 can only be 1+4+5. So r5c2 is 5."
    );
}

#[test]
fn a_step_that_rules_out_fillings_says_why_the_rest_fit_in_only_one_order() {
    let puzzle = "6:_bb_4a_4a_7acaa__aa__a6c_,a11a12a13d5m30d5s2s4s2m72d2m10m72".parse().unwrap();
    let walk = explain(&puzzle, &Options::new()).unwrap();
    let ending = "and r2c2 is 2, given that column 1 has its 2.";
    assert!(walk.steps().iter().any(|step| step.text().ends_with(ending)), "{walk:?}");
}

#[test]
fn a_reused_solver_gives_the_same_answers() {
    let (mut solver, options) = (Solver::new(), Options::new());
    for (puzzle, _) in variants(40) {
        let grid = puzzle.empty_grid();
        assert_eq!(solver.hint(&puzzle, &grid, &options), hint(&puzzle, &grid, &options));
        assert_eq!(solver.explain(&puzzle, &options), explain(&puzzle, &options));
        assert_eq!(solver.grade(&puzzle, &options), grade(&puzzle, &options));
    }
}

#[test]
fn hints_and_walk_throughs_serialise() {
    use serde_json::json;
    let (puzzle, options) =
        ("ABB\nACD\nEED\nA:3+ B:2- C:3 D:2/ E:1-".parse().unwrap(), Options::new());
    let walk = explain(&puzzle, &options).unwrap();
    assert_eq!(json!(walk), json!({"solved": true, "steps": walk.steps()}));
    let first = hint(&puzzle, &puzzle.empty_grid(), &options).unwrap();
    let expected = json!({
        "solved": false, "mistakes": [], "bad_marks": [], "where": "Look at r2c2.", "technique": "given",
        "steps": first.steps(),
    });
    assert_eq!(json!(first), expected);
    let solved = Solver::new().solve(&puzzle, &solve::Options::new());
    let last = json!(hint(&puzzle, &solved.solutions()[0], &options).unwrap());
    let expected = json!({"solved": true, "mistakes": [], "bad_marks": [], "where": null, "technique": null, "steps": []});
    assert_eq!(last, expected);
}
