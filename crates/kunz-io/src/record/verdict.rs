//! What a certificate proves.

use kunz::NumericalSemigroup;
use kunz_check::Verdict;

use crate::output::table::paragraph;
use crate::output::text::{PROVED, UNPROVED};
use crate::output::{Keys, Origin, Out, Record, Value};

pub fn keys() -> Keys {
    Keys::new(&["semigroup", "kind", "size", "lower_bound", "optimal"])
}

pub struct Verified {
    verdict: Verdict,
    semigroup: NumericalSemigroup,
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
