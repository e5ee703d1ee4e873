//! The options that the command and the page share. An error is a message for the user.

use std::fmt::Display;
use std::ops::RangeInclusive;
use std::str::FromStr;

use kunz::internal::Wanted;
use kunz::{Family, Kind, Property, Query};

pub fn wanted(kind: Kind, into: Option<Property>) -> Result<Wanted, String> {
    Wanted::new(kind, into).map_err(|error| format!("--into does not suit --classical: {error}"))
}

/// Reads `20` or `10..20`.
pub fn range<T: FromStr + Ord + Display>(text: &str) -> Result<RangeInclusive<T>, String> {
    let (first, last) = text.split_once("..").unwrap_or((text, text));
    match (first.trim().parse(), last.trim().parse::<T>()) {
        (Ok(first), Ok(last)) if first <= last => Ok(first..=last),
        (Ok(first), Ok(last)) => Err(format!("the range is empty; write {last}..{first}")),
        _ => Err("expected a number such as 20, or a range such as 10..20".to_owned()),
    }
}

/// The semigroups whose invariants lie in the ranges that are given.
pub fn family(
    genus: Option<RangeInclusive<u64>>,
    frobenius: Option<RangeInclusive<i64>>,
    multiplicity: Option<RangeInclusive<u64>>,
) -> Family {
    let family = genus.into_iter().fold(Family::new(), Family::genera);
    let family = frobenius.into_iter().fold(family, Family::frobenius_numbers);
    multiplicity.into_iter().fold(family, Family::multiplicities)
}

/// Has the query's invariants refer to these components.
pub fn with_components(query: Query, wanted: Wanted) -> Query {
    wanted.property().into_iter().fold(query.kind(wanted.kind()), Query::components)
}
