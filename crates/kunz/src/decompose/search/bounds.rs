//! The best cover and the best proof so far, shared by every strategy and thread.

use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Mutex, MutexGuard};
use std::time::Duration;

use super::statistics::Statistics;
use crate::decompose::problem::TargetClass;
use crate::decompose::proof::Proof;
use crate::{Control, Progress};

/// Output that takes less than this needs no time set aside.
const UNNOTICED: Duration = Duration::from_millis(50);

/// The search is over: the bounds have met, or the [`Control`] says stop.
#[derive(Debug)]
pub(crate) struct Halt;

#[derive(Default)]
pub(crate) struct Best {
    pub cover: Vec<TargetClass>,
    pub proof: Proof,
    /// The strategy that found the proof.
    pub prover: &'static str,
    /// The largest clique, which stays useful when another proof has overtaken it.
    pub clique: Vec<usize>,
    pub statistics: Statistics,
}

pub(crate) struct Bounds<'a> {
    control: &'a Control,
    /// A lower bound at which the search may end.
    enough: usize,
    /// The time that the search had at its start.
    whole_time: Duration,
    best: Mutex<Best>,
    lower: AtomicUsize,
    upper: AtomicUsize,
}

impl<'a> Bounds<'a> {
    pub(crate) fn new(control: &'a Control, enough: usize) -> Self {
        Self {
            control,
            enough,
            whole_time: control.time_left().unwrap_or_default(),
            best: Mutex::default(),
            lower: 1.into(),
            upper: usize::MAX.into(),
        }
    }

    pub(crate) fn lower(&self) -> usize {
        self.lower.load(Ordering::Relaxed)
    }

    pub(crate) fn upper(&self) -> usize {
        self.upper.load(Ordering::Relaxed)
    }

    pub(crate) fn best(&self) -> MutexGuard<'_, Best> {
        crate::parallel::lock(&self.best)
    }

    pub(crate) fn check(&self) -> Result<(), Halt> {
        let over = self.lower() >= self.upper().min(self.enough)
            || self.control.stopped().is_some()
            || self.control.time_left().is_some_and(|left| left < self.reserve());
        if over { Err(Halt) } else { Ok(()) }
    }

    /// The time to leave for writing the answer. If no time would do, the search keeps half.
    fn reserve(&self) -> Duration {
        let needed = self.control.reserve(self.upper()).saturating_sub(UNNOTICED);
        if needed < self.whole_time { needed } else { self.whole_time / 2 }
    }

    /// Keeps the cover if it is the smallest yet.
    pub(crate) fn offer_cover(
        &self,
        cover: Vec<TargetClass>,
        strategy: &'static str,
    ) -> Result<(), Halt> {
        let mut best = self.best();
        if cover.len() < self.upper() {
            self.upper.store(cover.len(), Ordering::Relaxed);
            best.statistics.of(strategy).upper.push(cover.len());
            best.cover = cover;
            self.report();
        }
        self.check()
    }

    /// Keeps the proof if its bound is the highest yet. A clique wins a tie: it is shorter.
    pub(crate) fn offer_proof(&self, proof: Proof, strategy: &'static str) -> Result<(), Halt> {
        let mut best = self.best();
        if proof.bound() + usize::from(matches!(proof, Proof::Clique { .. })) > self.lower() {
            if self.lower.swap(proof.bound(), Ordering::Relaxed) < proof.bound() {
                best.statistics.of(strategy).lower.push(proof.bound());
            }
            (best.proof, best.prover) = (proof, strategy);
            self.report();
        }
        self.check()
    }

    /// Called under the lock, so that reports come in order.
    fn report(&self) {
        self.control.report(Progress::Bounds { lower: self.lower(), upper: self.upper() });
    }
}
