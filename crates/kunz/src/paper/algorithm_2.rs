//! Algorithm 2: all oversemigroups, by adding special gaps.

use std::collections::BTreeSet;

use super::algorithm_1::set_d;
use super::budget::Budget;
use super::{Apery, with_gap};
use crate::{Control, Kind, NumericalSemigroup, Result};

/// Algorithm 2: the oversemigroups of `s`, itself included, by falling genus. They have the
/// multiplicity of `s`, unless the kind is classical.
///
/// ```
/// use kunz::{Control, Kind, NumericalSemigroup, paper};
///
/// let s = NumericalSemigroup::from_generators([5, 7, 9])?;
/// assert_eq!(paper::oversemigroups(&s, Kind::MIrreducible, &Control::new())?.len(), 8);
/// # Ok::<(), kunz::Error>(())
/// ```
pub fn oversemigroups(
    s: &NumericalSemigroup,
    kind: Kind,
    control: &Control,
) -> Result<Vec<NumericalSemigroup>> {
    let budget = &mut Budget::new(control);
    let floor = kind.floor(s.multiplicity());
    let mut a = Vec::new();
    let mut b: BTreeSet<Apery> = BTreeSet::from([s.apery().to_vec()]);
    while !b.is_empty() {
        let mut next = BTreeSet::new();
        for t in &b {
            for x in set_d(t, floor, budget)? {
                budget.store(a.len() + b.len() + next.len(), t.len())?;
                next.insert(with_gap(t, x));
            }
        }
        // Each round has a genus of its own, so the union has no repeats.
        a.extend(b.into_iter().map(NumericalSemigroup::from_valid_apery));
        b = next;
    }
    Ok(a)
}
