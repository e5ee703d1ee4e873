//! The value type: a numerical semigroup, held as its Apéry set.

pub(crate) mod apery;
mod construct;
mod generate;
mod invariants;
mod poset;
mod properties;
mod word;

use std::cmp::Ordering;
use std::fmt;
use std::hash::{Hash, Hasher};
use std::sync::{Arc, OnceLock};

pub use properties::{Class, Kind, Property, least_genus};

use crate::limits::MULTIPLICITY;
use crate::notation::label;
use crate::{Error, Result};

/// The numbers from the first to the second, both included.
pub(crate) type Run = (u64, u64);

/// A numerical semigroup: a subset of N with 0, closed under addition, with finitely many gaps.
///
/// It takes memory in proportion to its multiplicity, whatever its Frobenius number, and clones
/// share that memory. The partial order is inclusion.
///
/// ```
/// use kunz::NumericalSemigroup;
///
/// let s = NumericalSemigroup::from_generators([5, 7, 9])?;
/// let t = NumericalSemigroup::from_gaps([1, 2, 3, 4, 6, 8, 13])?;
/// assert!(s.contains(12) && !s.contains(13));
/// assert!(s < t);
/// assert_eq!(t.to_string(), "<5,7,9,11>");
/// # Ok::<(), kunz::Error>(())
/// ```
#[derive(Clone)]
pub struct NumericalSemigroup(Arc<Parts>);

struct Parts {
    /// The least element of each residue modulo the multiplicity.
    apery: Vec<u64>,
    largest_apery: u64,
    generators: OnceLock<Vec<u64>>,
    pseudo_frobenius: OnceLock<Vec<i64>>,
}

impl NumericalSemigroup {
    /// Wraps the Apéry set, by residue, of a semigroup with respect to any of its positive elements.
    pub(crate) fn from_valid_apery(apery: Vec<u64>) -> Self {
        let modulus = apery.len() as u64;
        let multiplicity = apery[1..].iter().fold(modulus, |least, &w| least.min(w));
        let apery = if multiplicity < modulus {
            apery::change_modulus(&apery, multiplicity as usize)
        } else {
            apery
        };
        let largest_apery = apery.iter().fold(0, |largest, &w| largest.max(w));
        let (generators, pseudo_frobenius) = (OnceLock::new(), OnceLock::new());
        Self(Arc::new(Parts { apery, largest_apery, generators, pseudo_frobenius }))
    }

    /// As [`Self::from_valid_apery`], when the minimal generators are known, in ascending order.
    pub(crate) fn from_valid_parts(apery: Vec<u64>, generators: Vec<u64>) -> Self {
        let semigroup = Self::from_valid_apery(apery);
        semigroup.0.generators.get_or_init(|| generators);
        semigroup
    }

    /// Works out the generators, given positive elements such that each sum of two positive
    /// elements that is below F is also one of these plus a positive element.
    pub(crate) fn find_generators_from(&self, terms: &[u64]) {
        let conductor = self.conductor();
        self.0
            .generators
            .get_or_init(|| poset::generators_by_terms(self.apery(), conductor, terms));
    }

    /// The Apéry set of the multiplicity m: entry i is the least element congruent to i modulo m.
    ///
    /// ```
    /// let s = kunz::NumericalSemigroup::from_generators([5, 7, 9])?;
    /// assert_eq!(s.apery(), [0, 16, 7, 18, 9]);
    /// # Ok::<(), kunz::Error>(())
    /// ```
    pub fn apery(&self) -> &[u64] {
        &self.0.apery
    }

    /// The Apéry set of the element `n`, by residue modulo `n`.
    ///
    /// ```
    /// let s = kunz::NumericalSemigroup::from_generators([5, 7, 9])?;
    /// assert_eq!(s.apery_of(7)?, [0, 15, 9, 10, 18, 5, 20]);
    /// assert!(s.apery_of(8).is_err());
    /// # Ok::<(), kunz::Error>(())
    /// ```
    pub fn apery_of(&self, n: u64) -> Result<Vec<u64>> {
        if n == 0 || !self.contains(n) {
            return Err(Error::invalid(format!(
                "an Apéry set needs a positive element of the semigroup, and {n} is not one"
            )));
        }
        if n > MULTIPLICITY {
            return Err(Error::limit(format!(
                "the Apéry set of {n} has {n} elements, past the limit of {MULTIPLICITY}"
            )));
        }
        Ok(apery::change_modulus(self.apery(), n as usize))
    }

    /// Whether `x` is an element.
    ///
    /// ```
    /// let s = kunz::NumericalSemigroup::from_generators([5, 7, 9])?;
    /// assert!(s.contains(14) && !s.contains(11));
    /// # Ok::<(), kunz::Error>(())
    /// ```
    pub fn contains(&self, x: u64) -> bool {
        apery::contains(self.apery(), x)
    }

    /// Whether every element lies in `other`; the same as `self <= other`.
    ///
    /// ```
    /// # use kunz::NumericalSemigroup;
    /// let s = NumericalSemigroup::from_generators([4, 5])?;
    /// assert!(s.is_subset(&NumericalSemigroup::from_generators([2, 5])?));
    /// # Ok::<(), kunz::Error>(())
    /// ```
    pub fn is_subset(&self, other: &Self) -> bool {
        if self.multiplicity() == other.multiplicity() {
            return self.apery().iter().zip(other.apery()).all(|(own, theirs)| own >= theirs);
        }
        other.contains(self.multiplicity()) && self.apery().iter().all(|&w| other.contains(w))
    }

    /// The intersection. It fails only if its multiplicity is past the limit.
    ///
    /// ```
    /// # use kunz::NumericalSemigroup;
    /// let s = NumericalSemigroup::from_generators([2, 5])?;
    /// let t = NumericalSemigroup::from_generators([3, 4])?;
    /// assert_eq!(s.intersection(&t)?.generators(), [4, 6, 7, 9]);
    /// # Ok::<(), kunz::Error>(())
    /// ```
    pub fn intersection(&self, other: &Self) -> Result<Self> {
        let multiplicity = (self.multiplicity().max(other.multiplicity())..=MULTIPLICITY)
            .find(|&x| self.contains(x) && other.contains(x))
            .ok_or_else(|| {
                Error::limit(format!(
                    "the multiplicity of the intersection is past the limit of {MULTIPLICITY}"
                ))
            })?;
        let mut apery = self.apery_of(multiplicity)?;
        for (own, theirs) in apery.iter_mut().zip(other.apery_of(multiplicity)?) {
            *own = theirs.max(*own);
        }
        Ok(Self::from_valid_apery(apery))
    }
}

impl PartialEq for NumericalSemigroup {
    fn eq(&self, other: &Self) -> bool {
        self.apery() == other.apery()
    }
}

impl Eq for NumericalSemigroup {}

impl Hash for NumericalSemigroup {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.apery().hash(state);
    }
}

impl PartialOrd for NumericalSemigroup {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        match (self.is_subset(other), other.is_subset(self)) {
            (true, true) => Some(Ordering::Equal),
            (true, false) => Some(Ordering::Less),
            (false, true) => Some(Ordering::Greater),
            (false, false) => None,
        }
    }
}

/// The minimal generators, as `<5,7,9>`.
impl fmt::Display for NumericalSemigroup {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&label::WHOLE.semigroup(self))
    }
}

impl fmt::Debug for NumericalSemigroup {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
