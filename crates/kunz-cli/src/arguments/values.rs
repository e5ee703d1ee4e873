//! The values of options.

use std::time::Duration;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use kunz::internal::Wanted;
use kunz::{Kind, Property};
use kunz_io::output::Format;

pub(super) fn format() -> impl TypedValueParser<Value = Format> {
    let names = PossibleValuesParser::new(Format::NAMES);
    names.try_map(|name| Format::named(&name).ok_or("there is no such format"))
}

pub(super) fn property() -> impl TypedValueParser<Value = Property> {
    let names = Property::ALL.iter().map(|property| property.name());
    PossibleValuesParser::new(names).try_map(|name| name.parse::<Property>())
}

/// The properties that can be asked of components.
pub(super) fn component_property() -> impl TypedValueParser<Value = Property> {
    let all = Property::ALL.iter().filter(|&&p| Wanted::new(Kind::MIrreducible, Some(p)).is_ok());
    PossibleValuesParser::new(all.map(|p| p.name())).try_map(|name| name.parse::<Property>())
}

pub(super) fn seconds(text: &str) -> Result<Duration, &'static str> {
    match text.parse::<f64>() {
        Ok(seconds) if seconds >= 0.0 => {
            Ok(Duration::try_from_secs_f64(seconds).unwrap_or(Duration::MAX))
        }
        _ => Err("expected a number of seconds, such as 10 or 0.5"),
    }
}

pub(super) fn shard(text: &str) -> Result<(u64, u64), &'static str> {
    let numbers = text.split_once('/').and_then(|(i, n)| Some((i.parse().ok()?, n.parse().ok()?)));
    numbers
        .filter(|&(index, shares)| (1..=shares).contains(&index))
        .ok_or("expected I/N with I from 1 to N, such as 3/8")
}
