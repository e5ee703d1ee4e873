//! The fewest classes: greedily where that meets a bound, and otherwise by iterative deepening.
//!
//! Here a target or a candidate is its position in a set. Positions ascend with the numbers.

use std::hint::select_unpredictable;

use crate::word::Bits;
use crate::word::cpu::tuned;

/// The work after which a search is better left to the general one, in steps on single words. It
/// is about a millisecond, so no `Control` is asked.
const WORK: u32 = 20_000;

/// The search goes one call deeper for each target, and with more than these it seldom ends in time.
const MOST_TARGETS: u32 = 64;

/// The class test of one semigroup.
pub(super) trait ClassTest {
    type Set: Bits;
    /// U, the semigroup that the targets of a class force.
    type Forced;

    /// U for the empty class of the candidate `f`.
    fn empty(&mut self, f: u32) -> Self::Forced;
    /// U with one more target, which it can take.
    fn with(&mut self, forced: &Self::Forced, f: u32, h: u32) -> Self::Forced;
    /// Takes the target `h` if it can, and says so. The empty class could take it.
    fn offer(&mut self, forced: &mut Self::Forced, f: u32, h: u32) -> bool;
    /// Those of the `targets` that it could take, each alone.
    fn takes(&mut self, forced: &Self::Forced, f: u32, targets: Self::Set) -> Self::Set;
    /// The same, for targets below f/2 that the empty class could take.
    fn takes_easy(&mut self, forced: &Self::Forced, f: u32, targets: Self::Set) -> Self::Set;
    fn below_half(&self, f: u32) -> Self::Set;
    /// The work of the last step of the search, at least 1.
    fn step_cost(&mut self) -> u32;
}

struct Class<B, U> {
    forced: U,
    /// The targets that it could take, each alone.
    takes: B,
    /// Those of `takes` below f/2. It can take them all together, as two partners sum past f.
    easy: B,
    assigned: B,
    f: u32,
}

pub(super) struct Search<B, T: ClassTest<Set = B>> {
    pub test: T,
    pub targets: B,
    pub candidates: B,
    /// What [`Self::takes_at_first`] gives for the candidates in `cached`.
    cache: Vec<B>,
    cached: B,
    classes: Vec<Class<B, T::Forced>>,
    /// The targets that are each a class alone, and are not in `classes`.
    alone: B,
    work_left: u32,
}

impl<B: Bits, T: ClassTest<Set = B>> Search<B, T> {
    /// The positions are below `count`.
    pub fn new(test: T, count: usize) -> Self {
        let none = B::EMPTY;
        Self {
            test,
            targets: none,
            candidates: none,
            cache: vec![none; count],
            cached: none,
            classes: Vec::with_capacity(12),
            alone: none,
            work_left: 0,
        }
    }

    /// Starts on other targets, with each as a class alone.
    #[inline(always)]
    pub fn reset(&mut self, targets: B, candidates: B) {
        (self.targets, self.alone, self.candidates) = (targets, targets, candidates);
        self.cached = B::EMPTY;
        self.classes.clear();
    }

    /// The last minimum found, as candidates with their targets.
    #[inline(always)]
    pub fn classes(&self) -> impl Iterator<Item = (u32, B)> {
        let alone = self.alone.members().map(|h| (h, B::only(h)));
        self.classes.iter().map(|class| (class.f, class.assigned)).chain(alone)
    }

    /// The fewest classes; 0 if some target has none, and `None` if the search gave up. `top` is
    /// empty, or the targets within the floor of F, which no larger f can take.
    #[inline(always)]
    pub fn minimum(&mut self, top: B) -> Option<u32> {
        if !(top & !self.candidates).is_empty() {
            return Some(0);
        } else if !top.is_empty() && self.fill_greedily(top) {
            return Some(top.size());
        }
        let fixed = self.fixed_targets();
        if !(fixed & !self.candidates).is_empty() {
            return Some(0);
        } else if fixed != top && self.fill_greedily(fixed) {
            return Some(fixed.size());
        }
        self.search_upwards(fixed)
    }

    /// The targets that no larger f can take. Those that are no candidates are the obstruction.
    #[inline(always)]
    fn fixed_targets(&mut self) -> B {
        let mut fixed = self.targets;
        for f in self.candidates.members().rev() {
            if (fixed & B::below(f)).is_empty() {
                break;
            }
            fixed &= !(self.takes_at_first(f) & B::below(f));
        }
        fixed
    }

    /// Whether the classes of the `fixed` targets, taking what they can in turn, take the others.
    #[inline(always)]
    fn fill_greedily(&mut self, fixed: B) -> bool {
        let mut left = self.targets & !fixed;
        self.alone = fixed;
        self.classes.clear();
        while !left.is_empty() {
            let Some(f) = self.alone.members().next_back() else { return false };
            self.alone ^= B::only(f);
            let takes = self.takes_at_first(f);
            let mut class = self.empty_class(f, takes);
            for h in (takes & !class.easy & left).members().rev() {
                let fits = self.test.offer(&mut class.forced, f, h);
                class.assigned |= select_unpredictable(fits, B::only(h), B::EMPTY);
            }
            class.assigned |=
                B::only(f) | self.test.takes_easy(&class.forced, f, class.easy & left);
            left &= !class.assigned;
            self.classes.push(class);
        }
        true
    }

    /// Opens the classes that every decomposition has, and then allows one more at a time.
    #[inline(always)]
    fn search_upwards(&mut self, fixed: B) -> Option<u32> {
        if (self.targets ^ fixed).size() > MOST_TARGETS {
            return None;
        }
        self.classes.clear();
        self.alone = B::EMPTY;
        for f in fixed.members().rev() {
            let takes = self.takes_at_first(f);
            let class = Class { assigned: B::only(f), ..self.empty_class(f, takes) };
            self.classes.push(class);
        }
        self.work_left = WORK;
        let mut spare = 0;
        while !self.search(self.targets ^ fixed, spare) {
            spare += 1;
            if self.work_left == 0 {
                return None;
            }
        }
        Some(self.classes.len() as u32)
    }

    /// Whether the classes, and `spare` new ones, can take the targets `left`. If not, they are
    /// left as they were.
    #[inline(always)]
    fn search(&mut self, left: B, spare: u32) -> bool {
        tuned!(self.branch(left, spare))
    }

    #[inline(always)]
    fn branch(&mut self, left: B, spare: u32) -> bool {
        self.work_left = self.work_left.saturating_sub(self.test.step_cost());
        if self.work_left == 0 {
            return false;
        }
        let (mut once, mut twice, mut easy) = (B::EMPTY, B::EMPTY, B::EMPTY);
        for class in &self.classes {
            twice |= once & class.takes;
            once |= class.takes;
            easy |= class.easy;
        }
        // The targets that no class can take, and those that none can take for free.
        let (refused, hard) = (left & !once, left & !easy);
        if hard.is_empty() {
            self.assign_easy(left);
            return true;
        }
        if spare == 0 && !refused.is_empty() {
            return false;
        }
        let pick = if refused.is_empty() { hard & !twice } else { refused };
        let h = if pick.is_empty() { hard } else { pick }.greatest();
        let rest = left ^ B::only(h);
        if refused.is_empty() {
            for index in 0..self.classes.len() {
                if self.classes[index].takes.has(h) {
                    let larger = self.classes[index].with(&mut self.test, h);
                    let class = std::mem::replace(&mut self.classes[index], larger);
                    if self.search(rest, spare) {
                        return true;
                    }
                    self.classes[index] = class;
                }
            }
        }
        if spare == 0 {
            return false;
        }
        let needed = B::only(h) | if spare == 1 { refused } else { B::EMPTY };
        for f in (self.candidates & !B::below(h)).members() {
            let takes = self.takes_at_first(f);
            if (needed & !takes).is_empty() {
                let class = self.empty_class(f, takes).with(&mut self.test, h);
                self.classes.push(class);
                if self.search(rest, spare - 1) {
                    return true;
                }
                self.classes.pop();
            }
        }
        false
    }

    #[inline(always)]
    fn assign_easy(&mut self, mut left: B) {
        for class in &mut self.classes {
            class.assigned |= class.easy & left;
            left &= !class.easy;
        }
    }

    /// The targets that an empty class could take.
    #[inline(always)]
    fn takes_at_first(&mut self, f: u32) -> B {
        if !self.cached.has(f) {
            self.cached |= B::only(f);
            let forced = self.test.empty(f);
            self.cache[f as usize] = self.test.takes(&forced, f, self.targets);
        }
        self.cache[f as usize]
    }

    #[inline(always)]
    fn empty_class(&mut self, f: u32, takes: B) -> Class<B, T::Forced> {
        let easy = takes & self.test.below_half(f);
        Class { forced: self.test.empty(f), takes, easy, assigned: B::EMPTY, f }
    }
}

impl<B: Bits, U> Class<B, U> {
    /// The class with the target `h`, which it can take.
    #[inline(always)]
    fn with(&self, test: &mut impl ClassTest<Set = B, Forced = U>, h: u32) -> Self {
        let forced = test.with(&self.forced, self.f, h);
        let takes = test.takes(&forced, self.f, self.takes);
        let assigned = self.assigned | B::only(h);
        Self { forced, takes, easy: self.easy & takes, assigned, f: self.f }
    }
}
