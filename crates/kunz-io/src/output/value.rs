//! Results as data, for every format to write in its own way.

use std::collections::BTreeMap;
use std::fmt::Display;

use kunz::internal::label::Numbers;
use kunz::{Decomposition, NumericalSemigroup};

use super::{Components, Examples, Out, latex, text};

/// One result: a line of JSON, a row of CSV.
pub trait Record {
    /// Computes the value of one of the command's keys.
    fn get(&self, key: &str) -> Value<'_>;

    /// Writes the text for a reader, in whole lines. A semigroup needs none of its own, nor does a
    /// record that stands in only when the user has chosen fields.
    fn text(&self, out: &mut Out, origin: Option<Origin>) {
        text::semigroup(out, self.as_generators().expect("the record is a semigroup"));
        text::end_line(out, origin);
    }

    /// The generators, if the record is a semigroup and nothing more.
    fn as_generators(&self) -> Option<&[u64]> {
        None
    }

    /// Writes a paragraph of LaTeX. By default it lists the keys and their values.
    fn latex(&self, out: &mut Out, keys: &[&'static str]) {
        let Some(generators) = self.as_generators() else { return latex::list(out, self, keys) };
        latex::passage(out, &Value::numbers(generators), |out| latex::semigroup(out, generators));
    }
}

/// The row of a file that a record answers.
#[derive(Clone, Copy)]
pub struct Origin<'a> {
    pub line: u64,
    pub name: Option<&'a str>,
}

pub enum Value<'a> {
    Missing,
    Integer(i64),
    /// It may be past any integer type.
    Count(&'a dyn Display),
    Flag(bool),
    Text(&'a str),
    Sentences(&'a [String]),
    Numbers(Numbers<'a>),
    Semigroup(&'a NumericalSemigroup),
    Semigroups(&'a [NumericalSemigroup]),
    Components(Components<'a>),
    /// The Frobenius number of each component, and the targets that it misses.
    Outline(&'a Decomposition),
    /// A decomposition of each length.
    Examples(&'a Examples<'a>),
    /// How many there are of each size.
    Counts(&'a BTreeMap<usize, u64>),
    /// How many there are of each set of sizes.
    SetCounts(&'a BTreeMap<Vec<usize>, u64>),
}

impl<'a> Value<'a> {
    /// For a number within the library's limits, which are below 2⁶³.
    pub fn number(n: impl TryInto<i64>) -> Self {
        Self::Integer(n.try_into().ok().expect("the number is within the limits"))
    }

    pub fn numbers(numbers: impl Into<Numbers<'a>>) -> Self {
        Self::Numbers(numbers.into())
    }

    pub fn sizes(sizes: &[usize]) -> Self {
        Self::numbers(sizes.iter().map(|&size| size as u64).collect::<Vec<_>>())
    }
}

/// `2,3`.
pub fn sizes(sizes: &[usize]) -> String {
    sizes.iter().map(usize::to_string).collect::<Vec<_>>().join(",")
}

/// Writes `5,7,9` between `open` and `close`.
pub(super) fn write_numbers(out: &mut Out, open: &str, numbers: &Numbers, close: &str) {
    out.text(open);
    match numbers {
        Numbers::Held(numbers) => out.naturals(numbers),
        Numbers::Signed(_) | Numbers::Gaps(_) | Numbers::SmallElements(_) => {
            out.joined(numbers.iter(), ",", |out, n| _ = out.integer(n))
        }
    };
    out.text(close);
}
