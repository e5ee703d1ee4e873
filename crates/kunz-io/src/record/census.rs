//! The tallies of a census.

use std::collections::BTreeSet;
use std::fmt::Display;
use std::ops::RangeInclusive;

use anstyle::Style;
use kunz::internal::Wanted;
use kunz::{Kind, Property, Tally};

use crate::output::table::{Column, paragraph, table};
use crate::output::text::{PROVED, STRONG, UNPROVED, counted, printable};
use crate::output::{Format, Keys, Origin, Out, Printer, Record, Value, latex, sizes};

pub const LENGTH_KEYS: &[&str] = &["lengths", "not_intervals"];

/// Without genera, there is a record for each Frobenius number.
pub fn keys(has_genera: bool, has_property: bool, lengths: bool) -> Keys {
    Keys::new(&[if has_genera { "genus" } else { "frobenius" }, "kind"])
        .with(&["into"], has_property)
        .with(&["count", "minimum", "largest"], true)
        .with(LENGTH_KEYS, lengths)
        .listed()
}

/// What a census is of, as far as its text says and a tally does not.
pub struct Scope<'a> {
    pub frobenius: Option<RangeInclusive<i64>>,
    pub multiplicity: Option<RangeInclusive<u64>>,
    pub only: Option<Property>,
    pub condition: Option<&'a str>,
    pub shard: Option<(u64, u64)>,
}

impl Scope<'_> {
    /// Each part after a comma.
    fn words(&self) -> String {
        fn range<T: Display + PartialEq>(name: &str, range: &RangeInclusive<T>) -> String {
            let (first, last) = (range.start(), range.end());
            if first == last {
                format!(", {name} {first}")
            } else {
                format!(", {name} {first}..{last}")
            }
        }
        let spaced = |text: &str| text.split_whitespace().collect::<Vec<_>>().join(" ");
        let parts = [
            self.frobenius.as_ref().map(|numbers| range("Frobenius number", numbers)),
            self.multiplicity.as_ref().map(|numbers| range("multiplicity", numbers)),
            self.only.map(|property| format!(", only {property}")),
            self.condition.map(|text| format!(", where {}", printable(&spaced(text)))),
            self.shard.map(|(index, shares)| format!(", shard {index}/{shares}")),
        ];
        parts.into_iter().flatten().collect()
    }
}

/// The key of a tally's genus or Frobenius number, and that number.
fn unit(tally: &Tally) -> (&'static str, i64) {
    tally.frobenius().map_or(("genus", tally.genus() as i64), |f| ("frobenius", f))
}

/// Writes tallies, between the printer's `begin` and `end`. The default LaTeX needs all at once.
/// `are_first` says that none came before.
pub fn write(printer: &Printer, out: &mut Out, tallies: &[Tally], scope: &Scope, are_first: bool) {
    if printer.is_default(Format::Latex) {
        return latex_tables(out, tallies);
    }
    for (index, tally) in tallies.iter().enumerate() {
        printer.record(out, &Row { tally, scope, is_first: are_first && index == 0 }, None);
    }
}

/// What is known of a genus or a Frobenius number without a decomposition.
pub struct Counted {
    pub unit: i128,
    pub wanted: Wanted,
    pub count: u128,
}

impl Record for Counted {
    fn get(&self, key: &str) -> Value<'_> {
        match key {
            "genus" | "frobenius" => Value::Count(&self.unit),
            "kind" => Value::Text(self.wanted.kind().name()),
            "into" => self.wanted.property().map_or(Value::Missing, |p| Value::Text(p.name())),
            "count" => Value::Count(&self.count),
            _ => unreachable!("{key} takes a census"),
        }
    }
}

struct Row<'a> {
    tally: &'a Tally,
    scope: &'a Scope<'a>,
    is_first: bool,
}

impl Record for Row<'_> {
    fn get(&self, key: &str) -> Value<'_> {
        let tally = self.tally;
        match key {
            "genus" | "frobenius" => Value::Integer(unit(tally).1),
            "into" => tally.property().map_or(Value::Missing, |p| Value::Text(p.name())),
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
        let Self { tally, scope, is_first } = self;
        if !is_first {
            out.text("\n");
        }
        let components = match (tally.property(), tally.kind()) {
            (None, Kind::MIrreducible) => "m-irreducible components".to_owned(),
            (None, Kind::Classical) => "irreducible components".to_owned(),
            (Some(p), Kind::MIrreducible) => format!("{p} components of the same multiplicity"),
            (Some(p), Kind::Classical) => format!("{p} components"),
        };
        let title = format!(
            "{} {}{}: {}, with {components}",
            if tally.frobenius().is_some() { "Frobenius number" } else { "Genus" },
            unit(tally).1,
            scope.words(),
            counted(tally.count(), "semigroup"),
        );
        paragraph(out, STRONG, &title);
        let Some(most) = tally.minimum().keys().last() else { return };
        let size = |&size: &usize| if size == 0 { "none".to_owned() } else { size.to_string() };
        let rows: Vec<_> = tally.minimum().iter().map(|(k, n)| [size(k), n.to_string()]).collect();
        table(out, [Column::Right; 2], Some(["Minimum size", "Semigroups"]), &rows);
        if let Some(largest) = tally.largest() {
            paragraph(out, Style::new(), &format!("One that needs {most}: {largest}"));
        }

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

/// A table with a row for each tally and a column for each minimum size; then one of the lengths.
fn latex_tables(out: &mut Out, tallies: &[Tally]) {
    let minima: BTreeSet<usize> =
        tallies.iter().flat_map(|t| t.minimum().keys().copied()).collect();
    let key = tallies.first().map_or("genus", |tally| unit(tally).0);
    let size = |&size: &usize| if size == 0 { "none".to_owned() } else { format!("size {size}") };
    let headings = [key.to_owned(), "count".to_owned()].into_iter().chain(minima.iter().map(size));
    latex::begin_table(out, &headings.collect::<Vec<_>>());
    for tally in tallies {
        let counts = minima.iter().map(|size| tally.minimum().get(size).copied().unwrap_or(0));
        let counts = [tally.count()].into_iter().chain(counts).map(Value::number);
        latex::cells(out, [Value::Integer(unit(tally).1)].into_iter().chain(counts));
    }
    latex::end_table(out);

    for tally in tallies {
        let Some(lengths) = tally.lengths() else { continue };
        latex::begin_table(out.text("\n"), &[key, "lengths", "count"]);
        for (set, &count) in lengths {
            latex::cells(
                out,
                [Value::Integer(unit(tally).1), Value::sizes(set), Value::number(count)],
            );
        }
        latex::end_table(out);
        if !tally.not_intervals().is_empty() {
            latex::value(out.text("\nNot intervals: "), &Value::Semigroups(tally.not_intervals()));
            out.text(".\n");
        }
    }
}
