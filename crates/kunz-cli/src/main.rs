//! The `kunz` command.

use std::process::ExitCode;

fn main() -> ExitCode {
    kunz_cli::run(std::env::args_os()).into()
}
