//! What a component may be, and so which Frobenius numbers need trying.

use crate::{Error, Kind, NumericalSemigroup, Property, Result};

/// The components that a decomposition may use: their floor, and their Frobenius numbers. The
/// search knows the problem only by this.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Rules {
    pub kind: Kind,
    /// The property that each component must have.
    pub into: Option<Property>,
    /// A component gains only numbers above this one.
    pub floor: u64,
    /// A component's Frobenius number modulo 2, if `into` fixes it.
    pub parity: Option<u64>,
    /// No component with a smaller Frobenius number has the property.
    pub least_frobenius: u64,
}

impl Rules {
    /// Any component of this kind, for a semigroup of multiplicity `m`.
    pub fn new(m: u64, kind: Kind) -> Self {
        Self { kind, into: None, floor: kind.floor(m), parity: None, least_frobenius: 0 }
    }

    /// Only those with the property. It fails if components of this kind cannot be asked for that.
    pub fn with_property(self, property: Property) -> Result<Self> {
        let parity = match (property, self.kind) {
            (Property::Symmetric, _) => 1,
            (Property::PseudoSymmetric, _) => 0,
            (Property::MSymmetric, Kind::MIrreducible) => 1,
            (Property::MPseudoSymmetric, Kind::MIrreducible) => 0,
            (Property::MSymmetric | Property::MPseudoSymmetric, Kind::Classical) => {
                return Err(Error::invalid(format!(
                    "{property} components belong to the m-irreducible kind; \
                     classical ones can be symmetric or pseudo-symmetric"
                )));
            }
            (Property::Irreducible | Property::MIrreducible | Property::AlmostSymmetric, _) => {
                return Err(Error::invalid(format!(
                    "components can be asked to be symmetric, pseudo-symmetric, m-symmetric or \
                     m-pseudo-symmetric, but not {property}"
                )));
            }
        };
        Ok(Self { into: Some(property), parity: Some(parity), ..self }.with_floor(self.floor))
    }

    /// The same rules for a semigroup with another floor.
    #[inline(always)]
    pub fn with_floor(self, floor: u64) -> Self {
        let irreducible =
            matches!(self.into, Some(Property::Symmetric | Property::PseudoSymmetric));
        let least_frobenius = if irreducible { (2 * floor).saturating_sub(2) } else { 0 };
        Self { floor, least_frobenius, ..self }
    }

    /// Whether a component that misses a target may have this Frobenius number.
    pub fn allows(&self, f: u64) -> bool {
        f >= self.least_frobenius && self.parity.is_none_or(|parity| f % 2 == parity)
    }

    /// The candidates from `least` on, ascending. They are the pseudo-Frobenius numbers (Theorem 3),
    /// or under a parity the allowed gaps that each positive even element takes into S (Theorem 6).
    pub fn candidates(&self, s: &NumericalSemigroup, least: u64) -> Vec<u64> {
        let pseudo_frobenius = s.pseudo_frobenius();
        if self.parity.is_none() {
            return pseudo_frobenius.iter().map(|&f| f as u64).filter(|&f| f >= least).collect();
        }
        // An even element is a sum of even generators and of pairs of odd ones.
        let is_candidate = |&f: &u64| {
            s.generators().iter().take_while(|&g| f + g < s.conductor()).all(|g| {
                s.contains(f + g)
                    || g % 2 == 1 && pseudo_frobenius.binary_search(&((f + g) as i64)).is_ok()
            })
        };
        let m = s.multiplicity();
        let last_gaps = s.apery().iter().flat_map(|w| [w.checked_sub(m), w.checked_sub(2 * m)]);
        let allowed = last_gaps.flatten().filter(|&f| f >= least && self.allows(f));
        let mut candidates: Vec<u64> = allowed.filter(is_candidate).collect();
        candidates.sort_unstable();
        candidates
    }

    /// The components in words, such as `5-irreducible` or `symmetric`.
    pub fn adjective(&self) -> String {
        let name = self.into.unwrap_or(self.kind.property()).name();
        name.strip_prefix("m-").map_or(name.to_owned(), |rest| format!("{}-{rest}", self.floor))
    }

    /// `noun` with all that is asked of a component, as in `symmetric semigroups of multiplicity 5`.
    pub fn describe(&self, noun: &str) -> String {
        let adjective = self.adjective();
        match (self.kind, self.into) {
            (Kind::MIrreducible, Some(Property::Symmetric | Property::PseudoSymmetric)) => {
                format!("{adjective} {noun} of multiplicity {}", self.floor)
            }
            _ => format!("{adjective} {noun}"),
        }
    }
}
