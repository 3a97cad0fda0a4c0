//! The `cagework` command.

fn main() -> std::process::ExitCode {
    cagework::run_command_line(std::env::args_os()).into()
}
