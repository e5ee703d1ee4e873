//! What one thread of the search works with: the class test on indices, with its work counted.

use super::bounds::{Bounds, Halt};
use super::meter::Meter;
use super::statistics::GREEDY;
use super::tuning::Tuning;
use crate::component::class_test::Closure;
use crate::decompose::problem::{Problem, TargetClass};
use crate::decompose::proof::Proof;
use crate::word::bits;

/// One way to tighten a bound, which can be left and taken up again.
pub(super) trait Strategy: Send {
    fn name(&self) -> &'static str;

    /// Works until the meter reads about `until`.
    fn advance(&mut self, worker: &mut Worker, until: u64) -> Result<Next, Halt>;
}

/// What becomes of a strategy after its turn.
pub(super) enum Next {
    Again,
    /// More work could not help.
    Done,
    GiveWayTo(Box<dyn Strategy>),
}

pub(super) struct Worker<'a> {
    pub problem: &'a Problem,
    pub bounds: &'a Bounds<'a>,
    pub tuning: &'static Tuning,
    pub meter: Meter<'a>,
    /// The strategy whose turn it is, and the nodes, steps or rounds that it has taken in the turn.
    pub strategy: &'static str,
    pub nodes: u64,
    partners: PairCache,
    scratch: Closure,
}

/// A cache of the targets that pass in a pair with a given target, for a given candidate.
struct PairCache {
    /// By candidate, then target: where the set starts in `sets`, or 0.
    starts: Vec<Vec<u32>>,
    sets: Vec<u64>,
    /// The size of both, in words.
    size: usize,
    largest_size: usize,
}

impl<'a> Worker<'a> {
    /// One of `threads` workers, which share the memory for pairs.
    pub(super) fn new(
        problem: &'a Problem,
        bounds: &'a Bounds<'a>,
        tuning: &'static Tuning,
        threads: usize,
    ) -> Self {
        let largest_size = tuning.pair_memory / 8 / threads;
        let starts = vec![Vec::new(); problem.candidates.len()];
        let partners = PairCache { starts, sets: vec![0], size: 0, largest_size };
        Self {
            problem,
            bounds,
            tuning,
            meter: Meter::new(bounds),
            strategy: GREEDY,
            nodes: 0,
            partners,
            scratch: Closure::default(),
        }
    }

    pub(super) fn offer_cover(&self, cover: Vec<TargetClass>) -> Result<(), Halt> {
        self.bounds.offer_cover(cover, self.strategy)
    }

    pub(super) fn offer_proof(&self, proof: Proof) -> Result<(), Halt> {
        self.bounds.offer_proof(proof, self.strategy)
    }

    pub(super) fn start(&mut self, closure: &mut Closure, candidate: usize) -> Result<(), Halt> {
        self.meter.spend(closure.reset(&self.problem.base, self.problem.candidates[candidate]))
    }

    pub(super) fn add(&mut self, closure: &mut Closure, target: usize) -> Result<(), Halt> {
        self.meter.spend(closure.add(&self.problem.base, self.problem.targets[target]))
    }

    /// The target must pass alone for the closure's candidate.
    #[inline]
    pub(super) fn admits(&mut self, closure: &Closure, target: usize) -> Result<bool, Halt> {
        let mut work = 1;
        let admits = closure.admits(&self.problem.base, self.problem.targets[target], &mut work);
        self.meter.spend(work)?;
        Ok(admits)
    }

    /// Keeps those members of `set` whose targets the closure admits.
    #[inline]
    pub(super) fn sift(
        &mut self,
        closure: &Closure,
        set: &mut [u64],
        target_of: impl Fn(usize) -> usize,
    ) -> Result<(), Halt> {
        let Problem { base, targets, .. } = self.problem;
        for (index, word) in set.iter_mut().enumerate().filter(|(_, word)| **word != 0) {
            let (mut refused, mut work) = (0, 0);
            for bit in bits::members(&[*word]) {
                let h = targets[target_of(64 * index + bit)];
                refused |= u64::from(!closure.admits(base, h, &mut work)) << bit;
            }
            *word ^= refused;
            self.meter.spend(work)?;
        }
        Ok(())
    }

    /// Adds to the class each target in turn that it still admits.
    pub(super) fn fill(
        &mut self,
        closure: &mut Closure,
        members: &mut Vec<u16>,
        offered: impl IntoIterator<Item = usize>,
    ) -> Result<(), Halt> {
        for target in offered {
            if self.admits(closure, target)? {
                self.add(closure, target)?;
                members.push(target as u16);
            }
        }
        Ok(())
    }

    /// Makes `closure` that of the class, and returns the targets that it could take.
    pub(super) fn reopen(
        &mut self,
        closure: &mut Closure,
        class: &TargetClass,
    ) -> Result<Vec<u64>, Halt> {
        let mut open = self.problem.targets_of[class.candidate].clone();
        self.start(closure, class.candidate)?;
        for &member in &class.members {
            self.add(closure, member as usize)?;
            bits::intersect(&mut open, self.partners(class.candidate, member as usize)?);
        }
        self.sift(closure, &mut open, |target| target)?;
        Ok(open)
    }

    /// The other targets that pass together with `target` for a candidate that it passes for.
    pub(super) fn partners(&mut self, candidate: usize, target: usize) -> Result<&[u64], Halt> {
        let known = self.partners.starts[candidate].get(target).filter(|&&start| start != 0);
        let start = match known {
            Some(&start) => start as usize,
            None => self.find_partners(candidate, target)?,
        };
        let words = self.problem.targets_of[candidate].len();
        self.meter.spend(4 + words)?;
        Ok(&self.partners.sets[start..start + words])
    }

    fn find_partners(&mut self, candidate: usize, target: usize) -> Result<usize, Halt> {
        let mut set = self.problem.targets_of[candidate].clone();
        bits::remove(&mut set, target);
        if set.iter().any(|&word| word != 0) {
            let mut closure = std::mem::take(&mut self.scratch);
            self.start(&mut closure, candidate)?;
            self.add(&mut closure, target)?;
            self.sift(&closure, &mut set, |target| target)?;
            self.scratch = closure;
        }
        let cache = &mut self.partners;
        if cache.size > cache.largest_size {
            cache.starts.fill(Vec::new());
            cache.sets.truncate(1);
            cache.size = 0;
        }
        if cache.starts[candidate].is_empty() {
            cache.starts[candidate] = vec![0; self.problem.targets.len()];
            cache.size += self.problem.targets.len() / 2;
        }
        let start = cache.sets.len();
        cache.starts[candidate][target] = start as u32;
        cache.sets.extend_from_slice(&set);
        cache.size += set.len();
        Ok(start)
    }
}
