//! The `kunz` command as a function, so that other packages can ship it.
#![warn(clippy::wildcard_enum_match_arm)]

use std::ffi::OsString;
use std::sync::LazyLock;

use clap::Parser;

mod arguments;
mod batch;
mod commands;
#[cfg(unix)]
mod gap_helper;
mod process;

use process::{Status, console, watch};

/// Runs the command with these arguments, the program's name first, and returns its exit code.
///
/// Call it once, as the whole of a program. It handles SIGINT and SIGTERM, and ends the process itself when
/// standard output is closed or when work that cannot be stopped has to end.
///
/// ```
/// assert_eq!(kunz_cli::run(["kunz", "info", "5,7,9", "--fields", "genus"]), 0);
/// ```
pub fn run(arguments: impl IntoIterator<Item = impl Into<OsString>>) -> u8 {
    let arguments: Vec<OsString> = arguments.into_iter().map(Into::into).collect();
    #[cfg(unix)]
    if matches!(&arguments[..], [_, flag] if flag == gap_helper::FLAG) {
        if let Err(error) = gap_helper::serve() {
            console::report(&process::Failure::refused(error));
        }
        return Status::exit_code();
    }
    LazyLock::force(&watch::START);
    let arguments = arguments.into_iter().map(arguments::shield_notation);
    match arguments::Arguments::try_parse_from(arguments) {
        Ok(arguments) => {
            watch::start();
            let outcome = commands::run(arguments);
            watch::finish();
            if let Err(failure) = outcome {
                console::report(&watch::how_far(failure));
            }
        }
        Err(usage) if usage.use_stderr() => {
            // If standard error is gone, there is nobody to tell.
            let _ = usage.print();
            Status::Refused.raise();
        }
        Err(help) => help.print().unwrap_or_else(|error| console::fail_to_write(&error)),
    }
    Status::exit_code()
}
