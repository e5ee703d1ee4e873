//! A decomposition, and its components.

use std::sync::Arc;
use std::time::Duration;

use super::Statistics;
use super::proof::Proof;
use crate::component::completion::complete_with_generators;
use crate::component::rules::Rules;
use crate::control::Ending;
use crate::{Class, Control, Kind, NumericalSemigroup, Property, Result, Stop};

/// How long the search for a missing proof may go on past the end of its [`Control`].
const PROOF_GRACE: Duration = Duration::from_millis(250);

/// One irreducible oversemigroup in a decomposition.
///
/// ```
/// use kunz::{Class, Control, Kind, NumericalSemigroup};
///
/// let s = NumericalSemigroup::from_generators([5, 11, 14])?;
/// let first = s.decompose(Kind::MIrreducible, &Control::new())?.component(0).unwrap();
/// assert_eq!(first.semigroup().generators(), [5, 11, 14, 17]);
/// assert_eq!((first.covers(), first.class()), (&[23][..], Class::Symmetric));
/// # Ok::<(), kunz::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Component {
    semigroup: NumericalSemigroup,
    covers: Vec<u64>,
}

impl Component {
    /// `semigroup` must be m-irreducible; `targets` are those of the semigroup being decomposed.
    pub(crate) fn new(semigroup: NumericalSemigroup, targets: &[u64]) -> Self {
        let covers = targets.iter().copied().filter(|&h| !semigroup.contains(h)).collect();
        Self { semigroup, covers }
    }

    /// The oversemigroup itself.
    pub fn semigroup(&self) -> &NumericalSemigroup {
        &self.semigroup
    }

    /// The targets that it misses, ascending.
    pub fn covers(&self) -> &[u64] {
        &self.covers
    }

    /// Its shape.
    pub fn class(&self) -> Class {
        self.semigroup.class().expect("a component is m-irreducible")
    }
}

/// A component, or what it is built from: at a large multiplicity they would not all fit in memory.
#[derive(Clone, Debug)]
pub(crate) enum Part {
    Built(NumericalSemigroup),
    Planned { frobenius: u64, missed: Vec<u64> },
}

impl Part {
    fn frobenius(&self) -> i64 {
        match self {
            Self::Built(semigroup) => semigroup.frobenius(),
            Self::Planned { frobenius, .. } => *frobenius as i64,
        }
    }
}

/// Irreducible oversemigroups that intersect to a semigroup, with a proved bound on how few can.
///
/// ```
/// use kunz::{Control, Kind, NumericalSemigroup};
///
/// let s = NumericalSemigroup::from_small_elements([0, 9, 17, 18, 24])?;
/// let decomposition = s.decompose(Kind::Classical, &Control::new())?;
/// assert_eq!((decomposition.size(), decomposition.lower_bound()), (4, 4));
/// assert!(decomposition.is_optimal());
/// assert!(decomposition.components().all(|component| s < *component.semigroup()));
/// # Ok::<(), kunz::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Decomposition {
    semigroup: NumericalSemigroup,
    pub(super) rules: Rules,
    targets: Vec<u64>,
    parts: Vec<Part>,
    lower_bound: usize,
    stopped: Option<Stop>,
    /// Only the search keeps one.
    proof: Option<Arc<Proof>>,
    /// What ends the search for a missing proof.
    ending: Ending,
    statistics: Statistics,
}

impl Decomposition {
    /// `lower_bound` must be proved. `stopped` counts only if the bound is below the size.
    pub(crate) fn new(
        semigroup: &NumericalSemigroup,
        kind: Kind,
        mut parts: Vec<Part>,
        lower_bound: usize,
        stopped: Option<Stop>,
    ) -> Self {
        assert!(lower_bound <= parts.len(), "a lower bound is above a decomposition's size");
        parts.sort_by_key(|part| std::cmp::Reverse(part.frobenius()));
        let stopped = stopped.filter(|_| lower_bound < parts.len());
        let targets = semigroup.targets(kind);
        let (semigroup, (ending, statistics)) = (semigroup.clone(), Default::default());
        let rules = Rules::new(semigroup.multiplicity(), kind);
        Self {
            semigroup,
            rules,
            targets,
            parts,
            lower_bound,
            stopped,
            proof: None,
            ending,
            statistics,
        }
    }

    pub(super) fn with_proof(self, rules: Rules, proof: Proof) -> Self {
        Self { rules, proof: Some(Arc::new(proof)), ..self }
    }

    pub(super) fn with_statistics(self, statistics: Statistics) -> Self {
        Self { statistics, ..self }
    }

    /// Where the time of the search went, if there was one.
    #[doc(hidden)]
    pub fn statistics(&self) -> Option<impl std::fmt::Display> {
        Some(&self.statistics).filter(|statistics| !statistics.is_empty())
    }

    /// Has a missing proof searched for under this `control`.
    #[doc(hidden)]
    #[must_use]
    pub fn under(self, control: &Control) -> Self {
        Self { ending: control.ending(), ..self }
    }

    /// A proof of at least the lower bound. Where a method left none, the search finds one.
    pub(super) fn proof(&self) -> Result<Arc<Proof>> {
        if let Some(proof) = &self.proof {
            return Ok(Arc::clone(proof));
        }
        let control =
            self.ending.with_grace(PROOF_GRACE).with_threads(1).with_certificate_format(1);
        let found = self.semigroup.search_up_to(self.rules, &control, self.lower_bound)?;
        match found.stopped {
            Some(stop) if found.lower_bound < self.lower_bound => Err(stop.into()),
            _ => found.proof(),
        }
    }

    /// The semigroup that is decomposed.
    pub fn semigroup(&self) -> &NumericalSemigroup {
        &self.semigroup
    }

    /// The kind of the components.
    pub fn kind(&self) -> Kind {
        self.rules.kind
    }

    /// The property that was asked of the components, if one was. The bound is then for those.
    pub fn property(&self) -> Option<Property> {
        self.rules.into
    }

    /// The targets, ascending. Each is missing from some component.
    pub fn targets(&self) -> &[u64] {
        &self.targets
    }

    /// The number of components.
    pub fn size(&self) -> usize {
        self.parts.len()
    }

    /// No decomposition of this kind has fewer components.
    pub fn lower_bound(&self) -> usize {
        self.lower_bound
    }

    /// Whether the size is proved to be the minimum.
    pub fn is_optimal(&self) -> bool {
        self.lower_bound == self.size()
    }

    /// What ended the search, if the size is not proved to be the minimum.
    pub fn stopped(&self) -> Option<Stop> {
        self.stopped
    }

    /// The component at `index`, by falling Frobenius number. Each call builds it anew.
    pub fn component(&self, index: usize) -> Option<Component> {
        self.parts.get(index).map(|part| self.build(part))
    }

    /// The components by falling Frobenius number, built one at a time.
    pub fn components(&self) -> impl ExactSizeIterator<Item = Component> + '_ {
        self.parts.iter().map(|part| self.build(part))
    }

    pub(super) fn parts(&self) -> &[Part] {
        &self.parts
    }

    fn build(&self, part: &Part) -> Component {
        let semigroup = match part {
            Part::Built(semigroup) => semigroup.clone(),
            Part::Planned { frobenius, missed } => {
                complete_with_generators(&self.semigroup, self.kind(), *frobenius, missed)
                    .expect("the search keeps only classes that pass the test")
            }
        };
        Component::new(semigroup, &self.targets)
    }
}
