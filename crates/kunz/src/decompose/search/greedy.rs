//! Bounds found in one pass, for the search to start from or to be stopped with.

use super::bounds::Halt;
use super::meter::Meter;
use super::worker::Worker;
use crate::component::class_test::Closure;
use crate::decompose::problem::{Problem, TargetClass};
use crate::decompose::proof::Proof;
use crate::word::bits;

/// A first cover, made without tables: the largest target left takes all that it can. Once the
/// search is halted each target left gets a class of its own.
pub(super) fn first_cover(problem: &Problem, meter: &mut Meter) -> Vec<TargetClass> {
    let mut left = bits::full(problem.targets.len());
    let mut closure = Closure::default();
    let mut cover = Vec::new();
    let mut halted = false;
    for top in (0..problem.targets.len()).rev() {
        if !bits::has(&left, top) {
            continue;
        }
        let candidate = problem.least_candidate[top];
        let mut members = vec![top as u16];
        let others = if halted { 0..0 } else { 0..problem.below(candidate).end.min(top) };
        let mut work = 0;
        if !others.is_empty() {
            work += closure.reset(&problem.base, problem.candidates[candidate]);
            work += closure.add(&problem.base, problem.targets[top]);
        }
        for target in others {
            let h = problem.targets[target];
            if bits::has(&left, target) && closure.admits(&problem.base, h, &mut work) {
                work += closure.add(&problem.base, h);
                bits::remove(&mut left, target);
                members.push(target as u16);
            }
            // A little work after a halt saves building a component for every target.
            halted = meter.spend(std::mem::take(&mut work) + 1).is_err() && meter.is_overdue();
            if halted {
                break;
            }
        }
        cover.push(TargetClass { candidate, members });
    }
    cover
}

/// The proof that two or more targets need two components, for a search that is stopped at once.
/// The largest target is F, so a class that holds it has no other candidate.
pub(super) fn one_is_too_few(problem: &Problem) -> Proof {
    let last = problem.targets.len() - 1;
    let below = problem.below(problem.least_candidate[last]);
    let mut closure = Closure::default();
    closure.reset(&problem.base, problem.targets[last]);
    let mut targets = vec![problem.targets[last]];
    for (target, &h) in problem.targets[..last].iter().enumerate().rev() {
        targets.push(h);
        if !(below.contains(&target) && closure.admits(&problem.base, h, &mut 0)) {
            return Proof::Branching {
                classes: 1,
                tree: (0..targets.len() as u16).collect(),
                targets,
            };
        }
        closure.add(&problem.base, h);
    }
    unreachable!("a semigroup with two targets is not its own component")
}

/// The hardest target left takes the candidate with which it covers most.
pub(super) fn second_cover(worker: &mut Worker) -> Result<Vec<TargetClass>, Halt> {
    let problem = worker.problem;
    let mut left = problem.hardest_first();
    let mut uncovered = bits::full(left.len());
    let mut closure = Closure::default();
    let mut cover = Vec::new();
    while let Some(&hardest) = left.first() {
        let own: Vec<usize> = bits::members(&problem.candidates_of[hardest]).collect();
        let tried = own.into_iter().rev().take(worker.tuning.greedy_candidates);
        let empty = tried.map(|candidate| TargetClass { candidate, members: Vec::new() });
        let class = widest(worker, &mut closure, empty, &left)?;
        class.members.iter().for_each(|&target| bits::remove(&mut uncovered, target as usize));
        left.retain(|&target| bits::has(&uncovered, target));
        cover.push(class);
    }
    Ok(cover)
}

/// Fills each of the classes, of which there is at least one, and returns the largest.
pub(super) fn widest(
    worker: &mut Worker,
    closure: &mut Closure,
    classes: impl Iterator<Item = TargetClass>,
    offered: &[usize],
) -> Result<TargetClass, Halt> {
    let mut widest: Option<TargetClass> = None;
    for mut class in classes {
        worker.start(closure, class.candidate)?;
        class.members.iter().try_for_each(|&target| worker.add(closure, target as usize))?;
        let suited = &worker.problem.targets_of[class.candidate];
        let suitable = offered.iter().copied().filter(|&target| bits::has(suited, target));
        worker.fill(closure, &mut class.members, suitable)?;
        worker.meter.spend(offered.len())?;
        if widest.as_ref().is_none_or(|best| class.members.len() > best.members.len()) {
            widest = Some(class);
        }
    }
    Ok(widest.expect("there is a class"))
}
