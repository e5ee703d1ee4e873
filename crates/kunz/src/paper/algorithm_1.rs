//! Algorithm 1: the special gaps, from the Apéry set of any element.

use super::budget::Budget;
use crate::semigroup::apery::{add_residues, contains};
use crate::{Control, NumericalSemigroup, Result};

/// What Algorithm 1 starts from and finds. It displays as three lines, one for each field.
///
/// ```
/// use kunz::{Control, NumericalSemigroup, paper};
///
/// let s = NumericalSemigroup::from_generators([3, 7, 11])?;
/// let found = paper::special_gaps(&s, 3, &Control::new())?;
/// assert_eq!(found.to_string(), "Ap(S,3) = {0,7,11}\nM = {4,8}\nSG(S) = {8}");
/// # Ok::<(), kunz::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct SpecialGaps {
    /// Ap(S, n), by residue modulo n.
    pub apery: Vec<u64>,
    /// The paper's M, ascending: the pseudo-Frobenius numbers (Lemma 15).
    pub pseudo_frobenius: Vec<i64>,
    /// SG(S), ascending: those of M whose double is in S (Lemma 14).
    pub special_gaps: Vec<u64>,
}

/// Algorithm 1: the special gaps of `s`, from the Apéry set of its element `n`, in time O(n²).
///
/// ```
/// use kunz::{Control, NumericalSemigroup, paper};
///
/// let s = NumericalSemigroup::from_generators([5, 7, 9])?;
/// assert_eq!(paper::special_gaps(&s, 12, &Control::new())?.special_gaps, [11, 13]);
/// # Ok::<(), kunz::Error>(())
/// ```
pub fn special_gaps(s: &NumericalSemigroup, n: u64, control: &Control) -> Result<SpecialGaps> {
    from_apery(s.apery_of(n)?, &mut Budget::new(control))
}

pub(super) fn from_apery(apery: Vec<u64>, budget: &mut Budget) -> Result<SpecialGaps> {
    let pseudo_frobenius = set_m(&apery, budget)?;
    let special_gaps = with_double_inside(&apery, &pseudo_frobenius).collect();
    Ok(SpecialGaps { apery, pseudo_frobenius, special_gaps })
}

/// D(T) = {x ∈ SG(T) : x > floor}, ascending. The floor is m in the paper, and 0 for the classical
/// kind.
pub(super) fn set_d(w: &[u64], floor: u64, budget: &mut Budget) -> Result<Vec<u64>> {
    budget.visited += 1;
    Ok(with_double_inside(w, &set_m(w, budget)?).filter(|&x| x > floor).collect())
}

/// M = {w(i) − n : w(k) − w(i) ∉ Ap(T, n) for all k ≠ i}.
fn set_m(w: &[u64], budget: &mut Budget) -> Result<Vec<i64>> {
    let n = w.len();
    let mut set = Vec::new();
    for i in 0..n {
        budget.spend(n)?;
        // If w(k) - w(i) is in the Apéry set, it is w(j) for j = k - i.
        if (1..n).all(|j| w[add_residues(i, j, n)] != w[i] + w[j]) {
            set.push(w[i] as i64 - n as i64);
        }
    }
    set.sort_unstable();
    Ok(set)
}

/// {x ∈ M : 2x ≥ w(2x mod n)}.
fn with_double_inside(w: &[u64], set_m: &[i64]) -> impl Iterator<Item = u64> {
    set_m.iter().filter_map(|&x| u64::try_from(x).ok()).filter(|&x| contains(w, 2 * x))
}
