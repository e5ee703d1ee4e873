//! `kunz lengths`.

use kunz::Stop;
use kunz_io::output::{Examples, Format};
use kunz_io::record::lengths::{Answer, cause, keys, undecided};

use super::question::ask;
use crate::arguments;
use crate::process::{Outcome, Status, console, watch};

pub(super) fn run(arguments: &arguments::Lengths, threads: usize) -> Outcome {
    let arguments::Problem { input, kind, output } = &arguments.problem;
    let printer = output.printer(keys().with_origin(input.file.is_some()))?;
    ask(input, printer, threads, arguments.time_limit, |s, reply| {
        reply.owe_answer(s);
        let lengths = s.lengths(kind.kind(), reply.control)?;
        if let Some(stop) = lengths.stopped() {
            Status::from(stop).raise();
            if !reply.printer.is_default(Format::Text) {
                reply.note(&undecided(&lengths, stop));
            }
        }
        let control = watch::writing_control(reply.began, arguments.time_limit);
        let answer = Answer { lengths: &lengths, examples: Examples::new(&lengths, control) };
        let is_for_a_reader = reply.origin.is_none() && reply.printer.is_default(Format::Text);
        if is_for_a_reader && answer.examples.are_optional() {
            answer.write_lengths(reply.out);
            reply.out.release();
            watch::owe_no_more();
            answer.write_examples(reply.out);
        } else {
            reply.record(&answer);
        }
        if let Some((size, stop)) = answer.examples.left_out() {
            let stop = if watch::interrupted() { Stop::Cancelled } else { stop };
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
