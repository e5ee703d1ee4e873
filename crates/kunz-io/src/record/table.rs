//! The table of a census by invariants.

use std::collections::BTreeMap;

use anstyle::Style;
use kunz::internal::{Formula, Invariant};

use crate::output::text::STRONG;
use crate::output::{Format, Keys, Out, Printer, Record, Value, latex};

/// The invariants that a table is by.
pub struct Columns(Vec<&'static Invariant>);

impl Columns {
    pub fn new(names: &[impl AsRef<str>]) -> kunz::Result<Self> {
        names
            .iter()
            .map(|name| Invariant::column(name.as_ref()))
            .collect::<Result<_, _>>()
            .map(Self)
    }

    fn headings(&self) -> Vec<&'static str> {
        self.0.iter().map(|column| column.name).chain(["count"]).collect()
    }

    pub fn keys(&self) -> Keys {
        Keys::new(&self.headings()).listed()
    }

    /// Writes the table, between the printer's `begin` and `end`.
    pub fn write(&self, printer: &Printer, out: &mut Out, table: &BTreeMap<Vec<i64>, u128>) {
        let rows = table.iter().map(|(values, count)| Row { columns: self, values, count });
        let headings = self.headings();
        if printer.is_default(Format::Text) {
            aligned(out, &headings, &rows.map(|row| row.cells()).collect::<Vec<_>>());
        } else if printer.is_default(Format::Latex) {
            latex::begin_table(out, &headings);
            rows.for_each(|row| latex::cells(out, headings.iter().map(|key| row.get(key))));
            latex::end_table(out);
        } else {
            rows.for_each(|row| printer.record(out, &row, None));
        }
    }
}

struct Row<'a> {
    columns: &'a Columns,
    values: &'a [i64],
    count: &'a u128,
}

impl Row<'_> {
    fn cells(&self) -> Vec<String> {
        let shown = |(column, &value): (&&Invariant, &i64)| match column.formula {
            Formula::Flag(_) => (value != 0).to_string(),
            Formula::Integer(_) | Formula::Search(_) | Formula::List(_) => value.to_string(),
        };
        let values = self.columns.0.iter().zip(self.values).map(shown);
        values.chain([self.count.to_string()]).collect()
    }
}

impl Record for Row<'_> {
    fn get(&self, key: &str) -> Value<'_> {
        let mut cells = self.columns.0.iter().zip(self.values);
        match cells.find(|(column, _)| column.name == key) {
            Some((Invariant { formula: Formula::Flag(_), .. }, &value)) => Value::Flag(value != 0),
            Some((_, &value)) => Value::Integer(value),
            None => Value::Count(self.count),
        }
    }
}

/// Numbers cannot be wrapped, so the columns take the room that they need.
fn aligned(out: &mut Out, headings: &[&str], rows: &[Vec<String>]) {
    let width =
        |at: usize| rows.iter().map(|row| row[at].len()).fold(headings[at].len(), usize::max);
    let widths: Vec<_> = (0..headings.len()).map(width).collect();
    let headings: Vec<_> = headings.iter().map(|&heading| heading.to_owned()).collect();
    for (style, row) in
        [(STRONG, &headings)].into_iter().chain(rows.iter().map(|r| (Style::new(), r)))
    {
        let cells = row.iter().zip(&widths).map(|(cell, &width)| format!("{cell:>width$}"));
        out.styled(style, &cells.collect::<Vec<_>>().join("  ")).text("\n");
    }
}
