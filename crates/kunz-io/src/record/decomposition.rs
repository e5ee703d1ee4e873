//! A minimum decomposition, and a decomposition in a list.

use anstyle::Style;
use kunz::internal::Wanted;
use kunz::internal::label::TEXT;
use kunz::{Component, Control, Decomposition, NumericalSemigroup, Outcome, Outline, Stop};

use crate::output::table::{Column, paragraph, table};
use crate::output::text::{self, PROVED, STRONG, UNPROVED, counted};
use crate::output::{
    Components, Keys, Origin, Out, Record, Value, are_quick, latex, shown_components,
};

/// A table of outlines ends when its rows hold this many targets in all.
const MOST_COVERS: usize = 4_000_000;

/// The keys that an [`Answer`] has and a [`Question`] lacks, but for the explanation.
pub const SEARCH_KEYS: &[&str] =
    &["size", "lower_bound", "optimal", "components", "obstruction", "outline"];

pub fn keys(from_file: bool, explain: bool, wanted: Wanted) -> Keys {
    let has_property = wanted.property().is_some();
    Keys::new(&["semigroup", "kind"])
        .with(&["into"], has_property)
        .with(&["targets", "size", "lower_bound", "optimal", "components"], true)
        .with(&["obstruction"], has_property)
        .with(&["outline"], false)
        .with_origin(from_file)
        .with(&["explanation"], explain)
}

pub fn listed_keys() -> Keys {
    Keys::new(&["size", "components"])
}

/// What is known without a search.
#[derive(Clone, Copy)]
pub struct Question<'a> {
    pub s: &'a NumericalSemigroup,
    pub wanted: Wanted,
}

impl Question<'_> {
    /// Such as `$5$-irreducible semigroups`.
    pub(super) fn components_in_latex(&self) -> String {
        let m = self.s.multiplicity().to_string();
        self.wanted.describe(self.s, "semigroups").replace(&m, &format!("${m}$"))
    }
}

impl Record for Question<'_> {
    fn get(&self, key: &str) -> Value<'_> {
        match key {
            "semigroup" => Value::Semigroup(self.s),
            "kind" => Value::Text(self.wanted.kind().name()),
            "into" => self.wanted.property().map_or(Value::Missing, |p| Value::Text(p.name())),
            "targets" => Value::numbers(self.s.targets(self.wanted.kind())),
            _ => unreachable!("{key} takes a search"),
        }
    }
}

pub struct Answer<'a> {
    pub question: Question<'a>,
    pub outcome: Outcome,
    pub explanation: Option<String>,
    /// Ends the building of generators for the default text, which can do without them.
    pub writing: &'a dyn Fn() -> Control,
}

impl Record for Answer<'_> {
    fn get(&self, key: &str) -> Value<'_> {
        match (key, self.outcome.decomposition()) {
            ("targets", Some(d)) => Value::numbers(d.targets()),
            ("size", Some(d)) => Value::number(d.size()),
            ("lower_bound", Some(d)) => Value::number(d.lower_bound()),
            ("size" | "lower_bound", None) => Value::Missing,
            ("optimal", d) => Value::Flag(d.is_none_or(Decomposition::is_optimal)),
            ("components", Some(d)) => Value::Components(Components::Planned(d)),
            ("outline", Some(d)) => Value::Outline(d),
            ("components" | "outline", None) => Value::Semigroups(&[]),
            ("obstruction", _) => Value::numbers(self.outcome.obstruction()),
            ("explanation", _) => Value::Text(self.explanation.as_deref().unwrap_or("").trim_end()),
            _ => self.question.get(key),
        }
    }

    fn text(&self, out: &mut Out, origin: Option<Origin>) {
        if origin.is_some() && self.explanation.is_none() {
            self.line(out);
            return text::end_line(out, origin);
        }
        text::heading(out, origin);
        self.report(out);
        if let Some(explanation) = &self.explanation {
            paragraph(out.text("\n"), Style::new(), explanation);
        }
        if origin.is_some() {
            out.text("\n");
        }
    }

    fn latex(&self, out: &mut Out, _: &[&'static str]) {
        let such = self.question.components_in_latex();
        match self.outcome.decomposition() {
            Some(d) => latex::passage(out, &self.get("components"), |out| {
                latex::equation(out, d.semigroup(), Components::Planned(d));
                let (size, bound) = (d.size(), d.lower_bound());
                let minimum = if d.is_optimal() { "minimum " } else { "" };
                write!(out, "\nis a {minimum}decomposition into {such}");
                if !d.is_optimal() {
                    write!(out, ", not proved minimum: it has ${size}$, ");
                    write!(out, "and at least ${bound}$ are needed");
                }
                out.text(".");
            }),
            None => latex::passage(out, &self.get("semigroup"), |out| {
                latex::value(out, &self.get("semigroup"));
                write!(out, "\nhas no decomposition into {such}");
                if !self.outcome.obstruction().is_empty() {
                    out.text(":\neach one that contains it also contains ");
                    latex::value(out, &self.get("obstruction"));
                }
                out.text(".");
            }),
        }
        for line in self.explanation.iter().flat_map(|explanation| explanation.lines()) {
            latex::string(out.text("\n\n"), line);
        }
    }
}

impl Answer<'_> {
    /// The size and what is proved of it, or why there is no decomposition.
    pub fn summary(&self) -> String {
        let Question { s, wanted } = self.question;
        let Some(d) = self.outcome.decomposition() else {
            let why = match self.outcome.obstruction() {
                [] => format!("S is its own only component, and is not {}", wanted.adjective(s)),
                all => format!("each one that contains S also contains {}", TEXT.set(all)),
            };
            return format!("No decomposition into {}: {why}.", wanted.describe(s, "semigroups"));
        };
        let (size, bound, such) = (d.size(), d.lower_bound(), wanted.describe(s, "components"));
        if size == 1 {
            return format!("Size 1, proved minimum: S is {}.", wanted.adjective(s));
        }
        let cause = match d.stopped() {
            None => return format!("Size {size}, proved minimum, with {such}."),
            Some(Stop::TimeLimit) => "the time limit was reached",
            Some(_) => "the search was interrupted",
        };
        format!(
            "Size {size}, with {such}. Not proved minimum: {cause}.\n\
             The minimum is at least {bound}."
        )
    }

    /// The answer on one line, for a row of a file.
    fn line(&self, out: &mut Out) {
        let Question { s, wanted } = self.question;
        text::short_semigroup(out, s);
        let Some(d) = self.outcome.decomposition() else {
            write!(out, " has no decomposition into {}", wanted.describe(s, "semigroups"));
            write!(out, "  (obstruction {})", TEXT.set(self.outcome.obstruction()));
            return;
        };
        let write = |out: &mut Out, c: &Component| text::short_semigroup(out, c.semigroup());
        let label = |c: &Component| Out::string(|out| write(out, c));
        if are_quick(d) {
            out.text(" = ").components(Components::Planned(d), " ∩ ", write);
        } else if let Some(labels) = shown_components(d, out.threads, &(self.writing)(), label) {
            out.text(" = ").joined(labels, " ∩ ", |out, label| _ = out.text(&label));
        } else {
            out.text(
                " has components too large to show; --fields outline or components gives them",
            );
        }
        out.text("  (size ").natural(d.size() as u64);
        if d.is_optimal() {
            out.text(", minimum)");
        } else {
            write!(out, ", not proved minimum; at least {})", d.lower_bound());
        }
    }

    fn report(&self, out: &mut Out) {
        let Question { s, wanted } = self.question;
        let title = format!("S = {}", TEXT.semigroup(s));
        paragraph(out, STRONG, &title);
        let targets = s.targets(wanted.kind());
        let facts = format!(
            "Multiplicity {}, Frobenius number {}, genus {}; {}: {}",
            s.multiplicity(),
            s.frobenius(),
            s.genus(),
            counted(targets.len() as u64, "target"),
            TEXT.set(&targets)
        );
        paragraph(out, Style::new(), &facts);
        let style = if self.outcome.stopped().is_none() { PROVED } else { UNPROVED };
        let summary = self.summary();
        paragraph(out.text("\n"), style, &summary);
        let mut texts = vec![title, facts, summary];
        if let Some(d) = self.outcome.decomposition() {
            let describe = |c: &Component| {
                let (t, misses) = (c.semigroup(), TEXT.set(c.covers()));
                [TEXT.semigroup(t), t.frobenius().to_string(), c.class().to_string(), misses]
            };
            texts.extend(match shown_components(d, out.threads, &(self.writing)(), describe) {
                Some(rows) => component_table(out.text("\n"), rows),
                None => outline_table(out.text("\n"), d),
            });
        }
        text::note_cut(out, texts.iter());
    }
}

/// Writes the table, and returns its cells.
fn component_table(out: &mut Out, rows: Vec<[String; 4]>) -> Vec<String> {
    let row = |(index, [generators, f, class, misses]): (usize, [String; 4])| {
        [format!("T{index}"), generators, f, class, misses]
    };
    let rows: Vec<_> = (1..).zip(rows).map(row).collect();
    let columns = [Column::Left, Column::Wrapped, Column::Right, Column::Left, Column::Wrapped];
    table(out, columns, Some(["", "Generators", "Frobenius", "Class", "Misses"]), &rows);
    rows.into_flattened()
}

/// As [`component_table`], without building any component.
fn outline_table(out: &mut Out, d: &Decomposition) -> Vec<String> {
    let mut covers = 0;
    let shown = d.outline().take_while(|outline| {
        covers += outline.covers().len();
        covers <= MOST_COVERS
    });
    let row = |(index, t): (usize, Outline)| {
        [
            format!("T{index}"),
            t.frobenius().to_string(),
            t.class().to_string(),
            TEXT.set(t.covers()),
        ]
    };
    let rows: Vec<_> = (1..).zip(shown).map(row).collect();
    let columns = [Column::Left, Column::Right, Column::Left, Column::Wrapped];
    table(out, columns, Some(["", "Frobenius", "Class", "Misses"]), &rows);
    if rows.len() < d.size() {
        let note = format!("and {} more; --fields outline prints all.", d.size() - rows.len());
        paragraph(out, Style::new(), &note);
    }
    let note =
        "The generators take long to find, and are left out; --fields components prints them.";
    paragraph(out.text("\n"), Style::new(), note);
    rows.into_flattened()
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
