//! What is found in one genus, or for one Frobenius number.

use std::cmp::Ordering;
use std::collections::BTreeMap;

use super::job::Job;
use crate::family::counting::sum;
use crate::family::region::Axis;
use crate::{Kind, NumericalSemigroup, Property, Result};

/// What a [`Census`](crate::Census) found in one genus; or, if its family has no genera, for one
/// Frobenius number.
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
    frobenius: Option<i64>,
    kind: Kind,
    into: Option<Property>,
    order: Order,
    pub(super) minimum: BTreeMap<usize, u64>,
    /// With its minimum size.
    pub(super) largest: Option<(usize, NumericalSemigroup)>,
    pub(super) lengths: Option<BTreeMap<Vec<usize>, u64>>,
    pub(super) not_intervals: Vec<NumericalSemigroup>,
    /// A job with a table has its rows, and nothing else.
    pub(super) rows: BTreeMap<Vec<i64>, u128>,
}

impl Tally {
    /// The genus; or 0 if the tally is that of a [Frobenius number](Self::frobenius).
    pub fn genus(&self) -> u64 {
        self.genus
    }

    /// The Frobenius number, if the census has no genera.
    pub fn frobenius(&self) -> Option<i64> {
        self.frobenius
    }

    /// The property that the components have, if one was asked for.
    pub fn property(&self) -> Option<Property> {
        self.into
    }

    /// The kind of the decompositions.
    pub fn kind(&self) -> Kind {
        self.kind
    }

    /// The number of semigroups.
    pub fn count(&self) -> u64 {
        self.minimum.values().sum()
    }

    /// For each size, how many semigroups have it as their minimum. Those with no decomposition
    /// into components with the property are under 0.
    pub fn minimum(&self) -> &BTreeMap<usize, u64> {
        &self.minimum
    }

    /// The first semigroup, in the order of a [`Family`](crate::Family), that needs the most
    /// components; `None` if none has a decomposition.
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

    pub(super) fn empty(job: &Job, unit: i64) -> Self {
        let ascends = |axis| job.range(axis).is_some_and(|range| range.value().is_none());
        Self {
            genus: if job.has_genera() { unit as u64 } else { 0 },
            frobenius: (!job.has_genera()).then_some(unit),
            kind: job.query.kind,
            into: job.query.into,
            order: Order {
                by_frobenius: job.has_genera() && ascends(Axis::Frobenius),
                by_multiplicity: ascends(Axis::Multiplicity),
            },
            rows: BTreeMap::new(),
            minimum: BTreeMap::new(),
            largest: None,
            lengths: job.lengths.then(BTreeMap::new),
            not_intervals: Vec::new(),
        }
    }

    pub(super) fn add_row(&mut self, row: Vec<i64>, count: u128) -> Result<()> {
        if count > 0 {
            let entry = self.rows.entry(row).or_default();
            *entry = sum(*entry, count)?;
        }
        Ok(())
    }

    pub(super) fn add_minimum(&mut self, size: usize, count: u64) {
        *self.minimum.entry(size).or_default() += count;
    }

    pub(super) fn add_lengths(&mut self, lengths: Vec<usize>, count: u64) {
        *self.lengths.get_or_insert_default().entry(lengths).or_default() += count;
    }

    pub(super) fn add_not_interval(&mut self, semigroup: NumericalSemigroup) {
        let place = self.not_intervals.partition_point(|s| self.order.of(s, &semigroup).is_lt());
        self.not_intervals.insert(place, semigroup);
    }

    pub(super) fn offer_largest(&mut self, size: usize, semigroup: &NumericalSemigroup) {
        let beats = |(most, best): &(usize, NumericalSemigroup)| {
            most.cmp(&size).then_with(|| self.order.of(semigroup, best)).is_lt()
        };
        if self.largest.as_ref().is_none_or(beats) {
            self.largest = Some((size, semigroup.clone()));
        }
    }

    /// Adds another part of the same unit. The order of the parts does not matter.
    pub(super) fn merge(&mut self, other: Self) -> Result<()> {
        other.minimum.into_iter().for_each(|(size, count)| self.add_minimum(size, count));
        other.lengths.into_iter().flatten().for_each(|(set, count)| self.add_lengths(set, count));
        other.not_intervals.into_iter().for_each(|semigroup| self.add_not_interval(semigroup));
        if let Some((size, semigroup)) = other.largest {
            self.offer_largest(size, &semigroup);
        }
        other.rows.into_iter().try_for_each(|(row, count)| self.add_row(row, count))
    }
}

/// The order of a list within one unit, by which of its ranges ascend.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Order {
    by_frobenius: bool,
    by_multiplicity: bool,
}

impl Order {
    fn of(self, a: &NumericalSemigroup, b: &NumericalSemigroup) -> Ordering {
        let ranges = |s: &NumericalSemigroup| {
            (
                self.by_frobenius.then(|| s.frobenius()),
                self.by_multiplicity.then(|| s.multiplicity()),
            )
        };
        // Where two first differ, one has a generator. The other may have no more.
        let [of_a, of_b] = [a, b].map(|s| s.generators().iter().chain(&[u64::MAX]));
        ranges(a).cmp(&ranges(b)).then(b.frobenius().cmp(&a.frobenius())).then(of_b.cmp(of_a))
    }
}
