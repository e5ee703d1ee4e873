//! One GAP expression, for the numericalsgps package.

use super::{Components, Fields, Origin, Out, Value, json};

pub(super) fn record<'a>(out: &mut Out, fields: impl Fields<'a>) {
    out.text("rec(").joined(fields.present(), ", ", |out, (key, field)| {
        value(out.text(key).text(" := "), &field);
    });
    out.text(")");
}

pub(super) fn semigroup(out: &mut Out, generators: &[u64]) {
    out.text("NumericalSemigroup(").naturals(generators).text(")");
}

pub(super) fn semigroup_from_row(out: &mut Out, generators: &[u64], origin: Option<Origin>) {
    out.text("rec(");
    if let Some(Origin { line, name }) = origin {
        out.text("line := ").natural(line).text(", ");
        if let Some(name) = name {
            string(out.text("name := "), name);
            out.text(", ");
        }
    }
    semigroup(out.text("semigroup := "), generators);
    out.text(")");
}

fn value(out: &mut Out, value: &Value) {
    match value {
        Value::Missing => _ = out.text("fail"),
        Value::Integer(_) | Value::Count(_) | Value::Flag(_) | Value::Numbers(_) => {
            json::value(out, value);
        }
        Value::Text(text) => string(out, text),
        Value::Semigroup(s) => semigroup(out, s.generators()),
        Value::Semigroups(list) => {
            out.text("[").joined(*list, ", ", |out, s| semigroup(out, s.generators())).text("]");
        }
        Value::Components(decomposition) => components(out, *decomposition),
        Value::Examples(examples) => {
            _ = out
                .text("[")
                .joined(examples.iter(), ", ", |out, e| components(out, Components::Built(&e)))
                .text("]")
        }
        Value::Counts(counts) => {
            out.text("[").joined(*counts, ", ", |out, (size, n)| _ = write!(out, "[{size}, {n}]"));
            out.text("]");
        }
        Value::SetCounts(counts) => {
            out.text("[").joined(*counts, ", ", |out, (set, n)| _ = write!(out, "[{set:?}, {n}]"));
            out.text("]");
        }
    }
}

fn string(out: &mut Out, text: &str) {
    out.text("\"");
    for character in text.chars() {
        match character {
            '"' | '\\' => out.text("\\").character(character),
            _ if character.is_ascii_control() => write!(out, "\\{:03o}", character as u32),
            _ => out.character(character),
        };
    }
    out.text("\"");
}

fn components(out: &mut Out, decomposition: Components) {
    out.text("[").components(decomposition, ", ", |out, component| {
        semigroup(out, component.semigroup().generators());
    });
    out.text("]");
}
