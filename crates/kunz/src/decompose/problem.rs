//! The colouring problem of one semigroup: its targets, its candidates, and which suit which.

use std::ops::Range;

use super::search::board::Halt;
use super::search::meter::Meter;
use crate::component::class_test::{Base, Closure};
use crate::word::bits;
use crate::{Kind, NumericalSemigroup};

/// Targets that one component can miss. All numbers are indices into the [`Problem`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct TargetClass {
    pub candidate: usize,
    pub members: Vec<u16>,
}

pub(crate) struct Problem {
    pub base: Base,
    pub multiplicity: u64,
    floor: u64,
    /// Ascending.
    pub targets: Vec<u64>,
    /// The pseudo-Frobenius numbers from the least target on, ascending.
    pub candidates: Vec<u64>,
    /// For each candidate, the targets that pass alone with it. Filled by [`Self::tabulate`].
    pub suited: Vec<Vec<u64>>,
    /// For each target, the candidates that it passes alone with.
    pub homes: Vec<Vec<u64>>,
}

impl Problem {
    /// `targets` are those of `semigroup`, and there is at least one.
    pub(crate) fn new(semigroup: &NumericalSemigroup, kind: Kind, targets: Vec<u64>) -> Self {
        let pseudo_frobenius = semigroup.pseudo_frobenius().iter().map(|&f| f as u64);
        Self {
            base: Base::new(semigroup),
            multiplicity: semigroup.multiplicity(),
            floor: kind.floor(semigroup.multiplicity()),
            candidates: pseudo_frobenius.filter(|&f| f >= targets[0]).collect(),
            targets,
            suited: Vec::new(),
            homes: Vec::new(),
        }
    }

    /// The candidate that is this target itself.
    pub(crate) fn own_candidate(&self, target: usize) -> usize {
        self.candidates.partition_point(|&f| f < self.targets[target])
    }

    /// The targets that lie far enough below a candidate for this kind.
    pub(crate) fn below(&self, candidate: usize) -> Range<usize> {
        0..self.targets.partition_point(|&h| h + self.floor < self.candidates[candidate])
    }

    pub(crate) fn tabulate(&mut self, meter: &mut Meter) -> Result<(), Halt> {
        let count = self.targets.len();
        self.suited = vec![bits::empty(count); self.candidates.len()];
        self.homes = vec![bits::empty(self.candidates.len()); count];
        let mut closure = Closure::default();
        for (candidate, &f) in self.candidates.iter().enumerate() {
            meter.spend(closure.reset(&self.base, f))?;
            for target in self.below(candidate).chain(self.targets.binary_search(&f).ok()) {
                let mut work = 1;
                if closure.admits(&self.base, self.targets[target], &mut work) {
                    bits::insert(&mut self.suited[candidate], target);
                    bits::insert(&mut self.homes[target], candidate);
                }
                meter.spend(work)?;
            }
        }
        Ok(())
    }

    /// The targets, those with the fewest candidates first.
    pub(crate) fn hardest_first(&self) -> Vec<usize> {
        let mut order: Vec<usize> = (0..self.targets.len()).rev().collect();
        order.sort_by_cached_key(|&target| bits::count(&self.homes[target]));
        order
    }
}
