//! The time that a search under a limit leaves for writing its components.

use std::sync::{Arc, Once};
use std::time::{Duration, Instant};

use kunz::{Control, NumericalSemigroup, Progress};
use kunz_io::output::time_for_component;

use super::question::Reply;
use crate::process::{console, watch};

/// A limit counts as kept up to a tenth and this much past it.
const TOLERANCE: Duration = Duration::from_millis(300);

pub(super) struct Reserve {
    for_each_component: Duration,
    began: Instant,
    limit: Duration,
    /// The row of a file that is answered.
    row: Option<String>,
    certifies: bool,
    warned: Once,
}

impl Reserve {
    /// There is none unless whole components are `printed`, or written in a certificate.
    pub(super) fn new(
        s: &NumericalSemigroup,
        reply: &Reply,
        limit: Duration,
        printed: bool,
        certifies: bool,
    ) -> Option<Arc<Self>> {
        let Reply { began, origin, control, .. } = *reply;
        let time = |threads| time_for_component(s.multiplicity(), threads);
        let for_each_component =
            time(control.threads()) * printed.into() + time(1) * certifies.into();
        (for_each_component > Duration::ZERO).then(|| {
            let row = origin.map(|row| row.label());
            Arc::new(Self { for_each_component, began, limit, row, certifies, warned: Once::new() })
        })
    }

    /// Has the search leave the time, and warns at its first decomposition if that is too large.
    pub(super) fn apply(self: &Arc<Self>, control: Control) -> Control {
        let reserve = self.clone();
        control.with_reserve(self.for_each_component).with_progress(move |progress| {
            if let Progress::Bounds { upper, .. } = progress {
                reserve.warn_if_short(upper);
            }
            if reserve.row.is_none() {
                watch::show(|| progress);
            }
        })
    }

    /// Says, once, that so many components cannot be written in time.
    pub(super) fn warn_if_short(&self, size: usize) {
        let needed = self.for_each_component.saturating_mul(size.try_into().unwrap_or(u32::MAX));
        let allowed = self.limit.saturating_add(self.limit / 10 + TOLERANCE);
        if size == 1 || needed < TOLERANCE || needed < allowed.saturating_sub(self.began.elapsed())
        {
            return;
        }
        self.warned.call_once(|| {
            let row = self.row.as_ref().map_or(String::new(), |row| format!("{row}: "));
            let without = if self.certifies { "without --certificate, " } else { "" };
            console::note(&format!(
                "{row}the components cannot be written within the time limit: {size} of them take \
                 about {:.1} s; {without}the default text can, and so can \
                 --fields size,lower_bound,optimal,outline",
                needed.as_secs_f64()
            ));
        });
    }
}
