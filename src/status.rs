//! The verdict of a search, shared by every algorithm.

use crate::names::named;

named! {
    /// What a search found out about a puzzle.
    Status, "status" {
        Unique "unique" "Exactly one solution, proved",
        Multiple "multiple" "At least two solutions",
        NoSolution "none" "No solution, proved",
        Solved "solved" "One solution was found, and no second was looked for",
        Unknown "unknown" "A limit ended the search before an answer",
    }
}
