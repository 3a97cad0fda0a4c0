//! Bounds on a piece of work: time, nodes and cancellation.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

// The standard clock, except in WebAssembly, where that one panics.
use web_time::Instant;

/// A switch that stops work from another thread. Its clones share the switch.
#[derive(Clone, Debug, Default)]
pub struct Cancel(Arc<AtomicBool>);

impl Cancel {
    /// A switch that is not yet thrown.
    pub fn new() -> Self {
        Self::default()
    }

    /// Stops all work whose [`Limits`] hold this switch.
    pub fn cancel(&self) {
        self.0.store(true, Ordering::Relaxed);
    }

    /// Whether [`cancel`](Self::cancel) has been called.
    pub fn is_cancelled(&self) -> bool {
        self.0.load(Ordering::Relaxed)
    }
}

/// When to give up on one puzzle. The default is never.
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct Limits {
    time: Option<Duration>,
    nodes: Option<u64>,
    cancel: Option<Cancel>,
}

impl Limits {
    /// No limits.
    pub fn new() -> Self {
        Self::default()
    }

    /// Gives up after this long.
    pub fn time(mut self, time: Duration) -> Self {
        self.time = Some(time);
        self
    }

    /// Gives up after this many search nodes. Unlike time, this repeats exactly.
    pub fn nodes(mut self, nodes: u64) -> Self {
        self.nodes = Some(nodes);
        self
    }

    /// Gives up once the switch is thrown.
    pub fn cancel(mut self, cancel: Cancel) -> Self {
        self.cancel = Some(cancel);
        self
    }

    pub(crate) fn without_nodes(self) -> Self {
        Self { nodes: None, ..self }
    }

    /// Starts the clock.
    pub(crate) fn start(&self) -> Budget {
        let started = Instant::now();
        Budget {
            started,
            deadline: self.time.and_then(|time| started.checked_add(time)),
            nodes: 0,
            max_nodes: self.nodes.unwrap_or(u64::MAX),
            cancel: self.cancel.clone(),
            threads: 1,
        }
    }
}

/// A limit was reached before the work was done.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("a limit was reached before the work was done")]
pub struct Stopped {
    kind: StopKind,
}

impl Stopped {
    /// Which limit was reached.
    pub fn kind(&self) -> StopKind {
        self.kind
    }
}

/// Which of the [`Limits`] stopped the work.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, serde::Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum StopKind {
    /// The time ran out.
    Time,
    /// The nodes ran out.
    Nodes,
    /// The [`Cancel`] switch was thrown.
    Cancelled,
}

/// [`Limits`] with the clock running.
#[derive(Clone, Debug)]
pub(crate) struct Budget {
    started: Instant,
    deadline: Option<Instant>,
    nodes: u64,
    max_nodes: u64,
    cancel: Option<Cancel>,
    /// How many threads a stalled search may use.
    pub(crate) threads: usize,
}

impl Budget {
    /// Reading the clock costs as much as a cheap node.
    const NODES_PER_CLOCK_READING: u64 = 16;

    /// Counts one node, unless a limit has been reached.
    #[inline]
    pub(crate) fn spend_node(&mut self) -> Result<(), Stopped> {
        if self.nodes >= self.max_nodes {
            return Err(self.stopped());
        }
        if self.nodes.is_multiple_of(Self::NODES_PER_CLOCK_READING) {
            self.check()?;
        }
        self.nodes += 1;
        Ok(())
    }

    /// Looks at the clock and the switch.
    pub(crate) fn check(&self) -> Result<(), Stopped> {
        if self.cancel.as_ref().is_some_and(Cancel::is_cancelled) {
            Err(Stopped { kind: StopKind::Cancelled })
        } else if self.deadline.is_some_and(|end| Instant::now() >= end) {
            Err(Stopped { kind: StopKind::Time })
        } else {
            Ok(())
        }
    }

    /// Why work on this budget has ended early.
    #[cold]
    pub(crate) fn stopped(&self) -> Stopped {
        self.check().err().unwrap_or(Stopped { kind: StopKind::Nodes })
    }

    pub(crate) fn has_more(&self) -> bool {
        self.nodes < self.max_nodes && self.check().is_ok()
    }

    /// Runs `work` with at most `nodes` more nodes. Fails only if a limit of the whole is reached.
    pub(crate) fn with_allowance<T>(
        &mut self,
        nodes: u64,
        work: impl FnOnce(&mut Self) -> T,
    ) -> Result<T, Stopped> {
        if !self.has_more() {
            return Err(self.stopped());
        }
        let max_nodes = self.max_nodes;
        self.max_nodes = max_nodes.min(self.nodes.saturating_add(nodes));
        let result = work(self);
        self.max_nodes = max_nodes;
        Ok(result)
    }

    pub(crate) fn nodes(&self) -> u64 {
        self.nodes
    }

    pub(crate) fn elapsed(&self) -> Duration {
        self.started.elapsed()
    }
}
