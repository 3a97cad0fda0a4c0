//! Runs calls off the connections' thread, a few at a time.

use std::num::NonZero;
use std::sync::Arc;
use std::time::Duration;

use axum::body::Body;
use axum::http::StatusCode;
use tokio::sync::Semaphore;

use super::reply::Refusal;
use super::request::{self, Bounds};
use crate::Cancel;
use crate::service::calls::Effort;
use crate::service::{Policy, Release, Reply, Service};

const QUICK_WORKERS: usize = 2;
const FEWEST_SEARCH_WORKERS: usize = 4;
const MOST_SEARCH_WORKERS: usize = 8;
const PICTURE_WORKERS: usize = 2;
/// Each holds its body in memory.
const MOST_CALLS_IN_A_LANE: usize = 32;
const MOST_PICTURE_CALLS: usize = 6;
const LONGEST_WAIT: Duration = Duration::from_secs(3);

/// What one call may ask of a machine that others share.
const CAPS: Policy = Policy {
    default_timeout: Some(Duration::from_secs(10)),
    longest_timeout: Duration::from_secs(60),
    most_puzzles: 100,
    most_cells_printed: 10_000,
    most_cells_listed: 1_000_000,
    most_events: 100_000,
    threads: 1,
    random: None,
    oldest_caller: Some(Release::V0_1),
    most_puzzles_compared: 50,
    most_algorithms: 12,
    longest_title: 200,
};

/// Searches have a lane of their own, so that they never hold up the quick calls. Pictures have a
/// narrow one, which bounds their memory.
pub struct Workers {
    quick: Lane,
    search: Lane,
    picture: Lane,
    policy: Policy,
}

struct Lane {
    calls: Semaphore,
    workers: Arc<Semaphore>,
    size: usize,
    body: Bounds,
}

impl Lane {
    fn new(size: usize, calls: usize, body: Bounds) -> Self {
        Self { calls: Semaphore::new(calls), workers: Arc::new(Semaphore::new(size)), size, body }
    }
}

/// hyper drops a request's future when its client leaves, and that drops this.
struct CancelOnDrop(Cancel);

impl Drop for CancelOnDrop {
    fn drop(&mut self) {
        self.0.cancel();
    }
}

impl Workers {
    /// `text` bounds the body of every call but a picture's.
    pub fn new(random: fn() -> u64, text: Bounds) -> Self {
        let cores = std::thread::available_parallelism().map_or(1, NonZero::get);
        let search = cores.clamp(FEWEST_SEARCH_WORKERS, MOST_SEARCH_WORKERS);
        let policy = Policy { random: Some(random), ..CAPS };
        Self {
            quick: Lane::new(QUICK_WORKERS, MOST_CALLS_IN_A_LANE, text),
            search: Lane::new(search, MOST_CALLS_IN_A_LANE, text),
            picture: Lane::new(PICTURE_WORKERS, MOST_PICTURE_CALLS, request::PICTURE),
            policy,
        }
    }

    pub fn threads(&self) -> usize {
        self.quick.size + self.search.size + self.picture.size
    }

    pub async fn run(&self, name: String, effort: Effort, body: Body) -> Result<Reply, Refusal> {
        let lane = match effort {
            Effort::Quick => &self.quick,
            Effort::Search => &self.search,
            Effort::Picture => &self.picture,
        };
        let Ok(_place) = lane.calls.try_acquire() else {
            request::discard(body).await;
            return Err(Refusal::busy());
        };
        let body = request::receive(body, lane.body).await?;
        let wait = tokio::time::timeout(LONGEST_WAIT, lane.workers.clone().acquire_owned());
        let Ok(Ok(worker)) = wait.await else { return Err(Refusal::busy()) };

        let (cancel, policy) = (Cancel::new(), self.policy.clone());
        let _guard = CancelOnDrop(cancel.clone());
        let work = tokio::task::spawn_blocking(move || {
            // The worker is taken until the work has really stopped.
            let _worker = worker;
            Ok(Service::new(policy).call(&name, body, &cancel)?)
        });
        work.await.unwrap_or_else(|_| {
            Err(Refusal::new(StatusCode::INTERNAL_SERVER_ERROR, "a bug in cagework ended the work"))
        })
    }
}
