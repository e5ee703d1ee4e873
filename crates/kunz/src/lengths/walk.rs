//! A path of irredundant decompositions, from a given one to one as large as a given spread, on
//! which the size never rises by more than one at a step.

use super::coverage::Coverage;
use super::targets::{Outline, TargetSet, Targets};
use crate::word::bits;

/// The current decomposition. A component keeps its slot until it is dropped.
pub(super) struct Walk<'a> {
    targets: &'a Targets,
    spread: &'a TargetSet,
    slots: Vec<Option<Outline>>,
    size: usize,
    coverage: Coverage,
    /// The slots of the starting components that have yet to move.
    waiting: std::ops::Range<usize>,
    /// The slot that is moving, and the trace that it moves to.
    moving: Option<(usize, TargetSet)>,
    /// Slots that may have lost their last private target.
    maybe_redundant: Vec<usize>,
}

impl<'a> Walk<'a> {
    /// Starts at a decomposition, less any redundant components. The spread must be maximal.
    pub fn new(targets: &'a Targets, start: &[Outline], spread: &'a TargetSet) -> Self {
        let mut walk = Self {
            targets,
            spread,
            slots: Vec::new(),
            size: 0,
            coverage: Coverage::new(targets.len()),
            waiting: 0..start.len(),
            moving: None,
            maybe_redundant: (0..start.len()).collect(),
        };
        start.iter().for_each(|outline| walk.add(outline.clone()));
        walk.prune();
        walk
    }

    pub fn size(&self) -> usize {
        self.size
    }

    pub fn outlines(&self) -> impl Iterator<Item = &Outline> {
        self.slots.iter().flatten()
    }

    /// Goes on to the next decomposition, unless the path has ended.
    pub fn step(&mut self) -> bool {
        let Some((slot, gained)) = self.next_swap() else { return false };
        let outline = self.slots[slot].as_mut().expect("the moving component is present");
        if let Some(x) = self.targets.place(outline.frobenius - gained) {
            bits::insert(&mut outline.trace, x);
            self.maybe_redundant.extend(self.coverage.claim(slot, x));
        }
        if let Some(h) = self.targets.place(gained) {
            bits::remove(&mut outline.trace, h);
            self.coverage.release(slot, h);
            self.maybe_redundant.push(slot);
            if !self.coverage.covers(h) {
                let top = self.targets.values[self.climb(h)];
                self.add(self.targets.sparing(top, self.spread));
            }
        }
        self.prune();
        true
    }

    /// The moving slot, and what it gains at the next swap that changes its trace. Swaps take the
    /// numbers that the goal has and it lacks from the largest down, and give up f less each.
    fn next_swap(&mut self) -> Option<(usize, u64)> {
        let values = &self.targets.values;
        loop {
            if let Some((slot, goal)) = &self.moving
                && let Some(Outline { frobenius, trace }) = &self.slots[*slot]
                && let Some(h) = bits::greatest_difference(trace, goal)
            {
                let for_target =
                    bits::difference(goal, trace).next().map_or(0, |x| frobenius - values[x]);
                return Some((*slot, values[h].max(for_target)));
            }
            let slot = self.waiting.next()?;
            let goal = |outline: &Outline| self.targets.sparing(outline.frobenius, self.spread);
            self.moving = self.slots[slot].as_ref().map(|outline| (slot, goal(outline).trace));
        }
    }

    /// A target of the spread that is `h` plus others of the spread; its component misses `h`.
    fn climb(&self, mut h: usize) -> usize {
        let targets = self.targets;
        while !bits::has(self.spread, h) {
            let clashing = bits::members(self.spread).find(|&p| targets.clash(h, p));
            let sum = targets.values[h] + targets.values[clashing.expect("the spread is maximal")];
            h = targets.place(sum).expect("a gap that is a sum of targets is a target");
        }
        h
    }

    fn add(&mut self, outline: Outline) {
        let slot = self.slots.len();
        self.maybe_redundant
            .extend(bits::members(&outline.trace).filter_map(|h| self.coverage.claim(slot, h)));
        self.slots.push(Some(outline));
        self.size += 1;
    }

    fn prune(&mut self) {
        while let Some(slot) = self.maybe_redundant.pop() {
            if let Some(outline) = self.slots[slot].take_if(|_| self.coverage.is_redundant(slot)) {
                self.size -= 1;
                bits::members(&outline.trace).for_each(|h| self.coverage.release(slot, h));
            }
        }
    }
}
