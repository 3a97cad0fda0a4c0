//! What the server refuses, and how it bears hard work.

use serde_json::{Value, json};

use super::client::{Server, puzzle};
use crate::common::{self, UNIQUE};

/// Brute force has 720⁶ grids to try here.
fn endless(timeout: f64) -> Value {
    let six = puzzle(include_str!("../../../puzzles/six.txt"));
    json!({"puzzle": six, "method": "brute-force", "max_events": 1, "timeout": timeout})
}

#[test]
fn the_page_is_served_on_loopback_under_a_strict_policy() {
    let server = Server::start();
    assert!(server.address.starts_with("127.0.0.1:"));
    assert_eq!(server.get("/").text(), include_str!("../../../web/index.html"));
    assert!(server.get("/api.js").head.contains("text/javascript"));
    for path in ["/", "/api/about", "/missing"] {
        let head = server.get(path).head;
        assert!(head.contains("content-security-policy: default-src 'none';"), "{head}");
        assert!(head.contains("nosniff") && !head.contains("unsafe"), "{head}");
    }
}

#[test]
fn other_paths_and_methods_are_refused() {
    let server = Server::start();
    for path in ["/../web/api.js", "/%2e%2e/web/api.js", "/./api.js", "//api.js", "/api/guess"] {
        server.get(path).assert_refusal(404, "no such");
    }
    server.get("/api/solve").assert_refusal(405, "POST");
    server.post("about", &json!({})).assert_refusal(405, "GET");
    server.send("POST /", &server.host(), "").assert_refusal(405, "GET");
}

#[test]
fn foreign_hosts_and_origins_are_refused() {
    let server = Server::start();
    let body = json!({"text": UNIQUE}).to_string();
    for host in ["Host: other.example\r\n", "Host: localhost.example:80\r\n", ""] {
        server.send("GET /", host, "").assert_refusal(403, "Host");
        server.send("POST /api/read", host, &body).assert_refusal(403, "Host");
    }
    let from = |origin: &str| {
        server.send("POST /api/read", &format!("{}Origin: {origin}\r\n", server.host()), &body)
    };
    for origin in ["http://other.example", "null", "http://127.0.0.1:1"] {
        from(origin).assert_refusal(403, "Origin");
    }
    assert_eq!(from(&format!("http://{}", server.address)).code, 200);
    assert_eq!(server.send("GET /", "Host: localhost:9000\r\n", "").code, 200);
}

#[test]
fn an_oversized_body_is_refused() {
    let response = Server::start().post("read", &json!({"text": " ".repeat(8 << 20)}));
    response.assert_refusal(413, "2 MiB");
}

#[test]
fn work_ends_when_its_time_is_up() {
    let server = Server::start();
    assert_eq!(server.call("trace", &endless(0.05))["status"], "unknown");
    server.post("generate", &json!({"size": 9, "timeout": 0})).assert_refusal(503, "in time");
}

#[test]
fn hard_work_holds_up_only_other_searches_and_ends_when_its_client_leaves() {
    let server = Server::start();
    let easy = json!({"puzzle": puzzle(UNIQUE), "format": "keen"});
    let hard = endless(60.0).to_string();
    let clients: Vec<_> =
        (0..8).map(|_| server.open("POST /api/trace", &server.host(), &hard)).collect();

    // A call may overtake the hard ones on their way in.
    let refused = (0..100).map(|_| server.post("solve", &easy)).find(|answer| answer.code != 200);
    refused.expect("every worker is taken").assert_refusal(503, "busy");
    assert_eq!(server.get("/").code, 200);
    server.call("convert", &easy);

    drop(clients);
    assert_eq!(server.call("solve", &easy)["status"], "unique");
}

#[test]
fn a_taken_port_is_named() {
    let server = Server::start();
    let port = server.address.rsplit(':').next().unwrap();
    let run = common::run(&["serve", "--port", port], "");
    assert_eq!((run.exit, run.stdout.as_str()), (2, ""));
    run.assert_note(&format!("port {port} is already in use"));
}
