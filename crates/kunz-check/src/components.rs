//! The first claim: the components are of the right kind, and intersect to S; or no such ones do.

use crate::Result;
use crate::class::Problem;
use crate::format::{Described, Kind, Property};
use crate::semigroup::Semigroup;

pub(crate) fn check(problem: &Problem, components: &[Described]) -> Result<()> {
    require!(!components.is_empty(), "there are no components");
    let mut in_all = problem.targets.clone();
    for (claim, number) in components.iter().zip(1..) {
        let component =
            irreducible(problem, claim).map_err(|why| why.about(&format!("component {number}")))?;
        in_all.retain(|&target| component.elements.contains(target));
    }
    // An intersection larger than S would hold a target: its largest element outside S.
    require!(
        in_all.is_empty(),
        "the components do not intersect to the semigroup: all contain its gap {}",
        in_all[0]
    );
    Ok(())
}

/// The component, if it is an oversemigroup of S that is irreducible in the problem's kind.
fn irreducible(problem: &Problem, claim: &Described) -> Result<Semigroup> {
    let (whole, m) = (&problem.whole, problem.whole.elements.modulus());
    let own = claim.multiplicity;
    match problem.kind {
        Kind::MIrreducible => require!(own == m, "its multiplicity is {own}, not {m}"),
        Kind::Classical => require!(own <= m, "its multiplicity {own} is above the element {m}"),
    }
    let component = Semigroup::new(claim)?;
    for &g in &whole.generators {
        require!(component.elements.contains(g), "it lacks the generator {g} of the semigroup");
    }
    // Irreducible means genus ⌈(F + 1)/2⌉. The other m-irreducibles have at most one gap above m,
    // which is then below 2m.
    let least_genus = component.genus == component.conductor.div_ceil(2);
    match problem.kind {
        Kind::MIrreducible => {
            require!(least_genus || component.genus <= m, "it is not {m}-irreducible")
        }
        Kind::Classical => require!(least_genus, "it is not irreducible"),
    }
    if let Some(property) = problem.into {
        require!(has(&component, property), "it is not {}", property.own_name());
    }
    Ok(component)
}

/// Whether a semigroup that is m-irreducible has the property.
fn has(component: &Semigroup, property: Property) -> bool {
    (component.conductor + 1) % 2 == property.parity
        && (!property.irreducible || component.genus == component.conductor.div_ceil(2))
}

/// Checks that there is no decomposition, and that no component misses just these targets.
pub(crate) fn check_obstruction(problem: &Problem, claimed: &[u64]) -> Result<()> {
    let mut unmissed = problem.targets.clone();
    unmissed.retain(|&h| !problem.candidates.iter().any(|&f| problem.suits(f, h)));
    // With no target, S has no other oversemigroup of its kind.
    let exists = match problem.targets[..] {
        [] => problem.into.is_none_or(|property| has(&problem.whole, property)),
        _ => unmissed.is_empty(),
    };
    require!(!exists, "there is such a decomposition");
    require!(unmissed == claimed, "the obstruction is {unmissed:?}");
    Ok(())
}
