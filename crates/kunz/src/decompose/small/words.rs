//! The solver while the Frobenius number fits in a word. A number is its own position.
//!
//! A class with Frobenius number f holds U shifted so that f is the top bit. It can take the target
//! f − d iff no f − kd lies in U: that is, iff d divides the distance from the top of no bit. Up to
//! 128 bits a table answers that for every d at once; in wider words each d has a mask.

use std::hint::select_unpredictable;

use super::Classes;
use super::search::{ClassTest, Search};
use crate::Kind;
use crate::component::rules::Rules;
use crate::word::cpu::tuned;
use crate::word::{self, Bits, adjoined, halves, multiplicity, pseudo_frobenius};

pub(super) fn minimum_classes<B: Bits>(gaps: B, rules: Rules) -> Option<Classes> {
    let mut solver = Solver::new(rules);
    let size = solver.minimum_by_call(gaps)?;
    let listed = |(f, missed): (u32, B)| (f.into(), missed.members().map(u64::from).collect());
    (size > 0 && !solver.targets().is_empty()).then(|| solver.classes().map(listed).collect())
}

/// An exact solver, to be used for one semigroup after another.
pub(crate) struct Solver<B: Bits> {
    rules: Rules,
    search: Search<B, WordTest<B>>,
}

impl<B: Bits> Solver<B> {
    /// The `rules` may be those of any multiplicity: each semigroup brings its own floor.
    pub fn new(rules: Rules) -> Self {
        let test = WordTest { elements: B::EMPTY, too_near: B::EMPTY };
        Self { rules, search: Search::new(test, B::BITS as usize) }
    }

    /// The targets of the last semigroup.
    #[inline(always)]
    pub fn targets(&self) -> B {
        self.search.targets
    }

    /// The last minimum found, as Frobenius numbers with their targets.
    #[inline(always)]
    pub fn classes(&self) -> impl Iterator<Item = (u32, B)> {
        self.search.classes()
    }

    /// The minimum size for the semigroup with these gaps, which is not N. It is 0 if the rules
    /// allow no decomposition, and `None` if the search gave up.
    #[inline(always)]
    pub fn minimum(&mut self, gaps: B) -> Option<u32> {
        if B::BITS == 64 { self.solve(gaps) } else { self.minimum_by_call(gaps) }
    }

    /// The same, from one copy of the solver for all callers. It is too large to inline everywhere.
    #[inline(never)]
    pub fn minimum_by_call(&mut self, gaps: B) -> Option<u32> {
        tuned!(self.solve(gaps))
    }

    #[inline(always)]
    fn solve(&mut self, gaps: B) -> Option<u32> {
        let (f, m) = (gaps.greatest(), multiplicity(gaps));
        let floor = if self.rules.kind == Kind::Classical { 0 } else { m.min(f) };
        let candidates = pseudo_frobenius(gaps, m, floor);
        let targets = candidates & !halves(gaps);
        self.search.reset(targets, candidates);
        if targets.without_least().is_empty() {
            return Some(self.is_own_component(gaps, m).into());
        }
        if let Some(parity) = self.rules.parity {
            if !self.rules.with_floor(floor.into()).allows(f.into()) {
                return Some(0);
            }
            self.search.candidates = self.candidates_of_parity(gaps, floor, parity as u32);
        }
        let too_near = B::above(B::BITS - 1 - floor) >> 1;
        self.search.test = WordTest { elements: !gaps, too_near };
        self.search.minimum(if floor > 0 { targets & !B::below(f - floor) } else { B::EMPTY })
    }

    /// Whether a semigroup with at most one target has the property that the rules ask for.
    #[inline(always)]
    fn is_own_component(&self, gaps: B, m: u32) -> bool {
        self.rules.parity.is_none_or(|parity| {
            let (f, rules) = (gaps.greatest(), self.rules.with_floor(m.into()));
            u64::from(f % 2) == parity && (rules.least_frobenius == 0 || gaps.size() == f / 2 + 1)
        })
    }

    /// The allowed gaps that each positive even element takes into S (Theorem 6). F is allowed.
    #[inline(always)]
    fn candidates_of_parity(&self, gaps: B, floor: u32, parity: u32) -> B {
        let least = self.rules.with_floor(floor.into()).least_frobenius as u32;
        let even = (!gaps & B::EVEN).without_least();
        let floor = floor.max(least.saturating_sub(1));
        word::maximal_gaps(gaps, even, even.least(), floor) & B::EVEN << parity
    }
}

struct WordTest<B> {
    elements: B,
    /// The distances from the top that the floor rules out.
    too_near: B,
}

impl<B: Bits> ClassTest for WordTest<B> {
    type Set = B;
    type Forced = B;

    #[inline(always)]
    fn empty(&mut self, f: u32) -> B {
        self.elements << (B::BITS - 1 - f)
    }

    #[inline(always)]
    fn with(&mut self, forced: &B, f: u32, h: u32) -> B {
        adjoined(*forced, f - h, f)
    }

    #[inline(always)]
    fn offer(&mut self, forced: &mut B, f: u32, h: u32) -> bool {
        let larger = self.with(forced, f, h);
        let fits = !larger.has(B::BITS - 1);
        *forced = select_unpredictable(fits, larger, *forced);
        fits
    }

    #[inline(always)]
    fn takes(&mut self, &forced: &B, f: u32, targets: B) -> B {
        let (ruled_out, shift) = (forced | self.too_near, B::BITS - 1 - f);
        if B::BITS <= 128 {
            return targets & !(ruled_out | word::proper_divisors(forced)) >> shift;
        }
        let mut takes = targets & !ruled_out >> shift;
        for h in (takes & B::above(f / 2)).members() {
            if !(forced & word::multiples(f - h)).is_empty() {
                takes ^= B::only(h);
            }
        }
        takes
    }

    #[inline(always)]
    fn takes_easy(&mut self, forced: &B, f: u32, targets: B) -> B {
        targets & !(*forced >> (B::BITS - 1 - f))
    }

    #[inline(always)]
    fn below_half(&self, f: u32) -> B {
        B::below(f.div_ceil(2))
    }

    #[inline(always)]
    fn step_cost(&mut self) -> u32 {
        B::BITS / 64
    }
}
