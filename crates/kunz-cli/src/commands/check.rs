//! `kunz check`.

use std::path::Path;

use kunz::internal::{INTERSECTION_SIGNS, Wanted};
use kunz_io::input::{Equation, EquationRows, open_as};
use kunz_io::output::Format;
use kunz_io::record::check::{Checked, SEARCH_KEYS, keys};

use super::question::{Reply, ask_rows, reply_once};
use crate::arguments::Check;
use crate::process::{Failure, Outcome, Status, watch};

pub(super) fn run(arguments: &Check, threads: usize) -> Outcome {
    let (wanted, time_limit) = (arguments.into.wanted(&arguments.kind)?, arguments.time_limit);
    let printer = arguments.output.printer(keys(arguments.file.is_some(), wanted))?;
    if let Some(path) = &arguments.file {
        let rows = open_as(path, EquationRows::new).map_err(Failure::refused)?;
        return ask_rows(rows, printer, threads, time_limit, |row, reply| {
            answer(&row.equation().map_err(Failure::refused)?, wanted, reply)
        });
    }
    let equation = watch::within(time_limit, || read(&arguments.terms))?;
    reply_once(&printer, threads, time_limit, |reply| answer(&equation, wanted, reply))
}

fn read(arguments: &[String]) -> Outcome<Equation> {
    // An equation that the shell has cut into words.
    let is_equation = arguments.len() == 1 || arguments.iter().any(|word| word == "=");
    let has_sign = |word: &str| INTERSECTION_SIGNS.iter().any(|sign| word.contains(sign));
    let equation = match arguments {
        [semigroup, side] if has_sign(side) && !has_sign(semigroup) => {
            Equation::read(&format!("{semigroup} = {side}"))
        }
        [semigroup, components @ ..] if !is_equation => Equation::of_terms(semigroup, components),
        _ => Equation::read(&arguments.join(" ")),
    };
    equation.map_err(|error| {
        let is_number = |word: &String| word.trim_end_matches(',').parse::<u64>().is_ok();
        let hint = match arguments {
            [word] if Path::new(word).is_file() => "\nTo read a file, put --file before it",
            _ if !is_equation && arguments.iter().any(is_number) => {
                "\nEach argument is one semigroup, as in: kunz check 3,7,8 3,4 3,5,7"
            }
            _ => "",
        };
        Failure::refused(format!("{error}{hint}"))
    })
}

fn answer(equation: &Equation, wanted: Wanted, reply: &mut Reply) -> Outcome {
    equation.notes.iter().for_each(|note| reply.note(note));
    let wanted = equation.wanted_under(wanted)?;
    let mut checked = Checked::new(&equation.semigroup, &equation.components, wanted);
    if !checked.check.is_valid() {
        Status::Rejected.raise();
    } else if SEARCH_KEYS.iter().any(|key| reply.printer.wants(key)) {
        reply.owe_answer(&equation.semigroup);
        checked.search(reply.control);
    }
    if checked.bounds.as_ref().is_some_and(|bounds| bounds.minimum().is_none()) {
        // A signal has raised a graver status already.
        Status::TimeLimit.raise();
        if !reply.printer.is_default(Format::Text) {
            reply.note(&checked.minimality().unwrap_or_default());
        }
    }
    reply.record(&checked);
    Ok(())
}
