//! The rows that a JSON or GAP record stands for: one, or those of a table as pandas writes it.

use std::borrow::Cow;

use super::cells::is_single;
use super::key::{Key, folded, is_digits};
use super::row::quote;
use super::scanner::string;
use super::source::{ROW_BYTES, too_long};
use super::table::Table;
use super::{Error, Row, header};

/// The fields of a record that matter.
#[derive(Default)]
pub(super) struct Fields {
    name: Option<String>,
    pub semigroup: Option<(Key, String)>,
    error: Option<Error>,
    /// Those before the semigroup. If none comes, they may be a table.
    entries: Vec<Entry>,
    /// The memory of the entries, also of those past the limit, which are dropped.
    bytes: usize,
}

struct Entry {
    line: u64,
    key: String,
    text: String,
    record: Option<Box<Fields>>,
}

impl Fields {
    pub fn add(&mut self, line: u64, key: &str, name: &str, given: Option<Key>, text: String) {
        let value = text.trim_end();
        let as_text = || string(value).unwrap_or_else(|| value.to_owned());
        match (name, given) {
            _ if is_missing(value) => {}
            ("name", _) => self.name = Some(as_text()).filter(|name| !name.is_empty()),
            ("error", _) if self.error.is_none() => self.error = Some(Error::recorded(&as_text())),
            (_, Some(given)) if self.semigroup.as_ref().is_some_and(|old| old.0 == given) => {
                (self.semigroup, self.error) = (None, Some(given.given_twice()));
            }
            (_, Some(given)) => return self.semigroup = Some((given, notation(text))),
            _ => {}
        }
        self.keep(line, key, text, None);
    }

    pub fn add_record(&mut self, line: u64, key: &str, given: Option<Key>, inner: Self) {
        if given == Some(Key::Semigroup) && inner.semigroup.is_some() {
            self.semigroup = self.semigroup.take().or(inner.semigroup);
            self.name = self.name.take().or(inner.name);
        } else {
            self.bytes += inner.bytes + inner.semigroup.as_ref().map_or(0, |(_, text)| text.len());
            self.keep(line, key, String::new(), Some(Box::new(inner)));
        }
    }

    fn keep(&mut self, line: u64, key: &str, text: String, record: Option<Box<Self>>) {
        self.bytes += size_of::<Entry>() + key.len() + text.len();
        if self.semigroup.is_none() && self.bytes <= ROW_BYTES {
            let key = string(key).unwrap_or_else(|| key.trim().to_owned());
            self.entries.push(Entry { line, key, text, record });
        }
    }

    /// The table that the record's `columns` head, if it has that key.
    pub fn columns(&self) -> Option<Result<Table, Error>> {
        let text = &self.entries.iter().find(|entry| entry.key == "columns")?.text;
        let names: Vec<String> = json_cells(text)?.iter().map(|cell| folded(cell)).collect();
        let missing = || Error::new(format!("the columns {} hold no semigroups", quote(text)));
        Some(header::of_names(&names, true).ok_or_else(missing))
    }

    pub fn into_rows(self, line: u64, rows: &mut impl Extend<Row>) {
        if self.semigroup.is_some() || self.error.is_some() || self.entries.is_empty() {
            return rows.extend([self.row(line, false)]);
        }
        if self.bytes > ROW_BYTES {
            return rows.extend([Row::bad(line, too_long())]);
        }
        let is_list = |entry: &Entry| is_digits(&entry.key) && entry.text.starts_with(['[', '"']);
        if self.entries.iter().all(is_list) {
            let row = |entry: Entry| Row::new(entry.line, notation(entry.text));
            return rows.extend(self.entries.into_iter().map(row));
        }
        let records = self.entries.iter().map(|entry| entry.record.as_deref());
        let Some(records) = records.collect::<Option<Vec<_>>>() else {
            return rows.extend([self.row(line, true)]);
        };
        let has_semigroups = records.iter().any(|record| record.semigroup.is_some());
        let is_by_index = has_semigroups || records[0].table(false).is_some();
        match (self.table(false).filter(|_| !has_semigroups), is_by_index) {
            (Some(table), false) => rows.extend(by_columns(&table, &records)),
            (None, true) => rows.extend(self.entries.into_iter().filter_map(|entry| {
                let row = entry.record?.row(entry.line, false);
                Some(Row {
                    name: row.name.or(Some(entry.key).filter(|key| !is_digits(key))),
                    ..row
                })
            })),
            (Some(_), true) | (None, false) => rows.extend([Row::bad(line, self.missing())]),
        }
    }

    /// The table that has the keys for headings.
    fn table(&self, may_count: bool) -> Option<Table> {
        let names: Vec<String> = self.entries.iter().map(|entry| folded(&entry.key)).collect();
        header::of_names(&names, may_count)
    }

    fn row(mut self, line: u64, may_count: bool) -> Row {
        let content = match (self.semigroup.take(), self.error.take()) {
            (Some(content), _) => Ok(content),
            (None, Some(error)) => Err(error),
            (None, None) => match self.table(may_count).filter(|table| table.is_spread) {
                Some(table) => {
                    let cells: Vec<_> =
                        self.entries.iter().map(|entry| cell(&entry.text)).collect();
                    table.read(line, &cells).content
                }
                None => Err(self.missing()),
            },
        };
        Row { name: self.name, ..Row::of(line, content) }
    }

    fn missing(&self) -> Error {
        let keys: Vec<&str> = self.entries.iter().take(5).map(|entry| entry.key.as_str()).collect();
        Error::new(format!(
            "the record has no value for generators or semigroup; it starts with the keys {}",
            quote(&keys.join(", "))
        ))
    }
}

/// The rows of a table whose columns are records, each with the same keys.
fn by_columns<'a>(table: &'a Table, columns: &'a [&Fields]) -> impl Iterator<Item = Row> + 'a {
    let longest = columns.iter().map(|column| &column.entries).max_by_key(|entries| entries.len());
    longest.into_iter().flatten().enumerate().map(|(index, label)| {
        let entries = columns
            .iter()
            .map(|column| column.entries.get(index).filter(|entry| entry.key == label.key));
        match entries.map(|entry| Some(cell(&entry?.text))).collect::<Option<Vec<_>>>() {
            Some(cells) => table.read(label.line, &cells),
            None => {
                let message =
                    format!("the columns do not all have {} in this place", quote(&label.key));
                Row::bad(label.line, Error::new(message))
            }
        }
    })
}

fn is_missing(value: &str) -> bool {
    matches!(value, "" | "null" | "fail" | "None")
}

fn cell(value: &str) -> Cow<'static, str> {
    if is_missing(value.trim_end()) { "".into() } else { notation(value.to_owned()).into() }
}

/// The values of a JSON array, as the cells of a table.
pub(super) fn json_cells(array: &str) -> Option<Vec<Cow<'static, str>>> {
    let values: Vec<serde_json::Value> = serde_json::from_str(array).ok()?;
    Some(values.iter().map(|value| cell(&value.to_string())).collect())
}

/// A value as notation: a string's contents, or a list with its numbers unquoted.
pub(super) fn notation(value: String) -> String {
    if !value.contains(['"', '\'']) {
        return value;
    }
    let numbers = |list: &str| {
        let cells = list.strip_prefix('[')?.strip_suffix(']')?.split(',');
        let number = |cell: &str| string(cell.trim()).filter(|number| is_single(number));
        Some(cells.map(number).collect::<Option<Vec<_>>>()?.join(","))
    };
    string(value.trim_end()).or_else(|| numbers(&value)).unwrap_or(value)
}
