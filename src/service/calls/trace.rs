//! A classic algorithm's search, event by event.

use std::num::NonZero;
use std::time::Duration;

use crate::Puzzle;
use crate::classic::{Algorithm, Event, Method, Trace};
use crate::render::chart::{LineChart, Point, Scale};
use crate::service::parts::algorithm::{Choice, Cost, Settings};
use crate::service::parts::tree;
use crate::service::{Allowance, Call, Error, Reply, cap};
use crate::solve::Solver;

pub const DEFAULT_ALGORITHM: Algorithm = Algorithm::Backtrack;
pub const DEFAULT_EVENTS: NonZero<usize> = NonZero::new(10_000).unwrap();
pub const DEFAULT_TIMEOUT: Duration = Duration::from_secs(10);
/// Events are held in memory, at up to a few hundred bytes each.
const MOST_EVENTS: usize = 5_000_000;

pub struct Request {
    pub method: Method,
    pub max_events: usize,
    pub dot: bool,
    pub chart: bool,
}

pub fn call(call: &Call, _: &mut Solver) -> Result<Reply, Error> {
    let puzzle = call.puzzle()?;
    let choice = call.typed(call.either("method", "algorithm"), str::parse)?;
    let choice = choice.unwrap_or(Choice::Classic(Method::new(DEFAULT_ALGORITHM)));
    let default = DEFAULT_EVENTS.get().min(call.policy.most_events);
    let mut request = Request {
        method: method(choice, &Settings::read(call)?)?,
        max_events: call.get::<Option<_>>("max_events")?.map_or(default, NonZero::get),
        dot: call.get("dot")?,
        chart: call.get("chart")?,
    };
    cap("max_events", request.max_events, call.policy.most_events, "events")?;
    request.check()?;
    if !request.method.algorithm().is_complete() {
        // One merged move may name every cell.
        let most = call.policy.most_cells_listed / puzzle.size().pow(2);
        request.max_events = request.max_events.min(most);
    }
    let trace = request.answer(&puzzle, &call.allowance)?;
    Ok(Reply::about(&puzzle, |line| {
        Cost::from(trace.report()).write_json(line.word("status", trace.report().status().name()));
        line.field("truncated", &trace.is_truncated()).field("events", &trace.events());
        if let Some(drawing) = request.drawing(&trace) {
            line.field(if request.dot { "dot" } else { "chart" }, &drawing);
        }
    }))
}

/// The method to trace, which the engine cannot be.
pub fn method(choice: Choice, settings: &Settings) -> Result<Method, Error> {
    let engine = || {
        Error::bad(
            "algorithm",
            "the fast algorithm keeps no trace; choose a classic one, such as gac",
        )
    };
    settings.method(choice)?.ok_or_else(engine)
}

impl Request {
    pub fn check(&self) -> Result<(), Error> {
        let algorithm = self.method.algorithm();
        if algorithm.is_complete() && self.chart {
            let fault = format!("is for a local search, and {algorithm} is not one");
            Err(Error::conflict("chart", fault))
        } else if !algorithm.is_complete() && self.dot {
            Err(Error::conflict("dot", format!("needs a tree, and {algorithm} is a local search")))
        } else {
            cap("max_events", self.max_events, MOST_EVENTS, "events")
        }
    }

    pub fn answer(&self, puzzle: &Puzzle, allowance: &Allowance) -> Result<Trace, Error> {
        let limits = allowance.for_search(Some(DEFAULT_TIMEOUT));
        self.method.trace(puzzle, &limits, self.max_events).map_err(Error::impossible)
    }

    /// The tree or the chart, if one was asked for. No algorithm has both.
    pub fn drawing(&self, trace: &Trace) -> Option<String> {
        let dot = self.dot.then(|| tree::dot(trace).to_string());
        dot.or_else(|| self.chart.then(|| chart(&self.method, trace)))
    }
}

fn chart(method: &Method, trace: &Trace) -> String {
    let (mut points, mut last) = (Vec::new(), None);
    let point = |x: f64, violations: usize| Point { x, y: violations as f64, is_bound: false };
    for event in trace.events() {
        if let &Event::Move { iteration, violations, .. } = event {
            // Violations change only when a move is kept, so the line is flat up to that move.
            points.extend(last.replace(violations).map(|old| point(iteration as f64 - 1.0, old)));
            points.push(point(iteration as f64, violations));
        }
    }
    points.extend(last.map(|violations| point(trace.report().nodes() as f64, violations)));
    let (title, series) = (&method.to_string(), vec![("", points)]);
    let (x_label, y_label) = ("Moves tried", "Violations");
    LineChart { title, x_label, y_label, y_scale: Scale::Linear, series }.to_string()
}
