//! The tallies of a census.

use std::collections::BTreeSet;

use anstyle::Style;
use kunz::{Kind, Tally};

use crate::output::table::{Column, paragraph, table};
use crate::output::text::{PROVED, STRONG, UNPROVED, counted};
use crate::output::{Format, Keys, Origin, Out, Printer, Record, Value, latex, sizes};

pub const LENGTH_KEYS: &[&str] = &["lengths", "not_intervals"];

pub fn keys(lengths: bool) -> Keys {
    Keys::new(&["genus", "kind", "count", "minimum", "largest"]).listed().with(LENGTH_KEYS, lengths)
}

/// What a census is of, as far as its text says.
#[derive(Clone, Copy)]
pub struct Scope {
    pub first_genus: u64,
    pub multiplicity: Option<u64>,
    pub shard: Option<(u64, u64)>,
}

/// Writes tallies, between the printer's `begin` and `end`. The default LaTeX needs all at once.
pub fn write(printer: &Printer, out: &mut Out, tallies: &[Tally], scope: Scope) {
    if printer.is_default(Format::Latex) {
        return latex_tables(out, tallies);
    }
    tallies.iter().for_each(|tally| printer.record(out, &Row { tally, scope }, None));
}

/// What is known of a genus without a decomposition.
pub struct Counted {
    pub genus: u64,
    pub kind: Kind,
    pub count: u128,
}

impl Record for Counted {
    fn get(&self, key: &str) -> Value<'_> {
        match key {
            "genus" => Value::Count(&self.genus),
            "kind" => Value::Text(self.kind.name()),
            "count" => Value::Count(&self.count),
            _ => unreachable!("{key} takes a census"),
        }
    }
}

struct Row<'a> {
    tally: &'a Tally,
    scope: Scope,
}

impl Record for Row<'_> {
    fn get(&self, key: &str) -> Value<'_> {
        let tally = self.tally;
        match key {
            "genus" => Value::number(tally.genus()),
            "kind" => Value::Text(tally.kind().name()),
            "count" => Value::number(tally.count()),
            "minimum" => Value::Counts(tally.minimum()),
            "largest" => tally.largest().map_or(Value::Missing, Value::Semigroup),
            "lengths" => tally.lengths().map_or(Value::Missing, Value::SetCounts),
            "not_intervals" => Value::Semigroups(tally.not_intervals()),
            _ => unreachable!("{key} is not a key of a census"),
        }
    }

    fn text(&self, out: &mut Out, _: Option<Origin>) {
        let Self { tally, scope } = self;
        if tally.genus() > scope.first_genus {
            out.text("\n");
        }
        let multiplicity = scope.multiplicity.map(|m| format!(", multiplicity {m}"));
        let shard = scope.shard.map(|(index, shares)| format!(", shard {index}/{shares}"));
        let components = match tally.kind() {
            Kind::MIrreducible => "m-irreducible",
            Kind::Classical => "irreducible",
        };
        let title = format!(
            "Genus {}{}{}: {}, with {components} components",
            tally.genus(),
            multiplicity.unwrap_or_default(),
            shard.unwrap_or_default(),
            counted(tally.count(), "semigroup"),
        );
        paragraph(out, STRONG, &title);
        let (Some(largest), Some(most)) = (tally.largest(), tally.minimum().keys().last()) else {
            return;
        };
        let rows: Vec<_> =
            tally.minimum().iter().map(|(size, n)| [size.to_string(), n.to_string()]).collect();
        table(out, [Column::Right; 2], Some(["Minimum size", "Semigroups"]), &rows);
        paragraph(out, Style::new(), &format!("One that needs {most}: {largest}"));

        let Some(lengths) = tally.lengths() else { return };
        let rows: Vec<_> =
            lengths.iter().map(|(set, n)| [format!("{{{}}}", sizes(set)), n.to_string()]).collect();
        table(out, [Column::Wrapped, Column::Right], Some(["Lengths", "Semigroups"]), &rows);
        if tally.not_intervals().is_empty() {
            paragraph(out, PROVED, "Every set of lengths is an interval.");
        }
        for s in tally.not_intervals() {
            paragraph(out, UNPROVED, &format!("The lengths of {s} are not an interval."));
        }
    }
}

/// A table with a row for each genus and a column for each minimum size; then one of the lengths.
fn latex_tables(out: &mut Out, tallies: &[Tally]) {
    let minima: BTreeSet<usize> =
        tallies.iter().flat_map(|t| t.minimum().keys().copied()).collect();
    let headings = ["genus".to_owned(), "count".to_owned()];
    let headings = headings.into_iter().chain(minima.iter().map(|size| format!("size {size}")));
    latex::begin_table(out, &headings.collect::<Vec<_>>());
    for tally in tallies {
        let counts = minima.iter().map(|size| tally.minimum().get(size).copied().unwrap_or(0));
        let row = [tally.genus(), tally.count()].into_iter().chain(counts);
        latex::cells(out, row.map(Value::number));
    }
    latex::end_table(out);

    for tally in tallies {
        let Some(lengths) = tally.lengths() else { continue };
        latex::begin_table(out.text("\n"), &["genus", "lengths", "count"]);
        for (set, &count) in lengths {
            latex::cells(
                out,
                [Value::number(tally.genus()), Value::sizes(set), Value::number(count)],
            );
        }
        latex::end_table(out);
        if !tally.not_intervals().is_empty() {
            latex::value(out.text("\nNot intervals: "), &Value::Semigroups(tally.not_intervals()));
            out.text(".\n");
        }
    }
}
