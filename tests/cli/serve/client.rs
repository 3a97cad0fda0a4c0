//! A server of the test's own, and just enough HTTP to call it.

use std::io::{BufRead, BufReader, Read, Write};
use std::net::TcpStream;
use std::process::Child;

use serde_json::Value;

use crate::common;

pub struct Server {
    child: Child,
    /// `127.0.0.1:PORT`
    pub address: String,
}

pub struct Response {
    pub code: u16,
    pub head: String,
    pub body: Vec<u8>,
}

impl Server {
    pub fn start() -> Self {
        let mut command = common::command(&["serve", "--port", "0"]);
        // With no such folder, a debug build serves its embedded files as a release build does.
        let child = command.env("CAGEWORK_WEB_DIR", "no-such-folder").spawn().unwrap();
        let mut server = Self { child, address: String::new() };
        let mut line = String::new();
        BufReader::new(server.child.stdout.as_mut().unwrap()).read_line(&mut line).unwrap();
        server.address = line.strip_prefix("http://").unwrap().trim_end_matches(['/', '\n']).into();
        server
    }

    /// Sends a request without waiting for the answer. `headers` must include any `Host`.
    pub fn open(&self, request: &str, headers: &str, body: &str) -> TcpStream {
        let mut stream = TcpStream::connect(&self.address).unwrap();
        let length = body.len();
        let text = format!("{request} HTTP/1.1\r\n{headers}Content-Length: {length}\r\n\r\n{body}");
        stream.write_all(text.as_bytes()).unwrap();
        stream
    }

    pub fn host(&self) -> String {
        format!("Host: {}\r\n", self.address)
    }

    pub fn send(&self, request: &str, headers: &str, body: &str) -> Response {
        let mut bytes = Vec::new();
        self.open(request, headers, body).read_to_end(&mut bytes).unwrap();
        let end = bytes.windows(4).position(|four| four == b"\r\n\r\n").unwrap();
        let head = String::from_utf8(bytes[..end].to_vec()).unwrap();
        Response { code: head[9..12].parse().unwrap(), head, body: bytes[end + 4..].to_vec() }
    }

    pub fn get(&self, path: &str) -> Response {
        self.send(&format!("GET {path}"), &self.host(), "")
    }

    pub fn post(&self, name: &str, body: &Value) -> Response {
        self.send(&format!("POST /api/{name}"), &self.host(), &body.to_string())
    }

    /// The JSON of a call that must succeed.
    #[track_caller]
    pub fn call(&self, name: &str, body: &Value) -> Value {
        let response = self.post(name, body);
        assert_eq!(response.code, 200, "{}", response.text());
        response.json()
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        let _ = self.child.kill();
        let _ = self.child.wait();
    }
}

impl Response {
    pub fn text(&self) -> String {
        String::from_utf8_lossy(&self.body).into_owned()
    }

    pub fn json(&self) -> Value {
        serde_json::from_slice(&self.body).unwrap()
    }

    #[track_caller]
    pub fn assert_refusal(&self, code: u16, words: &str) {
        let json = self.json();
        assert_eq!((self.code, json["status"].as_str()), (code, Some("error")), "{json}");
        assert!(json["message"].as_str().unwrap().contains(words), "no `{words}` in {json}");
    }
}

/// The JSON form of a puzzle's text.
pub fn puzzle(text: &str) -> Value {
    serde_json::to_value(cagework::format::parse(text).unwrap()).unwrap()
}
