//! If the targets that one component misses never weigh more than a capacity, then it takes the
//! total weight over the capacity to miss them all.
//!
//! A candidate's tree goes through the classes that pass for it. A node has a class, and the open
//! targets that could join it. A position takes that target into a child, and after the child's
//! entries it is no longer open; −1 closes the node, by a bound on what the open targets can add.

use std::collections::HashMap;

use crate::class::{Problem, adjoin};
use crate::format::Case;
use crate::semigroup::Apery;
use crate::{Rejection, Result};

const CLOSE: i16 = -1;

/// The most entries in the Apéry sets along one path, which bounds the memory.
const PATH_LIMIT: u64 = 1 << 27;

pub(crate) fn bound(
    problem: &Problem,
    targets: &[u64],
    weights: &[u32],
    capacity: u32,
    cases: &[Case],
) -> Result<usize> {
    problem.check_targets(targets)?;
    require!(weights.len() == targets.len(), "there is not one weight for each target");
    require!(capacity > 0, "the capacity is 0");
    let weights: Vec<u64> = weights.iter().map(|&weight| weight.into()).collect();
    let mut trees: HashMap<u64, &[i16]> =
        cases.iter().map(|case| (case.frobenius, &case.tree[..])).collect();
    require!(trees.len() == cases.len(), "a candidate has two cases");
    for &f in &problem.candidates {
        let tree = trees.remove(&f).unwrap_or(&[CLOSE]);
        let pairs = vec![Vec::new(); targets.len()];
        Candidate { problem, targets, weights: &weights, f, pairs }
            .check(tree, capacity.into())
            .map_err(|why| why.about(&format!("for the Frobenius number {f}")))?;
    }
    require!(trees.is_empty(), "a case is for a number that is no candidate");
    Ok(weights.iter().sum::<u64>().div_ceil(capacity.into()) as usize)
}

struct Candidate<'a> {
    problem: &'a Problem,
    targets: &'a [u64],
    weights: &'a [u64],
    f: u64,
    /// By two positions: whether that pair passes. A row is empty until it is needed.
    pairs: Vec<Vec<bool>>,
}

struct Node {
    forced: Apery,
    /// Positions, ascending.
    open: Vec<usize>,
    /// The capacity, less the weight of the class.
    room: u64,
}

impl Candidate<'_> {
    fn admitted(&self, forced: &Apery, among: impl Iterator<Item = usize>) -> Vec<usize> {
        among.filter(|&at| self.problem.admits(forced, self.f, self.targets[at])).collect()
    }

    fn check(&mut self, tree: &[i16], capacity: u64) -> Result<()> {
        let whole = &self.problem.whole.elements;
        let suited = self.admitted(whole, 0..self.targets.len());
        let mut path = vec![Node { forced: whole.clone(), open: suited.clone(), room: capacity }];
        for (step, &entry) in tree.iter().enumerate() {
            require!(path.len() as u64 * whole.modulus() <= PATH_LIMIT, "the tree is too deep");
            let node = path.last_mut().ok_or(Rejection("the tree goes on after its end".into()))?;
            if entry == CLOSE {
                let fits = node.open.iter().map(|&at| self.weights[at]).sum::<u64>() <= node.room
                    || self.most_weight(&node.open, &suited) <= node.room;
                require!(fits, "step {step} closes a case that may be over capacity");
                path.pop();
                continue;
            }
            let position = entry as usize;
            require!(node.open.contains(&position), "step {step} names no open target");
            require!(
                self.weights[position] <= node.room,
                "at step {step} a class is over capacity"
            );
            node.open.retain(|&other| other != position);
            let mut forced = node.forced.clone();
            adjoin(&mut forced, self.f - self.targets[position]);
            let open = self.admitted(&forced, node.open.iter().copied());
            let room = node.room - self.weights[position];
            path.push(Node { forced, open, room });
        }
        require!(path.is_empty(), "the tree leaves a case open");
        Ok(())
    }

    /// A bound on the weight of a class of open targets. Each target spreads its weight over groups
    /// in which no pair passes; a class has at most one member in each group.
    fn most_weight(&mut self, open: &[usize], suited: &[usize]) -> u64 {
        let mut groups: Vec<(u64, Vec<usize>)> = Vec::new();
        for &position in open {
            if self.pairs[position].is_empty() {
                let forced = self.problem.forced(self.f, &[self.targets[position]]);
                self.pairs[position] = vec![false; self.targets.len()];
                for other in self.admitted(&forced, suited.iter().copied()) {
                    self.pairs[position][other] = true;
                }
            }
            let mut rest = self.weights[position];
            for (weight, members) in &mut groups {
                if rest > 0 && !members.iter().any(|&member| self.pairs[position][member]) {
                    members.push(position);
                    rest = rest.saturating_sub(*weight);
                }
            }
            if rest > 0 {
                groups.push((rest, vec![position]));
            }
        }
        groups.iter().map(|(weight, _)| weight).sum()
    }
}
