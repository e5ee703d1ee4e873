//! Algorithm 3: Algorithm 2 on coordinates.

use std::collections::BTreeSet;

use super::budget::Budget;
use crate::{Control, NumericalSemigroup, Result};

/// Algorithm 3: the coordinates of the oversemigroups of `s` with its multiplicity, by falling
/// genus. D(y) also asks that twice the gap be an element, which the paper leaves out.
///
/// ```
/// use kunz::{Control, NumericalSemigroup, paper};
///
/// let s = NumericalSemigroup::from_coordinates([7, 11])?;
/// let all = paper::oversemigroup_coordinates(&s, &Control::new())?;
/// assert_eq!(all, [[7, 11], [7, 8], [4, 8], [7, 5], [4, 5]]);
/// # Ok::<(), kunz::Error>(())
/// ```
pub fn oversemigroup_coordinates(
    s: &NumericalSemigroup,
    control: &Control,
) -> Result<Vec<Vec<u64>>> {
    let budget = &mut Budget::new(control);
    let m = s.multiplicity();
    let mut a = Vec::new();
    let mut b = BTreeSet::from([s.coordinates().to_vec()]);
    while !b.is_empty() {
        let mut next = BTreeSet::new();
        for y in &b {
            budget.visited += 1;
            for i in 1..m {
                budget.spend(8 * y.len())?;
                if is_in_d(y, i) {
                    budget.store(a.len() + b.len() + next.len(), y.len())?;
                    // y - m·e_i (Lemma 19).
                    let mut larger = y.clone();
                    larger[i as usize - 1] -= m;
                    next.insert(larger);
                }
            }
        }
        a.extend(b);
        b = next;
    }
    Ok(a)
}

/// Whether i ∈ D(y).
fn is_in_d(y: &[u64], i: u64) -> bool {
    let m = y.len() as u64 + 1;
    let coordinate_in_class_of = |x: u64| (x % m).checked_sub(1).map(|index| y[index as usize]);
    let is_coordinate = |x: u64| coordinate_in_class_of(x) == Some(x);
    let is_element = |x: u64| coordinate_in_class_of(x).is_none_or(|least| x >= least);
    let y_i = y[i as usize - 1];
    y_i > 2 * m
        && !y.iter().any(|&y_k| y_k > y_i && is_coordinate(y_k - y_i))
        // Not in the paper: without it, the result need not be closed under addition.
        && is_element(2 * (y_i - m))
}
