//! Plain text: whole values for `--fields`, and shortened ones for reading.

use anstyle::{AnsiColor, Style};
use kunz::NumericalSemigroup;
use kunz::internal::label::TEXT;

use super::table::paragraph;
use super::{Components, Fields, Origin, Out, Value, csv, json, sizes, write_numbers};

pub const STRONG: Style = Style::new().bold();
pub const PROVED: Style = AnsiColor::Green.on_default().bold();
pub const UNPROVED: Style = AnsiColor::Yellow.on_default().bold();

/// Writes values on one line, between tabs.
pub(super) fn row<'a>(out: &mut Out, fields: impl Fields<'a>) {
    out.joined(fields, "\t", |out, (_, field)| {
        // Any other first character could start a formula, a comment or a quoted cell.
        if let Value::Text(text) = field
            && !text.starts_with(char::is_alphanumeric)
        {
            return csv::string(out, &printable(text));
        }
        value(out, &field);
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
    if let Value::Components(decomposition) = only {
        components(out, *decomposition, "\n");
    } else if let Value::Text(text) = only {
        out.text(text);
    } else {
        value(out, only);
    }
    out.text("\n");
}

fn value(out: &mut Out, value: &Value) {
    match value {
        Value::Missing => {}
        Value::Integer(_) | Value::Count(_) | Value::Flag(_) => json::value(out, value),
        Value::Text(text) => _ = out.text(&printable(text)),
        Value::Sentences(all) => _ = out.text(&all.join(" ")),
        Value::Numbers(numbers) => write_numbers(out, "", numbers, ""),
        Value::Semigroup(s) => semigroup(out, s.generators()),
        Value::Semigroups(list) => {
            out.joined(*list, " ", |out, s| semigroup(out, s.generators()));
        }
        Value::Components(decomposition) => intersection(out, *decomposition),
        Value::Outline(decomposition) => {
            out.joined(decomposition.outline(), " ", |out, t| {
                out.integer(t.frobenius()).text(":{").naturals(t.covers()).text("}");
            });
        }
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

/// `1 target` or `2 targets`.
pub fn counted(count: u64, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// Writes the label of a semigroup, with no string in between if it is whole.
pub fn short_semigroup(out: &mut Out, s: &NumericalSemigroup) {
    match s.generators() {
        generators if generators.len() as u64 <= TEXT.most_plain => semigroup(out, generators),
        _ => _ = out.text(&TEXT.semigroup(s)),
    }
}

/// Ends a report with a note, if one of its texts has a list that was cut.
pub fn note_cut<'a>(out: &mut Out, mut texts: impl Iterator<Item = &'a String>) {
    if texts.any(|text| text.contains(TEXT.cut[1])) {
        let note = "Long rows are shortened; --fields and the other formats print them whole.";
        paragraph(out.text("\n"), Style::new(), note);
    }
}
