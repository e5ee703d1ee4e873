//! The search as a whole: first bounds, and then strategies that take turns until the bounds meet.

use std::sync::{Mutex, PoisonError};

use super::board::{Best, Board, Halt};
use super::branching::Branching;
use super::clique::{CliqueSearch, first_clique};
use super::covering::{Covering, tune};
use super::meter::Meter;
use super::problem::Problem;
use super::repair::Repair;
use super::worker::{Strategy, Worker};
use crate::Control;

/// The work done on one thread before others are started; most searches end sooner.
const WORK_ALONE: u64 = 1_000_000;

/// The memory that all threads together keep for pairs, in bytes.
const PAIR_MEMORY: usize = 384 << 20;

/// More threads than this add little, and cost memory.
const MOST_THREADS: usize = 8;

/// A strategy, waiting for its turn.
struct Turn {
    strategy: Box<dyn Strategy>,
    /// Its work so far, over its share. The one that has had least goes next.
    had: u64,
    share: u64,
    name: &'static str,
}

type Queue = Mutex<Vec<Turn>>;

/// The best cover and proof, once they meet or `control` ends the search.
pub(super) fn search(problem: &mut Problem, control: &Control, enough: usize) -> Best {
    let board = Board::new(control, enough);
    _ = run(problem, &board, control.threads().min(MOST_THREADS));
    std::mem::take(&mut board.best())
}

fn run(problem: &mut Problem, board: &Board, threads: usize) -> Result<(), Halt> {
    let mut meter = Meter::new(board);
    board.offer_cover(problem.first_cover(&mut meter))?;
    problem.tabulate(&mut meter)?;
    let problem = &*problem;
    let new_worker = || Worker::new(problem, board, PAIR_MEMORY / threads);
    let mut worker = new_worker();
    first_clique(&mut worker)?;

    let count = problem.targets.len();
    let turn = |name, share: f32, strategy: Box<dyn Strategy>| Turn {
        strategy,
        had: 0,
        share: share as u64,
        name,
    };
    let mut turns = vec![
        turn("repair", tune("REP", 4.0), Box::new(Repair::new(count, tune("SEED", 0.0) as u64))),
        turn("clique", tune("CLI", 1.0), Box::new(CliqueSearch::new(count))),
        turn(
            "branching",
            tune("BRA", 2.0),
            Box::new(Branching::new(count, tune("ACT", 32.0) as usize)),
        ),
        turn("covering", tune("COV", 3.0), Box::new(Covering::new(&worker))),
    ];
    turns.retain(|turn| turn.share > 0);
    let queue = Mutex::new(turns);
    take_turns(&mut worker, &queue, WORK_ALONE)?;
    for seed in 2..threads as u64 {
        let strategy = Box::new(Repair::new(count, seed));
        queue.lock().unwrap_or_else(PoisonError::into_inner).push(turn("repair", 4.0, strategy));
    }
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
    while worker.meter.spent() < until.min(tune("WORK", 1e9) as u64 * 1000000) {
        let mut waiting = queue();
        let Some(next) = (0..waiting.len()).min_by_key(|&index| waiting[index].had) else {
            return Ok(());
        };
        let mut turn = waiting.remove(next);
        drop(waiting);
        let began = worker.meter.spent();
        let slice = (turn.had / 8).clamp(20_000, 5_000_000) * turn.share;
        let b = (worker.board.lower(), worker.board.upper());
        let useful = turn.strategy.advance(worker, began + slice);
        let a = (worker.board.lower(), worker.board.upper());
        if tune("LOG", 0.0) > 0.0 && a != b {
            eprintln!(
                "{} {a:?} own {}M",
                turn.name,
                (turn.had * turn.share + worker.meter.spent() - began) as f32 / 1e6
            );
        }
        turn.had += (worker.meter.spent() - began) / turn.share;
        if useful? {
            queue().push(turn);
        }
    }
    Ok(())
}
