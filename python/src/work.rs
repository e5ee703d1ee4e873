//! Running the library so that Python stays responsive.
//!
//! Work that may be long runs on a thread of its own, while the caller waits without the GIL and
//! wakes to look at signals and to show progress. So Ctrl-C is quick even in a phase that cannot be
//! stopped: that thread is left to end by itself. Work that is known to be short has no such cost.

use std::panic::resume_unwind;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::sync::{Arc, Mutex};
use std::thread::{self, JoinHandle};
use std::time::{Duration, Instant};

use kunz::internal::how_far;
use kunz::internal::parallel::lock;
use kunz::{Control, ErrorKind, NumericalSemigroup, Progress, Stop};
use pyo3::exceptions::{PyKeyboardInterrupt, PyTimeoutError};
use pyo3::prelude::*;
use pyo3::types::PyDict;

use crate::convert::{InvalidError, Natural, exception};

/// How long the caller sleeps between looks at signals and progress.
pub const TICK: Duration = Duration::from_millis(50);

/// How long a search may hold the GIL before it starts again on a thread.
const ATTEMPT: Duration = Duration::from_millis(2);

/// How long Ctrl-C waits for a search that has no answer yet.
const FIRST_ANSWER_GRACE: Duration = Duration::from_millis(250);

/// Up to this multiplicity, whatever cannot be stopped takes about a millisecond at most.
pub const SMALL: u64 = 512;

pub fn is_small(s: &NumericalSemigroup) -> bool {
    s.multiplicity() <= SMALL
}

/// The tuple `(time_limit, threads, progress)`, as the user gave them.
#[derive(FromPyObject, Default)]
pub struct Options(Option<f64>, Option<Natural>, Option<Py<PyAny>>);

impl Options {
    fn time_limit(&self) -> PyResult<Option<Duration>> {
        match self.0 {
            Some(seconds) if seconds < 0.0 || seconds.is_nan() => Err(InvalidError::new_err(
                format!("a time limit is a number of seconds from 0 up, not {seconds}"),
            )),
            seconds => Ok(seconds.and_then(|seconds| Duration::try_from_secs_f64(seconds).ok())),
        }
    }

    fn threads(&self) -> PyResult<usize> {
        match self.1 {
            None => Ok(0),
            Some(Natural(threads @ 1..=0xffff)) => Ok(threads as usize),
            Some(Natural(threads)) => Err(InvalidError::new_err(format!(
                "threads must be from 1 to 65535, not {threads}"
            ))),
        }
    }
}

/// What connects a caller with its work. Dropping it cancels the work.
pub struct Link {
    pub control: Control,
    cancel: Arc<AtomicBool>,
    latest: Arc<Mutex<Option<Progress>>>,
    /// The user's `progress` argument.
    wanted: Option<Py<PyAny>>,
}

impl Link {
    pub fn new(py: Python<'_>, options: &Options) -> PyResult<Self> {
        let (cancel, latest) = (Arc::<AtomicBool>::default(), Arc::<Mutex<_>>::default());
        let shared = latest.clone();
        let mut control = Control::new()
            .with_threads(options.threads()?)
            .with_cancel_flag(cancel.clone())
            .with_progress(move |progress| *lock(&shared) = Some(progress));
        if let Some(limit) = options.time_limit()? {
            control = control.with_time_limit(limit);
        }
        let wanted = options.2.as_ref().map(|wanted| wanted.clone_ref(py));
        Ok(Self { control, cancel, latest, wanted })
    }

    pub fn cancel(&self) {
        self.cancel.store(true, Ordering::Relaxed);
    }

    /// The exception for an error of the work. If that was stopped, it says how far it came.
    pub fn exception(&self, error: kunz::Error) -> PyErr {
        match lock(&self.latest).and_then(how_far) {
            Some(words) if matches!(error.kind(), ErrorKind::Stopped(_)) => {
                PyTimeoutError::new_err(format!("{error}{words}"))
            }
            _ => exception(error),
        }
    }

    /// Waits until the job is done, or until `enough` is true at a tick.
    pub fn wait<T>(&self, py: Python<'_>, job: &Job<T>, enough: impl Fn() -> bool) -> PyResult<()> {
        let mut meter = None;
        let mut wait = || {
            while !job.ends_within_a_tick(py) && !enough() {
                py.check_signals()?;
                let meter = match &meter {
                    Some(meter) => meter,
                    None => meter.insert(
                        py.import("kunz._progress")?.call_method1("Meter", (&self.wanted,))?,
                    ),
                };
                let (latest, fields) = (*lock(&self.latest), PyDict::new(py));
                if let Some(Progress::Bounds { lower, upper }) = latest {
                    fields.set_item("lower", lower)?;
                    fields.set_item("upper", upper)?;
                } else if let Some(Progress::Count { done, total, unit }) = latest {
                    fields.set_item("done", done)?;
                    fields.set_item("total", total)?;
                    fields.set_item("unit", unit)?;
                }
                meter.call_method1("show", (fields,))?;
            }
            Ok(())
        };
        let outcome = wait();
        let closed = meter.map_or(Ok(()), |meter| meter.call_method0("close").map(drop));
        outcome.and(closed)
    }
}

impl Drop for Link {
    fn drop(&mut self) {
        self.cancel();
    }
}

/// Work on its own thread. The library's threads are scoped, and so cannot be left at Ctrl-C.
pub struct Job<T> {
    thread: JoinHandle<T>,
    /// Disconnects when the work ends, also by a panic.
    running: Mutex<Receiver<()>>,
}

impl<T> Job<T> {
    pub fn start(work: impl FnOnce() -> T + Send + 'static) -> PyResult<Self>
    where
        T: Send + 'static,
    {
        let (sender, running) = mpsc::channel();
        // The stack of a main thread, on which the command does the same work.
        let thread = thread::Builder::new().stack_size(8 << 20).spawn(move || {
            let _until_done = sender;
            work()
        })?;
        Ok(Self { thread, running: Mutex::new(running) })
    }

    fn ends_within_a_tick(&self, py: Python<'_>) -> bool {
        let running = &self.running;
        py.detach(|| lock(running).recv_timeout(TICK) != Err(RecvTimeoutError::Timeout))
    }

    pub fn is_done(&self) -> bool {
        lock(&self.running).try_recv() == Err(mpsc::TryRecvError::Disconnected)
    }

    pub fn result(self) -> T {
        self.thread.join().unwrap_or_else(|panic| resume_unwind(panic))
    }
}

/// Runs work that may be long.
pub fn long<T: Send + 'static>(
    py: Python<'_>,
    options: &Options,
    work: impl FnOnce(&Control) -> kunz::Result<T> + Send + 'static,
) -> PyResult<T> {
    let link = Link::new(py, options)?;
    let control = link.control.clone();
    let job = Job::start(move || work(&control))?;
    link.wait(py, &job, || false)?;
    job.result().map_err(|error| link.exception(error))
}

/// As [`long`], for work that has an answer when it is stopped. A `KeyboardInterrupt` waits for
/// that, and takes it along as `_best`.
pub fn keeping_the_best<T: for<'py> IntoPyObject<'py> + Send + 'static>(
    py: Python<'_>,
    options: &Options,
    work: impl FnOnce(&Control) -> kunz::Result<T> + Send + 'static,
) -> PyResult<T> {
    let link = Link::new(py, options)?;
    let control = link.control.clone();
    let job = Job::start(move || work(&control))?;
    let stop = match link.wait(py, &job, || false) {
        Ok(()) => return job.result().map_err(|error| link.exception(error)),
        Err(stop) if stop.is_instance_of::<PyKeyboardInterrupt>(py) => stop,
        Err(error) => return Err(error),
    };
    link.cancel();
    let began = Instant::now();
    while !job.ends_within_a_tick(py) {
        py.check_signals()?;
        let has_answer = matches!(*lock(&link.latest), Some(Progress::Bounds { .. }));
        if !has_answer && began.elapsed() > FIRST_ANSWER_GRACE {
            return Err(stop);
        }
    }
    stop.value(py).setattr("_best", job.result().ok())?;
    Err(stop)
}

/// Runs work that takes no [`Control`], at once if it is known to be short.
pub fn sized<T: Send + 'static>(
    py: Python<'_>,
    is_short: bool,
    work: impl FnOnce() -> T + Send + 'static,
) -> PyResult<T> {
    if is_short { Ok(work()) } else { timed(py, &Options::default(), work) }
}

/// Runs work that takes no [`Control`]. At the time limit it is left to end by itself.
pub fn timed<T: Send + 'static>(
    py: Python<'_>,
    options: &Options,
    work: impl FnOnce() -> T + Send + 'static,
) -> PyResult<T> {
    let (link, job) = (Link::new(py, options)?, Job::start(work)?);
    link.wait(py, &job, || link.control.stopped().is_some())?;
    if job.is_done() { Ok(job.result()) } else { Err(exception(Stop::TimeLimit.into())) }
}

/// Runs a search, which on a small semigroup is first given a moment on the calling thread.
pub fn search<T: for<'py> IntoPyObject<'py> + Send + 'static>(
    py: Python<'_>,
    s: &NumericalSemigroup,
    options: &Options,
    is_stopped: fn(&T) -> bool,
    work: impl Fn(&NumericalSemigroup, &Control) -> kunz::Result<T> + Send + 'static,
) -> PyResult<T> {
    options.threads()?;
    if is_small(s) && options.time_limit()?.is_none_or(|limit| limit > 10 * ATTEMPT) {
        let attempt = work(s, &Control::new().with_threads(1).with_time_limit(ATTEMPT));
        if let Some(answer) = attempt.ok().filter(|answer| !is_stopped(answer)) {
            return Ok(answer);
        }
    }
    let s = s.clone();
    keeping_the_best(py, options, move |control| work(&s, control))
}
