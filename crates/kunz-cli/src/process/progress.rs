//! The progress line, shown on a terminal that has been silent for a second.

use std::io::{self, IsTerminal};
use std::sync::{LazyLock, Mutex};
use std::time::{Duration, Instant};

use indicatif::{HumanCount, ProgressBar, ProgressStyle};
use kunz::Progress;

use super::watch::START;

const SILENCE: Duration = Duration::from_secs(1);

pub(super) static WANTED: LazyLock<bool> = LazyLock::new(|| io::stderr().is_terminal());

static LATEST: Mutex<Option<Progress>> = Mutex::new(None);

static LINE: LazyLock<Mutex<Line>> =
    LazyLock::new(|| Mutex::new(Line { bar: None, silent_since: Some(*START), ended: false }));

struct Line {
    bar: Option<ProgressBar>,
    /// `None` while the cursor is in the middle of a line of results.
    silent_since: Option<Instant>,
    ended: bool,
}

impl Line {
    fn clear(&mut self) {
        if let Some(bar) = self.bar.take() {
            bar.finish_and_clear();
        }
    }
}

pub(super) fn record(progress: Progress) {
    *LATEST.lock().unwrap() = Some(progress);
}

/// Takes the line off the terminal while `write` writes there.
pub(super) fn make_way<T>(ends_line: bool, write: impl FnOnce() -> T) -> T {
    let mut line = LINE.lock().unwrap();
    line.clear();
    line.silent_since = None;
    // A terminal can block, and Ctrl-C must still get at the line.
    drop(line);
    let result = write();
    LINE.lock().unwrap().silent_since = ends_line.then(Instant::now);
    result
}

pub(super) fn end() {
    let mut line = LINE.lock().unwrap();
    line.clear();
    line.ended = true;
}

pub(super) fn redraw() {
    let mut line = LINE.lock().unwrap();
    if line.ended || line.silent_since.is_none_or(|since| since.elapsed() < SILENCE) {
        return;
    }
    let bar = line.bar.get_or_insert_with(|| {
        let style = ProgressStyle::with_template("{spinner} {elapsed_precise} {wide_msg}");
        let style = style.expect("the template is valid");
        ProgressBar::new_spinner().with_style(style).with_elapsed(START.elapsed())
    });
    let latest = *LATEST.lock().unwrap();
    bar.set_message(describe(latest));
    bar.tick();
}

fn describe(progress: Option<Progress>) -> String {
    match progress {
        Some(Progress::Bounds { lower, upper }) => {
            format!("the minimum is at least {lower} and at most {upper}")
        }
        Some(Progress::Count { done, total: Some(total), unit }) => {
            format!("{} of {} {unit}", HumanCount(done), HumanCount(total))
        }
        Some(Progress::Count { done, unit, .. }) => format!("{} {unit}", HumanCount(done)),
        _ => "working".to_owned(),
    }
}
