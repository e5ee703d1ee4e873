//! The search: greedy bounds, and then strategies that take turns until the bounds meet.

mod bounds;
mod branch_and_bound;
mod branching;
mod clique;
mod columns;
mod covering;
mod diving;
mod greedy;
mod local_search;
mod meter;
mod pricing;
mod relaxation;
mod states;
mod statistics;
#[cfg(test)]
mod tests;
mod tuning;
mod worker;

use std::sync::Mutex;

pub(super) use bounds::Best;
use bounds::{Bounds, Halt};
use branching::Branching;
use clique::CliqueSearch;
use covering::Covering;
use diving::Diving;
use local_search::LocalSearch;
use meter::Meter;
pub use statistics::Statistics;
use statistics::{GREEDY, now};
pub(super) use tuning::TUNING;
use tuning::Tuning;
use worker::{Next, Strategy, Worker};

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
    _ = run(problem, &bounds, tuning, control);
    if bounds.lower() < 2 {
        _ = bounds.offer_proof(greedy::one_is_too_few(problem), GREEDY);
    }
    std::mem::take(&mut bounds.best())
}

fn run(
    problem: &mut Problem,
    bounds: &Bounds,
    tuning: &'static Tuning,
    control: &Control,
) -> Result<(), Halt> {
    let (began, mut meter) = (now(), Meter::new(bounds));
    let tabulated = (bounds.offer_cover(greedy::first_cover(problem, &mut meter), GREEDY))
        .and_then(|()| problem.tabulate(|work| meter.spend(work)));
    bounds.best().statistics.of(GREEDY).charge(began, meter.spent(), 0);
    tabulated?;
    let (problem, threads) = (&*problem, control.threads().min(tuning.most_threads));
    let new_worker = || Worker::new(problem, bounds, tuning, threads);
    let mut worker = new_worker();
    accounted(&mut worker, GREEDY, |worker| {
        let cover = greedy::second_cover(worker)?;
        worker.offer_cover(cover)?;
        clique::first_clique(worker)
    })?;

    let (count, shares) = (problem.targets.len(), &tuning.shares);
    let local_search = |seed| Turn::new(shares.local_search, LocalSearch::new(count, seed));
    let queue = Mutex::new(vec![
        local_search(0),
        Turn::new(shares.clique, CliqueSearch::new(count)),
        Turn::new(shares.branching, Branching::new(count)),
        Turn::new(shares.covering, Covering::new(&worker, control.allows_format_2())),
        Turn { served: tuning.long_search, ..Turn::new(shares.diving, Diving::new(&worker)) },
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
        let Turn { mut strategy, mut served, share } = waiting.remove(next);
        drop(waiting);
        let (began, tuning) = (worker.meter.spent(), worker.tuning);
        let end = began + (served / 8).clamp(tuning.turn.0, tuning.turn.1) * share;
        let next = accounted(worker, strategy.name(), |worker| strategy.advance(worker, end))?;
        let leads = served > tuning.long_search && worker.bounds.best().prover == strategy.name();
        served += (worker.meter.spent() - began) / share / if leads { 3 } else { 1 };
        match next {
            Next::Again => lock(queue).push(Turn { strategy, served, share }),
            Next::Done => {}
            Next::GiveWayTo(strategy) => {
                let served = served.max(tuning.branch_and_bound_from);
                lock(queue).push(Turn { strategy, served, share: tuning.shares.branch_and_bound });
            }
        }
    }
    Ok(())
}

/// Does the work in the name of a strategy.
fn accounted<T>(worker: &mut Worker, name: &'static str, work: impl FnOnce(&mut Worker) -> T) -> T {
    let (began, spent) = (now(), worker.meter.spent());
    (worker.strategy, worker.nodes) = (name, 0);
    let result = work(worker);
    let spent = worker.meter.spent() - spent;
    worker.bounds.best().statistics.of(name).charge(began, spent, worker.nodes);
    result
}
