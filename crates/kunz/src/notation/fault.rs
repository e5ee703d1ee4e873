//! What is wrong with a text, where, and how to mend it.

use crate::{Error, ErrorKind};

pub(crate) type Result<T> = std::result::Result<T, Fault>;

/// The most characters shown on each side of a fault, and of the fault itself.
const CONTEXT: usize = 36;

/// A stretch of the text, in bytes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Span {
    pub start: usize,
    pub end: usize,
}

impl Span {
    pub fn to(self, last: Self) -> Self {
        Self { start: self.start, end: last.end }
    }
}

/// Boxed, so that the results that the parser passes around stay small.
#[derive(Debug)]
pub(crate) struct Fault(Box<Details>);

#[derive(Debug)]
struct Details {
    kind: ErrorKind,
    cause: String,
    place: Option<Span>,
    advice: Option<String>,
}

impl Fault {
    pub fn new(cause: impl Into<String>) -> Self {
        let kind = ErrorKind::Notation;
        Self(Box::new(Details { kind, cause: cause.into(), place: None, advice: None }))
    }

    pub fn at(place: Span, cause: impl Into<String>) -> Self {
        let mut fault = Self::new(cause);
        fault.0.place = Some(place);
        fault
    }

    pub fn advise(mut self, advice: impl Into<String>) -> Self {
        self.0.advice = Some(advice.into());
        self
    }

    pub fn past_limit(mut self) -> Self {
        self.0.kind = ErrorKind::Limit;
        self
    }

    pub fn kind(&self) -> ErrorKind {
        self.0.kind
    }

    pub fn place(&self) -> Option<Span> {
        self.0.place
    }

    pub fn into_error(self, text: &str) -> Error {
        let Details { kind, cause: mut message, place, advice } = *self.0;
        if let Some(place) = place {
            message += &format!(" (at character {})", text[..place.start].chars().count() + 1);
        }
        if let Some(advice) = advice {
            message += &format!("; {advice}");
        }
        if let Some(place) = place {
            let before = &text[..place.start];
            let before = match before.char_indices().nth_back(CONTEXT) {
                Some((cut, _)) => format!("…{}", printable(&before[cut..])),
                None => printable(before),
            };
            let (fault, after) = (excerpt(&text[place.start..place.end]), &text[place.end..]);
            let indent = " ".repeat(before.chars().count());
            let carets = "^".repeat(fault.chars().count().max(1));
            message += &format!("\n  {before}{fault}{}\n  {indent}{carets}", excerpt(after));
        }
        Error::new(kind, message)
    }
}

impl From<Error> for Fault {
    fn from(error: Error) -> Self {
        let mut fault = Self::new(error.to_string());
        fault.0.kind = error.kind();
        fault
    }
}

/// The start of the user's text, fit to stand in a message.
pub(crate) fn excerpt(text: &str) -> String {
    match text.char_indices().nth(CONTEXT) {
        Some((cut, _)) => printable(&text[..cut]) + "…",
        None => printable(text),
    }
}

/// Keeps the text on one line, and keeps it from commanding a terminal.
fn printable(text: &str) -> String {
    let shown = |c: char| match c {
        _ if c.is_whitespace() => ' ',
        _ if c.is_control() => char::REPLACEMENT_CHARACTER,
        _ => c,
    };
    text.chars().map(shown).collect()
}
