//! The `cagework` command.

mod answer;
mod cli;
#[cfg(feature = "web")]
mod web;

fn main() -> std::process::ExitCode {
    cli::run().into()
}
