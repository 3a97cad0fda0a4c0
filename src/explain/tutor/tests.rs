//! Each step follows from those before it, nothing is told twice, and hints from marks finish a puzzle.

use std::collections::{BTreeSet, HashMap};

use super::route::Router;
use super::story::Story;
use crate::explain::reasoning::deduction::Offers;
use crate::explain::state::board::{Board, Effect};
use crate::explain::tests::{assert_well_formed, unique_variants};
use crate::explain::*;
use crate::{Cell, Limits, Marks, Puzzle};

const THREE: &str = "ABB\nACD\nEED\nA:3+ B:2- C:3 D:2/ E:1-";

/// The candidates that stay when a technique and the cages' own combinations are used afresh.
fn left_by(technique: Technique, mut board: Board) -> Vec<u32> {
    board.refresh();
    let mut offers = Offers::wanting_all();
    for technique in [technique, Technique::Combinations, Technique::ManyCombinations] {
        technique.finder()(&board, &mut offers);
    }
    offers.kept.iter().for_each(|found| board.apply(&found.effect, 0));
    board.candidates
}

#[test]
fn each_step_follows_from_the_steps_before_it() {
    let budget = Limits::new().start();
    let router = Router::new(Technique::ALL, &budget);
    for (puzzle, solution) in unique_variants(400) {
        let mut story = Story::new(Board::new(&puzzle, Some(&solution)), Technique::ALL);
        while !story.told.is_solved() {
            if let Some(digit) = router.next_digit(&story.told) {
                story.tell(&digit);
                continue;
            }
            for made in router.route(&story.pencilled, Technique::Pointing).unwrap() {
                // What a chain finds depends on the order of its search, so it cannot be asked again.
                if made.technique < Technique::ForcingChain
                    && made.deduction.argument.effect_on(&story.told).is_none()
                {
                    let left = [&story.told, &story.pencilled]
                        .map(|it| left_by(made.technique, it.clone()));
                    let Effect::Remove(lost) = &made.deduction.effect else {
                        panic!("a route only removes")
                    };
                    let follows = |&(cell, digits): &(usize, u32)| {
                        left[0][cell] & left[1][cell] & digits == 0
                    };
                    assert!(lost.iter().all(follows), "{} on {puzzle:?}", made.technique);
                }
                if story.tell(&made) {
                    break;
                }
            }
            story.told.refresh();
            let truth = story.told.solution.as_ref().unwrap();
            for (_, cage) in story.told.open_cages() {
                let own: Vec<u8> = cage.cells.iter().map(|&cell| truth[cell] as u8).collect();
                assert!(cage.live().any(|filling| filling == own), "{puzzle:?}");
            }
        }
    }
}

#[test]
fn a_combination_that_was_ruled_out_is_not_listed_again() {
    let mut narrowings = 0;
    for (puzzle, _) in unique_variants(700).filter(|(puzzle, _)| puzzle.digits().values()[0] > 0) {
        let mut left: HashMap<Cell, BTreeSet<String>> = HashMap::new();
        for step in explain(&puzzle, &Options::new()).unwrap().steps() {
            let list = match (step.technique(), step.text().split_once("That leaves")) {
                (Technique::Combinations | Technique::Pointing, _) => step.text(),
                (Technique::Claiming | Technique::BlockedFilling, Some((_, list))) => {
                    narrowings += 1;
                    list
                }
                _ => continue,
            };
            let words = list.split(' ').map(|word| word.trim_matches(['(', ')', ',', '.', ';']));
            let is_combination = |word: &&str| {
                word.contains(['+', '×', '−', '÷']) && word.ends_with(char::is_numeric)
            };
            let listed: BTreeSet<String> = words.filter(is_combination).map(Into::into).collect();
            if !listed.is_empty() {
                let before = left.insert(step.cages()[0], listed.clone());
                assert!(
                    before.is_none_or(|before| listed.is_subset(&before)),
                    "{step:?} {puzzle:?}"
                );
            }
        }
    }
    assert!(narrowings > 10);
}

#[test]
fn hints_from_marks_always_bring_news_and_finish_a_puzzle() {
    let mut eliminations = 0;
    for (puzzle, solution) in unique_variants(250) {
        let (mut grid, mut marks) = (puzzle.empty_grid(), puzzle.empty_marks());
        while !grid.is_full() {
            let hint = hint_from_marks(&puzzle, &grid, &marks, &Options::new()).unwrap();
            assert!(
                (1..=3).contains(&hint.steps().len()) && hint.bad_marks().is_empty(),
                "{hint:?}"
            );
            assert_well_formed(hint.where_to_look().unwrap(), &puzzle);
            let mut shown = Candidates::new(&puzzle, &grid).within(&marks);
            for step in hint.steps() {
                assert_well_formed(step.text(), &puzzle);
                assert!(!step.text().to_lowercase().contains("step 0"), "{step:?}");
                assert!(step.placed().len() + step.removed().len() > 0, "{step:?}");
                assert!(step.removed().iter().all(|(cell, digit)| shown.at(*cell).contains(digit)));
                shown.apply(step);
                step.removed()
                    .iter()
                    .for_each(|&(cell, _)| marks.set(cell, shown.at(cell).to_vec()));
            }
            eliminations += usize::from(shown.grid() == &grid);
            grid = shown.grid().clone();
        }
        assert_eq!(grid, solution);
    }
    assert!(eliminations > 10);
}

#[test]
fn marks_that_leave_out_their_digit_count_as_unmarked() {
    let (puzzle, options): (Puzzle, _) = (THREE.parse().unwrap(), Options::new());
    let (mut grid, mut marks) = (puzzle.empty_grid(), puzzle.empty_marks());
    grid.set(Cell::new(1, 1), Some(3));
    let unmarked = hint_from_marks(&puzzle, &grid, &marks, &options).unwrap();
    marks.set(Cell::new(0, 0), [3, 7]);
    // Marks under a digit are not looked at.
    marks.set(Cell::new(1, 1), [1]);
    let marked = hint_from_marks(&puzzle, &grid, &marks, &options).unwrap();
    assert_eq!((marked.bad_marks(), marked.steps()), (&[Cell::new(0, 0)][..], unmarked.steps()));
}

#[test]
fn a_digit_that_the_marks_show_comes_first() {
    let puzzle: Puzzle = THREE.parse().unwrap();
    let hinted = |text: &str| {
        let grid = crate::format::parse_grid(text.as_bytes(), &puzzle).unwrap();
        let marks = crate::format::parse_marks(text.as_bytes(), &puzzle).unwrap();
        hint_from_marks(&puzzle, &grid, &marks, &Options::new()).unwrap().steps()[0]
            .text()
            .to_owned()
    };
    assert_eq!(hinted("(2) . .\n. 3 .\n. . ."), "Your marks left only 2 for r1c1.");
    assert_eq!(
        hinted(". . .\n(13) 3 .\n. . ."),
        "You have marked r2c1 as 1 or 3. Row 2 has 3, so it is 1."
    );
    let small = Marks::from_rows(vec![vec![vec![1]]]).unwrap();
    let refused = hint_from_marks(&puzzle, &puzzle.empty_grid(), &small, &Options::new());
    assert_eq!(refused, Err(Error::WrongGridSize));
}

#[test]
fn a_walk_through_needs_nothing_harder_than_its_grade() {
    for (puzzle, _) in unique_variants(300) {
        let walk = explain(&puzzle, &Options::new()).unwrap();
        let hardest = walk.steps().iter().map(Step::technique).max().unwrap();
        let level = grade(&puzzle, &Options::new()).unwrap().level();
        assert!(hardest.level() <= level, "{hardest} on {puzzle:?}");
    }
}
