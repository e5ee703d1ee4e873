//! The classes of one candidate, among the targets of a proof, and a bound on their weight.

use crate::class::{Problem, adjoin};
use crate::semigroup::Apery;

/// The most entries in the Apéry sets along one path, which bounds the memory.
pub(crate) const PATH_LIMIT: u64 = 1 << 27;

/// Targets are known by their positions in the proof.
pub(crate) struct Candidate<'a> {
    problem: &'a Problem,
    targets: &'a [u64],
    pub f: u64,
    /// Those that pass alone, ascending.
    pub suited: Vec<usize>,
    /// By two positions: whether that pair passes. A row is empty until it is needed.
    pairs: Vec<Vec<bool>>,
    /// About how many bytes this holds.
    pub size: usize,
}

impl<'a> Candidate<'a> {
    pub(crate) fn new(problem: &'a Problem, targets: &'a [u64], f: u64) -> Self {
        let suited = (0..targets.len()).filter(|&at| problem.suits(f, targets[at])).collect();
        let (pairs, size) = (vec![Vec::new(); targets.len()], 32 * targets.len());
        Self { problem, targets, f, suited, pairs, size }
    }

    /// ⟨S ∪ (f − A)⟩ for a class A with one more target, from that for A.
    pub(crate) fn with(&self, forced: &Apery, position: usize) -> Apery {
        let mut forced = forced.clone();
        adjoin(&mut forced, self.f - self.targets[position]);
        forced
    }

    /// Those of the positions that the class could take.
    pub(crate) fn admitted(&self, forced: &Apery, among: &[usize]) -> Vec<usize> {
        let admits = |&at: &usize| self.problem.admits(forced, self.f, self.targets[at]);
        among.iter().copied().filter(admits).collect()
    }

    /// By position: whether it passes together with this one, which passes alone.
    pub(crate) fn partners(&mut self, position: usize) -> &[bool] {
        if self.pairs[position].is_empty() {
            let forced = self.with(&self.problem.whole.elements, position);
            self.pairs[position] = vec![false; self.targets.len()];
            self.size += self.targets.len();
            for other in self.admitted(&forced, &self.suited) {
                self.pairs[position][other] = true;
            }
        }
        &self.pairs[position]
    }

    /// Open targets without which no class of open targets weighs more than `room`. Each of the
    /// others spreads its weight over groups in which no pair passes. A class has at most one member
    /// in each group, and the groups weigh at most `room`.
    pub(crate) fn excess(&mut self, open: &[usize], weights: &[u32], mut room: u64) -> Vec<usize> {
        let (mut excess, mut joined) = (Vec::new(), Vec::new());
        if sum(open, weights) <= room {
            return excess;
        }
        let mut groups: Vec<(u64, Vec<usize>)> = Vec::new();
        for &position in open {
            let (partners, mut rest) = (self.partners(position), u64::from(weights[position]));
            joined.clear();
            for (index, (weight, members)) in groups.iter().enumerate() {
                if rest > 0 && !members.iter().any(|&member| partners[member]) {
                    joined.push(index);
                    rest = rest.saturating_sub(*weight);
                }
            }
            if rest > room {
                excess.push(position);
                continue;
            }
            joined.iter().for_each(|&index| groups[index].1.push(position));
            if rest > 0 {
                groups.push((rest, vec![position]));
                room -= rest;
            }
        }
        excess
    }
}

pub(crate) fn sum(positions: &[usize], weights: &[u32]) -> u64 {
    positions.iter().map(|&at| u64::from(weights[at])).sum()
}
