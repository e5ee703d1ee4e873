//! Minimum decompositions while the Frobenius number fits in a word.
//!
//! A class with Frobenius number f holds U, the semigroup that its targets force, shifted so that f
//! is the top bit. It can take the target f − d iff no f − kd lies in U: that is, iff d divides the
//! distance from the top of no bit. A table answers that for every d at once.

#[cfg(test)]
mod tests;

use std::hint::select_unpredictable;

use crate::component::rules::Rules;
use crate::word::cpu::tuned;
use crate::word::{self, Bits, adjoined, halves, multiplicity, proper_divisors, pseudo_frobenius};
use crate::{Kind, NumericalSemigroup};

/// The steps after which a search is better left to the general solver.
const STEPS: u32 = 20_000;

/// A proved minimum decomposition, as each component's Frobenius number and the targets assigned to
/// it, ascending. `None` if there are no targets or no decomposition, if F is above 127, or if the
/// search is long.
pub(crate) fn minimum_classes(
    s: &NumericalSemigroup,
    rules: Rules,
) -> Option<Vec<(u64, Vec<u64>)>> {
    fn classes<B: Bits>(gaps: B, rules: Rules) -> Option<Vec<(u64, Vec<u64>)>> {
        let mut solver = Solver::new(rules);
        let size = tuned!(solver.minimum(gaps))?;
        let listed = |(f, missed): (u32, B)| (f.into(), missed.members().map(u64::from).collect());
        (size > 0 && !solver.targets.is_empty()).then(|| solver.classes().map(listed).collect())
    }
    match s.gap_bits::<u64>() {
        Some(0) => None,
        Some(gaps) => classes(gaps, rules),
        None => classes(s.gap_bits::<u128>()?, rules),
    }
}

#[derive(Clone, Copy)]
struct Class<B> {
    /// U, with f at the top bit.
    forced: B,
    /// The targets that it could take, each alone.
    takes: B,
    /// Those of `takes` below f/2. It can take them all together, as two partners sum past f.
    easy: B,
    assigned: B,
    f: u32,
}

/// An exact solver, to be used for one semigroup after another.
pub(crate) struct Solver<B> {
    rules: Rules,
    elements: B,
    targets: B,
    /// The gaps that may be a class's f.
    candidates: B,
    /// The distances from the top that the multiplicity rules out.
    too_near: B,
    /// What [`Self::takes_at_first`] gives for the candidates in `cached`.
    cache: [B; 128],
    cached: B,
    classes: Vec<Class<B>>,
    /// The targets that are each a class alone, and are not in `classes`.
    alone: B,
    steps_left: u32,
}

impl<B: Bits> Solver<B> {
    /// The `rules` may be those of any multiplicity: each semigroup brings its own floor.
    pub fn new(rules: Rules) -> Self {
        let none = B::EMPTY;
        Self {
            rules,
            elements: none,
            targets: none,
            candidates: none,
            too_near: none,
            cache: [none; 128],
            cached: none,
            classes: Vec::with_capacity(12),
            alone: none,
            steps_left: 0,
        }
    }

    /// The targets of the last semigroup.
    #[inline(always)]
    pub fn targets(&self) -> B {
        self.targets
    }

    /// The last minimum found, as Frobenius numbers with their targets.
    #[inline(always)]
    pub fn classes(&self) -> impl Iterator<Item = (u32, B)> {
        let alone = self.alone.members().map(|h| (h, B::only(h)));
        self.classes.iter().map(|class| (class.f, class.assigned)).chain(alone)
    }

    /// The minimum size for the semigroup with these gaps, which is not N. It is 0 if the rules
    /// allow no decomposition, and `None` if the search gave up.
    #[inline(always)]
    pub fn minimum(&mut self, gaps: B) -> Option<u32> {
        let (f, m) = (gaps.greatest(), multiplicity(gaps));
        let floor = if self.rules.kind == Kind::Classical { 0 } else { m.min(f) };
        self.elements = !gaps;
        self.candidates = pseudo_frobenius(gaps, m, floor);
        self.targets = self.candidates & !halves(gaps);
        self.too_near = !(!B::EMPTY >> floor) >> 1;
        self.classes.clear();
        self.alone = self.targets;
        if self.targets.without_least().is_empty() {
            return Some(self.is_own_component(gaps, m).into());
        }
        if let Some(parity) = self.rules.parity {
            if !self.rules.with_floor(floor.into()).allows(f.into()) {
                return Some(0);
            }
            self.candidates = self.candidates_of_parity(gaps, floor, parity as u32);
        }
        self.cached = B::EMPTY;
        // No f is far enough above these targets, so each is the f of a class of its own.
        let top = self.targets & !B::below(f - floor);
        if floor > 0 && (top & !self.candidates).is_empty() && self.fill_greedily(top) {
            return Some(top.size());
        }
        let fixed = self.fixed_targets();
        if !(fixed & !self.candidates).is_empty() {
            return Some(0);
        }
        if (floor == 0 || fixed != top) && self.fill_greedily(fixed) {
            return Some(fixed.size());
        }
        self.search_upwards(fixed)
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
                let forced = adjoined(class.forced, f - h, f);
                let fits = !forced.has(B::BITS - 1);
                class.forced = select_unpredictable(fits, forced, class.forced);
                class.assigned |= select_unpredictable(fits, B::only(h), B::EMPTY);
            }
            class.assigned |= B::only(f) | class.easy & left & !(class.forced >> (B::BITS - 1 - f));
            left &= !class.assigned;
            self.classes.push(class);
        }
        true
    }

    /// Opens the classes that every decomposition has, and then allows one more at a time.
    #[inline(always)]
    fn search_upwards(&mut self, fixed: B) -> Option<u32> {
        self.classes.clear();
        self.alone = B::EMPTY;
        for f in fixed.members().rev() {
            let takes = self.takes_at_first(f);
            self.classes.push(Class { assigned: B::only(f), ..self.empty_class(f, takes) });
        }
        self.steps_left = STEPS;
        let mut spare = 0;
        while !self.search(self.targets ^ fixed, spare) {
            spare += 1;
            if self.steps_left == 0 {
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
        let Some(steps_left) = self.steps_left.checked_sub(1) else { return false };
        self.steps_left = steps_left;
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
                let class = self.classes[index];
                if class.takes.has(h) {
                    self.classes[index] = self.with(&class, h);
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
                self.classes.push(self.with(&self.empty_class(f, takes), h));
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

    #[inline(always)]
    fn aligned(&self, f: u32) -> B {
        self.elements << (B::BITS - 1 - f)
    }

    #[inline(always)]
    fn takes(&self, forced: B, f: u32) -> B {
        self.targets & !(forced | proper_divisors(forced) | self.too_near) >> (B::BITS - 1 - f)
    }

    /// The targets that an empty class could take.
    #[inline(always)]
    fn takes_at_first(&mut self, f: u32) -> B {
        if !self.cached.has(f) {
            self.cached |= B::only(f);
            self.cache[f as usize % 128] = self.takes(self.aligned(f), f);
        }
        self.cache[f as usize % 128]
    }

    #[inline(always)]
    fn empty_class(&self, f: u32, takes: B) -> Class<B> {
        let easy = takes & B::below(f.div_ceil(2));
        Class { forced: self.aligned(f), takes, easy, assigned: B::EMPTY, f }
    }

    /// The class with the target `h`, which it can take.
    #[inline(always)]
    fn with(&self, class: &Class<B>, h: u32) -> Class<B> {
        let forced = adjoined(class.forced, class.f - h, class.f);
        let takes = self.takes(forced, class.f);
        let assigned = class.assigned | B::only(h);
        Class { forced, takes, easy: class.easy & takes, assigned, f: class.f }
    }
}
