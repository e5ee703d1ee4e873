//! The search as a whole: first bounds, and then strategies that take turns until the bounds meet.

pub(super) mod board;
mod branching;
mod clique;
mod columns;
mod covering;
mod greedy;
pub(super) mod meter;
mod pricing;
mod relaxation;
mod repair;
mod states;
#[cfg(test)]
mod tests;
mod worker;

use std::sync::{Mutex, PoisonError};

use self::board::{Best, Board, Halt};
use self::branching::Branching;
use self::clique::{CliqueSearch, first_clique};
use self::covering::Covering;
use self::greedy::{first_cover, one_is_too_few, second_cover};
use self::meter::Meter;
use self::repair::Repair;
use self::worker::{Strategy, Worker};
use crate::Control;
use crate::decompose::problem::Problem;

/// The work done on one thread before others are started; most searches end sooner.
const WORK_ALONE: u64 = 1_000_000;

/// The memory that all threads together keep for pairs, in bytes.
const PAIR_MEMORY: usize = 384 << 20;

/// The memory that the branching search keeps for classes, in bytes.
const STATE_MEMORY: usize = 256 << 20;

/// More threads than this add little, and cost memory.
const MOST_THREADS: usize = 8;

/// A strategy, waiting for its turn.
struct Turn {
    strategy: Box<dyn Strategy>,
    /// Its work so far, over its share. The one that has had least goes next.
    had: u64,
    share: u64,
}

impl Turn {
    fn new(share: u64, strategy: impl Strategy + 'static) -> Self {
        Self { strategy: Box::new(strategy), had: 0, share }
    }
}

type Queue = Mutex<Vec<Turn>>;

/// The best cover and proof, once they meet or `control` ends the search.
pub(crate) fn search(problem: &mut Problem, control: &Control, enough: usize) -> Best {
    let board = Board::new(control, enough, problem.multiplicity);
    _ = run(problem, &board, control.threads().min(MOST_THREADS));
    if board.lower() < 2 {
        _ = board.offer_proof(one_is_too_few(problem));
    }
    std::mem::take(&mut board.best())
}

fn run(problem: &mut Problem, board: &Board, threads: usize) -> Result<(), Halt> {
    let mut meter = Meter::new(board);
    board.offer_cover(first_cover(problem, &mut meter))?;
    problem.tabulate(&mut meter)?;
    let problem = &*problem;
    let new_worker = || Worker::new(problem, board, PAIR_MEMORY / threads);
    let mut worker = new_worker();
    board.offer_cover(second_cover(&mut worker)?)?;
    first_clique(&mut worker)?;

    let count = problem.targets.len();
    let mut queue = Mutex::new(vec![
        Turn::new(4, Repair::new(count, 0)),
        Turn::new(1, CliqueSearch::new(count)),
        Turn::new(3, Branching::new(count, STATE_MEMORY)),
        Turn::new(4, Covering::new(&worker)),
    ]);
    take_turns(&mut worker, &queue, WORK_ALONE)?;
    let more = (3..threads as u64).map(|seed| Turn::new(4, Repair::new(count, seed)));
    queue.get_mut().unwrap_or_else(PoisonError::into_inner).extend(more);
    std::thread::scope(|scope| {
        for _ in 1..threads {
            // Without the thread the search is only slower.
            let helper = || take_turns(&mut new_worker(), &queue, u64::MAX);
            _ = std::thread::Builder::new().spawn_scoped(scope, helper);
        }
        take_turns(&mut worker, &queue, u64::MAX)
    })
}

fn take_turns(worker: &mut Worker, queue: &Queue, until: u64) -> Result<(), Halt> {
    let queue = || queue.lock().unwrap_or_else(PoisonError::into_inner);
    while worker.meter.spent() < until {
        let mut waiting = queue();
        let Some(next) = (0..waiting.len()).min_by_key(|&index| waiting[index].had) else {
            return Ok(());
        };
        let mut turn = waiting.remove(next);
        drop(waiting);
        let began = worker.meter.spent();
        let slice = (turn.had / 8).clamp(20_000, 5_000_000) * turn.share;
        let useful = turn.strategy.advance(worker, began + slice)?;
        turn.had += (worker.meter.spent() - began) / turn.share;
        if useful {
            queue().push(turn);
        }
    }
    Ok(())
}
