//! Each technique on its puzzle in puzzles/techniques.txt.

use cagework::explain::{self, Error, Options, Step, Technique};
use cagework::format::{ReadOptions, Reader};
use cagework::{Cell, Puzzle};

/// Each technique, with the [`effect`] and the text of its first step.
const EXPECTED: &[(&str, &str, &str)] = &[
    ("given", "r1c3=2", "r1c3 is given as 2."),
    ("last-cell", "r2c2=1", "The 2− cage at r2c2 already holds 3, so r2c2 is 1 (3−1)."),
    (
        "single-square",
        "r1c2=1 r1c3=3",
        "Row 1 has 2 and column 2 has 3, so r1c2 is 1. Row 1 lacks only 3, which goes in r1c3.",
    ),
    (
        "hidden-single",
        "r1c3=2",
        "The 2 of row 1 must be in r1c3: columns 1 and 2 already have one.",
    ),
    (
        "combinations",
        "r2c1=1 r3c1=2 r3c2=1",
        "The 4+ cage at r2c1 can only be 1+1+2, with no repeat in a line. So r2c1 and r3c2 are 1, and r3c1 is 2.",
    ),
    (
        "pointing",
        "r1c1≠2 r1c2≠2,3",
        "The 6× cage at r1c3 (2×3) must put 2 and 3 in row 1, so r1c1 and r1c2 cannot be 2 or 3.",
    ),
    (
        "claiming",
        "r3c4≠3,4",
        "In row 4, only the 24× cage at r3c4 has room for 3 and 4. So r3c4 is 1 or 2.",
    ),
    (
        "many-combinations",
        "r4c4≠6 r5c5≠6",
        "The 8+ cage at r4c4 can only be 1+1+6, 1+2+5, 1+3+4, 2+2+4 or 2+3+3. So r4c4 and r5c5 cannot be 6.",
    ),
    (
        "cage-limits",
        "r3c2≠5",
        "The empty cells of the 10368× cage at r2c2 multiply to 10368, so each divides that: r3c2 cannot be 5.",
    ),
    (
        "blocked-filling",
        "r1c2≠4",
        "r1c3 is 1 or 4, so the 6+ cage at r1c1 cannot put both 1 and 4 in row 1. That leaves 1+2+3, so r1c2 cannot be 4.",
    ),
    (
        "naked-pair",
        "r2c2≠1,2 r3c2≠1,2",
        "r1c2 and r4c2 can only hold 1 and 2, so they use those up in column 2: r2c2 and r3c2 cannot be 1 or 2.",
    ),
    (
        "hidden-pair",
        "r2c4≠1,4 r5c4≠4",
        "In column 4, the digits 3 and 5 fit only in r2c4 and r5c4, which leaves no room there for others. So r2c4 and r5c4 are each 3 or 5.",
    ),
    (
        "line-sum",
        "r1c1≠1,4 r1c2≠1,4",
        "Row 1 adds up to 10. Of that, we know 5 from the 5+ cage at r1c3. So the 1− cage at r1c1 must add up to 5. That leaves 3−2, so r1c1 and r1c2 are each 2 or 3.",
    ),
    (
        "naked-triple",
        "r2c4≠2",
        "r4c4, r5c4 and r6c4 can only hold 2, 3 and 5, so they use those up in column 4: r2c4 cannot be 2.",
    ),
    (
        "hidden-triple",
        "r4c3≠2 r5c3≠2,4",
        "In column 3, the digits 3, 5 and 6 fit only in r1c3, r4c3 and r5c3, which leaves no room there for others. So r4c3 is 3 or 6 and r5c3 cannot be 2 or 4.",
    ),
    (
        "band-sum",
        "r1c3=3 r2c3=2",
        "Rows 1 and 2 add up to 20. Of that, we know 6 from the 6+ cage at r1c1, 6 from the 2− cage at r1c4 and 3 from r2c1. So the 1− cage at r1c3 must add up to 5. That leaves 3−2, so r1c3 is 3 and r2c3 is 2.",
    ),
    (
        "parity",
        "r2c4≠1,3 r3c4≠2,4",
        "Row 3 adds up to 10. The other cages there give an even sum from r3c1 and an odd sum from the 1− cage at r3c2. So r3c4 must be odd. In the 1− cage at r2c4, that means r2c4 is 2 or 4 and r3c4 is 1 or 3.",
    ),
    (
        "sum-bounds",
        "r2c1≠1",
        "Rows 1 and 2 add up to 20. The other cages there give at most 11 from the 11+ cage at r1c2 and 3 from r2c2. So the 2÷ cage at r1c1 must give at least 6. That leaves 4÷2, so r2c1 is 2 or 4.",
    ),
    (
        "product",
        "r3c5≠1",
        "Columns 4 and 5 multiply to 14400. Of that, we know 15 from the 15× cage at r1c4; 2 from the cells r5c4 and r5c5; and 12 from the 1− cage at r4c4. So the 11+ cage at r2c5 must multiply to 40. That leaves 2+4+5, so r3c5 cannot be 1.",
    ),
    (
        "x-wing",
        "r3c1≠2 r4c1≠2 r4c2≠2",
        "The 2s of rows 1 and 2 fit only in columns 1 and 2. That uses up the 2 of each of those, so r3c1, r4c1 and r4c2 cannot be 2.",
    ),
    (
        "naked-quad",
        "r3c1≠4,5 r3c2≠2,5 r3c4≠1,2,4,5 r3c5≠4",
        "r3c3, r3c6, r3c7 and r3c8 can only hold 1, 2, 4 and 5, so they use those up in row 3: r3c1, r3c2, r3c4 and r3c5 cannot be 1, 2, 4 or 5.",
    ),
    (
        "hidden-quad",
        "r4c2≠5,6,7,8,9 r4c3≠5,6,7,8,9 r4c5≠5,6,8 r4c7≠5,6,7",
        "In row 4, the digits 1, 2, 3 and 4 fit only in r4c2, r4c3, r4c5 and r4c7, which leaves no room there for others. So r4c2 and r4c3 are each 1, 2, 3 or 4; r4c5 is 1, 3 or 4; and r4c7 is 2, 3 or 4.",
    ),
    (
        "xy-wing",
        "r1c4=4",
        "r2c2 is 2 or 4. If it is 2, r2c4 is 3. If it is 4, r1c2 is 3. Either way, r1c4 cannot be 3. That leaves 4 for r1c4.",
    ),
    (
        "swordfish",
        "r4c4≠1 r4c5≠1 r5c4≠1 r6c4≠1 r6c5≠1",
        "The 1s of rows 1, 2 and 3 fit only in columns 4, 5 and 6. That uses up the 1 of each of those, so r4c4, r4c5, r5c4, r6c4 and r6c5 cannot be 1.",
    ),
    (
        "jellyfish",
        "r1c3≠5 r1c4≠5 r1c6≠5 r3c4≠5 r3c6≠5 r4c3≠5 r4c4≠5 r4c6≠5 r5c3≠5 r5c4≠5 r5c6≠5",
        "The 5s of rows 2, 6, 7 and 8 fit only in columns 3, 4, 6 and 8. That uses up the 5 of each of those, so r1c3, r1c4, r1c6, r3c4, r3c6, r4c3, r4c4, r4c6, r5c3, r5c4 and r5c6 cannot be 5.",
    ),
    (
        "sum-cases",
        "r2c3≠3,4",
        "Columns 4 and 5 add up to 30. Of that, we know 6 from the 6+ cage at r1c4 and 9 from the 24× cage at r4c5. There is 2 or 5 from r4c4. So the cells r2c4, r3c4 and r3c5 must add up to 10 or 13. That leaves 1+4+5+5 or 2+3+5+5 for the 15+ cage at r2c3, so r2c3 is 2 or 5.",
    ),
    (
        "digit-count",
        "r1c4≠1 r2c4≠1",
        "Count the 3s: rows 1 and 2 hold 2 in all. The other cages there give at most 1 from the 10+ cage at r1c1. So the 1− cage at r1c4 must give at least 1. That leaves 3−2 or 4−3, so r1c4 and r2c4 cannot be 1.",
    ),
    (
        "factor-count",
        "r1c4≠2",
        "Column 5 has 2 factors of 3 in all. The other cages there give at least 1 from the 6× cage at r4c5. So the cells r1c5 and r2c5 can give at most 1. In the 720× cage at r1c4, that means r1c4 is 3 or 6.",
    ),
    (
        "cage-pair",
        "r1c3≠1,5 r1c4≠1,5",
        "In row 1, the 3− cage at r1c1 needs {1,4} or {2,5}. There would be no way to fill it if the 1− cage at r1c3 took {1,2} or {4,5} there. That leaves 3−2 or 4−3, so r1c3 and r1c4 cannot be 1 or 5.",
    ),
    (
        "cage-triple",
        "r3c1≠5 r3c2≠1 r4c2≠1",
        "In column 2, the 1− cage at r1c2 needs {1,2} or {4,5} and the 16× cage at r4c3 needs 1 or 4. There would be no way to fill both if the 9+ cage at r3c1 took {1,3} there. So r3c1 is 1 or 4, and r3c2 and r4c2 cannot be 1.",
    ),
    (
        "forcing-chain",
        "r2c3≠3",
        "r2c2 is 2 or 4. If r2c2 is 2, then r2c1 is 3 (by its 6+ cage). If r2c2 is 4, then the 9+ cage at r3c3 puts 3 in column 3. Either way, r2c3 cannot be 3.",
    ),
    (
        "trial",
        "r6c5≠1",
        "If r6c5 is 1, then r5c4 is 2 or 3 (by its 30× cage), r5c5 is 2 (by its 1− cage), r5c4 is 3 (its last candidate) and the 17+ cage at r1c5 cannot be filled. That is impossible, so r6c5 cannot be 1.",
    ),
    (
        "search",
        "r9c8=1",
        "No argument short enough to write out was found here. A search of every case shows that 3 in r9c8 leaves no solution, so r9c8 is 1.",
    ),
];

fn examples() -> impl Iterator<Item = (Technique, Puzzle)> {
    let text: &[u8] = include_bytes!("../puzzles/techniques.txt");
    let puzzles = Reader::new(text, ReadOptions::new()).map(|entry| entry.unwrap().into_puzzle());
    puzzles.map(|puzzle| (puzzle.id().unwrap().parse().unwrap(), puzzle))
}

/// The digits placed, then the candidates removed other than by those digits.
fn effect(step: &Step) -> String {
    let follows = |&(cell, digit): &(Cell, i64)| {
        step.placed().iter().any(|&(at, placed)| {
            at == cell
                || placed == digit && (at.row() == cell.row() || at.column() == cell.column())
        })
    };
    let removed: Vec<_> = step.removed().iter().filter(|lost| !follows(lost)).collect();
    let removed = removed.chunk_by(|a, b| a.0 == b.0).map(|lost| {
        let digits: Vec<String> = lost.iter().map(|(_, digit)| digit.to_string()).collect();
        format!("{}≠{}", lost[0].0, digits.join(","))
    });
    let placed = step.placed().iter().map(|(cell, digit)| format!("{cell}={digit}"));
    placed.chain(removed).collect::<Vec<_>>().join(" ")
}

#[test]
fn every_technique_has_a_puzzle_and_a_place_in_the_docs() {
    assert_eq!(examples().map(|(technique, _)| technique).collect::<Vec<_>>(), Technique::ALL);
    assert_eq!(EXPECTED.len(), Technique::ALL.len());
    let page = include_str!("../docs/techniques.md");
    for (name, _, text) in EXPECTED {
        assert!(page.contains(text), "{name}: run `cargo run --example technique_pictures`");
    }
}

#[test]
fn each_walk_through_has_the_step_with_its_effect_and_text() {
    for ((technique, puzzle), &expected) in examples().zip(EXPECTED) {
        let walk_through = explain::explain(&puzzle, &Options::new()).unwrap();
        assert!(walk_through.is_solved(), "{technique}");
        let step = walk_through.steps().iter().find(|step| step.technique() == technique);
        let step = step.unwrap_or_else(|| panic!("{technique} is not used"));
        assert_eq!((technique.name(), effect(step).as_str(), step.text()), expected);
    }
}

#[test]
fn the_easier_techniques_alone_are_stuck() {
    for (technique, puzzle) in examples() {
        let off = Technique::ALL.iter().copied().filter(|&other| other >= technique);
        let easier = explain::explain(&puzzle, &off.fold(Options::new(), Options::without));
        assert_eq!(easier.unwrap().cut_short_by(), Some(Error::Stuck), "{technique}");
    }
}
