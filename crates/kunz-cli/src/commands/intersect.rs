//! `kunz intersect`.

use std::path::Path;
use std::sync::Mutex;

use kunz::NumericalSemigroup;

use super::question::{for_each_row, open, parse, read_row};
use crate::arguments::Intersect;
use crate::process::{Failure, Outcome, console};
use kunz_io::output::Printer;
use kunz_io::record::semigroup::keys;

pub(super) fn run(arguments: &Intersect, threads: usize) -> Outcome {
    let printer = arguments.output.printer(keys())?;
    let intersection = match &arguments.file {
        Some(path) => of_rows(path, &printer, threads)?,
        None => of_arguments(&arguments.semigroups)?,
    };
    console::with_out(1, |out| printer.only(out, &intersection));
    Ok(())
}

fn of_arguments(arguments: &[String]) -> Outcome<NumericalSemigroup> {
    let mut intersection = NumericalSemigroup::from_generators([1])?;
    for (index, argument) in arguments.iter().enumerate() {
        let semigroup = parse(std::slice::from_ref(argument)).map_err(|failure| {
            let is_number = argument.trim_end_matches(',').parse::<u64>().is_ok();
            let hint = "\nEach argument is one semigroup, as in: kunz intersect 5,7,9 4,5";
            let hint = if is_number { hint } else { "" };
            Failure::refused(format!("semigroup {}: {}{hint}", index + 1, failure.message))
        })?;
        intersection = intersection.intersection(&semigroup)?;
    }
    Ok(intersection)
}

fn of_rows(path: &Path, printer: &Printer, threads: usize) -> Outcome<NumericalSemigroup> {
    let so_far: Mutex<Option<kunz::Result<NumericalSemigroup>>> = Mutex::new(None);
    for_each_row(open(path)?, printer, threads, |row, _, _| {
        let semigroup = read_row(row)?;
        let mut so_far = so_far.lock().unwrap();
        *so_far = Some(match so_far.take() {
            Some(others) => others.and_then(|others| others.intersection(&semigroup)),
            None => Ok(semigroup),
        });
        Ok(())
    })?;
    let intersection = so_far.into_inner().unwrap();
    Ok(intersection.ok_or_else(|| Failure::refused("the file has no semigroup to intersect"))??)
}
