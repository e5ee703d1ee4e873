//! The table of one genus.

use std::cmp::Ordering;
use std::collections::BTreeMap;

use super::piece::Job;
use crate::{Kind, NumericalSemigroup};

/// What a [`Census`](crate::Census) found in one genus.
///
/// ```
/// let tally = &kunz::Census::new(8..=8).lengths().run(&kunz::Control::new())?[0];
/// assert_eq!((tally.genus(), tally.count(), tally.minimum()[&4]), (8, 67, 1));
/// assert_eq!(tally.largest().unwrap().generators(), [5, 11, 12, 13, 14]);
/// assert_eq!(tally.lengths().unwrap()[&vec![1]], 19);
/// assert!(tally.not_intervals().is_empty());
/// # Ok::<(), kunz::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Tally {
    genus: u64,
    kind: Kind,
    pub(super) minimum: BTreeMap<usize, u64>,
    /// With its minimum size.
    pub(super) largest: Option<(usize, NumericalSemigroup)>,
    pub(super) lengths: Option<BTreeMap<Vec<usize>, u64>>,
    pub(super) not_intervals: Vec<NumericalSemigroup>,
}

impl Tally {
    /// The genus.
    pub fn genus(&self) -> u64 {
        self.genus
    }

    /// The kind of the decompositions.
    pub fn kind(&self) -> Kind {
        self.kind
    }

    /// The number of semigroups.
    pub fn count(&self) -> u64 {
        self.minimum.values().sum()
    }

    /// For each size, how many semigroups have it as their minimum.
    pub fn minimum(&self) -> &BTreeMap<usize, u64> {
        &self.minimum
    }

    /// The first semigroup, in the order of a [`Family`](crate::Family), that needs the most
    /// components; `None` if there are no semigroups.
    pub fn largest(&self) -> Option<&NumericalSemigroup> {
        self.largest.as_ref().map(|(_, semigroup)| semigroup)
    }

    /// For each set of lengths, ascending, how many semigroups have it; if they were asked for.
    pub fn lengths(&self) -> Option<&BTreeMap<Vec<usize>, u64>> {
        self.lengths.as_ref()
    }

    /// The semigroups whose set of lengths is not an interval, each confirmed from the definitions,
    /// in the order of a [`Family`](crate::Family).
    pub fn not_intervals(&self) -> &[NumericalSemigroup] {
        &self.not_intervals
    }

    pub(super) fn empty(job: &Job, genus: u64) -> Self {
        Self {
            genus,
            kind: job.kind(),
            minimum: BTreeMap::new(),
            largest: None,
            lengths: job.lengths.then(BTreeMap::new),
            not_intervals: Vec::new(),
        }
    }

    pub(super) fn add_minimum(&mut self, size: usize, count: u64) {
        *self.minimum.entry(size).or_default() += count;
    }

    pub(super) fn add_lengths(&mut self, lengths: Vec<usize>, count: u64) {
        *self.lengths.get_or_insert_default().entry(lengths).or_default() += count;
    }

    pub(super) fn add_not_interval(&mut self, semigroup: NumericalSemigroup) {
        let place = self.not_intervals.partition_point(|s| list_order(s, &semigroup).is_lt());
        self.not_intervals.insert(place, semigroup);
    }

    pub(super) fn offer_largest(&mut self, size: usize, semigroup: &NumericalSemigroup) {
        let beats = |(most, best): &(usize, NumericalSemigroup)| {
            most.cmp(&size).then_with(|| list_order(semigroup, best)).is_lt()
        };
        if self.largest.as_ref().is_none_or(beats) {
            self.largest = Some((size, semigroup.clone()));
        }
    }

    /// Adds another part of the same genus. The order of the parts does not matter.
    pub(super) fn merge(&mut self, other: Self) {
        other.minimum.into_iter().for_each(|(size, count)| self.add_minimum(size, count));
        other.lengths.into_iter().flatten().for_each(|(set, count)| self.add_lengths(set, count));
        other.not_intervals.into_iter().for_each(|semigroup| self.add_not_interval(semigroup));
        if let Some((size, semigroup)) = other.largest {
            self.offer_largest(size, &semigroup);
        }
    }
}

/// The order of a list, within one genus: where two first differ, one has a generator.
fn list_order(a: &NumericalSemigroup, b: &NumericalSemigroup) -> Ordering {
    b.frobenius().cmp(&a.frobenius()).then_with(|| b.generators().cmp(a.generators()))
}
