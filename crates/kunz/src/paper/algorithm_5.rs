//! Algorithm 5: a minimum decomposition, as a least cover of the targets.

use super::budget::Budget;
use super::cover::least_cover;
use super::steps::{Record, Steps};
use super::{algorithm_1, algorithm_4};
use crate::decompose::Part;
use crate::word::bits;
use crate::{Control, Decomposition, ErrorKind, Kind, NumericalSemigroup};
use crate::{Result, Stop, limits};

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
    run(s, kind, control, None)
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
    let mut record = Record::new(s);
    let decomposition = run(s, kind, control, Some(&mut record))?;
    Ok(record.finish(decomposition))
}

fn run(
    s: &NumericalSemigroup,
    kind: Kind,
    control: &Control,
    record: Option<&mut Record>,
) -> Result<Decomposition> {
    let target_count = s.targets(kind).len();
    limits::check_targets(target_count)?;
    let found = three_steps(s, kind, &mut Budget::new(control), record);
    found.map(|whole| whole.under(control)).or_else(|error| {
        let ErrorKind::Stopped(stop) = error.kind() else { return Err(error) };
        Ok(one_for_each_target(s, kind, stop))
    })
}

fn three_steps(
    s: &NumericalSemigroup,
    kind: Kind,
    budget: &mut Budget,
    mut record: Option<&mut Record>,
) -> Result<Decomposition> {
    let found = algorithm_1::from_apery(s.apery().to_vec(), budget)?;
    let floor = kind.floor(s.multiplicity());
    let targets: Vec<u64> = found.special_gaps.iter().copied().filter(|&h| h > floor).collect();
    if let Some(record) = &mut record {
        record.special_gaps(found);
    }

    // (1) Compute Minimals(J_m(S)) by Algorithm 4.
    let minimal = algorithm_4::walk(s, kind, budget, |t, d, dropped| {
        if let Some(record) = &mut record {
            record.visit(t, d, dropped);
        }
    })?;
    if let Some(record) = record {
        record.minimal(&minimal, &targets);
    }

    // (2) For each S' of them, compute P(S'): the targets that it misses.
    let set_p = |t: &NumericalSemigroup| {
        bits::collect(targets.len(), (0..targets.len()).filter(|&h| !t.contains(targets[h])))
    };
    let sets: Vec<_> = minimal.iter().map(set_p).collect();

    // (3) Choose the fewest whose P(S') cover the targets (Lemmas 23 and 24).
    let cover = least_cover(&sets, targets.len(), budget)?;
    let parts = cover.chosen.iter().map(|&index| Part::Built(minimal[index].clone())).collect();
    Ok(Decomposition::new(s, kind, parts, cover.lower_bound, cover.stopped))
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
