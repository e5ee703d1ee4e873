//! The problem of one semigroup: to split its targets into the fewest classes (Corollary 4).

use std::ops::Range;

use crate::component::class_test::{Base, Closure};
use crate::component::rules::Rules;
use crate::word::bits;
use crate::{Control, Error, NumericalSemigroup, Result, limits};

/// Targets that one component can miss. All numbers are indices into the [`Problem`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct TargetClass {
    pub candidate: usize,
    pub members: Vec<u16>,
}

impl TargetClass {
    #[inline]
    pub fn targets(&self) -> impl Iterator<Item = usize> {
        self.members.iter().map(|&target| target as usize)
    }

    pub fn meets(&self, set: &[u64]) -> bool {
        self.targets().any(|target| bits::has(set, target))
    }

    /// The sum of the members' weights, which are given by target.
    #[inline]
    pub fn weight<T: Copy + std::iter::Sum>(&self, weights: &[T]) -> T {
        self.targets().map(|target| weights[target]).sum()
    }
}

/// The work of looking for an obstruction between two looks at the [`Control`]; about 20 ms.
const POLL: usize = 20_000_000;

pub(crate) struct Problem {
    pub base: Base,
    pub multiplicity: u64,
    pub rules: Rules,
    /// Ascending.
    pub targets: Vec<u64>,
    /// Those from the least target on, ascending.
    pub candidates: Vec<u64>,
    /// For each target, the least candidate that it passes alone for, if there is no obstruction.
    pub least_candidate: Vec<usize>,
    /// The targets that pass alone for no candidate, ascending.
    pub obstruction: Vec<u64>,
    /// For each candidate, the targets that pass alone for it. Filled by [`Self::tabulate`].
    pub targets_of: Vec<Vec<u64>>,
    /// For each target, the candidates that it passes alone for.
    pub candidates_of: Vec<Vec<u64>>,
}

impl Problem {
    /// `targets` are those of `s`, and there is at least one.
    pub fn new(
        s: &NumericalSemigroup,
        rules: Rules,
        targets: Vec<u64>,
        control: &Control,
    ) -> Result<Self> {
        limits::check_targets(targets.len())?;
        let candidates = rules.candidates(s, targets[0]);
        if candidates.len() as u64 * targets.len() as u64 > limits::PAIRS {
            return Err(Error::limit(format!(
                "the semigroup has {} targets and {} candidates, and their product is past the \
                 limit of {} in a search",
                targets.len(),
                candidates.len(),
                limits::PAIRS
            )));
        }
        let (base, multiplicity) = (Base::new(s), s.multiplicity());
        let (least_candidate, obstruction, targets_of, candidates_of) = Default::default();
        let mut problem = Self {
            base,
            multiplicity,
            rules,
            targets,
            candidates,
            least_candidate,
            obstruction,
            targets_of,
            candidates_of,
        };
        problem.find_least_candidates(control)?;
        Ok(problem)
    }

    /// Without a property each target is a candidate itself, and this takes no class test.
    fn find_least_candidates(&mut self, control: &Control) -> Result<()> {
        let own = |h| self.candidates.binary_search(h).unwrap_or(usize::MAX);
        self.least_candidate = self.targets.iter().map(own).collect();
        let mut left: Vec<usize> = (0..self.targets.len()).collect();
        left.retain(|&target| self.least_candidate[target] == usize::MAX);
        let (mut closure, mut work) = (Closure::default(), 0);
        for (candidate, &f) in self.candidates.iter().enumerate() {
            let below = self.below(candidate);
            if left.first().is_some_and(|target| below.contains(target)) {
                work += closure.reset(&self.base, f) + left.len();
                left.retain(|&target| {
                    let passes = below.contains(&target)
                        && closure.admits(&self.base, self.targets[target], &mut work);
                    self.least_candidate[target] = candidate;
                    !passes
                });
            }
            if work > POLL {
                control.check()?;
                work = 0;
            }
        }
        self.obstruction = left.into_iter().map(|target| self.targets[target]).collect();
        Ok(())
    }

    /// The targets that lie more than the floor below a candidate.
    pub fn below(&self, candidate: usize) -> Range<usize> {
        0..self.targets.partition_point(|&h| h + self.rules.floor < self.candidates[candidate])
    }

    /// Tests each target alone for each candidate. `spend` counts the work, and can end it.
    pub fn tabulate<E>(&mut self, mut spend: impl FnMut(usize) -> Result<(), E>) -> Result<(), E> {
        let count = self.targets.len();
        self.targets_of = vec![bits::empty(count); self.candidates.len()];
        self.candidates_of = vec![bits::empty(self.candidates.len()); count];
        let mut closure = Closure::default();
        for (candidate, &f) in self.candidates.iter().enumerate() {
            spend(closure.reset(&self.base, f))?;
            for target in self.below(candidate).chain(self.targets.binary_search(&f).ok()) {
                let mut work = 1;
                if closure.admits(&self.base, self.targets[target], &mut work) {
                    bits::insert(&mut self.targets_of[candidate], target);
                    bits::insert(&mut self.candidates_of[target], candidate);
                }
                spend(work)?;
            }
        }
        Ok(())
    }

    /// The targets, those with the fewest candidates first.
    pub fn hardest_first(&self) -> Vec<usize> {
        let mut order: Vec<usize> = (0..self.targets.len()).rev().collect();
        order.sort_by_cached_key(|&target| bits::count(&self.candidates_of[target]));
        order
    }
}
