//! What a front end decides for its calls.

use std::time::Duration;

use super::Release;

/// The caps that a front end sets, and what it lends the service. The default has no caps.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Policy {
    /// The time for a call that has no `timeout`. Without it, each has its command's default.
    pub default_timeout: Option<Duration>,
    /// The longest `timeout`.
    pub longest_timeout: Duration,
    /// The most puzzles that one call reads, makes or prints.
    pub most_puzzles: usize,
    /// The most cells in a printed file. Drawing cannot be interrupted, so its size is bounded.
    pub most_cells_printed: usize,
    /// The most cells in a list of solutions, or in a local search's moves.
    pub most_cells_listed: usize,
    /// The most events in a trace.
    pub most_events: usize,
    /// How many threads one hard puzzle may use.
    pub threads: usize,
    /// A source of random numbers. Without it, `generate` requires a `seed`.
    pub random: Option<fn() -> u64>,
    /// The oldest release whose programs make these calls. A newer field that is not valid, or does
    /// not go with the others, is then ignored with a warning. Without it, that is an error.
    pub oldest_caller: Option<Release>,
    pub(crate) most_puzzles_compared: usize,
    pub(crate) most_algorithms: usize,
    #[cfg(feature = "print")]
    pub(crate) longest_title: usize,
}

impl Default for Policy {
    fn default() -> Self {
        Self {
            default_timeout: None,
            longest_timeout: Duration::MAX,
            most_puzzles: usize::MAX,
            most_cells_printed: usize::MAX,
            most_cells_listed: usize::MAX,
            most_events: usize::MAX,
            threads: 1,
            random: None,
            oldest_caller: None,
            most_puzzles_compared: usize::MAX,
            most_algorithms: usize::MAX,
            #[cfg(feature = "print")]
            longest_title: usize::MAX,
        }
    }
}
