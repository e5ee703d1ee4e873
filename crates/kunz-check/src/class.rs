//! The class test. One component can miss every target of a set A only if, for some candidate f,
//! each f − h with h in A is 0 or above the floor, and f is outside ⟨S ∪ {f − h : h ∈ A}⟩.

use std::collections::HashSet;

use crate::Result;
use crate::format::{Kind, Property};
use crate::semigroup::{Apery, Semigroup};

const MOST_TARGETS: usize = 20_000;

pub(crate) struct Problem {
    pub whole: Semigroup,
    pub kind: Kind,
    pub into: Option<Property>,
    /// A component gains only numbers above this one.
    floor: u64,
    /// The Frobenius numbers that need trying, ascending.
    pub candidates: Vec<u64>,
    /// The special gaps above the floor, ascending.
    pub targets: Vec<u64>,
}

impl Problem {
    pub(crate) fn new(whole: Semigroup, kind: Kind, into: Option<Property>) -> Result<Self> {
        let floor = if kind == Kind::MIrreducible { whole.elements.modulus() } else { 0 };
        let mut candidates = whole.pseudo_frobenius();
        let is_target = |&x: &u64| x > floor && whole.elements.contains(2 * x);
        let targets: Vec<u64> = candidates.iter().copied().filter(is_target).collect();
        require!(targets.len() <= MOST_TARGETS, "there are more than {MOST_TARGETS} targets");
        if let Some(Property { parity, irreducible, .. }) = into {
            // Below 2m − 2, the one m-irreducible semigroup with that Frobenius number is reducible.
            let is_allowed = |&f: &u64| f % 2 == parity && (!irreducible || f + 2 >= 2 * floor);
            candidates = whole.gaps_closed_by_even_elements(&candidates);
            candidates.retain(is_allowed);
        }
        Ok(Self { whole, kind, into, floor, candidates, targets })
    }

    /// Checks that a proof's list holds targets, each once.
    pub(crate) fn check_targets(&self, listed: &[u64]) -> Result<()> {
        let mut seen = HashSet::new();
        for h in listed {
            require!(self.targets.binary_search(h).is_ok(), "{h} is not a target");
            require!(seen.insert(h), "the target {h} is listed twice");
        }
        Ok(())
    }

    /// Given that A passes for f, and that `forced` is ⟨S ∪ (f − A)⟩: whether A ∪ {h} passes.
    pub(crate) fn admits(&self, forced: &Apery, f: u64, h: u64) -> bool {
        if h >= f {
            return h == f;
        }
        let step = f - h;
        // m steps make an element of S, so more of them find nothing new.
        let mut rests = (1..=(f / step).min(forced.modulus())).map(|k| f - k * step);
        step > self.floor && !rests.any(|rest| forced.contains(rest))
    }

    /// Whether the target passes alone for f.
    pub(crate) fn suits(&self, f: u64, h: u64) -> bool {
        self.admits(&self.whole.elements, f, h)
    }

    /// ⟨S ∪ (f − A)⟩, for a class A that passes for f.
    pub(crate) fn forced(&self, f: u64, class: &[u64]) -> Apery {
        let mut forced = self.whole.elements.clone();
        class.iter().for_each(|&h| adjoin(&mut forced, f - h));
        forced
    }

    /// Given that the class passes for f: whether it still does with h.
    pub(crate) fn extends(&self, f: u64, class: &[u64], h: u64) -> bool {
        // f = (f − h) + (f − other) + (h + other − f): the commonest failure, and cheap to see.
        let in_whole = |x: u64| self.whole.elements.contains(x);
        let clashes = |&other: &u64| (h + other).checked_sub(f).is_some_and(in_whole);
        self.suits(f, h)
            && !class.iter().any(clashes)
            && (class.is_empty() || self.admits(&self.forced(f, class), f, h))
    }
}

/// Adjoins a generator to a semigroup.
pub(crate) fn adjoin(semigroup: &mut Apery, generator: u64) {
    if !semigroup.contains(generator) {
        semigroup.close_under(generator);
    }
}
