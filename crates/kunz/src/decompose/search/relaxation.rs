//! The covering linear program on the classes found so far: take fractions of classes, as little
//! in all as covers each target once. Its dual gives the targets weights.
//!
//! The solver is coordinate descent on an augmented Lagrangian. It takes new classes in its stride,
//! and it need not be exact: the weights are only a guess, until pricing has proved them.

use crate::decompose::problem::TargetClass;

/// How far a target's weight moves in one step, for each unit by which it is uncovered.
const STIFFNESS: f32 = 0.06;

/// The passes over the classes in one step.
const SWEEPS: usize = 4;

/// A class is dropped when it has been of no use for this many rounds.
const PATIENCE: u32 = 30;

/// The most members in all the classes together, which bounds the memory.
const MOST_MEMBERS: usize = 1 << 26;

pub(super) struct Column {
    pub class: TargetClass,
    pub fraction: f32,
    /// For how many rounds the fraction has been 0.
    idle: u32,
}

pub(super) struct Relaxation {
    pub columns: Vec<Column>,
    members: usize,
    /// By target: its weight, before negative ones are raised to zero.
    pressure: Vec<f32>,
    covered: Vec<f32>,
}

impl Relaxation {
    pub(super) fn new(count: usize) -> Self {
        let (pressure, covered) = (vec![0.0; count], vec![0.0; count]);
        Self { columns: Vec::new(), members: 0, pressure, covered }
    }

    #[inline]
    pub(super) fn weight(&self, target: usize) -> f32 {
        self.pressure[target].max(0.0)
    }

    /// The weight, or how far the target is from having any.
    pub(super) fn pressure(&self, target: usize) -> f32 {
        self.pressure[target]
    }

    pub(super) fn weigh(&self, members: &[u16]) -> f32 {
        members.iter().map(|&target| self.weight(target as usize)).sum()
    }

    pub(super) fn total_weight(&self) -> f32 {
        (0..self.pressure.len()).map(|target| self.weight(target)).sum()
    }

    /// Counts the target as covered for nothing, so that it has no weight.
    pub(super) fn excuse(&mut self, target: usize) {
        self.covered[target] += 1.0;
        self.pressure[target] = -STIFFNESS;
    }

    /// Undoes [`Self::excuse`].
    pub(super) fn recall(&mut self, target: usize) {
        self.covered[target] -= 1.0;
    }

    /// Adds a class, and takes as much of it as pays.
    pub(super) fn add(&mut self, class: TargetClass) {
        if self.members < MOST_MEMBERS {
            self.members += class.members.len();
            self.columns.push(Column { class, fraction: 0.0, idle: 0 });
            self.descend(self.columns.len() - 1);
        }
    }

    /// Moves one fraction towards its best value. Returns whether it is likely to move again.
    fn descend(&mut self, index: usize) -> bool {
        let column = &mut self.columns[index];
        let (mut weight, mut resisting) = (0.0, 1.0);
        for &target in &column.class.members {
            let pressure = self.pressure[target as usize];
            weight += pressure.max(0.0);
            resisting += f32::from(pressure > -0.2 * STIFFNESS);
        }
        let change = ((weight - 1.0) / (STIFFNESS * resisting)).max(-column.fraction).min(1.0);
        if change != 0.0 {
            column.fraction += change;
            for &target in &column.class.members {
                self.pressure[target as usize] -= STIFFNESS * change;
                self.covered[target as usize] += change;
            }
        }
        column.fraction > 0.0 || weight > 0.99
    }

    /// One step of the weights, and a few sweeps of the fractions after it. Returns the work done.
    pub(super) fn step(&mut self, rng: &mut fastrand::Rng) -> usize {
        for (pressure, covered) in self.pressure.iter_mut().zip(&self.covered) {
            *pressure = pressure.max(0.0) + STIFFNESS * (1.0 - covered);
        }
        let mut order: Vec<usize> = (0..self.columns.len()).collect();
        let mut work = self.covered.len();
        for _ in 0..SWEEPS {
            rng.shuffle(&mut order);
            order.retain(|&index| {
                work += 20 + 2 * self.columns[index].class.members.len();
                self.descend(index)
            });
        }
        work
    }

    /// Ends a round, and drops the classes that have long been of no use.
    pub(super) fn prune(&mut self) {
        self.columns.retain_mut(|column| {
            column.idle = if column.fraction > 0.0 { 0 } else { column.idle + 1 };
            column.idle < PATIENCE
        });
        self.members = self.columns.iter().map(|column| column.class.members.len()).sum();
    }
}
