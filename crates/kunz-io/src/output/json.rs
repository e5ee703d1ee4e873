//! JSON Lines.

use kunz::{Decomposition, NumericalSemigroup};

use super::{Components, Fields, Out, Value, sizes, write_numbers};

pub(super) fn record<'a>(out: &mut Out, fields: impl Fields<'a>) {
    out.text("{").joined(fields.present(), ",", |out, (key, field)| {
        value(out.text("\"").text(key).text("\":"), &field);
    });
    out.text("}\n");
}

pub(super) fn value(out: &mut Out, value: &Value) {
    match value {
        Value::Missing => _ = out.text("null"),
        Value::Integer(n) => _ = out.integer(*n),
        Value::Count(n) => _ = write!(out, "{n}"),
        Value::Flag(flag) => _ = out.text(if *flag { "true" } else { "false" }),
        Value::Text(text) => string(out, text),
        Value::Sentences(all) => {
            _ = out.text("[").joined(*all, ",", |out, s| string(out, s)).text("]")
        }
        Value::Numbers(numbers) => write_numbers(out, "[", numbers, "]"),
        Value::Semigroup(s) => semigroup(out, s),
        Value::Semigroups(list) => _ = out.text("[").joined(*list, ",", semigroup).text("]"),
        Value::Components(decomposition) => components(out, *decomposition),
        Value::Outline(decomposition) => outline(out, decomposition, "\""),
        Value::Examples(examples) => {
            out.text("[").joined(examples.iter(), ",", |out, example| {
                out.text("{\"size\":").natural(example.len() as u64);
                components(out.text(",\"components\":"), Components::Built(&example));
                out.text("}");
            });
            out.text("]");
        }
        Value::Counts(counts) => {
            out.text("{").joined(*counts, ",", |out, (size, n)| _ = write!(out, "\"{size}\":{n}"));
            out.text("}");
        }
        Value::SetCounts(counts) => {
            out.text("{");
            out.joined(*counts, ",", |out, (set, n)| _ = write!(out, "\"{}\":{n}", sizes(set)));
            out.text("}");
        }
    }
}

/// Writes the keys between two of `quote`, which in a cell of CSV is doubled.
pub(super) fn outline(out: &mut Out, decomposition: &Decomposition, quote: &str) {
    out.text("[").joined(decomposition.outline(), ",", |out, t| {
        write!(out, "{{{quote}frobenius{quote}:{},{quote}covers{quote}:[", t.frobenius());
        out.naturals(t.covers()).text("]}");
    });
    out.text("]");
}

fn string(out: &mut Out, text: &str) {
    if text.bytes().all(|byte| byte >= b' ' && byte != b'"' && byte != b'\\') {
        out.text("\"").text(text).text("\"");
    } else {
        out.text(&serde_json::to_string(text).expect("a string has a JSON form"));
    }
}

fn semigroup(out: &mut Out, s: &NumericalSemigroup) {
    open_semigroup(out, s);
    out.text("}");
}

fn open_semigroup(out: &mut Out, s: &NumericalSemigroup) {
    out.text("{\"generators\":[").naturals(s.generators());
    out.text("],\"multiplicity\":").natural(s.multiplicity());
    out.text(",\"frobenius\":").integer(s.frobenius());
    out.text(",\"genus\":").natural(s.genus());
}

fn components(out: &mut Out, decomposition: Components) {
    out.text("[").components(decomposition, ",", |out, component| {
        open_semigroup(out, component.semigroup());
        out.text(",\"covers\":[").naturals(component.covers());
        out.text("],\"class\":\"").text(component.class().name()).text("\"}");
    });
    out.text("]");
}
