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
#[cfg(feature = "web")]
mod serve;
mod solve;
mod trace;

use super::console::Console;
use super::problem::Problem;

#[derive(clap::Subcommand)]
pub enum Command {
    Solve(solve::Args),
    Check(check::Args),
    Hint(hint::Args),
    Explain(explain::Args),
    Grade(grade::Args),
    Generate(generate::Args),
    Print(print::Args),
    Convert(convert::Args),
    Compare(compare::Args),
    Prune(prune::Args),
    Trace(trace::Args),
    #[cfg(feature = "web")]
    Serve(serve::Args),
    Completions(completions::Args),
    Man(man::Args),
}

impl Command {
    /// An error here ends the run. The console has the exit status otherwise.
    pub fn run(&self, console: &mut Console) -> Result<(), Problem> {
        match self {
            Self::Solve(args) => args.run(console),
            Self::Check(args) => args.run(console),
            Self::Explain(args) => args.run(console),
            Self::Hint(args) => args.run(console),
            Self::Grade(args) => args.run(console),
            Self::Generate(args) => args.run(console),
            Self::Convert(args) => args.run(console),
            Self::Compare(args) => args.run(console),
            Self::Prune(args) => args.run(console),
            Self::Trace(args) => args.run(console),
            Self::Print(args) => args.run(console),
            #[cfg(feature = "web")]
            Self::Serve(args) => args.run(console),
            Self::Completions(args) => args.run(console),
            Self::Man(args) => args.run(console),
        }
    }
}
