//! The ladder: every technique, easiest first, and the levels that they make.

use super::{
    band_bounds, band_cases, blocked_filling, cage_limits, cage_overlap, claiming, clashing_cages,
    combinations, fish, forcing_chain, given, hidden_single, hidden_subset, last_cell,
    naked_subset, parity, pointing, region_sum, search, set_count, single_square, sum_chain, trial,
    xy_wing,
};
use crate::explain::reasoning::deduction::Offers;
use crate::explain::state::board::Board;
use crate::names::named;

named! {
    /// How hard a puzzle is, by the hardest technique that it needs.
    Level, "level" {
        Beginner "beginner" "One cage or one line at a time",
        Easy "easy" "A cage and a line together",
        Medium "medium" "Pairs and triples, and the sums of whole lines",
        Hard "hard" "Harder arithmetic over whole lines, and patterns such as X-wings",
        Expert "expert" "Cages that exclude each other, and short chains",
        Extreme "extreme" "Long sums and counts, longer chains and, if those fail, trials",
    }
}

named! {
    /// A way to make a deduction. Techniques sort from easiest to hardest. A later version may add
    /// some between these, so store a technique by its name.
    Technique, "technique" {
        Given "given" "A cage of one cell holds its target",
        LastCell "last-cell" "With a cage's other cells filled, one digit meets its clue",
        SingleSquare "single-square" "A cell has one candidate left",
        HiddenSingle "hidden-single" "A digit has one place left in a line",
        Combinations "combinations" "A cage's few combinations leave out a candidate",
        Pointing "pointing" "A cage must put a digit in a line, so the rest of the line loses it",
        Claiming "claiming" "A line's digit must be in one cage, which limits that cage",
        ManyCombinations "many-combinations" "A long list of combinations leaves out a candidate",
        CageLimits "cage-limits" "A digit is too large, too small or not a factor for a very big cage",
        BlockedFilling "blocked-filling" "A way to fill a cage would leave another cell no candidate",
        NakedPair "naked-pair" "Two cells of a line have two digits between them",
        HiddenPair "hidden-pair" "Two digits have two places in a line",
        LineSum "line-sum" "A line's sum, less its other cages, gives the rest",
        NakedTriple "naked-triple" "Three cells of a line have three digits between them",
        HiddenTriple "hidden-triple" "Three digits have three places in a line",
        BandSum "band-sum" "The sum of adjacent lines, less their other cages, gives the rest",
        Parity "parity" "A sum must be odd or even, so the last cage's part is too",
        SumBounds "sum-bounds" "The other cages give at least or at most so much of a sum",
        Product "product" "The product of a line or two, divided by the other cages, gives the rest",
        XWing "x-wing" "In two lines, a digit fits only the same two crossing lines",
        NakedQuad "naked-quad" "Four cells of a line have four digits between them",
        HiddenQuad "hidden-quad" "Four digits have four places in a line",
        XyWing "xy-wing" "Either digit of a cell forces the same digit next to a fourth corner",
        Swordfish "swordfish" "In three lines, a digit fits only the same three crossing lines",
        Jellyfish "jellyfish" "In four lines, a digit fits only the same four crossing lines",
        SumCases "sum-cases" "Few choices in two cages complete a sum",
        DigitCount "digit-count" "Adjacent lines hold a digit just once each, and other cages use those up",
        FactorCount "factor-count" "Lines hold a prime factor a known number of times",
        CagePair "cage-pair" "A way to fill a cage would leave another cage no way",
        CageTriple "cage-triple" "A way to fill a cage would leave two others no way together",
        ForcingChain "forcing-chain" "Both of two cases lead, in a few links, to the same conclusion",
        RegionSum "region-sum" "The sum of any number of adjacent lines limits a few undecided cages",
        CageOverlap "cage-overlap" "A cage needs one of a few digits in lines that it shares with another",
        SetCount "set-count" "Lines hold a known number of a few digits, counted together",
        CrossSum "cross-sum" "Rows less columns, or lines that lie apart, have a known sum too",
        SumChain "sum-chain" "Two or three cases lead, by way of sums, to the same conclusion",
        Trial "trial" "A supposed digit leads to a contradiction",
        Search "search" "Only a search of every case rules a digit out",
    }
}

impl Technique {
    /// The level of a puzzle for which this is the hardest technique.
    pub fn level(self) -> Level {
        let firsts =
            [Self::Pointing, Self::NakedPair, Self::SumBounds, Self::CagePair, Self::RegionSum];
        Level::ALL[firsts.partition_point(|&first| first <= self)]
    }

    /// Whether it supposes something and follows that to a contradiction.
    pub fn is_trial(self) -> bool {
        self >= Self::Trial
    }

    /// These place a digit and never look at fillings. All the others remove candidates.
    pub(crate) fn only_places(self) -> bool {
        self <= Self::HiddenSingle
    }

    pub(crate) fn finder(self) -> fn(&Board, &mut Offers) {
        match self {
            Self::Given => given::find,
            Self::LastCell => last_cell::find,
            Self::SingleSquare => single_square::find,
            Self::HiddenSingle => hidden_single::find,
            Self::Combinations => combinations::find_few,
            Self::Pointing => pointing::find,
            Self::Claiming => claiming::find,
            Self::ManyCombinations => combinations::find_many,
            Self::CageLimits => cage_limits::find,
            Self::BlockedFilling => blocked_filling::find,
            Self::NakedPair => naked_subset::find::<2>,
            Self::HiddenPair => hidden_subset::find::<2>,
            Self::LineSum => band_cases::find_line_sum,
            Self::NakedTriple => naked_subset::find::<3>,
            Self::HiddenTriple => hidden_subset::find::<3>,
            Self::BandSum => band_cases::find_band_sum,
            Self::Parity => parity::find,
            Self::SumBounds => band_bounds::find_sum,
            Self::Product => band_cases::find_product,
            Self::XWing => fish::find::<2>,
            Self::NakedQuad => naked_subset::find::<4>,
            Self::HiddenQuad => hidden_subset::find::<4>,
            Self::XyWing => xy_wing::find,
            Self::Swordfish => fish::find::<3>,
            Self::Jellyfish => fish::find::<4>,
            Self::SumCases => band_cases::find_sum_cases,
            Self::DigitCount => band_bounds::find_digit_count,
            Self::FactorCount => band_bounds::find_factor_count,
            Self::CagePair => clashing_cages::find_pair,
            Self::CageTriple => clashing_cages::find_triple,
            Self::ForcingChain => forcing_chain::find,
            Self::RegionSum => region_sum::find_in_bands,
            Self::CageOverlap => cage_overlap::find,
            Self::SetCount => set_count::find,
            Self::CrossSum => region_sum::find_across,
            Self::SumChain => sum_chain::find,
            Self::Trial => trial::find,
            Self::Search => search::find,
        }
    }
}
