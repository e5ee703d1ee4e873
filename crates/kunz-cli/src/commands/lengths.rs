//! `kunz lengths`.

use kunz::{Control, Lengths, Stop};

use super::question::{ask, origin_keys};
use crate::arguments;
use crate::process::{Outcome, Status, console, watch};
use kunz_io::output::Format;
use kunz_io::output::table::{Column, paragraph, table};
use kunz_io::output::text::{self, PROVED, STRONG, UNPROVED};
use kunz_io::output::{self, Components, Examples, Extent, Origin, Out, Record, Value, latex};

const KEYS: &[&str] = &["semigroup", "kind", "lengths", "interval", "undecided", "examples"];

/// In text, a longer run of lengths is written as a range.
const FOUND_RUN: usize = 40;
const UNDECIDED_RUN: usize = 5;

pub(super) fn run(arguments: &arguments::Lengths, threads: usize) -> Outcome {
    let further = origin_keys(&arguments.input);
    let printer = arguments.output.printer(Extent::One, KEYS, &[further])?;
    ask(&arguments.input, printer, threads, arguments.time_limit, |s, reply| {
        let search = |control: &Control| s.lengths(arguments.kind.kind(), control);
        let lengths = match reply.origin {
            Some(_) => search(reply.control)?,
            None => {
                watch::keeping_the_best(reply.control, search).inspect(|_| watch::owe_answer())?
            }
        };
        if let Some(stop) = lengths.stopped() {
            Status::from(stop).raise();
            if !reply.printer.is_default(Format::Text) {
                reply.note(&undecided(&lengths, stop));
            }
        }
        let control = watch::writing_control(reply.began, arguments.time_limit);
        let answer = Answer { lengths: &lengths, examples: Examples::new(&lengths, control) };
        reply.record(&answer);
        if let Some((size, stop)) = answer.examples.left_out() {
            Status::from(stop).raise();
            reply.out.release();
            console::flush();
            reply.note(&format!(
                "{}, so the examples of length {size} and up were left out.",
                cause(stop)
            ));
        }
        Ok(())
    })
}

fn cause(stop: Stop) -> &'static str {
    if stop == Stop::TimeLimit { "The time limit was reached" } else { "Interrupted" }
}

fn undecided(lengths: &Lengths, stop: Stop) -> String {
    format!(
        "{}, with these lengths undecided: {}",
        cause(stop),
        set(lengths.undecided(), UNDECIDED_RUN)
    )
}

/// `{2,3,7..40}`.
fn set(sizes: &[usize], longest_run: usize) -> String {
    let runs = sizes.chunk_by(|a, b| a + 1 == *b).map(|run| match run {
        [first, .., last] if run.len() > longest_run => format!("{first}..{last}"),
        _ => output::sizes(run),
    });
    format!("{{{}}}", runs.collect::<Vec<_>>().join(","))
}

struct Answer<'a> {
    lengths: &'a Lengths,
    examples: Examples<'a>,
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
        paragraph(out, STRONG, &format!("S = {}", self.lengths.semigroup()));
        let found = format!(
            "Lengths of irredundant decompositions into {} semigroups: {}",
            text::irreducible(self.lengths.kind(), self.lengths.semigroup()),
            set(self.lengths.sizes(), FOUND_RUN)
        );
        match self.lengths.stopped() {
            None => paragraph(out, PROVED, &found),
            Some(stop) => {
                paragraph(out, UNPROVED, &format!("{found}\n{}", undecided(self.lengths, stop)))
            }
        }
        out.text("\n");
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
        if origin.is_some() {
            out.text("\n");
        }
    }

    fn latex(&self, out: &mut Out, _: &[&'static str]) {
        latex::passage(out, &self.get("semigroup"), |out| {
            out.text("The irredundant decompositions of ");
            latex::value(out, &self.get("semigroup"));
            let irreducible = latex::irreducible(self.lengths.kind(), self.lengths.semigroup());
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
