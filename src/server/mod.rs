//! The server behind `cagework serve`: the page's files, and the service over HTTP.
//!
//! One thread handles the connections. A request passes the [`guard`], and its call
//! runs on one of a few [`workers`].

mod assets;
mod guard;
mod reply;
mod request;
#[cfg(test)]
mod tests;
mod workers;

use std::io;
use std::sync::Arc;
use std::time::Duration;

use axum::extract::{Path, Request, State};
use axum::http::{Method, StatusCode};
use axum::response::Response;
use axum::routing::{any, get};
use axum::{Router, middleware};
use hyper::server::conn::http1;
use hyper_util::rt::{TokioIo, TokioTimer};
use hyper_util::service::TowerToHyperService;
use tokio::net::TcpListener;
use tokio::sync::Semaphore;
use tokio::time::{sleep, timeout};

use crate::Cancel;
use crate::service::{Service, calls};
use reply::Refusal;
use workers::Workers;

const MOST_CONNECTIONS: usize = 200;
const TIME_FOR_HEADERS: Duration = Duration::from_secs(10);
/// A connection carries one request, so this also ends a client that does not read its answer.
const TIME_FOR_CONNECTION: Duration = Duration::from_secs(90);
const PAUSE_AFTER_FAILED_ACCEPT: Duration = Duration::from_millis(100);

/// Serves until the process ends.
pub fn serve(listener: std::net::TcpListener, random: fn() -> u64) -> io::Result<()> {
    serve_with(listener, Workers::new(random, request::TEXT), MOST_CONNECTIONS)
}

fn serve_with(
    listener: std::net::TcpListener,
    workers: Workers,
    most_connections: usize,
) -> io::Result<()> {
    let is_local = listener.local_addr()?.ip().is_loopback();
    let runtime = tokio::runtime::Builder::new_current_thread()
        .enable_all()
        .max_blocking_threads(workers.threads())
        .thread_stack_size(crate::service::STACK_BYTES)
        .build()?;
    let router = Router::new()
        .route("/api/{name}", any(call))
        .fallback(get(assets::file).fallback(async || Refusal::method("GET")))
        .layer(middleware::from_fn_with_state(is_local, guard::protect))
        .with_state(Arc::new(workers));
    listener.set_nonblocking(true)?;
    runtime.block_on(async {
        accept(TcpListener::from_std(listener)?, router, most_connections).await
    })
}

/// Stands in for `axum::serve`, which limits neither the number of connections nor their time.
async fn accept(listener: TcpListener, router: Router, most_connections: usize) -> io::Result<()> {
    let places = Arc::new(Semaphore::new(most_connections));
    let mut http = http1::Builder::new();
    http.timer(TokioTimer::new()).header_read_timeout(TIME_FOR_HEADERS).keep_alive(false);
    loop {
        let place = places.clone().acquire_owned().await.map_err(io::Error::other)?;
        let Ok((stream, _)) = listener.accept().await else {
            sleep(PAUSE_AFTER_FAILED_ACCEPT).await;
            continue;
        };
        let service = TowerToHyperService::new(router.clone());
        let connection = http.serve_connection(TokioIo::new(stream), service);
        tokio::spawn(async move {
            // A broken connection concerns only its client.
            let _ = timeout(TIME_FOR_CONNECTION, connection).await;
            drop(place);
        });
    }
}

async fn call(
    State(workers): State<Arc<Workers>>,
    Path(name): Path<String>,
    request: Request,
) -> Result<Response, Refusal> {
    let refusal = match (calls::find(&name), &*name, request.method()) {
        (None, ..) => Refusal::new(StatusCode::NOT_FOUND, "the API has no such endpoint"),
        (_, "about", &Method::GET | &Method::HEAD) => {
            let about = Service::default().call(&name, "{}", &Cancel::new());
            return Ok(reply::respond(about?));
        }
        (_, "about", _) => Refusal::method("GET"),
        (Some((effort, _)), _, &Method::POST) => {
            return workers.run(name, effort, request.into_body()).await.map(reply::respond);
        }
        _ => Refusal::method("POST"),
    };
    request::discard(request.into_body()).await;
    Err(refusal)
}
