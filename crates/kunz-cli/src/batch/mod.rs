//! Answering the rows of a file on all cores, in input order, in bounded memory.
//!
//! The calling thread reads, so that a row is answered without waiting for the next to arrive.

mod queue;
mod turns;

use std::thread;
use std::time::{Duration, Instant};

use self::queue::Queue;
use self::turns::{Piece, Turns};
use crate::process::{Outcome, Status, watch};
use kunz_io::input::Row;
use kunz_io::output::Out;

/// A worker takes as many rows as it can answer in about this time, and gives back any it cannot.
const BATCH_TIME: Duration = Duration::from_millis(4);

const MOST_ROWS_IN_BATCH: usize = 512;

/// As much stack as the main thread has.
const STACK_BYTES: usize = 8 << 20;

/// Calls `answer` on each row. What it writes, and how it fails, is printed in the order of the rows.
pub(crate) fn answer_rows(
    rows: impl Iterator<Item = Row>,
    threads: usize,
    answer: impl Fn(&Row, &mut Out) -> Outcome + Sync,
) {
    let (queue, turns) = (Queue::default(), Turns::default());
    thread::scope(|scope| {
        let _guard = ExitOnPanic;
        for (index, row) in rows.enumerate() {
            if index < threads {
                let worker = thread::Builder::new().stack_size(STACK_BYTES);
                let started = worker.spawn_scoped(scope, || work(&queue, &turns, &answer));
                assert!(started.is_ok() || index > 0, "cannot start a thread");
            }
            if !queue.push(index as u64, row) {
                break;
            }
        }
        queue.close();
    });
}

fn work(queue: &Queue, turns: &Turns, answer: &impl Fn(&Row, &mut Out) -> Outcome) {
    let _guard = ExitOnPanic;
    let mut wanted = 1;
    while let Some((first, rows)) = queue.take(wanted) {
        let began = Instant::now();
        let mut piece = Piece::new(first);
        let mut rows = rows.into_iter();
        wanted = MOST_ROWS_IN_BATCH.min(2 * rows.len());
        for row in rows.by_ref() {
            let start = piece.rows.start;
            let drain = |bytes: &mut Vec<u8>| turns.offer(start, bytes);
            piece.failure = answer(&row, &mut Out::new(&mut piece.bytes, &drain)).err();
            piece.rows.end += 1;
            if piece.failure.is_some() {
                let next = Piece::new(piece.rows.end);
                turns.finish(std::mem::replace(&mut piece, next));
            }
            if began.elapsed() > BATCH_TIME || watch::interrupted() {
                wanted = (piece.rows.end - first).div_ceil(2) as usize;
                break;
            }
        }
        queue.give_back(piece.rows.end, rows);
        turns.finish(piece);
        if watch::interrupted() {
            return queue.abandon();
        }
    }
}

/// The other threads would wait for ever for the rows of one that has panicked.
struct ExitOnPanic;

impl Drop for ExitOnPanic {
    fn drop(&mut self) {
        if thread::panicking() {
            Status::Refused.exit();
        }
    }
}
