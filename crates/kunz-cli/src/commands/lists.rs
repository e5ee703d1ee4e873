//! `kunz oversemigroups` and `kunz list`.

use kunz::internal::{Wanted, for_one_of_many};
use kunz::{Family, Member, Query};
use kunz_io::output::Out;
use kunz_io::record::semigroup::{Count, Listed, Searches, list_keys};

use super::question::{Reply, ask, reply_once};
use crate::arguments::{Amount, List, Oversemigroups, Problem};
use crate::process::Outcome;

fn reply_with(query: &Query, wanted: Wanted, amount: &Amount, reply: &mut Reply) -> Outcome {
    let Reply { control, printer, origin, .. } = *reply;
    match (amount.count, amount.limit) {
        (true, None) => reply.record(&Count(query.count(control)?)),
        (true, limit) => {
            reply.record(&Count(query.write(
                control,
                limit,
                |_, _| Ok(()),
                |_| Outcome::Ok(()),
            )?));
        }
        (false, limit) => {
            let (searches, alone) = (Searches::new(printer, wanted), for_one_of_many(control));
            let format = |member: &Member, bytes: &mut Vec<u8>| {
                let (out, listed) = (&mut Out::keeping(bytes), &Listed::new(member));
                match &searches {
                    None => printer.record(out, listed, origin),
                    Some(searches) => {
                        let record = searches.add_to(listed, listed.semigroup(), &alone)?;
                        printer.record(out, &record, origin);
                    }
                }
                Ok(())
            };
            let print = |bytes: &[u8]| {
                reply.out.raw(bytes).release();
                Outcome::Ok(())
            };
            query.write(control, limit, format, print)?;
        }
    }
    Ok(())
}

pub(super) fn oversemigroups(arguments: &Oversemigroups, threads: usize) -> Outcome {
    let Oversemigroups { problem: Problem { input, kind, output }, amount, filter, .. } = arguments;
    let printer = output.list_printer(list_keys(), amount, input.file.is_some())?;
    let wanted = Wanted::new(kind.kind(), None)?;
    // A slip in the expression is the command's, not that of each row.
    filter.sift(Family::new())?;
    ask(input, printer, threads, amount.time_limit, |s, reply| {
        let mut list = s.oversemigroups(kind.kind());
        if arguments.minimal {
            list = list.minimal();
        }
        let list = filter.only.into_iter().fold(list, kunz::Oversemigroups::only);
        reply_with(&filter.sift(list)?, wanted, amount, reply)
    })
}

pub(super) fn family(arguments: &List, threads: usize) -> Outcome {
    let List { family, amount, output } = arguments;
    let printer = output.list_printer(list_keys(), amount, false)?;
    let (query, wanted) = (family.query(|all| all)?, family.wanted()?);
    let asks_minimum = printer.wants("minimum")
        || family.filter.condition.as_ref().is_some_and(|text| text.contains("minimum"));
    let answer = |reply: &mut Reply| {
        if wanted.property().is_some() && !asks_minimum {
            reply.note("--into leaves out no semigroup; --where 'minimum > 0' or --only does");
        }
        reply_with(&query, wanted, amount, reply)
    };
    reply_once(&printer, threads, amount.time_limit, answer)
}
