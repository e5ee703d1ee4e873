//! The covering linear program on the classes found so far, by the revised simplex method.
//!
//! Minimise Σ x(A), where the x(A) of the classes that hold a target add up to 1 plus a surplus.
//! Branching keeps the duals feasible, so the dual method solves each node from its parent's basis.
//! It works on a few of the classes at a time (sifting); the primal method takes in further ones.
//!
//! The inverse of the basis is dense, and is copied at each node. The pure-Rust libraries do not
//! give the duals, which are the proof. Nothing here need be exact: it only proposes weights.

use crate::decompose::problem::TargetClass;
use crate::decompose::search::bounds::Halt;
use crate::decompose::search::meter::Meter;
use crate::word::cpu::tuned;

/// Smaller infeasibilities are rounding errors.
const TOLERANCE: f64 = 1e-7;

/// Smaller entries of the inverse are rounding errors.
const ZERO: f64 = 1e-11;

/// Costs and right-hand sides differ from 1 by up to this, against degeneracy.
const PERTURBATION: f64 = 1e-4;

/// The cost of leaving a target uncovered: more than any cover, so that it closes the node.
const PENALTY: f64 = 2000.0;

#[derive(Clone, Copy, PartialEq)]
enum Variable {
    Class(usize),
    Surplus(usize),
    /// Covers a target that no class can.
    Artificial(usize),
    /// A class that has been ruled out, but is still in the basis.
    Fixed,
}

#[derive(Clone)]
pub(super) struct Simplex {
    /// The target of each row.
    rows: Vec<usize>,
    /// By target.
    demand: Vec<f64>,
    dual: Vec<f64>,
    basis: Vec<Variable>,
    /// By position in the basis.
    values: Vec<f64>,
    /// The squared lengths of the rows of the inverse, for steepest-edge pricing.
    norms: Vec<f64>,
    /// One column after another.
    inverse: Vec<f64>,
    /// The classes that may enter the basis, ascending, and their reduced costs.
    columns: Vec<usize>,
    reduced: Vec<f64>,
    /// Rounding errors grow with this.
    pivots: usize,
}

/// A row of the inverse, by target, and its products with the columns.
struct PivotRow {
    by_target: Vec<f64>,
    products: Vec<f64>,
    /// The columns that hold each target, one run after another, and where each run ends.
    holders: Vec<u32>,
    ends: Vec<usize>,
}

impl PivotRow {
    fn new(pool: &[TargetClass], columns: &[usize], count: usize) -> Self {
        let mut ends = vec![0; count + 2];
        columns.iter().for_each(|&class| pool[class].targets().for_each(|t| ends[t + 2] += 1));
        (2..count + 2).for_each(|at| ends[at] += ends[at - 1]);
        let mut holders = vec![0; ends[count + 1]];
        for (&class, column) in columns.iter().zip(0..) {
            for target in pool[class].targets() {
                holders[ends[target + 1]] = column;
                ends[target + 1] += 1;
            }
        }
        Self { by_target: vec![0.0; count], products: vec![0.0; columns.len()], holders, ends }
    }

    /// Becomes the row at this position of the basis. Returns the work done.
    fn fill(&mut self, simplex: &Simplex, position: usize) -> usize {
        self.products.fill(0.0);
        let mut work = 0;
        let entries = simplex.inverse[position..].iter().step_by(simplex.rows.len());
        for (&target, &entry) in simplex.rows.iter().zip(entries) {
            self.by_target[target] = 0.0;
            if entry.abs() > ZERO {
                self.by_target[target] = entry;
                let holders = &self.holders[self.ends[target]..self.ends[target + 1]];
                holders.iter().for_each(|&column| self.products[column as usize] += entry);
                work += 10 + holders.len();
            }
        }
        work
    }
}

fn cost(class: usize) -> f64 {
    1.0 + PERTURBATION * fastrand::Rng::with_seed(class as u64).f64()
}

impl Simplex {
    /// The program for these of `count` targets, with no class yet.
    pub fn new(rows: Vec<usize>, count: usize) -> Self {
        let (size, mut rng) = (rows.len(), fastrand::Rng::with_seed(7));
        let demand: Vec<f64> = (0..count).map(|_| 1.0 + PERTURBATION * rng.f64()).collect();
        let mut inverse = vec![0.0; size * size];
        inverse.iter_mut().step_by(size + 1).for_each(|entry| *entry = -1.0);
        Self {
            dual: vec![0.0; count],
            basis: rows.iter().map(|&target| Variable::Surplus(target)).collect(),
            values: rows.iter().map(|&target| -demand[target]).collect(),
            norms: vec![1.0; size],
            columns: Vec::new(),
            reduced: Vec::new(),
            pivots: 0,
            inverse,
            demand,
            rows,
        }
    }

    /// Starts again from the first basis, if rounding errors may have piled up.
    pub fn refresh(&mut self, pool: &[TargetClass]) {
        if self.pivots > 100 * self.rows.len() + 1000 {
            let rows = self.rows.iter().copied().filter(|&target| self.demand[target] > 0.0);
            let columns = std::mem::take(&mut self.columns);
            *self = Self::new(rows.collect(), self.dual.len());
            self.set_columns(pool, columns);
        }
    }

    pub fn dual(&self, target: usize) -> f64 {
        self.dual[target]
    }

    /// The classes in the basis, with their fractions.
    pub fn fractions(&self) -> impl Iterator<Item = (usize, f64)> {
        self.basis.iter().zip(&self.values).filter_map(|(variable, &value)| match variable {
            Variable::Class(class) => Some((*class, value)),
            Variable::Surplus(_) | Variable::Artificial(_) | Variable::Fixed => None,
        })
    }

    pub fn add_columns(&mut self, pool: &[TargetClass], further: Vec<usize>) {
        self.set_columns(pool, [further, self.columns.clone()].concat());
    }

    /// Works on these classes from here on, and on those in the basis.
    pub fn set_columns(&mut self, pool: &[TargetClass], mut columns: Vec<usize>) {
        columns.extend(self.fractions().map(|(class, _)| class));
        columns.sort();
        columns.dedup();
        self.reduced = columns.iter().map(|&c| cost(c) - pool[c].weight(&self.dual)).collect();
        self.columns = columns;
    }

    /// Rules out the classes that fail the test.
    pub fn retain(&mut self, keeps: impl Fn(usize) -> bool) {
        for variable in &mut self.basis {
            if matches!(*variable, Variable::Class(class) if !keeps(class)) {
                *variable = Variable::Fixed;
            }
        }
        let columns = self.columns.iter().copied().zip(self.reduced.iter().copied());
        (self.columns, self.reduced) = columns.filter(|&(class, _)| keeps(class)).unzip();
    }

    /// Lets a target go uncovered. Its demand falls below 0, so its surplus must enter the basis.
    pub fn relax(&mut self, target: usize) {
        let change = -0.01 - std::mem::replace(&mut self.demand[target], -0.01);
        let (size, row) = (self.rows.len(), self.row_of(target).expect("the target is uncovered"));
        let column = &self.inverse[row * size..];
        self.values.iter_mut().zip(column).for_each(|(value, entry)| *value += change * entry);
    }

    /// Removes the rows of relaxed targets whose surplus is in the basis. No other row needs them.
    pub fn shrink(&mut self) {
        let size = self.rows.len();
        let mut gone = Vec::new();
        let is_needed = |&position: &usize| match self.basis[position] {
            Variable::Surplus(target) if self.demand[target] < 0.0 => {
                gone.push(target);
                false
            }
            Variable::Surplus(_)
            | Variable::Class(_)
            | Variable::Artificial(_)
            | Variable::Fixed => true,
        };
        let kept: Vec<usize> = (0..size).filter(is_needed).collect();
        if gone.is_empty() {
            return;
        }
        let mut inverse = Vec::with_capacity(kept.len().pow(2));
        for (column, target) in self.inverse.chunks(size).zip(&self.rows) {
            if !gone.contains(target) {
                inverse.extend(kept.iter().map(|&at| column[at]));
            }
        }
        self.inverse = inverse;
        self.rows.retain(|target| !gone.contains(target));
        self.basis = kept.iter().map(|&at| self.basis[at]).collect();
        self.values = kept.iter().map(|&at| self.values[at]).collect();
        self.norms = kept.iter().map(|&at| self.norms[at]).collect();
    }

    fn row_of(&self, target: usize) -> Option<usize> {
        self.rows.binary_search(&target).ok()
    }

    /// The dual simplex method. Returns whether it ended early, as the value had passed `cutoff`.
    pub fn solve_dual(
        &mut self,
        pool: &[TargetClass],
        meter: &mut Meter,
        cutoff: f64,
    ) -> Result<bool, Halt> {
        let mut row = PivotRow::new(pool, &self.columns, self.dual.len());
        meter.spend(3 * row.holders.len() + self.inverse.len() / 2)?;
        for _ in 0..self.most_pivots() {
            let uncovered = self.rows.iter().filter(|&&target| self.demand[target] > 0.0);
            if uncovered.map(|&target| self.dual[target]).sum::<f64>() > cutoff {
                return Ok(true);
            }
            let Some(leaving) = self.most_infeasible() else { break };
            meter.spend(row.fill(self, leaving))?;
            let Some(entering) = self.least_ratio(&row, self.values[leaving].signum()) else {
                break;
            };
            let column = self.pivot_column(pool, entering);
            meter.spend(self.pivot(pool, leaving, entering, &row, &column))?;
        }
        Ok(false)
    }

    /// The primal simplex method, from a basis that the dual method left.
    pub fn solve_primal(&mut self, pool: &[TargetClass], meter: &mut Meter) -> Result<(), Halt> {
        let mut row = PivotRow::new(pool, &self.columns, self.dual.len());
        meter.spend(3 * row.holders.len())?;
        for _ in 0..self.most_pivots() {
            let mut best = (-TOLERANCE, None);
            for (&class, &reduced) in self.columns.iter().zip(&self.reduced) {
                if reduced < best.0 {
                    best = (reduced, Some(Variable::Class(class)));
                }
            }
            for &target in &self.rows {
                if self.dual[target] < best.0 {
                    best = (self.dual[target], Some(Variable::Surplus(target)));
                }
            }
            let Some(entering) = best.1 else { break };
            let column = self.pivot_column(pool, entering);
            let mut least = (1e6, None);
            for (position, &entry) in column.iter().enumerate() {
                let fall =
                    if self.basis[position] == Variable::Fixed { entry.abs() } else { entry };
                let room = self.values[position].max(0.0) + TOLERANCE;
                if room < least.0 * fall {
                    least = (room / fall, Some(position));
                }
            }
            let Some(leaving) = least.1 else { break };
            meter.spend(row.fill(self, leaving))?;
            meter.spend(self.pivot(pool, leaving, entering, &row, &column))?;
        }
        Ok(())
    }

    /// Against cycling. An unfinished solution gives weaker weights, and no wrong ones.
    fn most_pivots(&self) -> usize {
        50 * self.rows.len()
    }

    fn most_infeasible(&self) -> Option<usize> {
        let mut best = (0.0, None);
        for (position, (&value, &norm)) in self.values.iter().zip(&self.norms).enumerate() {
            let excess = if self.basis[position] == Variable::Fixed { value.abs() } else { -value };
            if (excess * excess.abs() > best.0 * norm) & (excess > TOLERANCE) {
                best = (excess * excess / norm, Some(position));
            }
        }
        best.1
    }

    /// The ratio test of the dual method. The tolerance favours large pivots.
    fn least_ratio(&self, row: &PivotRow, sign: f64) -> Option<Variable> {
        let mut least = (1e6, None);
        let mut consider = |variable, reduced: f64, product: f64| {
            let (room, fall) = (reduced.abs() + TOLERANCE, sign * product);
            if room < least.0 * fall {
                least = (room / fall, Some(variable));
            }
        };
        for &target in &self.rows {
            consider(Variable::Surplus(target), self.dual[target], -row.by_target[target]);
            let reduced = PENALTY - self.dual[target];
            consider(Variable::Artificial(target), reduced, row.by_target[target]);
        }
        for ((&class, &reduced), &product) in
            self.columns.iter().zip(&self.reduced).zip(&row.products)
        {
            consider(Variable::Class(class), reduced, product);
        }
        least.1
    }

    /// The inverse times the variable's column.
    fn pivot_column(&self, pool: &[TargetClass], variable: Variable) -> Vec<f64> {
        let size = self.rows.len();
        let mut sum = vec![0.0; size];
        let mut add = |target, sign: f64| {
            let Some(row) = self.row_of(target) else { return };
            let column = &self.inverse[row * size..];
            sum.iter_mut().zip(column).for_each(|(sum, entry)| *sum += sign * entry);
        };
        match variable {
            Variable::Class(class) => pool[class].targets().for_each(|target| add(target, 1.0)),
            Variable::Surplus(target) => add(target, -1.0),
            Variable::Artificial(target) => add(target, 1.0),
            Variable::Fixed => unreachable!("a fixed variable never enters"),
        }
        sum
    }

    /// Exchanges a variable of the basis. Returns the work done.
    fn pivot(
        &mut self,
        pool: &[TargetClass],
        leaving: usize,
        entering: Variable,
        row: &PivotRow,
        column: &[f64],
    ) -> usize {
        let (size, pivot) = (self.rows.len(), column[leaving]);
        let reduced = match entering {
            Variable::Class(class) => cost(class) - pool[class].weight(&self.dual),
            Variable::Surplus(target) => self.dual[target],
            Variable::Artificial(target) => PENALTY - self.dual[target],
            Variable::Fixed => unreachable!("a fixed variable never enters"),
        };
        let (dual_step, step) = (reduced / pivot, self.values[leaving] / pivot);
        let (mut products, mut norm, mut touched) = (vec![0.0; size], 0.0, 0);
        tuned!({
            for (reduced, product) in self.reduced.iter_mut().zip(&row.products) {
                *reduced -= dual_step * product;
            }
            for (entries, &target) in self.inverse.chunks_exact_mut(size).zip(&self.rows) {
                let factor = row.by_target[target];
                if factor == 0.0 {
                    continue;
                }
                let scaled = factor / pivot;
                for ((entry, product), own) in entries.iter_mut().zip(&mut products).zip(column) {
                    *product += factor * *entry;
                    *entry -= scaled * own;
                }
                entries[leaving] = scaled;
                self.dual[target] += dual_step * factor;
                (norm, touched) = (norm + factor * factor, touched + 1);
            }
            let positions = self.values.iter_mut().zip(&mut self.norms);
            for ((value, own), (entry, product)) in positions.zip(column.iter().zip(&products)) {
                let ratio = entry / pivot;
                *value -= step * entry;
                *own = (*own + ratio * (ratio * norm - 2.0 * product)).max(1e-4);
            }
        });
        self.basis[leaving] = entering;
        (self.values[leaving], self.norms[leaving]) = (step, norm / (pivot * pivot));
        if let Variable::Surplus(target) = entering {
            self.dual[target] = 0.0;
        }
        self.pivots += 1;
        300 + 12 * size + touched * size / 3 + 2 * self.columns.len()
    }
}
