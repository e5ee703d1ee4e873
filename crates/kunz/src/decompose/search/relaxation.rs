//! The restricted master program: take fractions of the classes found so far, as little in all as
//! covers each target once. Its duals are the targets' weights.
//!
//! The solver is coordinate descent on an augmented Lagrangian. Adding a column costs it little, and
//! it need not be exact, since pricing proves the weights.

use super::tuning::Tuning;
use crate::decompose::problem::TargetClass;

pub(super) struct Column {
    pub class: TargetClass,
    pub fraction: f32,
    /// For how many rounds the fraction has been 0.
    idle: u32,
}

pub(super) struct Relaxation {
    pub columns: Vec<Column>,
    tuning: &'static Tuning,
    members: usize,
    /// By target: its weight, before negative ones are raised to zero.
    dual: Vec<f32>,
    covered: Vec<f32>,
}

impl Relaxation {
    pub(super) fn new(count: usize, tuning: &'static Tuning) -> Self {
        let (dual, covered) = (vec![0.0; count], vec![0.0; count]);
        Self { columns: Vec::new(), tuning, members: 0, dual, covered }
    }

    #[inline]
    pub(super) fn weight(&self, target: usize) -> f32 {
        self.dual[target].max(0.0)
    }

    /// The weight, or if negative, how far the target is from having any.
    pub(super) fn dual(&self, target: usize) -> f32 {
        self.dual[target]
    }

    pub(super) fn weigh(&self, members: &[u16]) -> f32 {
        members.iter().map(|&target| self.weight(target as usize)).sum()
    }

    pub(super) fn total_weight(&self) -> f32 {
        (0..self.dual.len()).map(|target| self.weight(target)).sum()
    }

    /// Drops the target's constraint, so that it has no weight.
    pub(super) fn relax(&mut self, target: usize) {
        self.covered[target] += 1.0;
        self.dual[target] = -self.tuning.penalty;
    }

    /// Undoes [`Self::relax`].
    pub(super) fn restore(&mut self, target: usize) {
        self.covered[target] -= 1.0;
    }

    /// Adds a class, and gives it its best fraction.
    pub(super) fn add(&mut self, class: TargetClass) {
        if self.members < self.tuning.column_entries {
            self.members += class.members.len();
            self.columns.push(Column { class, fraction: 0.0, idle: 0 });
            self.descend(self.columns.len() - 1);
        }
    }

    /// Moves one fraction towards its best value. Returns whether it is likely to move again.
    fn descend(&mut self, index: usize) -> bool {
        let column = &mut self.columns[index];
        let (mut weight, mut curvature) = (0.0, 1.0);
        for &target in &column.class.members {
            let dual = self.dual[target as usize];
            weight += dual.max(0.0);
            curvature += f32::from(dual > -0.2 * self.tuning.penalty);
        }
        let change =
            ((weight - 1.0) / (self.tuning.penalty * curvature)).max(-column.fraction).min(1.0);
        if change != 0.0 {
            column.fraction += change;
            for &target in &column.class.members {
                self.dual[target as usize] -= self.tuning.penalty * change;
                self.covered[target as usize] += change;
            }
        }
        column.fraction > 0.0 || weight > 0.99
    }

    /// One step of the weights, and a few sweeps of the fractions after it. Returns the work done.
    pub(super) fn step(&mut self, rng: &mut fastrand::Rng) -> usize {
        for (dual, covered) in self.dual.iter_mut().zip(&self.covered) {
            *dual = dual.max(0.0) + self.tuning.penalty * (1.0 - covered);
        }
        let mut order: Vec<usize> = (0..self.columns.len()).collect();
        let mut work = self.covered.len();
        for _ in 0..self.tuning.sweeps {
            rng.shuffle(&mut order);
            order.retain(|&index| {
                work += 20 + 2 * self.columns[index].class.members.len();
                self.descend(index)
            });
        }
        work
    }

    /// Ends a round, and drops the classes that have long been at 0.
    pub(super) fn prune(&mut self) {
        self.columns.retain_mut(|column| {
            column.idle = if column.fraction > 0.0 { 0 } else { column.idle + 1 };
            column.idle < self.tuning.column_age
        });
        self.members = self.columns.iter().map(|column| column.class.members.len()).sum();
    }
}
