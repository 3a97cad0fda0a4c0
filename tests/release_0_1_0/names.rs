//! The choices that have names. Lists may grow and change order, and summaries may be reworded.

use cagework::classic::{Algorithm, CageOrder, GridModel, Pattern, ValueOrder, VariableOrder};
use cagework::explain::{Level, Technique};
use cagework::format::Format;
use cagework::generate::Symmetry;
use cagework::{Op, Status, UnknownName};

#[test]
fn variants_keep_their_names() {
    named!(Status:
        Unique "unique", Multiple "multiple", NoSolution "none", Solved "solved",
        Unknown "unknown",
    );
    named!(Format:
        Json "json", Letters "letters", Numbers "numbers", Cages "cages", Lists "lists",
        Keen "keen", Atsvh "atsvh", Regions "regions", ClueGrid "clue-grid",
    );
    named!(Level:
        Beginner "beginner", Easy "easy", Medium "medium", Hard "hard", Expert "expert",
        Extreme "extreme",
    );
    named!(Technique:
        Given "given", LastCell "last-cell", SingleSquare "single-square",
        HiddenSingle "hidden-single", Combinations "combinations", Pointing "pointing",
        Claiming "claiming", ManyCombinations "many-combinations", CageLimits "cage-limits",
        BlockedFilling "blocked-filling", NakedPair "naked-pair", HiddenPair "hidden-pair",
        NakedTriple "naked-triple", HiddenTriple "hidden-triple", XWing "x-wing",
        NakedQuad "naked-quad", HiddenQuad "hidden-quad", XyWing "xy-wing", Swordfish "swordfish",
        Jellyfish "jellyfish", LineSum "line-sum", BandSum "band-sum", Parity "parity",
        SumBounds "sum-bounds", SumCases "sum-cases", Product "product", DigitCount "digit-count",
        FactorCount "factor-count", CagePair "cage-pair", CageTriple "cage-triple",
        ForcingChain "forcing-chain", Trial "trial", Search "search",
    );
    named!(Symmetry: Rotation "rotation", Mirror "mirror", Diagonal "diagonal");
    named!(Algorithm:
        BruteForce "brute-force", Backtrack "backtrack", AdvancedBacktrack "advanced-backtrack",
        ForwardCheck "forward-check", Gac "gac", Patterns "patterns", Adaptive "adaptive",
        HillClimb "hill-climb", Anneal "anneal",
    );
    named!(VariableOrder:
        Reading "reading", Mrv "mrv", Degree "degree", MrvDegree "mrv-degree",
        LargestDomain "largest-domain",
    );
    named!(ValueOrder: Ascending "ascending", Lcv "lcv");
    named!(GridModel: Binary "binary", AllDifferent "all-different");
    named!(Pattern:
        SingleSquare "single-square", NakedTuple "naked-tuple", HiddenSingle "hidden-single",
        XWing "x-wing", EvilTwin "evil-twin",
    );
    named!(CageOrder: Fewest "fewest", Most "most", Weight "weight");
}

#[test]
fn operators_keep_their_symbols_and_meanings() {
    let table: [(Op, &str, i64, &[i64]); 10] = [
        (Op::Given, "=", 4, &[4]),
        (Op::Add, "+", 9, &[2, 3, 4]),
        (Op::Subtract, "-", 1, &[4, 7, 2]),
        (Op::Multiply, "*", 24, &[2, 3, 4]),
        (Op::Divide, "/", 2, &[4, 8, 1]),
        (Op::Modulo, "mod", 1, &[3, 7]),
        (Op::Power, "^", 512, &[2, 2, 3]),
        (Op::Or, "|", 7, &[5, 3]),
        (Op::Hidden, "?", 3, &[2, 6]),
        (Op::HiddenAnySize, "??", 1, &[7, 4, 2]),
    ];
    for (op, symbol, target, digits) in table {
        assert!(Op::ALL.contains(&op));
        assert_eq!([op.symbol(), &op.to_string()], [symbol; 2]);
        assert_eq!(symbol.parse::<Op>(), Ok::<_, UnknownName>(op));
        assert!(cagework::Clue::new(op, target).holds(digits), "{symbol}");
        assert!(!cagework::Clue::new(op, target + 10).holds(digits), "{symbol}");
    }
    assert!(!cagework::Clue::new(Op::Hidden, 1).holds(&[7, 4, 2]));
}

#[test]
fn levels_compare_by_difficulty() {
    use Level::{Beginner, Easy, Expert, Extreme, Hard, Medium};
    assert!([Beginner, Easy, Medium, Hard, Expert, Extreme].is_sorted());
}
