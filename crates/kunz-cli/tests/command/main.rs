//! The command, run as its users run it.

mod cases;
mod check;
mod files;
mod formats;
mod into;
#[cfg(unix)]
mod process;
mod questions;
#[cfg(unix)]
mod stopping;
mod support;
#[cfg(unix)]
mod terminal;
#[cfg(unix)]
mod transcripts;
