//! The engine, called directly. A small puzzle takes less time than its JSON, or a new thread.

use std::cell::RefCell;
use std::sync::Mutex;

use cagework::solve::{Options, Outcome, Solver};
use cagework::{Grid, Limits, Status, Stopped};
use pyo3::prelude::*;
use pyo3::types::PyList;

use crate::puzzle::Core;
use crate::task::Task;
use crate::{error, service, waiting};

/// A search recurses once for each cell, and the caller's thread may have a small stack.
const LARGEST_ON_ANY_STACK: usize = 9;

thread_local! {
    static IDLE: RefCell<Vec<Solver>> = const { RefCell::new(Vec::new()) };
}

/// Solves a puzzle and proves it unique. `make` is the class of the result.
#[pyfunction]
pub fn solve<'py>(
    make: &Bound<'py, PyAny>,
    puzzle: Bound<'py, Core>,
    timeout: Option<f64>,
) -> PyResult<Bound<'py, PyAny>> {
    let (core, time) = (puzzle.get(), service::time(timeout)?);
    if core.0.size() <= LARGEST_ON_ANY_STACK {
        // Nearly all end within a moment. The rest start again where Ctrl-C can stop them.
        let moment = time.map_or(waiting::PATIENCE, |time| time.min(waiting::PATIENCE));
        let outcome = waiting::brief(make.py(), || {
            let mut solvers = IDLE.take();
            solvers.resize_with(solvers.len().max(1), Solver::new);
            let options = Options::new().limits(Limits::new().time(moment));
            let outcome = solvers[0].solve(&core.0, &options);
            IDLE.set(solvers);
            outcome
        })?;
        if outcome.status() != Status::Unknown || time == Some(moment) {
            return to_object(make, core, outcome);
        }
    }
    Ok(solve_all(make, vec![puzzle], timeout, Some(1))?.remove(0))
}

/// The same for many puzzles, each with the whole `timeout`.
#[pyfunction]
pub fn solve_all<'py>(
    make: &Bound<'py, PyAny>,
    puzzles: Vec<Bound<'py, Core>>,
    timeout: Option<f64>,
    threads: Option<i64>,
) -> PyResult<Vec<Bound<'py, PyAny>>> {
    let (time, threads) = (service::time(timeout)?, waiting::threads(threads)?);
    let shared = puzzles.iter().map(|puzzle| puzzle.get().0.clone()).collect();
    let solvers = (&IDLE, Solver::new as fn() -> Solver);
    let outcomes =
        waiting::each(make.py(), solvers, threads, shared, move |solver, it, cancel| {
            solver.solve(it, &Options::new().limits(service::limits(time, cancel)))
        })?;
    puzzles.iter().zip(outcomes).map(|(it, outcome)| to_object(make, it.get(), outcome)).collect()
}

fn to_object<'py>(
    make: &Bound<'py, PyAny>,
    puzzle: &Core,
    outcome: Outcome,
) -> PyResult<Bound<'py, PyAny>> {
    let (status, nodes, time) = (outcome.status().name(), outcome.nodes(), outcome.elapsed());
    make.call1((status, Grids(outcome), nodes, time.as_secs_f64(), puzzle.0.id()))
}

/// An outcome's solutions, until they are wanted as lists. Those can cost as much as the search.
#[pyclass(module = "cagework._native", frozen)]
pub struct Grids(Outcome);

#[pymethods]
impl Grids {
    fn lists<'py>(&self, py: Python<'py>) -> PyResult<Vec<Bound<'py, PyList>>> {
        self.0.solutions().iter().map(|grid| PyList::new(py, grid.rows())).collect()
    }
}

/// A puzzle's solutions, found a few ahead of those that are taken.
#[pyclass(module = "cagework._native")]
pub struct Solutions(Mutex<Task<Result<Grid, Stopped>>>);

#[pymethods]
impl Solutions {
    #[new]
    fn new(puzzle: &Core, timeout: Option<f64>) -> PyResult<Self> {
        let (puzzle, time) = (puzzle.0.clone(), service::time(timeout)?);
        let task = Task::start(move |cancel, give| {
            Solver::new().solutions(&puzzle, &service::limits(time, cancel)).all(give);
        })?;
        Ok(Self(Mutex::new(task)))
    }

    /// The next solution, or `None` after the last.
    fn take<'py>(&mut self, py: Python<'py>) -> PyResult<Option<Bound<'py, PyList>>> {
        let task = self.0.get_mut().expect("the mutex only makes the class `Sync`");
        let grid = waiting::next(py, task)?.transpose().map_err(error::stopped)?;
        grid.map(|grid| PyList::new(py, grid.rows())).transpose()
    }
}
