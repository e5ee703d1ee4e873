//! `kunz info`.

use kunz_io::record::info::{Info, keys};

use super::question::ask;
use crate::arguments;
use crate::process::{Failure, Outcome};

pub(super) fn run(arguments: &arguments::Info, threads: usize) -> Outcome {
    let &arguments::Info { gaps, contains, .. } = arguments;
    let keys = keys(arguments.input.file.is_some(), gaps, contains.is_some());
    let printer = arguments.output.printer(keys)?;
    if printer.wants("contains") && contains.is_none() {
        return Err(Failure::refused("the field contains needs a number: add --contains X"));
    }
    ask(&arguments.input, printer, threads, None, |s, reply| {
        let element = arguments.apery.filter(|_| reply.printer.wants("apery"));
        let other_apery = element.map(|n| s.apery_of(n)).transpose()?;
        reply.record(&Info { s, other_apery, gaps, contains });
        Ok(())
    })
}
