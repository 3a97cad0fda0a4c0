//! `cagework completions`

use clap::{Arg, Command, ValueHint};
use clap_complete::Shell;

use crate::cli::io::{Console, Problem};

const EXAMPLES: &str = "\
Examples:
  source <(cagework completions bash)    # in ~/.bashrc
  source <(cagework completions zsh)     # in ~/.zshrc, after compinit
  cagework completions fish > ~/.config/fish/completions/cagework.fish";

/// Write a tab-completion script for a shell
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// The shell to write it for
    #[arg(ignore_case = true)]
    shell: Shell,
}

impl Args {
    pub fn run(&self, program: Command, console: &mut Console) -> Result<(), Problem> {
        let mut program = program.mut_subcommands(|command| command.mut_args(without_files));
        console.print(|out| {
            clap_complete::generate(self.shell, &mut program, "cagework", out.bytes())
        });
        Ok(())
    }
}

/// A shell offers file names for any value that it knows nothing about, such as a number.
fn without_files(argument: Arg) -> Arg {
    let is_unknown = argument.get_value_hint() == ValueHint::Unknown;
    let takes_value = argument.get_action().takes_values();
    if is_unknown && takes_value { argument.value_hint(ValueHint::Other) } else { argument }
}
