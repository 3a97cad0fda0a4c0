//! Work on threads of its own, which can be given up at any moment and whose panics are caught.

use std::any::Any;
use std::io;
use std::panic::{self, AssertUnwindSafe};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::task::Poll;
use std::thread;
use std::time::Duration;

use cagework::Cancel;
use cagework::service::STACK_BYTES;

/// How many items a task may make before any is taken.
const ITEMS_AHEAD: usize = 32;

/// What a panic said.
#[derive(Debug, PartialEq)]
pub struct Panic(pub String);

/// Runs `work` on this thread. Whatever it was changing must be thrown away after a panic.
pub fn guarded<T>(work: impl FnOnce() -> T) -> Result<T, Panic> {
    let words = |cause: Box<dyn Any + Send>| {
        let fixed = cause.downcast_ref::<&str>().map(ToString::to_string);
        Panic(fixed.or_else(|| cause.downcast_ref::<String>().cloned()).unwrap_or_default())
    };
    panic::catch_unwind(AssertUnwindSafe(work)).map_err(words)
}

/// A thread that makes items. Dropping this cancels it, and does not wait for it to end.
pub struct Task<T> {
    items: Receiver<Result<T, Panic>>,
    cancel: Cancel,
}

impl<T: Send + 'static> Task<T> {
    /// Starts `work`, which hands over each item and is told whether more are wanted.
    pub fn start(
        work: impl FnOnce(&Cancel, &dyn Fn(T) -> bool) + Send + 'static,
    ) -> io::Result<Self> {
        let (sender, items) = mpsc::sync_channel(ITEMS_AHEAD);
        let task = Self { items, cancel: Cancel::new() };
        let cancel = task.cancel.clone();
        new_thread().spawn(move || {
            if let Err(panic) = guarded(|| work(&cancel, &|item| sender.send(Ok(item)).is_ok())) {
                let _ = sender.send(Err(panic));
            }
        })?;
        Ok(task)
    }

    /// The next item if it comes within `patience`, or `None` after the last.
    pub fn poll(&mut self, patience: Duration) -> Poll<Option<Result<T, Panic>>> {
        match self.items.recv_timeout(patience) {
            Ok(item) => Poll::Ready(Some(item)),
            Err(RecvTimeoutError::Disconnected) => Poll::Ready(None),
            Err(RecvTimeoutError::Timeout) => Poll::Pending,
        }
    }
}

impl<T> Drop for Task<T> {
    fn drop(&mut self) {
        self.cancel.cancel();
    }
}

/// The results of `work` on `items`, in order, with a thread for each of `workers`. If the switch
/// is thrown, some are missing.
pub fn map<W: Send, T: Sync, R: Send>(
    workers: &mut [W],
    items: &[T],
    cancel: &Cancel,
    work: impl Fn(&mut W, &T) -> R + Sync,
) -> Vec<R> {
    let next = AtomicUsize::new(0);
    let share = |worker: &mut W| {
        let mut done = Vec::new();
        while !cancel.is_cancelled() {
            let index = next.fetch_add(1, Ordering::Relaxed);
            let Some(item) = items.get(index) else { break };
            done.push((index, work(worker, item)));
        }
        done
    };
    let Some((own, others)) = workers.split_first_mut() else { return Vec::new() };
    let mut done = thread::scope(|scope| {
        // If the system refuses a thread, the others do its share.
        let start = |worker| new_thread().spawn_scoped(scope, || share(worker)).ok();
        let helpers: Vec<_> = others.iter_mut().filter_map(start).collect();
        let mut done = share(own);
        for helper in helpers {
            done.extend(helper.join().unwrap_or_else(|cause| panic::resume_unwind(cause)));
        }
        done
    });
    done.sort_by_key(|&(index, _)| index);
    done.into_iter().map(|(_, result)| result).collect()
}

fn new_thread() -> thread::Builder {
    thread::Builder::new().name("cagework".into()).stack_size(STACK_BYTES)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn all<T: Send + 'static>(mut task: Task<T>) -> Vec<Result<T, Panic>> {
        let next = || match task.poll(Duration::MAX) {
            Poll::Ready(item) => item,
            Poll::Pending => unreachable!("the wait has no end"),
        };
        std::iter::from_fn(next).collect()
    }

    #[test]
    fn a_panic_is_the_last_item() {
        let task = Task::start(|_, give| {
            give(1);
            panic!("broken");
        });
        assert_eq!(all(task.unwrap()), [Ok(1), Err(Panic("broken".into()))]);
    }

    #[test]
    fn a_panic_on_any_thread_of_a_map_is_caught() {
        let task = Task::start(|cancel, give| {
            let work = |_: &mut (), item: &u32| assert!(*item != 70, "item {item}");
            give(map(&mut [(); 4], &Vec::from_iter(0..100), cancel, work));
        });
        assert_eq!(all(task.unwrap()), [Err(Panic("item 70".into()))]);
    }

    #[test]
    fn a_map_keeps_its_order() {
        let items = Vec::from_iter(0..1000);
        let work = |_: &mut (), item: &u32| {
            thread::yield_now();
            *item
        };
        assert_eq!(map(&mut [(); 4], &items, &Cancel::new(), work), items);
    }

    #[test]
    fn a_dropped_task_is_cancelled() {
        let (sender, wanted) = mpsc::channel();
        drop(Task::start(move |cancel, give| {
            while !cancel.is_cancelled() {
                thread::yield_now();
            }
            while give(()) {}
            sender.send(false).unwrap();
        }));
        assert_eq!(wanted.recv(), Ok(false));
    }
}
