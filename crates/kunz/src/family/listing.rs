//! Listing a family in order: as an iterator, or as text made on many threads.

use std::fmt;

use super::member::{Found, Member};
use super::selection::Walks;
use crate::parallel::map_in_order;
use crate::word::cpu::tuned;
use crate::{Control, Error, NumericalSemigroup, Progress, Result};

/// The effort of a batch grows to this, so that the first semigroups come at once.
const LARGEST_BATCH: u64 = 1 << 12;

/// The room made at first for the text of each semigroup.
const ROW_BYTES: usize = 64;

/// The batches that are written before threads start: a short list is done sooner than they do.
const BATCHES_ALONE: usize = 8;

/// The semigroups of a list, in batches that each take a short while to find. Some may be empty.
pub(crate) type Batches = Box<dyn Iterator<Item = Result<Vec<Found>>> + Send + Sync>;

pub(crate) fn batches(mut walks: Walks) -> Batches {
    let (mut current, mut effort) = (None, 1);
    Box::new(std::iter::from_fn(move || {
        current = Some(current.take().or_else(|| walks.next())?);
        let (mut left, mut batch) = (effort, Vec::with_capacity(effort as usize));
        effort = LARGEST_BATCH.min(4 * effort);
        while left > 0
            && let Some(mut walk) = current.take().or_else(|| walks.next())
        {
            left = left.saturating_sub(walk.list(left, &mut batch));
            current = (!walk.is_done()).then_some(walk);
        }
        Some(Ok(batch))
    }))
}

/// The batches that are not empty, up to a limit, each with the index of its first semigroup.
struct Numbered {
    batches: Batches,
    control: Control,
    listed: u64,
    /// Where the list ends. It falls to `listed` when the batches do, or at an error.
    limit: u64,
}

impl Numbered {
    fn new(batches: Batches, control: &Control, limit: Option<u64>) -> Self {
        Self { batches, control: control.clone(), listed: 0, limit: limit.unwrap_or(u64::MAX) }
    }
}

impl Iterator for Numbered {
    type Item = Result<(u64, Vec<Found>)>;

    fn next(&mut self) -> Option<Self::Item> {
        let first = self.listed;
        while first < self.limit {
            self.control.report(Progress::Count { done: first, total: None, unit: "semigroups" });
            let stop = self.control.stopped().map(|stop| Err(stop.into()));
            match stop.or_else(|| self.batches.next()) {
                Some(Ok(batch)) if batch.is_empty() => {}
                Some(Ok(mut batch)) => {
                    batch.truncate(usize::try_from(self.limit - first).unwrap_or(usize::MAX));
                    self.listed += batch.len() as u64;
                    return Some(Ok((first, batch)));
                }
                end => {
                    self.limit = first;
                    return end?.err().map(Err);
                }
            }
        }
        None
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
    /// An error is there until it has been returned.
    batches: Result<Numbered, Option<Error>>,
    ready: std::vec::IntoIter<Found>,
}

impl Semigroups {
    pub(crate) fn new(batches: Result<Batches>, control: &Control) -> Self {
        let batches = batches.map(|batches| Numbered::new(batches, control, None)).map_err(Some);
        Self { batches, ready: Vec::new().into_iter() }
    }
}

impl Iterator for Semigroups {
    type Item = Result<NumericalSemigroup>;

    fn next(&mut self) -> Option<Self::Item> {
        if self.ready.as_slice().is_empty() {
            match self
                .batches
                .as_mut()
                .map_or_else(|error| error.take().map(Err), Numbered::next)?
            {
                Ok((_, batch)) => self.ready = batch.into_iter(),
                Err(error) => return Some(Err(error)),
            }
        }
        self.ready.next().map(|found| Ok(found.semigroup()))
    }
}

impl std::iter::FusedIterator for Semigroups {}

impl fmt::Debug for Semigroups {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Semigroups").finish_non_exhaustive()
    }
}

/// Threads take batches in turn, format them side by side, and write them in turn. The text before
/// an error is written.
pub(crate) fn write<E: From<Error> + Send>(
    batches: Batches,
    control: &Control,
    limit: Option<u64>,
    format: impl Fn(&Member, &mut Vec<u8>) -> Result<(), E> + Sync,
    mut sink: impl FnMut(&[u8]) -> Result<(), E> + Send,
) -> Result<u64, E> {
    let make = |batch: Result<(u64, Vec<Found>)>| {
        let ((first, batch), mut generators) = (batch?, Vec::new());
        let mut text = Vec::with_capacity(ROW_BYTES * batch.len());
        let outcome = tuned!({
            for (index, found) in (first..).zip(&batch) {
                let whole = text.len();
                format(&Member::new(found, &mut generators, index), &mut text)
                    .inspect_err(|_| text.truncate(whole))?;
            }
            Ok(())
        });
        Ok((text, outcome))
    };
    let mut take = |made: Result<(Vec<u8>, Result<(), E>)>| {
        let (text, outcome) = made?;
        sink(&text).and(outcome)
    };
    let mut batches = Numbered::new(batches, control, limit);
    map_in_order(1, 0, batches.by_ref().take(BATCHES_ALONE), make, &mut take)?;
    if batches.listed < batches.limit {
        map_in_order(control.threads(), 0, &mut batches, make, take)?;
    }
    Ok(batches.listed)
}
