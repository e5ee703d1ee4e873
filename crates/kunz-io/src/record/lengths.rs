//! The lengths of the irredundant decompositions, with an example of each.

use kunz::internal::label;
use kunz::{Lengths, Stop};

use crate::output::table::{Column, paragraph, table};
use crate::output::text::{self, PROVED, STRONG, UNPROVED};
use crate::output::{Components, Examples, Keys, Origin, Out, Record, Value, latex};

pub fn keys() -> Keys {
    Keys::new(&["semigroup", "kind", "lengths", "interval", "undecided", "examples"])
}

pub fn cause(stop: Stop) -> &'static str {
    if stop == Stop::TimeLimit { "The time limit was reached" } else { "Interrupted" }
}

pub fn undecided(lengths: &Lengths, stop: Stop) -> String {
    let sizes = set(lengths.undecided(), label::UNDECIDED);
    format!("{}, with these lengths undecided: {sizes}", cause(stop))
}

fn set(sizes: &[usize], style: label::Style) -> String {
    style.set(&sizes.iter().map(|&size| size as u64).collect::<Vec<_>>())
}

pub struct Answer<'a> {
    pub lengths: &'a Lengths,
    pub examples: Examples<'a>,
}

impl Answer<'_> {
    /// The first part of the text for a reader.
    pub fn write_lengths(&self, out: &mut Out) {
        paragraph(out, STRONG, &format!("S = {}", self.lengths.semigroup()));
        let found = format!(
            "Lengths of irredundant decompositions into {} semigroups: {}",
            label::irreducible(self.lengths.semigroup(), self.lengths.kind()),
            set(self.lengths.sizes(), label::LENGTHS)
        );
        match self.lengths.stopped() {
            None => paragraph(out, PROVED, &found),
            Some(stop) => {
                paragraph(out, UNPROVED, &format!("{found}\n{}", undecided(self.lengths, stop)))
            }
        }
        out.text("\n");
    }

    /// The second part, which can take far longer.
    pub fn write_examples(&self, out: &mut Out) {
        for example in self.examples.iter() {
            let (label, components) =
                (format!("Length {}:", example.len()), Components::Built(&example));
            if out.terminal.is_none() {
                // Measuring a long example for a table takes longer than writing it.
                text::intersection(out.text(&label).text("  "), components);
                out.text("\n");
                continue;
            }
            let intersection = Out::string(|out| text::intersection(out, components));
            table(out, [Column::Left, Column::Wrapped], None, &[[label, intersection]]);
        }
    }
}

impl Record for Answer<'_> {
    fn get(&self, key: &str) -> Value<'_> {
        match key {
            "semigroup" => Value::Semigroup(self.lengths.semigroup()),
            "kind" => Value::Text(self.lengths.kind().name()),
            "lengths" => Value::sizes(self.lengths.sizes()),
            "interval" => Value::Flag(self.lengths.is_interval()),
            "undecided" => Value::sizes(self.lengths.undecided()),
            "examples" => Value::Examples(&self.examples),
            _ => unreachable!("{key} is not a key of the lengths"),
        }
    }

    fn text(&self, out: &mut Out, origin: Option<Origin>) {
        text::heading(out, origin);
        self.write_lengths(out);
        self.write_examples(out);
        if origin.is_some() {
            out.text("\n");
        }
    }

    fn latex(&self, out: &mut Out, _: &[&'static str]) {
        latex::passage(out, &self.get("semigroup"), |out| {
            out.text("The irredundant decompositions of ");
            latex::value(out, &self.get("semigroup"));
            let irreducible = latex::irreducible(self.lengths.semigroup(), self.lengths.kind());
            write!(out, "\ninto {irreducible} semigroups have the lengths ");
            latex::value(out, &self.get("lengths"));
            if self.lengths.stopped().is_some() {
                latex::value(out.text(",\nand perhaps some of "), &self.get("undecided"));
            }
            out.text(".");
        });
        let mut examples = self.examples.iter().peekable();
        if examples.peek().is_none() {
            // LaTeX refuses a list without an item.
            return;
        }
        out.text("\n\\begin{description}\\raggedright\n");
        for example in examples {
            write!(out, "\\item[Length {}] ", example.len());
            latex::value(out, &Value::Components(Components::Built(&example)));
            out.text("\n");
        }
        out.text("\\end{description}");
    }
}
