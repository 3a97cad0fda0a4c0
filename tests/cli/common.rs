//! Runs the `cagework` binary as a user would.

use std::io::Write;
use std::path::PathBuf;
use std::process::{Child, Command, Stdio};

use serde_json::Value;

/// A 3×3 with one solution, [`SOLUTION`].
pub const UNIQUE: &str = "3\nABC\nACC\nDEE\nA:3+\nB:1\nC:8+\nD:3\nE:3+\n";
pub const SOLUTION: &str = "2 1 3\n1 3 2\n3 2 1\n";
/// [`UNIQUE`] with `80+` typed for `8+`.
pub const MISTYPED: &str = "3\nABC\nACC\nDEE\nA:3+\nB:1\nC:80+\nD:3\nE:3+\n";
/// A Keen ID whose cages are the rows, so all 12 Latin squares of size 3 solve it.
pub const TWELVE: &str = "3:f_6,a6a6a6";

/// One cage over the whole grid, as a line of JSON. Every Latin square solves it.
pub fn one_cage(size: usize, id: &str) -> String {
    let cells: Vec<_> = (0..size * size).map(|index| [index / size, index % size]).collect();
    let cage =
        serde_json::json!({"op": "+", "target": size * size * (size + 1) / 2, "cells": cells});
    format!("{}\n", serde_json::json!({"id": id, "size": size, "cages": [cage]}))
}

/// A finished run.
#[derive(Debug)]
pub struct Run {
    pub exit: i32,
    pub stdout: String,
    pub stderr: String,
}

impl Run {
    /// Standard output as lines of JSON.
    pub fn json(&self) -> Vec<Value> {
        self.stdout.lines().map(|line| serde_json::from_str(line).expect(line)).collect()
    }

    /// One text field of every line of JSON.
    pub fn column(&self, key: &str) -> Vec<String> {
        self.json().iter().map(|line| line[key].as_str().expect(key).to_owned()).collect()
    }

    #[track_caller]
    pub fn assert_note(&self, text: &str) {
        assert!(self.stderr.contains(text), "no `{text}` in:\n{}", self.stderr);
    }
}

/// The binary with all three streams piped, and no colour settings inherited.
pub fn command(arguments: &[&str]) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_cagework"));
    command.args(arguments).env_remove("CLICOLOR_FORCE").env_remove("NO_COLOR");
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    command
}

/// Runs the binary to its end with `input` on standard input.
pub fn run(arguments: &[&str], input: impl AsRef<[u8]>) -> Run {
    finish(command(arguments).spawn().unwrap(), input)
}

/// Feeds `input` to a process and waits for it.
pub fn finish(mut child: Child, input: impl AsRef<[u8]>) -> Run {
    let (mut stdin, input) = (child.stdin.take().unwrap(), input.as_ref());
    let output = std::thread::scope(|scope| {
        // The process may rightly end without reading it all.
        scope.spawn(move || stdin.write_all(input).ok());
        child.wait_with_output().unwrap()
    });
    Run {
        exit: output.status.code().expect("no signal ends it"),
        stdout: String::from_utf8(output.stdout).unwrap(),
        stderr: String::from_utf8(output.stderr).unwrap(),
    }
}

/// Writes a scratch file and returns its path. Tests run at once, so each needs its own `name`.
pub fn file(name: &str, contents: impl AsRef<[u8]>) -> String {
    let path = PathBuf::from(env!("CARGO_TARGET_TMPDIR")).join(name);
    std::fs::write(&path, contents).unwrap();
    path.into_os_string().into_string().unwrap()
}
