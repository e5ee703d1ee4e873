//! The exact-trace test: can one component miss these targets and contain those?

use std::collections::HashMap;

use super::targets::{TargetSet, Targets};
use crate::component::completion::complete;
use crate::semigroup::apery;
use crate::word::bits;
use crate::{Control, NumericalSemigroup, Stop};

/// About how many words the remembered answers of each sort may take.
const MEMORY: usize = 1 << 21;

/// The class tests that one attempt to split a set into classes may make.
const SPLIT_TESTS: u32 = 4_000;

/// The test, with a bounded memory of its answers.
pub(super) struct TraceTest {
    pub targets: Targets,
    pub control: Control,
    answers: HashMap<Box<[u64]>, bool>,
    splits: HashMap<(TargetSet, usize), bool>,
    key: Vec<u64>,
    /// The Frobenius number that passed last. It often passes again.
    last_passed: u64,
}

impl TraceTest {
    pub fn new(targets: Targets, control: Control) -> Self {
        let (answers, splits) = (HashMap::new(), HashMap::new());
        Self { targets, control, answers, splits, key: Vec::new(), last_passed: 0 }
    }

    /// Whether a component misses all of `missed`, which is not empty, and none of `contained`.
    pub fn passes(&mut self, missed: &TargetSet, contained: &TargetSet) -> Result<bool, Stop> {
        self.key.clear();
        self.key.extend(missed.iter().chain(contained));
        if let Some(&answer) = self.answers.get(&self.key[..]) {
            return Ok(answer);
        }
        let answer = self.test(missed, contained)?;
        if self.answers.len() >= self.capacity() {
            self.answers.clear();
        }
        self.answers.insert(self.key[..].into(), answer);
        Ok(answer)
    }

    fn capacity(&self) -> usize {
        MEMORY / (self.key.len() + 8)
    }

    fn test(&mut self, missed: &TargetSet, contained: &TargetSet) -> Result<bool, Stop> {
        let Targets { semigroup, kind, values, .. } = &self.targets;
        self.control.check()?;
        let mut base = semigroup.clone();
        if bits::greatest(contained).is_some() {
            let mut table = semigroup.apery().to_vec();
            bits::members(contained).for_each(|h| apery::adjoin(&mut table, values[h]));
            base = NumericalSemigroup::from_valid_apery(table);
        }
        let missed = self.targets.values_of(missed);
        if missed.iter().any(|&h| base.contains(h)) {
            return Ok(false);
        }
        let works = |f: u64| complete(&base, *kind, f, missed.iter().copied()).is_some();
        if missed.len() == 1 || works(self.last_passed) {
            return Ok(true);
        }
        let candidates = base.pseudo_frobenius().iter().rev().map(|&f| f as u64);
        for f in candidates.take_while(|f| Some(f) >= missed.last()) {
            self.control.check()?;
            if works(f) {
                self.last_passed = f;
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// False only if no `classes` components miss all of `set` between them.
    pub fn may_split(&mut self, set: &TargetSet, classes: usize) -> Result<bool, Stop> {
        if bits::count(set) <= classes || classes == 0 {
            return Ok(bits::count(set) <= classes);
        }
        let key = (set.clone(), classes);
        if let Some(&answer) = self.splits.get(&key) {
            return Ok(answer);
        }
        let answer = self.split(set, classes)?;
        if self.splits.len() >= self.capacity() {
            self.splits.clear();
        }
        self.splits.insert(key, answer);
        Ok(answer)
    }

    /// Plain backtracking, which answers true if its tests run out.
    fn split(&mut self, set: &TargetSet, limit: usize) -> Result<bool, Stop> {
        let (members, nothing): (Vec<usize>, _) =
            (bits::members(set).collect(), self.targets.none());
        let mut classes: Vec<TargetSet> = Vec::new();
        let mut placed: Vec<usize> = Vec::new();
        let mut class = 0;
        for _ in 0..SPLIT_TESTS {
            let Some(&h) = members.get(placed.len()) else { break };
            if class <= classes.len() && class < limit {
                if class == classes.len() {
                    classes.push(nothing.clone());
                }
                bits::insert(&mut classes[class], h);
                placed.push(class);
                if self.passes(&classes[class], &nothing)? {
                    class = 0;
                    continue;
                }
            }
            let Some(last) = placed.pop() else { return Ok(false) };
            bits::remove(&mut classes[last], members[placed.len()]);
            classes.pop_if(|class| bits::greatest(class).is_none());
            class = last + 1;
        }
        Ok(true)
    }
}
