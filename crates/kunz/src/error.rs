//! The library's one error type.

use crate::Stop;

/// The result of an operation that can be refused or stopped.
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// Why an operation gave no answer. It displays as a message for the user.
///
/// ```
/// use kunz::{ErrorKind, NumericalSemigroup};
///
/// let error = NumericalSemigroup::from_generators([20, 44]).unwrap_err();
/// assert_eq!(error.kind(), ErrorKind::Invalid);
/// assert!(error.to_string().contains("gcd 4"));
/// ```
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{message}")]
pub struct Error {
    kind: ErrorKind,
    message: String,
}

/// The cause of an [`Error`], for programs. The wording of messages may change; these do not.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The values do not describe a numerical semigroup, or do not suit the operation.
    Invalid,
    /// The text cannot be read, or can be read in two ways.
    Notation,
    /// The input is past a stated limit.
    Limit,
    /// A file or folder cannot be read or written, or belongs to another job.
    Storage,
    /// The [`Control`](crate::Control) ended the work before it had an answer.
    Stopped(Stop),
}

impl Error {
    pub(crate) fn new(kind: ErrorKind, message: impl Into<String>) -> Self {
        Self { kind, message: message.into() }
    }

    pub(crate) fn invalid(message: impl Into<String>) -> Self {
        Self::new(ErrorKind::Invalid, message)
    }

    pub(crate) fn limit(message: impl Into<String>) -> Self {
        Self::new(ErrorKind::Limit, message)
    }

    /// The cause.
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }
}

impl From<Stop> for Error {
    fn from(stop: Stop) -> Self {
        let message = match stop {
            Stop::TimeLimit => "the time limit was reached",
            Stop::Cancelled => "interrupted",
        };
        Self::new(ErrorKind::Stopped(stop), message)
    }
}
