//! The algorithms and their options, by name.

use crate::names::named;

named! {
    /// A textbook way to search.
    Algorithm, "algorithm" {
        BruteForce "brute-force" "Tries every combination of row permutations",
        Backtrack "backtrack" "Fills cell by cell, within row, column and cage bounds",
        AdvancedBacktrack "advanced-backtrack" "Pre-checks cages, places givens first and looks ahead for emptied cells",
        ForwardCheck "forward-check" "Prunes the last empty cell of each constraint",
        Gac "gac" "Keeps every constraint generalised arc consistent",
        Patterns "patterns" "Lists fillings, prunes them once with patterns, then fills cage by cage",
        Adaptive "adaptive" "Repeats patterns at every node, costly ones only when cheap ones stall",
        HillClimb "hill-climb" "Keeps random swaps that add no violations",
        Anneal "anneal" "Refills random cages, with simulated annealing and restarts",
    }
}

named! {
    /// Which empty cell to fill next. Ties go to reading order.
    VariableOrder, "variable order" {
        Reading "reading" "Left to right, top to bottom",
        Mrv "mrv" "Minimum remaining values: the fewest candidates",
        Degree "degree" "The most empty cells in its row, column and cage",
        MrvDegree "mrv-degree" "The fewest candidates, then the highest degree",
        LargestDomain "largest-domain" "The most candidates",
    }
}

named! {
    /// Which of a cell's candidates to try first.
    ValueOrder, "value order" {
        Ascending "ascending" "The smallest digit",
        Lcv "lcv" "Least constraining value: the digit that the fewest cells in its lines could hold",
    }
}

named! {
    /// How the rule against repeats is written as constraints.
    GridModel, "grid model" {
        Binary "binary" "A not-equal constraint for each pair of cells in a line",
        AllDifferent "all-different" "One all-different constraint for each line",
    }
}

named! {
    /// One of the human patterns of Breider (2025).
    Pattern, "pattern" {
        SingleSquare "single-square" "A cell with one candidate takes it from its row and column",
        NakedTuple "naked-tuple" "Two or three cells with as many shared candidates take them from their line",
        HiddenSingle "hidden-single" "A digit with one place in a line goes there",
        XWing "x-wing" "A digit with the same two places in two rows leaves the rest of those columns",
        EvilTwin "evil-twin" "A cage's last digit must complete its target, as in every listed filling",
    }
}

named! {
    /// Which empty cage to fill next. Ties go to reading order.
    CageOrder, "cage order" {
        Fewest "fewest" "The fewest fillings",
        Most "most" "The most fillings",
        Weight "weight" "The lowest fixed weight: small cages and strict operators",
    }
}

impl Algorithm {
    /// The keys that [`Method::with_option`](super::Method::with_option) takes for it.
    pub fn option_keys(self) -> &'static [&'static str] {
        match self {
            Self::BruteForce => &[],
            Self::Backtrack | Self::AdvancedBacktrack | Self::ForwardCheck | Self::Gac => {
                &["variables", "values", "model"]
            }
            Self::Patterns | Self::Adaptive => &["patterns", "cages"],
            Self::HillClimb | Self::Anneal => &["seed", "iterations"],
        }
    }

    /// Whether, given time, it finds a solution or proves there is none. A local search may not.
    pub fn is_complete(self) -> bool {
        !matches!(self, Self::HillClimb | Self::Anneal)
    }
}

impl Pattern {
    /// All five, in the order in which Breider runs them.
    pub const BREIDER_ORDER: &[Self] =
        &[Self::NakedTuple, Self::XWing, Self::SingleSquare, Self::EvilTwin, Self::HiddenSingle];
}
