//! The service's calls, with no caps.

use std::cell::RefCell;
use std::hash::{BuildHasher, RandomState};
use std::time::Duration;

use cagework::service::{Error, Policy, Reply, Service};
use cagework::{Cancel, Limits};
use pyo3::prelude::*;
use pyo3::types::PyBytes;

use crate::{error, waiting};

thread_local! {
    static IDLE: RefCell<Vec<Service>> = const { RefCell::new(Vec::new()) };
}

fn start(threads: usize) -> Service {
    let mut policy = Policy::default();
    policy.threads = threads;
    // Every call has a new thread, and so new keys from the system, even after a fork.
    policy.random = Some(|| RandomState::new().hash_one(()));
    Service::new(policy)
}

/// The answer to one call, which may use so many `threads` on a hard puzzle.
#[pyfunction]
pub fn call<'py>(
    py: Python<'py>,
    name: String,
    fields: String,
    threads: Option<i64>,
) -> PyResult<Bound<'py, PyBytes>> {
    let reply = match waiting::threads(threads)? {
        1 => answer_all(py, name, vec![fields], 1)?.remove(0),
        threads => waiting::long(py, move |cancel| start(threads).call(&name, fields, cancel))?,
    };
    to_bytes(py, reply)
}

/// The answers to many calls, with an exception in the place of each that failed.
#[pyfunction]
pub fn call_all(
    py: Python<'_>,
    name: String,
    calls: Vec<String>,
    threads: Option<i64>,
) -> PyResult<Vec<Py<PyAny>>> {
    let to_object = |reply| match to_bytes(py, reply) {
        Ok(bytes) => bytes.into_any().unbind(),
        Err(error) => error.into_value(py).into_any(),
    };
    let replies = answer_all(py, name, calls, waiting::threads(threads)?)?;
    Ok(replies.into_iter().map(to_object).collect())
}

fn answer_all(
    py: Python<'_>,
    name: String,
    calls: Vec<String>,
    threads: usize,
) -> PyResult<Vec<Result<Reply, Error>>> {
    waiting::each(py, (&IDLE, || start(1)), threads, calls, move |service, fields, cancel| {
        service.call(&name, fields, cancel)
    })
}

fn to_bytes(py: Python<'_>, reply: Result<Reply, Error>) -> PyResult<Bound<'_, PyBytes>> {
    Ok(match reply.map_err(error::of_service)? {
        Reply::Json(text) => PyBytes::new(py, text.as_bytes()),
        Reply::File { bytes, warnings, .. } => {
            for warning in warnings {
                // The second frame is that of the user, who called `render`.
                py.import("warnings")?.call_method1("warn", (warning, py.None(), 2))?;
            }
            PyBytes::new(py, &bytes)
        }
    })
}

/// A timeout for work outside the service. The service judges any that is not plainly a time.
pub fn time(timeout: Option<f64>) -> PyResult<Option<Duration>> {
    let Some(seconds) = timeout else { return Ok(None) };
    let time = Duration::try_from_secs_f64(seconds).ok();
    if time.is_none() {
        let fields = format!(r#"{{"timeout":"{seconds}"}}"#);
        Service::default().call("about", fields, &Cancel::new()).map_err(error::of_service)?;
    }
    Ok(time)
}

pub fn limits(time: Option<Duration>, cancel: &Cancel) -> Limits {
    time.into_iter().fold(Limits::new().cancel(cancel.clone()), Limits::time)
}
