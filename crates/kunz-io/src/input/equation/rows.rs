//! The equations and records of a file, as a stream of rows.

use std::io::Read;

use serde_json::json;

use super::record::{self, Nesting};
use super::{Equation, roles, statements};
use crate::input::cells::{self, DELIMITERS, Malformed};
use crate::input::key::{Key, folded};
use crate::input::source::{Piece, ROW_BYTES, Source, too_long};
use crate::input::{Error, Row, encoding, plain};
use crate::output::csv::needs_guard;

/// The most lines in one row of a table.
const MOST_TABLE_LINES: usize = 100;

/// The rows of a file of decompositions. [`Row::equation`] reads each.
pub struct EquationRows {
    source: Source,
    /// The delimiter and the folded headings, once a header has been seen.
    table: Option<(char, Vec<String>)>,
    /// A line of records, and how much of it has been read.
    begun: Option<(Piece, usize)>,
}

impl Row {
    pub fn equation(&self) -> Result<Equation, Error> {
        Equation::read(&self.content.as_ref().map_err(Error::clone)?.1)
    }
}

/// Whether a character may stand between the records of a list.
fn is_framing(c: char) -> bool {
    c.is_whitespace() || "[],;".contains(c)
}

fn header(line: &str) -> Option<(char, Vec<String>)> {
    if line.contains(['=', ':']) {
        return None;
    }
    DELIMITERS.into_iter().find_map(|delimiter| {
        let cells = cells::split(line, delimiter).ok()?;
        let headings: Vec<String> = cells.iter().map(|cell| folded(cell)).collect();
        let has_semigroup = headings.iter().any(|heading| Key::named(heading).is_some());
        let has_data = cells.iter().any(|cell| cells::is_data(cell));
        (has_semigroup && !has_data && headings.len() > 1).then_some((delimiter, headings))
    })
}

impl EquationRows {
    pub fn new(reader: impl Read + Send + 'static) -> Result<Self, Error> {
        let source = Source::new(encoding::unicode_or_bytes(reader)?);
        Ok(Self { source, table: None, begun: None })
    }

    /// The next whole line. GAP ends a line with a backslash where it had to cut it.
    fn line(&mut self) -> Result<Option<Piece>, Error> {
        let Some(mut line) = self.source.piece() else { return Ok(None) };
        self.source.complete(&mut line)?;
        while line.text.ends_with('\\') && !line.text.ends_with(r"\\") {
            let Some(mut more) = self.source.piece() else { break };
            self.source.complete(&mut more)?;
            line.text.pop();
            append(&mut line.text, "", &more.text)?;
        }
        Ok(Some(line))
    }

    /// The record that starts at this place, and its name.
    fn record(&mut self, mut line: Piece, mut start: usize) -> Result<Named, Error> {
        let (mut nesting, mut text) = (Nesting::default(), String::new());
        loop {
            let end = line.text[start..].bytes().position(|byte| nesting.is_ended_by(byte));
            let stop = end.map_or(line.text.len(), |end| start + end + 1);
            append(&mut text, " ", &line.text[start..stop])?;
            if end.is_some() {
                self.begun = Some((line, stop));
                return Ok((record::name(&text), text));
            }
            // A record that was cut short must not swallow those after it.
            match self.line()? {
                Some(next) if next.text.starts_with(['{', 'r']) && record::starts(&next.text) => {
                    self.source.unread(next);
                    return Ok((None, text));
                }
                Some(next) => (line, start) = (next, 0),
                None => return Ok((None, text)),
            }
        }
    }

    /// A row of the table, as a record.
    fn table_row(&mut self, mut text: String, delimiter: char) -> Result<Named, Error> {
        for _ in 0..MOST_TABLE_LINES {
            let cells = match cells::split(&text, delimiter) {
                Ok(cells) => cells,
                Err(Malformed::TextAfterQuote) => break,
                Err(Malformed::OpenQuote) => {
                    let Some(more) = self.line()? else { break };
                    append(&mut text, "\n", &more.text)?;
                    continue;
                }
            };
            let headings = self.table.as_ref().map_or(&[][..], |table| &table.1);
            if cells.len() > headings.len() {
                return Err(Error::new("the row has more cells than the header; quote each list"));
            }
            let fields = headings.iter().zip(&cells).map(|(key, cell)| {
                let cell = cell.strip_prefix('\'').filter(|rest| needs_guard(rest)).unwrap_or(cell);
                format!("{}:{}", json!(key), json!(cell))
            });
            let record = format!("{{{}}}", fields.collect::<Vec<_>>().join(","));
            return Ok((record::name(&record), record));
        }
        Err(Error::new("the quotation marks of the row do not match"))
    }

    /// The equation that starts on this line. Only the next line can show that it has ended.
    fn equation(&mut self, mut text: String) -> Result<Named, Error> {
        let mut open = 0;
        let mut goes_on = statements::goes_on(&text, &mut open);
        while let Some(next) = self.line()? {
            if statements::is_layout(&next.text) {
                continue;
            } else if !goes_on && !statements::goes_on_from(&text, &next.text) {
                self.source.unread(next);
                break;
            }
            goes_on = statements::goes_on(&next.text, &mut open);
            append(&mut text, "\n", &next.text)?;
        }
        Ok((roles::terms(&text).ok().and_then(|terms| terms.name), text))
    }
}

/// A row's name, and its text.
type Named = (Option<String>, String);

fn append(text: &mut String, separator: &str, more: &str) -> Result<(), Error> {
    text.extend([separator, more]);
    if text.len() > ROW_BYTES { Err(too_long()) } else { Ok(()) }
}

impl Iterator for EquationRows {
    type Item = Row;

    fn next(&mut self) -> Option<Row> {
        loop {
            let (line, read) = match self.begun.take() {
                Some(begun) => begun,
                None => {
                    let Some(first) = self.source.piece() else {
                        return self.source.take_failure();
                    };
                    let number = first.line;
                    self.source.unread(first);
                    match self.line() {
                        Ok(line) => (line?, 0),
                        Err(error) => return Some(Row::bad(number, error)),
                    }
                }
            };
            let (number, rest) = (line.line, &line.text[read..]);
            let unframed = rest.trim_start_matches(is_framing);
            let named =
                if unframed.is_empty() || plain::is_empty(unframed) || plain::is_comment(rest) {
                    continue;
                } else if let Some(table) = header(rest) {
                    self.table = Some(table);
                    continue;
                } else if let Some(&(delimiter, _)) = self.table.as_ref() {
                    self.table_row(rest.to_owned(), delimiter)
                } else if record::starts(unframed) {
                    let start = line.text.len() - unframed.len();
                    self.record(line, start)
                } else if statements::is_layout(rest) {
                    continue;
                } else {
                    self.equation(rest.to_owned())
                };
            return Some(match named {
                Ok((name, text)) => Row { name, ..Row::new(number, text) },
                Err(error) => Row::bad(number, error),
            });
        }
    }
}
