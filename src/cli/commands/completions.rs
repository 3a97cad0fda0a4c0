//! `cagework completions`

use clap::CommandFactory;
use clap_complete::Shell;

use crate::cli::Cli;
use crate::cli::console::Console;
use crate::cli::problem::Problem;

const EXAMPLES: &str = "\
Examples:
  source <(cagework completions bash)    # in ~/.bashrc
  source <(cagework completions zsh)     # in ~/.zshrc, after compinit
  cagework completions fish > ~/.config/fish/completions/cagework.fish";

/// Write a script that completes commands, flags and names in a shell
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// The shell to write it for
    #[arg(ignore_case = true)]
    shell: Shell,
}

impl Args {
    pub fn run(&self, console: &mut Console) -> Result<(), Problem> {
        console.print(|out| {
            clap_complete::generate(self.shell, &mut Cli::command(), "cagework", out.bytes());
        });
        Ok(())
    }
}
