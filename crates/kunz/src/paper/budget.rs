//! The time and memory that a walk may take.

use crate::{Control, Error, Progress, Result, Stop};

const MEMORY: usize = 256 << 20;

/// What a set and the allocator add to each entry, in bytes.
const OVERHEAD: usize = 96;

/// Word operations between two looks at the clock: well under a millisecond.
const WORK_BETWEEN_CHECKS: u64 = 1 << 17;

pub(super) struct Budget<'a> {
    control: &'a Control,
    work: u64,
    next_check: u64,
    /// The semigroups that the walk has looked at.
    pub(super) visited: u64,
}

impl<'a> Budget<'a> {
    pub(super) fn new(control: &'a Control) -> Self {
        Self { control, work: 0, next_check: WORK_BETWEEN_CHECKS, visited: 0 }
    }

    /// Accounts for about this many word operations, and fails if the work is to stop.
    pub(super) fn spend(&mut self, work: usize) -> Result<(), Stop> {
        self.work += work as u64;
        if self.work >= self.next_check {
            self.next_check = self.work + WORK_BETWEEN_CHECKS;
            let done = self.visited;
            self.control.report(Progress::Count { done, total: None, unit: "semigroups" });
            self.control.check()?;
        }
        Ok(())
    }

    /// Accounts for putting a semigroup into a set, when `held` of `length` numbers each are held.
    pub(super) fn store(&mut self, held: usize, length: usize) -> Result<()> {
        if (held + 1).saturating_mul(8 * length + OVERHEAD) > MEMORY {
            return Err(Error::limit(format!(
                "the paper's method needs more than {held} oversemigroups at once here, past its \
                 limit of {} MiB; the fast method does not list them",
                MEMORY >> 20
            )));
        }
        Ok(self.spend(16 * length + 256)?)
    }
}
