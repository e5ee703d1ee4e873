//! A node of branch and bound: its linear program, and the whole weights that close it.

use std::cmp::Reverse;

use super::simplex::Simplex;
use crate::component::class_test::Closure;
use crate::decompose::problem::TargetClass;
use crate::decompose::proof::total;
use crate::decompose::search::bounds::Halt;
use crate::decompose::search::pricing::{Pricing, UNIT, Weights};
use crate::decompose::search::worker::Worker;
use crate::word::bits;

/// A weight of 1, with a tolerance for the perturbed costs.
const HEAVY: u64 = UNIT as u64 * 2001 / 2000;

/// Why a node needs more classes than are left.
pub(super) struct Closing {
    /// Targets, with their positive weights.
    pub weights: Vec<(u16, u32)>,
    /// What it took to show that no class is too heavy. The checker has to do as much.
    pub pricing_steps: usize,
}

/// Classes are known by their places in the pool.
pub(super) struct Node {
    pub taken: Option<usize>,
    /// The targets that the node's proof has given weight.
    pub used: Vec<u64>,
    /// How many of the required sets come from the nodes above.
    pub inherited: usize,
    uncovered: Vec<u64>,
    simplex: Simplex,
    /// The classes that are not ruled out, among the first `seen` of the pool.
    live: Vec<usize>,
    seen: usize,
}

impl Node {
    pub fn root(pool: &[TargetClass], count: usize) -> Self {
        let mut simplex = Simplex::new((0..count).collect(), count);
        simplex.set_columns(pool, (0..pool.len().min(10 * count)).collect());
        let (used, uncovered) = (bits::empty(count), bits::full(count));
        Self { taken: None, used, inherited: 0, uncovered, simplex, live: Vec::new(), seen: 0 }
    }

    pub fn is_covered(&self) -> bool {
        bits::count(&self.uncovered) == 0
    }

    /// Rules out the classes that hold none of the targets that a failed branch used.
    pub fn require(&mut self, pool: &[TargetClass], used: &[u64]) {
        self.take_in(pool);
        self.live.retain(|&class| pool[class].meets(used));
        self.simplex.retain(|class| pool[class].meets(used));
        bits::unite(&mut self.used, used);
    }

    /// Takes in the classes that pricing has found, here or below, where more was ruled out.
    fn take_in(&mut self, pool: &[TargetClass]) {
        self.live.extend(self.seen..pool.len());
        self.seen = pool.len();
    }

    /// Weights that `left` classes cannot carry, if the program gives any.
    pub fn close(
        &mut self,
        left: u64,
        pool: &mut Vec<TargetClass>,
        required: &[Vec<u64>],
        worker: &mut Worker,
    ) -> Result<Option<Closing>, Halt> {
        let (tuning, rows) = (worker.tuning, bits::count(&self.uncovered));
        if left == 0 {
            let weights = bits::members(&self.uncovered).take(1).map(|t| (t as u16, 1)).collect();
            return Ok(Some(Closing { weights, pricing_steps: 0 }));
        }
        self.simplex.refresh(pool);
        let cutoff = left as f64 + tuning.cutoff_margin;
        let mut is_cut_off = self.simplex.solve_dual(pool, &mut worker.meter, cutoff)?;
        for _ in 0..tuning.sifting_rounds {
            self.take_in(pool);
            let weights = self.weights(worker.problem.targets.len());
            let weigh = |&class: &usize| (pool[class].weight(&weights), class);
            let mut loads: Vec<(u64, usize)> = self.live.iter().map(weigh).collect();
            worker.meter.spend(2000 + 20 * loads.len())?;
            let capacity = loads.iter().max().map_or(0, |heaviest| heaviest.0);
            let sum: u64 = weights.iter().sum();
            // A program on more classes has no higher value, so only a node that may close is priced.
            if capacity <= HEAVY && sum > left * capacity {
                let until = worker.meter.spent() + tuning.node_pricing;
                let mut weighting =
                    sparse(&weights, sum - left * capacity, left, tuning.sparseness);
                if let Some(pricing_steps) =
                    self.price(&mut weighting, &weights, pool, required, until, worker)?
                    && total(&weighting.weights) > left * u64::from(weighting.capacity)
                {
                    let step = weighting.targets.iter().map(|&t| t as u16).zip(weighting.weights);
                    let weights = step.filter(|&(_, weight)| weight > 0).collect();
                    return Ok(Some(Closing { weights, pricing_steps }));
                } else if self.seen == pool.len() || worker.meter.spent() > until {
                    break;
                }
            } else if std::mem::take(&mut is_cut_off) {
                self.simplex.solve_dual(pool, &mut worker.meter, f64::INFINITY)?;
            } else if capacity > HEAVY {
                loads.retain(|&(load, _)| load > HEAVY);
                self.simplex.add_columns(pool, heaviest(loads, 1 + rows / 2));
                self.simplex.solve_primal(pool, &mut worker.meter)?;
            } else {
                self.simplex.shrink();
                self.simplex.set_columns(pool, heaviest(loads, tuning.columns_a_row * rows));
                break;
            }
        }
        Ok(None)
    }

    /// The duals in whole numbers, by target.
    fn weights(&self, count: usize) -> Vec<u64> {
        let mut weights = vec![0; count];
        for target in bits::members(&self.uncovered) {
            weights[target] = u64::from((self.simplex.dual(target) * f64::from(UNIT)) as u32);
        }
        weights
    }

    /// Lowers the weights until no class is over capacity, and adds those that were to the pool.
    /// Returns the steps that it took, if it came to the end.
    fn price(
        &self,
        weighting: &mut Weights,
        duals: &[u64],
        pool: &mut Vec<TargetClass>,
        required: &[Vec<u64>],
        until: u64,
        worker: &mut Worker,
    ) -> Result<Option<usize>, Halt> {
        let mut order: Vec<usize> = (0..duals.len()).rev().collect();
        order.sort_by_key(|&target| (!bits::has(&self.uncovered, target), Reverse(duals[target])));
        let mut pricing = Pricing::new(worker, weighting, required, until);
        let (mut closure, mut steps) = (Closure::default(), 0);
        for candidate in (0..worker.problem.candidates.len()).rev() {
            let tree = pricing.run(worker, candidate)?;
            for members in pricing.heavier.drain(..) {
                let mut class = TargetClass { candidate, members };
                let open = worker.reopen(&mut closure, &class)?;
                let offered = order.iter().copied().filter(|&target| bits::has(&open, target));
                worker.fill(&mut closure, &mut class.members, offered)?;
                pool.push(class);
            }
            let has_enough = pool.len() - self.seen > worker.tuning.priced_columns;
            let Some(tree) = tree.filter(|_| !has_enough) else { return Ok(None) };
            steps += tree.len();
        }
        Ok(Some(steps))
    }

    /// The child that takes the best class to branch on: one with many targets, above all weighted
    /// ones, and a fraction that is high but not near 1.
    pub fn branch(&self, pool: &[TargetClass], inherited: usize) -> Self {
        let new = |class: usize| pool[class].targets().filter(|&t| bits::has(&self.uncovered, t));
        let score = |class, fraction: f64| {
            let x = fraction.clamp(1e-6, 1.0 - 1e-5);
            let weighted = new(class).filter(|&target| self.simplex.dual(target) > 1e-4).count();
            x * x * (1.0 - x) * (weighted as f64 + 1e-3) * (new(class).count() as f64).sqrt()
        };
        let scored = self.simplex.fractions().map(|(class, x)| (score(class, x), class));
        let taken = scored.max_by(|a, b| a.0.total_cmp(&b.0)).map(|best| best.1);
        let (mut uncovered, mut simplex) = (self.uncovered.clone(), self.simplex.clone());
        for target in taken.into_iter().flat_map(new) {
            bits::remove(&mut uncovered, target);
            simplex.relax(target);
        }
        let (used, live) = (vec![0; self.used.len()], self.live.clone());
        Self { taken, used, inherited, uncovered, simplex, live, seen: self.seen }
    }
}

/// The weights, ascending, with the greatest capacity at which `left` classes cannot carry them.
/// The lightest are dropped, up to a `share` of the `excess`: fewer targets rule out more classes.
fn sparse(weights: &[u64], excess: u64, left: u64, share: f64) -> Weights {
    let mut targets: Vec<usize> = (0..weights.len()).collect();
    targets.sort_by_key(|&target| weights[target]);
    let mut spare = (((excess - 1) as f64 * share) as u64).max(excess.saturating_sub(UNIT.into()));
    targets.retain(|&target| spare.checked_sub(weights[target]).map(|rest| spare = rest).is_none());
    let weights: Vec<u32> = targets.iter().map(|&target| weights[target] as u32).collect();
    Weights { capacity: ((total(&weights) - 1) / left) as u32, targets, weights }
}

/// The `most` heaviest of the classes, which come with their weights.
fn heaviest(mut loads: Vec<(u64, usize)>, most: usize) -> Vec<usize> {
    if loads.len() > most {
        loads.select_nth_unstable_by_key(most, |&load| Reverse(load));
    }
    loads.iter().take(most).map(|&(_, class)| class).collect()
}
