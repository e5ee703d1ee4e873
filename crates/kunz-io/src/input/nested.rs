//! Semigroups inside the lists and records of JSON and GAP, which differ only in punctuation.

use std::collections::VecDeque;

use kunz::internal::notation::{Form, Meaning, after_prompt};

use super::cells::is_single;
use super::key::{Key, folded, meaning_for_each};
use super::pairs::Member;
use super::record::{Fields, json_cells, notation};
use super::row::quote;
use super::scanner::{Scanner, unfinished};
use super::source::{Piece, Source, too_long};
use super::table::Table;
use super::{Error, Row};

/// The most lists and records around a semigroup.
const NESTING: usize = 32;

/// The words that an item of a list of semigroups may start with.
#[rustfmt::skip]
const ITEM_WORDS: &[&str] = &[
    "rec", "Numerical", "Modular", "Proportionally", "kunz.", "array(", "np.array(", "list(",
    "frozenset(", r"\langle",
];

/// Where a list of semigroups or a record starts on this line, after any `name :=` or `return`,
/// and what that name says.
pub(super) fn start(line: &str) -> Option<(usize, Meaning)> {
    if line.starts_with(|c: char| c.is_ascii_digit() || c == '<') {
        return None;
    }
    let mut rest = line.trim_start();
    if !rest.starts_with(['[', '{']) {
        rest = after_prompt(rest).unwrap_or(rest).trim_start();
    }
    let after_name =
        rest.trim_start_matches(|c: char| c.is_alphanumeric() || c == '_').trim_start();
    let mut name = "";
    if let Some(value) = after_name.trim_start_matches(':').strip_prefix('=') {
        (name, rest) = (&rest[..rest.len() - after_name.len()], value.trim_start());
    } else if let Some(value) = rest.strip_prefix("return") {
        rest = value.trim_start();
    }
    rest = rest.trim_start_matches("np.").strip_prefix("array(").unwrap_or(rest);
    let is_nested = match rest.strip_prefix('[').map(str::trim_start) {
        // `gaps := []` is ℕ.
        Some(inside) if inside.starts_with(']') => {
            Key::named(&folded(name)) <= Some(Key::Semigroup)
        }
        Some(inside) if inside.starts_with('"') && !name.is_empty() => holds_items(inside),
        Some(inside) => {
            inside.is_empty() || inside.starts_with(['#', '/', '"']) || holds_items(inside)
        }
        None => record_opening(rest).is_some() || is_set_of_items(rest),
    };
    let heading = || if name.is_empty() { Meaning::Semigroup } else { meaning_for_each(name) };
    is_nested.then(|| (line.len() - rest.len(), heading()))
}

/// Whether the text starts with a list of semigroups in braces, as Macaulay2 prints it.
fn is_set_of_items(text: &str) -> bool {
    text.strip_prefix('{')
        .is_some_and(|inside| inside.trim_start().starts_with(['{', '[', '<', '⟨']))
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
    // GAP displays one semigroup as the runs of its elements, from `[ 0 ]` on.
    let mut unspaced = inside.chars().filter(|&c| c != ' ');
    let is_display = "[0],[".chars().all(|c| unspaced.next() == Some(c));
    (inside.starts_with(['[', '{', '(', '<', '⟨', ']']) && !is_display)
        || ITEM_WORDS.iter().any(|word| inside.starts_with(word))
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
    /// With the bracket that ends it, and how many items it has had.
    List(char, usize),
    /// A record that has turned out to hold the list, with what its key says.
    Wrapper(Meaning),
}

/// A reader for one outermost list or record, and any that follow it on its line.
pub(super) struct Nested {
    scanner: Scanner,
    /// Each with the line that it starts on.
    open: Vec<(Container, u64)>,
    /// What the name before the outermost list says.
    heading: Meaning,
    /// The `columns` of the record whose `data` are being read.
    table: Option<Result<Table, Error>>,
    /// The rest of the rows that the last record stood for.
    ready: VecDeque<Row>,
}

impl Nested {
    pub fn new(piece: Piece, (start, heading): (usize, Meaning)) -> Self {
        let scanner = Scanner::new(piece, start);
        Self { scanner, open: Vec::new(), heading, table: None, ready: VecDeque::new() }
    }

    pub fn next(&mut self, source: &mut Source) -> Option<Row> {
        loop {
            if let Some(row) = self.ready.pop_front() {
                return Some(row);
            }
            self.scanner.ends_with_line = false;
            let row = match self.open.last().copied() {
                None => {
                    let rest = self.scanner.rest();
                    let next = rest.trim_start_matches([' ', '\t', ',', ';']);
                    // A full stop may end the line.
                    let next = if next.trim_end() == "." { &next[1..] } else { next };
                    let is_item = next.starts_with('[')
                        || record_opening(next).is_some()
                        || is_set_of_items(next);
                    self.scanner.advance(rest.len() - next.len());
                    if !is_item {
                        self.scanner.release(source);
                        return None;
                    }
                    self.item(source)
                }
                Some((Container::Wrapper(listed), line)) => {
                    self.open.pop();
                    self.table = None;
                    self.fields(source, line, 0, Some(listed))
                        .err()
                        .map(|error| Row::bad(line, error))
                }
                Some((Container::List(closing, _), line)) => match self.scanner.skip_blanks(source)
                {
                    None => {
                        self.open.clear();
                        Some(Row::bad(line, unfinished()))
                    }
                    Some(mark @ (',' | ']' | '}' | ')')) => {
                        self.scanner.advance(1);
                        self.open.pop_if(|_| mark == closing);
                        let stray = || Error::new(format!("the bracket {mark} is not opened"));
                        (mark != ',' && mark != closing)
                            .then(|| Row::bad(self.scanner.line(), stray()))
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
        let depth = self.open.len();
        let mut member = None;
        if let Some((Container::List(_, count), _)) = self.open.last_mut() {
            member = Some(Member { depth, index: *count });
            *count += 1;
        }
        if let Some(length) = record_opening(self.scanner.rest()) {
            self.scanner.advance(length);
            self.scanner.ends_with_line = !self.scanner.rest().trim_start().is_empty();
            match self.fields(source, line, 0, None) {
                Ok(fields) => fields?.into_rows(line, &mut self.ready),
                Err(error) => return Some(self.abandon(source, line, error)),
            }
            return None;
        }
        if self.table.is_some() {
            return Some(
                self.table_row(source, line).unwrap_or_else(|error| Row::bad(line, error)),
            );
        }
        Some(match self.list_or_text(source, depth == 0) {
            Ok(None) => return None,
            Ok(Some(text)) if is_single(&text) => Row::bad(
                line,
                Error::new(format!("{} stands alone in a list of semigroups", quote(&text))),
            ),
            Ok(Some(text)) => {
                let keys = self.open.iter().filter_map(|&(container, _)| match container {
                    Container::Wrapper(meaning) => Some(meaning),
                    Container::List(..) => None,
                });
                let heading = keys.fold(self.heading, Meaning::max);
                let member = member.filter(|_| heading <= Meaning::Form(Form::Generators));
                Row { heading, member, ..Row::new(line, notation(text)) }
            }
            Err(error) => self.abandon(source, line, error),
        })
    }

    /// Reads one list of the `data` under `columns`.
    fn table_row(&mut self, source: &mut Source, line: u64) -> Result<Row, Error> {
        let mut text = String::new();
        self.scanner.value(source, 0, &[], Some(&mut text))?;
        let no_row = || Error::new(format!("{} is no row of the columns", quote(&text)));
        let table = self.table.as_ref().ok_or_else(no_row)?.as_ref().map_err(Error::clone)?;
        Ok(table.read(line, &json_cells(&text).ok_or_else(no_row)?))
    }

    /// Takes a value, or enters it if it is a list of semigroups.
    fn list_or_text(
        &mut self,
        source: &mut Source,
        may_be_empty: bool,
    ) -> Result<Option<String>, Error> {
        let line = self.scanner.line();
        let mut text = String::new();
        let is_set = is_set_of_items(self.scanner.rest());
        if is_set || self.scanner.rest().starts_with('[') {
            self.scanner.advance(1);
            let is_empty = self.scanner.skip_blanks(source) == Some(']');
            if is_set || (holds_items(self.scanner.rest()) && (may_be_empty || !is_empty)) {
                if self.open.len() >= NESTING {
                    self.open.clear();
                    return Err(too_deep());
                }
                self.open.push((Container::List(if is_set { '}' } else { ']' }, 0), line));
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

    /// Reads the rest of a record, or enters the list of semigroups that it holds. If one of its
    /// lists has been read, `listed` is what that key said.
    fn fields(
        &mut self,
        source: &mut Source,
        line: u64,
        depth: usize,
        listed: Option<Meaning>,
    ) -> Result<Option<Fields>, Error> {
        let mut fields = Fields::default();
        while let Some(key) = self.key(source)? {
            let name = folded(&key);
            let given = Key::named(&name);
            let is_wanted =
                given.is_some() && fields.semigroup.as_ref().is_none_or(|old| given <= Some(old.0));
            let (at, mut text) = (self.scanner.line(), String::new());
            let is_open = depth == 0 && fields.semigroup.is_none();
            // Lists of gaps beside lists of generators are the same semigroups again.
            let may_list = match listed {
                None => is_collection(&name) || given.is_some(),
                Some(meaning) => is_collection(&name) && meaning <= Meaning::Form(Form::Generators),
            };
            let is_entered = given == Some(Key::Semigroup) || (is_open && listed.is_none());
            if let Some(length) = record_opening(self.scanner.rest()).filter(|_| is_entered) {
                if depth == NESTING {
                    return Err(too_deep());
                }
                self.scanner.advance(length);
                let inner = self.fields(source, line, depth + 1, None)?.unwrap_or_default();
                fields.add_record(at, &key, given, inner);
                continue;
            } else if is_open && may_list {
                self.open.push((Container::Wrapper(Meaning::Semigroup), line));
                let may_be_empty =
                    is_collection(&name) && name != "generators" && name != "semigroup";
                let value = self.list_or_text(source, may_be_empty);
                if value == Ok(None) {
                    let wrapper = self.open.len() - 2;
                    self.open[wrapper].0 = Container::Wrapper(meaning_for_each(&name));
                    self.table = fields.columns().filter(|_| name == "data");
                    return Ok(None);
                }
                self.open.pop();
                text = value?.unwrap_or_default();
            } else {
                let is_needed = is_wanted || name == "name" || name == "error";
                let is_kept = is_needed || fields.semigroup.is_none();
                match self.scanner.value(source, 0, &[], is_kept.then_some(&mut text)) {
                    Err(error) if is_needed || error != too_long() => return Err(error),
                    _ => {}
                }
            }
            fields.add(at, &key, &name, given.filter(|_| is_wanted), text);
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

fn too_deep() -> Error {
    Error::new(format!("lists and records are nested past the limit of {NESTING}"))
}
