//! A path of irredundant decompositions, from a given one to one as large as a given spread, on
//! which the size never rises by more than one at a step.

use super::targets::{Outline, TargetSet, Targets};

/// A component on the path.
struct Member {
    outline: Outline,
    /// How many targets it alone misses.
    private: usize,
}

/// The current decomposition. A component keeps its slot until it is dropped.
pub(super) struct Walk<'a> {
    targets: &'a Targets,
    spread: &'a TargetSet,
    slots: Vec<Option<Member>>,
    size: usize,
    /// For each target: how many components miss it, and the sum of their slots.
    missing: Vec<(usize, usize)>,
    /// The slots of the starting components that have yet to move.
    waiting: std::ops::Range<usize>,
    /// The slot that is moving, and the trace that it moves to.
    moving: Option<(usize, TargetSet)>,
    /// Slots that have lost their last private target.
    doubtful: Vec<usize>,
}

impl<'a> Walk<'a> {
    /// Starts at a decomposition, less any redundant components. The spread must be maximal.
    pub fn new(targets: &'a Targets, start: &[Outline], spread: &'a TargetSet) -> Self {
        let mut walk = Self {
            targets,
            spread,
            slots: Vec::new(),
            size: 0,
            missing: vec![(0, 0); targets.len()],
            waiting: 0..start.len(),
            moving: None,
            doubtful: (0..start.len()).collect(),
        };
        start.iter().for_each(|outline| walk.add(outline.clone()));
        walk.prune();
        walk
    }

    pub fn size(&self) -> usize {
        self.size
    }

    pub fn outlines(&self) -> impl Iterator<Item = &Outline> {
        self.slots.iter().flatten().map(|member| &member.outline)
    }

    /// Goes on to the next decomposition, unless the path has ended.
    pub fn step(&mut self) -> bool {
        let Some((slot, h)) = self.next_swap() else { return false };
        let outline = &mut self.member(slot).outline;
        outline.trace.remove(h);
        let partner = outline.frobenius;
        self.release(slot, h);
        if let Some(partner) = self.targets.place(partner - self.targets.values[h]) {
            self.member(slot).outline.trace.insert(partner);
            self.claim(slot, partner);
        }
        if self.missing[h].0 == 0 {
            let top = self.targets.values[self.climb(h)];
            self.add(self.targets.sparing(top, self.spread));
        }
        self.prune();
        true
    }

    /// The moving slot, and the largest target that it misses and its goal does not.
    fn next_swap(&mut self) -> Option<(usize, usize)> {
        loop {
            if let Some((slot, goal)) = &self.moving
                && let Some(member) = &self.slots[*slot]
                && let Some(h) = member.outline.trace.difference(goal).next_back()
            {
                return Some((*slot, h));
            }
            let slot = self.waiting.next()?;
            self.moving = self.slots[slot].as_ref().map(|member| {
                (slot, self.targets.sparing(member.outline.frobenius, self.spread).trace)
            });
        }
    }

    /// A target of the spread that is `h` plus others of the spread; its component misses `h`.
    fn climb(&self, mut h: usize) -> usize {
        let targets = self.targets;
        while !self.spread[h] {
            let clashing = self.spread.ones().find(|&p| targets.clash(h, p));
            let sum = targets.values[h] + targets.values[clashing.expect("the spread is maximal")];
            h = targets.place(sum).expect("a gap that is a sum of targets is a target");
        }
        h
    }

    fn member(&mut self, slot: usize) -> &mut Member {
        self.slots[slot].as_mut().expect("only present components are counted")
    }

    fn add(&mut self, outline: Outline) {
        let (slot, trace) = (self.slots.len(), outline.trace.clone());
        self.slots.push(Some(Member { outline, private: 0 }));
        self.size += 1;
        trace.ones().for_each(|h| self.claim(slot, h));
    }

    fn prune(&mut self) {
        while let Some(slot) = self.doubtful.pop() {
            if let Some(member) = self.slots[slot].take_if(|member| member.private == 0) {
                self.size -= 1;
                member.outline.trace.ones().for_each(|h| self.release(slot, h));
            }
        }
    }

    /// Records that the component in `slot` now misses `h`.
    fn claim(&mut self, slot: usize, h: usize) {
        let (count, others) = self.missing[h];
        self.missing[h] = (count + 1, others + slot);
        match count {
            0 => self.member(slot).private += 1,
            1 => self.lose_private(others),
            _ => {}
        }
    }

    /// Records that the component in `slot` no longer misses `h`.
    fn release(&mut self, slot: usize, h: usize) {
        let (count, others) = (self.missing[h].0 - 1, self.missing[h].1 - slot);
        self.missing[h] = (count, others);
        match count {
            0 => self.lose_private(slot),
            1 => self.member(others).private += 1,
            _ => {}
        }
    }

    fn lose_private(&mut self, slot: usize) {
        let member = self.member(slot);
        member.private -= 1;
        if member.private == 0 {
            self.doubtful.push(slot);
        }
    }
}
