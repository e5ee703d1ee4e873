//! `kunz lengths`.

use kunz::{Lengths, Stop};

use super::question::{ask, origin_keys};
use crate::arguments::{self, Format};
use crate::output::table::{Column, paragraph, table};
use crate::output::text::{self, PROVED, STRONG, UNPROVED};
use crate::output::{Components, Extent, Origin, Out, Printer, Record, Value, latex, sizes};
use crate::process::{Outcome, Status, console};

const KEYS: &[&str] = &["semigroup", "kind", "lengths", "interval", "undecided", "examples"];

pub(super) fn run(arguments: &arguments::Lengths, threads: usize) -> Outcome {
    let further = origin_keys(&arguments.input);
    let printer = Printer::new(&arguments.output, Extent::One, KEYS, &[further])?;
    ask(&arguments.input, printer, threads, arguments.time_limit, |s, reply| {
        let lengths = s.lengths(arguments.kind.kind(), reply.control)?;
        if let Some(stop) = lengths.stopped() {
            Status::from(stop).raise();
            if reply.origin.is_none() && !reply.printer.is_default(Format::Text) {
                console::note(&undecided(&lengths, stop));
            }
        }
        reply.record(&lengths);
        Ok(())
    })
}

fn undecided(lengths: &Lengths, stop: Stop) -> String {
    let cause = if stop == Stop::TimeLimit { "The time limit was reached" } else { "Interrupted" };
    format!("{cause}, with these lengths undecided: {{{}}}", sizes(lengths.undecided()))
}

impl Record for Lengths {
    fn get(&self, key: &str) -> Value<'_> {
        match key {
            "semigroup" => Value::Semigroup(self.semigroup()),
            "kind" => Value::Text(self.kind().name()),
            "lengths" => Value::sizes(self.sizes()),
            "interval" => Value::Flag(self.is_interval()),
            "undecided" => Value::sizes(self.undecided()),
            "examples" => Value::Examples(self),
            _ => unreachable!("{key} is not a key of the lengths"),
        }
    }

    fn text(&self, out: &mut Out, origin: Option<Origin>) {
        text::heading(out, origin);
        paragraph(out, STRONG, &format!("S = {}", self.semigroup()));
        let found = format!(
            "Lengths of irredundant decompositions into {} semigroups: {{{}}}",
            text::irreducible(self.kind(), self.semigroup()),
            sizes(self.sizes())
        );
        match self.stopped() {
            None => paragraph(out, PROVED, &found),
            Some(stop) => paragraph(out, UNPROVED, &format!("{found}\n{}", undecided(self, stop))),
        }
        out.text("\n");
        for example in self.examples() {
            let intersection =
                Out::string(|out| text::intersection(out, Components::Built(&example)));
            let label = format!("Length {}:", example.len());
            table(out, [Column::Left, Column::Wrapped], None, &[[label, intersection]]);
        }
        if origin.is_some() {
            out.text("\n");
        }
    }

    fn latex(&self, out: &mut Out, _: &[&'static str]) {
        out.text("The irredundant decompositions of ");
        latex::value(out, &self.get("semigroup"));
        let irreducible = latex::irreducible(self.kind(), self.semigroup());
        write!(out, "\ninto {irreducible} semigroups have the lengths ");
        latex::value(out, &self.get("lengths"));
        if self.stopped().is_some() {
            latex::value(out.text(",\nand perhaps some of "), &self.get("undecided"));
        }
        out.text(".\n\\begin{description}\n");
        for example in self.examples() {
            write!(out, "\\item[Length {}] ", example.len());
            latex::value(out, &Value::Components(Components::Built(&example)));
            out.text("\n");
        }
        out.text("\\end{description}");
    }
}
