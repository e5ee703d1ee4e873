//! Plain text: whole values for `--fields`, and shortened ones for reading.

use anstyle::{AnsiColor, Style};
use kunz::{Kind, NumericalSemigroup};

use super::{Components, Fields, Numbers, Origin, Out, Value, csv, json, sizes};

pub const STRONG: Style = Style::new().bold();
pub const PROVED: Style = AnsiColor::Green.on_default().bold();
pub const UNPROVED: Style = AnsiColor::Yellow.on_default().bold();

/// The most numbers, or ranges, in a row that is shown whole.
const WHOLE_ROW: usize = 40;

/// How many of them are shown from the start of a longer row.
const SHORT_ROW: usize = 10;

/// A row longer than this is not searched for ranges.
const SCANNED_ROW: u64 = 20_000_000;

/// Writes values on one line, between tabs.
pub(super) fn row<'a>(out: &mut Out, fields: impl Fields<'a>) {
    out.joined(fields, "\t", |out, (_, field)| match field {
        // Its first character could start a formula, a comment or a quoted cell.
        Value::Text(text) if !text.starts_with(char::is_alphanumeric) => {
            csv::string(out, &printable(text));
        }
        _ => value(out, &field),
    });
    out.text("\n");
}

/// Writes a key and its value on each line.
pub(super) fn list<'a>(out: &mut Out, fields: impl Fields<'a>) {
    for (key, field) in fields {
        value(out.text(key).text(": "), &field);
        out.text("\n");
    }
}

/// Writes the only value of the whole output. Semigroups get a line each, as `--file` reads them.
pub(super) fn bare(out: &mut Out, only: &Value) {
    match only {
        Value::Components(decomposition) => components(out, *decomposition, "\n"),
        Value::Text(text) => _ = out.text(text),
        _ => value(out, only),
    }
    out.text("\n");
}

fn value(out: &mut Out, value: &Value) {
    match value {
        Value::Missing => {}
        Value::Integer(_) | Value::Count(_) | Value::Flag(_) => json::value(out, value),
        Value::Text(text) => _ = out.text(&printable(text)),
        Value::Numbers(numbers) => numbers.write(out, "", ""),
        Value::Semigroup(s) => semigroup(out, s.generators()),
        Value::Semigroups(list) => {
            out.joined(*list, " ", |out, s| semigroup(out, s.generators()));
        }
        Value::Components(decomposition) => intersection(out, *decomposition),
        Value::Examples(examples) => {
            _ = out.joined(examples.iter(), "; ", |out, e| intersection(out, Components::Built(&e)))
        }
        Value::Counts(counts) => {
            out.joined(*counts, " ", |out, (size, n)| _ = write!(out, "{size}:{n}"));
        }
        Value::SetCounts(counts) => {
            out.joined(*counts, " ", |out, (set, n)| _ = write!(out, "{{{}}}:{n}", sizes(set)));
        }
    }
}

pub fn semigroup(out: &mut Out, generators: &[u64]) {
    out.text("<").naturals(generators).text(">");
}

pub fn intersection(out: &mut Out, decomposition: Components) {
    components(out, decomposition, " ∩ ");
}

fn components(out: &mut Out, decomposition: Components, separator: &str) {
    out.components(decomposition, separator, |out, component| {
        semigroup(out, component.semigroup().generators());
    });
}

/// A user's text on one line, with nothing in it that a terminal would obey.
pub fn printable(text: &str) -> String {
    let mut shown = String::with_capacity(text.len());
    for character in text.chars() {
        if character.is_control() || matches!(character, '\u{2028}' | '\u{2029}') {
            shown.extend(character.escape_default());
        } else {
            shown.push(character);
        }
    }
    shown
}

impl Origin<'_> {
    /// `line 3`, or `line 3 (its name)`.
    pub fn label(self) -> String {
        match self.name {
            Some(name) => format!("line {} ({})", self.line, printable(name)),
            None => format!("line {}", self.line),
        }
    }
}

/// Ends a line of a list, with a comment that says which row it answers.
pub fn end_line(out: &mut Out, origin: Option<Origin>) {
    if let Some(origin) = origin {
        out.text("  # ").text(&origin.label());
    }
    out.text("\n");
}

/// Heads the paragraph that answers a row.
pub fn heading(out: &mut Out, origin: Option<Origin>) {
    if let Some(origin) = origin {
        out.styled(STRONG, &format!("# {}", origin.label())).text("\n");
    }
}

/// `5-irreducible` or `irreducible`.
pub fn irreducible(kind: Kind, s: &NumericalSemigroup) -> String {
    match kind {
        Kind::MIrreducible => format!("{}-irreducible", s.multiplicity()),
        Kind::Classical => "irreducible".to_owned(),
    }
}

/// `1 target` or `2 targets`.
pub fn counted(count: u64, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// Writes [`Short::semigroup`], with no string in between if it is whole.
pub fn short_semigroup(out: &mut Out, s: &NumericalSemigroup) {
    match s.generators() {
        generators if generators.len() <= WHOLE_ROW => semigroup(out, generators),
        _ => _ = out.text(&Short::semigroup(s).text),
    }
}

/// A row of numbers for reading.
pub struct Short {
    pub text: String,
    /// Whether numbers were left out.
    pub is_cut: bool,
}

impl Short {
    pub fn semigroup(s: &NumericalSemigroup) -> Self {
        Self::new(&Numbers::Held(s.generators().into()), "<", ">")
    }

    pub fn set(numbers: &[u64]) -> Self {
        Self::new(&Numbers::Held(numbers.into()), "{", "}")
    }

    /// A long row is written with ranges; if it is still long, it loses its middle.
    pub fn new(numbers: &Numbers, open: &str, close: &str) -> Self {
        let count = numbers.count();
        if count <= WHOLE_ROW as u64 {
            let text = Out::string(|out| numbers.write(out, open, close));
            return Self { text, is_cut: false };
        }
        let mut runs: Vec<(i64, i64)> = Vec::new();
        let mut is_cut = count > SCANNED_ROW;
        for n in numbers.iter().take(if is_cut { SHORT_ROW } else { usize::MAX }) {
            let is_full = runs.len() == WHOLE_ROW;
            match runs.as_mut_slice() {
                [.., run] if run.0 < run.1 && run.1 + 1 == n => run.1 = n,
                [.., before, last] if *before == (n - 2, n - 2) && *last == (n - 1, n - 1) => {
                    before.1 = n;
                    runs.pop();
                }
                _ if is_full => {
                    is_cut = true;
                    break;
                }
                _ => runs.push((n, n)),
            }
        }
        let shown = runs.iter().take(if is_cut { SHORT_ROW } else { WHOLE_ROW });
        let text = Out::string(|out| {
            out.text(open).joined(shown, ",", |out, &(first, last)| {
                out.integer(first);
                if first < last {
                    out.text("..").integer(last);
                }
            });
            match numbers.last().filter(|_| is_cut) {
                Some(last) => write!(out, ",…,{last}{close} ({count} numbers)"),
                None => out.text(close),
            };
        });
        Self { text, is_cut }
    }

    /// The text, noting in `any_cut` whether numbers were left out.
    pub fn noting(self, any_cut: &mut bool) -> String {
        *any_cut |= self.is_cut;
        self.text
    }
}

pub const SHORTENED: &str =
    "Long rows are shortened at …; --fields and the other formats print them whole.";

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn long_rows_become_ranges_and_then_lose_their_middle() {
        let short = |numbers: Vec<u64>| Short::set(&numbers).text;
        assert_eq!(short(vec![1, 2, 3, 4]), "{1,2,3,4}");
        assert_eq!(short([1, 2, 4, 5, 6].into_iter().chain(8..=90).collect()), "{1,2,4..6,8..90}");
        assert_eq!(
            short((0..=100).step_by(2).collect()),
            "{0,2,4,6,8,10,12,14,16,18,…,100} (51 numbers)"
        );
    }
}
