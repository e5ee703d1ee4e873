//! Algorithm 5: a minimum decomposition, as a least cover of the targets.

use super::budget::Budget;
use super::cover::least_cover;
use super::steps::{Steps, Visit};
use super::{algorithm_1, algorithm_4};
use crate::decompose::Part;
use crate::word::bits;
use crate::{Component, Control, Decomposition, ErrorKind, Kind, NumericalSemigroup};
use crate::{Result, Stop, limits};

/// The most semigroups that one list of steps keeps.
const MOST_KEPT: usize = 1000;

/// The most coordinates that one list of steps keeps, for large multiplicities.
const MOST_COORDINATES: usize = 100_000;

/// Algorithm 5: a minimum decomposition of `s`.
///
/// If `control` stops it, the result is still a decomposition, with the lower bound that was
/// reached. It fails only past a limit, on the targets or on memory.
///
/// ```
/// use kunz::{Control, Kind, NumericalSemigroup, paper};
///
/// let s = NumericalSemigroup::from_small_elements([0, 9, 17, 18, 24])?;
/// let decomposition = paper::decompose(&s, Kind::MIrreducible, &Control::new())?;
/// assert!(decomposition.size() == 7 && decomposition.is_optimal());
/// # Ok::<(), kunz::Error>(())
/// ```
pub fn decompose(s: &NumericalSemigroup, kind: Kind, control: &Control) -> Result<Decomposition> {
    Ok(run(s, kind, control, 0)?.decomposition)
}

/// [`decompose`], with the steps that Algorithms 1, 4 and 5 took.
///
/// ```
/// use kunz::{Control, Kind, NumericalSemigroup, paper};
///
/// let s = NumericalSemigroup::from_generators([5, 7, 9])?;
/// let steps = paper::steps(&s, Kind::MIrreducible, &Control::new())?;
/// assert!(steps.to_string().contains("D(16,7,18,9) = {11,13}"));
/// assert_eq!(steps.decomposition.size(), 2);
/// # Ok::<(), kunz::Error>(())
/// ```
pub fn steps(s: &NumericalSemigroup, kind: Kind, control: &Control) -> Result<Steps> {
    run(s, kind, control, (MOST_COORDINATES / s.apery().len()).clamp(1, MOST_KEPT))
}

/// Keeps up to `room` semigroups in each list of steps.
fn run(s: &NumericalSemigroup, kind: Kind, control: &Control, room: usize) -> Result<Steps> {
    limits::check_targets(s.targets(kind).len())?;
    let (budget, floor) = (&mut Budget::new(control), kind.floor(s.multiplicity()));
    let (mut special_gaps, mut visits, mut visit_count) = (None, Vec::new(), 0);
    let (mut minimal, mut minimal_count) = (Vec::new(), 0);
    let mut three_steps = || -> Result<Decomposition> {
        let found = special_gaps.insert(algorithm_1::from_apery(s.apery().to_vec(), budget)?);
        let targets: Vec<u64> = found.special_gaps.iter().copied().filter(|&h| h > floor).collect();

        // (1) Compute Minimals(J_m(S)) by Algorithm 4.
        let b = algorithm_4::walk(s, kind, budget, |t, d, dropped| {
            visit_count += 1;
            if visits.len() < room {
                let semigroup = NumericalSemigroup::from_valid_apery(t.to_vec());
                visits.push(Visit { semigroup, targets: d.into(), dropped: dropped.into() });
            }
        })?;
        minimal_count = b.len();
        minimal.extend(b.iter().take(room).map(|t| Component::new(t.clone(), &targets)));

        // (2) For each S' of them, compute P(S'): the targets that it misses.
        let set_p = |t: &NumericalSemigroup| {
            bits::collect(targets.len(), (0..targets.len()).filter(|&h| !t.contains(targets[h])))
        };
        let sets: Vec<_> = b.iter().map(set_p).collect();

        // (3) Choose the fewest whose P(S') cover the targets (Lemmas 23 and 24).
        let cover = least_cover(&sets, targets.len(), budget)?;
        let parts = cover.chosen.iter().map(|&index| Part::Built(b[index].clone())).collect();
        Ok(Decomposition::new(s, kind, parts, cover.lower_bound, cover.stopped).under(control))
    };
    let decomposition = three_steps().or_else(|error| {
        let ErrorKind::Stopped(stop) = error.kind() else { return Err(error) };
        Ok(one_for_each_target(s, kind, stop))
    })?;
    Ok(Steps { special_gaps, visits, visit_count, minimal, minimal_count, decomposition })
}

/// The decomposition of Remark 25, which needs no walk: for each target h, an irreducible
/// oversemigroup with Frobenius number h. The one for F adds nothing up to F/2, so it misses the
/// targets there too. Two targets need two components (Theorem 13).
fn one_for_each_target(s: &NumericalSemigroup, kind: Kind, stop: Stop) -> Decomposition {
    let targets = s.targets(kind);
    if targets.len() <= 1 {
        return Decomposition::new(s, kind, vec![Part::Built(s.clone())], 1, None);
    }
    let large = targets.into_iter().filter(|&h| 2 * h >= s.conductor());
    let parts = large.map(|h| Part::Planned { frobenius: h, missed: vec![h] }).collect();
    Decomposition::new(s, kind, parts, 2, Some(stop))
}
