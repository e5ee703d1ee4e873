//! What a certificate proves.

use kunz::NumericalSemigroup;
use kunz_check::{Rejection, Verdict};

use crate::output::table::paragraph;
use crate::output::text::{PROVED, UNPROVED};
use crate::output::{Keys, Origin, Out, Record, Value};

/// `has_property` says whether the certificate is about components with a property.
pub fn keys(has_property: bool) -> Keys {
    Keys::new(&["semigroup", "kind"])
        .with(&["into"], has_property)
        .with(&["size", "lower_bound", "optimal"], true)
        .with(&["obstruction"], has_property)
}

pub fn rejected(rejection: &Rejection) -> String {
    format!("the certificate is rejected: {rejection}")
}

pub struct Verified {
    pub verdict: Verdict,
    pub semigroup: NumericalSemigroup,
}

impl Verified {
    pub fn new(verdict: Verdict) -> kunz::Result<Self> {
        let semigroup = NumericalSemigroup::from_generators(verdict.generators().iter().copied())?;
        Ok(Self { verdict, semigroup })
    }
}

impl Record for Verified {
    fn get(&self, key: &str) -> Value<'_> {
        match key {
            "semigroup" => Value::Semigroup(&self.semigroup),
            "kind" => Value::Text(self.verdict.kind()),
            "into" => self.verdict.property().map_or(Value::Missing, Value::Text),
            "obstruction" => Value::numbers(self.verdict.obstruction()),
            "size" | "lower_bound" if self.verdict.size() == 0 => Value::Missing,
            "size" => Value::number(self.verdict.size()),
            "lower_bound" => Value::number(self.verdict.lower_bound()),
            "optimal" => Value::Flag(self.verdict.is_optimal()),
            _ => unreachable!("{key} is not a key of a verdict"),
        }
    }

    fn text(&self, out: &mut Out, _: Option<Origin>) {
        let style = if self.verdict.is_optimal() { PROVED } else { UNPROVED };
        paragraph(out, style, &self.verdict.to_string());
    }
}
