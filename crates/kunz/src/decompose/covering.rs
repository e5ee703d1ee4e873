//! The bound by weights: if no class weighs more than a capacity, the total weight needs so many.
//!
//! The weights come from the covering linear program, which is fed heavy classes until they run
//! out. Whenever they promise a better bound, exact pricing tries to prove it.

use super::bits;
use super::board::Halt;
use super::columns::Generator;
use super::pricing::{Pricing, Weighting};
use super::problem::TargetClass;
use super::proof::{Case, LARGEST_TREE, Proof, total};
use super::worker::{Strategy, Worker};

/// The whole number that stands for a weight of 1.
const UNIT: f32 = 100_000.0;

pub(super) struct Covering {
    generator: Generator,
    /// The work spent on the weights; proofs get about as much.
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
        Self { generator: Generator::new(worker), spent: 0, next_proof: 0, excused: Vec::new(), barren: 0 }
    }

    /// The weights as whole numbers, with a capacity that proves `goal` and has some to spare.
    fn weighting(&self, worker: &Worker, goal: usize) -> Weighting {
        let whole = |target: usize| (self.generator.program.weight(target) * UNIT) as u32;
        let mut targets: Vec<usize> = (0..worker.problem.targets.len()).filter(|&t| whole(t) > 20).collect();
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
        lightest.truncate(lightest.len() - (weighted as f32 * tune("KEEP", 0.7)) as usize);
        lightest.iter().for_each(|&target| program.excuse(target));
        if tune("LOG", 0.0) > 0.0 { eprintln!("  thin {weighted} of {}", bits::count(&suited)); }
        self.excused.extend(lightest);
    }

    /// Prices every candidate, and learns the heavy classes. Returns the trees, or `None` if it is
    /// too much work.
    fn price(&mut self, worker: &mut Worker, weighting: &mut Weighting, until: u64) -> Result<Option<Vec<Case>>, Halt> {
        let mut pricing = Pricing::new(worker, weighting, until);
        let (mut cases, mut steps) = (Vec::new(), 0);
        for (candidate, &frobenius) in worker.problem.candidates.iter().enumerate().rev() {
            let b = worker.meter.spent(); let tree = pricing.run(worker, candidate)?;
 if tune("PC",0.0) > 0.0 && worker.meter.spent() - b > 1000000 { eprintln!("    cand {} V {} heavier {} last {:?} steps {:?} work {}", worker.problem.candidates.len() - candidate, bits::count(&worker.problem.suited[candidate]), pricing.heavier.len(), pricing.heavier.last().map(Vec::len), tree.as_ref().map(Vec::len), (worker.meter.spent() - b) / 1000000); }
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
        let mut allowance = 5_000_000 + (self.spent as f32 * tune("ALLOW", 0.3)) as u64;
        loop {
            let before = total(&weighting.weights);
            let began = worker.meter.spent();
            let priced = self.price(worker, &mut weighting, worker.meter.spent() + allowance)?;
            let after = total(&weighting.weights);
            if tune("LOG", 0.0) > 0.0 { eprintln!("  prove {goal} cap {} support {} {:.2} -> {:.2} {} work {}M spent {}M", weighting.capacity, weighting.targets.len(), before as f32 / weighting.capacity as f32, after as f32 / weighting.capacity as f32, priced.is_some(), (worker.meter.spent() - began) / 1000000, self.spent / 1000000); }
            let Some(cases) = priced else { return Ok(()) };
            if after == before {
                let Weighting { targets, weights, capacity } = weighting;
                let targets = targets.iter().map(|&target| worker.problem.targets[target]).collect();
                return worker.board.offer_proof(Proof::Weights { targets, weights, capacity, cases });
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
        while worker.meter.spent() < until {
            let began = worker.meter.spent();
            let heaviest = self.generator.advance(worker)?;
            self.spent += worker.meter.spent() - began;
            let Some(heaviest) = heaviest else { continue };
            let (program, lower) = (&self.generator.program, worker.board.lower());
            if tune("LOG", 0.0) > 0.0 && self.generator.round % tune("LOG", 0.0) as usize == 0 { eprintln!("round {} spent {}M cols {} dual {:.2} primal {:.2} heaviest {heaviest:.4} -> {:.2}", self.generator.round, self.spent / 1000000, program.columns.len(), program.total_weight(), program.cover_size(), program.total_weight() / heaviest); }
            self.barren = if program.total_weight() < lower as f32 + 0.02 { self.barren + 1 } else { 0 };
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
                self.next_proof = self.spent + ((worker.meter.spent() - began) as f32 * tune("WAIT", 0.5)) as u64;
            }
        }
        Ok(true)
    }
}
