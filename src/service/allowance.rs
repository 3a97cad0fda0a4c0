//! The time and nodes that a piece of work may use.

use std::num::NonZero;
use std::time::Duration;

use web_time::Instant;

use crate::{Cancel, Limits};

/// The time for an extra that the call did not ask for: a diagnosis, or a level on a printed page.
pub const SHORT_TIME: Duration = Duration::from_secs(2);

#[derive(Clone, Default)]
pub struct Allowance {
    /// For one puzzle or run. Each call has a default of its own.
    pub timeout: Option<Duration>,
    pub max_nodes: Option<NonZero<u64>>,
    /// For the whole call.
    pub deadline: Option<Instant>,
    pub cancel: Option<Cancel>,
}

impl Allowance {
    #[cfg(feature = "cli")]
    pub fn of(timeout: Option<Duration>) -> Self {
        Self { timeout, ..Self::default() }
    }

    /// Limits of `time`, or of no set time for `None`. Either way they end when the call's time
    /// does.
    pub fn within(&self, time: Option<Duration>) -> Limits {
        let limits = time.into_iter().chain(self.time_left()).min();
        let limits = limits.into_iter().fold(Limits::new(), Limits::time);
        self.cancel.clone().into_iter().fold(limits, Limits::cancel)
    }

    /// The limits of a search, which takes `default` if there is no timeout.
    pub fn for_search(&self, default: Option<Duration>) -> Limits {
        let nodes = self.max_nodes.map(NonZero::get);
        nodes.into_iter().fold(self.within(self.timeout.or(default)), Limits::nodes)
    }

    /// What remains of the timeout once so much is `spent`.
    pub fn after(&self, spent: Duration) -> Option<Duration> {
        self.timeout.map(|timeout| timeout.saturating_sub(spent))
    }

    /// The allowance for one of so many `parts` that share the call's time.
    pub fn shared_by(&self, parts: usize) -> Self {
        let timeout = self.time_left().map(|left| left.div_f64(parts.max(1) as f64));
        Self { timeout: timeout.or(self.timeout), ..self.clone() }
    }

    fn time_left(&self) -> Option<Duration> {
        self.deadline.map(|deadline| deadline.saturating_duration_since(Instant::now()))
    }
}
