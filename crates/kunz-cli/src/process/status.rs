//! Exit codes, and the failures that lead to them.

use std::sync::Mutex;

use kunz::internal::how_far;
use kunz::{ErrorKind, Progress, Stop};

use super::signals;

/// How the command ends. Where several apply, the last of them wins.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Status {
    Done,
    TimeLimit,
    Rejected,
    Refused,
    Interrupted,
}

static STATUS: Mutex<Status> = Mutex::new(Status::Done);

impl Status {
    /// Makes the process end with this status, or a graver one.
    pub(crate) fn raise(self) {
        let mut status = STATUS.lock().unwrap();
        *status = self.max(*status);
    }

    pub(crate) fn exit_code() -> u8 {
        signals::exit_code().unwrap_or(match *STATUS.lock().unwrap() {
            Self::Done => 0,
            Self::Rejected => 1,
            Self::Refused => 2,
            Self::TimeLimit => 3,
            Self::Interrupted => 130,
        })
    }

    /// Ends the process now, with this status or a graver one.
    pub(crate) fn exit(self) -> ! {
        self.raise();
        std::process::exit(Self::exit_code().into())
    }
}

impl From<Stop> for Status {
    fn from(stop: Stop) -> Self {
        if stop == Stop::TimeLimit { Self::TimeLimit } else { Self::Interrupted }
    }
}

/// Why there is no answer.
#[derive(Debug)]
pub(crate) struct Failure {
    pub(crate) status: Status,
    pub(crate) message: String,
}

pub(crate) type Outcome<T = ()> = Result<T, Failure>;

impl Failure {
    pub(crate) fn refused(message: impl ToString) -> Self {
        Self { status: Status::Refused, message: message.to_string() }
    }

    /// Says how far a walk had come, if it was stopped.
    pub(crate) fn after(mut self, latest: Option<Progress>) -> Self {
        if matches!(self.status, Status::TimeLimit | Status::Interrupted) {
            self.message += &latest.and_then(how_far).unwrap_or_default();
        }
        self
    }
}

impl From<kunz::Error> for Failure {
    fn from(error: kunz::Error) -> Self {
        let status =
            if let ErrorKind::Stopped(stop) = error.kind() { stop.into() } else { Status::Refused };
        Self { status, message: error.to_string() }
    }
}
