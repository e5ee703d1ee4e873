//! Deadline, cancellation, progress and threads, for every long computation.

use std::fmt;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, OnceLock};
use std::time::{Duration, Instant};

/// Why a computation ended early.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Stop {
    /// The deadline passed.
    TimeLimit,
    /// The cancel flag was set.
    Cancelled,
}

/// How far a computation has come.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Progress {
    /// A search has bounded the minimum size.
    Bounds {
        /// No decomposition is smaller.
        lower: usize,
        /// The size of the best decomposition so far.
        upper: usize,
    },
    /// A walk has dealt with so many things.
    Count {
        /// How many are done.
        done: u64,
        /// How many there are, if that is known.
        total: Option<u64>,
        /// What is counted, in the plural: `"semigroups"`, `"pieces"`.
        unit: &'static str,
    },
}

/// How far a walk came, in words to follow the message of a [`Stop`].
pub fn how_far(latest: Progress) -> Option<String> {
    match latest {
        Progress::Count { done, total: Some(total), unit } => {
            Some(format!(" after {done} of {total} {unit}"))
        }
        Progress::Count { done, unit, .. } => Some(format!(" after at least {done} {unit}")),
        Progress::Bounds { lower, upper } => {
            (lower < upper).then(|| format!(" with the minimum from {lower} to {upper}"))
        }
    }
}

/// The conditions that a long computation runs under. By default it has no end and every core.
///
/// ```
/// use std::sync::{Arc, atomic::AtomicBool};
/// use std::time::Duration;
/// use kunz::{Control, Stop};
///
/// let cancel = Arc::new(AtomicBool::new(true));
/// let control = Control::new()
///     .with_time_limit(Duration::from_secs(60))
///     .with_cancel_flag(cancel)
///     .with_progress(|progress| eprintln!("{progress:?}"))
///     .with_threads(1);
/// assert_eq!(control.stopped(), Some(Stop::Cancelled));
/// ```
#[derive(Clone, Default)]
pub struct Control {
    ending: Ending,
    progress: Option<Arc<dyn Fn(Progress) + Send + Sync>>,
    threads: usize,
    only_format_1: bool,
    reserve: Duration,
    poll: Option<fn() -> bool>,
}

/// The part of a [`Control`] that ends the work. A result keeps it, for work that it puts off.
#[derive(Clone, Debug, Default)]
pub(crate) struct Ending {
    deadline: Option<Instant>,
    cancel: Option<Arc<AtomicBool>>,
}

impl Ending {
    /// A control that ends as this does, but not within `grace` if it has ended already.
    pub fn with_grace(&self, grace: Duration) -> Control {
        let mut control = Control { ending: self.clone(), ..Control::new() };
        if control.stopped().is_some() {
            return Control::new().with_time_limit(grace);
        }
        control.ending.deadline = self.deadline.and_then(|deadline| deadline.checked_add(grace));
        control
    }
}

impl Control {
    /// No deadline, no cancellation, no progress reports, and every core.
    pub fn new() -> Self {
        Self::default()
    }

    /// Stops the work when `limit` has passed, counted from this call.
    #[must_use]
    pub fn with_time_limit(mut self, limit: Duration) -> Self {
        self.ending.deadline = Instant::now().checked_add(limit);
        self
    }

    /// Stops the work soon after `flag` is set.
    #[must_use]
    pub fn with_cancel_flag(mut self, flag: Arc<AtomicBool>) -> Self {
        self.ending.cancel = Some(flag);
        self
    }

    /// Calls `report` as the work goes on, from any of its threads.
    #[must_use]
    pub fn with_progress(mut self, report: impl Fn(Progress) + Send + Sync + 'static) -> Self {
        self.progress = Some(Arc::new(report));
        self
    }

    /// Uses at most `threads` threads; 0 means one for each core.
    #[must_use]
    pub fn with_threads(mut self, threads: usize) -> Self {
        self.threads = threads;
        self
    }

    /// With 1, a search uses only the proofs that certificate format 1 can hold, for those who
    /// have a checker of their own. It may then take longer. By default it uses every proof.
    #[must_use]
    pub fn with_certificate_format(mut self, newest: u32) -> Self {
        self.only_format_1 = newest <= 1;
        self
    }

    /// Has a search end before the time limit by this much for each component of its answer.
    #[doc(hidden)]
    #[must_use]
    pub fn with_reserve(mut self, for_each_component: Duration) -> Self {
        self.reserve = for_each_component;
        self
    }

    /// Cancels the work once `poll` is true, which it must stay. This is for WebAssembly, where no
    /// other thread can set a flag.
    #[doc(hidden)]
    #[must_use]
    pub fn with_poll(mut self, poll: fn() -> bool) -> Self {
        self.poll = Some(poll);
        self
    }

    /// The number of threads that the work may use, at least 1.
    pub fn threads(&self) -> usize {
        // Asking the system reads several files, which is too slow to do for each semigroup.
        static CORES: OnceLock<usize> = OnceLock::new();
        match self.threads {
            0 => *CORES.get_or_init(|| std::thread::available_parallelism().map_or(1, usize::from)),
            threads => threads,
        }
    }

    /// Why the work should stop now, if it should.
    pub fn stopped(&self) -> Option<Stop> {
        if self.ending.cancel.as_ref().is_some_and(|flag| flag.load(Ordering::Relaxed))
            || self.poll.is_some_and(|poll| poll())
        {
            Some(Stop::Cancelled)
        } else if self.ending.deadline.is_some_and(|deadline| Instant::now() >= deadline) {
            Some(Stop::TimeLimit)
        } else {
            None
        }
    }

    pub(crate) fn allows_format_2(&self) -> bool {
        !self.only_format_1
    }

    pub(crate) fn ending(&self) -> Ending {
        self.ending.clone()
    }

    /// The time that the caller needs for an answer of this size.
    pub(crate) fn reserve(&self, components: usize) -> Duration {
        self.reserve.saturating_mul(components.try_into().unwrap_or(u32::MAX))
    }

    /// The time until the limit, if there is one.
    #[doc(hidden)]
    pub fn time_left(&self) -> Option<Duration> {
        self.ending.deadline.map(|deadline| deadline.saturating_duration_since(Instant::now()))
    }

    /// [`Self::stopped`], for use with `?`.
    pub(crate) fn check(&self) -> Result<(), Stop> {
        self.stopped().map_or(Ok(()), Err)
    }

    pub(crate) fn report(&self, progress: Progress) {
        if let Some(report) = &self.progress {
            report(progress);
        }
    }
}

impl fmt::Debug for Control {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Control")
            .field("deadline", &self.ending.deadline)
            .field("cancel", &self.ending.cancel)
            .field("threads", &self.threads)
            .finish_non_exhaustive()
    }
}
