//! One GAP expression, for the numericalsgps package.

use super::{Components, Fields, Origin, Out, Value, json};

pub(super) fn record<'a>(out: &mut Out, fields: impl Fields<'a>) {
    out.text("rec(").joined(fields.present(), ", ", |out, (key, field)| {
        value(out.text(key).text(" := "), &field);
    });
    out.text(")");
}

fn semigroup(out: &mut Out, generators: &[u64]) {
    out.text("NumericalSemigroup(").naturals(generators).text(")");
}

/// The semigroup, in a record if it answers a row of a file.
pub(super) fn listed(out: &mut Out, generators: &[u64], origin: Option<Origin>) {
    let Some(Origin { line, name }) = origin else { return semigroup(out, generators) };
    out.text("rec(line := ").natural(line);
    name.into_iter().for_each(|name| string(out.text(", name := "), name));
    semigroup(out.text(", semigroup := "), generators);
    out.text(")");
}

fn value(out: &mut Out, value: &Value) {
    match value {
        Value::Missing => _ = out.text("fail"),
        Value::Integer(_) | Value::Count(_) | Value::Flag(_) | Value::Numbers(_) => {
            json::value(out, value);
        }
        Value::Text(text) => string(out, text),
        Value::Sentences(all) => list(out, *all, |out, sentence| string(out, sentence)),
        Value::Semigroup(s) => semigroup(out, s.generators()),
        Value::Semigroups(all) => list(out, *all, |out, s| semigroup(out, s.generators())),
        Value::Components(decomposition) => components(out, *decomposition),
        Value::Outline(decomposition) => list(out, decomposition.outline(), |out, t| {
            out.text("rec(frobenius := ").integer(t.frobenius());
            out.text(", covers := [").naturals(t.covers()).text("])");
        }),
        Value::Examples(e) => list(out, e.iter(), |out, e| components(out, Components::Built(&e))),
        Value::Counts(all) => list(out, *all, |out, (size, n)| _ = write!(out, "[{size}, {n}]")),
        Value::SetCounts(all) => list(out, *all, |out, (set, n)| _ = write!(out, "[{set:?}, {n}]")),
    }
}

fn list<T>(out: &mut Out, items: impl IntoIterator<Item = T>, write: impl Fn(&mut Out, T)) {
    out.text("[").joined(items, ", ", write).text("]");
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
