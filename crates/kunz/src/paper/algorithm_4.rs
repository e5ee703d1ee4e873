//! Algorithm 4: the inclusion-minimal irreducible oversemigroups.
//!
//! The paper takes the semigroups of A in any order, and can then reach an irreducible one before
//! a smaller one that it contains. Here A holds one genus at a time, and all its irreducibles go
//! to B before the rest are expanded, so whatever a semigroup could contain is already in B.

use std::collections::BTreeSet;

use super::algorithm_1::set_d;
use super::budget::Budget;
use super::{Apery, with_gap};
use crate::{Control, Kind, NumericalSemigroup, Result};

/// Algorithm 4: the inclusion-minimal oversemigroups of `s` that are irreducible in this kind, by
/// falling genus.
///
/// ```
/// use kunz::{Control, Kind, NumericalSemigroup, paper};
///
/// let s = NumericalSemigroup::from_coordinates([16, 7, 18, 9])?;
/// let minimal = paper::minimal_irreducibles(&s, Kind::MIrreducible, &Control::new())?;
/// assert_eq!(minimal[0].coordinates(), [11, 7, 18, 9]);
/// assert_eq!(minimal[1].coordinates(), [16, 7, 8, 9]);
/// # Ok::<(), kunz::Error>(())
/// ```
pub fn minimal_irreducibles(
    s: &NumericalSemigroup,
    kind: Kind,
    control: &Control,
) -> Result<Vec<NumericalSemigroup>> {
    walk(s, kind, &mut Budget::new(control), |_, _, _| ())
}

/// Calls `visit` with each semigroup T of A, with D(T), and with those x of D(T) for which T ∪ {x}
/// is dropped.
pub(super) fn walk(
    s: &NumericalSemigroup,
    kind: Kind,
    budget: &mut Budget,
    mut visit: impl FnMut(&[u64], &[u64], &[u64]),
) -> Result<Vec<NumericalSemigroup>> {
    let floor = kind.floor(s.multiplicity());
    let mut a: BTreeSet<Apery> = BTreeSet::from([s.apery().to_vec()]);
    let mut b: Vec<Apery> = Vec::new();
    while !a.is_empty() {
        let mut reducible = Vec::new();
        for t in a {
            let d = set_d(&t, floor, budget)?;
            if d.len() <= 1 {
                visit(&t, &d, &[]);
                b.push(t);
            } else {
                reducible.push((t, d));
            }
        }
        a = BTreeSet::new();
        // D(T) is at most as long as T, so the pair counts as two.
        let waiting = 2 * reducible.len();
        for (t, d) in reducible {
            let mut dropped = Vec::new();
            for &x in &d {
                budget.store(waiting + a.len() + b.len(), t.len())?;
                budget.spend(b.len() * t.len())?;
                let larger = with_gap(&t, x);
                if a.contains(&larger) {
                    continue;
                }
                if b.iter().any(|irreducible| is_subset(irreducible, &larger)) {
                    dropped.push(x);
                } else {
                    a.insert(larger);
                }
            }
            visit(&t, &d, &dropped);
        }
    }
    Ok(b.into_iter().map(NumericalSemigroup::from_valid_apery).collect())
}

/// With coordinates x and y, S ⊆ T if and only if y ≤ x.
fn is_subset(x: &[u64], y: &[u64]) -> bool {
    x.iter().zip(y).all(|(x, y)| y <= x)
}
