//! The bound by weights: if no class weighs more than a capacity, the total weight needs so many.
//!
//! The weights come from the covering linear program, by column generation. Whenever they
//! promise a better bound, exact pricing tries to prove it. Once they cannot, branch and bound
//! takes over.

use super::bounds::Halt;
use super::branch_and_bound::BranchAndBound;
use super::columns::ColumnGeneration;
use super::pricing::{Pricing, UNIT, Weights};
use super::worker::{Next, Strategy, Worker};
use crate::decompose::problem::TargetClass;
use crate::decompose::proof::{Case, Proof, total};
use crate::word::bits;

/// A weight this small would lengthen a proof for nothing.
const NEGLIGIBLE: u32 = 20;

pub(super) struct Covering {
    /// Whether branch and bound may take over. Its proofs need certificate format 2.
    may_branch: bool,
    generation: ColumnGeneration,
    /// The work spent on the weights; what proofs may spend grows with it.
    spent: u64,
    /// No proof is tried before so much is spent.
    next_proof: u64,
    /// The targets that get no weight, to keep proofs short. The last served the most.
    relaxed: Vec<usize>,
    /// For how many rounds the weights have promised no better bound.
    stalled_rounds: usize,
}

impl Covering {
    pub(super) fn new(worker: &Worker, may_branch: bool) -> Self {
        Self {
            may_branch,
            generation: ColumnGeneration::new(worker),
            spent: 0,
            next_proof: 0,
            relaxed: Vec::new(),
            stalled_rounds: 0,
        }
    }

    /// The weights as whole numbers, with a capacity that proves `goal` and has some to spare.
    fn weighting(&self, worker: &Worker, goal: usize) -> Weights {
        let whole = |target: usize| (self.generation.master.weight(target) * UNIT as f32) as u32;
        let mut targets: Vec<usize> =
            (0..worker.problem.targets.len()).filter(|&t| whole(t) > NEGLIGIBLE).collect();
        // The bound goes through them in this order, and branches on those that it cannot fit.
        targets.sort_by_key(|&target| whole(target));
        let weights: Vec<u32> = targets.iter().map(|&target| whole(target)).collect();
        let [tight, loose] = [0.5, 0.999].map(|less| total(&weights) as f32 / (goal as f32 - less));
        let capacity = tight.max(loose.midpoint(UNIT as f32)).min(loose) as u32;
        Weights { targets, weights, capacity: capacity.max(1) }
    }

    /// Relaxes the lightest of the targets of a candidate that was too hard to price. The cost of
    /// pricing falls exponentially with their number, and the bound only a little.
    fn relax_lightest(&mut self, worker: &Worker, candidate: usize) {
        let master = &mut self.generation.master;
        let mut suited = worker.problem.targets_of[candidate].clone();
        self.relaxed.iter().for_each(|&target| bits::remove(&mut suited, target));
        let mut lightest: Vec<usize> = bits::members(&suited).collect();
        lightest.sort_by(|&a, &b| master.dual(a).total_cmp(&master.dual(b)));
        let weighted = lightest.iter().filter(|&&target| master.weight(target) > 0.0).count();
        lightest.truncate(lightest.len() - weighted * 7 / 10);
        lightest.iter().for_each(|&target| master.relax(target));
        self.relaxed.extend(lightest);
    }

    /// Prices every candidate, and learns the heavy classes. Returns the trees, or `None` if it is
    /// too much work.
    fn price(
        &mut self,
        worker: &mut Worker,
        weighting: &mut Weights,
        until: u64,
    ) -> Result<Option<Vec<Case>>, Halt> {
        let mut pricing = Pricing::new(worker, weighting, &[], until);
        let (mut cases, mut steps) = (Vec::new(), 0);
        for (candidate, &frobenius) in worker.problem.candidates.iter().enumerate().rev() {
            let tree = pricing.run(worker, candidate)?;
            for members in pricing.heavier.drain(..).rev() {
                self.generation.learn(worker, TargetClass { candidate, members })?;
            }
            let Some(tree) = tree.filter(|tree| steps + tree.len() < worker.tuning.proof_steps)
            else {
                self.relax_lightest(worker, candidate);
                return Ok(None);
            };
            steps += tree.len();
            if tree.len() > 1 {
                cases.push(Case { frobenius, tree });
            }
        }
        Ok(Some(cases))
    }

    /// Proves `goal` with the present weights, or as much as is left once pricing has lowered them.
    fn prove(&mut self, worker: &mut Worker, goal: usize) -> Result<(), Halt> {
        let mut weighting = self.weighting(worker, goal);
        let mut budget = 5_000_000 + self.spent / 3;
        loop {
            let before = total(&weighting.weights);
            let priced = self.price(worker, &mut weighting, worker.meter.spent() + budget)?;
            let after = total(&weighting.weights);
            let Some(cases) = priced else { return Ok(()) };
            if after == before {
                let Weights { targets, weights, capacity } = weighting;
                let targets =
                    targets.iter().map(|&target| worker.problem.targets[target]).collect();
                return worker.offer_proof(Proof::Weights { targets, weights, capacity, cases });
            }
            let bound = after.div_ceil(weighting.capacity.into()) as usize;
            if !self.is_worthwhile(worker, bound) {
                return Ok(());
            }
            // No class is over capacity now, so the second pass is the last.
            weighting.capacity = ((after - 1) / (bound as u64 - 1)) as u32;
            budget *= 2;
        }
    }

    /// Price exactly only if that closes half the gap to the LP value.
    fn is_worthwhile(&self, worker: &Worker, bound: usize) -> bool {
        let (lower, most) = (worker.bounds.lower(), self.generation.master.total_weight());
        bound > lower && 2.0 * (bound - lower) as f32 > most - lower as f32
    }
}

impl Strategy for Covering {
    fn name(&self) -> &'static str {
        "covering"
    }

    fn advance(&mut self, worker: &mut Worker, until: u64) -> Result<Next, Halt> {
        while worker.meter.spent() < until {
            let began = worker.meter.spent();
            let heaviest = self.generation.advance(worker)?;
            self.spent += worker.meter.spent() - began;
            let Some(heaviest) = heaviest else { continue };
            worker.nodes += 1;
            let (master, lower) = (&self.generation.master, worker.bounds.lower());
            // A bound that is barely in reach is proved sooner with more targets.
            let margin = if self.relaxed.is_empty() { 0.0 } else { lower as f32 / 700.0 };
            self.stalled_rounds = if master.total_weight() < lower as f32 + margin.max(0.02) {
                self.stalled_rounds + 1
            } else {
                0
            };
            if self.stalled_rounds > worker.tuning.stalled_rounds {
                if self.relaxed.is_empty() {
                    let pool = master.columns.iter().map(|column| column.class.clone()).collect();
                    let next = BranchAndBound::new(worker, pool).filter(|_| self.may_branch);
                    return Ok(next.map_or(Next::Done, |next| Next::GiveWayTo(Box::new(next))));
                }
                let restored = self.relaxed.len().min(4 + self.relaxed.len() / 16);
                for target in self.relaxed.split_off(self.relaxed.len() - restored) {
                    self.generation.master.restore(target);
                }
                self.stalled_rounds = 0;
                continue;
            }
            let expected = (master.total_weight() / heaviest - 0.01).ceil() as usize;
            if self.is_worthwhile(worker, expected) && self.spent >= self.next_proof {
                let began = worker.meter.spent();
                self.prove(worker, expected)?;
                self.next_proof = self.spent + (worker.meter.spent() - began) / 2;
            }
        }
        Ok(Next::Again)
    }
}
