//! `kunz decompositions`.

use kunz_io::record::decomposition::{Listed, listed_keys};
use kunz_io::record::semigroup::Count;

use super::question::ask;
use crate::arguments::{Decompositions, Problem};
use crate::process::Outcome;

pub(super) fn run(arguments: &Decompositions, threads: usize) -> Outcome {
    let Decompositions { problem: Problem { input, kind, output }, amount, .. } = arguments;
    let printer = output.list_printer(listed_keys(), amount, input.file.is_some())?;
    ask(input, printer, threads, amount.time_limit, |s, reply| {
        let mut all = s.decompositions(kind.kind());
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
