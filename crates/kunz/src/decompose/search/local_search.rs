//! Row-weighting local search for a smaller cover.
//!
//! It holds one class fewer than the best cover. Each step rebuilds one class round a target that
//! is uncovered, and raises the weight of each target that stays uncovered.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::bounds::Halt;
use super::worker::{Next, Strategy, Worker};
use crate::component::class_test::Closure;
use crate::decompose::problem::TargetClass;
use crate::word::bits;

/// Rebuilding a class for a candidate, with a bound on the weight that this would newly cover.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Move {
    gain: i64,
    tie_break: u32,
    class: usize,
    candidate: usize,
}

pub(super) struct LocalSearch {
    classes: Vec<TargetClass>,
    /// For each class, the weight of the targets that it alone covers.
    loss: Vec<i64>,
    /// For each class, the step until which it is tabu.
    tabu_until: Vec<u64>,
    weights: Vec<i64>,
    /// For each target, how many classes cover it, and the exclusive or of their indices.
    covered: Vec<(u16, u16)>,
    uncovered: Vec<u64>,
    covered_once: Vec<u64>,
    step: u64,
    rng: fastrand::Rng,
    closure: Closure,
    order: Vec<u64>,
}

impl LocalSearch {
    pub(super) fn new(count: usize, seed: u64) -> Self {
        Self {
            classes: Vec::new(),
            loss: Vec::new(),
            tabu_until: Vec::new(),
            weights: vec![1; count],
            covered: vec![(0, 0); count],
            uncovered: bits::full(count),
            covered_once: bits::empty(count),
            step: 0,
            rng: fastrand::Rng::with_seed(seed),
            closure: Closure::default(),
            order: Vec::new(),
        }
    }

    /// Counts the members of a class as covered by it, or no longer.
    fn tally(&mut self, class: usize, change: i16) {
        for &target in &self.classes[class].members {
            let target = target as usize;
            let (count, owner) = &mut self.covered[target];
            match *count {
                0 => bits::remove(&mut self.uncovered, target),
                1 => {
                    bits::remove(&mut self.covered_once, target);
                    self.loss[*owner as usize] -= self.weights[target];
                }
                _ => {}
            }
            (*count, *owner) = (count.wrapping_add_signed(change), *owner ^ class as u16);
            match *count {
                0 => bits::insert(&mut self.uncovered, target),
                1 => {
                    bits::insert(&mut self.covered_once, target);
                    self.loss[*owner as usize] += self.weights[target];
                }
                _ => {}
            }
        }
    }

    fn adopt(&mut self, cover: Vec<TargetClass>) {
        (0..self.classes.len()).for_each(|class| self.tally(class, -1));
        (self.loss, self.tabu_until) = (vec![0; cover.len()], vec![0; cover.len()]);
        self.classes = cover;
        (0..self.classes.len()).for_each(|class| self.tally(class, 1));
    }

    fn drop_least_needed(&mut self) {
        let mut cover = self.classes.clone();
        let least = (0..cover.len()).min_by_key(|&class| self.loss[class]);
        cover.swap_remove(least.expect("a cover has a class"));
        self.adopt(cover);
    }

    /// The moves that cover `target`, each valued as if pairs were all that served to pass.
    fn moves(&mut self, worker: &mut Worker, target: usize) -> Result<BinaryHeap<Move>, Halt> {
        let own = &worker.problem.candidates_of[target];
        let mut candidates: Vec<usize> = bits::members(own).collect();
        if candidates.len() > worker.tuning.moves {
            self.rng.shuffle(&mut candidates);
            candidates.truncate(worker.tuning.moves);
            let in_use = self.classes.iter().map(|class| class.candidate);
            candidates.extend(in_use.filter(|&candidate| bits::has(own, candidate)));
            candidates.sort_unstable();
            candidates.dedup();
        }
        let is_free = |class: &usize| self.tabu_until[*class] <= self.step;
        let least_needed = (0..self.classes.len())
            .filter(is_free)
            .min_by_key(|&class| (self.loss[class], self.tabu_until[class]))
            .unwrap_or(0);
        let mut moves = Vec::new();
        let mut kept = vec![0; self.classes.len()];
        let mut touched = Vec::new();
        let mut work = 4 * self.classes.len();
        for candidate in candidates {
            let partners = worker.partners(candidate, target)?;
            let newly: i64 = bits::common(partners, &self.uncovered).map(|t| self.weights[t]).sum();
            kept[least_needed] = 1;
            touched.push(least_needed);
            for partner in bits::common(partners, &self.covered_once) {
                let owner = self.covered[partner].1 as usize;
                if kept[owner] == 0 {
                    touched.push(owner);
                }
                kept[owner] += self.weights[partner];
                work += 4;
            }
            kept[least_needed] -= 1;
            for class in touched.drain(..) {
                let gain = newly + std::mem::take(&mut kept[class]) - self.loss[class];
                if is_free(&class) || class == least_needed {
                    moves.push(Move { gain, tie_break: self.rng.u32(..), class, candidate });
                }
            }
        }
        worker.meter.spend(work + 8 * moves.len())?;
        Ok(moves.into())
    }

    /// Orders targets by falling weight, and at random within one weight.
    fn sort(&mut self, worker: &mut Worker) -> Result<(), Halt> {
        for entry in &mut self.order {
            *entry |= (self.weights[*entry as usize] as u64) << 24 | self.rng.u64(..256) << 16;
        }
        self.order.sort_unstable_by_key(|&entry| Reverse(entry));
        self.order.iter_mut().for_each(|entry| *entry &= 0xffff);
        worker.meter.spend(12 * self.order.len())
    }

    /// What the class would hold after the move, of the targets that no other class covers.
    fn try_move(&mut self, worker: &mut Worker, target: usize, m: &Move) -> Result<Vec<u16>, Halt> {
        let partners = worker.partners(m.candidate, target)?;
        let own = self.classes[m.class].members.iter().map(|&member| member as usize);
        let needed = own.filter(|&t| bits::has(&self.covered_once, t) && bits::has(partners, t));
        self.order.clear();
        self.order.extend(needed.chain(bits::common(partners, &self.uncovered)).map(|t| t as u64));
        if self.order.len() <= 1 {
            return Ok([target as u64].iter().chain(&self.order).map(|&t| t as u16).collect());
        }
        self.sort(worker)?;
        let mut members = Vec::new();
        worker.start(&mut self.closure, m.candidate)?;
        let offered = [target].into_iter().chain(self.order.iter().map(|&t| t as usize));
        worker.fill(&mut self.closure, &mut members, offered)?;
        Ok(members)
    }

    /// Adds what else fits, so that other classes are freer: first what only one of them covers.
    fn widen(&mut self, worker: &mut Worker, class: &mut TargetClass) -> Result<(), Halt> {
        let open = worker.reopen(&mut self.closure, class)?;
        self.order.clear();
        self.order.extend(bits::members(&open).map(|target| target as u64));
        self.sort(worker)?;
        self.order.sort_by_key(|&target| self.covered[target as usize].0.min(3));
        worker.fill(&mut self.closure, &mut class.members, self.order.iter().map(|&t| t as usize))
    }

    fn cover(&mut self, worker: &mut Worker, target: usize) -> Result<(), Halt> {
        let mut moves = self.moves(worker, target)?;
        let mut best: Option<(Move, Vec<u16>)> = None;
        for mut next in std::iter::from_fn(|| moves.pop()).take(worker.tuning.moves) {
            if best.as_ref().is_some_and(|(best, _)| best.gain >= next.gain) {
                break;
            }
            let members = self.try_move(worker, target, &next)?;
            let held: i64 = members[1..].iter().map(|&t| self.weights[t as usize]).sum();
            next.gain = held - self.loss[next.class];
            if best.as_ref().is_none_or(|(best, _)| next.gain > best.gain) {
                best = Some((next, members));
            }
        }
        let (chosen, members) = best.expect("each target has a candidate");
        let mut class = TargetClass { candidate: chosen.candidate, members };
        self.tally(chosen.class, -1);
        self.widen(worker, &mut class)?;
        self.classes[chosen.class] = class;
        self.tally(chosen.class, 1);
        self.step += 1;
        worker.nodes += 1;
        self.tabu_until[chosen.class] = self.step + self.rng.u64(0..=1);
        bits::members(&self.uncovered).for_each(|target| self.weights[target] += 1);
        Ok(())
    }
}

impl Strategy for LocalSearch {
    fn name(&self) -> &'static str {
        "local search"
    }

    fn advance(&mut self, worker: &mut Worker, until: u64) -> Result<Next, Halt> {
        while worker.meter.spent() < until {
            if self.classes.is_empty() || self.classes.len() > worker.bounds.upper() {
                let cover = worker.bounds.best().cover.clone();
                self.adopt(cover);
            }
            let uncovered = bits::count(&self.uncovered);
            if uncovered == 0 {
                worker.offer_cover(self.classes.clone())?;
                self.drop_least_needed();
                worker.meter.spend(20 * self.weights.len())?;
            } else if self.classes.len() == worker.bounds.upper() {
                worker.bounds.check()?;
                self.drop_least_needed();
            } else {
                let target = bits::members(&self.uncovered).nth(self.rng.usize(..uncovered));
                self.cover(worker, target.expect("so many are uncovered"))?;
            }
        }
        Ok(Next::Again)
    }
}
