//! `kunz census`.

use kunz::{Census, Family};
use kunz_io::output::Format;
use kunz_io::record::census::{Counted, LENGTH_KEYS, Scope, keys, write};

use super::question::{Reply, reply_once};
use crate::arguments;
use crate::process::Outcome;

pub(super) fn run(arguments: &arguments::Census, threads: usize) -> Outcome {
    let printer = arguments.output.printer(keys(arguments.lengths))?;
    let wants_lengths = LENGTH_KEYS.iter().any(|key| printer.wants(key));

    let mut census = Census::new(arguments.genus.clone()).kind(arguments.kind.kind());
    // A folder records one job, whatever is printed of it.
    if wants_lengths || (arguments.lengths && arguments.out.is_some()) {
        census = census.lengths();
    }
    census = arguments.multiplicity.into_iter().fold(census, Census::multiplicity);
    census = arguments.out.iter().fold(census, Census::out);
    if let Some((index, shares)) = arguments.shard {
        census = census.shard(index, shares);
    }

    let is_only_counted = !(wants_lengths || printer.wants("minimum") || printer.wants("largest"))
        && arguments.out.is_none()
        && arguments.shard.is_none();

    let &arguments::Census { multiplicity, shard, .. } = arguments;
    let scope = Scope { first_genus: *arguments.genus.start(), multiplicity, shard };
    reply_once(&printer, threads, arguments.time_limit, |reply| {
        if printer.is_default(Format::Latex) {
            write(&printer, reply.out, &census.run(reply.control)?, scope);
            return Ok(());
        }
        if is_only_counted {
            return count(arguments, reply);
        }
        for tally in census.iter(reply.control) {
            write(&printer, reply.out, &[tally?], scope);
            reply.out.release();
        }
        Ok(())
    })
}

/// Answers fields that need no decomposition.
fn count(arguments: &arguments::Census, reply: &mut Reply) -> Outcome {
    for genus in arguments.genus.clone() {
        let family = Family::new().genus(genus);
        let family = arguments.multiplicity.into_iter().fold(family, Family::multiplicity);
        let count = family.count(reply.control)?;
        reply.record(&Counted { genus, kind: arguments.kind.kind(), count });
        reply.out.release();
    }
    Ok(())
}
