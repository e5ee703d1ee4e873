//! The semigroups with one Frobenius number f that contain a given one, as a tree.
//!
//! The children of a node U are the ⟨U, x⟩ that miss f, for the gaps x above the generator adjoined
//! last. Each semigroup is reached once, by adjoining its new generators in ascending order. Children
//! are taken by falling x, so of two semigroups the first is the one that lacks the least number at
//! which they differ.
//!
//! Call a gap x *open* if f − x is a gap too. Adding every open gap from some t > f/2 upwards always
//! gives a semigroup, the *filling* from t. The fillings bound the genus below a node exactly, and so
//! no branch is entered that holds nothing of the genus asked for.

mod general;
mod table;
#[cfg(test)]
mod tests;
mod walk;
mod word;

use std::sync::Arc;

pub(crate) use general::General;
pub(crate) use walk::{AnyWalk, TOO_MANY, Walk};
pub(crate) use word::Word;

use super::member::Found;
use crate::word::by_width;
use crate::word::cpu::tuned;
use crate::word::width::width;
use crate::{Kind, NumericalSemigroup};
use table::Table;

/// A table of bits is quicker than an Apéry set while it has at most this many for each residue.
const BITS_PER_RESIDUE: u64 = 32;

/// A semigroup with Frobenius number f > 0, as the tree needs it.
pub(crate) trait Node: Clone + Send + Sync + 'static {
    /// The open gaps that are still to be tried as generators.
    type Untried: Send + Sync;

    /// The set with this Apéry table, which misses `f`, and everything above `f`.
    fn new(apery: &[u64], f: u64) -> Self;
    /// The same with everything above the gap `f`.
    fn truncated(&self, f: u64) -> Self;
    fn frobenius(&self) -> u64;
    fn genus(&self) -> u64;
    fn multiplicity(&self) -> u64;
    fn contains(&self, x: u64) -> bool;
    /// ⟨self, x⟩ for 0 < x ≤ f, unless it contains f.
    fn adjoin(&self, x: u64) -> Option<Self>;
    /// How many open gaps lie above `x`, which is at most f.
    fn open_above(&self, x: u64) -> u64;
    /// The `n`th open gap from the top, counting from 1.
    fn nth_open(&self, n: u64) -> u64;
    /// Adds the open gaps above `x`, from f/2 to f. The result serves only as a finished semigroup.
    fn filled_above(&self, x: u64) -> Self;
    /// Whether `filled_above(x)` is almost symmetric: no two of its open gaps differ by an element.
    fn is_almost_symmetric_above(&self, x: u64) -> bool;
    /// Gaps, descending, with the two greatest of each residue modulo some element among them.
    fn top_gaps(&self) -> impl Iterator<Item = u64>;
    fn found(self) -> Found;
    /// The work of one step, in steps on single words.
    fn step_cost(&self) -> u64;

    /// The open gaps x with `low < x ≤ high`, where `low < high ≤ f`; or `None` if there are none.
    fn untried(&self, low: u64, high: u64) -> Option<Self::Untried>;
    /// Removes the greatest untried gap.
    fn take(untried: &mut Self::Untried) -> u64;
    /// Says whether the gap `x` just taken gave a child. If it added too much, then so does each
    /// x − s, and so does x at each descendant.
    fn tried(&mut self, untried: &mut Self::Untried, x: u64, gave_child: bool);
    fn is_spent(untried: &Self::Untried) -> bool;
}

/// One tree, and which of its semigroups are wanted.
pub(crate) struct Plan {
    /// The Apéry table of a set that each semigroup contains.
    pub base: Arc<[u64]>,
    pub frobenius: u64,
    /// Only numbers above this are added.
    pub floor: u64,
    pub genus: Option<u64>,
    /// A list may leave out the genera below the first of these, and above the second.
    pub genus_bounds: Option<(u64, u64)>,
    pub almost_symmetric: bool,
    /// Keeps those that contain no other irreducible oversemigroup, of this kind, of this one.
    pub minimal: Option<(NumericalSemigroup, Kind)>,
}

impl Plan {
    /// A walk in the narrowest representation that fits.
    pub fn walk(&self) -> Box<dyn AnyWalk> {
        let largest = self.minimal.as_ref().map_or(self.frobenius, |(s, _)| s.conductor() - 1);
        by_width!(
            largest,
            B => Box::new(Walk::<Word<B>>::of(self)),
            _ => if width(largest) <= BITS_PER_RESIDUE * self.base.len() as u64 {
                Box::new(Walk::<Table>::of(self))
            } else {
                Box::new(Walk::<General>::of(self))
            },
        )
    }
}

/// The test for inclusion-minimal irreducible oversemigroups.
#[derive(Clone)]
struct Minimality<N> {
    base: N,
    floor: u64,
    /// The pseudo-Frobenius numbers of the base above f: a smaller irreducible oversemigroup, if
    /// there is one, can be found with one of these as its Frobenius number.
    candidates: Arc<[u64]>,
}

impl<N: Node> Minimality<N> {
    fn new(base: &NumericalSemigroup, kind: Kind, f: u64) -> Self {
        let candidates = base.pseudo_frobenius().iter().map(|&x| x as u64).filter(|&x| x > f);
        Self {
            base: N::new(base.apery(), base.conductor() - 1),
            floor: kind.floor(base.multiplicity()),
            candidates: candidates.collect(),
        }
    }

    /// It is large and seldom wanted, so the walks share one copy.
    #[inline(never)]
    fn holds(&self, irreducible: &N) -> bool {
        tuned!(self.no_candidate_fits(irreducible))
    }

    #[inline(always)]
    fn no_candidate_fits(&self, irreducible: &N) -> bool {
        let f = irreducible.frobenius();
        for &candidate in self.candidates.iter().rev() {
            // The partner of f would lie in the smaller one, unless f is its own partner.
            let is_possible = irreducible.contains(candidate - f) || candidate == 2 * f;
            if is_possible && self.fits_inside(irreducible, candidate) {
                return false;
            }
        }
        true
    }

    /// The class test: can an oversemigroup with Frobenius number `candidate` miss all these gaps?
    #[inline(always)]
    fn fits_inside(&self, irreducible: &N, candidate: u64) -> bool {
        let mut forced = self.base.truncated(candidate);
        for gap in irreducible.top_gaps() {
            let partner = candidate - gap;
            if partner != gap && !forced.contains(partner) {
                match forced.adjoin(partner) {
                    Some(larger) if partner > self.floor => forced = larger,
                    _ => return false,
                }
            }
        }
        true
    }
}
