//! From a class of targets and a Frobenius number to a component that misses them.

use crate::semigroup::apery::{self, add_residues};
use crate::{Kind, NumericalSemigroup};

/// An oversemigroup of `base`, irreducible in this kind, with Frobenius number `f`, that misses
/// every number of `missed`; or `None` if the class test says that there is none.
///
/// The double of each number of `missed` must lie in `base`.
pub(crate) fn complete(
    base: &NumericalSemigroup,
    kind: Kind,
    f: u64,
    missed: impl IntoIterator<Item = u64, IntoIter: DoubleEndedIterator>,
) -> Option<NumericalSemigroup> {
    let floor = kind.floor(base.multiplicity());
    let mut forced = base.apery().to_vec();
    // For ascending targets this adjoins the small differences first, so most others are free.
    for h in missed.into_iter().rev() {
        match f.checked_sub(h)? {
            0 => {}
            difference if difference > floor => apery::adjoin(&mut forced, difference),
            _ => return None,
        }
    }
    if apery::contains(&forced, f) {
        return None;
    }
    let m = forced.len();
    let f_residue = (f % m as u64) as usize;
    let threshold = floor.max(f / 2) + 1;
    let back = (m - (threshold % m as u64) as usize) % m;
    let mut completed = Vec::with_capacity(m);
    completed.push(0);
    for residue in 1..m {
        // The least x of the residue that is above the threshold and has f - x outside U.
        let above = threshold + add_residues(residue, back, m) as u64;
        let unpaired =
            (f + m as u64).saturating_sub(forced[add_residues(f_residue, m - residue, m)]);
        completed.push(forced[residue].min(above.max(unpaired)));
    }
    Some(NumericalSemigroup::from_valid_apery(completed))
}

/// As [`complete`]. Where the component is large and U has few generators, it finds the
/// component's from those, which is several times faster than from its Apéry set alone.
pub(crate) fn complete_with_generators(
    base: &NumericalSemigroup,
    kind: Kind,
    f: u64,
    missed: &[u64],
) -> Option<NumericalSemigroup> {
    let component = complete(base, kind, f, missed.iter().copied())?;
    if component.multiplicity() >= 256 && base.embedding_dimension() + missed.len() <= 128 {
        let differences = missed.iter().map(|h| f - h).filter(|&difference| difference > 0);
        let terms: Vec<u64> = base.generators().iter().copied().chain(differences).collect();
        // Two added elements sum past f, so a sum below f has a term in U.
        component.find_generators_from(&terms);
    }
    Some(component)
}
