//! Runs the command.

use std::fs::{self, File};
use std::path::Path;
use std::process::{Command, Stdio};

use crate::calls::{self, Answer};

pub fn cagework() -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_cagework"));
    command.env_remove("CLICOLOR_FORCE");
    command
}

/// Runs a command line in an emptied folder. `@NAME` is a file in `stored/inputs`, and a last
/// `< @NAME` sends one to standard input.
pub fn run(folder: &str, line: &str) -> Answer {
    let folder = format!("{}-{folder}", env!("CARGO_CRATE_NAME"));
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join(folder);
    let _ = fs::remove_dir_all(&folder);
    fs::create_dir_all(&folder).unwrap();
    let stored = |word: &str| match word.strip_prefix('@') {
        Some(name) => crate::path(&format!("stored/inputs/{name}")),
        None => word.into(),
    };
    let (line, input) = match line.split_once(" < ") {
        Some((line, name)) => (line, File::open(stored(name)).unwrap().into()),
        None => (line, Stdio::null()),
    };
    let arguments = shlex::split(line).unwrap().into_iter().map(|word| stored(&word));
    let output = cagework().args(arguments).current_dir(&folder).stdin(input).output().unwrap();
    let notes = String::from_utf8_lossy(&output.stderr).into_owned();
    Answer { code: output.status.code().unwrap_or(-1), body: output.stdout, notes, folder }
}

pub fn replay(table: &str) {
    calls::replay(table, 0, |line| run(table, line));
}
