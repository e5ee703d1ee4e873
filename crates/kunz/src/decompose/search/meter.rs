//! Work, counted in units of about a nanosecond. Sharing time by this count, and not by the clock,
//! makes a search on one thread repeatable.

use super::bounds::{Bounds, Halt};

/// The work between two looks at the clock and the cancel flag.
const POLL: u64 = 50_000;

/// The work allowed after a halt for what makes the answer quicker to print.
const GRACE: u64 = 20_000_000;

pub(crate) struct Meter<'a> {
    bounds: &'a Bounds<'a>,
    spent: u64,
    next_poll: u64,
}

impl<'a> Meter<'a> {
    pub(crate) fn new(bounds: &'a Bounds<'a>) -> Self {
        Self { bounds, spent: 0, next_poll: POLL }
    }

    pub(crate) fn spent(&self) -> u64 {
        self.spent
    }

    /// Counts work. Once it fails, it always does.
    #[inline]
    pub(crate) fn spend(&mut self, work: usize) -> Result<(), Halt> {
        self.spent += work as u64;
        if self.spent >= self.next_poll {
            self.bounds.check()?;
            self.next_poll = self.spent + POLL;
        }
        Ok(())
    }

    /// Whether much has been spent since the halt.
    pub(crate) fn is_overdue(&self) -> bool {
        self.spent > self.next_poll + GRACE
    }
}
