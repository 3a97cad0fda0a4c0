//! Receives a request's body.

use std::future::poll_fn;
use std::pin::Pin;
use std::time::Duration;

use axum::body::{Body, HttpBody};
use axum::http::StatusCode;

use super::reply::Refusal;

const MOST_MIB: usize = 2;
const TIME_FOR_BODY: Duration = Duration::from_secs(10);

/// The whole body, if it is small enough and comes in time.
pub async fn receive(body: Body) -> Result<Vec<u8>, Refusal> {
    let (mut bytes, mut length) = (Vec::new(), 0);
    let read = each_chunk(body, |chunk| {
        length += chunk.len();
        if length <= MOST_MIB << 20 {
            bytes.extend_from_slice(chunk);
        }
    });
    let ending = read.await;
    if length > MOST_MIB << 20 {
        let message = format!("a request is limited to {MOST_MIB} MiB");
        return Err(Refusal::new(StatusCode::PAYLOAD_TOO_LARGE, message));
    }
    ending.map(|()| bytes)
}

/// Lets a client finish sending. Cut off, it would see a broken connection and not the refusal.
pub async fn discard(body: Body) {
    let _ = each_chunk(body, |_| {}).await;
}

async fn each_chunk(mut body: Body, mut take: impl FnMut(&[u8])) -> Result<(), Refusal> {
    let read = async {
        while let Some(frame) = poll_fn(|context| Pin::new(&mut body).poll_frame(context)).await {
            let frame = frame.map_err(|_| {
                Refusal::new(StatusCode::BAD_REQUEST, "the request's body is cut short")
            })?;
            frame.data_ref().into_iter().for_each(|chunk| take(chunk));
        }
        Ok(())
    };
    let late = |_| Refusal::new(StatusCode::REQUEST_TIMEOUT, "the request's body came too slowly");
    tokio::time::timeout(TIME_FOR_BODY, read).await.map_err(late)?
}
