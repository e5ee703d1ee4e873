//! The search: greedy bounds, and then strategies that take turns until the bounds meet.

mod bounds;
mod branching;
mod clique;
mod columns;
mod covering;
mod greedy;
mod local_search;
mod meter;
mod pricing;
mod relaxation;
mod states;
#[cfg(test)]
mod tests;
mod tuning;
mod worker;

use std::sync::Mutex;

pub(super) use bounds::Best;
use bounds::{Bounds, Halt};
use meter::Meter;
pub(super) use tuning::TUNING;
use tuning::Tuning;
use worker::{Strategy, Worker};

use super::problem::Problem;
use crate::Control;
use crate::parallel::{lock, on_threads};

/// A strategy, waiting for its turn.
struct Turn {
    strategy: Box<dyn Strategy>,
    /// Its work so far, over its share. The least served goes next.
    served: u64,
    share: u64,
}

impl Turn {
    fn new(share: u64, strategy: impl Strategy + 'static) -> Self {
        Self { strategy: Box::new(strategy), served: 0, share }
    }
}

/// The best cover and proof, once they meet, the lower bound is `enough`, or `control` says stop.
pub(super) fn search(
    problem: &mut Problem,
    control: &Control,
    tuning: &'static Tuning,
    enough: usize,
) -> Best {
    let bounds = Bounds::new(control, enough);
    _ = run(problem, &bounds, tuning, control.threads().min(tuning.most_threads));
    if bounds.lower() < 2 {
        _ = bounds.offer_proof(greedy::one_is_too_few(problem));
    }
    std::mem::take(&mut bounds.best())
}

fn run(
    problem: &mut Problem,
    bounds: &Bounds,
    tuning: &'static Tuning,
    threads: usize,
) -> Result<(), Halt> {
    let mut meter = Meter::new(bounds);
    bounds.offer_cover(greedy::first_cover(problem, &mut meter))?;
    problem.tabulate(|work| meter.spend(work))?;
    let problem = &*problem;
    let new_worker = || Worker::new(problem, bounds, tuning, threads);
    let mut worker = new_worker();
    bounds.offer_cover(greedy::second_cover(&mut worker)?)?;
    clique::first_clique(&mut worker)?;

    let (count, shares) = (problem.targets.len(), tuning.shares);
    let local_search = |seed| Turn::new(shares[0], local_search::LocalSearch::new(count, seed));
    let queue = Mutex::new(vec![
        local_search(0),
        Turn::new(shares[1], clique::CliqueSearch::new(count)),
        Turn::new(shares[2], branching::Branching::new(count)),
        Turn::new(shares[3], covering::Covering::new(&worker)),
    ]);
    take_turns(&mut worker, &queue, tuning.work_alone)?;
    lock(&queue).extend((3..threads as u64).map(local_search));
    let warm = Mutex::new(Some(worker));
    on_threads(threads, || {
        let mut worker = lock(&warm).take().unwrap_or_else(new_worker);
        _ = take_turns(&mut worker, &queue, u64::MAX);
    });
    Ok(())
}

fn take_turns(worker: &mut Worker, queue: &Mutex<Vec<Turn>>, until: u64) -> Result<(), Halt> {
    while worker.meter.spent() < until {
        let mut waiting = lock(queue);
        let Some(next) = (0..waiting.len()).min_by_key(|&index| waiting[index].served) else {
            return Ok(());
        };
        let mut turn = waiting.remove(next);
        drop(waiting);
        let (began, (shortest, longest)) = (worker.meter.spent(), worker.tuning.turn);
        let slice = (turn.served / 8).clamp(shortest, longest) * turn.share;
        let useful = turn.strategy.advance(worker, began + slice)?;
        turn.served += (worker.meter.spent() - began) / turn.share;
        if useful {
            lock(queue).push(turn);
        }
    }
    Ok(())
}
