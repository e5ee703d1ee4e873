//! Heuristic pricing: local search for columns of negative reduced cost, which weigh more than 1.

use super::bounds::Halt;
use super::relaxation::Relaxation;
use super::worker::Worker;
use crate::component::class_test::Closure;
use crate::decompose::problem::TargetClass;
use crate::word::bits;

/// A weight of 1, with a tolerance.
const HEAVY: f32 = 1.0005;

pub(super) struct ColumnGeneration {
    pub master: Relaxation,
    /// By candidate: how many variants to try of each start. It follows their success.
    effort: Vec<f32>,
    /// The classes still to be varied in this round.
    starts: Vec<TargetClass>,
    /// The targets that served weight when it began.
    weighted: Vec<u64>,
    heaviest: f32,
    rng: fastrand::Rng,
    closure: Closure,
}

impl ColumnGeneration {
    pub(super) fn new(worker: &Worker) -> Self {
        Self {
            master: Relaxation::new(worker.problem.targets.len(), worker.tuning),
            effort: vec![1.0; worker.problem.candidates.len()],
            starts: Vec::new(),
            weighted: Vec::new(),
            heaviest: 1.0,
            rng: fastrand::Rng::with_seed(4),
            closure: Closure::default(),
        }
    }

    /// Takes in a heavy class that the local search has missed.
    pub(super) fn learn(&mut self, worker: &mut Worker, class: TargetClass) -> Result<(), Halt> {
        self.effort[class.candidate] =
            (1.0 + 1.5 * self.effort[class.candidate]).min(worker.tuning.pricing_effort);
        self.submit(worker, class)
    }

    /// Adds the class, with whatever else fits in it, heavy targets first.
    fn submit(&mut self, worker: &mut Worker, mut class: TargetClass) -> Result<(), Halt> {
        let open = worker.reopen(&mut self.closure, &class)?;
        let keyed = |target| (self.master.dual(target) + 1e-6 * self.rng.f32(), target);
        let mut order: Vec<(f32, usize)> = bits::members(&open).map(keyed).collect();
        order.sort_unstable_by(|a, b| b.0.total_cmp(&a.0));
        worker.meter.spend(15 * order.len())?;
        worker.fill(&mut self.closure, &mut class.members, order.into_iter().map(|(_, t)| t))?;
        if self.master.weigh(&class.members) > HEAVY {
            self.master.add(class);
        }
        Ok(())
    }

    /// The class with `first` forced in: it keeps what it can, and is filled with weighted targets.
    fn vary(
        &mut self,
        worker: &mut Worker,
        class: &TargetClass,
        first: usize,
    ) -> Result<TargetClass, Halt> {
        let (problem, candidate) = (worker.problem, class.candidate);
        let weight = |target: usize| self.master.weight(target);
        let mut kept: Vec<usize> = class.members.iter().map(|&target| target as usize).collect();
        kept.sort_unstable_by(|&a, &b| weight(a).total_cmp(&weight(b)));
        let mut open = self.weighted.clone();
        let mut members = Vec::new();
        worker.start(&mut self.closure, candidate)?;
        worker.meter.spend(100 + 10 * kept.len())?;
        // Targets far below the candidate force little, so some variants favour them.
        let (f, power) = (problem.candidates[candidate], self.rng.i32(0..4));
        let slack = |target: usize| ((f - problem.targets[target]) as f32 / f as f32).powi(power);
        let mut next = Some(first);
        while let Some(target) = next {
            bits::remove(&mut open, target);
            if worker.admits(&self.closure, target)? {
                worker.add(&mut self.closure, target)?;
                members.push(target as u16);
                bits::intersect(&mut open, worker.partners(candidate, target)?);
            }
            next = std::iter::from_fn(|| kept.pop()).find(|&target| bits::has(&open, target));
            if next.is_none() {
                worker.sift(&self.closure, &mut open, |target| target)?;
                let noisy = |target| {
                    (weight(target) * slack(target) * (1.0 + 0.5 * self.rng.f32()), target)
                };
                let heaviest = bits::members(&open).map(noisy).max_by(|a, b| a.0.total_cmp(&b.0));
                next = heaviest.map(|(_, target)| target);
                worker.meter.spend(20 + 4 * bits::count(&open))?;
            }
        }
        Ok(TargetClass { candidate, members })
    }

    /// The best of a few targets to force into the class, going by the pairs that it would break.
    fn entering(
        &mut self,
        worker: &mut Worker,
        class: &TargetClass,
        open: &[usize],
    ) -> Result<usize, Halt> {
        let mut best = (f32::NEG_INFINITY, open[0]);
        for _ in 0..(2 + open.len() / 8).min(if class.members.is_empty() { 2 } else { 16 }) {
            let target = open[self.rng.usize(..open.len())];
            if class.members.contains(&(target as u16)) {
                continue;
            }
            let partners = worker.partners(class.candidate, target)?;
            let evicted = class.members.iter().map(|&member| member as usize);
            let loss: f32 =
                evicted.map(|t| self.master.weight(t) * f32::from(!bits::has(partners, t))).sum();
            let gain = self.master.weight(target) - loss;
            if gain > best.0 {
                best = (gain, target);
            }
        }
        Ok(best.1)
    }

    /// Walks from a class through its variants, and adds the heaviest if it is heavy.
    fn improve(&mut self, worker: &mut Worker, start: TargetClass) -> Result<(), Halt> {
        let candidate = start.candidate;
        let share = if start.members.is_empty() { 0.3 } else { 1.0 };
        let tries = (share * self.effort[candidate] + self.rng.f32()) as usize;
        if tries == 0 {
            return Ok(());
        }
        let open: Vec<usize> =
            bits::common(&worker.problem.targets_of[candidate], &self.weighted).collect();
        worker.meter.spend(40 + 3 * open.len())?;
        if open.iter().map(|&target| self.master.weight(target)).sum::<f32>() <= HEAVY {
            return Ok(());
        }
        let mut weight = self.master.weigh(&start.members);
        let (mut current, mut best, mut record) = (start, None, weight.max(HEAVY) + 1e-4);
        for _ in 0..tries {
            let first = self.entering(worker, &current, &open)?;
            let variant = self.vary(worker, &current, first)?;
            let variant_weight = self.master.weigh(&variant.members);
            if variant_weight > record {
                (best, record) = (Some(variant.clone()), variant_weight);
            }
            if variant_weight > weight - 0.02 * self.rng.f32() {
                (current, weight) = (variant, variant_weight);
            }
        }
        let effort = &mut self.effort[candidate];
        let Some(best) = best else {
            *effort = (0.9 * *effort).max(1.0);
            return Ok(());
        };
        *effort =
            (1.3 * *effort).min(open.len() as f32 / 4.0).clamp(1.0, worker.tuning.pricing_effort);
        self.heaviest = self.heaviest.max(record);
        self.submit(worker, best)
    }

    /// Does a little of a round. At its end, returns a guess at the weight of the heaviest class.
    pub(super) fn advance(&mut self, worker: &mut Worker) -> Result<Option<f32>, Halt> {
        if let Some(start) = self.starts.pop() {
            return self.improve(worker, start).map(|()| None);
        }
        if self.master.columns.is_empty() {
            let cover = worker.bounds.best().cover.clone();
            cover.into_iter().for_each(|class| self.master.add(class));
            self.heaviest = f32::INFINITY;
        }
        for _ in 0..4 {
            worker.meter.spend(self.master.step(&mut self.rng))?;
        }
        self.master.prune();
        let count = worker.problem.targets.len();
        self.weighted = bits::empty(count);
        for target in (0..count).filter(|&target| self.master.weight(target) > 0.0) {
            bits::insert(&mut self.weighted, target);
        }
        let in_use = self.master.columns.iter().filter(|column| column.fraction > 0.0);
        self.starts.extend(in_use.map(|column| column.class.clone()));
        let empty = |candidate| TargetClass { candidate, members: Vec::new() };
        self.starts.extend((0..self.effort.len()).map(empty));
        self.rng.shuffle(&mut self.starts);
        worker.meter.spend(40 * self.starts.len())?;
        let known =
            self.master.columns.iter().map(|column| self.master.weigh(&column.class.members));
        Ok(Some(known.fold(std::mem::replace(&mut self.heaviest, 1.0), f32::max)))
    }
}
