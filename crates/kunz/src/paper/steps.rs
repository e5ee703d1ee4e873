//! The steps of Algorithms 1, 4 and 5, as data and as text.

use std::fmt::{self, Display, Formatter};

use super::SpecialGaps;
use crate::notation::label;
use crate::{Component, Decomposition, Kind, NumericalSemigroup};

/// The most numbers that the text shows in one set or tuple.
const MOST_SHOWN: usize = 100;

/// What Algorithms 1, 4 and 5 did. It displays as lines of text, in the paper's notation.
///
/// A walk can be very long, so each list keeps its first 1,000 entries, and fewer at a multiplicity
/// above 100; the counts are whole.
///
/// ```
/// use kunz::{Control, Kind, NumericalSemigroup, paper};
///
/// let s = NumericalSemigroup::from_generators([5, 11, 14])?;
/// let steps = paper::steps(&s, Kind::MIrreducible, &Control::new())?;
/// assert_eq!((steps.minimal_count, steps.decomposition.size()), (3, 2));
/// assert_eq!(steps.minimal[0].covers(), [23]);
/// # Ok::<(), kunz::Error>(())
/// ```
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Steps {
    /// Algorithm 1 on S and its multiplicity, unless it was stopped.
    pub special_gaps: Option<SpecialGaps>,
    /// The semigroups that Algorithm 4 took from A, by falling genus.
    pub visits: Vec<Visit>,
    /// How many it took.
    pub visit_count: u64,
    /// Its output B, each with its set P of targets; empty if it was stopped.
    pub minimal: Vec<Component>,
    /// How many B has; 0 if it was stopped.
    pub minimal_count: usize,
    /// What Algorithm 5 chose.
    pub decomposition: Decomposition,
}

/// What Algorithm 4 did with one semigroup T of A.
///
/// ```
/// use kunz::{Control, Kind, NumericalSemigroup, paper};
///
/// let s = NumericalSemigroup::from_generators([5, 7, 9])?;
/// let visit = &paper::steps(&s, Kind::MIrreducible, &Control::new())?.visits[2];
/// assert_eq!(visit.semigroup.coordinates(), [16, 7, 13, 9]);
/// assert_eq!((&visit.targets[..], &visit.dropped[..]), (&[8, 11][..], &[11][..]));
/// # Ok::<(), kunz::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Visit {
    /// T.
    pub semigroup: NumericalSemigroup,
    /// D(T), ascending. With at most one, T is irreducible and goes to B.
    pub targets: Vec<u64>,
    /// Those x of D(T) for which T ∪ {x} contains a semigroup of B, and so does not go to A.
    pub dropped: Vec<u64>,
}

fn list<T: Display>(numbers: &[T]) -> String {
    label::first(numbers, MOST_SHOWN, ",")
}

impl Display for SpecialGaps {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        writeln!(f, "Ap(S,{}) = {{{}}}", self.apery.len(), list(&self.apery))?;
        writeln!(f, "M = {{{}}}", list(&self.pseudo_frobenius))?;
        write!(f, "SG(S) = {{{}}}", list(&self.special_gaps))
    }
}

impl Display for Steps {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        writeln!(f, "Algorithm 1: the special gaps")?;
        let Some(found) = &self.special_gaps else { return self.write_stopped(f) };
        found.to_string().lines().try_for_each(|line| writeln!(f, "  {line}"))?;
        let m = self.decomposition.semigroup().multiplicity();
        let kind = self.decomposition.kind();
        let which =
            if kind == Kind::Classical { "all of them" } else { &format!("those above {m}") };
        let irreducible = label::irreducible(self.decomposition.semigroup(), kind);
        writeln!(f, "  The targets are {which}: {{{}}}", list(self.decomposition.targets()))?;

        writeln!(f, "Algorithm 4: the minimal {irreducible} oversemigroups, by their coordinates")?;
        self.write_visits(f)?;
        if self.minimal_count == 0 {
            return self.write_stopped(f);
        }

        writeln!(f, "Algorithm 5: the fewest of B that miss every target")?;
        for component in &self.minimal {
            let coordinates = list(component.semigroup().coordinates());
            writeln!(f, "  P({coordinates}) = {{{}}}", list(component.covers()))?;
        }
        write_rest(f, (self.minimal_count - self.minimal.len()) as u64)?;
        let (size, bound) = (self.decomposition.size(), self.decomposition.lower_bound());
        if self.decomposition.is_optimal() {
            writeln!(f, "  No fewer than {size} will do:")?;
        } else {
            writeln!(
                f,
                "  Stopped, having shown that at least {bound} are needed; {size} will do:"
            )?;
        }
        let mut chosen = self.decomposition.components();
        chosen.try_for_each(|t| writeln!(f, "    ({})", list(t.semigroup().coordinates())))
    }
}

impl Steps {
    fn write_visits(&self, f: &mut Formatter<'_>) -> fmt::Result {
        for level in self.visits.chunk_by(|a, b| a.semigroup.genus() == b.semigroup.genus()) {
            writeln!(f, "  Genus {}", level[0].semigroup.genus())?;
            for Visit { semigroup, targets, dropped } in level {
                write!(f, "    D({}) = {{{}}}", list(semigroup.coordinates()), list(targets))?;
                if targets.len() <= 1 {
                    write!(f, ": goes to B")?;
                } else if !dropped.is_empty() {
                    let any = if dropped.len() > 1 { "any of " } else { "" };
                    write!(f, ": with {any}{} it would contain one of B", list(dropped))?;
                }
                writeln!(f)?;
            }
        }
        write_rest(f, self.visit_count - self.visits.len() as u64)
    }

    fn write_stopped(&self, f: &mut Formatter<'_>) -> fmt::Result {
        writeln!(f, "  Stopped here. The decomposition is built from the targets (Remark 25).")
    }
}

fn write_rest(f: &mut Formatter<'_>, more: u64) -> fmt::Result {
    if more == 0 { Ok(()) } else { writeln!(f, "  ... and {more} more, not shown") }
}
