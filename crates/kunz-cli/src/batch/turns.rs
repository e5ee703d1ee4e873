//! Printing the answers in the order of their rows.

use std::collections::BTreeMap;
use std::ops::Range;
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Condvar, Mutex, MutexGuard};

use crate::process::{Failure, console};

/// A worker with this much of an unfinished piece waits for its turn.
const MOST_UNFINISHED_BYTES: usize = 2 << 20;

/// Workers wait when the finished pieces that are not yet due take this much memory.
const MOST_PARKED_BYTES: usize = 16 << 20;

/// The answers to consecutive rows, the last of which may have failed.
pub(super) struct Piece {
    pub(super) rows: Range<u64>,
    pub(super) bytes: Vec<u8>,
    pub(super) failure: Option<Failure>,
}

impl Piece {
    pub(super) fn new(first: u64) -> Self {
        Self { rows: first..first, bytes: Vec::new(), failure: None }
    }

    fn memory(&self) -> usize {
        let message = self.failure.as_ref().map_or(0, |failure| failure.message.len());
        size_of::<Self>() + self.bytes.capacity() + message
    }
}

#[derive(Default)]
pub(super) struct Turns {
    /// The first row that is not yet printed. It changes only while `parked` is locked.
    due: AtomicU64,
    parked: Mutex<Parked>,
    advanced: Condvar,
}

#[derive(Default)]
struct Parked {
    pieces: BTreeMap<u64, Piece>,
    bytes: usize,
}

impl Turns {
    fn is_due(&self, first: u64) -> bool {
        self.due.load(Ordering::Acquire) == first
    }

    fn wait(&self, first: u64, may_go_on: impl Fn(&Parked) -> bool) -> MutexGuard<'_, Parked> {
        let must_wait = |parked: &mut Parked| !self.is_due(first) && !may_go_on(parked);
        self.advanced.wait_while(self.parked.lock().unwrap(), must_wait).unwrap()
    }

    /// Prints the start of the piece that begins at row `first`, if it is due or too large to hold.
    pub(super) fn offer(&self, first: u64, bytes: &mut Vec<u8>) {
        if bytes.len() > MOST_UNFINISHED_BYTES {
            drop(self.wait(first, |_| false));
        }
        if self.is_due(first) {
            console::print(bytes);
            bytes.clear();
        }
    }

    /// Prints the piece and those that were waiting for it, or parks it until it is due.
    pub(super) fn finish(&self, piece: Piece) {
        if piece.rows.is_empty() {
            return;
        }
        let mut parked = self.wait(piece.rows.start, |parked| parked.bytes < MOST_PARKED_BYTES);
        parked.bytes += piece.memory();
        parked.pieces.insert(piece.rows.start, piece);
        while let Some(piece) = parked.pieces.remove(&self.due.load(Ordering::Acquire)) {
            parked.bytes -= piece.memory();
            drop(parked);
            console::print(&piece.bytes);
            match &piece.failure {
                Some(failure) => console::report(failure),
                // A program at the other end may wait for this answer before it asks again.
                None => console::flush(),
            }
            parked = self.parked.lock().unwrap();
            self.due.store(piece.rows.end, Ordering::Release);
            self.advanced.notify_all();
        }
    }
}
