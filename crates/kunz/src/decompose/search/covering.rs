//! The bound by weights: if no class weighs more than a capacity, the total weight needs so many.
//!
//! The weights come from the covering linear program, which is fed heavy classes until they run
//! out. Whenever they promise a better bound, exact pricing tries to prove it.

use super::board::Halt;
use super::columns::Generator;
use super::pricing::{Pricing, Weighting};
use super::worker::{Strategy, Worker};
use crate::decompose::problem::TargetClass;
use crate::decompose::proof::{Case, LARGEST_TREE, Proof, total};
use crate::word::bits;

/// The whole number that stands for a weight of 1.
const UNIT: f32 = 100_000.0;

/// A weight this small would lengthen a proof for nothing.
const NEGLIGIBLE: u32 = 20;

pub(super) struct Covering {
    generator: Generator,
    /// The work spent on the weights; what proofs may spend grows with it.
    spent: u64,
    /// No proof is tried before so much is spent.
    next_proof: u64,
    /// The targets that get no weight, to keep proofs short. The last had the most.
    excused: Vec<usize>,
    /// For how many rounds the weights have promised nothing.
    barren: usize,
}

impl Covering {
    pub(super) fn new(worker: &Worker) -> Self {
        Self {
            generator: Generator::new(worker),
            spent: 0,
            next_proof: 0,
            excused: Vec::new(),
            barren: 0,
        }
    }

    /// The weights as whole numbers, with a capacity that proves `goal` and has some to spare.
    fn weighting(&self, worker: &Worker, goal: usize) -> Weighting {
        let whole = |target: usize| (self.generator.program.weight(target) * UNIT) as u32;
        let mut targets: Vec<usize> =
            (0..worker.problem.targets.len()).filter(|&t| whole(t) > NEGLIGIBLE).collect();
        // The bound goes through them in this order, and branches on those that it cannot fit.
        targets.sort_by_key(|&target| whole(target));
        let weights: Vec<u32> = targets.iter().map(|&target| whole(target)).collect();
        let [tight, loose] = [0.5, 0.999].map(|less| total(&weights) as f32 / (goal as f32 - less));
        let capacity = tight.max(UNIT.midpoint(loose)).min(loose) as u32;
        Weighting { targets, weights, capacity: capacity.max(1) }
    }

    /// Excuses the lightest of the targets of a candidate that was too hard to price. The cost of
    /// pricing falls exponentially with their number, and the bound only a little.
    fn thin_out(&mut self, worker: &Worker, candidate: usize) {
        let program = &mut self.generator.program;
        let mut suited = worker.problem.suited[candidate].clone();
        self.excused.iter().for_each(|&target| bits::remove(&mut suited, target));
        let mut lightest: Vec<usize> = bits::members(&suited).collect();
        lightest.sort_by(|&a, &b| program.pressure(a).total_cmp(&program.pressure(b)));
        let weighted = lightest.iter().filter(|&&target| program.weight(target) > 0.0).count();
        lightest.truncate(lightest.len() - weighted * 7 / 10);
        lightest.iter().for_each(|&target| program.excuse(target));
        self.excused.extend(lightest);
    }

    /// Prices every candidate, and learns the heavy classes. Returns the trees, or `None` if it is
    /// too much work.
    fn price(
        &mut self,
        worker: &mut Worker,
        weighting: &mut Weighting,
        until: u64,
    ) -> Result<Option<Vec<Case>>, Halt> {
        let mut pricing = Pricing::new(worker, weighting, until);
        let (mut cases, mut steps) = (Vec::new(), 0);
        for (candidate, &frobenius) in worker.problem.candidates.iter().enumerate().rev() {
            let tree = pricing.run(worker, candidate)?;
            for members in pricing.heavier.drain(..).rev() {
                self.generator.learn(worker, TargetClass { candidate, members })?;
            }
            let Some(tree) = tree.filter(|tree| steps + tree.len() < LARGEST_TREE) else {
                self.thin_out(worker, candidate);
                return Ok(None);
            };
            steps += tree.len();
            if tree.len() > 1 {
                cases.push(Case { frobenius, tree });
            }
        }
        Ok(Some(cases))
    }

    /// Proves `goal` with the present weights, or as much as is left once they are mended.
    fn prove(&mut self, worker: &mut Worker, goal: usize) -> Result<(), Halt> {
        let mut weighting = self.weighting(worker, goal);
        let mut allowance = 5_000_000 + self.spent / 3;
        loop {
            let before = total(&weighting.weights);
            let priced = self.price(worker, &mut weighting, worker.meter.spent() + allowance)?;
            let after = total(&weighting.weights);
            let Some(cases) = priced else { return Ok(()) };
            if after == before {
                let Weighting { targets, weights, capacity } = weighting;
                let targets =
                    targets.iter().map(|&target| worker.problem.targets[target]).collect();
                return worker.board.offer_proof(Proof::Weights {
                    targets,
                    weights,
                    capacity,
                    cases,
                });
            }
            let bound = after.div_ceil(weighting.capacity.into()) as usize;
            if !self.is_worthwhile(worker, bound) {
                return Ok(());
            }
            // No class is over capacity now, so the second pass is the last.
            weighting.capacity = ((after - 1) / (bound as u64 - 1)) as u32;
            allowance *= 2;
        }
    }

    /// Proofs are dear, so one should win much of what the weights may ever give.
    fn is_worthwhile(&self, worker: &Worker, bound: usize) -> bool {
        let (lower, most) = (worker.board.lower(), self.generator.program.total_weight());
        bound > lower && 2.0 * (bound - lower) as f32 > most - lower as f32
    }
}

impl Strategy for Covering {
    fn advance(&mut self, worker: &mut Worker, until: u64) -> Result<bool, Halt> {
        while worker.meter.spent() < until {
            let began = worker.meter.spent();
            let heaviest = self.generator.advance(worker)?;
            self.spent += worker.meter.spent() - began;
            let Some(heaviest) = heaviest else { continue };
            let (program, lower) = (&self.generator.program, worker.board.lower());
            self.barren =
                if program.total_weight() < lower as f32 + 0.02 { self.barren + 1 } else { 0 };
            if self.barren > 10 {
                if self.excused.is_empty() {
                    return Ok(false);
                }
                let recalled = self.excused.len().min(4 + self.excused.len() / 16);
                for target in self.excused.split_off(self.excused.len() - recalled) {
                    self.generator.program.recall(target);
                }
                self.barren = 0;
                continue;
            }
            let hope = (program.total_weight() / heaviest - 0.01).ceil() as usize;
            if self.is_worthwhile(worker, hope) && self.spent >= self.next_proof {
                let began = worker.meter.spent();
                self.prove(worker, hope)?;
                self.next_proof = self.spent + (worker.meter.spent() - began) / 2;
            }
        }
        Ok(true)
    }
}
