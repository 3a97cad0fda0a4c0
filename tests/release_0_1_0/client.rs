//! Starts `cagework serve`, and calls it.

use std::io::{BufRead, BufReader, Read, Write};
use std::net::TcpStream;
use std::process::{Child, Stdio};

use crate::calls::Answer;
use crate::runner::cagework;

pub struct Server {
    process: Child,
    pub address: String,
}

impl Server {
    pub fn start(flags: &[&str]) -> Self {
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
    pub fn send(&self, call: &str, headers: &str) -> Answer {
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
