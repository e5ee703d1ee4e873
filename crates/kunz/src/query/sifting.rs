//! Listing and counting the semigroups that a question keeps, on many threads.

use std::collections::VecDeque;
use std::convert::Infallible;
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Arc, Mutex};

use super::question::Question;
use super::sieve::Sieve;
use crate::family::counting::{self, Countable};
use crate::family::listing::{self, Batches};
use crate::family::member::Found;
use crate::family::parts::{Judgement, Part};
use crate::family::region::Region;
use crate::family::tree::AnyWalk;
use crate::parallel::{lock, map_in_order};
use crate::{Control, Family, Progress, Result};

/// The effort of a batch that is counted. Its semigroups fit in the processor's nearest cache.
const BATCH: u64 = 1 << 8;

/// A list is sifted in rounds of this many batches, whose semigroups wait in memory.
const ROUND: usize = 64;

/// The batches of a list that are sifted one at a time, before rounds and threads start.
const BATCHES_ALONE: usize = 8;

/// The sieves of one run. A thread borrows one for a while, so each remembers across walks.
struct Sieves {
    question: Arc<Question>,
    region: Region,
    control: Control,
    idle: Mutex<Vec<Sieve>>,
    tested: AtomicU64,
}

impl Sieves {
    fn new(question: Arc<Question>, family: &Family, control: &Control) -> Result<Self> {
        let (region, control) = (family.region()?.unwrap_or(Region::ALL), control.clone());
        Ok(Self { question, region, control, idle: Mutex::default(), tested: AtomicU64::new(0) })
    }

    fn with_one<T>(&self, work: impl FnOnce(&mut Sieve) -> T) -> T {
        let idle = lock(&self.idle).pop();
        let new = || Sieve::new(&self.question, self.region, &self.control);
        let mut sieve = idle.unwrap_or_else(new);
        let result = work(&mut sieve);
        lock(&self.idle).push(sieve);
        result
    }

    /// Progress is in those tested, as there may be none to keep.
    fn report(&self, more: u64) {
        let add = |tested: u64| tested.saturating_add(more);
        let order = Ordering::Relaxed;
        let (Ok(before) | Err(before)) = self.tested.fetch_update(order, order, |n| Some(add(n)));
        let unit = "semigroups tested";
        self.control.report(Progress::Count { done: add(before), total: None, unit });
    }
}

/// The batches of the semigroups that are kept. One thread at a time walks, and all sift.
pub(super) fn batches(
    question: Arc<Question>,
    family: &Family,
    control: &Control,
) -> Result<Batches> {
    let mut all = listing::batches(Box::new(question.parts(family, true)?.flat_map(Part::walks)));
    let sieves = Sieves::new(question, family, control)?;
    let sift = move |batch: Result<Vec<Found>>| {
        let mut batch = match batch {
            Ok(batch) => batch,
            Err(error) => return (Vec::new(), Err(error)),
        };
        let tested = batch.len() as u64;
        let outcome = sieves.control.check().map_err(Into::into);
        let outcome = outcome.inspect_err(|_| batch.clear());
        let outcome = outcome.and_then(|()| sieves.with_one(|sieve| sieve.retain(&mut batch)));
        sieves.report(tested);
        batch.shrink_to_fit();
        (batch, outcome)
    };
    let (threads, mut ready, mut sifted) = (control.threads(), VecDeque::new(), 0);
    Ok(Box::new(std::iter::from_fn(move || {
        if ready.is_empty() {
            // Rounds grow, so that little is sifted in vain for a caller who wants only the first.
            let size = if sifted < BATCHES_ALONE { 1 } else { ROUND.min(sifted / 2) };
            sifted = sifted.saturating_add(size);
            let take = |(batch, outcome): (Vec<Found>, Result<()>)| {
                ready.push_back(Ok(batch));
                ready.extend(outcome.err().map(Err));
                Ok::<_, Infallible>(())
            };
            let Ok(()) =
                map_in_order(threads.min(size), size, all.by_ref().take(size), &sift, take);
        }
        ready.pop_front()
    })))
}

pub(super) fn count(question: Arc<Question>, family: &Family, control: &Control) -> Result<u128> {
    let parts = question.parts(family, false)?;
    let sieves = &Sieves::new(question, family, control)?;
    let walks = parts.flat_map(|part| {
        let is_whole = part.as_ref().is_none_or(|part| part.judgement == Judgement::Alike);
        Part::walks(part).map(move |walk| Sifted { walk, is_whole, sieves })
    });
    counting::count(walks, &super::without_progress(control))
}

struct Sifted<'a> {
    walk: Box<dyn AnyWalk>,
    /// Whether all its semigroups are kept, so that they need not be listed.
    is_whole: bool,
    sieves: &'a Sieves,
}

impl Countable for Sifted<'_> {
    fn count_some(&mut self, effort: u64) -> Result<(u128, u64)> {
        if self.is_whole {
            let (count, spent) = self.walk.count(effort);
            self.sieves.report(count.try_into().unwrap_or(u64::MAX));
            return Ok((count, spent));
        }
        self.sieves.with_one(|sieve| {
            let (mut batch, mut kept, mut tested, mut spent) = (Vec::new(), 0, 0, 0);
            while spent < effort && !self.walk.is_done() {
                batch.clear();
                spent += self.walk.list(BATCH, &mut batch);
                kept += sieve.count(&batch)? as u128;
                tested += batch.len() as u64;
                self.sieves.control.check()?;
            }
            self.sieves.report(tested);
            Ok((kept, spent))
        })
    }

    fn give_away(&mut self) -> Option<Self> {
        Some(Self { walk: self.walk.split()?, ..*self })
    }

    fn is_counted(&self) -> bool {
        self.walk.is_done()
    }
}
