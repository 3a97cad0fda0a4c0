//! The routes of `cagework serve`.

use std::io::{BufRead, BufReader, Read, Write};
use std::net::{TcpListener, TcpStream};
use std::process::{Child, Stdio};

use crate::calls::{self, Answer};
use crate::commands::cagework;

struct Server {
    process: Child,
    address: String,
}

impl Server {
    fn start(flags: &[&str]) -> Self {
        let mut command = cagework();
        command.args(["serve", "--port", "0"]).args(flags).stdout(Stdio::piped());
        let mut server = Self { process: command.spawn().unwrap(), address: String::new() };
        let mut line = String::new();
        BufReader::new(server.process.stdout.as_mut().unwrap()).read_line(&mut line).unwrap();
        let port = line.strip_prefix("http://127.0.0.1:").and_then(|end| end.strip_suffix("/\n"));
        server.address = format!("127.0.0.1:{}", port.expect(&line));
        server
    }

    /// A call is `METHOD PATH BODY`, where `@NAME` is the text of `stored/inputs/NAME.json`.
    fn send(&self, call: &str, headers: &str) -> Answer {
        let mut words = call.splitn(3, ' ');
        let (method, path) = (words.next().unwrap(), words.next().unwrap());
        let body = with_files(words.next().unwrap_or_default());
        let head = format!("{method} {path} HTTP/1.1\r\n{headers}\r\nConnection: close");
        let request = format!("{head}\r\nContent-Length: {}\r\n\r\n{body}", body.len());
        let mut stream = TcpStream::connect(&self.address).unwrap();
        stream.write_all(request.as_bytes()).unwrap();
        let mut reply = Vec::new();
        stream.read_to_end(&mut reply).unwrap();
        let gap = reply.windows(4).position(|bytes| bytes == b"\r\n\r\n").unwrap();
        let notes = String::from_utf8_lossy(&reply[..gap]).into_owned();
        let code = notes.split(' ').nth(1).unwrap().parse().unwrap();
        Answer { code, body: reply.split_off(gap + 4), notes, ..Answer::default() }
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        let _ = self.process.kill();
        let _ = self.process.wait();
    }
}

fn with_files(body: &str) -> String {
    let Some((before, rest)) = body.split_once('@') else { return body.to_owned() };
    let (name, after) = rest.split_at(rest.find(|c: char| !c.is_alphabetic()).unwrap());
    let file = crate::text(&format!("stored/inputs/{name}.json"));
    format!("{before}{file}{}", with_files(after))
}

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
