//! The threads of a walk.

use std::sync::{Mutex, MutexGuard, PoisonError};
use std::thread;

/// Runs `work` on this thread and on up to `threads - 1` others, and waits for them all.
pub(crate) fn on_threads(threads: usize, work: impl Fn() + Sync) {
    thread::scope(|scope| {
        for _ in 1..threads {
            // Any number of workers finishes the job, so a refusal of more is no error.
            if thread::Builder::new().spawn_scoped(scope, &work).is_err() {
                break;
            }
        }
        work();
    });
}

/// A worker's panic reaches the caller through [`on_threads`], so a poisoned lock adds nothing.
pub(crate) fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Calls a function if the thread panics, so that no other worker waits for it for ever.
pub(crate) struct OnPanic<F: Fn()>(pub F);

impl<F: Fn()> Drop for OnPanic<F> {
    fn drop(&mut self) {
        if thread::panicking() {
            (self.0)();
        }
    }
}
