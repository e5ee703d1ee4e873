//! `kunz oversemigroups` and `kunz list`.

use kunz::{Family, Member};
use kunz_io::output::Out;
use kunz_io::record::semigroup::{Count, Listed, keys};

use super::question::{Reply, ask, reply_once};
use crate::arguments::{List, Oversemigroups};
use crate::process::{Outcome, watch};

/// The library's two kinds of list have the same methods, and no trait for them.
macro_rules! reply_with {
    ($list:expr, $amount:expr, $reply:expr) => {{
        let Reply { control, printer, origin, .. } = *$reply;
        match ($amount.count, $amount.limit) {
            (true, None) => $reply.record(&Count($list.count(control)?)),
            (true, limit) => {
                let count = $list.write(control, limit, |_, _| (), |_| Outcome::Ok(()))?;
                $reply.record(&Count(count));
            }
            (false, limit) => {
                let format = |member: &Member, bytes: &mut Vec<u8>| {
                    printer.record(&mut Out::keeping(bytes), &Listed::new(member), origin);
                };
                let print = |bytes: &[u8]| Outcome::Ok($reply.out.raw(bytes).release());
                $list.write(control, limit, format, print)?;
            }
        }
        Ok(())
    }};
}

pub(super) fn oversemigroups(arguments: &Oversemigroups, threads: usize) -> Outcome {
    let Oversemigroups { input, amount, output, .. } = arguments;
    let printer = output.list_printer(keys(), amount, input.file.is_some())?;
    ask(input, printer, threads, None, |s, reply| {
        let mut list = s.oversemigroups(arguments.kind.kind());
        if arguments.minimal {
            list = list.minimal();
        }
        list = arguments.only.into_iter().fold(list, kunz::Oversemigroups::only);
        reply_with!(list, amount, reply)
    })
}

pub(super) fn family(arguments: &List, threads: usize) -> Outcome {
    let List { amount, output, .. } = arguments;
    let printer = output.list_printer(keys(), amount, false)?;
    let family = arguments.genus.into_iter().fold(Family::new(), Family::genus);
    let family = arguments.frobenius.into_iter().fold(family, Family::frobenius);
    let family = arguments.multiplicity.into_iter().fold(family, Family::multiplicity);
    let family = arguments.only.into_iter().fold(family, Family::only);
    reply_once(&printer, &watch::control(threads), |reply| reply_with!(family, amount, reply))
}
