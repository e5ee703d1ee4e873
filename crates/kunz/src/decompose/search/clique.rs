//! The pairwise bound: a clique is a set of targets of which no component misses two.

use super::bounds::Halt;
use super::worker::{Next, Strategy, Worker};
use crate::component::class_test::Closure;
use crate::decompose::proof::Proof;
use crate::word::bits;

/// Those of `among` that some component misses together with `target`.
fn compatible(worker: &mut Worker, target: usize, among: &[u64]) -> Result<Vec<u64>, Halt> {
    let problem = worker.problem;
    let mut found = vec![0; among.len()];
    let mut open = found.clone();
    let mut closure = Closure::default();
    // The largest candidates suit the most targets, and leave the least to ask of the others.
    let own: Vec<usize> = bits::members(&problem.candidates_of[target]).collect();
    for &candidate in own.iter().rev() {
        for (index, word) in open.iter_mut().enumerate() {
            *word = problem.targets_of[candidate][index] & among[index] & !found[index];
        }
        bits::remove(&mut open, target);
        worker.meter.spend(4 + open.len())?;
        if open.iter().any(|&word| word != 0) {
            worker.start(&mut closure, candidate)?;
            worker.add(&mut closure, target)?;
            worker.sift(&closure, &mut open, |target| target)?;
            bits::unite(&mut found, &open);
        }
    }
    Ok(found)
}

fn offer(worker: &Worker, clique: Vec<usize>) -> Result<(), Halt> {
    let mut targets: Vec<u64> = clique.iter().map(|&t| worker.problem.targets[t]).collect();
    targets.sort_unstable();
    worker.bounds.best().clique = clique;
    worker.offer_proof(Proof::Clique { targets })
}

/// Takes the hardest target left, as long as there is one.
pub(super) fn first_clique(worker: &mut Worker) -> Result<(), Halt> {
    let mut left = bits::full(worker.problem.targets.len());
    let mut clique = Vec::new();
    let outcome = worker.problem.hardest_first().into_iter().try_for_each(|target| {
        if bits::has(&left, target) {
            clique.push(target);
            bits::remove(&mut left, target);
            let found = compatible(worker, target, &left)?;
            left.iter_mut().zip(found).for_each(|(word, found)| *word &= !found);
        }
        Ok(())
    });
    offer(worker, clique).and(outcome)
}

/// Tabu search for a larger clique, by swapping one target at a time.
pub(super) struct CliqueSearch {
    compatible: Vec<Option<Vec<u64>>>,
    clique: Vec<u64>,
    /// For each target, how many members of the clique it is compatible with.
    conflicts: Vec<u16>,
    /// The step before which a target may not come back.
    tabu_until: Vec<usize>,
    step: usize,
    last_gain: usize,
    rng: fastrand::Rng,
}

impl CliqueSearch {
    pub(super) fn new(count: usize) -> Self {
        Self {
            compatible: vec![None; count],
            clique: bits::empty(count),
            conflicts: vec![0; count],
            tabu_until: vec![0; count],
            step: 0,
            last_gain: 0,
            rng: fastrand::Rng::with_seed(1),
        }
    }

    /// Puts the target into the clique, and drops the members that stand in its way.
    fn enter(&mut self, worker: &mut Worker, target: usize) -> Result<(), Halt> {
        let row = match self.compatible[target].take() {
            Some(row) => row,
            None => compatible(worker, target, &bits::full(self.conflicts.len()))?,
        };
        for member in bits::common(&row, &self.clique).collect::<Vec<_>>() {
            bits::remove(&mut self.clique, member);
            self.tabu_until[member] = self.step + self.rng.usize(3..12);
            let others = self.compatible[member].as_deref().unwrap_or_default();
            bits::members(others).for_each(|other| self.conflicts[other] -= 1);
        }
        bits::insert(&mut self.clique, target);
        self.tabu_until[target] = usize::MAX;
        bits::members(&row).for_each(|other| self.conflicts[other] += 1);
        worker.meter.spend(4 * bits::count(&row))?;
        self.compatible[target] = Some(row);
        Ok(())
    }
}

impl Strategy for CliqueSearch {
    fn name(&self) -> &'static str {
        "clique"
    }

    fn advance(&mut self, worker: &mut Worker, until: u64) -> Result<Next, Halt> {
        let count = self.conflicts.len();
        let known = worker.bounds.best().clique.clone();
        let mut record = known.len();
        if self.step == 0 {
            known.into_iter().try_for_each(|target| self.enter(worker, target))?;
        }
        while worker.meter.spent() < until {
            self.step += 1;
            worker.nodes += 1;
            // Now and then any target may enter, to leave a plateau.
            let weight = u32::from(!self.step.is_multiple_of(100)) << 16;
            let free = (0..count).filter(|&target| self.tabu_until[target] <= self.step);
            let key = |&t: &usize| u32::from(self.conflicts[t]) * weight + self.rng.u32(..1 << 16);
            let Some(target) = free.min_by_key(key) else { continue };
            worker.meter.spend(2 * count)?;
            self.enter(worker, target)?;
            if bits::count(&self.clique) > record {
                (record, self.last_gain) = (record + 1, self.step);
                offer(worker, bits::members(&self.clique).collect())?;
            }
        }
        Ok(if self.step < 2 * self.last_gain + 10 * count { Next::Again } else { Next::Done })
    }
}
