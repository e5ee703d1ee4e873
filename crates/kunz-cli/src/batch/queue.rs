//! The rows that have been read and wait for a worker.

use std::collections::VecDeque;
use std::sync::{Condvar, Mutex};

use kunz_io::input::Row;

/// The reader pauses when the waiting rows take this much memory.
const MOST_BYTES: usize = 1 << 20;

#[derive(Default)]
pub(super) struct Queue {
    state: Mutex<State>,
    has_rows: Condvar,
    has_room: Condvar,
}

#[derive(Default)]
struct State {
    /// By ascending index. Workers take the first, so the row whose turn it is always has one.
    rows: VecDeque<(u64, Row)>,
    bytes: usize,
    /// Waking a thread costs a system call, even if none sleeps.
    sleeping_workers: usize,
    closed: bool,
}

fn bytes(row: &Row) -> usize {
    size_of::<Row>() + row.bytes()
}

impl Queue {
    /// Adds a row, waits for room for another, and says whether one is wanted.
    pub(super) fn push(&self, index: u64, row: Row) -> bool {
        let mut state = self.state.lock().unwrap();
        if state.closed {
            return false;
        }
        state.bytes += bytes(&row);
        state.rows.push_back((index, row));
        self.wake_workers(&mut state);
        if state.bytes > MOST_BYTES {
            let is_full = |state: &mut State| state.bytes > MOST_BYTES / 2 && !state.closed;
            state = self.has_room.wait_while(state, is_full).unwrap();
        }
        !state.closed
    }

    /// Up to `most` consecutive rows, and the index of the first; `None` when all are taken.
    pub(super) fn take(&self, most: usize) -> Option<(u64, Vec<Row>)> {
        let mut state = self.state.lock().unwrap();
        while state.rows.is_empty() && !state.closed {
            state.sleeping_workers += 1;
            state = self.has_rows.wait(state).unwrap();
        }
        let first = state.rows.front()?.0;
        let consecutive = state.rows.iter().zip(first..).take_while(|(row, index)| row.0 == *index);
        let count = consecutive.take(most).count();
        let rows: Vec<Row> = state.rows.drain(..count).map(|(_, row)| row).collect();
        let before = state.bytes;
        state.bytes -= rows.iter().map(bytes).sum::<usize>();
        if before > MOST_BYTES / 2 && state.bytes <= MOST_BYTES / 2 {
            self.has_room.notify_one();
        }
        Some((first, rows))
    }

    /// Returns consecutive rows that a worker will not get to soon.
    pub(super) fn give_back(&self, first: u64, rows: impl ExactSizeIterator<Item = Row>) {
        if rows.len() == 0 {
            return;
        }
        let mut state = self.state.lock().unwrap();
        let place = state.rows.partition_point(|(index, _)| *index < first);
        for (offset, row) in rows.enumerate() {
            state.bytes += bytes(&row);
            state.rows.insert(place + offset, (first + offset as u64, row));
        }
        self.wake_workers(&mut state);
    }

    /// No more rows will come.
    pub(super) fn close(&self) {
        let mut state = self.state.lock().unwrap();
        state.closed = true;
        self.wake_workers(&mut state);
        self.has_room.notify_one();
    }

    /// No more rows will be answered.
    pub(super) fn abandon(&self) {
        self.state.lock().unwrap().rows.clear();
        self.close();
    }

    fn wake_workers(&self, state: &mut State) {
        if std::mem::take(&mut state.sleeping_workers) > 0 {
            self.has_rows.notify_all();
        }
    }
}
