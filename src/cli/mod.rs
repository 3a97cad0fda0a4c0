//! The command line: arguments in, library call, output.
//!
//! A command is one file in [`commands`]. It never prints: it fills an [`output::Output`], which
//! the [`Console`] delivers. [`batch`] runs it over every puzzle of an [`input`].

mod algorithm;
mod batch;
mod clash;
mod commands;
mod console;
mod diagnosis;
mod exit;
mod file;
mod flags;
mod input;
mod json;
mod output;
mod pipeline;
mod problem;
mod progress;
mod steps;
mod style;
mod table;
mod teaching;
mod text;
mod timing;

use clap::Parser;

use commands::Command;
use console::Console;
use exit::Exit;

/// Solve, explain, grade, generate and print Calcudoku (KenKen-style) puzzles
#[derive(Parser)]
#[command(version, max_term_width = 100, after_help = AFTER_HELP)]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

const AFTER_HELP: &str = "\
Examples:
  cagework solve puzzle.txt
  cagework hint puzzle.txt --grid so-far.txt
  cagework generate --size 6 --count 4 | cagework print -o sheet.pdf --solutions
  cagework help solve

A puzzle file can be as short as this. Cells with the same letter form a cage:
  AAB
  CDB
  CEE
  A:3+  B:3/  C:1-  D:3  E:2x

Exit status (the highest that applies):
  0  Done
  1  A puzzle has no solution, or a checked grid is wrong
  2  Bad input or usage
  3  A limit ended the work before an answer";

/// Runs the command that the process's arguments name.
pub fn run() -> Exit {
    let mut console = Console::new();
    let result = match Cli::try_parse() {
        Ok(cli) => cli.command.run(&mut console),
        Err(usage) => return report_usage(&usage),
    };
    if let Err(problem) = result {
        console.print(|out| out.problem(&problem));
    }
    console.exit()
}

/// Prints help, the version or a usage error. A closed pipe is not worth a complaint.
fn report_usage(usage: &clap::Error) -> Exit {
    let is_unprintable = |argument: std::ffi::OsString| {
        argument.to_string_lossy().contains(crate::answer::json::is_unprintable)
    };
    if usage.use_stderr() && std::env::args_os().any(is_unprintable) {
        // clap would repeat the argument as it is, escape sequences and all.
        let message = usage.to_string();
        Console::new().print(|out| message.lines().for_each(|line| out.note(text::Safe(line))));
    } else {
        let _ = usage.print();
    }
    if usage.use_stderr() { Exit::BadInput } else { Exit::Done }
}
