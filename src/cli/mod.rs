//! The command line: arguments in, the service, presentation.
//!
//! Each layer uses only those before it: [`args`], [`io`], [`present`] and [`commands`].

mod args;
mod commands;
mod io;
mod present;

use std::ffi::OsString;
use std::{panic, thread};

use clap::Parser;

use crate::service::STACK_BYTES;
use crate::words::is_unprintable;
use commands::Cli;
use io::{Console, Exit, text};

/// Runs the `cagework` command, and gives its exit status. The first argument is the program's name.
///
/// It ends the process itself if results cannot be written, or a batch must stop at once.
pub fn run_command_line(arguments: impl IntoIterator<Item = impl Into<OsString>>) -> u8 {
    let arguments: Vec<OsString> = arguments.into_iter().map(Into::into).collect();
    // The main thread's stack is only 1 MiB on Windows, and a search recurses once for each cell.
    let exit = if cfg!(windows) { with_large_stack(|| run(&arguments)) } else { run(&arguments) };
    exit as u8
}

fn run(arguments: &[OsString]) -> Exit {
    let mut console = Console::new();
    match Cli::try_parse_from(arguments) {
        Ok(cli) => cli.run(&mut console),
        Err(usage) => return report_usage(&usage, arguments),
    }
    console.exit()
}

/// Works on a new thread or, if the system has none to give, on this one.
fn with_large_stack(work: impl Fn() -> Exit + Sync) -> Exit {
    thread::scope(|scope| {
        match thread::Builder::new().stack_size(STACK_BYTES).spawn_scoped(scope, &work) {
            Ok(thread) => thread.join().unwrap_or_else(|cause| panic::resume_unwind(cause)),
            Err(_) => work(),
        }
    })
}

/// Prints help, the version or a usage error. A closed pipe is not worth a complaint.
fn report_usage(usage: &clap::Error, arguments: &[OsString]) -> Exit {
    if !usage.use_stderr() {
        let _ = usage.print();
        return Exit::Done;
    }
    let is_unsafe = |argument: &OsString| argument.to_string_lossy().contains(is_unprintable);
    let message = usage.render();
    // clap does not wrap its errors, and it repeats an argument as it is, escape sequences and all.
    Console::new().print(|out| {
        if out.streams().notes.has_colour && !arguments.iter().any(is_unsafe) {
            out.note(message.ansi().to_string().trim_end());
        } else {
            message.to_string().lines().for_each(|line| out.note(text::Safe(line)));
        }
    });
    Exit::BadInput
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_large_stack_holds_more_than_a_usual_thread_does() {
        // Inlined, its frame would be the caller's too.
        #[inline(never)]
        fn work() -> Exit {
            let ballast = [1_u8; 3 << 20];
            if std::hint::black_box(&ballast).contains(&0) { Exit::Done } else { Exit::Limit }
        }
        assert_eq!(with_large_stack(work), Exit::Limit);
    }
}
