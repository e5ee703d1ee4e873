//! Listing a selection in order: as an iterator, or as text made on many threads.

use std::fmt;
use std::sync::{Condvar, Mutex, PoisonError};

use super::member::{Found, Member};
use super::selection::{Selection, Walks};
use super::tree::AnyWalk;
use crate::parallel::{OnPanic, lock, on_threads};
use crate::word::cpu::tuned;
use crate::{Control, Error, NumericalSemigroup, Progress, Result};

/// The effort of a batch grows to this, so that the first semigroups come at once.
const LARGEST_BATCH: u64 = 1 << 12;

/// The semigroups of a selection, a batch at a time.
struct Batches {
    walks: Walks,
    current: Option<Box<dyn AnyWalk>>,
    effort: u64,
    listed: u64,
    limit: u64,
}

impl Batches {
    fn new(selection: &Selection, limit: Option<u64>) -> Result<Self> {
        let (walks, limit) = (selection.walks()?, limit.unwrap_or(u64::MAX));
        Ok(Self { walks, current: None, effort: 1, listed: 0, limit })
    }

    /// Refills `batch`, which stays empty only at the end. Returns the index of its first entry.
    fn next(&mut self, batch: &mut Vec<Found>, control: &Control) -> Result<u64> {
        batch.clear();
        let first = self.listed;
        while batch.is_empty() && first < self.limit {
            control.check()?;
            control.report(Progress::Count { done: first, total: None, unit: "semigroups" });
            if !self.fill(batch) {
                let naturals = std::mem::take(&mut self.walks.with_naturals);
                batch.extend(naturals.then_some(Found::Gaps(0)));
                break;
            }
        }
        batch.truncate(usize::try_from(self.limit - first).unwrap_or(usize::MAX));
        self.listed += batch.len() as u64;
        Ok(first)
    }

    /// Spends one batch's effort, and says whether the trees have more.
    fn fill(&mut self, batch: &mut Vec<Found>) -> bool {
        let mut left = self.effort;
        self.effort = LARGEST_BATCH.min(4 * left);
        while left > 0 {
            let Some(mut walk) = self.current.take().or_else(|| self.walks.trees.next()) else {
                return false;
            };
            left = left.saturating_sub(walk.list(left, batch));
            self.current = (!walk.is_done()).then_some(walk);
        }
        true
    }
}

/// The semigroups of a [`Family`](crate::Family) or of [`Oversemigroups`](crate::Oversemigroups),
/// found as they are asked for. An error is the last item.
///
/// ```
/// let mut semigroups = kunz::Family::new().genus(100).iter(&kunz::Control::new());
/// assert_eq!(semigroups.next().unwrap()?.frobenius(), 199);
/// # Ok::<(), kunz::Error>(())
/// ```
pub struct Semigroups {
    batches: Option<Result<Batches>>,
    /// The rest of the current batch, last first.
    ready: Vec<Found>,
    control: Control,
}

impl Semigroups {
    pub(super) fn new(selection: &Selection, control: &Control) -> Self {
        let batches = Some(Batches::new(selection, None));
        Self { batches, ready: Vec::new(), control: control.clone() }
    }
}

impl Iterator for Semigroups {
    type Item = Result<NumericalSemigroup>;

    fn next(&mut self) -> Option<Self::Item> {
        if self.ready.is_empty() {
            let refilled = self.batches.take()?.and_then(|mut batches| {
                batches.next(&mut self.ready, &self.control)?;
                Ok(batches)
            });
            match refilled {
                Ok(batches) => self.batches = (!self.ready.is_empty()).then_some(Ok(batches)),
                Err(error) => return Some(Err(error)),
            }
            self.ready.reverse();
        }
        self.ready.pop().map(|found| Ok(found.semigroup()))
    }
}

impl std::iter::FusedIterator for Semigroups {}

impl fmt::Debug for Semigroups {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Semigroups").finish_non_exhaustive()
    }
}

/// Workers take batches in turn, format them side by side, and write them in turn.
struct Writer<'a, F, S, E> {
    control: &'a Control,
    format: F,
    batches: Mutex<Batches>,
    output: Mutex<Output<S, E>>,
    turn_over: Condvar,
}

struct Output<S, E> {
    sink: S,
    written: u64,
    failure: Option<E>,
}

pub(super) fn write<E: From<Error> + Send>(
    selection: &Selection,
    control: &Control,
    limit: Option<u64>,
    format: impl Fn(&Member, &mut Vec<u8>) + Sync,
    sink: impl FnMut(&[u8]) -> Result<(), E> + Send,
) -> Result<u64, E> {
    let batches = Mutex::new(Batches::new(selection, limit)?);
    let output = Mutex::new(Output { sink, written: 0, failure: None });
    let writer = Writer { control, format, batches, output, turn_over: Condvar::new() };
    // A short list is done sooner than a thread starts.
    if !writer.work(8) {
        on_threads(control.threads(), || {
            let _wake = OnPanic(|| writer.fail(Error::from(crate::Stop::Cancelled).into()));
            writer.work(u64::MAX);
        });
    }
    let mut output = lock(&writer.output);
    output.failure.take().map_or(Ok(output.written), Err)
}

impl<F, S, E> Writer<'_, F, S, E>
where
    F: Fn(&Member, &mut Vec<u8>),
    S: FnMut(&[u8]) -> Result<(), E>,
    E: From<Error>,
{
    /// Deals with up to `batches` batches, and says whether the work is over.
    fn work(&self, batches: u64) -> bool {
        let (mut batch, mut text, mut generators) = (Vec::new(), Vec::new(), Vec::new());
        for _ in 0..batches {
            let taken = lock(&self.batches).next(&mut batch, self.control);
            let first = match taken {
                Ok(first) if !batch.is_empty() => first,
                Ok(_) => return true,
                Err(error) => {
                    self.fail(error.into());
                    return true;
                }
            };
            text.clear();
            tuned(
                #[inline(always)]
                || {
                    for (index, found) in (first..).zip(&batch) {
                        (self.format)(&Member::new(found, &mut generators, index), &mut text);
                    }
                },
            );
            if !self.write_in_turn(first, batch.len() as u64, &text) {
                return true;
            }
        }
        false
    }

    fn write_in_turn(&self, first: u64, rows: u64, text: &[u8]) -> bool {
        let waits = |output: &mut Output<S, E>| output.written < first && output.failure.is_none();
        let waited = self.turn_over.wait_while(lock(&self.output), waits);
        let mut output = waited.unwrap_or_else(PoisonError::into_inner);
        if output.failure.is_none() {
            output.failure = (output.sink)(text).err();
            output.written += rows;
        }
        self.turn_over.notify_all();
        output.failure.is_none()
    }

    fn fail(&self, error: E) {
        lock(&self.output).failure.get_or_insert(error);
        self.turn_over.notify_all();
    }
}
