//! The two ways to describe a list of semigroups.

use std::ops::RangeInclusive;

use super::parts::{Judgement, Part, Parts};
use super::region::{Axis, Interval, Region};
use super::selection::{Selection, Walks, check_limits};
use super::{Member, Semigroups, counting, listing};
use crate::{Control, Error, Kind, NumericalSemigroup, Property, Result};

/// Every numerical semigroup with given invariants. It needs a genus or a Frobenius number.
///
/// They come by falling Frobenius number. Of two with the same, the first is the one that lacks the
/// least number at which they differ. Before that order, ranges ascend: the genus first, then the
/// Frobenius number, then the multiplicity.
///
/// ```
/// use kunz::{Control, Family, Property};
///
/// // The paper's S(6, 15) and S*(6, 15).
/// let family = Family::new().multiplicity(6).frobenius(15);
/// assert_eq!(family.count(&Control::new())?, 28);
/// let mut maximal = family.only(Property::MIrreducible).iter(&Control::new());
/// assert_eq!(maximal.next().unwrap()?.generators(), [6, 8, 10, 11, 13]);
/// assert_eq!(Family::new().genus(20).count(&Control::new())?, 37_396);
/// assert_eq!(Family::new().genera(0..=3).count(&Control::new())?, 1 + 1 + 2 + 4);
/// # Ok::<(), kunz::Error>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Family {
    /// All that is asked for but the ranges.
    pub(crate) selection: Selection,
    ranges: [Option<Interval>; 3],
}

impl Family {
    /// A family with no invariant fixed yet.
    pub fn new() -> Self {
        Self::default()
    }

    /// Fixes the number of gaps.
    #[must_use]
    pub fn genus(self, genus: u64) -> Self {
        self.genera(genus..=genus)
    }

    /// Fixes the Frobenius number; −1 gives N.
    #[must_use]
    pub fn frobenius(self, frobenius: i64) -> Self {
        self.frobenius_numbers(frobenius..=frobenius)
    }

    /// Fixes the least positive element.
    #[must_use]
    pub fn multiplicity(self, multiplicity: u64) -> Self {
        self.multiplicities(multiplicity..=multiplicity)
    }

    /// Takes each of these genera, in place of any given before.
    #[must_use]
    pub fn genera(self, genera: RangeInclusive<u64>) -> Self {
        self.with_range(Axis::Genus, genera.into())
    }

    /// Takes each of these Frobenius numbers, in place of any given before.
    #[must_use]
    pub fn frobenius_numbers(self, numbers: RangeInclusive<i64>) -> Self {
        self.with_range(Axis::Frobenius, numbers.into())
    }

    /// Takes each of these multiplicities, in place of any given before.
    #[must_use]
    pub fn multiplicities(self, multiplicities: RangeInclusive<u64>) -> Self {
        self.with_range(Axis::Multiplicity, multiplicities.into())
    }

    pub(crate) fn with_range(mut self, axis: Axis, range: Interval) -> Self {
        self.ranges[axis as usize] = Some(range);
        self
    }

    pub(crate) fn range(&self, axis: Axis) -> Option<Interval> {
        self.ranges[axis as usize]
    }

    /// The family as one selection, if each of its ranges is a single value.
    fn as_selection(&self) -> Option<Selection> {
        let mut selection = self.selection.clone();
        for axis in Axis::ALL {
            if let Some(range) = self.range(axis) {
                selection.fix(axis, range.value()?);
            }
        }
        Some(selection)
    }

    /// A region that holds the family, unless that is plainly empty. It fails past the limits.
    pub(crate) fn region(&self) -> Result<Option<Region>> {
        let mut region = Region::ALL;
        if let Some((s, _)) = &self.selection.over {
            region[Axis::Genus].high = s.genus().into();
            region[Axis::Frobenius].high = s.frobenius().into();
            region[Axis::Multiplicity].high = s.multiplicity().into();
        } else if self.range(Axis::Genus).or(self.range(Axis::Frobenius)).is_none() {
            return Err(Error::invalid(
                "a family needs a genus or a Frobenius number; without one it is infinite",
            ));
        }
        for axis in Axis::ALL {
            region[axis] = self.range(axis).into_iter().fold(region[axis], Interval::intersection);
        }
        let region = region.tightened();
        if let Some(selection) = self.as_selection() {
            selection.check_limits()?;
        } else if let Some(region) = region {
            let most = |axis| u64::try_from(region[axis].high.max(0)).unwrap_or(u64::MAX);
            let f = most(Axis::Frobenius);
            let m = self.range(Axis::Multiplicity).map(|_| most(Axis::Multiplicity));
            check_limits(m.unwrap_or(f.saturating_add(1)), f)?;
        }
        Ok(region)
    }

    pub(crate) fn walks(&self) -> Result<Walks> {
        if let Some(selection) = self.as_selection() {
            return self.region().map(|_| selection.walks());
        }
        Ok(Box::new(Parts::new(self, &[], |_| Judgement::Alike)?.flat_map(Part::walks)))
    }
}

/// The semigroups that contain a given one, from [`NumericalSemigroup::oversemigroups`], in the
/// order of a [`Family`]. None is stored, and memory does not grow with the Frobenius number.
///
/// ```
/// use kunz::{Control, Kind, NumericalSemigroup};
///
/// let s = NumericalSemigroup::from_generators([3, 8, 10])?;
/// let minimal = s.oversemigroups(Kind::MIrreducible).minimal();
/// let minimal: Vec<_> = minimal.iter(&Control::new()).collect::<Result<_, _>>()?;
/// assert_eq!(format!("{minimal:?}"), "[<3,5>, <3,4>]");
/// # Ok::<(), kunz::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Oversemigroups(pub(crate) Family);

impl Oversemigroups {
    /// Keeps the irreducible ones, of their kind, that contain no other (the paper's Algorithm 4).
    #[must_use]
    pub fn minimal(mut self) -> Self {
        self.0.selection.minimal = true;
        self
    }

    pub(crate) fn with_frobenius(self, f: u64) -> Self {
        Self(self.0.frobenius(f as i64))
    }
}

impl NumericalSemigroup {
    /// The semigroups that contain this one, itself first: those with the same multiplicity, or all
    /// of them for the classical kind.
    ///
    /// ```
    /// use kunz::{Control, Kind, NumericalSemigroup};
    ///
    /// let s = NumericalSemigroup::from_generators([3, 7, 11])?;
    /// assert_eq!(s.oversemigroups(Kind::MIrreducible).count(&Control::new())?, 5);
    /// assert_eq!(s.oversemigroups(Kind::Classical).count(&Control::new())?, 7);
    /// # Ok::<(), kunz::Error>(())
    /// ```
    pub fn oversemigroups(&self, kind: Kind) -> Oversemigroups {
        let selection = Selection { over: Some((self.clone(), kind)), ..Selection::default() };
        let family = Family { selection, ..Family::new() };
        Oversemigroups(match kind {
            Kind::MIrreducible => family.multiplicity(self.multiplicity()),
            Kind::Classical => family,
        })
    }
}

macro_rules! impl_list {
    ($($list:ty $(: $family:tt)?),*) => {$(
        impl $list {
            /// Keeps those with this property, in place of any given before. The others are not
            /// walked through.
            #[must_use]
            pub fn only(mut self, property: Property) -> Self {
                self$(.$family)?.selection.only = Some(property);
                self
            }

            /// The semigroups in order, found on the calling thread as they are asked for.
            pub fn iter(&self, control: &Control) -> Semigroups {
                Semigroups::new(self$(.$family)?.walks().map(listing::batches), control)
            }

            /// How many there are, counted on every thread and mostly without listing them.
            pub fn count(&self, control: &Control) -> Result<u128> {
                counting::count(self$(.$family)?.walks()?, control)
            }

            /// Writes the first `limit` semigroups, or all, and returns how many.
            ///
            /// `format` appends one semigroup to a buffer, and runs on every thread. `sink` gets the
            /// buffers in the order of the list; its first error ends the work. [`Member`] has an
            /// example.
            pub fn write<E: From<Error> + Send>(
                &self,
                control: &Control,
                limit: Option<u64>,
                format: impl Fn(&Member, &mut Vec<u8>) + Sync,
                sink: impl FnMut(&[u8]) -> Result<(), E> + Send,
            ) -> Result<u64, E> {
                let batches = listing::batches(self$(.$family)?.walks()?);
                let format = |member: &Member, text: &mut Vec<u8>| {
                    format(member, text);
                    Ok(())
                };
                listing::write(batches, control, limit, format, sink)
            }
        }
    )*};
}
impl_list!(Family, Oversemigroups: 0);
