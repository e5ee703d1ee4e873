//! If every way to place targets in k classes comes to a dead end, k components are too few.
//!
//! Each entry of the tree names a target. Its children, which follow it in preorder, are one for
//! each class that passes with the target, and then one for a new class if there are fewer than k.

use std::collections::HashMap;
use std::rc::Rc;

use crate::Result;
use crate::class::Problem;

/// The memo is emptied when it holds this many numbers.
const MEMO_LIMIT: usize = 1 << 25;

#[derive(Clone)]
struct Class {
    /// Ascending.
    members: Rc<[u64]>,
    /// Those that it passes for.
    candidates: Rc<[u64]>,
}

/// The class test, with its answers kept, as a tree asks about the same classes many times.
struct Memo<'a> {
    problem: &'a Problem,
    known: HashMap<Rc<[u64]>, Class>,
    size: usize,
    members: Vec<u64>,
}

impl Memo<'_> {
    /// The class with one more target, if that passes.
    fn extend(&mut self, class: &Class, h: u64) -> Option<Class> {
        if self.size > MEMO_LIMIT {
            (self.known, self.size) = (HashMap::new(), 0);
        }
        self.members.clear();
        self.members.extend_from_slice(&class.members);
        self.members.insert(class.members.partition_point(|&other| other < h), h);
        let larger = self.known.get(&self.members[..]).cloned().unwrap_or_else(|| {
            let passes = |&f: &u64| self.problem.extends(f, &class.members, h);
            let candidates = class.candidates.iter().copied().filter(passes).collect();
            let larger = Class { members: self.members[..].into(), candidates };
            self.size += 16 + larger.members.len() + larger.candidates.len();
            self.known.insert(larger.members.clone(), larger.clone());
            larger
        });
        (!larger.candidates.is_empty()).then_some(larger)
    }
}

/// A target on the path from the root, the class that it is in, and that class without it.
struct Placement {
    position: usize,
    index: usize,
    before: Class,
}

pub(crate) fn bound(problem: &Problem, targets: &[u64], k: u32, tree: &[i16]) -> Result<usize> {
    problem.check_targets(targets)?;
    let k = k as usize;
    require!(k < targets.len(), "{} targets always fit in {k} classes", targets.len());
    let empty = Class { members: [].into(), candidates: problem.candidates[..].into() };
    let mut memo = Memo { problem, known: HashMap::new(), size: 0, members: Vec::new() };
    let mut classes = vec![empty; k];
    let mut placed = vec![false; targets.len()];
    let mut path: Vec<Placement> = Vec::new();
    for (step, &entry) in tree.iter().enumerate() {
        let mut position = entry as usize;
        require!(placed.get(position) == Some(&false), "step {step} names no unplaced target");
        let mut from = 0;
        loop {
            // Empty classes are all alike, so only the first of them is a case.
            let used = classes.partition_point(|class| !class.members.is_empty());
            let child = (from..k.min(used + 1))
                .find_map(|index| Some((index, memo.extend(&classes[index], targets[position])?)));
            if let Some((index, larger)) = child {
                let before = std::mem::replace(&mut classes[index], larger);
                placed[position] = true;
                path.push(Placement { position, index, before });
                break;
            }
            let Some(parent) = path.pop() else {
                require!(step + 1 == tree.len(), "the tree goes on after its last case");
                return Ok(k + 1);
            };
            classes[parent.index] = parent.before;
            placed[parent.position] = false;
            (position, from) = (parent.position, parent.index + 1);
        }
    }
    Err(crate::Rejection(format!("the tree leaves a way to place the targets in {k} classes open")))
}
