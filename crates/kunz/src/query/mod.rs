//! The invariants of a semigroup, by name. `info`, `--fields` and Python all draw on this table.

use crate::notation::label::Numbers;
use crate::{NumericalSemigroup, Property};

/// Something that a semigroup determines.
pub struct Invariant {
    /// Its key in records, and its attribute in Python.
    pub name: &'static str,
    /// Which records have it unasked. Any record of a semigroup has it on request.
    pub group: Group,
    /// How the work grows.
    pub cost: Cost,
    /// Its type, and how it is computed.
    pub formula: Formula,
}

/// Invariants that are printed together.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Group {
    /// In every record of a semigroup.
    Basic,
    /// In `info`.
    Info,
    /// In `info --gaps`.
    Gaps,
}

/// The most work that an invariant takes, at multiplicity m.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Cost {
    /// One pass over the Apéry set.
    Linear,
    /// Up to m² steps, for the generators or the pseudo-Frobenius numbers.
    Quadratic,
    /// A step for each number up to the conductor, which may be beyond any machine.
    Conductor,
}

/// How to compute a value of each type.
#[derive(Clone, Copy)]
pub enum Formula {
    /// One number.
    Integer(fn(&NumericalSemigroup) -> i64),
    /// Whether the semigroup has the property.
    Flag(Property),
    /// A list of numbers.
    List(fn(&NumericalSemigroup) -> Numbers<'_>),
}

/// In the order in which they are printed.
static INVARIANTS: &[Invariant] = {
    use {Cost::*, Formula::*, Group::*, Property::*};
    const fn row(name: &'static str, group: Group, cost: Cost, formula: Formula) -> Invariant {
        Invariant { name, group, cost, formula }
    }
    &[
        row("generators", Basic, Quadratic, List(|s| s.generators().into())),
        row("multiplicity", Basic, Linear, Integer(|s| s.multiplicity() as i64)),
        row("frobenius", Basic, Linear, Integer(|s| s.frobenius())),
        row("genus", Basic, Linear, Integer(|s| s.genus() as i64)),
        row("embedding_dimension", Info, Quadratic, Integer(|s| s.embedding_dimension() as i64)),
        row("conductor", Info, Linear, Integer(|s| s.conductor() as i64)),
        row("type", Info, Quadratic, Integer(|s| s.semigroup_type() as i64)),
        row("apery", Info, Linear, List(|s| s.apery().into())),
        row("coordinates", Info, Linear, List(|s| s.coordinates().into())),
        row("kunz_coordinates", Info, Linear, List(|s| s.kunz_coordinates().into())),
        row("pseudo_frobenius", Info, Quadratic, List(|s| Numbers::Signed(s.pseudo_frobenius()))),
        row("special_gaps", Info, Quadratic, List(|s| s.special_gaps().into())),
        row("least_genus", Info, Linear, Integer(|s| s.least_genus() as i64)),
        row("irreducible", Info, Linear, Flag(Irreducible)),
        row("symmetric", Info, Linear, Flag(Symmetric)),
        row("pseudo_symmetric", Info, Linear, Flag(PseudoSymmetric)),
        row("almost_symmetric", Info, Quadratic, Flag(AlmostSymmetric)),
        row("m_irreducible", Info, Linear, Flag(MIrreducible)),
        row("m_symmetric", Info, Linear, Flag(MSymmetric)),
        row("m_pseudo_symmetric", Info, Linear, Flag(MPseudoSymmetric)),
        row("gaps", Gaps, Conductor, List(|s| Numbers::Gaps(s))),
        row("small_elements", Gaps, Conductor, List(|s| Numbers::SmallElements(s))),
    ]
};

impl Invariant {
    /// The invariant with this key.
    pub fn named(name: &str) -> Option<&'static Self> {
        INVARIANTS.iter().find(|invariant| invariant.name == name)
    }

    /// The names in these groups.
    pub fn names(groups: &[Group]) -> Vec<&'static str> {
        let chosen = INVARIANTS.iter().filter(|invariant| groups.contains(&invariant.group));
        chosen.map(|invariant| invariant.name).collect()
    }
}
