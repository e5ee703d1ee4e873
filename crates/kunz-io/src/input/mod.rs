//! Reading files of semigroups, as a stream of rows.
//!
//! The format is told from the contents. `source` gives decoded lines; `layout` looks at the first
//! few for the columns of a table; without columns, `plain` reads a line at a time and `nested`
//! takes over wherever a JSON or GAP structure starts. `context`, `pairs` and `beside` keep what is
//! only an invariant from being read as a semigroup.

mod beside;
mod cells;
mod context;
mod encoding;
mod equation;
mod header;
mod key;
mod layout;
mod nested;
mod numbering;
mod pairs;
mod plain;
mod record;
mod row;
mod scanner;
mod source;
mod table;
#[cfg(test)]
mod tests;

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use context::{Context, Line};
pub use equation::{Equation, EquationRows};
pub use key::{best_key, is_known_label};
use nested::Nested;
use pairs::Pairs;
pub use row::{Error, Row};
use source::Source;
use table::Table;

/// Opens a file, or standard input for `-`. An error here concerns the whole file; what goes wrong
/// later is a row whose [`Row::semigroup`] fails. The caller shows [`Rows::warning`].
pub fn open(path: &Path) -> Result<Rows, Error> {
    open_as(path, Rows::new)
}

/// As [`open`], for any sort of rows.
pub fn open_as<T>(
    path: &Path,
    read: impl FnOnce(Box<dyn Read + Send>) -> Result<T, Error>,
) -> Result<T, Error> {
    let (name, rows) = if path == Path::new("-") {
        ("standard input".to_owned(), read(Box::new(io::stdin())))
    } else if path.is_dir() {
        (path.display().to_string(), Err(Error::new("it is a folder; name a file in it")))
    } else {
        (
            path.display().to_string(),
            File::open(path).map_err(Error::from).and_then(|file| read(Box::new(file))),
        )
    };
    rows.map_err(|error| Error::new(format!("cannot read {name}: {error}")))
}

/// The rows of a file, each read only when it is asked for.
pub struct Rows {
    /// A doubt about how the file is read.
    pub warning: Option<String>,
    reader: Reader,
    pairs: Pairs,
}

impl Rows {
    pub fn new(reader: impl Read + Send + 'static) -> Result<Self, Error> {
        let mut source = Source::new(encoding::unicode_or_bytes(reader)?);
        let (table, warning) = layout::detect(&mut source)?;
        let reader = Reader { source, table, nested: None, context: Context::default() };
        Ok(Self { warning, reader, pairs: Pairs::default() })
    }
}

impl Iterator for Rows {
    type Item = Row;

    fn next(&mut self) -> Option<Row> {
        let reader = &mut self.reader;
        self.pairs.next(|| reader.row().map(|row| reader.context.apply(row)))
    }
}

struct Reader {
    source: Source,
    table: Option<Table>,
    nested: Option<Nested>,
    context: Context,
}

impl Reader {
    fn row(&mut self) -> Option<Row> {
        loop {
            if let Some(row) = self.nested.as_mut().and_then(|nested| nested.next(&mut self.source))
            {
                return Some(row);
            }
            self.nested = None;
            let Some(mut piece) = self.source.piece() else {
                return self.source.take_failure();
            };
            if plain::is_name_of_next_line(&piece.text)
                && let Some(mut next) = self.source.piece()
            {
                next.text = format!("{} {}", piece.text, next.text);
                self.source.unread(next);
                continue;
            }
            let has_header = self.table.as_ref().is_some_and(|table| table.header.is_some());
            let line = if has_header { Line::Read } else { self.context.line(&piece.text) };
            if self.table.is_none()
                && matches!(line, Line::Read)
                && let Some(start) = nested::start(&piece.text)
            {
                self.nested = Some(Nested::new(piece, start));
                continue;
            }
            let row = match (self.source.complete(&mut piece), line, &self.table) {
                (Err(error), ..) | (_, Line::Bad(error), _) => Some(Row::bad(piece.line, error)),
                (_, Line::Skipped, _) => None,
                (_, Line::Read, Some(table)) => table.row(piece, &mut self.source),
                (_, Line::Read, None) => plain::row(piece, &mut self.source),
            };
            if row.is_some() {
                return row;
            }
        }
    }
}
