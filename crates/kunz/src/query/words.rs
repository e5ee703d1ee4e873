//! What the table's formulas in machine words are made of.

use crate::Kind;
use crate::component::rules::Rules;
use crate::decompose::small::Solver;
use crate::lengths::{is_spread_quick, largest_spread};
use crate::word::cpu::tuned;
use crate::word::{Bits, halves, multiplicity, pseudo_frobenius};

/// One semigroup after another, never N, and the solvers that they share.
pub(super) struct Words<B: Bits> {
    pub gaps: B,
    rules: Rules,
    solver: Option<Solver<B>>,
    /// For each kind, with no property.
    plain_solvers: [Option<Solver<B>>; 2],
}

impl<B: Bits> Words<B> {
    pub fn new(rules: Rules) -> Self {
        Self { gaps: B::EMPTY, rules, solver: None, plain_solvers: [None, None] }
    }

    #[inline(always)]
    pub fn embedding_dimension(&self) -> u32 {
        let (f, m) = (self.gaps.greatest(), multiplicity(self.gaps));
        // Generators reach F + m, so the bits here stand for the numbers from m upwards.
        let positive = !(self.gaps >> (m - 1) >> 1);
        let (mut left, mut taken) = (positive & !B::above(f), 0);
        // Each sum has a summand that is a generator and at most half of it.
        while m + 2 * left.least() <= f {
            left = left.without_least() & !(positive << (m + left.least()));
            taken += 1;
        }
        taken + left.size()
    }

    #[inline(always)]
    pub fn pseudo_frobenius(&self) -> B {
        pseudo_frobenius(self.gaps, multiplicity(self.gaps), 0)
    }

    #[inline(always)]
    pub fn targets(&self, kind: Kind) -> B {
        let m = multiplicity(self.gaps);
        let floor = (kind.floor(m.into()) as u32).min(self.gaps.greatest());
        pseudo_frobenius(self.gaps, m, floor) & !halves(self.gaps)
    }

    #[inline(never)]
    pub fn greatest_length(&self) -> Option<u32> {
        tuned!({
            let targets = self.targets(self.rules.kind);
            if targets.is_empty() {
                return Some(1);
            }
            if is_spread_quick(targets) { Some(largest_spread(targets).size()) } else { None }
        })
    }

    #[inline(always)]
    pub fn minimum(&mut self) -> Option<u32> {
        self.solver.get_or_insert_with(|| Solver::new(self.rules)).minimum_by_call(self.gaps)
    }

    #[inline(always)]
    pub fn minimum_in(&mut self, kind: Kind) -> Option<u32> {
        let solver = &mut self.plain_solvers[usize::from(kind == Kind::Classical)];
        solver.get_or_insert_with(|| Solver::new(Rules::new(1, kind))).minimum_by_call(self.gaps)
    }
}
