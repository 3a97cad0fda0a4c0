//! `cagework convert`

use crate::cli::args::flags::{self, Threads};
use crate::cli::io::{Batch, Console, Inputs, Output, Problem, Task};
use crate::format::{self, Format};
use crate::service::calls::convert::DEFAULT_FORMAT;

const EXAMPLES: &str = "\
Examples:
  cagework convert puzzle.txt --to json
  cagework convert 3:f_6,a6a6a6 --to letters";

/// Write puzzles in another format
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// The format to write
    #[arg(long, value_name = "FORMAT", default_value_t = DEFAULT_FORMAT, ignore_case = true)]
    #[arg(value_parser = flags::format(|format| format.is_writable()))]
    to: Format,

    #[command(flatten)]
    threads: Threads,

    #[command(flatten)]
    inputs: Inputs,
}

impl Args {
    pub fn run(&self, console: &mut Console) -> Result<(), Problem> {
        let batch = Batch { inputs: &self.inputs, threads: self.threads.get(), json: false };
        let convert = |_: &mut (), task: &Task, out: &mut Output| {
            let text = format::write(task.puzzle, self.to).map_err(Problem::new)?;
            out.separate(self.to.separator());
            out.bytes().extend_from_slice(text.as_bytes());
            Ok("converted")
        };
        batch.run(console, || (), convert)
    }
}
