//! Listing a selection in order: as an iterator, or as text made on many threads.

use std::fmt;

use super::member::{Found, Member};
use super::selection::{Selection, Walks};
use super::tree::AnyWalk;
use crate::parallel::map_in_order;
use crate::word::cpu::tuned;
use crate::{Control, Error, NumericalSemigroup, Progress, Result};

/// The effort of a batch grows to this, so that the first semigroups come at once.
const LARGEST_BATCH: u64 = 1 << 12;

/// The room made at first for the text of each semigroup.
const ROW_BYTES: usize = 64;

/// The batches that are written before threads start: a short list is done sooner than they do.
const BATCHES_ALONE: usize = 8;

/// The semigroups of a selection, a batch at a time, each with the index of its first.
struct Batches {
    walks: Walks,
    current: Option<Box<dyn AnyWalk>>,
    control: Control,
    effort: u64,
    listed: u64,
    /// Where the list ends. It falls to `listed` when the walks do, or at an error.
    limit: u64,
}

impl Iterator for Batches {
    type Item = Result<(u64, Vec<Found>)>;

    fn next(&mut self) -> Option<Self::Item> {
        let (first, mut batch) = (self.listed, Vec::with_capacity(self.effort as usize));
        while batch.is_empty() && first < self.limit {
            if let Some(stop) = self.control.stopped() {
                self.limit = first;
                return Some(Err(stop.into()));
            }
            self.control.report(Progress::Count { done: first, total: None, unit: "semigroups" });
            if !self.fill(&mut batch) {
                let naturals = std::mem::take(&mut self.walks.with_naturals);
                batch.extend(naturals.then_some(Found::Gaps(0)));
                break;
            }
        }
        batch.truncate(usize::try_from(self.limit - first).unwrap_or(usize::MAX));
        self.listed += batch.len() as u64;
        if batch.is_empty() {
            self.limit = first;
            return None;
        }
        Some(Ok((first, batch)))
    }
}

impl Batches {
    fn new(selection: &Selection, control: &Control, limit: Option<u64>) -> Result<Self> {
        let (walks, limit) = (selection.walks()?, limit.unwrap_or(u64::MAX));
        Ok(Self { walks, current: None, control: control.clone(), effort: 1, listed: 0, limit })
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
    /// An error is there until it has been returned.
    batches: Result<Batches, Option<Error>>,
    ready: std::vec::IntoIter<Found>,
}

impl Semigroups {
    pub(super) fn new(selection: &Selection, control: &Control) -> Self {
        let batches = Batches::new(selection, control, None).map_err(Some);
        Self { batches, ready: Vec::new().into_iter() }
    }
}

impl Iterator for Semigroups {
    type Item = Result<NumericalSemigroup>;

    fn next(&mut self) -> Option<Self::Item> {
        if self.ready.as_slice().is_empty() {
            match self.batches.as_mut().map_or_else(|error| error.take().map(Err), Batches::next)? {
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

/// Threads take batches in turn, format them side by side, and write them in turn.
pub(super) fn write<E: From<Error> + Send>(
    selection: &Selection,
    control: &Control,
    limit: Option<u64>,
    format: impl Fn(&Member, &mut Vec<u8>) + Sync,
    mut sink: impl FnMut(&[u8]) -> Result<(), E> + Send,
) -> Result<u64, E> {
    let make = |batch: Result<(u64, Vec<Found>)>| {
        let ((first, batch), mut generators) = (batch?, Vec::new());
        let mut text = Vec::with_capacity(ROW_BYTES * batch.len());
        tuned!({
            for (index, found) in (first..).zip(&batch) {
                format(&Member::new(found, &mut generators, index), &mut text);
            }
        });
        Ok(text)
    };
    let mut take = |text: Result<Vec<u8>>| sink(&text?);
    let mut batches = Batches::new(selection, control, limit)?;
    map_in_order(1, 0, batches.by_ref().take(BATCHES_ALONE), make, &mut take)?;
    if batches.listed < batches.limit {
        map_in_order(control.threads(), 0, &mut batches, make, take)?;
    }
    Ok(batches.listed)
}
