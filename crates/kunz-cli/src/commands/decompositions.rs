//! `kunz decompositions`.

use kunz::Component;

use super::lists::Count;
use super::question::{ask, origin_keys};
use crate::arguments::Decompositions;
use crate::process::Outcome;
use kunz_io::output::{Components, Extent, Origin, Out, Printer, Record, Value, latex, text};

pub(super) fn run(arguments: &Decompositions, threads: usize) -> Outcome {
    let Decompositions { input, amount, output, .. } = arguments;
    let printer = if amount.count {
        Printer::for_counts(output.format, input.file.is_some())
    } else {
        output.printer(Extent::List, &["size", "components"], &[origin_keys(input)])?
    };
    ask(input, printer, threads, None, |s, reply| {
        let mut all = s.decompositions(arguments.kind.kind());
        if arguments.minimum {
            all = all.minimum();
        }
        if amount.count && amount.limit.is_none() {
            reply.record(&Count(all.count(reply.control)?));
            return Ok(());
        }
        let mut count = 0;
        for (_, components) in (0..amount.limit.unwrap_or(u64::MAX)).zip(all.iter(reply.control)) {
            let listed = Listed(components?);
            count += 1u64;
            if !amount.count {
                reply.record(&listed);
                reply.out.release();
            }
        }
        if amount.count {
            reply.record(&Count(count));
        }
        Ok(())
    })
}

struct Listed(Vec<Component>);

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
