//! The rows of a table whose columns are known.

use std::borrow::Cow;

use kunz::internal::notation::{self, Meaning};

use super::cells::{self, Malformed, is_data, is_single};
use super::key::Key;
use super::row::quote;
use super::source::{Piece, ROW_BYTES, Source};
use super::{Error, Row, plain};
use crate::output::csv::needs_guard;

/// The most lines that one quoted cell may span.
const CELL_LINES: usize = 100;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Column {
    /// Holds the semigroup, or some of its numbers.
    Numbers,
    /// The least generator, which the other columns may leave out.
    Multiplicity,
    /// Headed `e`, before the generators: the multiplicity to some, and to others their number.
    MultiplicityOrDimension,
    /// Headed `e`, after `a,b,c,d`.
    FifthOrDimension,
    Name,
    /// Where kunz printed why a row was bad.
    Error,
    Other,
}

#[derive(Debug)]
pub(super) struct Table {
    pub delimiter: char,
    pub key: Key,
    pub columns: Vec<Column>,
    /// Whether each generator has a column of its own.
    pub is_spread: bool,
    /// The header's text, which comes again where files were joined.
    pub header: Option<String>,
}

impl Table {
    pub fn new(delimiter: char, key: Key, columns: Vec<Column>) -> Self {
        Self { delimiter, key, columns, is_spread: false, header: None }
    }

    pub fn row(&self, mut piece: Piece, source: &mut Source) -> Option<Row> {
        if self.skips(&piece.text) {
            return None;
        }
        let line = piece.line;
        match cells::split(&piece.text, self.delimiter) {
            Ok(cells) => return Some(self.read(line, &cells)),
            Err(Malformed::OpenQuote) => self.extend_quoted_cell(&mut piece.text, source),
            Err(Malformed::TextAfterQuote) => {}
        }
        let message = match cells::split(&piece.text, self.delimiter) {
            Ok(cells) => return Some(self.read(line, &cells)),
            Err(Malformed::OpenQuote) => "a quotation mark is not closed".to_owned(),
            Err(Malformed::TextAfterQuote) => format!(
                "a quoted cell is not followed by {:?}, which separates the columns",
                self.delimiter
            ),
        };
        Some(Row::bad(line, Error::new(message)))
    }

    pub fn skips(&self, line: &str) -> bool {
        // A name such as #1 starts no comment.
        let is_named_row = || {
            self.columns[0] != Column::Numbers
                && !line.trim_start().trim_start_matches(['#', '%', '/']).starts_with(' ')
                && cells::split(line, self.delimiter)
                    .is_ok_and(|cells| self.numbers(&cells).is_ok_and(|text| is_data(&text)))
        };
        plain::is_empty(line)
            || self.header.as_deref() == Some(line)
            || (plain::is_comment(line) && !is_named_row())
    }

    /// Appends the lines that close the cell. If none do, they stay rows of their own.
    fn extend_quoted_cell(&self, text: &mut String, source: &mut Source) {
        let mut whole = text.clone();
        let mut taken = Vec::new();
        while taken.len() < CELL_LINES
            && whole.len() <= ROW_BYTES
            && let Some(piece) = source.piece()
        {
            whole.extend(["\n", &piece.text]);
            let (ends_line, has_quote) = (piece.ends_line, piece.text.contains('"'));
            taken.push(piece);
            match has_quote.then(|| cells::split(&whole, self.delimiter).err()) {
                Some(None) if ends_line => return *text = whole,
                None | Some(Some(Malformed::OpenQuote)) if ends_line => {}
                _ => break,
            }
        }
        taken.into_iter().rev().for_each(|piece| source.unread(piece));
    }

    pub fn read(&self, line: u64, cells: &[Cow<str>]) -> Row {
        let surplus = self.surplus_before_name(cells);
        let cell = |column| {
            let index = self.columns.iter().position(|&other| other == column)? + surplus;
            cells.get(index).filter(|cell| !cell.trim().is_empty())
        };
        let content = match (self.numbers(cells), cell(Column::Error)) {
            (Ok(text), Some(message)) if text.is_empty() => Err(Error::recorded(message)),
            (Ok(text), _) if text.is_empty() => {
                Err(Error::new(format!("the {} cell is empty", self.key.name())))
            }
            (Ok(text), _) if is_total(cells, &text) => Err(Error::new(
                "the row may hold the sums of the columns; delete it, or name it otherwise",
            )),
            (text, _) => text.map(|text| (self.key, text)),
        };
        let name = cell(Column::Name).map(|name| unguarded(name).to_owned());
        // With no header, a first cell such as PF may say what the row is.
        let label = name.as_deref().filter(|_| self.header.is_none()).map(Meaning::of);
        let heading = label.filter(|label| matches!(label, Meaning::Invariant(_)));
        Row { name, heading: heading.unwrap_or_default(), ..Row::of(line, content) }
    }

    /// How many cells an unquoted list adds in `5,7,9,name`, under the header `generators,name`.
    fn surplus_before_name(&self, cells: &[Cow<str>]) -> usize {
        let is_named = cells.last().is_some_and(|last| !is_data(last));
        if is_named && self.columns == [Column::Numbers, Column::Name] {
            return cells.len().saturating_sub(2);
        }
        0
    }

    /// The text of the semigroup, which may be spread over cells.
    pub fn numbers(&self, cells: &[Cow<str>]) -> Result<String, Error> {
        let surplus = self.surplus_before_name(cells);
        let is_open_ended = self.columns.last() == Some(&Column::Numbers);
        if cells.len() > self.columns.len() + surplus && !is_open_ended {
            return Err(Error::new(format!(
                "the row has {} cells and the header {}; put a list in quotation marks or brackets",
                cells.len(),
                self.columns.len()
            )));
        }
        let holds_numbers = |&(index, _): &(usize, _)| {
            self.columns.get(index.saturating_sub(surplus)).is_none_or(|&c| c == Column::Numbers)
        };
        let parts = cells.iter().enumerate().filter(holds_numbers).map(|(_, cell)| cell.trim());
        // R and pandas mark the cells that a short row lacks.
        let mut parts: Vec<&str> = parts.filter(|cell| !cell.is_empty()).collect();
        while parts.len() > 1
            && parts.pop_if(|cell| matches!(*cell, "NA" | "NaN" | "nan")).is_some()
        {}
        // One comma among spaces, as in `5 7, 9`, parts no cells.
        let may_be_spaced = self.delimiter != ',' || parts.len() > 2;
        let is_list = |cell: &&&str| {
            cell.contains([',', ';'])
                || (may_be_spaced && cell.contains(' ') && !cell.contains(".."))
        };
        match parts.iter().find(is_list) {
            Some(list) if parts.len() > 1 => Err(Error::new(format!(
                "the cell {} is a list, or a number with commas, but other cells are under the \
                 same heading; give one list, or one whole number to a cell",
                quote(list)
            ))),
            _ => self.completed(parts.join(","), cells),
        }
    }

    /// The generators, with those in columns whose numbers must say what they are.
    fn completed(&self, mut text: String, cells: &[Cow<str>]) -> Result<String, Error> {
        for (index, &column) in self.columns.iter().enumerate() {
            if matches!(column, Column::Numbers | Column::Name | Column::Error | Column::Other) {
                continue;
            }
            let Some(generators) = self.listed(&text) else { break };
            let cell = cells.get(index).map_or("", |cell| cell.trim());
            let value =
                notation::numbers(cell).filter(|_| is_single(cell)).and_then(|mut x| x.next());
            let (least, count) = (generators[0], generators.len() as u64);
            let doubt = match (column, value.filter(|&x| x > 0)) {
                (_, None) if !self.is_spread => continue,
                (Column::FifthOrDimension, None) if matches!(cell, "" | "NA" | "NaN" | "nan") => {
                    continue;
                }
                (_, None) => "m or e may be a generator, but is no positive number",
                (Column::Multiplicity, Some(m)) if m < least && self.is_spread => {
                    text = format!("{m},{text}");
                    continue;
                }
                (Column::Multiplicity, Some(m)) if m < least => {
                    "the multiplicity is below every generator"
                }
                (Column::MultiplicityOrDimension, Some(e)) if count < e && e < least => {
                    "e may be the multiplicity, and so a generator"
                }
                (Column::FifthOrDimension, Some(e)) if generators.iter().all(|&g| g < e) => {
                    text = format!("{text},{e}");
                    continue;
                }
                (Column::FifthOrDimension, Some(e)) if e != count => {
                    "e may be a generator, or the embedding dimension"
                }
                (_, Some(_)) => continue,
            };
            return Err(Error::new(format!(
                "{doubt}; head the columns of generators g1, g2, g3, and no others m or e"
            )));
        }
        Ok(text)
    }

    /// The positive numbers of a plain list of generators, ascending, if it has some.
    fn listed(&self, text: &str) -> Option<Vec<u64>> {
        let is_plain = |c: char| c.is_ascii_digit() || ", <>[]".contains(c);
        let mut numbers: Vec<u64> = if self.key <= Key::Semigroup && text.chars().all(is_plain) {
            text.split(|c: char| !c.is_ascii_digit()).filter_map(|x| x.parse().ok()).collect()
        } else if self.is_spread {
            // A range need not be written out.
            notation::numbers(text)?.take(text.len()).collect()
        } else {
            return None;
        };
        numbers.retain(|&x| x > 0);
        numbers.sort_unstable();
        (!numbers.is_empty()).then_some(numbers)
    }
}

/// Whether the row is labelled as a total, and has one number to a cell.
fn is_total(cells: &[Cow<str>], numbers: &str) -> bool {
    let is_label = |label: &&str| cells[0].trim_end_matches(':').eq_ignore_ascii_case(label);
    ["total", "totals", "sum"].iter().any(is_label)
        && cells.iter().all(|cell| cell.trim() != numbers)
}

/// Without the apostrophe that keeps a spreadsheet from taking a name for a formula.
fn unguarded(name: &str) -> &str {
    name.strip_prefix('\'').filter(|rest| needs_guard(rest)).unwrap_or(name)
}
