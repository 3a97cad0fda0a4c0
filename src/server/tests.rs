//! The limits on time and connections, made small so that no test waits for the real ones.

use std::io::{ErrorKind, Read, Write};
use std::net::{Ipv4Addr, SocketAddr, TcpListener, TcpStream};
use std::time::Duration;

use super::request::{Bounds, TEXT};
use super::{Workers, serve_with};

const BODY: &str = r#"{"text":"3:f_6,a6a6a6"}"#;

fn start(time_for_body: Duration, most_connections: usize) -> SocketAddr {
    let listener = TcpListener::bind((Ipv4Addr::LOCALHOST, 0)).unwrap();
    let address = listener.local_addr().unwrap();
    let workers = Workers::new(|| 0, Bounds { time: time_for_body, ..TEXT });
    std::thread::spawn(move || serve_with(listener, workers, most_connections));
    address
}

/// Starts a call whose body is [`BODY`], and sends `part` of that.
fn call(address: SocketAddr, part: &str) -> TcpStream {
    let mut stream = TcpStream::connect(address).unwrap();
    let head =
        format!("POST /api/read HTTP/1.1\r\nHost: localhost\r\nContent-Length: {}", BODY.len());
    stream.write_all(format!("{head}\r\n\r\n{part}").as_bytes()).unwrap();
    stream
}

fn answer(mut stream: TcpStream) -> String {
    let mut text = String::new();
    stream.set_read_timeout(None).unwrap();
    stream.read_to_string(&mut text).unwrap();
    text
}

#[test]
fn a_body_that_never_ends_gets_408() {
    let answer = answer(call(start(Duration::from_millis(50), 1), &BODY[..5]));
    assert!(answer.starts_with("HTTP/1.1 408 "), "{answer}");
    assert!(answer.contains("did not arrive within 0.05 seconds"), "{answer}");
}

#[test]
fn a_connection_past_the_cap_waits_until_another_ends() {
    let address = start(Duration::from_secs(3600), 2);
    let (_first, mut second) = (call(address, ""), call(address, ""));
    let mut third = call(address, BODY);

    // A slow machine cannot fail this: it only makes an answer later still.
    third.set_read_timeout(Some(Duration::from_millis(300))).unwrap();
    let silence = third.read(&mut [0]).unwrap_err().kind();
    assert!(matches!(silence, ErrorKind::WouldBlock | ErrorKind::TimedOut), "{silence}");

    second.write_all(BODY.as_bytes()).unwrap();
    for answer in [second, third].map(answer) {
        assert!(answer.starts_with("HTTP/1.1 200 "), "{answer}");
    }
}
