//! The examples of a set of lengths, as many as there is time to write.

use std::cell::Cell;

use kunz::{Component, Control, Lengths, Stop};

/// With at most this many Apéry elements in all, the examples are written however late it is.
const FEW_ELEMENTS: u64 = 500_000;

pub struct Examples<'a> {
    lengths: &'a Lengths,
    control: Control,
    left_out: Cell<Option<(usize, Stop)>>,
}

impl<'a> Examples<'a> {
    /// They end when `control` stops, unless they are small.
    pub fn new(lengths: &'a Lengths, control: Control) -> Self {
        let components = lengths.sizes().iter().sum::<usize>() as u64;
        let is_small = components * lengths.semigroup().multiplicity() <= FEW_ELEMENTS;
        let control = if is_small { Control::new() } else { control };
        Self { lengths, control, left_out: Cell::new(None) }
    }

    /// Whole examples, from the shortest.
    pub fn iter(&self) -> impl Iterator<Item = Vec<Component>> {
        let examples = self.lengths.examples_within(&self.control).zip(self.lengths.sizes());
        examples.map_while(|(example, &size)| {
            if example.is_err() {
                self.left_out.set(self.control.stopped().map(|stop| (size, stop)));
            }
            example.ok()
        })
    }

    /// The first length whose example was wanted and not given, and why.
    pub fn left_out(&self) -> Option<(usize, Stop)> {
        self.left_out.get()
    }
}
