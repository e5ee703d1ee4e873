//! Results as data, for every format to write in its own way.

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::fmt::Display;

use kunz::NumericalSemigroup;

use super::{Components, Examples, Out, latex};

/// One result: a line of JSON, a row of CSV.
pub trait Record {
    /// Computes the value of one of the command's keys.
    fn get(&self, key: &str) -> Value<'_>;

    /// Writes the text for a reader, in whole lines.
    fn text(&self, out: &mut Out, origin: Option<Origin>);

    /// The generators, if the record is a semigroup and nothing more.
    fn as_generators(&self) -> Option<&[u64]> {
        None
    }

    /// Writes a paragraph of LaTeX. By default it lists the keys and their values.
    fn latex(&self, out: &mut Out, keys: &[&'static str]) {
        match self.as_generators() {
            Some(generators) => {
                latex::passage(out, &Value::numbers(generators), |out| {
                    latex::semigroup(out, generators)
                });
            }
            None => latex::list(out, self, keys),
        }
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
    Numbers(Numbers<'a>),
    Semigroup(&'a NumericalSemigroup),
    Semigroups(&'a [NumericalSemigroup]),
    Components(Components<'a>),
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

    pub fn numbers(numbers: impl Into<Cow<'a, [u64]>>) -> Self {
        Self::Numbers(Numbers::Held(numbers.into()))
    }

    pub fn sizes(sizes: &[usize]) -> Self {
        Self::numbers(sizes.iter().map(|&size| size as u64).collect::<Vec<_>>())
    }
}

/// `2,3`.
pub fn sizes(sizes: &[usize]) -> String {
    sizes.iter().map(usize::to_string).collect::<Vec<_>>().join(",")
}

/// A row of numbers. Gaps and elements can be too many to hold.
pub enum Numbers<'a> {
    Held(Cow<'a, [u64]>),
    Signed(&'a [i64]),
    Gaps(&'a NumericalSemigroup),
    SmallElements(&'a NumericalSemigroup),
}

impl Numbers<'_> {
    pub fn iter(&self) -> Box<dyn Iterator<Item = i64> + '_> {
        match self {
            Self::Held(numbers) => Box::new(numbers.iter().map(|&n| n as i64)),
            Self::Signed(numbers) => Box::new(numbers.iter().copied()),
            Self::Gaps(semigroup) => Box::new(semigroup.gaps().map(|n| n as i64)),
            Self::SmallElements(semigroup) => {
                Box::new(semigroup.small_elements().map(|n| n as i64))
            }
        }
    }

    pub fn count(&self) -> u64 {
        match self {
            Self::Held(numbers) => numbers.len() as u64,
            Self::Signed(numbers) => numbers.len() as u64,
            Self::Gaps(semigroup) => semigroup.genus(),
            Self::SmallElements(semigroup) => semigroup.conductor() + 1 - semigroup.genus(),
        }
    }

    pub fn last(&self) -> Option<i64> {
        match self {
            Self::Held(numbers) => numbers.last().map(|&n| n as i64),
            Self::Signed(numbers) => numbers.last().copied(),
            Self::Gaps(semigroup) => Some(semigroup.frobenius()).filter(|&f| f > 0),
            Self::SmallElements(semigroup) => Some(semigroup.frobenius() + 1),
        }
    }

    /// Writes `5,7,9` between `open` and `close`.
    pub fn write(&self, out: &mut Out, open: &str, close: &str) {
        out.text(open);
        match self {
            Self::Held(numbers) => out.naturals(numbers),
            _ => out.joined(self.iter(), ",", |out, n| _ = out.integer(n)),
        };
        out.text(close);
    }
}
