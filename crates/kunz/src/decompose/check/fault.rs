//! What can be wrong with a decomposition, each with a witness that can be confirmed by hand.

use std::fmt;

use crate::decompose::Wanted;
use crate::{Kind, NumericalSemigroup, Property};

/// One reason why some components are no decomposition of S.
///
/// `component` is an index, from 0. A fault displays as a sentence, which counts from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each case explains its fields")]
pub enum Fault {
    /// None was given.
    NoComponents,
    /// The component does not contain S: it lacks this minimal generator of S.
    LacksGenerator { component: usize, generator: u64 },
    /// The m-irreducible kind asks for the multiplicity of S, and the component has another.
    Multiplicity { component: usize, found: u64, expected: u64 },
    /// The component has these two special gaps above `floor`, and is the intersection of the
    /// semigroups that each of them makes of it. `floor` is its multiplicity where it only has to
    /// be m-irreducible, and otherwise 0.
    Reducible { component: usize, special_gaps: [u64; 2], floor: u64 },
    /// The component's Frobenius number has the wrong parity for the property.
    Parity { component: usize, frobenius: i64, property: Property },
    /// Every component contains this gap of S.
    CommonGap { gap: u64 },
}

/// The faults of `t`, as the component of `s` at this index.
pub(super) fn of(
    s: &NumericalSemigroup,
    wanted: Wanted,
    component: usize,
    t: &NumericalSemigroup,
) -> Vec<Fault> {
    let mut faults = Vec::new();
    if let Some(&generator) = s.generators().iter().find(|&&g| !t.contains(g)) {
        faults.push(Fault::LacksGenerator { component, generator });
    }
    let (found, expected) = (t.multiplicity(), s.multiplicity());
    if wanted.kind() == Kind::MIrreducible && found != expected {
        faults.push(Fault::Multiplicity { component, found, expected });
    }
    let into = wanted.property();
    let is_classical = matches!(into, Some(Property::Symmetric | Property::PseudoSymmetric));
    let kind = if is_classical { Kind::Classical } else { wanted.kind() };
    if !t.is(kind.property()) {
        let special_gaps = *t.targets(kind).last_chunk().expect("a reducible one has two targets");
        faults.push(Fault::Reducible { component, special_gaps, floor: kind.floor(found) });
    }
    let frobenius = t.frobenius();
    let has_parity = wanted.rules(s).parity.is_none_or(|p| frobenius.unsigned_abs() % 2 == p);
    if let Some(property) = into.filter(|_| !has_parity) {
        faults.push(Fault::Parity { component, frobenius, property });
    }
    faults
}

impl fmt::Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::NoComponents => f.write_str("There are no components."),
            Self::LacksGenerator { component, generator } => write!(
                f,
                "Component {} does not contain S: it lacks the generator {generator}.",
                component + 1
            ),
            Self::Multiplicity { component, found, expected } => write!(
                f,
                "Component {} has multiplicity {found}, and S has {expected}; only in the \
                 classical kind may they differ.",
                component + 1
            ),
            Self::Reducible { component, special_gaps: [a, b], floor } => {
                let (prefix, above) = match floor {
                    0 => (String::new(), ""),
                    _ => (format!("{floor}-"), " above its multiplicity"),
                };
                write!(
                    f,
                    "Component {} is not {prefix}irreducible: it has the special gaps {a} and \
                     {b}{above}, so adding either gives a semigroup, and those two intersect to it.",
                    component + 1
                )
            }
            Self::Parity { component, frobenius, property } => write!(
                f,
                "Component {} is not {property}: its Frobenius number {frobenius} is {}.",
                component + 1,
                if frobenius % 2 == 0 { "even" } else { "odd" }
            ),
            Self::CommonGap { gap } => write!(
                f,
                "The components do not intersect to S: each of them contains its gap {gap}."
            ),
        }
    }
}
