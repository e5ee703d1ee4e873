//! Which targets a changing family of components misses, and which of them are private.

/// Components are known by their slots, which are small numbers.
pub(super) struct Coverage {
    /// For each target: how many components miss it, and the sum of their slots.
    missing: Vec<(usize, usize)>,
    /// For each slot: how many targets that component alone misses.
    private: Vec<usize>,
}

impl Coverage {
    pub fn new(targets: usize) -> Self {
        Self { missing: vec![(0, 0); targets], private: Vec::new() }
    }

    pub fn covers(&self, h: usize) -> bool {
        self.missing[h].0 > 0
    }

    pub fn is_redundant(&self, slot: usize) -> bool {
        self.private.get(slot).is_none_or(|&private| private == 0)
    }

    /// Records that `slot` now misses `h`. Returns the component that this makes redundant, if any.
    pub fn claim(&mut self, slot: usize, h: usize) -> Option<usize> {
        if self.private.len() <= slot {
            self.private.resize(slot + 1, 0);
        }
        let (count, others) = self.missing[h];
        self.missing[h] = (count + 1, others + slot);
        match count {
            0 => self.private[slot] += 1,
            1 => self.private[others] -= 1,
            _ => {}
        }
        (count == 1 && self.private[others] == 0).then_some(others)
    }

    /// Records that `slot` no longer misses `h`.
    pub fn release(&mut self, slot: usize, h: usize) {
        let (count, others) = (self.missing[h].0 - 1, self.missing[h].1 - slot);
        self.missing[h] = (count, others);
        match count {
            0 => self.private[slot] -= 1,
            1 => self.private[others] += 1,
            _ => {}
        }
    }
}
