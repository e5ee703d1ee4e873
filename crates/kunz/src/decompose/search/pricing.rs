//! Exact pricing: branch and bound for classes over capacity, with a weighted colouring bound.
//!
//! It lowers the weights in each such class, so none is left. If it met none, its tree is the proof.

use super::bounds::Halt;
use super::worker::Worker;
use crate::component::class_test::Closure;
use crate::decompose::problem::TargetClass;
use crate::decompose::proof::Case;
use crate::word::bits;

/// The whole number that stands for a weight of 1.
pub(super) const UNIT: u32 = 100_000;

/// Whole weights on some of the targets, in the order that the bound goes through them.
pub(super) struct Weights {
    pub targets: Vec<usize>,
    pub weights: Vec<u32>,
    pub capacity: u32,
}

/// The search for one candidate, on the weighted targets that pass alone for it.
pub(super) struct Pricing<'a> {
    weighting: &'a mut Weights,
    /// Only classes that meet each of these sets count.
    required: &'a [Vec<u64>],
    candidate: usize,
    /// The classes that were over capacity.
    pub heavier: Vec<Vec<u16>>,
    /// For each vertex, its position in the weighting.
    positions: Vec<usize>,
    words: usize,
    /// For each vertex, the vertices that pass in a pair with it.
    partners: Vec<u64>,
    /// One for each depth.
    closures: Vec<Closure>,
    /// The positions of the class at this node.
    taken: Vec<usize>,
    tree: Vec<i16>,
    /// For each group of the bound: its weight, then the vertices that cannot join it.
    groups: Vec<u64>,
    joined: Vec<usize>,
    deepest: usize,
    until: u64,
}

impl<'a> Pricing<'a> {
    pub(super) fn new(
        worker: &Worker,
        weighting: &'a mut Weights,
        required: &'a [Vec<u64>],
        until: u64,
    ) -> Self {
        Self {
            weighting,
            required,
            candidate: 0,
            heavier: Vec::new(),
            positions: Vec::new(),
            words: 0,
            partners: Vec::new(),
            closures: vec![Closure::default()],
            taken: Vec::new(),
            tree: Vec::new(),
            groups: Vec::new(),
            joined: Vec::new(),
            // Each level can hold an Apéry set, here and in the checker.
            deepest: ((1 << 25) / worker.problem.multiplicity as usize).min(256),
            until,
        }
    }

    /// The tree for this candidate, or `None` if the meter passes `until` first.
    pub(super) fn run(
        &mut self,
        worker: &mut Worker,
        candidate: usize,
    ) -> Result<Option<Vec<i16>>, Halt> {
        let Weights { targets, weights, capacity } = &*self.weighting;
        let suited = &worker.problem.targets_of[candidate];
        self.positions.clear();
        self.positions.extend((0..targets.len()).filter(|&at| bits::has(suited, targets[at])));
        worker.meter.spend(targets.len())?;
        let total: u64 = self.positions.iter().map(|&at| u64::from(weights[at])).sum();
        if total <= u64::from(*capacity) {
            return Ok(Some(vec![Case::CLOSE]));
        }
        let count = self.positions.len();
        self.words = bits::words_for(count);
        self.partners.clear();
        self.partners.resize(count * self.words, 0);
        for (row, &position) in self.partners.chunks_mut(self.words).zip(&self.positions) {
            let partners = worker.partners(candidate, targets[position])?;
            for (vertex, &other) in self.positions.iter().enumerate() {
                row[vertex / 64] |= u64::from(bits::has(partners, targets[other])) << (vertex % 64);
            }
            worker.meter.spend(count)?;
        }
        worker.start(&mut self.closures[0], candidate)?;
        self.candidate = candidate;
        self.taken.clear();
        self.tree.clear();
        let complete = self.explore(worker, bits::full(count))?;
        Ok(complete.then(|| std::mem::take(&mut self.tree)))
    }

    fn weight(&self, vertex: usize) -> u64 {
        u64::from(self.weighting.weights[self.positions[vertex]])
    }

    /// The vertices to branch on: without them, the bound of `docs/certificates.md` shows that no
    /// class of open vertices weighs more than `room`. A vertex that does not fit changes nothing,
    /// so the checker finds the same groups among the rest.
    fn branching_set(&mut self, open: &[u64], mut room: u64, work: &mut usize) -> Vec<usize> {
        let stride = self.words + 1;
        let mut branching_set = Vec::new();
        self.groups.clear();
        for vertex in bits::members(open) {
            let mut rest = self.weight(vertex);
            // Lowering can leave a weight of 0, and the checker puts such a target in no group.
            if rest == 0 {
                continue;
            }
            self.joined.clear();
            for (index, group) in self.groups.chunks_exact(stride).enumerate() {
                if !bits::has(&group[1..], vertex) {
                    self.joined.push(index * stride + 1);
                    rest = rest.saturating_sub(group[0]);
                    if rest == 0 {
                        break;
                    }
                }
            }
            *work += 10 + self.groups.len() / stride;
            if rest > room {
                branching_set.push(vertex);
                continue;
            }
            let partners = &self.partners[vertex * self.words..][..self.words];
            self.joined.iter().for_each(|&at| bits::unite(&mut self.groups[at..], partners));
            if rest > 0 {
                room -= rest;
                self.groups.push(rest);
                self.groups.extend_from_slice(partners);
            }
        }
        branching_set
    }

    /// The capacity that the class leaves, once it is within it; or `None` if it is over capacity,
    /// but in no class that counts. The heaviest members give up weight first, as they are the
    /// likeliest to be in other heavy classes too.
    fn make_room(&mut self, worker: &mut Worker) -> Result<Option<u64>, Halt> {
        let Weights { targets, weights, capacity } = self.weighting;
        let load: u32 = self.taken.iter().map(|&at| weights[at]).sum();
        let mut excess = load.saturating_sub(*capacity);
        if excess > 0 {
            let members = self.taken.iter().map(|&at| targets[at] as u16).collect();
            let mut class = TargetClass { candidate: self.candidate, members };
            if !extend_to_meet(worker, &mut class, self.required)? {
                return Ok(None);
            }
            self.heavier.push(class.members);
        }
        while excess > 0 {
            let heaviest = self.taken.iter().copied().max_by_key(|&at| weights[at]);
            let weight = &mut weights[heaviest.expect("an empty class weighs nothing")];
            (*weight, excess) = (weight.saturating_sub(excess), excess.saturating_sub(*weight));
        }
        Ok(Some(capacity.saturating_sub(load).into()))
    }

    /// Goes through the classes of open vertices and those taken. Returns
    /// whether it came to the end.
    fn explore(&mut self, worker: &mut Worker, mut open: Vec<u64>) -> Result<bool, Halt> {
        let depth = self.taken.len();
        if worker.meter.spent() > self.until
            || depth > self.deepest
            || self.tree.len() > worker.tuning.proof_steps
        {
            return Ok(false);
        }
        let (room, mut work) =
            (self.make_room(worker)?.expect("the class was within capacity"), 60);
        let branching_set = self.branching_set(&open, room, &mut work);
        worker.meter.spend(work)?;
        if self.closures.len() < depth + 2 {
            self.closures.push(Closure::default());
        }
        for &vertex in branching_set.iter().rev() {
            self.taken.push(self.positions[vertex]);
            let room = self.make_room(worker)?;
            self.tree.push(self.positions[vertex] as i16);
            bits::remove(&mut open, vertex);
            let partners = &self.partners[vertex * self.words..];
            let mut inner: Vec<u64> = open.iter().zip(partners).map(|(a, b)| a & b).collect();
            // The sum alone often closes the node, and then the closure is not needed.
            let sum: u64 = bits::members(&inner).map(|vertex| self.weight(vertex)).sum();
            if room.is_none_or(|room| sum <= room) {
                self.tree.push(Case::CLOSE);
                worker.meter.spend(60)?;
            } else {
                let (above, below) = self.closures.split_at_mut(depth + 1);
                worker.meter.spend(below[0].copy(&above[depth]))?;
                let target_of = |vertex: usize| self.weighting.targets[self.positions[vertex]];
                worker.add(&mut below[0], target_of(vertex))?;
                worker.sift(&below[0], &mut inner, target_of)?;
                if !self.explore(worker, inner)? {
                    return Ok(false);
                }
            }
            self.taken.pop();
        }
        self.tree.push(Case::CLOSE);
        Ok(true)
    }
}

/// Extends the class so that it meets each of the sets, if that can be done.
fn extend_to_meet(
    worker: &mut Worker,
    class: &mut TargetClass,
    sets: &[Vec<u64>],
) -> Result<bool, Halt> {
    let is_missed = |set: &Vec<u64>| !class.meets(set);
    let Some(missed) = sets.iter().position(is_missed) else { return Ok(true) };
    let open = worker.reopen(&mut Closure::default(), class)?;
    if sets[missed..].iter().any(|set| is_missed(set) && bits::count_common(set, &open) == 0) {
        return Ok(false);
    }
    for target in bits::common(&open, &sets[missed]) {
        class.members.push(target as u16);
        if extend_to_meet(worker, class, &sets[missed + 1..])? {
            return Ok(true);
        }
        class.members.pop();
    }
    Ok(false)
}
