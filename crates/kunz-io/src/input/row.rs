//! One row of a file.

use std::io;

use kunz::{ErrorKind, NumericalSemigroup};

use super::key::Key;

/// Why a file or a row cannot be read. The first line of its message is complete by itself.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub struct Error(String);

impl Error {
    pub(super) fn new(message: impl Into<String>) -> Self {
        Self(message.into())
    }

    /// For a row that an earlier run printed as bad.
    pub(super) fn recorded(message: &str) -> Self {
        Self(format!("the row records an error: {}", quote(message)))
    }
}

/// The start of the user's text, fit to stand in a message.
pub(super) fn quote(text: &str) -> String {
    match text.char_indices().nth(80) {
        Some((cut, _)) => format!("{:?}…", &text[..cut]),
        None => format!("{text:?}"),
    }
}

impl From<io::Error> for Error {
    fn from(error: io::Error) -> Self {
        Self(error.to_string())
    }
}

/// The text of one semigroup. It is parsed on request, so that any thread can do that work.
#[derive(Clone, Debug)]
pub struct Row {
    /// The line on which the row starts, from 1.
    pub line: u64,
    pub name: Option<String>,
    pub(super) content: Result<(Key, String), Error>,
}

impl Row {
    pub(super) fn new(line: u64, text: String) -> Self {
        Self { line, name: None, content: Ok((Key::Semigroup, text)) }
    }

    pub(super) fn bad(line: u64, error: Error) -> Self {
        Self { line, name: None, content: Err(error) }
    }

    /// The size of the text that the row holds.
    pub fn bytes(&self) -> usize {
        let text = self.content.as_ref().map_or_else(|error| &error.0, |(_, text)| text);
        text.len() + self.name.as_ref().map_or(0, String::len)
    }

    pub fn semigroup(&self) -> Result<NumericalSemigroup, Error> {
        let (key, text) = self.content.as_ref().map_err(Error::clone)?;
        let with_prefix = || format!("{}:{text}", key.name()).parse();
        match key {
            Key::Semigroup => text.parse(),
            // Such a column may hold any notation, but it settles a list that has two readings.
            Key::Generators => text.parse().or_else(|error: kunz::Error| {
                let is_doubtful = error.kind() == ErrorKind::Notation;
                is_doubtful.then(with_prefix).and_then(Result::ok).ok_or(error)
            }),
            Key::Apery | Key::Coordinates | Key::Kunz | Key::Gaps | Key::Elements => with_prefix(),
        }
        .map_err(|error| Error(error.to_string()))
    }
}
