//! Building the components of a decomposition on all cores, a few at a time.

use std::convert::Infallible;

use kunz::internal::parallel::map_in_order;
use kunz::{Component, Decomposition};

use super::Out;

/// With fewer Apéry elements than this in all the components, threads cost more than they save.
const PARALLEL_ELEMENTS: u64 = 20_000;

/// The most Apéry elements that the threads build at once.
const HELD_ELEMENTS: u64 = 1 << 25;

fn useful_threads(decomposition: &Decomposition, threads: usize) -> usize {
    let m = decomposition.semigroup().multiplicity();
    if m * (decomposition.size() as u64) < PARALLEL_ELEMENTS {
        return 1;
    }
    threads.min(decomposition.size()).min((HELD_ELEMENTS / m) as usize).max(1)
}

/// Gives `take` what `make` makes of each component and its index, in order.
pub fn map_components<T: Send>(
    decomposition: &Decomposition,
    threads: usize,
    make: impl Fn(usize, Component) -> T + Sync,
    mut take: impl FnMut(T) + Send,
) {
    let made = |index| make(index, decomposition.component(index).expect("it is below the size"));
    let threads = useful_threads(decomposition, threads);
    let backlog = (PARALLEL_ELEMENTS / decomposition.semigroup().multiplicity()) as usize + 1;
    let Ok(()) = map_in_order(threads, threads * backlog, 0..decomposition.size(), made, |item| {
        take(item);
        Ok::<_, Infallible>(())
    });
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
        map_components(decomposition, self.threads, format, |bytes| self.raw(&bytes).spill());
        self
    }
}
