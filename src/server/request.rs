//! Receives a request's body.

use std::future::poll_fn;
use std::pin::Pin;
use std::time::Duration;

use axum::body::{Body, HttpBody};
use axum::http::StatusCode;

use super::reply::Refusal;

/// How large a body may be, and how long it may take to come.
#[derive(Clone, Copy)]
pub struct Bounds {
    pub mib: usize,
    pub time: Duration,
}

pub const TEXT: Bounds = Bounds { mib: 2, time: Duration::from_secs(10) };
/// A file of 36 MiB, in base64.
pub const PICTURE: Bounds = Bounds { mib: 48, time: Duration::from_secs(25) };

/// The whole body, if it is small enough and comes in time.
pub async fn receive(body: Body, Bounds { mib, time }: Bounds) -> Result<Vec<u8>, Refusal> {
    let (mut bytes, mut length) = (Vec::new(), 0);
    let read = each_chunk(body, time, |chunk| {
        length += chunk.len();
        if length <= mib << 20 {
            bytes.extend_from_slice(chunk);
        }
    });
    let ending = read.await;
    if length > mib << 20 {
        let message = format!("the request's body is over the limit of {mib} MiB");
        return Err(Refusal::new(StatusCode::PAYLOAD_TOO_LARGE, message));
    }
    ending.map(|()| bytes)
}

/// Lets a client finish sending. Cut off, it would see a broken connection and not the refusal.
pub async fn discard(body: Body) {
    let _ = each_chunk(body, TEXT.time, |_| {}).await;
}

async fn each_chunk(
    mut body: Body,
    time: Duration,
    mut take: impl FnMut(&[u8]),
) -> Result<(), Refusal> {
    let read = async {
        while let Some(frame) = poll_fn(|context| Pin::new(&mut body).poll_frame(context)).await {
            let frame = frame.map_err(|_| {
                Refusal::new(StatusCode::BAD_REQUEST, "the request's body is cut short")
            })?;
            frame.data_ref().into_iter().for_each(|chunk| take(chunk));
        }
        Ok(())
    };
    let late = |_| {
        let message =
            format!("the request's body did not arrive within {} seconds", time.as_secs_f64());
        Refusal::new(StatusCode::REQUEST_TIMEOUT, message)
    };
    tokio::time::timeout(time, read).await.map_err(late)?
}
