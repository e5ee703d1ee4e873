//! The set of lengths by brute force, to confirm a surprising answer of the census. It uses no
//! theorem and nothing of the fast method, and takes exponential time.

use std::collections::BTreeSet;

use crate::{Control, Kind, NumericalSemigroup, Result};

type Gaps = BTreeSet<u64>;

/// The sizes of the irredundant decompositions, ascending.
pub(crate) fn lengths_by_definition(
    semigroup: &NumericalSemigroup,
    kind: Kind,
    control: &Control,
) -> Result<Vec<usize>> {
    let gaps: Gaps = semigroup.gaps().collect();
    let floor = if kind == Kind::Classical { 0 } else { semigroup.multiplicity() };
    let special: Gaps = addable(&gaps, floor).collect();
    if special.is_empty() {
        return Ok(vec![1]);
    }
    // An oversemigroup other than S holds a gap that can be added to S alone: its largest new one.
    let mut traces = BTreeSet::new();
    let mut level = BTreeSet::from([gaps]);
    while !level.is_empty() {
        let mut next = BTreeSet::new();
        for gaps in level {
            control.check()?;
            let larger: Vec<Gaps> = addable(&gaps, floor).map(|x| without(&gaps, x)).collect();
            // Two distinct oversemigroups just above it would intersect to it.
            if larger.len() <= 1 {
                traces.insert(&gaps & &special);
            }
            next.extend(larger);
        }
        level = next;
    }
    let mut sizes = BTreeSet::new();
    extend(&special, &Vec::from_iter(&traces), &mut Vec::new(), &mut sizes, control)?;
    Ok(sizes.into_iter().collect())
}

fn without(gaps: &Gaps, x: u64) -> Gaps {
    gaps.iter().copied().filter(|&gap| gap != x).collect()
}

/// The gaps above `floor` whose addition leaves a set closed under addition.
fn addable(gaps: &Gaps, floor: u64) -> impl Iterator<Item = u64> {
    gaps.range(floor + 1..)
        .copied()
        .filter(|&x| gaps.range(x + 1..).all(|&gap| gap != 2 * x && gaps.contains(&(gap - x))))
}

/// Records the size of each irredundant cover that adds some of `allowed` to `chosen`.
fn extend<'a>(
    special: &Gaps,
    allowed: &[&'a Gaps],
    chosen: &mut Vec<&'a Gaps>,
    sizes: &mut BTreeSet<usize>,
    control: &Control,
) -> Result<()> {
    control.check()?;
    let times = |x: &u64| chosen.iter().filter(|trace| trace.contains(x)).count();
    if chosen.iter().any(|trace| trace.iter().all(|x| times(x) > 1)) {
        return Ok(());
    }
    let Some(uncovered) = special.iter().find(|x| times(x) == 0) else {
        sizes.insert(chosen.len());
        return Ok(());
    };
    let (covering, mut rest): (Vec<&Gaps>, Vec<&Gaps>) =
        allowed.iter().partition(|trace| trace.contains(uncovered));
    for trace in covering {
        chosen.push(trace);
        extend(special, &rest, chosen, sizes, control)?;
        chosen.pop();
        rest.push(trace);
    }
    Ok(())
}
