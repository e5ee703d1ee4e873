//! The commands. Each turns its arguments into calls of the library, and the results into records.

mod census;
mod check;
mod decompose;
mod decompositions;
mod draw;
mod info;
mod intersect;
mod lengths;
mod lists;
mod question;
mod reserve;
mod verify;

use std::path::Path;

use clap::CommandFactory;
use kunz::internal::destination;

use crate::arguments::{Arguments, Command};
use crate::process::{Failure, Outcome, console, watch};

pub(crate) fn run(arguments: Arguments) -> Outcome {
    // To the library, 0 means a thread for each core.
    let threads = arguments.threads.map_or(0, usize::from);
    match arguments.command {
        Command::Info(arguments) => info::run(&arguments, threads),
        Command::Decompose(arguments) => decompose::run(&arguments, threads),
        Command::Verify(arguments) => {
            watch::within(arguments.time_limit, || verify::run(&arguments))
        }
        Command::Check(arguments) => check::run(&arguments, threads),
        Command::Oversemigroups(arguments) => lists::oversemigroups(&arguments, threads),
        Command::Decompositions(arguments) => decompositions::run(&arguments, threads),
        Command::Lengths(arguments) => lengths::run(&arguments, threads),
        Command::Intersect(arguments) => {
            watch::within(arguments.time_limit, || intersect::run(&arguments, threads))
        }
        Command::List(arguments) => lists::family(&arguments, threads),
        Command::Census(arguments) => census::run(&arguments, threads),
        Command::Draw(arguments) => draw::run(&arguments, threads),
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Arguments::command(), "kunz", &mut script);
            console::print(&script);
            Ok(())
        }
    }
}

fn cannot_write(path: &Path, cause: impl std::fmt::Display) -> Failure {
    Failure::refused(format!("cannot write {}: {cause}", path.display()))
}

/// Finds out before long work, rather than after it, that its result could not be saved.
fn check_writable(path: &Path) -> Outcome {
    let (folder, _) = destination(path).map_err(|error| cannot_write(path, error))?;
    if path.is_dir() {
        Err(cannot_write(path, "it is a folder"))
    } else if !folder.is_dir() {
        Err(cannot_write(path, format!("there is no folder {}", folder.display())))
    } else if path.exists() {
        Ok(())
    } else {
        tempfile::tempfile_in(folder).map(drop).map_err(|error| cannot_write(path, error.kind()))
    }
}
