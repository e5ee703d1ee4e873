//! What a class can still take, for the branching search, which meets the same classes often.

use std::collections::HashMap;
use std::hash::{BuildHasherDefault, Hasher};

use super::bounds::Halt;
use super::worker::Worker;
use crate::component::class_test::Closure;
use crate::decompose::problem::TargetClass;
use crate::word::bits;

/// Where a state starts in the arena.
pub(super) type State = usize;

/// The state of the class with no members.
pub(super) const EMPTY: State = 0;

/// The states of classes of the `active` targets, which are known by their positions in that list.
///
/// A state is a run of words: its members; the targets that it can take; how many candidates it
/// passes for; and each of those, followed by the targets that it can take with that one.
pub(super) struct States {
    pub active: Vec<usize>,
    words: usize,
    arena: Vec<u64>,
    /// By a hash of the members. A collision only costs a state that is worked out twice.
    known: HashMap<u64, State, BuildHasherDefault<Prehashed>>,
    closure: Closure,
    scratch: Vec<u64>,
}

#[derive(Default)]
struct Prehashed(u64);

impl Hasher for Prehashed {
    fn finish(&self) -> u64 {
        self.0
    }

    fn write(&mut self, _: &[u8]) {
        unreachable!("the keys are words");
    }

    fn write_u64(&mut self, key: u64) {
        self.0 = key;
    }
}

impl States {
    pub(super) fn new(worker: &mut Worker, active: Vec<usize>) -> Result<Self, Halt> {
        let words = bits::words_for(active.len());
        let mut arena = [bits::empty(active.len()), bits::full(active.len()), vec![0]].concat();
        for (candidate, suited) in worker.problem.targets_of.iter().enumerate().rev() {
            let mut open = bits::empty(active.len());
            for position in (0..active.len()).filter(|&at| bits::has(suited, active[at])) {
                bits::insert(&mut open, position);
            }
            if open.iter().any(|&word| word != 0) {
                arena[2 * words] += 1;
                arena.push(candidate as u64);
                arena.extend(open);
            }
            worker.meter.spend(20 + active.len())?;
        }
        let (known, closure, scratch) = Default::default();
        Ok(Self { active, words, arena, known, closure, scratch })
    }

    /// The memory in use, in bytes.
    pub(super) fn size(&self) -> usize {
        8 * self.arena.len() + 32 * self.known.len()
    }

    /// Forgets every state but the empty one.
    pub(super) fn forget(&mut self) {
        self.arena.truncate(self.entries(EMPTY).end);
        self.known.clear();
    }

    /// The targets that the class can take.
    #[inline]
    pub(super) fn open(&self, state: State) -> &[u64] {
        &self.arena[state + self.words..state + 2 * self.words]
    }

    fn entries(&self, state: State) -> std::ops::Range<usize> {
        let start = state + 2 * self.words + 1;
        start..start + self.arena[start - 1] as usize * (self.words + 1)
    }

    /// The class, once for each candidate that it passes for.
    pub(super) fn classes(&self, state: State) -> impl Iterator<Item = TargetClass> {
        let members = bits::members(&self.arena[state..state + self.words]);
        let members: Vec<u16> = members.map(|position| self.active[position] as u16).collect();
        self.entries(state).step_by(self.words + 1).map(move |entry| TargetClass {
            candidate: self.arena[entry] as usize,
            members: members.clone(),
        })
    }

    /// The state after taking the target at `position`, which is open.
    pub(super) fn with(
        &mut self,
        worker: &mut Worker,
        state: State,
        position: usize,
    ) -> Result<State, Halt> {
        let words = self.words;
        self.scratch.clear();
        self.scratch.extend_from_slice(&self.arena[state..state + words]);
        bits::insert(&mut self.scratch, position);
        let key = self.scratch.iter().fold(1, |hash: u64, &word| {
            let product = u128::from(hash ^ word) * 0x9e37_79b9_7f4a_7c15;
            product as u64 ^ (product >> 64) as u64
        });
        worker.meter.spend(30 + 2 * words)?;
        if let Some(&found) = self.known.get(&key)
            && self.arena[found..found + words] == self.scratch
        {
            return Ok(found);
        }
        let new = self.arena.len();
        self.arena.extend_from_slice(&self.scratch);
        self.arena.resize(new + 2 * words + 1, 0);
        for entry in self.entries(state).step_by(words + 1) {
            worker.meter.spend(2)?;
            if !bits::has(&self.arena[entry + 1..], position) {
                continue;
            }
            let start = self.arena.len() + 1;
            self.arena.extend_from_within(entry..entry + words + 1);
            let (before, open) = self.arena.split_at_mut(start);
            bits::remove(open, position);
            if open.iter().any(|&word| word != 0) {
                worker.start(&mut self.closure, before[entry] as usize)?;
                for member in bits::members(&self.scratch) {
                    worker.add(&mut self.closure, self.active[member])?;
                }
                worker.sift(&self.closure, open, |position| self.active[position])?;
            }
            bits::unite(&mut before[new + words..new + 2 * words], open);
            before[new + 2 * words] += 1;
        }
        self.known.insert(key, new);
        Ok(new)
    }
}
