//! One file a command. Each has an `Args`, whose doc comment is its help, with a `run` method.

mod check;
mod compare;
mod completions;
mod convert;
mod explain;
mod generate;
mod grade;
mod hint;
mod man;
mod print;
mod prune;
mod scan;
#[cfg(feature = "web")]
mod serve;
mod solve;
mod trace;

use clap::{CommandFactory, Parser};

use super::args::flags;
use super::io::{Console, batch};

/// Solve, explain, grade, generate and print Calcudoku (KenKen-style) puzzles
#[derive(Parser)]
#[command(version, max_term_width = 100, after_help = AFTER_HELP)]
#[command(mut_subcommands = flags::allow_negative_values)]
pub struct Cli {
    #[command(subcommand)]
    command: Command,
}

const AFTER_HELP: &str = "\
Examples:
  cagework solve puzzle.txt
  cagework hint puzzle.txt --grid so-far.txt
  cagework hint photo.jpg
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
  3  A limit, such as --timeout, was reached before there was an answer";

#[derive(clap::Subcommand)]
enum Command {
    Solve(solve::Args),
    Check(check::Args),
    Hint(hint::Args),
    Explain(explain::Args),
    Grade(grade::Args),
    Generate(generate::Args),
    Print(print::Args),
    Scan(scan::Args),
    Convert(convert::Args),
    Compare(compare::Args),
    Prune(prune::Args),
    Trace(trace::Args),
    #[cfg(feature = "web")]
    Serve(serve::Args),
    Completions(completions::Args),
    Man(man::Args),
}

impl Cli {
    /// Runs the command, and reports any error that ends it. The console has the exit status.
    pub fn run(&self, console: &mut Console) {
        let result = match &self.command {
            Command::Solve(args) => args.run(console),
            Command::Check(args) => args.run(console),
            Command::Explain(args) => args.run(console),
            Command::Hint(args) => args.run(console),
            Command::Grade(args) => args.run(console),
            Command::Generate(args) => args.run(console),
            Command::Scan(args) => args.run(console),
            Command::Convert(args) => args.run(console),
            Command::Compare(args) => args.run(console),
            Command::Prune(args) => args.run(console),
            Command::Trace(args) => args.run(console),
            Command::Print(args) => args.run(console),
            #[cfg(feature = "web")]
            Command::Serve(args) => args.run(console),
            Command::Completions(args) => args.run(Self::command(), console),
            Command::Man(args) => args.run(Self::command(), console),
        };
        // Where the answer about one puzzle would be JSON, so is the error in its place.
        let json = match &self.command {
            Command::Check(args) => args.json,
            Command::Prune(args) => args.json,
            Command::Trace(args) => args.json,
            _ => false,
        };
        if let Err(problem) = result {
            console.print(|out| batch::report(&problem, json, out));
        }
    }
}
