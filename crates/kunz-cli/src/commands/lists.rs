//! `kunz oversemigroups` and `kunz list`.

use kunz::internal::as_family;
use kunz::{Family, Member};
use kunz_io::output::Out;
use kunz_io::record::semigroup::{Count, Listed, keys};

use super::question::{Reply, ask, reply_once};
use crate::arguments::{Amount, List, Oversemigroups, Problem};
use crate::process::Outcome;

fn reply_with(family: &Family, amount: &Amount, reply: &mut Reply) -> Outcome {
    let Reply { control, printer, origin, .. } = *reply;
    match (amount.count, amount.limit) {
        (true, None) => reply.record(&Count(family.count(control)?)),
        (true, limit) => {
            reply.record(&Count(family.write(control, limit, |_, _| (), |_| Outcome::Ok(()))?));
        }
        (false, limit) => {
            let format = |member: &Member, bytes: &mut Vec<u8>| {
                printer.record(&mut Out::keeping(bytes), &Listed::new(member), origin);
            };
            let print = |bytes: &[u8]| {
                reply.out.raw(bytes).release();
                Outcome::Ok(())
            };
            family.write(control, limit, format, print)?;
        }
    }
    Ok(())
}

pub(super) fn oversemigroups(arguments: &Oversemigroups, threads: usize) -> Outcome {
    let Oversemigroups { problem: Problem { input, kind, output }, amount, .. } = arguments;
    let printer = output.list_printer(keys(), amount, input.file.is_some())?;
    ask(input, printer, threads, amount.time_limit, |s, reply| {
        let mut list = s.oversemigroups(kind.kind());
        if arguments.minimal {
            list = list.minimal();
        }
        reply_with(&arguments.only.into_iter().fold(as_family(list), Family::only), amount, reply)
    })
}

pub(super) fn family(arguments: &List, threads: usize) -> Outcome {
    let List { amount, output, .. } = arguments;
    let printer = output.list_printer(keys(), amount, false)?;
    let family = arguments.genus.into_iter().fold(Family::new(), Family::genus);
    let family = arguments.frobenius.into_iter().fold(family, Family::frobenius);
    let family = arguments.multiplicity.into_iter().fold(family, Family::multiplicity);
    let family = arguments.only.into_iter().fold(family, Family::only);
    reply_once(&printer, threads, amount.time_limit, |reply| reply_with(&family, amount, reply))
}
