//! `kunz lengths`.

use kunz::Control;
use kunz_io::output::{Examples, Format};
use kunz_io::record::lengths::{Answer, cause, keys, undecided};

use super::question::ask;
use crate::arguments;
use crate::process::{Outcome, Status, console, watch};

pub(super) fn run(arguments: &arguments::Lengths, threads: usize) -> Outcome {
    let arguments::Problem { input, kind, output } = &arguments.problem;
    let printer = output.printer(keys().with_origin(input.file.is_some()))?;
    ask(input, printer, threads, arguments.time_limit, |s, reply| {
        let search = |control: &Control| s.lengths(kind.kind(), control);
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
