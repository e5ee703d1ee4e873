//! The two ways to describe a list of semigroups.

use super::selection::Selection;
use super::{Member, Semigroups, counting, listing};
use crate::{Control, Error, Kind, NumericalSemigroup, Property, Result};

/// Every numerical semigroup with given invariants. It needs a genus or a Frobenius number.
///
/// They come by falling Frobenius number. Of two with the same, the first is the one that lacks the
/// least number at which they differ.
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
/// # Ok::<(), kunz::Error>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Family(Selection);

impl Family {
    /// A family with no invariant fixed yet.
    pub fn new() -> Self {
        Self::default()
    }

    /// Fixes the number of gaps.
    #[must_use]
    pub fn genus(self, genus: u64) -> Self {
        Self(Selection { genus: Some(genus), ..self.0 })
    }

    /// Fixes the Frobenius number; −1 gives N.
    #[must_use]
    pub fn frobenius(self, frobenius: i64) -> Self {
        Self(Selection { frobenius: Some(frobenius), ..self.0 })
    }

    /// Fixes the least positive element.
    #[must_use]
    pub fn multiplicity(self, multiplicity: u64) -> Self {
        Self(Selection { multiplicity: Some(multiplicity), ..self.0 })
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
pub struct Oversemigroups(Selection);

impl Oversemigroups {
    /// Keeps the irreducible ones, of their kind, that contain no other (the paper's Algorithm 4).
    #[must_use]
    pub fn minimal(self) -> Self {
        Self(Selection { minimal: true, ..self.0 })
    }

    pub(crate) fn with_frobenius(self, f: u64) -> Self {
        Self(Selection { frobenius: Some(f as i64), ..self.0 })
    }
}

/// The same list as a [`Family`], so that a front end handles one type.
pub fn as_family(oversemigroups: Oversemigroups) -> Family {
    Family(oversemigroups.0)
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
        Oversemigroups(Selection {
            over: Some((self.clone(), kind)),
            multiplicity: (kind == Kind::MIrreducible).then_some(self.multiplicity()),
            ..Selection::default()
        })
    }
}

macro_rules! impl_list {
    ($($list:ty),*) => {$(
        impl $list {
            /// Keeps those with this property, in place of any given before. The others are not
            /// walked through.
            #[must_use]
            pub fn only(self, property: Property) -> Self {
                Self(Selection { only: Some(property), ..self.0 })
            }

            /// The semigroups in order, found on the calling thread as they are asked for.
            pub fn iter(&self, control: &Control) -> Semigroups {
                Semigroups::new(&self.0, control)
            }

            /// How many there are, counted on every thread and mostly without listing them.
            pub fn count(&self, control: &Control) -> Result<u128> {
                counting::count(&self.0, control)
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
                listing::write(&self.0, control, limit, format, sink)
            }
        }
    )*};
}
impl_list!(Family, Oversemigroups);
