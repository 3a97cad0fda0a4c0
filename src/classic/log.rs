//! The bookkeeping of a search: its limits, counts, events and result.

use super::{Event, Report, Trace};
use crate::limits::Budget;
use crate::{Grid, Limits, Status, Stopped};

const CHECKS_PER_CLOCK_READING: u64 = 256;

/// The first events, the start and the move that fills the grid, are never merged.
const OPENING_EVENTS: usize = 2;

pub(super) struct Log {
    budget: Budget,
    checks: u64,
    pub backtracks: u64,
    pub prunings: u64,
    pub best_attempt: Option<(Grid, usize)>,
    solution: Option<Grid>,
    events: Vec<Event>,
    max_events: usize,
    truncated: bool,
    moves: u64,
    moves_per_event: u64,
}

impl Log {
    pub(super) fn new(limits: &Limits, max_events: usize) -> Self {
        Self {
            budget: limits.start(),
            checks: 0,
            backtracks: 0,
            prunings: 0,
            best_attempt: None,
            solution: None,
            events: Vec::new(),
            max_events,
            truncated: false,
            moves: 0,
            moves_per_event: 1,
        }
    }

    /// Counts a node, and returns its number.
    pub(super) fn spend_node(&mut self) -> Result<u64, Stopped> {
        self.budget.spend_node()?;
        Ok(self.budget.nodes())
    }

    /// The number of the newest node.
    pub(super) fn node(&self) -> u64 {
        self.budget.nodes()
    }

    pub(super) fn stopped(&self) -> crate::Stopped {
        self.budget.stopped()
    }

    /// Counts a constraint check. One node can take very many, so they watch the clock too.
    pub(super) fn count_check(&mut self) -> Result<(), Stopped> {
        self.checks += 1;
        if self.checks.is_multiple_of(CHECKS_PER_CLOCK_READING) {
            self.budget.check()?;
        }
        Ok(())
    }

    /// Makes the event only if there is room to keep it.
    pub(super) fn record(&mut self, event: impl FnOnce() -> Event) {
        if self.events.len() < self.max_events {
            self.events.push(event());
        } else {
            self.truncated = true;
        }
    }

    /// Whenever moves fill the trace, they are merged in pairs, so it covers the whole run evenly.
    pub(super) fn record_move(&mut self, event: impl FnOnce() -> Event) {
        // The last place is kept for the solution.
        let room = self.max_events.saturating_sub(OPENING_EVENTS + 1);
        if room == 0 || self.events.len() < OPENING_EVENTS {
            return self.record(event);
        }
        let starts_event = |log: &Self| log.moves.is_multiple_of(log.moves_per_event);
        if starts_event(self) && self.events.len() == OPENING_EVENTS + room {
            let mut moves = self.events.split_off(OPENING_EVENTS).into_iter();
            while let Some(mut first) = moves.next() {
                moves.next().into_iter().for_each(|second| merge(&mut first, second));
                self.events.push(first);
            }
            self.moves_per_event *= 2;
            self.truncated = true;
        }
        if starts_event(self) {
            self.events.push(event());
        } else if let Some(last) = self.events.last_mut() {
            merge(last, event());
        }
        self.moves += 1;
    }

    pub(super) fn record_solution(&mut self, grid: Grid) {
        let state = self.node();
        let rows = grid.rows().map(|row| row.iter().flatten().copied().collect());
        self.record(|| Event::Solution { state, grid: rows.collect() });
        self.solution = Some(grid);
        self.best_attempt = None;
    }

    pub(super) fn finish(self, status: Status) -> Trace {
        let report = Report {
            status,
            solution: self.solution,
            best_attempt: self.best_attempt,
            nodes: self.budget.nodes(),
            backtracks: self.backtracks,
            checks: self.checks,
            prunings: self.prunings,
            elapsed: self.budget.elapsed(),
        };
        Trace { events: self.events, truncated: self.truncated, report }
    }
}

/// Makes the move `earlier` do the work of `later` too.
fn merge(earlier: &mut Event, later: Event) {
    if let Event::Move { iteration, cells, digits, violations } = earlier
        && let Event::Move { iteration: now, cells: changed, digits: new, violations: left } = later
    {
        (*iteration, *violations) = (now, left);
        for (cell, digit) in changed.into_iter().zip(new) {
            if let Some(place) = cells.iter().position(|&known| known == cell) {
                digits[place] = digit;
            } else {
                cells.push(cell);
                digits.push(digit);
            }
        }
    }
}
