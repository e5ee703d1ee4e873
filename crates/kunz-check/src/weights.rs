//! If the targets that one component misses never weigh more than a capacity, then it takes the
//! total weight over the capacity to miss them all.
//!
//! A candidate's tree goes through the classes that pass for it. A node has a class, and the open
//! targets that could join it. A position takes that target into a child, and after the child's
//! entries it is no longer open; −1 closes the node, by a bound on what the open targets can add.

use std::collections::HashMap;

use crate::candidate::{Candidate, PATH_LIMIT};
use crate::class::Problem;
use crate::format::Case;
use crate::semigroup::Apery;
use crate::{Rejection, Result};

const CLOSE: i16 = -1;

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
    let mut trees: HashMap<u64, &[i16]> =
        cases.iter().map(|case| (case.frobenius, &case.tree[..])).collect();
    require!(trees.len() == cases.len(), "a candidate has two cases");
    for &f in &problem.candidates {
        let tree = trees.remove(&f).unwrap_or(&[CLOSE]);
        check(
            &problem.whole.elements,
            Candidate::new(problem, targets, f),
            weights,
            capacity,
            tree,
        )
        .map_err(|why| why.about(&format!("for the Frobenius number {f}")))?;
    }
    require!(trees.is_empty(), "a case is for a number that is no candidate");
    let total: u64 = weights.iter().map(|&weight| u64::from(weight)).sum();
    Ok(total.div_ceil(capacity.into()) as usize)
}

struct Node {
    forced: Apery,
    /// Positions, ascending.
    open: Vec<usize>,
    /// The capacity, less the weight of the class.
    room: u32,
}

fn check(
    whole: &Apery,
    mut candidate: Candidate,
    weights: &[u32],
    room: u32,
    tree: &[i16],
) -> Result<()> {
    let mut path = vec![Node { forced: whole.clone(), open: candidate.suited.clone(), room }];
    for (step, &entry) in tree.iter().enumerate() {
        require!(path.len() as u64 * whole.modulus() <= PATH_LIMIT, "the tree is too deep");
        let node = path.last_mut().ok_or(Rejection("the tree goes on after its end".into()))?;
        if entry == CLOSE {
            let fits = candidate.excess(&node.open, weights, node.room.into()).is_empty();
            require!(fits, "step {step} closes a case that may be over capacity");
            path.pop();
            continue;
        }
        let position = entry as usize;
        require!(node.open.contains(&position), "step {step} names no open target");
        require!(weights[position] <= node.room, "at step {step} a class is over capacity");
        node.open.retain(|&other| other != position);
        let forced = candidate.with(&node.forced, position);
        let (open, room) = (candidate.admitted(&forced, &node.open), node.room - weights[position]);
        path.push(Node { forced, open, room });
    }
    require!(path.is_empty(), "the tree leaves a case open");
    Ok(())
}
