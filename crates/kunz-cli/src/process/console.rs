//! Standard output and standard error, shared by every thread.
//!
//! Writing cannot fail: a closed pipe ends the process quietly, and any other fault with a message.

use std::io::{self, IsTerminal, Write};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{LazyLock, Mutex};

use anstream::{AutoStream, ColorChoice};
use anstyle::AnsiColor;
use kunz_io::output::{Out, Terminal};

use super::{Failure, Status, progress};

const BUFFER_BYTES: usize = 32 << 10;

static PENDING: Mutex<Vec<u8>> = Mutex::new(Vec::new());

static HAS_PRINTED: AtomicBool = AtomicBool::new(false);

/// The terminal that standard output goes to, if it goes to one.
pub(crate) static TERMINAL: LazyLock<Option<Terminal>> = LazyLock::new(|| {
    let stdout = io::stdout();
    stdout.is_terminal().then(|| Terminal {
        colour: AutoStream::choice(&stdout) != ColorChoice::Never,
        width: terminal_size::terminal_size_of(&stdout).map_or(80, |(width, _)| width.0.into()),
    })
});

/// Runs `write` on a buffer that drains to standard output.
pub(crate) fn with_out<T>(threads: usize, write: impl FnOnce(&mut Out) -> T) -> T {
    let drain = |bytes: &mut Vec<u8>| print(bytes.drain(..).as_slice());
    let mut bytes = Vec::new();
    let mut out = Out::new(&mut bytes, &drain);
    (out.threads, out.terminal) = (threads, *TERMINAL);
    let result = write(&mut out);
    out.release();
    result
}

/// Queues results for standard output.
pub(crate) fn print(bytes: &[u8]) {
    let mut pending = PENDING.lock().unwrap();
    if pending.len() + bytes.len() < BUFFER_BYTES {
        pending.extend_from_slice(bytes);
    } else {
        write(&pending);
        pending.clear();
        write(bytes);
    }
}

pub(crate) fn flush() {
    flush_and(|| ());
}

/// Writes what is queued, and then runs `last` with no other thread able to print.
pub(super) fn flush_and(last: impl FnOnce()) {
    let mut pending = PENDING.lock().unwrap();
    write(&pending);
    pending.clear();
    last();
}

pub(super) fn has_printed() -> bool {
    HAS_PRINTED.load(Ordering::Relaxed)
}

fn write(bytes: &[u8]) {
    let Some(&last) = bytes.last() else { return };
    let write_to = |stream: &mut dyn Write| stream.write_all(bytes).and_then(|()| stream.flush());
    let written = match *TERMINAL {
        None => write_to(&mut io::stdout().lock()),
        Some(_) => progress::make_way(last == b'\n', || write_to(&mut anstream::stdout())),
    };
    if let Err(error) = written {
        fail_to_write(&error);
    }
    HAS_PRINTED.store(true, Ordering::Relaxed);
}

pub(crate) fn fail_to_write(error: &io::Error) -> ! {
    if error.kind() == io::ErrorKind::BrokenPipe {
        progress::end();
        Status::Done.exit();
    }
    abandon(&Failure::refused(format!("cannot write the results: {error}")))
}

/// Reports a failure, after the results so far.
pub(crate) fn report(failure: &Failure) {
    failure.status.raise();
    flush();
    describe(failure);
}

/// Reports a failure and ends the process, without waiting for standard output.
pub(crate) fn abandon(failure: &Failure) -> ! {
    progress::end();
    describe(failure);
    failure.status.exit()
}

/// Remarks on the results, without waiting for standard output.
pub(crate) fn note(message: &str) {
    say("note", AnsiColor::Yellow, message);
}

fn describe(failure: &Failure) {
    match failure.status {
        Status::Interrupted | Status::TimeLimit => note(&failure.message),
        Status::Done | Status::Rejected | Status::Refused => {
            say("error", AnsiColor::Red, &failure.message)
        }
    }
}

fn say(label: &str, colour: AnsiColor, message: &str) {
    let style = colour.on_default().bold();
    // If standard error is gone, there is nobody to tell.
    let _ = progress::make_way(true, || {
        if io::stderr().is_terminal() {
            writeln!(anstream::stderr(), "{style}{label}:{style:#} {message}")
        } else {
            io::stderr().write_all(format!("{label}: {message}\n").as_bytes())
        }
    });
}
