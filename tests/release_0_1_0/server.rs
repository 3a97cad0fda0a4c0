//! The routes of `cagework serve`.

use std::net::TcpListener;

use crate::calls;
use crate::client::Server;
use crate::runner::cagework;

#[test]
fn routes() {
    let server = Server::start(&[]);
    calls::replay("routes", 200, |call| server.send(call, &format!("Host: {}", server.address)));
}

#[test]
fn only_its_own_host_and_origin_are_served() {
    for host in ["127.0.0.1", "localhost"] {
        let server = Server::start(&["--host", host]);
        for (headers, code) in [
            ("Host: localhost:1", 200),
            ("Host: localhost\r\nOrigin: http://localhost", 200),
            ("Host: other.example", 403),
            ("Host: localhost\r\nOrigin: http://other.example", 403),
        ] {
            let answer = server.send(r#"POST /api/solve {"puzzle":@three}"#, headers);
            assert_eq!(answer.code, code, "{headers}");
            let shape = if code == 200 { "<three solved>" } else { "<refusal>" };
            let reply = serde_json::from_slice(&answer.body).unwrap();
            assert_eq!(crate::shape::check(&shape.into(), &reply), Ok(()));
        }
    }
}

#[test]
fn a_port_in_use_is_an_error() {
    let taken = TcpListener::bind("127.0.0.1:0").unwrap();
    let port = taken.local_addr().unwrap().port().to_string();
    assert_eq!(
        cagework().args(["serve", "--port", &port]).output().unwrap().status.code(),
        Some(2)
    );
}

/// A browser keeps its saved games by port. The port may be in use here, so the help is the witness.
#[test]
fn the_default_port_is_8642() {
    let help = cagework().args(["serve", "--help"]).output().unwrap();
    assert!(help.status.success() && String::from_utf8_lossy(&help.stdout).contains("8642"));
}
