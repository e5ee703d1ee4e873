//! The bound by weights: if no class weighs more than a capacity, the total weight needs so many.
//!
//! Column generation finds the weights. Heavy classes come from cheap guesses while those last, and
//! then from exact pricing, which in the end finds none and so proves the bound.

use super::bits;
use super::board::Halt;
use super::closure::Closure;
use super::pricing::{Priced, Pricing, Weighting};
use super::problem::TargetClass;
use super::proof::{Case, Proof, total};
use super::relaxation::Relaxation;
use super::worker::{Strategy, Worker};

/// The whole number that stands for a weight of 1.
const UNIT: f32 = 100_000.0;

/// The most steps in a proof, which bounds its memory and the size of its certificate.
const LARGEST_PROOF: usize = 1 << 26;

pub(super) struct Covering {
    program: Relaxation,
    /// The work that exact pricing may do for one candidate. It grows when that was too little.
    allowance: u64,
    /// Guesses are made for this much work before pricing is tried again.
    wait_until: u64,
    spent: u64,
    rng: fastrand::Rng,
    closure: Closure,
    round: usize,
}

impl Covering {
    pub(super) fn new(count: usize) -> Self {
        Self {
            program: Relaxation::new(count),
            allowance: 2_000_000,
            wait_until: 0,
            spent: 0,
            rng: fastrand::Rng::with_seed(4),
            closure: Closure::default(),
            round: 0,
        }
    }

    /// The members, then whatever else fits, heavy targets first.
    fn widen(&mut self, worker: &mut Worker, class: &mut TargetClass) -> Result<(), Halt> {
        let mut open = worker.problem.suited[class.candidate].clone();
        worker.start(&mut self.closure, class.candidate)?;
        for &member in &class.members {
            worker.add(&mut self.closure, member as usize)?;
            let partners = worker.partners(class.candidate, member as usize)?;
            open.iter_mut().zip(partners).for_each(|(word, partners)| *word &= partners);
        }
        worker.sift(&self.closure, &mut open, |target| target)?;
        let mut order: Vec<(f32, usize)> = bits::members(&open)
            .map(|t| (self.program.weight(t) + 1e-6 * self.rng.f32(), t))
            .collect();
        order.sort_unstable_by(|a, b| b.0.total_cmp(&a.0));
        worker.meter.spend(15 * order.len())?;
        worker.fill(&mut self.closure, &mut class.members, order.into_iter().map(|(_, t)| t))
    }

    /// Adds the class if it is heavier than 1. Returns its weight.
    fn submit(&mut self, worker: &mut Worker, mut class: TargetClass) -> Result<f32, Halt> {
        let weight = self.program.weigh(&class.members);
        if weight > 1.0005 {
            self.widen(worker, &mut class)?;
            self.program.add(class);
        }
        Ok(weight)
    }

    /// A class round `first` that keeps what it can of `kept`, and is filled with weighted targets.
    fn guess(
        &mut self,
        worker: &mut Worker,
        candidate: usize,
        first: usize,
        kept: &[u16],
        weighted: &[u64],
    ) -> Result<TargetClass, Halt> {
        let mut open: Vec<u64> = weighted.to_vec();
        let mut members = Vec::new();
        worker.start(&mut self.closure, candidate)?;
        let mut kept: Vec<usize> = kept.iter().map(|&target| target as usize).collect();
        kept.sort_unstable_by(|&a, &b| self.program.weight(a).total_cmp(&self.program.weight(b)));
        let mut next = Some(first);
        while let Some(target) = next {
            bits::remove(&mut open, target);
            if worker.admits(&self.closure, target)? {
                worker.add(&mut self.closure, target)?;
                members.push(target as u16);
                let partners = worker.partners(candidate, target)?;
                open.iter_mut().zip(partners).for_each(|(word, partners)| *word &= partners);
                if kept.is_empty() {
                    worker.sift(&self.closure, &mut open, |target| target)?;
                }
            }
            next = std::iter::from_fn(|| kept.pop()).find(|&target| bits::has(&open, target));
            if next.is_none() {
                let noisy = |t: usize| (self.program.weight(t) * (1.0 + 0.5 * self.rng.f32()), t);
                next = bits::members(&open)
                    .map(noisy)
                    .max_by(|a, b| a.0.total_cmp(&b.0))
                    .map(|(_, t)| t);
                worker.meter.spend(20 + 4 * bits::count(&open))?;
            }
        }
        Ok(TargetClass { candidate, members })
    }

    /// Tries variants of the classes in use, and one new class for each candidate. Returns the
    /// largest weight seen.
    fn guess_round(&mut self, worker: &mut Worker) -> Result<f32, Halt> {
        let problem = worker.problem;
        let mut weighted = bits::empty(problem.targets.len());
        for target in (0..problem.targets.len()).filter(|&t| self.program.weight(t) > 0.0) {
            bits::insert(&mut weighted, target);
        }
        let in_use = self.program.columns.iter().filter(|column| column.fraction > 0.0);
        let mut starts: Vec<TargetClass> = in_use.map(|column| column.class.clone()).collect();
        starts.extend(
            (0..problem.candidates.len())
                .map(|candidate| TargetClass { candidate, members: Vec::new() }),
        );
        self.rng.shuffle(&mut starts);
        let mut heaviest: f32 = 1.0;
        for start in starts {
            let open: Vec<usize> =
                bits::common(&problem.suited[start.candidate], &weighted).collect();
            worker.meter.spend(40 + 3 * open.len())?;
            if open.iter().map(|&target| self.program.weight(target)).sum::<f32>() <= 1.0005 {
                continue;
            }
            let mut best = start;
            let mut best_weight = self.program.weigh(&best.members);
            let mut improved = false;
            for _ in 0..(1 + open.len() / 16).min(tune("TRIES", 4.0) as usize) {
                let (a, b) =
                    (open[self.rng.usize(..open.len())], open[self.rng.usize(..open.len())]);
                let first = if self.program.weight(a) > self.program.weight(b) { a } else { b };
                let class = self.guess(worker, best.candidate, first, &best.members, &weighted)?;
                let weight = self.program.weigh(&class.members);
                if weight > best_weight + 1e-4 {
                    (best, best_weight, improved) = (class, weight, true);
                }
            }
            if improved {
                heaviest = heaviest.max(self.submit(worker, best)?);
            }
        }
        Ok(heaviest)
    }

    /// The weights as whole numbers, with the largest capacity that would prove `goal`.
    fn weighting(&self, worker: &Worker, goal: usize) -> Weighting {
        let whole = |target: usize| (self.program.weight(target) * UNIT) as u32;
        let mut targets: Vec<usize> =
            (0..worker.problem.targets.len()).filter(|&t| whole(t) > 20).collect();
        match tune("ORDER", 0.0) as usize {
            0 => targets.sort_by_key(|&target| whole(target)),
            1 => targets.sort_by_key(|&target| std::cmp::Reverse(whole(target))),
            2 => {}
            _ => targets.reverse(),
        }
        let weights: Vec<u32> = targets.iter().map(|&target| whole(target)).collect();
        let capacity = (total(&weights).saturating_sub(1) / (goal as u64 - 1)).max(1) as u32;
        Weighting { targets, weights, capacity }
    }

    /// Tries to prove `goal` with the present weights, and learns the classes that refute it.
    fn prove(&mut self, worker: &mut Worker, goal: usize) -> Result<(), Halt> {
        let problem = worker.problem;
        let weighting = self.weighting(worker, goal);
        let mut pricing = Pricing::new(worker, &weighting);
        let (mut cases, mut steps, mut over, mut unknown) = (Vec::new(), 0, 0, 0);
        let began = worker.meter.spent();
        for candidate in 0..problem.candidates.len() {
            // Once the proof has failed, only the classes that are quick to find are worth having.
            let allowance = if over + unknown > 0 { 200_000 } else { self.allowance };
            match pricing.run(worker, candidate, allowance)? {
                Priced::Within(tree) if tree.len() == 1 => {}
                Priced::Within(tree) => {
                    steps += tree.len();
                    unknown += usize::from(steps > LARGEST_PROOF);
                    if over + unknown == 0 {
                        cases.push(Case { frobenius: problem.candidates[candidate], tree });
                    }
                }
                Priced::Over(members) => {
                    over += 1;
                    self.submit(worker, TargetClass { candidate, members })?;
                }
                Priced::Unknown => {
                    if over + unknown == 0 {
                        self.allowance *= 2;
                    }
                    unknown += 1;
                }
            }
        }
        if tune("LOG", 0.0) > 0.0 {
            eprintln!(
                "  prove {goal} cap {} support {} over {over} unknown {unknown} steps {steps} work {}M allow {}M",
                weighting.capacity,
                weighting.targets.len(),
                (worker.meter.spent() - began) / 1000000,
                self.allowance / 1000000
            );
        }
        self.wait_until = self.spent + (worker.meter.spent() - began) / 2;
        if over + unknown > 0 {
            return Ok(());
        }
        let targets = weighting.targets.iter().map(|&target| problem.targets[target]).collect();
        let Weighting { weights, capacity, .. } = weighting;
        worker.board.offer_proof(Proof::Weights { targets, weights, capacity, cases })
    }
}

pub(super) fn tune(name: &'static str, default: f32) -> f32 {
    thread_local!(static C: std::cell::RefCell<Vec<(&'static str, f32)>> = Default::default());
    C.with_borrow_mut(|c| {
        if let Some(e) = c.iter().find(|e| e.0 == name) {
            return e.1;
        }
        let v = std::env::var(name).map_or(default, |v| v.parse().unwrap());
        c.push((name, v));
        v
    })
}

impl Strategy for Covering {
    fn advance(&mut self, worker: &mut Worker, until: u64) -> Result<bool, Halt> {
        if self.program.columns.is_empty() {
            let cover = worker.board.best().cover.clone();
            cover.into_iter().for_each(|class| self.program.add(class));
        }
        while worker.meter.spent() < until {
            let began = worker.meter.spent();
            let heaviest = self.guess_round(worker)?;
            let mid = worker.meter.spent();
            for _ in 0..tune("STEPS", 4.0) as usize {
                worker
                    .meter
                    .spend(self.program.step(&mut self.rng, tune("SWEEPS", 4.0) as usize))?;
            }
            self.program.prune();
            self.spent += worker.meter.spent() - began;
            self.round += 1;
            let lower = worker.board.lower();
            let known = self
                .program
                .columns
                .iter()
                .map(|c| self.program.weigh(&c.class.members))
                .fold(1.0, f32::max);
            if tune("LOG", 0.0) > 0.0 && self.round % tune("LOG", 0.0) as usize == 0 {
                eprintln!(
                    "round {} spent {}M (guess {}k lp {}k) cols {} dual {:.2} primal {:.2} heaviest {heaviest:.4} known {known:.4}",
                    self.round,
                    self.spent / 1000000,
                    (mid - began) / 1000,
                    (worker.meter.spent() - mid) / 1000,
                    self.program.columns.len(),
                    self.program.total_weight(),
                    self.program.cover_size()
                );
            }
            if self.program.cover_size() < lower as f32 + 0.01 {
                return Ok(false);
            }
            let hope = (self.program.total_weight() / heaviest.max(known) - 0.01).ceil() as usize;
            if hope > lower && self.spent >= self.wait_until {
                self.prove(worker, lower + (hope - lower).div_ceil(2))?;
            }
        }
        Ok(true)
    }
}
