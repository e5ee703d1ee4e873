//! If weights close every branch of a tree, k components are too few.
//!
//! A node with k classes shows that the targets which it *uses*, by giving them weight, need more
//! than k. An empty step starts a child with k − 1. Once that is closed, each of the node's k
//! classes must meet the set that the child used, or the other k − 1 would cover it. Any other step
//! is the weights that close the node. They add up to W, and the checker searches through all
//! classes to see that none which meets the required sets weighs W/k or more.

use crate::Result;
use crate::candidate::{Candidate, PATH_LIMIT, sum};
use crate::class::Problem;
use crate::semigroup::Apery;

/// The most classes that the searches for one proof may look at.
const BUDGET: u64 = 1 << 30;

/// The most targets in such a class, which bounds the stack.
const LARGEST_CLASS: usize = 1024;

/// What is known of pairs is forgotten when it takes this many bytes.
const MEMO_LIMIT: usize = 1 << 28;

/// A set of positions.
type Set = Vec<bool>;

pub(crate) fn bound(
    problem: &Problem,
    targets: &[u64],
    k: u32,
    steps: &[Vec<u32>],
) -> Result<usize> {
    problem.check_targets(targets)?;
    let k = k as usize;
    require!(k < targets.len(), "{} targets always fit in {k} classes", targets.len());
    let mut search =
        Search { problem, targets, required: Vec::new(), memo: Vec::new(), budget: BUDGET };
    // For each node on the path, where its own required sets start.
    let mut path = vec![0];
    for (step, weights) in steps.iter().enumerate() {
        require!(!path.is_empty(), "the tree goes on after its end");
        let left = (k + 1 - path.len()) as u64;
        if weights.is_empty() {
            require!(left > 0, "step {step} branches with no class left");
            path.push(search.required.len());
            continue;
        }
        require!(weights.len() == targets.len(), "step {step} has not one weight for each target");
        let total: u64 = weights.iter().map(|&weight| u64::from(weight)).sum();
        require!(total > 0, "step {step} gives no target weight");
        if let Some(capacity) = (total - 1).checked_div(left) {
            search.within(weights, capacity).map_err(|why| why.about(&format!("step {step}")))?;
        }
        let mut used: Set = weights.iter().map(|&weight| weight > 0).collect();
        for set in search.required.split_off(path.pop().unwrap_or_default()) {
            used.iter_mut().zip(set).for_each(|(used, in_set)| *used |= in_set);
        }
        search.required.push(used);
    }
    require!(path.is_empty(), "the tree leaves a branch open");
    Ok(k + 1)
}

struct Search<'a> {
    problem: &'a Problem,
    targets: &'a [u64],
    /// The sets that each class must meet.
    required: Vec<Set>,
    /// The first few candidates.
    memo: Vec<Candidate<'a>>,
    budget: u64,
}

impl Search<'_> {
    /// Checks that no class which meets the required sets is over capacity.
    fn within(&mut self, weights: &[u32], capacity: u64) -> Result<()> {
        let (problem, mut size) = (self.problem, 0);
        let mut memo = std::mem::take(&mut self.memo).into_iter();
        for &f in &problem.candidates {
            let mut candidate =
                memo.next().unwrap_or_else(|| Candidate::new(problem, self.targets, f));
            let mut open = candidate.suited.clone();
            open.retain(|&at| weights[at] > 0);
            open.sort_by_key(|&at| weights[at]);
            self.explore(&mut candidate, &problem.whole.elements, &[], open, weights, capacity)?;
            size += candidate.size;
            if size <= MEMO_LIMIT {
                self.memo.push(candidate);
            }
        }
        Ok(())
    }

    /// The same, for the class with any of the open targets. `room` is the capacity that it leaves.
    fn explore(
        &mut self,
        candidate: &mut Candidate,
        forced: &Apery,
        class: &[usize],
        mut open: Vec<usize>,
        weights: &[u32],
        room: u64,
    ) -> Result<()> {
        for position in candidate.excess(&open, weights, room).into_iter().rev() {
            open.retain(|&other| other != position);
            let class = self.enlarge(class, position)?;
            let Some(room) = room.checked_sub(weights[position].into()) else {
                require!(
                    !self.can_meet(candidate, &candidate.with(forced, position), &class)?,
                    "a component with Frobenius number {} misses {:?}, which weigh too much",
                    candidate.f,
                    class.iter().map(|&at| self.targets[at]).collect::<Vec<_>>()
                );
                continue;
            };
            let partners = candidate.partners(position);
            let inner: Vec<usize> = open.iter().copied().filter(|&at| partners[at]).collect();
            if sum(&inner, weights) > room {
                let forced = candidate.with(forced, position);
                let inner = candidate.admitted(&forced, &inner);
                self.explore(candidate, &forced, &class, inner, weights, room)?;
            }
        }
        Ok(())
    }

    /// Whether the class lies in one that meets every required set.
    fn can_meet(&mut self, candidate: &Candidate, forced: &Apery, class: &[usize]) -> Result<bool> {
        let missed = self.required.iter().filter(|set| !class.iter().any(|&at| set[at]));
        let open = candidate.admitted(forced, &candidate.suited);
        let choices = missed.map(|set| open.iter().copied().filter(|&at| set[at]).collect());
        let Some(fewest) = choices.min_by_key(Vec::len) else { return Ok(true) };
        for position in fewest {
            let class = self.enlarge(class, position)?;
            if self.can_meet(candidate, &candidate.with(forced, position), &class)? {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// The class with one more target, if the limits allow a look at it.
    fn enlarge(&mut self, class: &[usize], position: usize) -> Result<Vec<usize>> {
        let entries = class.len() as u64 * self.problem.whole.elements.modulus();
        require!(class.len() < LARGEST_CLASS && entries <= PATH_LIMIT, "the search is too deep");
        require!(self.budget > 0, "the search is past its budget of {BUDGET} classes");
        self.budget -= 1;
        Ok([class, &[position]].concat())
    }
}
