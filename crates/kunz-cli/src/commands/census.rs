//! `kunz census`.

use kunz::Census;
use kunz_io::output::Format;
use kunz_io::record::census::{Counted, LENGTH_KEYS, Scope, keys, write};
use kunz_io::record::table::Columns;

use super::question::{Reply, reply_once};
use crate::arguments;
use crate::process::Outcome;

pub(super) fn run(arguments: &arguments::Census, threads: usize) -> Outcome {
    let mut census = Census::of(arguments.family.query(|family| family)?);
    census = arguments.out.iter().fold(census, Census::out);
    if let Some((index, shares)) = arguments.shard {
        census = census.shard(index, shares);
    }
    if arguments.by.is_empty() {
        return tallies(census, arguments, threads);
    }
    let columns = Columns::new(&arguments.by)?;
    let printer = arguments.output.printer(columns.keys())?;
    reply_once(&printer, threads, arguments.time_limit, |reply| {
        columns.write(&printer, reply.out, &census.by(&arguments.by).table(reply.control)?);
        Ok(())
    })
}

fn tallies(mut census: Census, arguments: &arguments::Census, threads: usize) -> Outcome {
    let family = &arguments.family;
    let has_property = family.wanted()?.property().is_some();
    let keys = keys(family.genus.is_some(), has_property, arguments.lengths);
    let printer = arguments.output.printer(keys)?;
    let wants_lengths = LENGTH_KEYS.iter().any(|key| printer.wants(key));
    // A folder records one job, whatever is printed of it.
    if wants_lengths || (arguments.lengths && arguments.out.is_some()) {
        census = census.lengths();
    }
    let is_only_counted = !(wants_lengths || printer.wants("minimum") || printer.wants("largest"))
        && arguments.out.is_none()
        && arguments.shard.is_none();

    let scope = Scope {
        frobenius: family.frobenius.clone().filter(|_| family.genus.is_some()),
        multiplicity: family.multiplicity.clone(),
        only: family.filter.only,
        condition: family.filter.condition.as_deref(),
        shard: arguments.shard,
    };
    reply_once(&printer, threads, arguments.time_limit, |reply| {
        if printer.is_default(Format::Latex) {
            write(&printer, reply.out, &census.run(reply.control)?, &scope, true);
            return Ok(());
        }
        if is_only_counted {
            return count(family, reply);
        }
        for (index, tally) in census.iter(reply.control).enumerate() {
            write(&printer, reply.out, &[tally?], &scope, index == 0);
            reply.out.release();
        }
        Ok(())
    })
}

/// Answers fields that need no decomposition.
fn count(family: &arguments::Family, reply: &mut Reply) -> Outcome {
    let wanted = family.wanted()?;
    let mut answer = |unit: i128, query: kunz::Query| {
        let count = query.count(reply.control)?;
        reply.record(&Counted { unit, wanted, count });
        reply.out.release();
        Outcome::Ok(())
    };
    if let Some(mut genera) = family.genus.clone() {
        return genera.try_for_each(|g| answer(g.into(), family.query(|all| all.genus(g))?));
    }
    let mut numbers = family.frobenius.clone().into_iter().flatten();
    numbers.try_for_each(|f| answer(f.into(), family.query(|all| all.frobenius(f))?))
}
