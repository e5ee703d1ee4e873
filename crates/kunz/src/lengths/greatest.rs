//! The greatest length: the size of a largest spread, which is a set of targets whose sums of two
//! are all elements. That is a largest independent set in the graph of clashes.

use super::targets::{TargetSet, Targets};
use crate::word::bits;
use crate::{Control, Stop};

/// A maximal spread, and a proved bound on the size of any.
pub(super) struct Spread {
    pub members: TargetSet,
    pub bound: usize,
    pub stopped: Option<Stop>,
}

/// Adds targets to a spread, from the largest down, until it is maximal.
pub(super) fn maximal_spread(targets: &Targets, mut members: TargetSet) -> TargetSet {
    for h in (0..targets.len()).rev() {
        let reach = targets.reach(h);
        let near = bits::members(&members[..bits::words_for(reach)]);
        if !bits::has(&members, h) && !near.take_while(|&p| p < reach).any(|p| targets.clash(h, p))
        {
            bits::insert(&mut members, h);
        }
    }
    members
}

/// A largest spread, or the best one found if `control` stops the search or `steps` run out.
pub(super) fn largest_spread(targets: &Targets, steps: u64, control: &Control) -> Spread {
    let greedy = maximal_spread(targets, targets.none());
    if bits::count(&greedy) == targets.len() {
        return Spread { members: greedy, bound: targets.len(), stopped: None };
    }
    let mut clashes = Vec::with_capacity(targets.len());
    for h in 0..targets.len() {
        if let Some(stop) = control.stopped() {
            return Spread { members: greedy, bound: targets.len(), stopped: Some(stop) };
        }
        let row = (0..targets.reach(h)).filter(|&p| targets.clash(h, p));
        clashes.push(bits::collect(targets.len(), row));
    }
    let found = search(&clashes, greedy, steps, control);
    Spread { members: maximal_spread(targets, found.members), ..found }
}

/// The targets taken so far, those that may still be, and a bound on what they can reach.
#[derive(Clone)]
struct Node {
    taken: TargetSet,
    open: TargetSet,
    bound: usize,
}

/// Improves on `best` in the graph with these rows. What it finds need not be maximal.
pub(super) fn search(
    clashes: &[TargetSet],
    mut best: TargetSet,
    mut steps: u64,
    control: &Control,
) -> Spread {
    let taken = bits::empty(clashes.len());
    let mut pending = vec![Node { taken, open: bits::full(clashes.len()), bound: clashes.len() }];
    let mut stopped = None;
    while steps > 0 && stopped.is_none() {
        let Some(mut node) = pending.pop() else { break };
        steps -= 1;
        node.take_safe_targets(clashes);
        node.bound = node.bound.min(bits::count(&node.taken) + node.clique_cover(clashes));
        if node.bound <= bits::count(&best) {
            continue;
        }
        let Some(h) = bits::members(&node.open).max_by_key(|&h| node.degree(h, clashes)) else {
            best = node.taken;
            continue;
        };
        let mut with = node.clone();
        with.take(h, clashes);
        bits::remove(&mut node.open, h);
        pending.extend([with, node]);
        stopped = control.stopped();
    }
    let bound = pending.iter().map(|node| node.bound).fold(bits::count(&best), usize::max);
    Spread { members: best, bound, stopped }
}

impl Node {
    fn degree(&self, h: usize, clashes: &[TargetSet]) -> usize {
        bits::count_common(&clashes[h], &self.open)
    }

    fn take(&mut self, h: usize, clashes: &[TargetSet]) {
        bits::insert(&mut self.taken, h);
        bits::remove(&mut self.open, h);
        bits::subtract(&mut self.open, &clashes[h]);
    }

    /// Some best choice holds any given target with at most one clash.
    fn take_safe_targets(&mut self, clashes: &[TargetSet]) {
        let mut changed = true;
        while changed {
            changed = false;
            for h in (0..clashes.len()).rev() {
                if bits::has(&self.open, h) && self.degree(h, clashes) <= 1 {
                    self.take(h, clashes);
                    changed = true;
                }
            }
        }
    }

    /// The size of a greedy partition of the open targets into cliques; a spread meets each once.
    fn clique_cover(&self, clashes: &[TargetSet]) -> usize {
        let mut left = self.open.clone();
        let mut joinable = left.clone();
        let mut cliques = 0;
        // The large targets have the fewest clashes, so they choose first.
        while let Some(first) = bits::greatest(&left) {
            cliques += 1;
            joinable.clone_from(&left);
            let mut next = Some(first);
            while let Some(h) = next {
                bits::remove(&mut left, h);
                bits::intersect(&mut joinable, &clashes[h]);
                next = bits::greatest(&joinable);
            }
        }
        cliques
    }
}
