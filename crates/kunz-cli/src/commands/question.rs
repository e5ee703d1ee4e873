//! Putting one question to a semigroup, or to each row of a file.

use std::path::Path;
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Arc, Mutex};
use std::time::{Duration, Instant};

use kunz::internal::notation;
use kunz::{Control, NumericalSemigroup, Progress};

use crate::arguments::Input;
use crate::batch;
use crate::process::{Failure, Outcome, Status, console, watch};
use kunz_io::input::{self, Row, Rows};
use kunz_io::output::{Origin, Out, Printer, Record};

/// Where the answer for one semigroup goes, and the conditions that it is found under.
pub(super) struct Reply<'a, 'o> {
    pub(super) control: &'a Control,
    /// When the time limit began to count.
    pub(super) began: Instant,
    pub(super) origin: Option<Origin<'a>>,
    pub(super) printer: &'a Printer,
    pub(super) out: &'a mut Out<'o>,
}

impl Reply<'_, '_> {
    pub(super) fn record(&mut self, record: &impl Record) {
        self.printer.record(self.out, record, self.origin);
    }

    /// Does what a search needs first and cannot stop. From then on the search has an answer to
    /// give, and a stop waits until that is printed.
    pub(super) fn owe_answer(&self, s: &NumericalSemigroup) {
        if self.origin.is_none() {
            // The semigroup keeps them.
            s.pseudo_frobenius();
            watch::owe_answer();
        }
    }

    /// Remarks on the answer. For a row of a file, that takes one line, which names the row.
    pub(super) fn note(&self, message: &str) {
        match self.origin {
            Some(row) => console::note(&format!("{}: {}", row.label(), message.replace('\n', " "))),
            None => console::note(message),
        }
    }
}

pub(super) fn parse(words: &[String]) -> Outcome<NumericalSemigroup> {
    let reading = notation::read(&words.join(" ")).map_err(|refusal| match words {
        [word] if Path::new(word).is_file() => Failure::refused(format!(
            "{word} is not a semigroup but a file; to read the semigroups in it, put --file before it"
        )),
        _ => refusal.error.into(),
    })?;
    reading.note.as_deref().into_iter().for_each(console::note);
    Ok(reading.semigroup)
}

pub(super) fn read_row(row: &Row) -> Outcome<NumericalSemigroup> {
    let reading = row.read().map_err(Failure::refused)?;
    if let Some(note) = reading.note {
        let origin = Origin { line: row.line, name: row.name.as_deref() };
        console::note(&format!("{}: {note}", origin.label()));
    }
    Ok(reading.semigroup)
}

pub(super) fn open(path: &Path) -> Outcome<Rows> {
    let rows = input::open(path).map_err(Failure::refused)?;
    rows.warning.as_deref().into_iter().for_each(console::note);
    Ok(rows)
}

/// Does, under the time limit, the work that a search needs first and cannot stop.
pub(super) fn parse_within(
    words: &[String],
    time_limit: Option<Duration>,
) -> Outcome<NumericalSemigroup> {
    // The semigroup keeps its pseudo-Frobenius numbers.
    watch::within(time_limit, || parse(words).inspect(|s| _ = s.pseudo_frobenius()))
}

/// Counts the time limit from the start of the process.
pub(super) fn control(threads: usize, time_limit: Option<Duration>) -> Control {
    let left = time_limit.map(|limit| limit.saturating_sub(watch::START.elapsed()));
    left.into_iter().fold(watch::control(threads), Control::with_time_limit)
}

pub(super) fn ask(
    input: &Input,
    printer: Printer,
    threads: usize,
    time_limit: Option<Duration>,
    answer: impl Fn(&NumericalSemigroup, &mut Reply) -> Outcome + Sync,
) -> Outcome {
    if let Some(path) = &input.file {
        return ask_rows(open(path)?, printer, threads, time_limit, |row, reply| {
            answer(&read_row(row)?, reply)
        });
    }
    let semigroup = watch::within(time_limit, || parse(&input.semigroup))?;
    reply_once(&printer, threads, time_limit, |reply| answer(&semigroup, reply))
}

/// Prints what `answer` replies. If it fails, a list is left open, so as not to pass for whole.
pub(super) fn reply_once(
    printer: &Printer,
    threads: usize,
    time_limit: Option<Duration>,
    answer: impl FnOnce(&mut Reply) -> Outcome,
) -> Outcome {
    let control = &control(threads, time_limit);
    let write = |out: &mut Out| {
        printer.begin(out);
        answer(&mut Reply { control, began: *watch::START, origin: None, printer, out })
            .inspect_err(|_| out.discard())?;
        printer.end(out);
        Ok(())
    };
    watch::within(time_limit, || console::with_out(control.threads(), write))
}

/// Prints what `answer` replies to each row, which has one thread and its own time limit.
pub(super) fn ask_rows(
    rows: impl Iterator<Item = Row>,
    mut printer: Printer,
    threads: usize,
    time_limit: Option<Duration>,
    answer: impl Fn(&Row, &mut Reply) -> Outcome + Sync,
) -> Outcome {
    let mut rows = rows.peekable();
    printer.answer_rows(rows.peek().is_some_and(|row| row.name.is_some()));
    console::with_out(1, |out| printer.begin(out));
    let untimed = watch::quiet_control(1);
    for_each_row(rows, &printer, threads, |row, origin, out| {
        let began = if time_limit.is_some() { Instant::now() } else { *watch::START };
        let timed = time_limit.map(|limit| {
            let latest = Arc::new(Mutex::new(None));
            let shared = latest.clone();
            let record = move |progress| *shared.lock().unwrap() = Some(progress);
            (untimed.clone().with_time_limit(limit).with_progress(record), latest)
        });
        let control = timed.as_ref().map_or(&untimed, |(control, _)| control);
        let reply = &mut Reply { control, began, origin: Some(origin), printer: &printer, out };
        answer(row, reply).map_err(|failure| {
            failure.after(timed.as_ref().and_then(|(_, latest)| *latest.lock().unwrap()))
        })
    })?;
    console::with_out(1, |out| printer.end(out));
    Ok(())
}

/// Answers each row, and reports those that fail. Only a signal ends it early.
pub(super) fn for_each_row(
    rows: impl Iterator<Item = Row>,
    printer: &Printer,
    threads: usize,
    answer: impl Fn(&Row, Origin, &mut Out) -> Outcome + Sync,
) -> Outcome {
    let answered = AtomicU64::new(0);
    batch::answer_rows(rows, watch::quiet_control(threads).threads(), |row, out| {
        let origin = Origin { line: row.line, name: row.name.as_deref() };
        out.terminal = *console::TERMINAL;
        let outcome = answer(row, origin, out);
        watch::show(|| {
            let done = answered.fetch_add(1, Ordering::Relaxed) + 1;
            Progress::Count { done, total: None, unit: "rows" }
        });
        match outcome {
            Err(Failure { status, message }) if status != Status::Interrupted => {
                printer.bad_row(out, origin, message.lines().next().unwrap_or_default());
                let message = format!("{}: {message}", origin.label());
                Err(Failure { status: status.min(Status::Rejected), message })
            }
            _ => Ok(()),
        }
    });
    if watch::interrupted() { Err(watch::interruption()) } else { Ok(()) }
}
