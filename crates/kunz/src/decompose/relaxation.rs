//! The covering linear program on the classes found so far: take fractions of classes, as little
//! in all as covers each target once. Its dual gives the targets weights.
//!
//! The solver is coordinate descent on an augmented Lagrangian. It takes new classes in its stride,
//! and it need not be exact: the weights are only a guess, until pricing has proved them.

use super::problem::TargetClass;

/// How far a target's weight moves in one step, for each unit by which it is uncovered.


pub(super) struct Column {
    pub class: TargetClass,
    pub fraction: f32,
    /// The weight of its members when it was last looked at.
    pub weight: f32,
    /// For how many rounds it has been of no use.
    idle: u32,
}

pub(super) struct Relaxation {
    pub columns: Vec<Column>,
    /// By target: its weight, before negative ones are raised to zero.
    pressure: Vec<f32>,
    covered: Vec<f32>,
    stiffness: f32,
}

impl Relaxation {
    pub(super) fn new(count: usize) -> Self {
        Self { columns: Vec::new(), pressure: vec![0.0; count], stiffness: super::covering::tune("STIFF", 0.06), covered: vec![0.0; count] }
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

    /// The size of a fractional cover, which no weights can beat.
    pub(super) fn cover_size(&self) -> f32 {
        let shortfall: f32 = self.covered.iter().map(|covered| (1.0 - covered).max(0.0)).sum();
        self.columns.iter().map(|column| column.fraction).sum::<f32>() + shortfall
    }

    /// Counts the target as covered for nothing, so that it has no weight.
    pub(super) fn excuse(&mut self, target: usize) {
        self.covered[target] += 1.0;
        self.pressure[target] = -self.stiffness;
    }

    /// Undoes [`Self::excuse`].
    pub(super) fn recall(&mut self, target: usize) {
        self.covered[target] -= 1.0;
    }

    /// Adds a class, and takes as much of it as pays.
    pub(super) fn add(&mut self, class: TargetClass) {
        self.columns.push(Column { class, fraction: 0.0, weight: 0.0, idle: 0 });
        self.descend(self.columns.len() - 1);
    }

    fn descend(&mut self, index: usize) {
        let column = &mut self.columns[index];
        let (mut weight, mut weighted) = (0.0, 1.0);
        for &target in &column.class.members {
            let pressure = self.pressure[target as usize];
            weight += pressure.max(0.0);
            weighted += f32::from(pressure > -0.2 * self.stiffness);
        }
        column.weight = weight;
        let change = ((weight - 1.0) / (self.stiffness * weighted)).clamp(-column.fraction, 1.0);
        if change != 0.0 {
            column.fraction += change;
            for &target in &column.class.members {
                self.pressure[target as usize] -= self.stiffness * change;
                self.covered[target as usize] += change;
            }
        }
    }

    /// A few sweeps over the classes, and then one step of the weights. Returns the work done.
    pub(super) fn step(&mut self, rng: &mut fastrand::Rng, sweeps: usize) -> usize {
        for (pressure, covered) in self.pressure.iter_mut().zip(&self.covered) {
            *pressure = pressure.max(0.0) + self.stiffness * (1.0 - covered);
        }
        let mut order: Vec<usize> = (0..self.columns.len()).collect();
        let mut work = self.covered.len();
        for _ in 0..sweeps {
            rng.shuffle(&mut order);
            for &index in &order {
                self.descend(index);
                work += 20 + 2 * self.columns[index].class.members.len();
            }
            order.retain(|&index| {
                self.columns[index].weight > 0.99 || self.columns[index].fraction > 0.0
            });
        }
        work
    }

    /// Drops the classes that have long been of no use.
    pub(super) fn prune(&mut self) {
        self.columns.retain_mut(|column| {
            column.idle = if column.fraction > 0.0 { 0 } else { column.idle + 1 };
            column.idle < 30
        });
    }
}
