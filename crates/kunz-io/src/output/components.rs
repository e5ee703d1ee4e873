//! Building the components of a decomposition on all cores, a few at a time.

use std::convert::Infallible;
use std::time::Duration;

use kunz::internal::parallel::map_in_order;
use kunz::{Component, Control, Decomposition};

use super::Out;

/// With fewer Apéry elements than this in all the components, threads cost more than they save.
const PARALLEL_ELEMENTS: u64 = 20_000;

/// The most Apéry elements that the threads build at once.
const HELD_ELEMENTS: u64 = 1 << 25;

/// With at most this many Apéry elements in all, components are written however late it is.
pub(super) const FEW_ELEMENTS: u64 = 500_000;

/// The most Apéry elements that are built for the few generators that a reader's text shows: in
/// all, and in one component, which cannot be stopped.
const SHOWN_ELEMENTS: (u64, u64) = (10_000_000, 1_500_000);

/// About what building and writing a component takes, for each element of its Apéry set.
const NANOSECONDS_AN_ELEMENT: u64 = 90;

/// About how much each component of multiplicity `m` adds to the time of writing them all.
pub fn time_for_component(m: u64, threads: usize) -> Duration {
    Duration::from_nanos(m * NANOSECONDS_AN_ELEMENT / (threads as u64).min(HELD_ELEMENTS / m))
}

/// Whether so many components can be written in the time that `control` has left.
pub(super) fn can_write(count: usize, m: u64, threads: usize, control: &Control) -> bool {
    control.time_left().is_none_or(|left| time_for_component(m, threads) * count as u32 <= left)
}

fn useful_threads(decomposition: &Decomposition, threads: usize) -> usize {
    let m = decomposition.semigroup().multiplicity();
    if m * (decomposition.size() as u64) < PARALLEL_ELEMENTS {
        return 1;
    }
    threads.min(decomposition.size()).min((HELD_ELEMENTS / m) as usize).max(1)
}

/// Gives `take` what `make` makes of each component and its index, in order, until an error.
fn map_components<T: Send, E: Send>(
    decomposition: &Decomposition,
    threads: usize,
    make: impl Fn(usize, Component) -> T + Sync,
    take: impl FnMut(T) -> Result<(), E> + Send,
) -> Result<(), E> {
    let made = |index| make(index, decomposition.component(index).expect("it is below the size"));
    let threads = useful_threads(decomposition, threads);
    let backlog = (PARALLEL_ELEMENTS / decomposition.semigroup().multiplicity()) as usize + 1;
    map_in_order(threads, threads * backlog, 0..decomposition.size(), made, take)
}

/// Whether the components are shown however late it is.
pub fn are_quick(decomposition: &Decomposition) -> bool {
    let size = decomposition.size() as u64;
    size == 1 || size * decomposition.semigroup().multiplicity() <= FEW_ELEMENTS
}

/// What a reader's text shows of each component; or nothing, if they are too large to be worth
/// building for that, or `control` leaves no time.
pub fn shown_components<T: Send>(
    decomposition: &Decomposition,
    threads: usize,
    control: &Control,
    show: impl Fn(&Component) -> T + Sync,
) -> Option<Vec<T>> {
    let (m, size) = (decomposition.semigroup().multiplicity(), decomposition.size());
    let is_quick = are_quick(decomposition);
    let is_affordable = || {
        let is_small = m * size as u64 <= SHOWN_ELEMENTS.0 && m <= SHOWN_ELEMENTS.1;
        is_small && control.stopped().is_none() && can_write(size, m, threads, control)
    };
    if !is_quick && !is_affordable() {
        return None;
    }
    let mut shown = Vec::with_capacity(size);
    let take = |item| {
        shown.push(item);
        control.stopped().filter(|_| !is_quick).map_or(Ok(()), Err)
    };
    map_components(decomposition, threads, |_, component| show(&component), take).ok()?;
    Some(shown)
}

/// The components of one decomposition.
#[derive(Clone, Copy)]
pub enum Components<'a> {
    /// Built as they are written.
    Planned(&'a Decomposition),
    Built(&'a [Component]),
}

impl Out<'_> {
    /// Writes each component, with `separator` between them.
    pub fn components(
        &mut self,
        components: Components,
        separator: &str,
        write: impl Fn(&mut Out, &Component) + Sync,
    ) -> &mut Self {
        let decomposition = match components {
            Components::Built(components) => return self.joined(components, separator, write),
            Components::Planned(decomposition) => decomposition,
        };
        if useful_threads(decomposition, self.threads) == 1 {
            return self.joined(decomposition.components(), separator, |out, c| write(out, &c));
        }
        let format = |index, component| {
            let mut bytes = Vec::new();
            let mut out = Out::keeping(&mut bytes);
            write(out.text(if index == 0 { "" } else { separator }), &component);
            bytes
        };
        let Ok(()) = map_components(decomposition, self.threads, format, |bytes| {
            self.raw(&bytes).spill();
            Ok::<_, Infallible>(())
        });
        self
    }
}
