//! Each technique on its puzzle in puzzles/techniques.txt.

use cagework::explain::{self, Error, Options, Step, Technique};
use cagework::format::{ReadOptions, Reader};
use cagework::{Cell, Puzzle};

/// Each technique, with the [`effect`] and the text of its first step.
const EXPECTED: &[(&str, &str, &str)] = &[
    ("given", "r1c3=2", "r1c3 is given as 2."),
    ("last-cell", "r3c1=2", "The 2÷ cage at r3c1 already holds 1, so r3c1 is 2 (2÷1)."),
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
        "r1c1≠2,3 r1c2≠2,3",
        "The 6× cage at r1c3 (2×3) must put 2 and 3 in row 1, so r1c1 and r1c2 cannot be 2 or 3.",
    ),
    (
        "claiming",
        "r3c4≠3,4",
        "In row 4, only the 24× cage at r3c4 has room for 3 and 4. With 1×2×3×4 in that cage, r3c4 is 1 or 2.",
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
        "r1c1≠4 r1c2≠4 r2c2≠4",
        "r1c3 is 1 or 4, so the 6+ cage at r1c1 cannot put both 1 and 4 in row 1. That leaves 1+2+3, so r1c1, r1c2 and r2c2 cannot be 4.",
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
        "r2c3=2 r1c3≠1",
        "Rows 1 and 2 add up to 20. Of that, we know 6 from the 6+ cage at r1c1, 6 from the 2− cage at r1c4 and 3 from r2c1. So the 1− cage at r1c3 must add up to 5. That leaves 3−2, so r1c3 cannot be 1 and r2c3 is 2, given that row 2 has its 3.",
    ),
    (
        "parity",
        "r2c4≠1,3 r3c4≠2,4",
        "Row 3 adds up to 10. The other cages there give an even sum from r3c1 and an odd sum from the 1− cage at r3c2. So r3c4 must be odd. In the 1− cage at r2c4, that means r2c4 is 2 or 4 and r3c4 is 1 or 3.",
    ),
    (
        "sum-bounds",
        "r2c1≠1",
        "Rows 1 and 2 add up to 20. The other cages there give at most 11 from the 11+ cage at r1c2 and 3 from r2c2. So the 2÷ cage at r1c1 must give at least 6. That leaves 4÷2, so r2c1 cannot be 1.",
    ),
    (
        "product",
        "r2c5≠3 r3c4≠3 r3c5≠1",
        "Columns 4 and 5 multiply to 14400. Of that, we know 15 from the 15× cage at r1c4; 2 from the cells r5c4 and r5c5; and 12 from the 1− cage at r4c4. So the 11+ cage at r2c5 must multiply to 40. That leaves 2+4+5, so r2c5 and r3c4 cannot be 3, and r3c5 cannot be 1.",
    ),
    (
        "x-wing",
        "r1c4≠3 r1c5≠3",
        "The 3s of columns 2 and 3 fit only in rows 1 and 5. That uses up the 3 of each of those, so r1c4 and r1c5 cannot be 3.",
    ),
    (
        "naked-quad",
        "r2c1≠3,7 r3c1≠7 r8c1≠7",
        "r4c1, r5c1, r6c1 and r7c1 can only hold 3, 4, 7 and 8, so they use those up in column 1: r2c1, r3c1 and r8c1 cannot be 3 or 7.",
    ),
    (
        "hidden-quad",
        "r4c3≠1,2,4 r7c3≠1,2,4,8 r8c3≠8",
        "In column 3, the digits 3, 6, 7 and 9 fit only in r4c3, r5c3, r7c3 and r8c3, which leaves no room there for others. So r4c3 cannot be 1, 2 or 4; r7c3 cannot be 1, 2, 4 or 8; and r8c3 is 7 or 9.",
    ),
    (
        "xy-wing",
        "r2c3=4",
        "r1c1 is 4 or 5. If it is 4, r1c3 is 3. If it is 5, r2c1 is 3. Either way, r2c3 cannot be 3. That leaves 4 for r2c3.",
    ),
    (
        "swordfish",
        "r4c4≠1 r4c5≠1 r5c4≠1",
        "The 1s of rows 1, 2 and 3 fit only in columns 4, 5 and 6. That uses up the 1 of each of those, so r4c4, r4c5 and r5c4 cannot be 1.",
    ),
    (
        "jellyfish",
        "r5c6≠7 r5c7≠7 r5c8≠7 r7c6≠7 r7c7≠7 r7c8≠7 r8c6≠7 r8c7≠7 r8c8≠7",
        "The 7s of rows 1, 2, 3 and 4 fit only in columns 1, 6, 7 and 8. That uses up the 7 of each of those, so r5c6, r5c7, r5c8, r7c6, r7c7, r7c8, r8c6, r8c7 and r8c8 cannot be 7.",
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
        "r3c1≠5 r4c1≠5 r5c1≠1,3,5",
        "Row 5 has 4 factors of 2 in all. The other cages there give at most 2 from the cells r5c2, r5c3 and r5c4, and 1 from r5c5. So r5c1 must give at least 1. That leaves 1+2+6 or 2+3+4 for the 9+ cage at r3c1, so r3c1 and r4c1 cannot be 5, and r5c1 is 2, 4 or 6.",
    ),
    (
        "cage-pair",
        "r1c3≠1,5 r1c4≠1,5",
        "In row 1, the 3− cage at r1c1 needs {1,4} or {2,5}. There would be no way to fill it if the 1− cage at r1c3 took {1,2} or {4,5} there. That leaves 3−2 or 4−3, so r1c3 and r1c4 cannot be 1 or 5.",
    ),
    (
        "cage-triple",
        "r3c1≠5 r3c2≠1 r4c2≠1",
        "In column 2, the 1− cage at r1c2 needs {1,2} or {4,5} and the 16× cage at r4c3 needs 1 or 4. There would be no way to fill both if the 9+ cage at r3c1 took {1,3} there. So r3c1 is 1 or 4, and r3c2 and r4c2 cannot be 1, given that r3c1 cannot be 2 or 3.",
    ),
    (
        "forcing-chain",
        "r2c3≠3",
        "r2c2 is 2 or 4. If r2c2 is 2, then r2c1 is 3 (6+ cage). If r2c2 is 4, then the 9+ cage at r3c3 puts 3 in column 3. Either way, r2c3 cannot be 3.",
    ),
    (
        "region-sum",
        "r4c5≠1 r4c6≠1",
        "Columns 5 and 6 add up to 56. The known parts give 16 + 9 = 25, which leaves r2c5 + r3c5 + (r4c5+r4c6) + (r5c5+r6c5+r6c6) + r5c6 = 31. But r2c5 is at most 7, r3c5 is at most 6, r5c5+r6c5+r6c6 is at most 9 and r5c6 is at most 4. So r4c5+r4c6 is at least 5. That leaves 3−2, 4−3 or 7−6 for the 1− cage at r4c5, so r4c5 and r4c6 cannot be 1.",
    ),
    (
        "cage-overlap",
        "r8c2≠9 r9c2≠9",
        "The 360× cage at r1c1 (1×2×4×5×9; see steps 10 and 47) needs 4 in column 1 or 9 in column 2. The 18+ cage at r8c2 cannot take both. That leaves 4+6+8, 5+5+8 or 5+6+7, so r8c2 and r9c2 cannot be 9.",
    ),
    (
        "set-count",
        "r1c5≠7 r2c5≠3",
        "Count the 3s, 4s and 5s: row 1 holds 3 in all. The other cages have room there for only 1 in the 3− cage at r1c1 and 1 in the 3− cage at r1c6. The 11+ cage at r1c5 must have at least 1 there. With 1+3+7, 1+5+5, 2+4+5 or 3+3+5 in that cage, r1c5 is 3 or 5 and r2c5 cannot be 3.",
    ),
    (
        "cross-sum",
        "r4c2≠6,7 r5c1≠1,2,3 r5c2≠2,3,4,5 r6c1≠1,2,3 r7c1≠1,2,3",
        "Rows 5 to 7 add up to 84, and column 7 adds up to 28. The difference is 56, and the cells they share cancel. The known parts give 17 + 8 + 9 − 22 = 12, which leaves (r5c1+r5c2+r6c1+r7c1) + (r5c5+r6c5+r6c6) + r5c6 + (r7c3+r7c4) = 44. But r5c5+r6c5+r6c6 is at most 9, r5c6 is at most 4 and r7c3+r7c4 is at most 9. So r5c1+r5c2+r6c1+r7c1 is at least 22. That leaves 2+5+6+7+7, 3+4+6+7+7 or 3+5+6+6+7 for the 27+ cage at r4c2, so r4c2 is 2 or 3; r5c1, r6c1 and r7c1 cannot be 1, 2 or 3; and r5c2 is 6 or 7, given that r4c2 cannot be 4 or 5.",
    ),
    (
        "sum-chain",
        "r4c3≠5",
        "r1c2 is 2 or 4. If r1c2 is 2, then r1c3 is 5 (3− cage). If r1c2 is 4, then r1c1+r2c1+r3c1 is at least 12 (sum of rows 1 to 3), r4c1 is 2 (120× cage) and r4c3 is not 5 (3− cage). Either way, r4c3 cannot be 5.",
    ),
    (
        "trial",
        "r6c2≠4",
        "If r6c2 is 4, then the 9+ cage at r6c3 puts 3 and 6 in row 6; the 10+ cage at r5c6 puts 5 in row 6; r6c1 is 2 (last candidate); and r5c6 is 4 (10+ cage). Then the 6+ cage at r2c6 puts 1 and 5 in column 6, and the 10+ cage at r5c6 cannot be filled. So r6c2 cannot be 4.",
    ),
    (
        "search",
        "r1c3=1",
        "No argument short enough to write out was found here. A search of every case shows that 4 in r1c3 leaves no solution, so r1c3 is 1.",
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
