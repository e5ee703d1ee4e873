//! Branch and bound for a class over capacity, one candidate at a time. Where it finds none, its
//! tree is the proof.

use super::bits;
use super::board::Halt;
use super::closure::Closure;
use super::proof::Case;
use super::worker::Worker;

/// Whole weights on some of the targets, in the order that the bound goes through them.
pub(super) struct Weighting {
    pub targets: Vec<usize>,
    pub weights: Vec<u32>,
    pub capacity: u32,
}

pub(super) enum Priced {
    /// No class is over capacity.
    Within(Vec<i16>),
    /// These targets are.
    Over(Vec<u16>),
    /// The work allowed did not tell.
    Unknown,
}

/// The search for one candidate, on the weighted targets that are suited to it.
pub(super) struct Pricing<'a> {
    weighting: &'a Weighting,
    /// For each vertex, its position in the weighting.
    positions: Vec<usize>,
    words: usize,
    /// For each vertex, the vertices that pass in a pair with it.
    partners: Vec<u64>,
    /// One for each depth.
    closures: Vec<Closure>,
    taken: Vec<u16>,
    tree: Vec<i16>,
    /// For each group of the bound: its weight, then the vertices that cannot join it.
    groups: Vec<u64>,
    joined: Vec<usize>,
    deepest: usize,
    until: u64,
}

impl<'a> Pricing<'a> {
    pub(super) fn new(worker: &Worker, weighting: &'a Weighting) -> Self {
        Self {
            weighting,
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
            until: 0,
        }
    }

    pub(super) fn run(
        &mut self,
        worker: &mut Worker,
        candidate: usize,
        allowance: u64,
    ) -> Result<Priced, Halt> {
        let Weighting { targets, weights, capacity } = self.weighting;
        let suited = &worker.problem.suited[candidate];
        self.positions.clear();
        self.positions.extend((0..targets.len()).filter(|&at| bits::has(suited, targets[at])));
        worker.meter.spend(targets.len())?;
        let total: u64 = self.positions.iter().map(|&at| u64::from(weights[at])).sum();
        if total <= u64::from(*capacity) {
            return Ok(Priced::Within(vec![Case::CLOSE]));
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
        self.taken.clear();
        self.tree.clear();
        self.until = worker.meter.spent().saturating_add(allowance);
        let found = self.explore(worker, bits::full(count), u64::from(*capacity))?;
        Ok(found.unwrap_or_else(|| Priced::Within(std::mem::take(&mut self.tree))))
    }

    fn weight(&self, vertex: usize) -> u64 {
        u64::from(self.weighting.weights[self.positions[vertex]])
    }

    /// The vertices to branch on: without them, the bound of `docs/certificates.md` shows that no
    /// class of open vertices weighs more than `room`. A vertex that does not fit changes nothing,
    /// so the checker finds the same groups among the rest.
    fn misfits(&mut self, open: &[u64], mut room: u64, work: &mut usize) -> Vec<usize> {
        let stride = self.words + 1;
        let mut misfits = Vec::new();
        self.groups.clear();
        for vertex in bits::members(open) {
            let mut rest = self.weight(vertex);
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
                misfits.push(vertex);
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
        misfits
    }

    /// Looks for open vertices that weigh more than `room` and pass with those taken.
    fn explore(
        &mut self,
        worker: &mut Worker,
        mut open: Vec<u64>,
        room: u64,
    ) -> Result<Option<Priced>, Halt> {
        let depth = self.taken.len();
        if worker.meter.spent() > self.until || depth > self.deepest {
            return Ok(Some(Priced::Unknown));
        }
        let mut work = 60;
        let misfits = self.misfits(&open, room, &mut work);
        worker.meter.spend(work)?;
        if self.closures.len() < depth + 2 {
            self.closures.push(Closure::default());
        }
        for &vertex in misfits.iter().rev() {
            let target_of = |vertex: usize| self.weighting.targets[self.positions[vertex]];
            let target = target_of(vertex);
            self.taken.push(target as u16);
            let Some(room) = room.checked_sub(self.weight(vertex)) else {
                return Ok(Some(Priced::Over(self.taken.clone())));
            };
            self.tree.push(self.positions[vertex] as i16);
            bits::remove(&mut open, vertex);
            let partners = &self.partners[vertex * self.words..];
            let mut inner: Vec<u64> = open.iter().zip(partners).map(|(a, b)| a & b).collect();
            // The sum alone often closes the node, and then the closure is not needed.
            if bits::members(&inner).map(|vertex| self.weight(vertex)).sum::<u64>() <= room {
                self.tree.push(Case::CLOSE);
                worker.meter.spend(60)?;
            } else {
                let (above, below) = self.closures.split_at_mut(depth + 1);
                worker.meter.spend(below[0].copy(&above[depth]))?;
                worker.add(&mut below[0], target)?;
                worker.sift(&below[0], &mut inner, target_of)?;
                if let Some(found) = self.explore(worker, inner, room)? {
                    return Ok(Some(found));
                }
            }
            self.taken.pop();
        }
        self.tree.push(Case::CLOSE);
        Ok(None)
    }
}
