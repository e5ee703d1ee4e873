//! Every irredundant decomposition, or every minimum one: each cover by traces, with each choice
//! of a component for each trace.

use std::fmt;
use std::iter::FusedIterator;

use super::components::{ComponentLists, Cursor};
use super::count::{self, Count};
use super::covers::{Covers, Step};
use super::greatest::maximal_spread;
use super::targets::{Targets, sort_components};
use super::trace_test::TraceTest;
use crate::{Component, Control, Error, Kind, NumericalSemigroup, Progress, Result};

/// The steps of the search, or the decompositions, between two reports of progress.
pub(super) const TURN: u64 = 1 << 10;

/// The most components times the multiplicity in a listed decomposition, which is held whole.
const MOST_ENTRIES: u64 = 100_000_000;

/// The irredundant decompositions of a semigroup, to be listed or counted.
///
/// ```
/// use kunz::{Control, Kind, NumericalSemigroup};
///
/// let s = NumericalSemigroup::from_generators([10, 12, 19, 27])?;
/// let all = s.decompositions(Kind::MIrreducible);
/// assert_eq!(all.count(&Control::new())?.to_u64(), Some(12));
/// for components in all.iter(&Control::new()) {
///     assert_eq!(components?.len(), 2);
/// }
/// # Ok::<(), kunz::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Decompositions {
    semigroup: NumericalSemigroup,
    kind: Kind,
    minimum: bool,
}

impl NumericalSemigroup {
    /// The irredundant decompositions of this kind: those from which no component can be dropped.
    ///
    /// ```
    /// use kunz::{Control, Kind, NumericalSemigroup};
    ///
    /// let s = NumericalSemigroup::from_generators(10..20)?;
    /// let first = s.decompositions(Kind::Classical).iter(&Control::new()).next().unwrap()?;
    /// assert!(first.iter().all(|component| s < *component.semigroup()));
    /// # Ok::<(), kunz::Error>(())
    /// ```
    pub fn decompositions(&self, kind: Kind) -> Decompositions {
        Decompositions { semigroup: self.clone(), kind, minimum: false }
    }
}

impl Decompositions {
    /// Only those of the least size.
    ///
    /// ```
    /// use kunz::{Control, Kind, NumericalSemigroup};
    ///
    /// let least = NumericalSemigroup::from_generators(10..20)?.decompositions(Kind::Classical).minimum();
    /// assert_eq!(least.iter(&Control::new()).next().unwrap()?.len(), 3);
    /// # Ok::<(), kunz::Error>(())
    /// ```
    #[must_use]
    pub fn minimum(mut self) -> Self {
        self.minimum = true;
        self
    }

    /// Each decomposition once, lazily, as its components by falling Frobenius number.
    ///
    /// Those whose components miss the same sets of targets come together, and the order does not
    /// depend on the number of threads. An error, from a limit or from `control`, is the last item.
    pub fn iter(&self, control: &Control) -> DecompositionIter {
        DecompositionIter {
            unstarted: Some(self.clone()),
            odometer: None,
            control: control.clone(),
        }
    }

    /// How many there are, found without listing them.
    pub fn count(&self, control: &Control) -> Result<Count> {
        match self.covers(control)? {
            Some(covers) => count::count(covers, self.minimum, control),
            None => Ok(Count(1_u8.into())),
        }
    }

    /// The covers by traces, unless the semigroup is its own only decomposition.
    pub(super) fn covers(&self, control: &Control) -> Result<Option<Covers>> {
        let targets = Targets::new(&self.semigroup, self.kind)?;
        if targets.len() <= 1 {
            return Ok(None);
        }
        let seed = if self.minimum {
            // On one thread the search is repeatable, and so is the order that it seeds.
            let least = self.semigroup.decompose(self.kind, &control.clone().with_threads(1))?;
            if let Some(stop) = least.stopped() {
                return Err(stop.into());
            }
            assert!(least.is_optimal(), "a search that is not stopped proves its answer");
            targets.outlines(&least)
        } else {
            targets.spread_decomposition(&maximal_spread(&targets, targets.none()))
        };
        let seed = seed.into_iter().map(|outline| outline.trace).collect();
        // The walks for single traces are no measure of the whole.
        let quiet = control.clone().with_progress(|_| {});
        Ok(Some(Covers::new(TraceTest::new(targets, quiet), seed, self.minimum)))
    }
}

/// The iterator of [`Decompositions::iter`].
pub struct DecompositionIter {
    unstarted: Option<Decompositions>,
    /// There while more may follow.
    odometer: Option<Box<Odometer>>,
    control: Control,
}

/// Counts in mixed radix, with a digit for each trace of the current cover. The last runs fastest.
struct Odometer {
    covers: Covers,
    lists: ComponentLists,
    digits: Vec<(Cursor, Component)>,
    listed: u64,
}

impl Odometer {
    fn next(&mut self, control: &Control) -> Result<Option<Vec<Component>>> {
        control.check()?;
        while let Some((cursor, current)) = self.digits.last_mut() {
            if let Some(component) = self.lists.next(&self.covers.test, cursor)? {
                *current = component;
                break;
            }
            self.digits.pop();
        }
        while self.digits.is_empty() {
            match self.covers.advance(&mut { TURN })? {
                Step::Cover => {
                    self.check_size()?;
                    break;
                }
                Step::Finished => return Ok(None),
                Step::Paused => self.report(control),
            }
            control.check()?;
        }
        for trace in self.covers.traces().skip(self.digits.len()) {
            let mut cursor = self.lists.start(&self.covers.test.targets, trace);
            let first =
                self.lists.next(&self.covers.test, &mut cursor)?.expect("a trace has a component");
            self.digits.push((cursor, first));
        }
        self.listed += 1;
        if self.listed.is_multiple_of(TURN) {
            self.report(control);
        }
        let mut components: Vec<_> = self.digits.iter().map(|digit| digit.1.clone()).collect();
        sort_components(&mut components);
        Ok(Some(components))
    }

    fn check_size(&self) -> Result<()> {
        let size = self.covers.traces().count() as u64;
        let m = self.covers.test.targets.semigroup.multiplicity();
        if size * m > MOST_ENTRIES {
            return Err(Error::limit(format!(
                "the next decomposition is too large to list: {size} components times the \
                 multiplicity {m} is past the limit of {MOST_ENTRIES}"
            )));
        }
        Ok(())
    }

    fn report(&self, control: &Control) {
        control.report(Progress::Count { done: self.listed, total: None, unit: "decompositions" });
    }
}

impl DecompositionIter {
    fn try_next(&mut self) -> Result<Option<Vec<Component>>> {
        if let Some(all) = self.unstarted.take() {
            let Some(covers) = all.covers(&self.control)? else {
                let targets = all.semigroup.targets(all.kind);
                return Ok(Some(vec![Component::new(all.semigroup, &targets)]));
            };
            let (lists, digits) = (ComponentLists::default(), Vec::new());
            self.odometer = Some(Box::new(Odometer { covers, lists, digits, listed: 0 }));
        }
        let Some(mut odometer) = self.odometer.take() else { return Ok(None) };
        let components = odometer.next(&self.control)?;
        self.odometer = components.is_some().then_some(odometer);
        Ok(components)
    }
}

impl Iterator for DecompositionIter {
    type Item = Result<Vec<Component>>;

    fn next(&mut self) -> Option<Self::Item> {
        self.try_next().transpose()
    }
}

impl FusedIterator for DecompositionIter {}

impl fmt::Debug for DecompositionIter {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("DecompositionIter").finish_non_exhaustive()
    }
}
