//! The progress line, shown on a terminal that has been silent for a second.

use std::io::{self, IsTerminal, Write};
use std::sync::{LazyLock, Mutex};
use std::time::{Duration, Instant};

use kunz::Progress;

use super::watch::START;

const SILENCE: Duration = Duration::from_secs(1);

/// The width of `^C`.
const ECHO: usize = 2;

pub(super) static WANTED: LazyLock<bool> = LazyLock::new(|| io::stderr().is_terminal());

static LATEST: Mutex<Option<Progress>> = Mutex::new(None);

static LINE: LazyLock<Mutex<Line>> =
    LazyLock::new(|| Mutex::new(Line { shown: 0, silent_since: Some(*START), ended: false }));

struct Line {
    /// How many columns the line takes.
    shown: usize,
    /// `None` while the cursor is in the middle of a line of results.
    silent_since: Option<Instant>,
    ended: bool,
}

impl Line {
    /// The line never reaches the margin, or the terminal's echo of Ctrl-C would push it up, out of
    /// reach. It is ASCII, and needs no escape sequences.
    fn show(&mut self, text: &str) {
        let size = terminal_size::terminal_size_of(io::stderr());
        let room = size.map_or(80, |(width, _)| usize::from(width.0)).saturating_sub(ECHO + 1);
        self.shown = self.shown.max(text.len()).min(room);
        write(&format!("\r{text:0$.0$}", self.shown));
    }

    fn clear(&mut self) {
        if self.shown > 0 {
            write(&format!("\r{}\r", " ".repeat(std::mem::take(&mut self.shown) + ECHO)));
        }
    }
}

fn write(text: &str) {
    // Progress is not worth failing for.
    let _ = io::stderr().write_all(text.as_bytes());
}

pub(super) fn record(progress: Progress) {
    *LATEST.lock().unwrap() = Some(progress);
}

pub(super) fn latest() -> Option<Progress> {
    *LATEST.lock().unwrap()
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
    let (latest, seconds) = (latest(), START.elapsed().as_secs());
    let (hours, minutes) = (seconds / 3600, seconds / 60 % 60);
    line.show(&format!("{hours}:{minutes:02}:{:02}  {}", seconds % 60, describe(latest)));
}

fn describe(progress: Option<Progress>) -> String {
    match progress {
        Some(Progress::Bounds { lower, upper }) => {
            format!("the minimum is at least {lower} and at most {upper}")
        }
        Some(Progress::Count { done, total: Some(total), unit }) => {
            format!("{done} of {total} {unit}")
        }
        Some(Progress::Count { done, unit, .. }) => format!("{done} {unit}"),
        _ => "working".to_owned(),
    }
}
