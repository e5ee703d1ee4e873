//! Counting a selection on many threads, which share out the trees and then the branches.

use std::sync::{Condvar, Mutex, PoisonError};

use super::selection::{Selection, Walks};
use super::tree::{AnyWalk, TOO_MANY};
use crate::parallel::{OnPanic, lock, on_threads};
use crate::{Control, Error, Progress, Result};

/// The effort between two looks at the clock and at the other workers: under a millisecond.
const TURN: u64 = 1 << 16;

struct Counter<'a> {
    control: &'a Control,
    state: Mutex<State>,
    work_given: Condvar,
}

struct State {
    walks: Walks,
    spare: Vec<Box<dyn AnyWalk>>,
    busy: usize,
    idle: usize,
    count: u128,
    failure: Option<Error>,
}

pub(super) fn count(selection: &Selection, control: &Control) -> Result<u128> {
    let walks = selection.walks()?;
    let count = walks.with_naturals.into();
    let state = State { walks, spare: Vec::new(), busy: 0, idle: 0, count, failure: None };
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

impl Counter<'_> {
    /// Counts until `effort` is spent, and says whether the work is over.
    fn work(&self, mut effort: u64) -> bool {
        while let Some(mut walk) = self.take() {
            loop {
                let (count, spent) = walk.count(TURN);
                effort = effort.saturating_sub(spent);
                let mut state = lock(&self.state);
                self.add(&mut state, count);
                if walk.is_done() || effort == 0 || state.failure.is_some() {
                    state.spare.extend((!walk.is_done()).then_some(walk));
                    state.busy -= 1;
                    self.wake(&state);
                    break;
                }
                if state.idle > state.spare.len() {
                    state.spare.extend(walk.split());
                    self.wake(&state);
                }
            }
            if effort == 0 {
                return false;
            }
        }
        true
    }

    fn add(&self, state: &mut State, count: u128) {
        state.count = state.count.saturating_add(count);
        if state.count == TOO_MANY {
            state.failure = Some(Error::limit("the count reaches the limit of 2^128 - 1"));
        } else if let Some(stop) = self.control.stopped() {
            state.failure = Some(stop.into());
        }
        let done = u64::try_from(state.count).unwrap_or(u64::MAX);
        self.control.report(Progress::Count { done, total: None, unit: "semigroups" });
    }

    /// The next walk, waiting for one while another worker may still give one away.
    fn take(&self) -> Option<Box<dyn AnyWalk>> {
        let mut state = lock(&self.state);
        while state.failure.is_none() {
            if let Some(walk) = state.spare.pop().or_else(|| state.walks.trees.next()) {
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

    fn wake(&self, state: &State) {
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
