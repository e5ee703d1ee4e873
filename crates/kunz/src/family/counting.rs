//! Counting a family on many threads, which share out the trees and then the branches.

use std::sync::{Condvar, Mutex, PoisonError};

use super::tree::{AnyWalk, TOO_MANY};
use crate::parallel::{OnPanic, lock, on_threads};
use crate::{Control, Error, Progress, Result};

/// The effort between two looks at the clock and at the other workers: under a millisecond.
const TURN: u64 = 1 << 16;

/// A walk as it is counted: whole, or through a test that can fail.
pub(crate) trait Countable: Send + Sized {
    /// Counts the next semigroups, up to [`TOO_MANY`]. Returns the effort spent too.
    fn count_some(&mut self, effort: u64) -> Result<(u128, u64)>;
    /// Gives away the end of the walk, if it can be parted.
    fn give_away(&mut self) -> Option<Self>;
    fn is_counted(&self) -> bool;
}

impl Countable for Box<dyn AnyWalk> {
    fn count_some(&mut self, effort: u64) -> Result<(u128, u64)> {
        Ok(self.count(effort))
    }

    fn give_away(&mut self) -> Option<Self> {
        self.split()
    }

    fn is_counted(&self) -> bool {
        self.is_done()
    }
}

/// The sum of two counts, unless it is too large.
pub(crate) fn sum(count: u128, more: u128) -> Result<u128> {
    match count.saturating_add(more) {
        TOO_MANY => Err(Error::limit("the count reaches the limit of 2^128 - 1")),
        sum => Ok(sum),
    }
}

struct Counter<'a, W> {
    control: &'a Control,
    state: Mutex<State<'a, W>>,
    work_given: Condvar,
}

struct State<'a, W> {
    walks: &'a mut (dyn Iterator<Item = W> + Send),
    spare: Vec<W>,
    busy: usize,
    idle: usize,
    count: u128,
    failure: Option<Error>,
}

pub(crate) fn count<W: Countable>(
    mut walks: impl Iterator<Item = W> + Send,
    control: &Control,
) -> Result<u128> {
    let walks = &mut walks;
    let state = State { walks, spare: Vec::new(), busy: 0, idle: 0, count: 0, failure: None };
    let counter = Counter { control, state: Mutex::new(state), work_given: Condvar::new() };
    // A small family is done sooner than a thread starts.
    if !counter.work(TURN) {
        on_threads(control.threads(), || {
            let _wake = OnPanic(|| counter.abandon());
            counter.work(u64::MAX);
        });
    }
    let state = lock(&counter.state);
    state.failure.clone().map_or(Ok(state.count), Err)
}

impl<W: Countable> Counter<'_, W> {
    /// Counts until `effort` is spent, and says whether the work is over.
    fn work(&self, mut effort: u64) -> bool {
        while let Some(mut walk) = self.take() {
            loop {
                let counted = walk.count_some(TURN);
                effort = effort.saturating_sub(counted.as_ref().map_or(0, |&(_, spent)| spent));
                let mut state = lock(&self.state);
                self.add(&mut state, counted.map(|(count, _)| count));
                if walk.is_counted() || effort == 0 || state.failure.is_some() {
                    state.spare.extend((!walk.is_counted()).then_some(walk));
                    state.busy -= 1;
                    self.wake(&state);
                    break;
                }
                if state.idle > state.spare.len() {
                    state.spare.extend(walk.give_away());
                    self.wake(&state);
                }
            }
            if effort == 0 {
                return false;
            }
        }
        true
    }

    fn add(&self, state: &mut State<W>, count: Result<u128>) {
        let added = count.and_then(|count| {
            state.count = sum(state.count, count)?;
            Ok(self.control.check()?)
        });
        state.failure = state.failure.take().or(added.err());
        let done = u64::try_from(state.count).unwrap_or(u64::MAX);
        self.control.report(Progress::Count { done, total: None, unit: "semigroups" });
    }

    /// The next walk, waiting for one while another worker may still give one away.
    fn take(&self) -> Option<W> {
        let mut state = lock(&self.state);
        while state.failure.is_none() {
            if let Some(walk) = state.spare.pop().or_else(|| state.walks.next()) {
                state.busy += 1;
                return Some(walk);
            }
            if state.busy == 0 {
                break;
            }
            state.idle += 1;
            state = self.work_given.wait(state).unwrap_or_else(PoisonError::into_inner);
            state.idle -= 1;
        }
        None
    }

    fn wake(&self, state: &State<W>) {
        if state.idle > 0 {
            self.work_given.notify_all();
        }
    }

    fn abandon(&self) {
        let mut state = lock(&self.state);
        state.failure = Some(crate::Stop::Cancelled.into());
        self.wake(&state);
    }
}
