//! `kunz census`.

use std::collections::BTreeSet;

use anstyle::Style;
use kunz::{Census, Family, Kind, Tally};

use super::question::{Reply, reply_once};
use crate::arguments;
use crate::process::{Outcome, watch};
use kunz_io::output::Format;
use kunz_io::output::table::{Column, paragraph, table};
use kunz_io::output::text::{PROVED, STRONG, UNPROVED, counted};
use kunz_io::output::{Extent, Origin, Out, Record, Value, latex, sizes};

const KEYS: &[&str] = &["genus", "kind", "count", "minimum", "largest"];
const LENGTH_KEYS: &[&str] = &["lengths", "not_intervals"];

pub(super) fn run(arguments: &arguments::Census, threads: usize) -> Outcome {
    let (usual, further) = match arguments.lengths {
        true => ([KEYS, LENGTH_KEYS].concat(), &[][..]),
        false => (KEYS.to_vec(), LENGTH_KEYS),
    };
    let printer = arguments.output.printer(Extent::List, &usual, &[further])?;
    let wants_lengths = LENGTH_KEYS.iter().any(|key| printer.wants(key));

    let mut census = Census::new(arguments.genus.clone()).kind(arguments.kind.kind());
    // A folder records one job, whatever is printed of it.
    if wants_lengths || (arguments.lengths && arguments.out.is_some()) {
        census = census.lengths();
    }
    census = arguments.multiplicity.into_iter().fold(census, Census::multiplicity);
    census = arguments.out.iter().fold(census, Census::out);
    if let Some((index, shares)) = arguments.shard {
        census = census.shard(index, shares);
    }

    let is_only_counted = !(wants_lengths || printer.wants("minimum") || printer.wants("largest"))
        && arguments.out.is_none()
        && arguments.shard.is_none();

    reply_once(&printer, &watch::control(threads), |reply| {
        if printer.is_default(Format::Latex) {
            latex_tables(reply.out, &census.run(reply.control)?);
            return Ok(());
        }
        if is_only_counted {
            return count(arguments, reply);
        }
        for tally in census.iter(reply.control) {
            reply.record(&Row { tally: tally?, arguments });
            reply.out.release();
        }
        Ok(())
    })
}

/// Answers fields that need no decomposition.
fn count(arguments: &arguments::Census, reply: &mut Reply) -> Outcome {
    for genus in arguments.genus.clone() {
        let family = Family::new().genus(genus);
        let family = arguments.multiplicity.into_iter().fold(family, Family::multiplicity);
        let count = family.count(reply.control)?;
        reply.record(&Counted { genus, kind: arguments.kind.kind(), count });
        reply.out.release();
    }
    Ok(())
}

struct Counted {
    genus: u64,
    kind: Kind,
    count: u128,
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

    fn text(&self, _: &mut Out, _: Option<Origin>) {
        unreachable!("the text for a reader takes a census")
    }
}

struct Row<'a> {
    tally: Tally,
    arguments: &'a arguments::Census,
}

impl Record for Row<'_> {
    fn get(&self, key: &str) -> Value<'_> {
        let tally = &self.tally;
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
        let Self { tally, arguments } = self;
        if tally.genus() > *arguments.genus.start() {
            out.text("\n");
        }
        let multiplicity = arguments.multiplicity.map(|m| format!(", multiplicity {m}"));
        let shard = arguments.shard.map(|(index, shares)| format!(", shard {index}/{shares}"));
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
