//! The solver past the widest word. A target or a candidate has its rank among them as its position,
//! so the cost does not depend on the Frobenius number.

use super::Classes;
use super::search::{ClassTest, Search};
use crate::NumericalSemigroup;
use crate::component::class_test::{Base, Closure};
use crate::component::rules::Rules;
use crate::word::Bits;

/// Past this, the tests that come before the search could take long enough to need a `Control`.
const MOST_MULTIPLICITY: u64 = 256;

/// The work of a [`Closure`] that takes as long as a step on single words.
const STEP: usize = 16;

pub(super) fn minimum_classes(s: &NumericalSemigroup, rules: Rules) -> Option<Classes> {
    let mut classes = Vec::new();
    minimum(s, rules, Some(&mut classes)).filter(|&size| size > 0).map(|_| classes)
}

/// The least size, or 0 if there is no decomposition; and its classes, if they are wanted.
pub(super) fn minimum(
    s: &NumericalSemigroup,
    rules: Rules,
    classes: Option<&mut Classes>,
) -> Option<u32> {
    if s.multiplicity() > MOST_MULTIPLICITY {
        return None;
    }
    let targets = s.targets(rules.kind);
    let [least, _, ..] = targets[..] else { return None };
    if !rules.allows(s.conductor() - 1) {
        return Some(0);
    }
    let candidates = rules.candidates(s, least);
    let mut numbers = [&targets[..], &candidates].concat();
    numbers.sort_unstable();
    numbers.dedup();
    if numbers.len() > u64::BITS as usize {
        return None;
    }
    let ranks =
        |some: &[u64]| some.iter().fold(0, |set, x| set | 1 << numbers.partition_point(|y| y < x));
    let test = RankedTest { base: Base::new(s), numbers: &numbers, floor: rules.floor, work: 0 };
    let mut search = Search::new(test, numbers.len());
    search.reset(ranks(&targets), ranks(&candidates));
    let size = search.minimum(0)?;
    let number = |rank: u32| numbers[rank as usize];
    let listed = |(f, missed): (u32, u64)| (number(f), missed.members().map(number).collect());
    if let Some(classes) = classes {
        classes.extend(search.classes().map(listed));
    }
    Some(size)
}

struct RankedTest<'a> {
    base: Base,
    /// The targets and the candidates, ascending.
    numbers: &'a [u64],
    floor: u64,
    /// Since the last step of the search.
    work: usize,
}

impl RankedTest<'_> {
    fn admits(&mut self, forced: &Closure, f: u32, h: u32) -> bool {
        let (f, h) = (self.numbers[f as usize], self.numbers[h as usize]);
        h == f || h + self.floor < f && forced.admits(&self.base, h, &mut self.work)
    }
}

impl ClassTest for RankedTest<'_> {
    type Set = u64;
    type Forced = Closure;

    fn empty(&mut self, f: u32) -> Closure {
        let mut forced = Closure::default();
        self.work += forced.reset(&self.base, self.numbers[f as usize]);
        forced
    }

    fn with(&mut self, forced: &Closure, _: u32, h: u32) -> Closure {
        let mut larger = Closure::default();
        self.work += larger.copy(forced) + larger.add(&self.base, self.numbers[h as usize]);
        larger
    }

    fn offer(&mut self, forced: &mut Closure, f: u32, h: u32) -> bool {
        let fits = self.admits(forced, f, h);
        if fits {
            self.work += forced.add(&self.base, self.numbers[h as usize]);
        }
        fits
    }

    fn takes(&mut self, forced: &Closure, f: u32, targets: u64) -> u64 {
        targets.members().fold(0, |takes, h| takes | u64::from(self.admits(forced, f, h)) << h)
    }

    fn takes_easy(&mut self, forced: &Closure, f: u32, targets: u64) -> u64 {
        self.takes(forced, f, targets)
    }

    fn below_half(&self, f: u32) -> u64 {
        u64::below(self.numbers.partition_point(|x| 2 * x < self.numbers[f as usize]) as u32)
    }

    fn step_cost(&mut self) -> u32 {
        (4 + std::mem::take(&mut self.work) / STEP) as u32
    }
}
