//! The tree's nodes as Apéry sets, whose cost does not depend on the Frobenius number.

use std::collections::BinaryHeap;

use super::Node;
use super::walk::last_true;
use crate::NumericalSemigroup;
use crate::family::member::Found;
use crate::semigroup::apery::{self, add_residues};

#[derive(Clone)]
pub(crate) struct General {
    /// The Apéry set of the root's multiplicity.
    apery: Vec<u64>,
    f: u64,
}

/// The greatest untried gap of each residue that has not failed yet.
pub(crate) struct Untried {
    gaps: BinaryHeap<u64>,
    low: u64,
}

impl General {
    fn modulus(&self) -> u64 {
        self.apery.len() as u64
    }

    /// For each residue, its least number that is above `x` and not f less an element, and its least
    /// element. The open gaps above `x` run from the first to just below the second.
    fn open_runs(&self, x: u64) -> impl Iterator<Item = (u64, u64)> {
        let m = self.apery.len();
        let f_residue = (self.f % m as u64) as usize;
        let back = m - 1 - (x % m as u64) as usize;
        self.apery.iter().enumerate().map(move |(residue, &least)| {
            let above = x + 1 + add_residues(residue, back, m) as u64;
            let partner = self.apery[add_residues(f_residue, m - residue, m)];
            (above.max((self.f + m as u64).saturating_sub(partner)), least)
        })
    }

    /// How many numbers these runs of one residue each hold. It divides only once.
    fn steps(&self, runs: impl Iterator<Item = (u64, u64)>) -> u64 {
        let length: u128 = runs.map(|(first, end)| u128::from(end.saturating_sub(first))).sum();
        (length / u128::from(self.modulus())) as u64
    }
}

impl Node for General {
    type Untried = Untried;

    fn new(table: &[u64], f: u64) -> Self {
        let m = table.len();
        let back = m - 1 - (f % m as u64) as usize;
        let least =
            |residue: usize| table[residue].min(f + 1 + add_residues(residue, back, m) as u64);
        Self { apery: (0..m).map(least).collect(), f }
    }

    fn truncated(&self, f: u64) -> Self {
        Self::new(&self.apery, f)
    }

    fn frobenius(&self) -> u64 {
        self.f
    }

    fn genus(&self) -> u64 {
        self.steps((0..).zip(&self.apery).map(|(residue, &least)| (residue, least)))
    }

    fn multiplicity(&self) -> u64 {
        self.apery[1..].iter().fold(self.modulus(), |least, &w| least.min(w))
    }

    fn contains(&self, x: u64) -> bool {
        apery::contains(&self.apery, x)
    }

    fn adjoin(&self, x: u64) -> Option<Self> {
        if (1..=(self.f / x).min(self.modulus())).any(|k| self.contains(self.f - k * x)) {
            return None;
        }
        let mut larger = self.clone();
        apery::adjoin(&mut larger.apery, x);
        Some(larger)
    }

    fn open_above(&self, x: u64) -> u64 {
        self.steps(self.open_runs(x))
    }

    fn nth_open(&self, n: u64) -> u64 {
        last_true(1, self.f, |x| self.open_above(x - 1) >= n)
    }

    fn filled_above(&self, x: u64) -> Self {
        Self { apery: self.open_runs(x).map(|(first, end)| first.min(end)).collect(), f: self.f }
    }

    fn is_almost_symmetric_above(&self, x: u64) -> bool {
        // The filling leaves open the gaps from f − x to x. Those between two of them, in steps of
        // elements, are open too; so the modulus and the Apéry set are the only differences to try.
        let (m, low) = (self.apery.len(), self.f - x);
        let mut open = Vec::with_capacity(m);
        for (first, end) in self.open_runs(low.saturating_sub(1)) {
            let end = end.min(x + 1);
            if first + self.modulus() < end {
                return false;
            }
            open.push((first < end).then_some(first));
        }
        let mut elements = self.apery.iter().enumerate().skip(1).filter(|&(_, &w)| low + w <= x);
        let is_difference = |(step, &w): (usize, &u64)| {
            let further = open[step..].iter().chain(&open[..step]);
            open.iter().zip(further).any(|(gap, &next)| gap.is_some_and(|g| next == Some(g + w)))
        };
        !elements.any(is_difference)
    }

    fn top_gaps(&self) -> impl Iterator<Item = u64> {
        let m = self.modulus();
        let top_two = self.apery.iter().flat_map(|w| [w.checked_sub(m), w.checked_sub(2 * m)]);
        let mut gaps: BinaryHeap<u64> = top_two.flatten().collect();
        std::iter::from_fn(move || gaps.pop())
    }

    fn found(self) -> Found {
        Found::Built(NumericalSemigroup::from_valid_apery(self.apery))
    }

    fn step_cost(&self) -> u64 {
        16 + 2 * self.modulus()
    }

    fn untried(&self, low: u64, high: u64) -> Option<Untried> {
        let m = self.modulus();
        let runs = self.open_runs(low).filter(|&(first, end)| first < end && first <= high);
        let mut gaps = Vec::new();
        for (first, end) in runs {
            if gaps.is_empty() {
                gaps.reserve(self.apery.len().min(64));
            }
            gaps.push(if end - m <= high { end - m } else { high - (high - first) % m });
        }
        (!gaps.is_empty()).then(|| Untried { gaps: gaps.into(), low })
    }

    fn take(untried: &mut Untried) -> u64 {
        untried.gaps.pop().expect("a spent node leaves the stack")
    }

    fn tried(&mut self, untried: &mut Untried, x: u64, gave_child: bool) {
        if gave_child && x > untried.low + self.modulus() {
            untried.gaps.push(x - self.modulus());
        }
    }

    fn is_spent(untried: &Untried) -> bool {
        untried.gaps.is_empty()
    }
}
