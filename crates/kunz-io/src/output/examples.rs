//! The examples of a set of lengths, as many as there is time to write.

use std::cell::Cell;

use kunz::{Component, Control, Lengths, Stop};

use super::components::{FEW_ELEMENTS, can_write};

pub struct Examples<'a> {
    lengths: &'a Lengths,
    control: Control,
    is_small: bool,
    left_out: Cell<Option<(usize, Stop)>>,
}

impl<'a> Examples<'a> {
    /// They end when `control` stops, unless they are small.
    pub fn new(lengths: &'a Lengths, control: Control) -> Self {
        let components = lengths.sizes().iter().sum::<usize>() as u64;
        let is_small = components * lengths.semigroup().multiplicity() <= FEW_ELEMENTS;
        let control = if is_small { Control::new() } else { control };
        Self { lengths, control, is_small, left_out: Cell::new(None) }
    }

    /// Whether a stop can leave some out.
    pub fn are_optional(&self) -> bool {
        !self.is_small
    }

    /// Whole examples, from the shortest. One that would end too late is not begun.
    pub fn iter(&self) -> impl Iterator<Item = Vec<Component>> {
        let m = self.lengths.semigroup().multiplicity();
        let mut examples = self.lengths.examples_within(&self.control);
        self.lengths.sizes().iter().map_while(move |&size| {
            let example = can_write(size, m, 1, &self.control).then(|| examples.next()?.ok());
            example.flatten().or_else(|| {
                self.left_out.set(Some((size, self.control.stopped().unwrap_or(Stop::TimeLimit))));
                None
            })
        })
    }

    /// The first length whose example was wanted and not given, and why.
    pub fn left_out(&self) -> Option<(usize, Stop)> {
        self.left_out.get()
    }
}
