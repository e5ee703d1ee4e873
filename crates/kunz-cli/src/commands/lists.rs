//! `kunz oversemigroups` and `kunz list`.

use std::cell::OnceCell;
use std::fmt::Display;

use kunz::{Family, Member, NumericalSemigroup};

use super::question::{Reply, ask, origin_keys, reply_once};
use crate::arguments::{List, Oversemigroups};
use crate::process::{Outcome, watch};
use kunz_io::output::semigroup::{GAP_KEYS, INVARIANT_KEYS, KEYS};
use kunz_io::output::{Extent, Origin, Out, Printer, Record, Value, text};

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
                    let record = Listed { member, semigroup: OnceCell::new() };
                    printer.record(&mut Out::keeping(bytes), &record, origin);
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
    let printer = if amount.count {
        Printer::for_counts(output.format, input.file.is_some())
    } else {
        output.printer(Extent::List, KEYS, &[INVARIANT_KEYS, GAP_KEYS, origin_keys(input)])?
    };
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
    let printer = if amount.count {
        Printer::for_counts(output.format, false)
    } else {
        output.printer(Extent::List, KEYS, &[INVARIANT_KEYS, GAP_KEYS])?
    };
    let family = arguments.genus.into_iter().fold(Family::new(), Family::genus);
    let family = arguments.frobenius.into_iter().fold(family, Family::frobenius);
    let family = arguments.multiplicity.into_iter().fold(family, Family::multiplicity);
    let family = arguments.only.into_iter().fold(family, Family::only);
    reply_once(&printer, &watch::control(threads), |reply| reply_with!(family, amount, reply))
}

/// A member of a list. The usual keys need no allocation.
struct Listed<'a> {
    member: &'a Member<'a>,
    semigroup: OnceCell<NumericalSemigroup>,
}

impl Record for Listed<'_> {
    fn get(&self, key: &str) -> Value<'_> {
        match key {
            "generators" => Value::numbers(self.member.generators()),
            "multiplicity" => Value::number(self.member.multiplicity()),
            "frobenius" => Value::number(self.member.frobenius()),
            "genus" => Value::number(self.member.genus()),
            _ => self.semigroup.get_or_init(|| self.member.semigroup()).get(key),
        }
    }

    fn text(&self, out: &mut Out, origin: Option<Origin>) {
        text::semigroup(out, self.member.generators());
        text::end_line(out, origin);
    }

    fn as_generators(&self) -> Option<&[u64]> {
        Some(self.member.generators())
    }
}

/// The answer to `--count`.
pub(super) struct Count<N>(pub(super) N);

impl<N: Display> Record for Count<N> {
    fn get(&self, _: &str) -> Value<'_> {
        Value::Count(&self.0)
    }

    fn text(&self, out: &mut Out, _: Option<Origin>) {
        writeln!(out, "{}", self.0);
    }
}
