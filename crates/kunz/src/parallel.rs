//! The one place that starts worker threads, and that puts their results back in order.
//!
//! The calling thread does the work alone where no other can start, as in WebAssembly.

use std::collections::BTreeMap;
use std::ops::Range;
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Condvar, Mutex, MutexGuard, PoisonError};
use std::thread;

/// As much stack as the main thread has.
const STACK_BYTES: usize = 8 << 20;

/// Runs `lead` on this thread. Each call of its argument tries to start a thread that runs `work`,
/// and says whether it could. Waits for them all.
pub fn with_workers<T>(work: impl Fn() + Sync, lead: impl FnOnce(&dyn Fn() -> bool) -> T) -> T {
    let builder = || thread::Builder::new().stack_size(STACK_BYTES);
    thread::scope(|scope| lead(&|| builder().spawn_scoped(scope, &work).is_ok()))
}

/// Runs `work` on this thread and on up to `threads - 1` others, and waits for them all.
pub fn on_threads(threads: usize, work: impl Fn() + Sync) {
    with_workers(&work, |start| {
        // Any number of workers finishes the job, so a refusal of more is no error.
        _ = (1..threads).all(|_| start());
        work();
    });
}

/// Shares out the items among threads, until the first error.
pub(crate) fn try_for_each<T, E: Send>(
    threads: usize,
    items: impl Iterator<Item = T> + Send,
    work: impl Fn(T) -> Result<(), E> + Sync,
) -> Result<(), E> {
    let (items, failure) = (Mutex::new(Some(items.fuse())), Mutex::new(None));
    let stop = || *lock(&items) = None;
    on_threads(threads, || {
        let _stop = OnPanic(stop);
        if let Err(error) = std::iter::from_fn(|| lock(&items).as_mut()?.next()).try_for_each(&work)
        {
            lock(&failure).get_or_insert(error);
            stop();
        }
    });
    lock(&failure).take().map_or(Ok(()), Err)
}

/// Gives `take` what the threads `make` of each item, in order, until the first error. Up to
/// `backlog` results wait for their turn, besides one in each thread.
pub fn map_in_order<T, U: Send, E: Send>(
    threads: usize,
    backlog: usize,
    items: impl Iterator<Item = T> + Send,
    make: impl Fn(T) -> U + Sync,
    take: impl FnMut(U) -> Result<(), E> + Send,
) -> Result<(), E> {
    if threads == 1 {
        return items.map(make).try_for_each(take);
    }
    let (order, take) = (InOrder::new(backlog), Mutex::new(take));
    try_for_each(threads, (0..).zip(items), |(place, item)| {
        let _close = OnPanic(|| order.close());
        order.put(place..place + 1, make(item), 1, |made| lock(&take)(made))
    })
}

/// A reorder buffer. Each result fills a range of places, and the ranges follow one another from 0.
pub struct InOrder<T> {
    /// The first place that is not yet taken. It changes only while `early` is locked.
    due: AtomicU64,
    early: Mutex<Early<T>>,
    advanced: Condvar,
    capacity: usize,
}

/// The results that wait for their turn, by their first places, with their ends and sizes.
struct Early<T> {
    results: BTreeMap<u64, (T, u64, usize)>,
    size: usize,
}

impl<T> InOrder<T> {
    /// Threads wait once the sizes of the results that came early add up to `capacity`.
    pub fn new(capacity: usize) -> Self {
        let early = Mutex::new(Early { results: BTreeMap::new(), size: 0 });
        Self { due: AtomicU64::new(0), early, advanced: Condvar::new(), capacity }
    }

    /// Whether everything before the place `first` has been taken, and nothing after.
    pub fn is_due(&self, first: u64) -> bool {
        self.due.load(Ordering::Acquire) == first
    }

    /// Waits until everything before the place `first` has been taken.
    pub fn wait_for_turn(&self, first: u64) {
        drop(self.wait(first, 0));
    }

    /// Keeps the result until it is due. If it is due, gives `take` it and those that waited for
    /// it. After an error nothing more is taken, and no thread waits.
    pub fn put<E>(
        &self,
        places: Range<u64>,
        result: T,
        size: usize,
        mut take: impl FnMut(T) -> Result<(), E>,
    ) -> Result<(), E> {
        let mut early = self.wait(places.start, self.capacity);
        early.size += size;
        early.results.insert(places.start, (result, places.end, size));
        while let Some((next, end, size)) = early.results.remove(&self.due.load(Ordering::Acquire))
        {
            early.size -= size;
            drop(early);
            take(next).inspect_err(|_| self.close())?;
            early = self.advance(end);
        }
        Ok(())
    }

    fn wait(&self, first: u64, capacity: usize) -> MutexGuard<'_, Early<T>> {
        let must_wait = |early: &mut Early<T>| {
            self.due.load(Ordering::Acquire) < first && early.size >= capacity
        };
        let waited = self.advanced.wait_while(lock(&self.early), must_wait);
        waited.unwrap_or_else(PoisonError::into_inner)
    }

    fn advance(&self, due: u64) -> MutexGuard<'_, Early<T>> {
        let early = lock(&self.early);
        self.due.fetch_max(due, Ordering::Release);
        self.advanced.notify_all();
        early
    }

    fn close(&self) {
        drop(self.advance(u64::MAX));
    }
}

/// A worker's panic reaches the caller when the threads are joined, so a poisoned lock adds nothing.
pub fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Calls a function if the thread panics, so that no other worker waits for it for ever.
pub struct OnPanic<F: Fn()>(pub F);

impl<F: Fn()> Drop for OnPanic<F> {
    fn drop(&mut self) {
        if thread::panicking() {
            (self.0)();
        }
    }
}

#[cfg(test)]
mod tests {
    use super::map_in_order;

    #[test]
    fn results_come_in_order_until_an_error_or_a_panic() {
        for (threads, backlog) in [(1, 0), (4, 0), (4, 3)] {
            let mut taken = Vec::new();
            let take = |n| if n < 500 { Ok(()).map(|()| taken.push(n)) } else { Err(n) };
            assert_eq!(map_in_order(threads, backlog, 0_u64.., |n| n, take), Err(500));
            assert!(taken.into_iter().eq(0..500));

            let run = || map_in_order(threads, backlog, 0_u64.., |n| assert!(n != 50), Ok::<_, ()>);
            assert!(std::panic::catch_unwind(run).is_err());
        }
    }
}
