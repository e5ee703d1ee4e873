//! Semigroups inside the lists and records of JSON and GAP, which differ only in punctuation.

use super::cells::is_single;
use super::key::{Key, folded};
use super::row::quote;
use super::scanner::{Scanner, string, unfinished};
use super::source::{Piece, Source};
use super::{Error, Row};

/// The most lists and records around a semigroup.
const NESTING: usize = 32;

/// Where a list of semigroups or a record starts on this line, after any `name :=` or `return`.
pub(super) fn start(line: &str) -> Option<usize> {
    if line.starts_with(|c: char| c.is_ascii_digit() || c == '<') {
        return None;
    }
    let mut rest = line.trim_start().trim_start_matches("gap>").trim_start();
    let after_name =
        rest.trim_start_matches(|c: char| c.is_alphanumeric() || c == '_').trim_start();
    if let Some(value) = after_name.trim_start_matches(':').strip_prefix('=') {
        // The lists in `gaps := [[1,2],[1,3]]` are not generators.
        let name = folded(&rest[..rest.len() - after_name.len()]);
        if Key::named(&name).is_some_and(|key| key > Key::Semigroup) {
            return None;
        }
        rest = value.trim_start();
    } else if let Some(value) = rest.strip_prefix("return") {
        rest = value.trim_start();
    }
    let is_nested = match rest.strip_prefix('[').map(str::trim_start) {
        Some(inside) => {
            inside.is_empty() || inside.starts_with(['#', '/', '"']) || holds_items(inside)
        }
        None => record_opening(rest).is_some(),
    };
    is_nested.then_some(line.len() - rest.len())
}

/// Whether a list that starts so holds semigroups, and not the numbers of one.
fn holds_items(inside: &str) -> bool {
    // A first entry that stands for a missing number is told by the next one.
    let is_item = |rest: &str| !rest.trim_start_matches([',', ' ']).starts_with(char::is_numeric);
    if let Some(text) = inside.strip_prefix(['"', '\'']) {
        return text
            .split_once(['"', '\''])
            .is_none_or(|(text, rest)| !is_single(text) && is_item(rest));
    }
    inside.starts_with(['[', '{', '(', '<', '⟨', ']'])
        || ["rec", "NumericalSemigroup", "Modular", "ProportionallyModular"]
            .iter()
            .any(|word| inside.starts_with(word))
        || inside.strip_prefix("null").is_some_and(is_item)
}

/// The length of the `{` or `rec(` that the text starts with. `{0,5,->}` is no record.
fn record_opening(text: &str) -> Option<usize> {
    if let Some(inside) = text.strip_prefix('{').map(str::trim_start) {
        return (inside.is_empty() || inside.starts_with(['"', '\'', '}'])).then_some(1);
    }
    let inside = text.strip_prefix("rec")?.trim_start().strip_prefix('(')?;
    Some(text.len() - inside.len())
}

/// Whether a list under this key is the list of a file's semigroups.
fn is_collection(name: &str) -> bool {
    name.contains("semigroup")
        || ["generators", "data", "rows", "items", "records", "results", "list"].contains(&name)
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Container {
    List,
    /// A record that has turned out to hold the list.
    Wrapper,
}

/// The fields of a record that matter.
#[derive(Default)]
struct Fields {
    name: Option<String>,
    semigroup: Option<(Key, String)>,
    error: Option<Error>,
    first_keys: Vec<String>,
}

/// A reader for one outermost list or record, and any that follow it on its line.
pub(super) struct Nested {
    scanner: Scanner,
    /// Each with the line that it starts on.
    open: Vec<(Container, u64)>,
}

impl Nested {
    pub fn new(piece: Piece, start: usize) -> Self {
        Self { scanner: Scanner::new(piece, start), open: Vec::new() }
    }

    pub fn next(&mut self, source: &mut Source) -> Option<Row> {
        loop {
            self.scanner.ends_with_line = false;
            let row = match self.open.last().copied() {
                None => {
                    let rest = self.scanner.rest();
                    let next = rest.trim_start_matches([' ', '\t', ',', ';']);
                    let is_item = next.starts_with('[') || record_opening(next).is_some();
                    self.scanner.advance(rest.len() - next.len());
                    if !is_item {
                        self.scanner.release(source);
                        return None;
                    }
                    self.item(source)
                }
                Some((Container::Wrapper, line)) => {
                    self.open.pop();
                    self.fields(source, line, 0).err().map(|error| Row::bad(line, error))
                }
                Some((Container::List, line)) => match self.scanner.skip_blanks(source) {
                    None => {
                        self.open.clear();
                        Some(Row::bad(line, unfinished()))
                    }
                    Some(mark @ (',' | ']' | '}' | ')')) => {
                        self.scanner.advance(1);
                        self.open.pop_if(|_| mark == ']');
                        let stray = || Error::new(format!("the bracket {mark} is not opened"));
                        matches!(mark, '}' | ')').then(|| Row::bad(self.scanner.line(), stray()))
                    }
                    Some(_) => self.item(source),
                },
            };
            if row.is_some() {
                return row;
            }
        }
    }

    /// Reads a semigroup, or enters a list of them.
    fn item(&mut self, source: &mut Source) -> Option<Row> {
        let line = self.scanner.line();
        if let Some(length) = record_opening(self.scanner.rest()) {
            self.scanner.advance(length);
            self.scanner.ends_with_line = !self.scanner.rest().trim_start().is_empty();
            return match self.fields(source, line, 0) {
                Ok(fields) => fields.map(|fields| fields.into_row(line)),
                Err(error) => Some(self.abandon(source, line, error)),
            };
        }
        let is_outermost = self.open.is_empty();
        Some(match self.list_or_text(source, is_outermost) {
            Ok(None) => return None,
            Ok(Some(text)) if is_single(&text) => Row::bad(
                line,
                Error::new(format!("{} stands alone in a list of semigroups", quote(&text))),
            ),
            Ok(Some(text)) => Row::new(line, notation(text)),
            Err(error) => self.abandon(source, line, error),
        })
    }

    /// Takes a value, or enters it if it is a list of semigroups.
    fn list_or_text(
        &mut self,
        source: &mut Source,
        may_be_empty: bool,
    ) -> Result<Option<String>, Error> {
        let line = self.scanner.line();
        let mut text = String::new();
        if self.scanner.rest().starts_with('[') {
            self.scanner.advance(1);
            let is_empty = self.scanner.skip_blanks(source) == Some(']');
            if holds_items(self.scanner.rest()) && (may_be_empty || !is_empty) {
                if self.open.len() >= NESTING {
                    self.open.clear();
                    return Err(too_deep());
                }
                self.open.push((Container::List, line));
                return Ok(None);
            }
            text.push('[');
        }
        self.scanner.value(source, text.len(), &[], Some(&mut text))?;
        Ok(Some(text))
    }

    /// Reports a broken item. What is left of it outside any list is dropped with its line.
    fn abandon(&mut self, source: &mut Source, line: u64, error: Error) -> Row {
        while self.open.is_empty() && !self.scanner.rest().is_empty() {
            let rest = self.scanner.rest();
            let ends_line = rest.ends_with('\n');
            self.scanner.advance(rest.len());
            if !ends_line {
                self.scanner.peek(source);
            }
        }
        Row::bad(line, error)
    }

    /// Reads the rest of a record, or enters the list of semigroups that it holds.
    fn fields(
        &mut self,
        source: &mut Source,
        line: u64,
        depth: usize,
    ) -> Result<Option<Fields>, Error> {
        let mut fields = Fields::default();
        while let Some(key) = self.key(source)? {
            let name = folded(&key);
            let given = Key::named(&name);
            let is_wanted =
                given.is_some() && fields.semigroup.as_ref().is_none_or(|old| given <= Some(old.0));
            let mut text = String::new();
            if let Some(length) =
                record_opening(self.scanner.rest()).filter(|_| given == Some(Key::Semigroup))
            {
                if depth == NESTING {
                    return Err(too_deep());
                }
                self.scanner.advance(length);
                let inner = self.fields(source, line, depth + 1)?.unwrap_or_default();
                fields.semigroup = fields.semigroup.or(inner.semigroup);
                fields.name = fields.name.or(inner.name);
                continue;
            } else if depth == 0 && fields.semigroup.is_none() && is_collection(&name) {
                self.open.push((Container::Wrapper, line));
                let value = self.list_or_text(source, name != "generators" && name != "semigroup");
                if value == Ok(None) {
                    return Ok(None);
                }
                self.open.pop();
                text = value?.unwrap_or_default();
            } else {
                let is_kept = is_wanted || name == "name" || name == "error";
                self.scanner.value(source, 0, &[], is_kept.then_some(&mut text))?;
            }
            fields.add(key, &name, given.filter(|_| is_wanted), text);
        }
        Ok(Some(fields))
    }

    /// Takes the next key with its `:` or `:=`, or the bracket that ends the record.
    fn key(&mut self, source: &mut Source) -> Result<Option<String>, Error> {
        loop {
            match self.scanner.skip_blanks(source).ok_or_else(unfinished)? {
                ',' => self.scanner.advance(1),
                '}' | ')' => {
                    self.scanner.advance(1);
                    return Ok(None);
                }
                _ => break,
            }
        }
        let mut key = String::new();
        self.scanner.value(source, 0, &[':'], Some(&mut key))?;
        if self.scanner.skip_blanks(source) != Some(':') {
            return Err(Error::new(format!(
                "a key and a colon were expected, not {}",
                quote(&key)
            )));
        }
        self.scanner.advance(if self.scanner.rest().starts_with(":=") { 2 } else { 1 });
        self.scanner.skip_blanks(source);
        Ok(Some(key))
    }
}

impl Fields {
    fn add(&mut self, key: String, name: &str, given: Option<Key>, text: String) {
        let value = text.trim_end();
        let is_missing = matches!(value, "" | "null" | "fail" | "None");
        let as_text = || string(value).unwrap_or_else(|| value.to_owned());
        match (name, given) {
            _ if is_missing => {}
            ("name", _) => self.name = Some(as_text()).filter(|name| !name.is_empty()),
            ("error", _) if self.error.is_none() => self.error = Some(Error::recorded(&as_text())),
            (_, Some(given)) if self.semigroup.as_ref().is_some_and(|old| old.0 == given) => {
                self.semigroup = None;
                self.error = Some(Error::new(format!("the record gives {} twice", given.name())));
            }
            (_, Some(given)) => self.semigroup = Some((given, notation(text))),
            _ => {}
        }
        if self.first_keys.len() < 5 {
            self.first_keys.push(key);
        }
    }

    fn into_row(self, line: u64) -> Row {
        let missing = || {
            let keys = self.first_keys.join(", ").replace('"', "");
            Error::new(format!(
                "the record has no value for generators or semigroup; it starts with the keys {}",
                quote(&keys)
            ))
        };
        let content = self.semigroup.ok_or_else(|| self.error.unwrap_or_else(missing));
        Row { line, name: self.name, content }
    }
}

fn too_deep() -> Error {
    Error::new(format!("lists and records are nested past the limit of {NESTING}"))
}

/// A value as notation: a string's contents, or a list with its numbers unquoted.
fn notation(value: String) -> String {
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
