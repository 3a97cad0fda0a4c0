//! Keeps other sites away from the server, and the page away from other sites.

use std::net::IpAddr;

use axum::extract::{Request, State};
use axum::http::uri::Authority;
use axum::http::{HeaderMap, HeaderValue, StatusCode, header};
use axum::middleware::Next;
use axum::response::{IntoResponse, Response};

use super::reply::Refusal;
use super::request;

const POLICY: &str = "default-src 'none'; script-src 'self'; style-src 'self'; \
    img-src 'self' blob: data:; font-src 'self'; connect-src 'self'; base-uri 'none'; \
    form-action 'none'; frame-ancestors 'none'";

const HEADERS: [(&str, &str); 6] = [
    ("content-security-policy", POLICY),
    ("x-content-type-options", "nosniff"),
    ("referrer-policy", "same-origin"),
    ("cross-origin-resource-policy", "same-origin"),
    ("cross-origin-opener-policy", "same-origin"),
    // A new version on the same port must not meet the old version's scripts.
    ("cache-control", "no-cache"),
];

/// `is_local` says that the server listens on loopback.
pub async fn protect(State(is_local): State<bool>, request: Request, next: Next) -> Response {
    let mut response = match check(request.headers(), is_local) {
        Ok(()) => next.run(request).await,
        Err(message) => {
            request::discard(request.into_body()).await;
            Refusal::new(StatusCode::FORBIDDEN, message).into_response()
        }
    };
    for (name, value) in HEADERS {
        response.headers_mut().insert(name, HeaderValue::from_static(value));
    }
    response
}

fn check(headers: &HeaderMap, is_local: bool) -> Result<(), &'static str> {
    let host = headers.get(header::HOST).and_then(|host| host.to_str().ok());
    let host = (host.filter(|host| is_own(host, is_local)))
        .ok_or("the Host header must be localhost or the server's IP address")?;
    let own = format!("http://{host}");
    let mut origins = headers.get_all(header::ORIGIN).iter();
    if origins.any(|origin| !origin.as_bytes().eq_ignore_ascii_case(own.as_bytes())) {
        return Err(
            "the Origin header names another site, and only the server's own page may call it",
        );
    }
    Ok(())
}

/// Any other name could be a site's own, pointed here by its DNS. A tunnel may change the port.
fn is_own(host: &str, is_local: bool) -> bool {
    let Ok(authority) = host.parse::<Authority>() else { return false };
    let name = authority.host();
    let address = name.trim_matches(['[', ']']).parse::<IpAddr>();
    !host.contains('@')
        && (name.eq_ignore_ascii_case("localhost")
            || address.is_ok_and(|address| address.is_loopback() || !is_local))
}

#[cfg(test)]
mod tests {
    use super::is_own;

    #[test]
    fn only_localhost_and_addresses_are_the_servers_own() {
        for host in ["localhost", "LOCALHOST:80", "127.0.0.1:8642", "[::1]:1"] {
            assert!(is_own(host, true), "{host}");
        }
        for host in ["", "a.example", "localhost.example", "127.0.0.1.example", "a@localhost"] {
            assert!(!is_own(host, true) && !is_own(host, false), "{host}");
        }
        assert!(is_own("192.0.2.1:8642", false) && !is_own("192.0.2.1:8642", true));
    }
}
