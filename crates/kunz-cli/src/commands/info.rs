//! `kunz info`.

use std::time::Duration;

use kunz::internal::Wanted;
use kunz::{Kind, NumericalSemigroup};
use kunz_io::record::info::{Info, LongLists, keys};
use kunz_io::record::semigroup::Searches;

use super::question::{Reply, ask};
use crate::arguments;
use crate::process::{Failure, Outcome, Status};

/// No list of numbers is written faster than this.
const MOST_BYTES_A_SECOND: f64 = 2e9;

pub(super) fn run(arguments: &arguments::Info, threads: usize) -> Outcome {
    let &arguments::Info { gaps, contains, .. } = arguments;
    let keys = keys(arguments.input.file.is_some(), gaps, contains.is_some());
    let printer = arguments.output.printer(keys)?;
    if printer.wants("contains") && contains.is_none() {
        return Err(Failure::refused("the field contains needs a number: add --contains X"));
    }
    let searches = Searches::new(&printer, Wanted::new(Kind::default(), None)?);
    ask(&arguments.input, printer, threads, arguments.time_limit, |s, reply| {
        announce_long_lists(s, reply, arguments.time_limit)?;
        let element = arguments.apery.filter(|_| reply.printer.wants("apery"));
        let other_apery = element.map(|n| s.apery_of(n)).transpose()?;
        let info = Info { s, other_apery, gaps, contains };
        match &searches {
            None => reply.record(&info),
            Some(searches) => reply.record(&searches.add_to(&info, s, reply.control)?),
        }
        Ok(())
    })
}

/// Says first how large the output is. If it cannot be written in time, none of it is.
fn announce_long_lists(
    s: &NumericalSemigroup,
    reply: &Reply,
    time_limit: Option<Duration>,
) -> Outcome {
    let Some(lists) = LongLists::of(s, reply.printer) else { return Ok(()) };
    if time_limit.is_some_and(|limit| lists.bytes > limit.as_secs_f64() * MOST_BYTES_A_SECOND) {
        let message = format!(
            "{lists}, which cannot be written within the time limit; \
             the other fields can, and so can the default text, which shortens the lists"
        );
        return Err(Failure { status: Status::TimeLimit, message });
    }
    reply.note(&lists.to_string());
    Ok(())
}
