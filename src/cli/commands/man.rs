//! `cagework man`

use std::io::{self, Write};

use clap::Command;
use clap_mangen::Man;
use clap_mangen::roff::{Roff, roman};

use crate::cli::io::{Console, Problem};

const EXAMPLES: &str = "\
Examples:
  cagework man | man -l -
  cagework man > ~/.local/share/man/man1/cagework.1    # the folder must exist";

/// Write the manual page, which covers every command
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {}

impl Args {
    pub fn run(&self, program: Command, console: &mut Console) -> Result<(), Problem> {
        console.print(|out| write_page(program, out.bytes())).map_err(Problem::new)
    }
}

/// One page, where clap_mangen alone would make one for each command.
fn write_page(program: Command, page: &mut Vec<u8>) -> io::Result<()> {
    let mut program = program.disable_help_subcommand(true);
    program.build();
    let man = Man::new(program.clone());
    man.render_title(page)?;
    man.render_name_section(page)?;
    man.render_synopsis_section(page)?;
    man.render_description_section(page)?;
    write_after_help(&program, page)?;
    program.get_subcommands().try_for_each(|command| write_command(command, page))
}

fn write_command(command: &Command, page: &mut Vec<u8>) -> io::Result<()> {
    let about = command.get_about().unwrap_or_default().to_string();
    let usage = command.clone().render_usage().to_string();
    let mut opening = Roff::new();
    opening.control("SH", [format!("cagework {}", command.get_name()).as_str()]);
    opening.text([roman(about + ".")]).control("PP", []).text([roman(usage)]).to_writer(page)?;

    let mut options = Vec::new();
    Man::new(command.clone()).render_options_section(&mut options)?;
    page.write_all(String::from_utf8_lossy(&options).replace("\n.SH ", "\n.SS ").as_bytes())?;
    write_after_help(command, page)
}

/// Examples and tables, with their lines kept as they are.
fn write_after_help(command: &Command, page: &mut Vec<u8>) -> io::Result<()> {
    let text = command.get_after_help().unwrap_or_default().to_string();
    let mut section = Roff::new();
    section.control("PP", []).control("nf", []).text([roman(text)]).control("fi", []);
    section.to_writer(page)
}
