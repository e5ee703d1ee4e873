//! Exhaustive search: do so many classes suffice?
//!
//! It places the target with the fewest options, weighted by the dead ends that it has caused, and
//! restarts with a growing allowance. It works on the active targets only, the hardest at first:
//! if those cannot be placed then nor can all, and if they can, those that are left over join them.

use super::bits;
use super::board::Halt;
use super::closure::Closure;
use super::problem::TargetClass;
use super::proof::{LARGEST_TREE, Proof};
use super::states::{EMPTY, State, States};
use super::worker::{Strategy, Worker};

/// The memory for states, in bytes.
const STATE_MEMORY: usize = 192 << 20;

/// A target that has been placed.
struct Placement {
    position: usize,
    class: usize,
    /// The state of that class before.
    before: State,
}

pub(super) struct Branching {
    states: Option<States>,
    /// By target: one more than its recent dead ends.
    blame: Vec<f32>,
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
    allowance: usize,
    first_active: usize,
    rng: fastrand::Rng,
}

impl Branching {
    pub(super) fn new(count: usize, first_active: usize) -> Self {
        Self {
            states: None,
            blame: vec![1.0; count],
            classes: Vec::new(),
            allowed: 0,
            unplaced: Vec::new(),
            options: Vec::new(),
            clique: Vec::new(),
            path: Vec::new(),
            tree: Vec::new(),
            allowance: 100,
            first_active,
            rng: fastrand::Rng::with_seed(3),
        }
    }

    fn restart(&mut self, worker: &Worker, states: &States) {
        let active = &states.active;
        if self.allowed != worker.board.lower() {
 self.allowance = self.allowance.min(100_000);
}
        self.allowed = worker.board.lower();
        self.classes.clear();
        self.path.clear();
        self.tree.clear();
        self.unplaced = bits::full(active.len());
        self.options = vec![0; active.len()];
        let mut clique = bits::empty(self.blame.len());
        worker.board.best().clique.iter().for_each(|&target| bits::insert(&mut clique, target));
        self.clique = (0..active.len()).filter(|&at| bits::has(&clique, active[at])).collect();
        for &target in active {
            self.blame[target] = 1.0 + 0.7 * (self.blame[target] - 1.0) + 0.2 * self.rng.f32();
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
            let blame = self.blame[states.active[position]];
            let urgency = match options {
                0 => 1e20 * blame,
                1 => 1e10 * blame,
                _ => blame / f32::from(options),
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

    /// Frees the memory of the states, and works out again those on the path.
    fn replay(&mut self, worker: &mut Worker, states: &mut States) -> Result<(), Halt> {
        states.forget();
        self.classes.fill(EMPTY);
        for step in &mut self.path {
            step.before = self.classes[step.class];
            self.classes[step.class] = states.with(worker, step.before, step.position)?;
        }
        Ok(())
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
            let mut widest: Option<TargetClass> = None;
            for mut class in states.classes(state).take(16) {
                worker.start(&mut closure, class.candidate)?;
                class.members.iter().try_for_each(|&t| worker.add(&mut closure, t as usize))?;
                let suited = &problem.suited[class.candidate];
                let offered = order.iter().copied().filter(|&target| bits::has(suited, target));
                worker.fill(&mut closure, &mut class.members, offered)?;
                worker.meter.spend(order.len())?;
                if widest.as_ref().is_none_or(|best| class.members.len() > best.members.len()) {
                    widest = Some(class);
                }
            }
            let class = widest.expect("a class in use has a candidate");
            class.members.iter().for_each(|&target| bits::remove(&mut left, target as usize));
            cover.push(class);
        }
        order.retain(|&target| bits::has(&left, target));
        if order.is_empty() {
            worker.board.offer_cover(cover)?;
        }
        Ok(order)
    }

    /// Visits one node. Returns whether the run goes on.
    fn visit(&mut self, worker: &mut Worker, states: &mut States) -> Result<bool, Halt> {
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
                self.blame[states.active[position]] += 1.0;
            }
            let Some(last) = self.undo(states) else {
                let targets = states.active.iter().map(|&t| worker.problem.targets[t]).collect();
                let (classes, tree) = (self.allowed, std::mem::take(&mut self.tree));
                worker.board.offer_proof(Proof::Branching { targets, classes, tree })?;
                return Ok(false);
            };
            (position, from) = (last.position, last.class + 1);
        }
        if self.tree.len() > self.allowance + 2 * states.active.len() {
            // Short runs learn where the dead ends are; long ones would mostly repeat each other.
            let growth = if self.allowance < 200_000 { self.allowance / 3 } else { 2 * self.allowance };
            self.allowance = (self.allowance + growth).min(LARGEST_TREE);
            return Ok(false);
        }
        if states.size() > STATE_MEMORY {
            self.replay(worker, states)?;
        }
        Ok(self.allowed == worker.board.lower())
    }
}

impl Strategy for Branching {
    fn advance(&mut self, worker: &mut Worker, until: u64) -> Result<bool, Halt> {
        let mut states = match self.states.take() {
            Some(states) => states,
            None => {
                let mut active = worker.board.best().clique.clone();
                let mut others = worker.problem.hardest_first();
                others.retain(|target| !active.contains(target));
                active.extend(others.into_iter().take(self.first_active));
                let states = States::new(worker, active)?;
                self.restart(worker, &states);
                states
            }
        };
        while worker.meter.spent() < until {
            if !self.visit(worker, &mut states)? {
                self.restart(worker, &states);
            }
        }
        self.states = Some(states);
        Ok(true)
    }
}
