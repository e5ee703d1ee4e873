//! Branch and bound on the covering linear program: do so many classes suffice?
//!
//! A node takes a fractional class, and searches on with one class fewer. If that fails, its proof
//! shows that the targets which it gave weight need all the classes. So the node rules out every
//! class that holds none of them: the one that it took, and often many like it.
//!
//! The classes are priced and not listed. Listing them, with fixing by reduced cost, was measured:
//! it left the trees as large, and what it saved at the nodes it spent on the list.

mod node;
mod simplex;

use super::bounds::Halt;
use super::worker::{Next, Strategy, Worker};
use crate::decompose::problem::TargetClass;
use crate::decompose::proof::Proof;
use crate::word::bits;
use node::Node;

pub(super) struct BranchAndBound {
    /// The classes that pricing has found.
    pool: Vec<TargetClass>,
    /// How many classes may be used in this run.
    allowed: usize,
    path: Vec<Node>,
    /// Sets of targets that each class must meet, from the failed branches along the path.
    required: Vec<Vec<u64>>,
    /// The proof so far: the targets and weights that close a node, or none where one branches.
    steps: Vec<Vec<(u16, u32)>>,
    pricing_steps: usize,
}

impl BranchAndBound {
    /// Starts from these classes, unless the path of the search might not fit in memory.
    pub(super) fn new(worker: &Worker, pool: Vec<TargetClass>) -> Option<Self> {
        let (count, depth) = (worker.problem.targets.len() as u64, worker.bounds.upper() as u64);
        // Each node holds the inverse of a basis, and the bases shrink along the path.
        let memory = size_of::<f64>() as u64 * count * count * depth / 2;
        let (path, required, steps) = Default::default();
        (memory <= worker.tuning.path_memory).then_some(Self {
            pool,
            allowed: 0,
            path,
            required,
            steps,
            pricing_steps: 0,
        })
    }

    fn restart(&mut self, worker: &Worker) {
        self.allowed = worker.bounds.lower();
        self.path = vec![Node::root(&self.pool, worker.problem.targets.len())];
        self.required.clear();
        self.steps.clear();
        self.pricing_steps = 0;
    }

    fn visit(&mut self, worker: &mut Worker) -> Result<(), Halt> {
        worker.nodes += 1;
        let mut node = self.path.pop().expect("a run has a node to visit");
        if node.is_covered() {
            let taken = self.path.iter().chain([&node]).filter_map(|node| node.taken);
            return worker.offer_cover(taken.map(|class| self.pool[class].clone()).collect());
        }
        let left = (self.allowed - self.path.len()) as u64;
        let Some(closing) = node.close(left, &mut self.pool, &self.required, worker)? else {
            let child = node.branch(&self.pool, self.required.len());
            self.steps.push(Vec::new());
            self.path.extend([node, child]);
            return Ok(());
        };
        closing.weights.iter().for_each(|&(target, _)| bits::insert(&mut node.used, target.into()));
        self.steps.push(closing.weights);
        self.pricing_steps += closing.pricing_steps;
        let Some(parent) = self.path.last_mut() else {
            return worker.offer_proof(self.take_proof(&node.used, worker));
        };
        parent.require(&self.pool, &node.used);
        self.required.truncate(node.inherited);
        self.required.push(node.used);
        Ok(())
    }

    /// The finished proof, with only the targets that it uses.
    fn take_proof(&mut self, used: &[u64], worker: &Worker) -> Proof {
        let used: Vec<usize> = bits::members(used).collect();
        let by_position = |step: Vec<(u16, u32)>| {
            let mut weights = vec![0; if step.is_empty() { 0 } else { used.len() }];
            for (target, weight) in step {
                weights[used.partition_point(|&other| other < target as usize)] = weight;
            }
            weights
        };
        Proof::BranchAndBound {
            targets: used.iter().map(|&target| worker.problem.targets[target]).collect(),
            classes: self.allowed,
            steps: self.steps.drain(..).map(by_position).collect(),
        }
    }
}

impl Strategy for BranchAndBound {
    fn name(&self) -> &'static str {
        "branch and bound"
    }

    fn advance(&mut self, worker: &mut Worker, until: u64) -> Result<Next, Halt> {
        while worker.meter.spent() < until {
            if self.allowed != worker.bounds.lower() {
                self.restart(worker);
            }
            self.visit(worker)?;
            // Half of the steps have a weight for each target. Pricing is not written down.
            let length = (self.steps.len() + self.pool.len()) * worker.problem.targets.len() / 2;
            if length.max(self.pricing_steps / 8) > worker.tuning.proof_steps {
                return Ok(Next::Done);
            }
        }
        Ok(Next::Again)
    }
}
