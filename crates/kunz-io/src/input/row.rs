//! One row of a file.

use std::io;

use kunz::internal::notation::{self, Meaning, Reading, Refusal};
use kunz::{ErrorKind, NumericalSemigroup};

use super::beside;
use super::key::Key;
use super::pairs::Member;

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
    /// What a name or heading outside the text says of it.
    pub(super) heading: Meaning,
    /// A doubt that the rows around it raise.
    pub(super) note: Option<String>,
    pub(super) member: Option<Member>,
    /// Whether the text is a whole line, and so may be the cells of a table.
    pub(super) is_line: bool,
}

impl Row {
    pub(super) fn of(line: u64, content: Result<(Key, String), Error>) -> Self {
        let heading = Meaning::Semigroup;
        Self { line, name: None, content, heading, note: None, member: None, is_line: false }
    }

    pub(super) fn new(line: u64, text: String) -> Self {
        Self::of(line, Ok((Key::Semigroup, text)))
    }

    pub(super) fn bad(line: u64, error: Error) -> Self {
        Self::of(line, Err(error))
    }

    /// The size of the text that the row holds.
    pub fn bytes(&self) -> usize {
        let text = self.content.as_ref().map_or_else(|error| &error.0, |(_, text)| text);
        text.len() + self.name.as_ref().map_or(0, String::len)
    }

    /// The semigroup alone. A front end uses [`Self::read`], and shows the note.
    pub fn semigroup(&self) -> Result<NumericalSemigroup, Error> {
        self.read().map(|reading| reading.semigroup)
    }

    /// The semigroup, and any note on what else may have been meant.
    pub fn read(&self) -> Result<Reading, Error> {
        let (key, text) = self.content.as_ref().map_err(Error::clone)?;
        let with_prefix = || notation::read(&format!("{}:{text}", key.name()));
        let reading = match key {
            Key::Semigroup => notation::read_under(self.heading, text),
            // Such a column may hold any notation, but it settles a list that has two readings.
            Key::Generators => notation::read(text)
                .map(|reading| Reading { note: None, ..reading })
                .or_else(|refusal| {
                    let is_doubtful = refusal.error.kind() == ErrorKind::Notation;
                    is_doubtful.then(with_prefix).and_then(Result::ok).ok_or(refusal)
                }),
            Key::Apery | Key::Coordinates | Key::Kunz | Key::Gaps | Key::Elements => with_prefix(),
        };
        let may_be_cells = self.is_line && self.heading == Meaning::Semigroup;
        let mut reading = match reading {
            Ok(Reading { semigroup, note: None }) if may_be_cells => {
                Reading { semigroup, note: beside::check_mixed_separators(text)? }
            }
            Ok(reading) => reading,
            Err(Refusal { error, .. }) => (may_be_cells && error.kind() == ErrorKind::Notation)
                .then(|| beside::semigroup_among_cells(text))
                .flatten()
                .ok_or_else(|| Error(error.to_string()))?,
        };
        reading.note = self.note.clone().or(reading.note);
        Ok(reading)
    }
}
