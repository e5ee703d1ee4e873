//! The command, run as its users run it.

mod cases;
mod files;
mod formats;
#[cfg(unix)]
mod process;
#[cfg(unix)]
mod stopping;
mod support;
#[cfg(unix)]
mod terminal;
#[cfg(unix)]
mod transcripts;
