//! Diving for a smaller cover: take the classes that the covering program uses most, solve it again
//! for the targets that are left, and so on. Later dives start part of the way down the best one.

use super::bounds::Halt;
use super::columns::ColumnGeneration;
use super::worker::{Next, Strategy, Worker};
use crate::decompose::problem::TargetClass;
use crate::word::bits;

pub(super) struct Diving {
    generation: ColumnGeneration,
    taken: Vec<TargetClass>,
    uncovered: Vec<u64>,
    /// The rounds of column generation before classes are taken again.
    rounds_left: usize,
    /// The classes of the best dive, in the order that it took them.
    best: Vec<TargetClass>,
    rng: fastrand::Rng,
}

impl Diving {
    pub(super) fn new(worker: &Worker) -> Self {
        Self {
            generation: ColumnGeneration::new(worker),
            taken: Vec::new(),
            uncovered: bits::full(worker.problem.targets.len()),
            rounds_left: 12 * worker.tuning.dive_rounds,
            best: Vec::new(),
            rng: fastrand::Rng::with_seed(8),
        }
    }

    fn take(&mut self, class: TargetClass) {
        if class.meets(&self.uncovered) {
            for target in class.targets() {
                if bits::has(&self.uncovered, target) {
                    bits::remove(&mut self.uncovered, target);
                    self.generation.master.relax(target);
                }
            }
            self.taken.push(class);
        }
    }

    /// Takes the classes that are whole, and a few with the highest fractions that share no weight.
    fn descend(&mut self, worker: &Worker) {
        let master = &self.generation.master;
        let mut order: Vec<(f32, &TargetClass)> = (master.columns.iter())
            .filter(|column| column.fraction > 0.0 && column.class.meets(&self.uncovered))
            .map(|column| (column.fraction * (1.0 - 0.05 * self.rng.f32()), &column.class))
            .collect();
        order.sort_by(|a, b| b.0.total_cmp(&a.0));
        let whole = order.partition_point(|&(fraction, _)| fraction > 0.93);
        let few = (master.total_weight() * worker.tuning.dive_share) as usize + 1;
        let mut chosen = Vec::new();
        let mut touched = vec![0; self.uncovered.len()];
        for &(_, class) in order.iter().take(whole.max(few)) {
            let shared = class.targets().filter(|&target| bits::has(&touched, target));
            if shared.map(|target| master.weight(target)).sum::<f32>() < 0.02 {
                class.targets().for_each(|target| bits::insert(&mut touched, target));
                chosen.push(class.clone());
            }
        }
        chosen.into_iter().for_each(|class| self.take(class));
    }

    fn restart(&mut self, worker: &Worker) {
        let count = worker.problem.targets.len();
        bits::absent(&self.uncovered, count).for_each(|t| self.generation.master.restore(t));
        (self.taken, self.uncovered) = (Vec::new(), bits::full(count));
        let mut kept = self.best.clone();
        let freed = kept.split_off(self.rng.usize(..=kept.len() * 2 / 3));
        kept.into_iter().for_each(|class| self.take(class));
        freed.into_iter().for_each(|class| self.generation.master.add(class));
        self.rounds_left = 3 * worker.tuning.dive_rounds;
    }
}

impl Strategy for Diving {
    fn name(&self) -> &'static str {
        "diving"
    }

    fn advance(&mut self, worker: &mut Worker, until: u64) -> Result<Next, Halt> {
        while worker.meter.spent() < until {
            self.rounds_left -= usize::from(self.generation.advance(worker)?.is_some());
            if self.rounds_left > 0 {
                continue;
            }
            worker.nodes += 1;
            self.rounds_left = worker.tuning.dive_rounds;
            self.descend(worker);
            let value = self.taken.len() as f32 + self.generation.master.total_weight();
            if bits::count(&self.uncovered) == 0 {
                if self.best.is_empty() || self.taken.len() <= self.best.len() {
                    self.best.clone_from(&self.taken);
                }
                worker.offer_cover(self.taken.clone())?;
                self.restart(worker);
            } else if !self.best.is_empty() && value > self.best.len() as f32 + 0.5 {
                self.restart(worker);
            }
        }
        Ok(Next::Again)
    }
}
