//! Signals and the time limit, also in the phases of the work that cannot look at them.
//! Its timers outlive their callers, so they cannot be the library's scoped threads.

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, RecvTimeoutError, TryRecvError};
use std::sync::{Arc, LazyLock};
use std::thread;
use std::time::{Duration, Instant};

use kunz::{Control, Progress, Stop};

use super::{Failure, Status, console, progress, signals};

/// How often waiting results are written, and progress is drawn.
const TICK: Duration = Duration::from_millis(80);

/// How often signals are looked for. Work that has a [`Control`] sees them at once.
const POLL: Duration = Duration::from_millis(20);

/// How long the work has to wind up after Ctrl-C.
const INTERRUPT_GRACE: Duration = Duration::from_millis(350);

/// How far past the time limit and a twentieth we wait for work that cannot be stopped.
const DEADLINE_GRACE: Duration = Duration::from_millis(170);

/// How long what is optional may be written after Ctrl-C, or past the time limit and a twentieth.
const WRITING_GRACE: Duration = Duration::from_millis(100);

pub(crate) static START: LazyLock<Instant> = LazyLock::new(Instant::now);

/// Raised a little after Ctrl-C, when writing what is optional has to end too.
static OVERDUE: LazyLock<Arc<AtomicBool>> = LazyLock::new(Arc::default);

/// Whether the command is sure of an answer, which a stop must not throw away.
static ANSWER_OWED: AtomicBool = AtomicBool::new(false);

pub(crate) fn start() {
    signals::listen();
    thread::spawn(wind_up_at_a_signal);
    thread::spawn(|| {
        loop {
            thread::sleep(TICK);
            console::flush();
            if *progress::WANTED {
                progress::redraw();
            }
        }
    });
}

pub(crate) fn finish() {
    console::flush();
    progress::end();
}

fn wind_up_at_a_signal() {
    while !interrupted() {
        thread::sleep(POLL);
    }
    thread::sleep(WRITING_GRACE);
    OVERDUE.store(true, Ordering::Relaxed);
    thread::sleep(INTERRUPT_GRACE - WRITING_GRACE);
    // Launchers such as `timeout` pass on one signal twice, so only a later one insists.
    signals::came_again();
    if is_answer_owed() {
        console::note("printing the best answer so far; Ctrl-C again stops that too");
    }
    while is_answer_owed() && !signals::came_again() {
        thread::sleep(POLL);
    }
    abandon(interruption())
}

/// Ends the process in the middle of work that did not stop by itself.
fn abandon(cause: Failure) -> ! {
    let mut failure = how_far(cause);
    failure.message += match console::has_printed() {
        true => ", so the output is not complete",
        false => ", so there is no answer",
    };
    console::abandon(&failure)
}

/// Adds to the failure of stopped work how far it came.
pub(crate) fn how_far(failure: Failure) -> Failure {
    failure.after(progress::latest())
}

pub(crate) fn interrupted() -> bool {
    signals::RECEIVED.load(Ordering::Relaxed)
}

pub(crate) fn interruption() -> Failure {
    Failure { status: Status::Interrupted, message: "interrupted".to_owned() }
}

/// Obeys Ctrl-C, and shows no progress.
pub(crate) fn quiet_control(threads: usize) -> Control {
    Control::new().with_cancel_flag(signals::RECEIVED.clone()).with_threads(threads)
}

/// Obeys Ctrl-C, and shows progress.
pub(crate) fn control(threads: usize) -> Control {
    quiet_control(threads).with_progress(progress::record)
}

/// Stops a little after Ctrl-C, or after a time limit that counts from `began`.
pub(crate) fn writing_control(began: Instant, time_limit: Option<Duration>) -> Control {
    let patience = time_limit.map(|limit| limit.saturating_add(limit / 20 + WRITING_GRACE));
    let left = patience.map(|patience| patience.saturating_sub(began.elapsed()));
    let left = left.into_iter().chain(interrupted().then_some(WRITING_GRACE)).min();
    left.into_iter()
        .fold(Control::new().with_cancel_flag(OVERDUE.clone()), Control::with_time_limit)
}

/// From now on, the time limit and a first signal let the command finish what it prints.
pub(crate) fn owe_answer() {
    ANSWER_OWED.store(true, Ordering::Relaxed);
}

/// What is owed has been printed, so a stop may cut off what follows.
pub(crate) fn owe_no_more() {
    console::flush();
    ANSWER_OWED.store(false, Ordering::Relaxed);
}

fn is_answer_owed() -> bool {
    ANSWER_OWED.load(Ordering::Relaxed)
}

pub(crate) fn show(progress: impl FnOnce() -> Progress) {
    if *progress::WANTED {
        progress::record(progress());
    }
}

/// Runs work with phases that cannot be stopped, and ends the process if it outlasts the time limit.
/// What was handed to the console is printed first, so a list ends after a whole line.
pub(crate) fn within<T>(time_limit: Option<Duration>, work: impl FnOnce() -> T) -> T {
    let Some(limit) = time_limit else { return work() };
    let (_working, ended) = mpsc::channel::<()>();
    thread::spawn(move || {
        let patience = limit.saturating_add(limit / 20 + DEADLINE_GRACE);
        let mut wait = patience.saturating_sub(START.elapsed());
        while ended.recv_timeout(wait) == Err(RecvTimeoutError::Timeout) {
            wait = POLL;
            console::flush_and(|| {
                // The work may have ended while a slow reader held up the results.
                if ended.try_recv() == Err(TryRecvError::Empty) && !is_answer_owed() {
                    abandon(kunz::Error::from(Stop::TimeLimit).into());
                }
            });
        }
    });
    work()
}
