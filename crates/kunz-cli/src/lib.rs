//! The `kunz` command as a function, so that other packages can ship it.

use std::ffi::OsString;

#[doc(hidden)]
pub mod input;

/// Runs the command with these arguments, the program's name first, and returns its exit code.
pub fn run(arguments: impl IntoIterator<Item = impl Into<OsString> + Clone>) -> u8 {
    let _ = arguments;
    2
}
