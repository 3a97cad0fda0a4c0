//! Generated puzzles are what was asked for.

use std::collections::HashSet;

use super::*;
use crate::explain::{self, Level, Technique};
use crate::testing::all_solutions;
use crate::{Cell, Digits, Op, Puzzle, format};

fn batch(options: &Options, count: u64) -> Vec<Generated> {
    let mut generator = Generator::new(options).unwrap();
    let made: Vec<_> = (0..count).map(|index| generator.generate(index).unwrap()).collect();
    for Generated { puzzle, solution, grade } in &made {
        assert_eq!(all_solutions(puzzle), std::slice::from_ref(solution));
        assert_eq!(explain::grade(puzzle, &explain::Options::new()), Ok(*grade));
        assert!(puzzle.cages().all(|cage| cage.is_connected()));
    }
    made
}

fn puzzles(options: &Options, count: u64) -> Vec<Puzzle> {
    batch(options, count).into_iter().map(|made| made.puzzle).collect()
}

#[test]
fn every_level_comes_as_asked() {
    for &level in Level::ALL {
        assert!(
            batch(&Options::new(6).level(level), 2).iter().all(|made| made.grade.level() == level)
        );
    }
}

#[test]
fn a_technique_to_practise_is_the_hardest_needed() {
    for technique in [Technique::Pointing, Technique::XWing, Technique::LineSum] {
        assert_eq!(batch(&Options::new(6).technique(technique), 1)[0].grade.hardest(), technique);
    }
}

#[test]
fn only_the_operators_asked_for_are_used() {
    for &op in &Op::ALL[1..8] {
        for puzzle in puzzles(&Options::new(5).ops([op]), 2) {
            assert!(puzzle.cages().all(|cage| [op, Op::Given].contains(&cage.clue().op())));
        }
    }
    for puzzle in puzzles(&Options::new(5).hidden(true), 3) {
        assert!(puzzle.cages().all(|cage| [Op::Hidden, Op::Given].contains(&cage.clue().op())));
    }
}

#[test]
fn digits_cage_sizes_and_givens_are_as_asked() {
    for (first, givens, sizes) in [(0, 0, 2..=3), (-2, 4, 3..=4), (10, 3, 2..=2)] {
        let digits = Digits::new(first..first + 5).unwrap();
        for puzzle in puzzles(
            &Options::new(5).digits(digits.clone()).givens(givens).cage_sizes(sizes.clone()),
            4,
        ) {
            let lengths = puzzle.cages().map(|cage| cage.cells().len());
            assert_eq!(puzzle.digits(), &digits);
            assert_eq!(lengths.clone().filter(|&cells| cells == 1).count(), givens);
            assert!(lengths.filter(|&cells| cells > 1).all(|cells| sizes.contains(&cells)));
        }
    }
}

#[test]
fn symmetric_layouts_map_onto_themselves() {
    for (&symmetry, size) in
        Symmetry::ALL.iter().flat_map(|symmetry| [(symmetry, 5), (symmetry, 6)])
    {
        for puzzle in puzzles(&Options::new(size).symmetry(symmetry), 4) {
            for cage in puzzle.cages() {
                let mut image: Vec<Cell> =
                    cage.cells().iter().map(|&cell| symmetry.image(cell, size)).collect();
                image.sort();
                assert_eq!(puzzle.cage_at(image[0]).cells(), image);
            }
        }
    }
}

#[test]
fn a_puzzle_depends_only_on_options_seed_and_index() {
    for size in [3, 6] {
        let options = Options::new(size).seed(7);
        let in_order = batch(&options, 12);
        let mut generator = Generator::new(&options).unwrap();
        for index in [11, 3, 1_004, 7] {
            let made = generator.generate(index).unwrap();
            assert!(in_order.get(index as usize).is_none_or(|expected| *expected == made));
        }
        assert_ne!(batch(&options.seed(8), 1)[0], in_order[0]);
    }
}

#[test]
fn a_seed_gives_the_same_puzzle_on_every_platform() {
    let puzzle = &puzzles(&Options::new(5).level(Level::Easy).seed(2026), 1)[0];
    assert_eq!(
        format::write(puzzle, format::Format::Keen).unwrap(),
        "5:baa_3a_3a__a3_b__aa__a__,a12d2s1m8a9a7a8s1d5s1m20\n"
    );
}

#[test]
fn a_batch_of_tiny_puzzles_has_no_repeats_until_there_are_no_more() {
    let distinct =
        |options, count| puzzles(&options, count).into_iter().collect::<HashSet<_>>().len();
    assert_eq!(distinct(Options::new(3).ops([Op::Add]), 150), 150);
    assert_eq!(distinct(Options::new(1), 3), 1);
}

#[test]
fn a_difference_is_used_on_pairs_that_also_divide() {
    let (mut differences, mut dividing) = (0, 0);
    for Generated { puzzle, solution, .. } in batch(&Options::new(4), 200) {
        for cage in puzzle.cages().filter(|cage| cage.clue() == crate::Clue::new(Op::Subtract, 1)) {
            differences += 1;
            dividing += usize::from(cage.cells().iter().any(|&cell| solution.get(cell) == Some(1)));
        }
    }
    // With no leak at all, a third of them would be 2 − 1.
    assert!(dividing * 6 > differences, "{dividing} of {differences}");
}

#[test]
fn an_impossible_request_says_what_to_relax() {
    let message = |options| {
        Generator::new(&options)
            .and_then(|mut generator| generator.generate(0))
            .unwrap_err()
            .to_string()
    };
    assert!(message(Options::new(2).level(Level::Expert)).contains("a larger size"));
    assert!(message(Options::new(3).technique(Technique::Jellyfish)).contains("a larger size"));
    assert!(message(Options::new(3).givens(0).cage_sizes(2..=2)).contains("leave 9 of the cells"));
    let too_small = message(Options::new(3).level(Level::Easy).ops([Op::Add]));
    assert!(too_small.contains("an easier level") && !too_small.contains("fewer givens"));
    assert!(
        message(Options::new(4).level(Level::Easy).technique(Technique::XWing))
            .contains("leave out the level")
    );
}

#[test]
fn a_technique_may_be_named_with_its_released_level() {
    for (technique, level) in [(Technique::XWing, Level::Medium), (Technique::LineSum, Level::Hard)]
    {
        let made = batch(&Options::new(6).technique(technique).level(level), 1);
        assert_eq!(made[0].grade.hardest(), technique);
    }
}

fn largest_target(puzzle: &Puzzle) -> i64 {
    puzzle.cages().map(|cage| cage.clue().target()).max().unwrap()
}

fn has_repeats(Generated { puzzle, solution, .. }: &Generated) -> bool {
    puzzle.cages().any(|cage| {
        let digits: HashSet<_> = cage.cells().iter().map(|&cell| solution.get(cell)).collect();
        digits.len() < cage.cells().len()
    })
}

#[test]
fn every_step_for_children_places_a_digit() {
    let children = |size| Options::new(size).preset(Preset::Children);
    for (options, most) in
        [(children(3), 15), (children(4), 20), (children(4).ops([Op::Add]), 9), (children(6), 30)]
    {
        for made in batch(&options, 10) {
            let walk_through = explain::explain(&made.puzzle, &explain::Options::new()).unwrap();
            assert!(walk_through.steps().iter().all(|step| !step.placed().is_empty()));
            assert!(made.puzzle.cages().all(|cage| cage.cells().len() <= 3));
            assert!(largest_target(&made.puzzle) <= most && !has_repeats(&made));
        }
    }
}

#[test]
fn targets_repeats_and_operators_are_as_asked() {
    for made in batch(&Options::new(6).max_target(12).no_repeats(true).every_op(true), 10) {
        assert!(largest_target(&made.puzzle) <= 12 && !has_repeats(&made));
        for op in [Op::Add, Op::Subtract, Op::Multiply, Op::Divide] {
            assert!(made.puzzle.cages().any(|cage| cage.clue().op() == op));
        }
    }
    for puzzle in puzzles(&Options::new(5).ops([Op::Subtract]).max_target(3), 5) {
        assert!(largest_target(&puzzle) <= 3, "a given is a target too");
    }
}

#[test]
fn an_order_that_cannot_be_met_is_refused_before_any_search() {
    let children = || Options::new(4).preset(Preset::Children);
    for (options, cause) in [
        (children().level(Level::Hard), "beginner, not hard"),
        (children().cage_sizes(2..=4), "at most 3 cells"),
        (Options::new(6).ops([Op::Add]).max_target(5), "can hold the digit 6"),
        (Options::new(3).no_repeats(true).cage_sizes(4..=5), "must repeat"),
        (Options::new(2).every_op(true), "has room for 2"),
        (Options::new(6).every_op(true).cage_sizes(3..=4), "- fits no cage"),
        (Options::new(4).every_op(true).digits(Digits::new(5..9).unwrap()), "/ fits no cage"),
    ] {
        let message = Generator::new(&options).unwrap_err().to_string();
        assert!(message.contains(cause), "{message}");
    }
}

#[test]
fn a_node_limit_changes_nothing() {
    let options = Options::new(6).level(Level::Hard);
    assert_eq!(
        batch(&options.clone().limits(crate::Limits::new().nodes(1)), 1),
        batch(&options, 1)
    );
}

#[test]
fn a_layout_is_not_mended_once_the_work_is_cancelled() {
    let recipe = recipe::Recipe::new(&Options::new(8).cage_sizes(4..=4).givens(0)).unwrap();
    let cancel = crate::Cancel::new();
    let (dice, budget) =
        (&mut dice::Dice::new(0, 0), crate::Limits::new().cancel(cancel.clone()).start());
    let mut sketch = sketch::Sketch::new(&recipe, 0..=0, dice);
    assert!(sketch.clone().mend_layout(100_000, &budget, dice));
    cancel.cancel();
    assert!(!sketch.mend_layout(100_000, &budget, dice));
}
