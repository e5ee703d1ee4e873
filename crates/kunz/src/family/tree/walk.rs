//! The depth-first walk of a tree, which can pause, and give part of its work away.

use super::{Minimality, Node, Plan};
use crate::family::member::Found;
use crate::word::cpu::tuned;

/// The count that stands for itself and for every larger one.
pub(crate) const TOO_MANY: u128 = u128::MAX;

/// A walk in any representation. Each call does about `effort` steps on words, or their like.
pub(crate) trait AnyWalk: Send + Sync {
    /// Appends the next semigroups, and returns the effort spent.
    fn list(&mut self, effort: u64, found: &mut Vec<Found>) -> u64;
    /// Counts the next semigroups, up to [`TOO_MANY`]. Returns the effort spent too.
    fn count(&mut self, effort: u64) -> (u128, u64);
    /// Gives away the end of the walk, if it can be parted.
    fn split(&mut self) -> Option<Box<dyn AnyWalk>>;
    fn is_done(&self) -> bool;
}

#[derive(Clone)]
struct Wanted<N> {
    genus: Option<u64>,
    least_genus: Option<u64>,
    greatest_genus: Option<u64>,
    almost_symmetric: bool,
    minimal: Option<Minimality<N>>,
}

pub(crate) struct Walk<N: Node> {
    wanted: Wanted<N>,
    /// The root and its floor, until they are entered.
    root: Option<(N, u64)>,
    /// The ancestors that have children left. A node at depth d comes after each choice from its d
    /// generators, so the depth grows far more slowly than the work done.
    stack: Vec<(N, N::Untried)>,
}

impl<N: Node> Walk<N> {
    pub(super) fn of(plan: &Plan) -> Self {
        Self { root: Some((N::new(&plan.base, plan.frobenius), plan.floor)), ..Self::idle(plan) }
    }

    /// A finished walk that wants what the plan does, for [`Self::restart`].
    pub fn idle(plan: &Plan) -> Self {
        let (f, (least, greatest)) = (plan.frobenius, plan.genus_bounds.unzip());
        let wanted = Wanted {
            genus: plan.genus,
            least_genus: plan.genus.or(least),
            greatest_genus: greatest,
            almost_symmetric: plan.almost_symmetric,
            minimal: plan.minimal.as_ref().map(|(base, kind)| Minimality::new(base, *kind, f)),
        };
        Self { wanted, root: None, stack: Vec::new() }
    }

    /// Has a finished walk go through what `root` gains from numbers above `floor`.
    pub fn restart(&mut self, root: N, floor: u64) {
        self.root = Some((root, floor));
    }

    /// Calls `visit` on the next semigroups, and returns the effort spent. With `IN_BULK`, it may be
    /// called once for many, with their number and no node.
    #[inline(always)]
    fn run<const IN_BULK: bool>(
        &mut self,
        effort: u64,
        mut visit: impl FnMut(Option<N>, u128),
    ) -> u64 {
        let mut next = self.root.take();
        let any = next.as_ref().map(|(root, _)| root).or(self.stack.first().map(|(node, _)| node));
        // A filter goes through many gaps at each step.
        let is_filtered = self.wanted.almost_symmetric || self.wanted.minimal.is_some();
        let cost = any.map_or(1, N::step_cost) * if is_filtered { 16 } else { 1 };
        let mut spent = 0;
        loop {
            if let Some((node, last)) = next.take() {
                let high = self.wanted.enter::<IN_BULK>(&node, last, &mut visit);
                if high > last
                    && let Some(untried) = node.untried(last, high)
                {
                    self.stack.push((node, untried));
                }
            }
            spent += cost;
            let Some((parent, untried)) = self.stack.last_mut() else { return spent };
            if spent > effort.max(cost) {
                return spent;
            }
            let x = N::take(untried);
            if let Some(child) = parent.adjoin(x)
                && self.wanted.least_genus.is_none_or(|genus| child.genus() >= genus)
            {
                next = Some((child, x));
            }
            parent.tried(untried, x, next.is_some());
            if N::is_spent(untried) {
                self.stack.pop();
            }
        }
    }
}

impl<N: Node> Wanted<N> {
    /// Visits what the node stands for itself, and returns the greatest generator worth adjoining.
    #[inline(always)]
    fn enter<const IN_BULK: bool>(
        &self,
        node: &N,
        last: u64,
        visit: &mut impl FnMut(Option<N>, u128),
    ) -> u64 {
        let f = node.frobenius();
        let decided = last.clamp(f / 2, f);
        // How many numbers have to be added.
        let mut missing = None;
        if let Some(genus) = self.genus {
            let Some(count) = node.genus().checked_sub(genus) else { return 0 };
            let room = node.open_above(decided);
            if count > room {
                return 0;
            }
            if IN_BULK && count == room && 2 * last < f && self.minimal.is_none() {
                // Each irreducible semigroup is the filling of its elements below f/2. Above this
                // bound they are chosen freely: no sum of them and of elements is f, or below f/2.
                let bound = last.max(f / 3).max(f.saturating_sub(node.multiplicity()) / 2);
                let top = bound.max((f - 1) / 2);
                visit(None, subsets(node.open_above(bound) - node.open_above(top), None));
                return bound;
            }
            if count == 0 || count == room {
                let filled = if count == 0 { f } else { decided };
                self.offer(node, filled, visit);
                return if count == 0 { 0 } else { f / 2 };
            }
            missing = Some(count);
        } else if !IN_BULK && let Some(greatest) = self.greatest_genus {
            missing = node.genus().checked_sub(greatest).filter(|&count| count > 0);
            if missing.is_some_and(|count| count > node.open_above(decided)) {
                return 0;
            }
        }
        if IN_BULK && !self.almost_symmetric {
            // No sum with a number above this bound matters, so the gaps there are chosen freely.
            let bound = decided.max(f.saturating_sub(node.multiplicity()));
            let free = node.open_above(bound);
            return match missing {
                Some(count) if count > free => node.nth_open(count),
                _ => {
                    visit(None, subsets(free, missing));
                    bound
                }
            };
        }
        let high = match missing {
            Some(count) => node.nth_open(count),
            None => {
                self.offer(node, f, visit);
                f
            }
        };
        if self.almost_symmetric && high > decided {
            // The branch of x holds an almost symmetric semigroup iff the filling from x is one.
            return last_true(
                decided,
                high,
                #[inline(always)]
                |x| node.is_almost_symmetric_above(x - 1),
            );
        }
        high
    }

    /// Visits a filling of the node, if it passes the filters.
    #[inline(always)]
    fn offer(&self, node: &N, above: u64, visit: &mut impl FnMut(Option<N>, u128)) {
        if !self.almost_symmetric || node.is_almost_symmetric_above(above) {
            let filled = node.filled_above(above);
            match &self.minimal {
                Some(minimal) if !minimal.holds(&filled) => {}
                _ => visit(Some(filled), 1),
            }
        }
    }
}

impl<N: Node> AnyWalk for Walk<N> {
    fn list(&mut self, effort: u64, found: &mut Vec<Found>) -> u64 {
        tuned!(self.run::<false>(effort, |node, _| {
            if let Some(node) = node {
                found.push(node.found());
            }
        }))
    }

    fn count(&mut self, effort: u64) -> (u128, u64) {
        tuned!({
            let mut count = 0_u128;
            let spent = self.run::<true>(effort, |_, more| count = count.saturating_add(more));
            (count, spent)
        })
    }

    fn split(&mut self) -> Option<Box<dyn AnyWalk>> {
        if self.stack.len() < 2 {
            return None;
        }
        let stack = vec![self.stack.remove(0)];
        Some(Box::new(Self { wanted: self.wanted.clone(), root: None, stack }))
    }

    fn is_done(&self) -> bool {
        self.root.is_none() && self.stack.is_empty()
    }
}

/// The greatest x from `low` to `high` that passes a test which, once failed, stays so. `low` is
/// taken to pass.
#[inline(always)]
pub(super) fn last_true(mut low: u64, mut high: u64, passes: impl Fn(u64) -> bool) -> u64 {
    while low < high {
        let middle = high - (high - low) / 2;
        if passes(middle) {
            low = middle;
        } else {
            high = middle - 1;
        }
    }
    low
}

static PASCAL: [[u64; 64]; 64] = {
    let mut rows = [[0; 64]; 64];
    let mut n = 0;
    while n < 64 {
        rows[n][0] = 1;
        let mut k = 1;
        while k <= n {
            rows[n][k] = rows[n - 1][k - 1] + rows[n - 1][k];
            k += 1;
        }
        n += 1;
    }
    rows
};

/// The number of subsets of `n` things, of one size up to `n` or of all sizes, up to [`TOO_MANY`].
#[inline(always)]
fn subsets(n: u64, size: Option<u64>) -> u128 {
    match size {
        None if n < 128 => 1 << n,
        None => TOO_MANY,
        Some(k) if n < 64 => PASCAL[n as usize][k as usize].into(),
        Some(k) => large_binomial(n, k.min(n - k)).unwrap_or(TOO_MANY),
    }
}

#[cold]
fn large_binomial(n: u64, k: u64) -> Option<u128> {
    (1..=u128::from(k)).try_fold(1_u128, |count, i| {
        // count · factor / i, in two parts so that only a result too large can overflow.
        let factor = u128::from(n) + 1 - i;
        (count / i).checked_mul(factor)?.checked_add(count % i * factor / i)
    })
}
