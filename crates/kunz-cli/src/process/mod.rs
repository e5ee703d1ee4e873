//! What belongs to the process as a whole: its streams, its signals and its exit code.

pub(crate) mod console;
mod progress;
mod signals;
mod status;
pub(crate) mod watch;

pub(crate) use status::{Failure, Outcome, Status};
