//! Backtracking: do so many classes suffice?
//!
//! It orders the targets by dom/wdeg (fewest options, over recent conflicts), and restarts with a
//! growing budget. It places the active targets only, the hardest at first: if those cannot be
//! placed then nor can all, and if they can, targets that are left over become active.

use super::bounds::Halt;
use super::greedy::widest;
use super::states::{EMPTY, State, States};
use super::worker::{Next, Strategy, Worker};
use crate::component::class_test::Closure;
use crate::decompose::proof::Proof;
use crate::word::bits;

/// A target that has been placed.
struct Placement {
    position: usize,
    class: usize,
    /// The state of that class before.
    before: State,
}

pub(super) struct Branching {
    states: Option<States>,
    /// By target: one more than its recent conflicts, in which no class could take it.
    conflicts: Vec<f32>,
    classes: Vec<State>,
    /// How many classes may be used in this run.
    allowed: usize,
    unplaced: Vec<u64>,
    /// By position: how many of the classes in use can take it.
    options: Vec<u16>,
    /// The positions to place first.
    clique: Vec<usize>,
    path: Vec<Placement>,
    tree: Vec<u16>,
    /// The most nodes in this run.
    budget: usize,
    rng: fastrand::Rng,
}

impl Branching {
    pub(super) fn new(count: usize) -> Self {
        Self {
            states: None,
            conflicts: vec![1.0; count],
            classes: Vec::new(),
            allowed: 0,
            unplaced: Vec::new(),
            options: Vec::new(),
            clique: Vec::new(),
            path: Vec::new(),
            tree: Vec::new(),
            budget: 100,
            rng: fastrand::Rng::with_seed(3),
        }
    }

    fn restart(&mut self, worker: &Worker, states: &States) {
        let active = &states.active;
        if self.allowed != worker.bounds.lower() {
            self.budget = self.budget.min(100_000);
        }
        self.allowed = worker.bounds.lower();
        self.classes.clear();
        self.path.clear();
        self.tree.clear();
        self.unplaced = bits::full(active.len());
        self.options = vec![0; active.len()];
        let mut clique = bits::empty(self.conflicts.len());
        worker.bounds.best().clique.iter().for_each(|&target| bits::insert(&mut clique, target));
        self.clique = (0..active.len()).filter(|&at| bits::has(&clique, active[at])).collect();
        for &target in active {
            self.conflicts[target] =
                1.0 + 0.7 * (self.conflicts[target] - 1.0) + 0.2 * self.rng.f32();
        }
    }

    fn choose(&self, states: &States) -> Option<usize> {
        if let Some(&position) = self.clique.get(self.path.len()) {
            return Some(position);
        }
        let fresh = u16::from(self.classes.len() < self.allowed);
        let (mut chosen, mut best) = (None, 0.0);
        for position in bits::members(&self.unplaced) {
            let options = self.options[position] + fresh;
            let conflicts = self.conflicts[states.active[position]];
            let urgency = match options {
                0 => 1e20 * conflicts,
                1 => 1e10 * conflicts,
                _ => conflicts / f32::from(options),
            };
            if urgency > best {
                (chosen, best) = (Some(position), urgency);
            }
        }
        chosen
    }

    /// Counts the options that come (1) or go (−1) between two states of one class.
    fn recount(&mut self, states: &States, before: State, after: State, undo: i16) {
        let (before_open, after_open) = (states.open(before), states.open(after));
        let (lost, change) = if before == EMPTY { (0, -undo) } else { (u64::MAX, undo) };
        let changed = (before_open.iter().zip(after_open).zip(&self.unplaced))
            .map(|((before, after), unplaced)| before & (after ^ lost) & unplaced);
        for position in bits::ones(changed) {
            self.options[position] = self.options[position].wrapping_add_signed(change);
        }
    }

    /// Places the target in the first class from `from` on that can take it, if there is one.
    fn place(
        &mut self,
        worker: &mut Worker,
        states: &mut States,
        position: usize,
        from: usize,
    ) -> Result<bool, Halt> {
        let used = self.classes.len();
        let takes =
            |&class: &usize| class == used || bits::has(states.open(self.classes[class]), position);
        let Some(class) = (from..self.allowed.min(used + 1)).find(takes) else { return Ok(false) };
        if class == used {
            self.classes.push(EMPTY);
        }
        let before = self.classes[class];
        self.classes[class] = states.with(worker, before, position)?;
        bits::remove(&mut self.unplaced, position);
        self.recount(states, before, self.classes[class], -1);
        self.path.push(Placement { position, class, before });
        Ok(true)
    }

    fn undo(&mut self, states: &States) -> Option<Placement> {
        let last = self.path.pop()?;
        self.recount(states, last.before, self.classes[last.class], 1);
        bits::insert(&mut self.unplaced, last.position);
        self.classes[last.class] = last.before;
        if last.before == EMPTY {
            self.classes.pop();
        }
        Some(last)
    }

    /// Frees the memory of the states, and works out again those on the path. Returns whether
    /// that leaves room to go on.
    fn replay(&mut self, worker: &mut Worker, states: &mut States) -> Result<bool, Halt> {
        states.forget();
        self.classes.fill(EMPTY);
        for step in &mut self.path {
            step.before = self.classes[step.class];
            self.classes[step.class] = states.with(worker, step.before, step.position)?;
        }
        Ok(states.size() < worker.tuning.state_memory * 9 / 10)
    }

    /// Makes a cover of the placed classes, if the other targets fit. Returns those that do not.
    fn extend(&self, worker: &mut Worker, states: &States) -> Result<Vec<usize>, Halt> {
        let problem = worker.problem;
        let mut left = bits::full(problem.targets.len());
        states.active.iter().for_each(|&target| bits::remove(&mut left, target));
        let mut order = problem.hardest_first();
        let mut closure = Closure::default();
        let mut cover = Vec::new();
        for &state in &self.classes {
            order.retain(|&target| bits::has(&left, target));
            let class = widest(worker, &mut closure, states.classes(state).take(16), &order)?;
            class.members.iter().for_each(|&target| bits::remove(&mut left, target as usize));
            cover.push(class);
        }
        order.retain(|&target| bits::has(&left, target));
        if order.is_empty() {
            worker.offer_cover(cover)?;
        }
        Ok(order)
    }

    /// The finished tree, with only the targets that it places.
    fn take_proof(&mut self, worker: &Worker, states: &States) -> Proof {
        let mut tree = std::mem::take(&mut self.tree);
        let mut targets = Vec::new();
        let mut renumbered = vec![None; states.active.len()];
        for position in &mut tree {
            *position = *renumbered[*position as usize].get_or_insert_with(|| {
                targets.push(worker.problem.targets[states.active[*position as usize]]);
                targets.len() as u16 - 1
            });
        }
        Proof::Branching { targets, classes: self.allowed, tree }
    }

    /// Visits one node. Returns whether the run goes on.
    fn visit(&mut self, worker: &mut Worker, states: &mut States) -> Result<bool, Halt> {
        worker.nodes += 1;
        worker.meter.spend(30 + 3 * (states.active.len() - self.path.len()) + self.allowed)?;
        let Some(mut position) = self.choose(states) else {
            let mut left_over = self.extend(worker, states)?;
            left_over.truncate(4 + states.active.len() / 4);
            *states = States::new(worker, [states.active.clone(), left_over].concat())?;
            return Ok(false);
        };
        self.tree.push(position as u16);
        let mut from = 0;
        while !self.place(worker, states, position, from)? {
            if from == 0 {
                self.conflicts[states.active[position]] += 1.0;
            }
            let Some(last) = self.undo(states) else {
                worker.offer_proof(self.take_proof(worker, states))?;
                return Ok(false);
            };
            (position, from) = (last.position, last.class + 1);
        }
        if self.tree.len() > self.budget + 2 * states.active.len() {
            // Short runs learn where the dead ends are; long ones would mostly repeat each other.
            let growth = if self.budget < 200_000 { self.budget / 3 } else { 2 * self.budget };
            self.budget = (self.budget + growth).min(worker.tuning.proof_steps);
            return Ok(false);
        }
        Ok(self.allowed == worker.bounds.lower())
    }
}

impl Strategy for Branching {
    fn name(&self) -> &'static str {
        "branching"
    }

    fn advance(&mut self, worker: &mut Worker, until: u64) -> Result<Next, Halt> {
        let mut states = match self.states.take() {
            Some(states) => states,
            None => {
                let mut active = worker.bounds.best().clique.clone();
                active.sort_unstable();
                let mut others = worker.problem.hardest_first();
                others.retain(|target| active.binary_search(target).is_err());
                active.extend(others.into_iter().take(worker.tuning.first_active));
                let states = States::new(worker, active)?;
                self.restart(worker, &states);
                states
            }
        };
        while worker.meter.spent() < until {
            if !self.visit(worker, &mut states)? {
                self.restart(worker, &states);
            }
            if states.size() > worker.tuning.state_memory && !self.replay(worker, &mut states)? {
                return Ok(Next::Done);
            }
        }
        self.states = Some(states);
        Ok(Next::Again)
    }
}
