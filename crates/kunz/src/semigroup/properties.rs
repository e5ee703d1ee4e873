//! Irreducibility in its two kinds, and the shapes of Corollary 7.

use std::fmt;
use std::str::FromStr;

use super::NumericalSemigroup;
use crate::Error;

/// Which semigroups may be the components of a decomposition.
///
/// ```
/// assert_eq!(kunz::Kind::default().name(), "m-irreducible");
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Kind {
    /// m-irreducible oversemigroups with the same multiplicity, as in the paper.
    #[default]
    MIrreducible,
    /// Irreducible oversemigroups of any multiplicity.
    Classical,
}

impl Kind {
    /// `m-irreducible` or `classical`.
    pub fn name(self) -> &'static str {
        match self {
            Self::MIrreducible => "m-irreducible",
            Self::Classical => "classical",
        }
    }

    /// Oversemigroups of this kind add only numbers above this one.
    pub(crate) fn floor(self, multiplicity: u64) -> u64 {
        match self {
            Self::MIrreducible => multiplicity,
            Self::Classical => 0,
        }
    }

    /// The property that the components have.
    pub(crate) fn property(self) -> Property {
        match self {
            Self::MIrreducible => Property::MIrreducible,
            Self::Classical => Property::Irreducible,
        }
    }
}

/// The shape of an m-irreducible semigroup (Corollary 7). An irreducible one counts as symmetric or
/// pseudo-symmetric, even if it has one of the other two shapes too.
///
/// ```
/// use kunz::{Class, NumericalSemigroup};
///
/// let class = NumericalSemigroup::from_generators([3, 5])?.class();
/// assert_eq!(class, Some(Class::Symmetric));
/// assert_eq!(Class::Symmetric.ring(), "Gorenstein");
/// # Ok::<(), kunz::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Class {
    /// Irreducible, with F odd.
    Symmetric,
    /// Irreducible, with F even.
    PseudoSymmetric,
    /// {0, m, →}.
    Ordinary,
    /// {0, m, →} less one f with m < f < 2m.
    AlmostOrdinary,
}

impl Class {
    /// `symmetric`, `pseudo-symmetric`, `ordinary` or `almost-ordinary`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Symmetric => "symmetric",
            Self::PseudoSymmetric => "pseudo-symmetric",
            Self::Ordinary => "ordinary",
            Self::AlmostOrdinary => "almost-ordinary",
        }
    }

    /// What the semigroup ring is, in a few words.
    pub fn ring(self) -> &'static str {
        match self {
            Self::Symmetric => "Gorenstein",
            Self::PseudoSymmetric => "Kunz",
            Self::Ordinary => "K + t^m K[[t]]",
            Self::AlmostOrdinary => "K + t^m K[[t]] without t^F",
        }
    }
}

/// A property that a semigroup can have. It parses from, and displays as, its name.
///
/// ```
/// use kunz::{NumericalSemigroup, Property};
///
/// let s = NumericalSemigroup::from_generators(5..10)?;
/// assert!(s.is("m-irreducible".parse()?) && !s.is(Property::Irreducible));
/// # Ok::<(), kunz::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Property {
    /// Not the intersection of two larger semigroups.
    Irreducible,
    /// Irreducible, with F odd.
    Symmetric,
    /// Irreducible, with F even.
    PseudoSymmetric,
    /// Twice the genus is F plus the type.
    AlmostSymmetric,
    /// Not the intersection of two larger semigroups of the same multiplicity.
    MIrreducible,
    /// m-irreducible, with F odd.
    MSymmetric,
    /// m-irreducible, with F even.
    MPseudoSymmetric,
}

impl Property {
    /// Every property.
    pub const ALL: &[Self] = &[
        Self::Irreducible,
        Self::Symmetric,
        Self::PseudoSymmetric,
        Self::AlmostSymmetric,
        Self::MIrreducible,
        Self::MSymmetric,
        Self::MPseudoSymmetric,
    ];

    /// The name, such as `m-pseudo-symmetric`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Irreducible => "irreducible",
            Self::Symmetric => "symmetric",
            Self::PseudoSymmetric => "pseudo-symmetric",
            Self::AlmostSymmetric => "almost-symmetric",
            Self::MIrreducible => "m-irreducible",
            Self::MSymmetric => "m-symmetric",
            Self::MPseudoSymmetric => "m-pseudo-symmetric",
        }
    }
}

impl FromStr for Property {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        let hyphenated = name.replace('_', "-");
        Self::ALL.iter().copied().find(|property| property.name() == hyphenated).ok_or_else(|| {
            let names: Vec<_> = Self::ALL.iter().map(|property| property.name()).collect();
            Error::invalid(format!("{name:?} is not a property; use one of {}", names.join(", ")))
        })
    }
}

macro_rules! display_by_name {
    ($($named:ty),*) => {$(
        impl fmt::Display for $named {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.pad(self.name())
            }
        }
    )*};
}
display_by_name!(Kind, Class, Property);

/// g(m, F): the least genus of a semigroup with this multiplicity and Frobenius number, if there is
/// one (Proposition 9 and Theorem 10).
///
/// ```
/// assert_eq!(kunz::least_genus(5, 13), Some(7));
/// assert_eq!(kunz::least_genus(5, 10), None);
/// ```
pub fn least_genus(multiplicity: u64, frobenius: i64) -> Option<u64> {
    let m = multiplicity;
    let Ok(f) = u64::try_from(frobenius) else {
        return (m == 1 && frobenius == -1).then_some(0);
    };
    if m == 0 || f + 1 < m || f % m == 0 {
        None
    } else if f < m {
        Some(m - 1)
    } else if f / 2 < m {
        Some(m)
    } else {
        Some(f / 2 + 1)
    }
}

impl NumericalSemigroup {
    /// Whether the semigroup has the property.
    ///
    /// ```
    /// let s = kunz::NumericalSemigroup::from_generators([3, 5, 7])?;
    /// assert!(s.is(kunz::Property::PseudoSymmetric));
    /// # Ok::<(), kunz::Error>(())
    /// ```
    pub fn is(&self, property: Property) -> bool {
        let (genus, conductor) = (self.genus(), self.conductor());
        let odd_frobenius = conductor % 2 == 0;
        match property {
            Property::Irreducible => genus == conductor.div_ceil(2),
            Property::Symmetric => 2 * genus == conductor,
            Property::PseudoSymmetric => 2 * genus == conductor + 1,
            Property::AlmostSymmetric => 2 * genus + 1 == conductor + self.semigroup_type() as u64,
            Property::MIrreducible => genus == self.least_genus(),
            Property::MSymmetric => odd_frobenius && genus == self.least_genus(),
            Property::MPseudoSymmetric => !odd_frobenius && genus == self.least_genus(),
        }
    }

    /// The class of Corollary 7, or `None` if the semigroup is not m-irreducible.
    ///
    /// ```
    /// let s = kunz::NumericalSemigroup::from_generators(5..10)?;
    /// assert_eq!(s.class(), Some(kunz::Class::Ordinary));
    /// # Ok::<(), kunz::Error>(())
    /// ```
    pub fn class(&self) -> Option<Class> {
        let (genus, m) = (self.genus(), self.multiplicity());
        match 2 * genus - self.conductor() {
            0 => Some(Class::Symmetric),
            1 => Some(Class::PseudoSymmetric),
            _ if genus == m - 1 => Some(Class::Ordinary),
            _ if genus == m => Some(Class::AlmostOrdinary),
            _ => None,
        }
    }
}
