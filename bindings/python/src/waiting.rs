//! Waiting for work without the GIL, and giving it up on Ctrl-C.
//!
//! Python runs a signal's handler only on its main thread, and only when that thread asks. So long
//! work goes to another thread, while the caller's keeps asking.

use std::cell::RefCell;
use std::num::NonZero;
use std::task::Poll;
use std::thread::{self, LocalKey};
use std::time::Duration;

use cagework::Cancel;
use pyo3::prelude::*;

use crate::error;
use crate::task::{self, Task};

/// The longest that a signal waits for its handler.
pub const PATIENCE: Duration = Duration::from_millis(20);

/// Idle solvers or services, whose tables make the next work faster. Each Python thread has its own,
/// so there is no lock for a fork to copy.
pub type Idle<W> = LocalKey<RefCell<Vec<W>>>;

/// The task's next item, or `None` after the last.
pub fn next<T: Send + 'static>(py: Python<'_>, task: &mut Task<T>) -> PyResult<Option<T>> {
    loop {
        py.check_signals()?;
        if let Poll::Ready(item) = py.detach(|| task.poll(PATIENCE)) {
            return Ok(item.transpose()?);
        }
    }
}

/// Runs work that may be long.
pub fn long<T: Send + 'static>(
    py: Python<'_>,
    work: impl FnOnce(&Cancel) -> T + Send + 'static,
) -> PyResult<T> {
    let mut task = Task::start(|cancel, give| _ = give(work(cancel)))?;
    Ok(next(py, &mut task)?.expect("the task gives a result or a panic"))
}

/// Runs work that ends too soon to need Ctrl-C, and so needs no thread.
pub fn brief<T: Send>(py: Python<'_>, work: impl FnOnce() -> T + Send) -> PyResult<T> {
    Ok(py.detach(|| task::guarded(work))?)
}

/// Runs `work` on each of `items`, on so many `threads`.
pub fn each<W: Send + 'static, T: Send + Sync + 'static, R: Send + 'static>(
    py: Python<'_>,
    (idle, new): (&'static Idle<W>, fn() -> W),
    threads: usize,
    items: Vec<T>,
    work: impl Fn(&mut W, &T, &Cancel) -> R + Send + Sync + 'static,
) -> PyResult<Vec<R>> {
    let (mut workers, threads) = (idle.take(), threads.min(items.len()));
    workers.resize_with(workers.len().max(threads), new);
    let (results, workers) = long(py, move |cancel| {
        let work = |worker: &mut W, item: &T| work(worker, item, cancel);
        (task::map(&mut workers[..threads], &items, cancel, work), workers)
    })?;
    idle.set(workers);
    Ok(results)
}

/// The number of threads that was `asked` for, or else one for each core.
pub fn threads(asked: Option<i64>) -> PyResult<usize> {
    match asked.map(usize::try_from) {
        None => Ok(thread::available_parallelism().map_or(1, NonZero::get)),
        Some(Ok(threads @ 1..=1024)) => Ok(threads),
        Some(_) => Err(error::bad("threads", "expected 1 to 1024")),
    }
}
