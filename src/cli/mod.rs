//! The command line: arguments in, the service, presentation.
//!
//! Each layer uses only those before it: [`args`], [`io`], [`present`] and [`commands`].

mod args;
mod commands;
mod io;
mod present;

use std::ffi::OsString;

use clap::Parser;

use crate::words::is_unprintable;
use commands::Cli;
use io::{Console, Exit, text};

/// Runs the `cagework` command, and gives its exit status. The first argument is the program's name.
///
/// It ends the process itself if results cannot be written, or a batch must stop at once.
pub fn run_command_line(arguments: impl IntoIterator<Item = impl Into<OsString>>) -> u8 {
    let arguments: Vec<OsString> = arguments.into_iter().map(Into::into).collect();
    let mut console = Console::new();
    match Cli::try_parse_from(&arguments) {
        Ok(cli) => cli.run(&mut console),
        Err(usage) => return report_usage(&usage, &arguments) as u8,
    }
    console.exit() as u8
}

/// Prints help, the version or a usage error. A closed pipe is not worth a complaint.
fn report_usage(usage: &clap::Error, arguments: &[OsString]) -> Exit {
    let is_unsafe = |argument: &OsString| argument.to_string_lossy().contains(is_unprintable);
    if usage.use_stderr() && arguments.iter().any(is_unsafe) {
        // clap would repeat the argument as it is, escape sequences and all.
        let message = usage.to_string();
        Console::new().print(|out| message.lines().for_each(|line| out.note(text::Safe(line))));
    } else {
        let _ = usage.print();
    }
    if usage.use_stderr() { Exit::BadInput } else { Exit::Done }
}
