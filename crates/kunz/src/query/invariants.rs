//! The invariants of a semigroup, by name. `info`, `--fields`, `--where`, `--by` and Python all draw
//! on this table.

use super::expression::unknown;
use super::words::Words;
use crate::decompose::{Wanted, small};
use crate::family::region::{Axis, Interval, Region};
use crate::notation::label::Numbers;
use crate::word::{self, Bits};
use crate::{Control, Error, Kind, NumericalSemigroup, Outcome, Property, Result};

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
    /// How a question comes by it, unless it is a list.
    pub(super) source: Option<Source>,
}

#[derive(Clone, Copy)]
pub(super) enum Source {
    Measured(Measure),
    /// An expression in other invariants.
    Derived(&'static str),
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
    /// In none.
    Further,
    /// In none, and only where a command has a kind of decomposition.
    OfKind,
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
    /// A search, which has no bound.
    Search,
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
    /// One number, for components of a kind and perhaps with a property. It can fail or be stopped.
    Search(SearchFormula),
}

/// The type of [`Formula::Search`].
pub type SearchFormula = fn(&NumericalSemigroup, Wanted, &Control) -> Result<i64>;

/// Makes the table, and of its measured rows the type [`Measure`]. A formula in words is generic in
/// their width and has to be inlined, so it cannot be a function pointer in the table.
macro_rules! invariants {
    (|$w:ident, $r:ident| $($row:expr $(, $measure:ident = $words:expr, $bounds:expr)?;)*) => {
        static INVARIANTS: &[Invariant] = {
            use {Cost::*, Formula::*, Group::*, Property::*};
            &[$($row$(.with(Source::Measured(Measure::$measure)))?),*]
        };

        /// An invariant that is read off a semigroup. A question derives all others from these.
        #[derive(Clone, Copy, PartialEq, Eq)]
        pub(super) enum Measure {
            $($($measure,)?)*
        }

        impl Measure {
            /// The cheapest first.
            pub const ALL: &[Self] = &[$($(Self::$measure,)?)*];

            /// The value, which is at most the width; or `None` if it takes the general formula.
            #[inline(always)]
            pub fn in_words<B: Bits>(self, $w: &mut Words<B>) -> Option<u32> {
                match self {
                    $($(Self::$measure => $words.into(),)?)*
                }
            }

            /// What the value lies within, in a region.
            pub fn bounds(self, $r: &Region) -> Interval {
                match self {
                    $($(Self::$measure => $bounds,)?)*
                }
            }
        }
    };
}

// In the order in which they are printed, which among the measured ones is the order of cost.
// A measured row ends with its formula in words and its bounds in a region.
invariants! { |w, region|
    row("generators", Basic, Quadratic, List(|s| s.generators().into()));
    row("multiplicity", Basic, Linear, Integer(|s| s.multiplicity() as i64)),
        Multiplicity = word::multiplicity(w.gaps), region[Axis::Multiplicity];
    row("frobenius", Basic, Linear, Integer(|s| s.frobenius())),
        Frobenius = w.gaps.greatest(), region[Axis::Frobenius];
    row("genus", Basic, Linear, Integer(|s| s.genus() as i64)),
        Genus = w.gaps.size(), region[Axis::Genus];
    row("embedding_dimension", Info, Quadratic, Integer(|s| s.embedding_dimension() as i64)),
        EmbeddingDimension = w.embedding_dimension(), up_to_multiplicity(below_double(region), region);
    row("conductor", Info, Linear, Integer(|s| s.conductor() as i64)).derived("frobenius + 1");
    row("type", Info, Quadratic, Integer(|s| s.semigroup_type() as i64)),
        Type = w.pseudo_frobenius().size(), up_to_multiplicity(1, region);
    row("apery", Info, Linear, List(|s| s.apery().into()));
    row("coordinates", Info, Linear, List(|s| s.coordinates().into()));
    row("kunz_coordinates", Info, Linear, List(|s| s.kunz_coordinates().into()));
    row("pseudo_frobenius", Info, Quadratic, List(|s| Numbers::Signed(s.pseudo_frobenius())));
    row("special_gaps", Info, Quadratic, List(|s| s.special_gaps().into()));
    row("least_genus", Info, Linear, Integer(|s| s.least_genus() as i64))
        .derived("depth > 2 and frobenius // 2 + 1 or multiplicity - (depth < 2)");
    row("irreducible", Info, Linear, Flag(Irreducible)).derived("genus == frobenius // 2 + 1");
    row("symmetric", Info, Linear, Flag(Symmetric)).derived("2 * genus == frobenius + 1");
    row("pseudo_symmetric", Info, Linear, Flag(PseudoSymmetric))
        .derived("2 * genus == frobenius + 2");
    row("almost_symmetric", Info, Quadratic, Flag(AlmostSymmetric))
        .derived("2 * genus == frobenius + type");
    row("m_irreducible", Info, Linear, Flag(MIrreducible)).derived("genus == least_genus");
    row("m_symmetric", Info, Linear, Flag(MSymmetric))
        .derived("m_irreducible and frobenius % 2 == 1");
    row("m_pseudo_symmetric", Info, Linear, Flag(MPseudoSymmetric))
        .derived("m_irreducible and frobenius % 2 == 0");
    row("gaps", Gaps, Conductor, List(|s| Numbers::Gaps(s)));
    row("small_elements", Gaps, Conductor, List(|s| Numbers::SmallElements(s)));
    row("depth", Further, Linear, Integer(|s| s.conductor().div_ceil(s.multiplicity()) as i64))
        .derived("frobenius // multiplicity + 1");
    row("special_gap_count", Further, Quadratic, Integer(|s| s.special_gaps().len() as i64)),
        SpecialGapCount = w.targets(Kind::Classical).size(), up_to_multiplicity(0, region);
    search("greatest_length", OfKind, |s, of, c| Ok(s.greatest_length(of.kind(), c)? as i64)),
        GreatestLength = w.greatest_length(), up_to_multiplicity(1, region);
    search("m_minimum", Further, |s, _, c| minimum(s, Wanted::new(Kind::MIrreducible, None)?, c)),
        MMinimum = w.minimum_in(Kind::MIrreducible), up_to_multiplicity(1, region);
    search("minimum", OfKind, minimum),
        Minimum = w.minimum(), up_to_multiplicity(0, region);
    search("classical_minimum", Further, |s, _, c| minimum(s, Wanted::new(Kind::Classical, None)?, c)),
        ClassicalMinimum = w.minimum_in(Kind::Classical), up_to_multiplicity(1, region);
}

const fn row(name: &'static str, group: Group, cost: Cost, formula: Formula) -> Invariant {
    Invariant { name, group, cost, formula, source: None }
}

const fn search(name: &'static str, group: Group, formula: SearchFormula) -> Invariant {
    row(name, group, Cost::Search, Formula::Search(formula))
}

/// For what counts at most one thing in each residue.
fn up_to_multiplicity(low: i128, region: &Region) -> Interval {
    Interval::new(low, region[Axis::Multiplicity].high)
}

/// The fewest elements between 0 and twice the multiplicity, all of which are generators.
fn below_double(region: &Region) -> i128 {
    let m = region[Axis::Multiplicity].low;
    (2 * m - 1 - region[Axis::Genus].high).min(m).max(1)
}

/// The proved least size of a decomposition, or 0 if there is none.
pub(crate) fn minimum(s: &NumericalSemigroup, wanted: Wanted, control: &Control) -> Result<i64> {
    if control.stopped().is_none()
        && let Some(size) = small::minimum_size(s, wanted.rules(s))
    {
        return Ok(size.into());
    }
    let Outcome::Decomposition(decomposition) = wanted.decompose(s, control)? else { return Ok(0) };
    decomposition.stopped().map_or(Ok(()), Err)?;
    assert!(decomposition.is_optimal(), "a search that was not stopped proves its minimum");
    Ok(decomposition.size() as i64)
}

impl Measure {
    /// The value by the general formula.
    pub fn of(self, s: &NumericalSemigroup, wanted: Wanted, control: &Control) -> Result<i64> {
        let is_this =
            |row: &&Invariant| matches!(row.source, Some(Source::Measured(m)) if m == self);
        match INVARIANTS.iter().find(is_this).expect("each measure is a row").formula {
            Formula::Integer(compute) => Ok(compute(s)),
            Formula::Flag(property) => Ok(s.is(property).into()),
            Formula::Search(search) => search(s, wanted, control),
            Formula::List(_) => unreachable!("no list is measured"),
        }
    }
}

impl Invariant {
    const fn with(self, source: Source) -> Self {
        Self { source: Some(source), ..self }
    }

    const fn derived(self, expression: &'static str) -> Self {
        self.with(Source::Derived(expression))
    }

    /// The names that a question can use.
    pub(super) fn single_valued() -> impl Iterator<Item = &'static str> {
        INVARIANTS.iter().filter(|row| row.source.is_some()).map(|row| row.name)
    }

    /// The invariant with this key.
    pub fn named(name: &str) -> Option<&'static Self> {
        INVARIANTS.iter().find(|invariant| invariant.name == name)
    }

    /// The invariant that a user means as a column of a table. Hyphens may stand for underscores.
    pub fn column(name: &str) -> Result<&'static Self> {
        let name = name.trim().replace('-', "_");
        Self::named(&name).filter(|row| row.source.is_some()).ok_or_else(|| {
            let (cause, advice) = unknown(&name, &name);
            Error::invalid(format!("{cause}; {advice}"))
        })
    }

    /// The names in these groups.
    pub fn names(groups: &[Group]) -> Vec<&'static str> {
        let chosen = INVARIANTS.iter().filter(|invariant| groups.contains(&invariant.group));
        chosen.map(|invariant| invariant.name).collect()
    }
}
