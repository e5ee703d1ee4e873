//! Ctrl-C and the time limit, also in the phases of the work that cannot look at them.
//! Its timers outlive their callers, so they cannot be the library's scoped threads.

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::sync::{Arc, LazyLock};
use std::thread;
use std::time::{Duration, Instant};

use kunz::{Control, Progress};

use super::{Failure, Status, console, progress};

/// How often waiting results are written, and progress is drawn.
const TICK: Duration = Duration::from_millis(80);

/// How long the work has to wind up after Ctrl-C.
const INTERRUPT_GRACE: Duration = Duration::from_millis(350);

/// How far past the time limit we wait for a first answer.
const DEADLINE_GRACE: Duration = Duration::from_millis(170);

/// How long what is optional may be written after Ctrl-C, or past the time limit and a twentieth.
const WRITING_GRACE: Duration = Duration::from_millis(100);

pub(crate) static START: LazyLock<Instant> = LazyLock::new(Instant::now);

static INTERRUPTED: LazyLock<Arc<AtomicBool>> = LazyLock::new(Arc::default);

/// Raised a little after Ctrl-C, when writing what is optional has to end too.
static OVERDUE: LazyLock<Arc<AtomicBool>> = LazyLock::new(Arc::default);

/// Whether there is an answer that an interrupted command owes its user.
static ANSWER_OWED: AtomicBool = AtomicBool::new(false);

pub(crate) fn start() {
    // Without a handler, Ctrl-C still ends the process.
    let _ = ctrlc::set_handler(interrupt);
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

fn interrupt() {
    static WAITED: AtomicBool = AtomicBool::new(false);
    Status::Interrupted.raise();
    if INTERRUPTED.swap(true, Ordering::Relaxed) {
        // Launchers such as `timeout` pass on one signal twice, so only a later one insists.
        ANSWER_OWED.fetch_and(!WAITED.load(Ordering::Relaxed), Ordering::Relaxed);
        return;
    }
    thread::spawn(|| {
        thread::sleep(WRITING_GRACE);
        OVERDUE.store(true, Ordering::Relaxed);
        thread::sleep(INTERRUPT_GRACE - WRITING_GRACE);
        WAITED.store(true, Ordering::Relaxed);
        if ANSWER_OWED.load(Ordering::Relaxed) {
            console::note("printing the best answer so far; Ctrl-C again stops that too");
        }
        while ANSWER_OWED.load(Ordering::Relaxed) {
            thread::sleep(TICK);
        }
        console::abandon(&interruption())
    });
}

pub(crate) fn interrupted() -> bool {
    INTERRUPTED.load(Ordering::Relaxed)
}

pub(crate) fn interruption() -> Failure {
    Failure { status: Status::Interrupted, message: "interrupted".to_owned() }
}

/// Obeys Ctrl-C, and shows no progress.
pub(crate) fn quiet_control(threads: usize) -> Control {
    Control::new().with_cancel_flag(INTERRUPTED.clone()).with_threads(threads)
}

/// Obeys Ctrl-C, and shows progress.
pub(crate) fn control(threads: usize) -> Control {
    let control = quiet_control(threads);
    if *progress::WANTED { control.with_progress(progress::record) } else { control }
}

/// Stops a little after Ctrl-C, or after a time limit that counts from `began`.
pub(crate) fn writing_control(began: Instant, time_limit: Option<Duration>) -> Control {
    let patience = time_limit.map(|limit| limit.saturating_add(limit / 20 + WRITING_GRACE));
    let left = patience.map(|patience| patience.saturating_sub(began.elapsed()));
    left.into_iter()
        .fold(Control::new().with_cancel_flag(OVERDUE.clone()), Control::with_time_limit)
}

/// From now on, a first Ctrl-C lets the command finish what it prints.
pub(crate) fn owe_answer() {
    ANSWER_OWED.store(true, Ordering::Relaxed);
}

pub(crate) fn show(progress: impl FnOnce() -> Progress) {
    if *progress::WANTED {
        progress::record(progress());
    }
}

/// Runs a search that has a best answer once it has reported bounds. If Ctrl-C ends it after that,
/// the process lives until the answer is printed.
pub(crate) fn keeping_the_best<T>(control: &Control, search: impl FnOnce(&Control) -> T) -> T {
    let answer = search(&control.clone().with_progress(|progress| {
        if matches!(progress, Progress::Bounds { .. }) && !interrupted() {
            owe_answer();
        }
        show(|| progress);
    }));
    ANSWER_OWED.store(interrupted(), Ordering::Relaxed);
    answer
}

/// Runs work that cannot be stopped, and ends the process if it outlasts the time limit.
pub(crate) fn within<T>(limit: Duration, work: impl FnOnce() -> T) -> T {
    let (_working, ended) = mpsc::channel::<()>();
    thread::spawn(move || {
        let patience = limit.saturating_add(limit / 20 + DEADLINE_GRACE);
        let left = patience.saturating_sub(START.elapsed());
        if ended.recv_timeout(left) == Err(RecvTimeoutError::Timeout) {
            console::abandon(&Failure {
                status: Status::TimeLimit,
                message: "the time limit was reached before the special gaps were known, \
                          so there is no answer"
                    .to_owned(),
            });
        }
    });
    work()
}
