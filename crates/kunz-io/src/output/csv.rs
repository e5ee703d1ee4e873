//! CSV. Cells are written as they are computed, since one can be larger than memory.

use kunz::NumericalSemigroup;

use super::{Components, Fields, Out, Value, json, write_numbers};

pub(super) fn record<'a>(out: &mut Out, fields: impl Fields<'a>) {
    out.joined(fields, ",", |out, (_, value)| cell(out, &value)).text("\n");
}

/// Lists have square brackets, so that no spreadsheet takes `5,701` for a number.
fn cell(out: &mut Out, value: &Value) {
    match value {
        Value::Missing => {}
        Value::Integer(_) | Value::Count(_) | Value::Flag(_) => json::value(out, value),
        Value::Text(text) => string(out, text),
        Value::Numbers(numbers) => write_numbers(out, "\"[", numbers, "]\""),
        Value::Semigroup(s) => quoted(out, |out| semigroup(out, s)),
        Value::Semigroups(list) => _ = out.text("\"[").joined(*list, ",", semigroup).text("]\""),
        Value::Components(decomposition) => quoted(out, |out| components(out, *decomposition)),
        Value::Outline(d) => quoted(out, |out| json::outline(out, d, "\"\"")),
        Value::Examples(examples) => {
            out.text("\"[")
                .joined(examples.iter(), ",", |out, e| components(out, Components::Built(&e)))
                .text("]\"");
        }
        Value::Sentences(_) | Value::Counts(_) | Value::SetCounts(_) => {
            string(out, &Out::string(|out| json::value(out, value)));
        }
    }
}

fn quoted(out: &mut Out, write: impl FnOnce(&mut Out)) {
    write(out.text("\""));
    out.text("\"");
}

/// Whether a spreadsheet would take the text for a formula, or drop its start.
pub(crate) fn needs_guard(text: &str) -> bool {
    text.trim_start().starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠'])
        || text.starts_with(['\'', '\t', '\r', '\n'])
}

/// A spreadsheet takes a cell that starts with an apostrophe for text, whatever follows.
pub(super) fn string(out: &mut Out, text: &str) {
    let guard = if needs_guard(text) { "'" } else { "" };
    if guard.is_empty() && text.chars().all(|c| c.is_alphanumeric() || matches!(c, '-' | '_')) {
        out.text(text);
    } else {
        quoted(out, |out| _ = out.text(guard).text(&text.replace('"', "\"\"")));
    }
}

fn semigroup(out: &mut Out, s: &NumericalSemigroup) {
    out.text("[").naturals(s.generators()).text("]");
}

fn components(out: &mut Out, decomposition: Components) {
    out.text("[").components(decomposition, ",", |out, c| semigroup(out, c.semigroup()));
    out.text("]");
}
