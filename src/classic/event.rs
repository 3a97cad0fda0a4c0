//! The steps of a search, as data.

use std::fmt;

use serde::{Serialize, Serializer};

use super::Pattern;
use crate::words::{count, joined};
use crate::{Cage, Cell, Clue, Line, Op};

/// One step of a search. It displays as a line for people. In JSON its kind is the field `event`,
/// and a cell is `[row, column]`, counted from 0.
///
/// States are numbered as they are made, and the empty root is state 1. To replay a trace, as
/// [`Replay`](super::Replay) does, keep a grid, each cell's domain, and a stack:
///
/// - `start` empties the grid and the stack, and sets the domains.
/// - `assign` pushes a copy of the grid and domains. Then it writes its digits, each of which
///   becomes its cell's whole domain.
/// - `move` writes its digits in the same way, and pushes nothing.
/// - `prune` sets its cell's domain.
/// - `backtrack` pops one copy and restores it: it always undoes exactly one `assign`.
/// - The others change nothing.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[serde(tag = "event", rename_all = "kebab-case")]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant says what its fields mean")]
pub enum Event {
    /// The search begins, with these `domains`, by row and then column.
    #[non_exhaustive]
    Start { domains: Vec<Vec<Vec<i64>>> },
    /// `state` is made from `parent` by writing `digits` in `cells`: one cell, a cage or a row.
    /// The root's children have `depth` 1.
    #[non_exhaustive]
    Assign { state: u64, parent: u64, depth: usize, cells: Vec<Cell>, digits: Vec<i64> },
    /// `state` is a dead node, because it breaks the rule `reason`.
    #[non_exhaustive]
    Reject { state: u64, reason: Reason },
    /// `cell` loses the candidates `removed`, which leaves `domain`.
    #[non_exhaustive]
    Prune { cell: Cell, removed: Vec<i64>, domain: Vec<i64>, reason: Reason },
    /// `state` is a dead node, because `cell` has no candidate left.
    #[non_exhaustive]
    WipeOut { state: u64, cell: Cell },
    /// The search goes back one level, to the state `to`.
    #[non_exhaustive]
    Backtrack { to: u64 },
    /// The rows `grid` solve the puzzle, at `state` or, in a local search, at that iteration.
    #[non_exhaustive]
    Solution { state: u64, grid: Vec<Vec<i64>> },
    /// By `iteration`, a local search has written `digits` in `cells`, which leaves so many
    /// `violations`. Iteration 0 fills the grid.
    #[non_exhaustive]
    Move { iteration: u64, cells: Vec<Cell>, digits: Vec<i64>, violations: usize },
}

/// The rule behind a dead node or a pruning. In JSON it is the text that it displays as.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Reason {
    /// A line holds each digit once.
    Line(Line),
    /// A cage must meet its clue.
    #[non_exhaustive]
    Cage {
        /// The clue.
        clue: Clue,
        /// The cage's first cell.
        cell: Cell,
    },
    /// One of Breider's patterns.
    Pattern(Pattern),
}

impl Reason {
    pub(super) fn cage(cage: Cage) -> Self {
        Self::Cage { clue: cage.clue(), cell: cage.first_cell() }
    }
}

impl fmt::Display for Reason {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Line(line) => write!(f, "{line}"),
            Self::Cage { clue, cell } if clue.op() == Op::Given => {
                write!(f, "given {clue} at {cell}")
            }
            Self::Cage { clue, cell } => write!(f, "cage {clue} at {cell}"),
            Self::Pattern(pattern) => write!(f, "{pattern}"),
        }
    }
}

impl Serialize for Reason {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

impl fmt::Display for Event {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Start { domains } => {
                write!(f, "start with an empty {0}×{0} grid", domains.len())
            }
            Self::Assign { state, cells, digits, .. } => {
                write!(f, "assign {} (state {state})", placements(cells, digits))
            }
            Self::Reject { state, reason } => write!(f, "reject state {state}: it breaks {reason}"),
            Self::Prune { cell, removed, domain, reason } => {
                write!(f, "prune {} from {cell}, leaving {} ({reason})", set(removed), set(domain))
            }
            Self::WipeOut { cell, .. } => write!(f, "wipe-out: {cell} has no candidate left"),
            Self::Backtrack { to } => write!(f, "backtrack to state {to}"),
            Self::Solution { grid, .. } => {
                write!(f, "solution: {}", joined(grid.iter().map(|row| joined(row, " ")), " / "))
            }
            Self::Move { iteration, cells, digits, violations } => {
                let changes = match cells.len() {
                    1..=6 => placements(cells, digits),
                    count => format!("{count} cells"),
                };
                write!(
                    f,
                    "move {iteration}: {changes}, leaving {}",
                    count(*violations, "violation")
                )
            }
        }
    }
}

fn placements(cells: &[Cell], digits: &[i64]) -> String {
    joined(cells.iter().zip(digits).map(|(cell, digit)| format!("{cell} = {digit}")), ", ")
}

fn set(digits: &[i64]) -> String {
    format!("{{{}}}", joined(digits, " "))
}
