//! What a component may be, and so which Frobenius numbers need trying.

use crate::{Kind, NumericalSemigroup};

/// The components that a decomposition of one semigroup may use: their floor, and their Frobenius
/// numbers. The search knows the problem only by this.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Rules {
    pub kind: Kind,
    /// A component gains only numbers above this one.
    pub floor: u64,
}

impl Rules {
    pub fn new(s: &NumericalSemigroup, kind: Kind) -> Self {
        Self { kind, floor: kind.floor(s.multiplicity()) }
    }

    /// Theorem 3: the candidates from `least` on, ascending.
    pub fn candidates(&self, s: &NumericalSemigroup, least: u64) -> Vec<u64> {
        s.pseudo_frobenius().iter().map(|&f| f as u64).filter(|&f| f >= least).collect()
    }
}
