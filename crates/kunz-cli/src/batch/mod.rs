//! Answering the rows of a file on all cores, in input order, in bounded memory.
//!
//! The calling thread reads, so that a row is answered without waiting for the next to arrive.

mod queue;

use std::convert::Infallible;
use std::ops::Range;
use std::time::{Duration, Instant};

use kunz::internal::parallel::{InOrder, OnPanic, with_workers};
use kunz_io::input::Row;
use kunz_io::output::Out;

use self::queue::Queue;
use crate::process::{Failure, Outcome, Status, console, watch};

/// A worker takes as many rows as it can answer in about this time, and gives back any it cannot.
const BATCH_TIME: Duration = Duration::from_millis(4);

const MOST_ROWS_IN_BATCH: usize = 512;

/// A worker with this much of an unfinished answer waits for its turn.
const MOST_UNFINISHED_BYTES: usize = 2 << 20;

/// Workers wait when the finished answers that are not yet due take this much memory.
const MOST_EARLY_BYTES: usize = 16 << 20;

/// The answers to consecutive rows, and how the last of them failed.
type Answers = (Vec<u8>, Option<Failure>);

/// Calls `answer` on each row. What it writes, and how it fails, is printed in the order of the rows.
pub(crate) fn answer_rows(
    rows: impl Iterator<Item = Row>,
    threads: usize,
    answer: impl Fn(&Row, &mut Out) -> Outcome + Sync,
) {
    let (queue, order) = (Queue::default(), InOrder::new(MOST_EARLY_BYTES));
    let worker = || work(&queue, &order, &answer);
    with_workers(worker, |start| {
        let _guard = exit_on_panic();
        for (index, row) in rows.enumerate() {
            if index < threads {
                assert!(start() || index > 0, "cannot start a thread");
            }
            if !queue.push(index as u64, row) {
                break;
            }
        }
        queue.close();
    });
}

fn work(queue: &Queue, order: &InOrder<Answers>, answer: &impl Fn(&Row, &mut Out) -> Outcome) {
    let _guard = exit_on_panic();
    let mut wanted = 1;
    while let Some((first, rows)) = queue.take(wanted) {
        let began = Instant::now();
        let (mut done, mut bytes) = (first..first, Vec::new());
        let mut rows = rows.into_iter();
        wanted = MOST_ROWS_IN_BATCH.min(2 * rows.len());
        for row in rows.by_ref() {
            let drain = |bytes: &mut Vec<u8>| print_if_due(order, done.start, bytes);
            let failure = answer(&row, &mut Out::new(&mut bytes, &drain)).err();
            done.end += 1;
            if failure.is_some() {
                finish(order, done.clone(), (std::mem::take(&mut bytes), failure));
                done.start = done.end;
            }
            if began.elapsed() > BATCH_TIME || watch::interrupted() {
                wanted = (done.end - first).div_ceil(2) as usize;
                break;
            }
        }
        queue.give_back(done.end, rows);
        if !done.is_empty() {
            finish(order, done, (bytes, None));
        }
        if watch::interrupted() {
            return queue.abandon();
        }
    }
}

/// Prints the start of the answers from row `first` on, if they are due or too large to hold.
fn print_if_due(order: &InOrder<Answers>, first: u64, bytes: &mut Vec<u8>) {
    if bytes.len() > MOST_UNFINISHED_BYTES {
        order.wait_for_turn(first);
    }
    if order.is_due(first) {
        console::print(bytes.drain(..).as_slice());
    }
}

fn finish(order: &InOrder<Answers>, rows: Range<u64>, answers: Answers) {
    let message = answers.1.as_ref().map_or(0, |failure| failure.message.len());
    let memory = size_of::<Answers>() + answers.0.capacity() + message;
    let Ok(()) = order.put(rows, answers, memory, |(bytes, failure)| {
        console::print(&bytes);
        match failure {
            Some(failure) => console::report(&failure),
            // A program at the other end may wait for this answer before it asks again.
            None => console::flush(),
        }
        Ok::<_, Infallible>(())
    });
}

/// The other threads would wait for ever for the rows of one that has panicked.
fn exit_on_panic() -> OnPanic<fn()> {
    OnPanic(|| Status::Refused.exit())
}
