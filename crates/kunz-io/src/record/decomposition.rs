//! A minimum decomposition, and a decomposition in a list.

use anstyle::Style;
use kunz::internal::label::{self, TEXT};
use kunz::{Component, Decomposition, Kind, NumericalSemigroup, Stop};

use crate::output::table::{Column, paragraph, table};
use crate::output::text::{self, PROVED, STRONG, UNPROVED, counted};
use crate::output::{Components, Keys, Origin, Out, Record, Value, latex, map_components};

/// The keys that an [`Answer`] has and a [`Question`] lacks, but for the explanation.
pub const SEARCH_KEYS: &[&str] = &["size", "lower_bound", "optimal", "components"];

pub fn keys(from_file: bool, explain: bool) -> Keys {
    Keys::new(&["semigroup", "kind", "targets"])
        .with(SEARCH_KEYS, true)
        .with_origin(from_file)
        .with(&["explanation"], explain)
}

pub fn listed_keys() -> Keys {
    Keys::new(&["size", "components"])
}

/// What is known without a search.
pub struct Question<'a> {
    pub s: &'a NumericalSemigroup,
    pub kind: Kind,
}

impl Record for Question<'_> {
    fn get(&self, key: &str) -> Value<'_> {
        match key {
            "semigroup" => Value::Semigroup(self.s),
            "kind" => Value::Text(self.kind.name()),
            "targets" => Value::numbers(self.s.targets(self.kind)),
            _ => unreachable!("{key} takes a search"),
        }
    }
}

pub struct Answer {
    pub decomposition: Decomposition,
    pub explanation: Option<String>,
}

impl Record for Answer {
    fn get(&self, key: &str) -> Value<'_> {
        let d = &self.decomposition;
        match key {
            "semigroup" => Value::Semigroup(d.semigroup()),
            "kind" => Value::Text(d.kind().name()),
            "targets" => Value::numbers(d.targets()),
            "size" => Value::number(d.size()),
            "lower_bound" => Value::number(d.lower_bound()),
            "optimal" => Value::Flag(d.is_optimal()),
            "components" => Value::Components(Components::Planned(d)),
            "explanation" => Value::Text(self.explanation.as_deref().unwrap_or("").trim_end()),
            _ => unreachable!("{key} is not a key of a decomposition"),
        }
    }

    fn text(&self, out: &mut Out, origin: Option<Origin>) {
        if origin.is_some() && self.explanation.is_none() {
            equation(out, &self.decomposition);
            return text::end_line(out, origin);
        }
        text::heading(out, origin);
        report(out, &self.decomposition);
        if let Some(explanation) = &self.explanation {
            paragraph(out.text("\n"), Style::new(), explanation);
        }
        if origin.is_some() {
            out.text("\n");
        }
    }

    fn latex(&self, out: &mut Out, _: &[&'static str]) {
        let d = &self.decomposition;
        let irreducible = latex::irreducible(d.semigroup(), d.kind());
        latex::passage(out, &self.get("components"), |out| {
            latex::equation(out, d.semigroup(), Components::Planned(d));
            let (size, bound) = (d.size(), d.lower_bound());
            let minimum = if d.is_optimal() { "minimum " } else { "" };
            write!(out, "\nis a {minimum}decomposition into {irreducible} semigroups");
            if !d.is_optimal() {
                write!(out, ", not proved minimum: it has ${size}$, ");
                write!(out, "and at least ${bound}$ are needed");
            }
            out.text(".");
        });
        for line in self.explanation.iter().flat_map(|explanation| explanation.lines()) {
            latex::string(out.text("\n\n"), line);
        }
    }
}

/// The size, and what is proved of it.
pub fn summary(d: &Decomposition) -> String {
    let irreducible = label::irreducible(d.semigroup(), d.kind());
    let (size, bound) = (d.size(), d.lower_bound());
    if size == 1 {
        return format!("Size 1, proved minimum: S is {irreducible}.");
    }
    let cause = match d.stopped() {
        None => return format!("Size {size}, proved minimum, with {irreducible} components."),
        Some(Stop::TimeLimit) => "the time limit was reached",
        Some(_) => "the search was interrupted",
    };
    format!(
        "Size {size}, with {irreducible} components. Not proved minimum: {cause}.\n\
         The minimum is at least {bound}."
    )
}

/// The answer on one line, for a row of a file.
fn equation(out: &mut Out, d: &Decomposition) {
    text::short_semigroup(out, d.semigroup());
    out.text(" = ");
    out.components(Components::Planned(d), " ∩ ", |out, c| {
        text::short_semigroup(out, c.semigroup())
    });
    out.text("  (size ").natural(d.size() as u64);
    if d.is_optimal() {
        out.text(", minimum)");
    } else {
        write!(out, ", not proved minimum; at least {})", d.lower_bound());
    }
}

fn report(out: &mut Out, d: &Decomposition) {
    let s = d.semigroup();
    let title = format!("S = {}", TEXT.semigroup(s));
    paragraph(out, STRONG, &title);
    let facts = format!(
        "Multiplicity {}, Frobenius number {}, genus {}; {}: {}",
        s.multiplicity(),
        s.frobenius(),
        s.genus(),
        counted(d.targets().len() as u64, "target"),
        TEXT.set(d.targets())
    );
    paragraph(out, Style::new(), &facts);
    paragraph(out.text("\n"), if d.is_optimal() { PROVED } else { UNPROVED }, &summary(d));

    let mut rows = Vec::new();
    let describe = |index: usize, component: Component| {
        [
            format!("T{}", index + 1),
            TEXT.semigroup(component.semigroup()),
            component.semigroup().frobenius().to_string(),
            component.class().to_string(),
            TEXT.set(component.covers()),
        ]
    };
    map_components(d, out.threads, describe, |row| rows.push(row));
    let columns = [Column::Left, Column::Wrapped, Column::Right, Column::Left, Column::Wrapped];
    table(out.text("\n"), columns, Some(["", "Generators", "Frobenius", "Class", "Misses"]), &rows);
    text::note_cut(out, rows.iter().flatten().chain([&title, &facts]));
}

/// One of all the decompositions.
pub struct Listed(pub Vec<Component>);

impl Record for Listed {
    fn get(&self, key: &str) -> Value<'_> {
        match key {
            "size" => Value::number(self.0.len()),
            "components" => Value::Components(Components::Built(&self.0)),
            _ => unreachable!("{key} is not a key of a listed decomposition"),
        }
    }

    fn text(&self, out: &mut Out, origin: Option<Origin>) {
        text::intersection(out, Components::Built(&self.0));
        text::end_line(out, origin);
    }

    fn latex(&self, out: &mut Out, _: &[&'static str]) {
        let components = self.get("components");
        latex::passage(out, &components, |out| latex::value(out, &components));
    }
}
