//! How a valid decomposition compares with the minimum.

use super::Check;
use crate::{Control, Decomposition, Error};

/// What [`Check::bounds`] proves about the least size.
#[derive(Clone, Debug)]
pub struct Bounds {
    given: usize,
    lower: usize,
    upper: usize,
    smaller: Option<Decomposition>,
    hindrance: Option<Error>,
}

impl Check {
    /// If the decomposition is valid, searches for the least size. If `control` ends the search, or
    /// the semigroup is past its [`limits`](crate::limits), the bounds may not meet.
    pub fn bounds(&self, control: &Control) -> Option<Bounds> {
        if !self.is_valid() {
            return None;
        }
        let (s, rules) = (&self.semigroup, self.wanted.rules(&self.semigroup));
        // A decomposition of size 1 is S itself.
        let lower = if s.is(rules.into.unwrap_or(rules.kind.property())) { 1 } else { 2 };
        let (given, upper) = (self.size, self.pruned_size);
        let mut bounds = Bounds { given, lower, upper, smaller: None, hindrance: None };
        if lower == upper {
            return Some(bounds);
        }
        // The search need not find a size that it was given, but only prove it.
        let in_words = s.decompose_in_words(rules, control);
        match in_words.map_or_else(|| s.search_up_to(rules, control, upper), Ok) {
            Ok(found) => {
                assert!(found.lower_bound() <= upper, "a lower bound is above a valid size");
                bounds.lower = lower.max(found.lower_bound());
                bounds.upper = upper.min(found.size());
                bounds.hindrance = found.stopped().map(Error::from);
                bounds.smaller = Some(found).filter(|found| found.size() < upper);
            }
            Err(error) => bounds.hindrance = Some(error),
        }
        Some(bounds)
    }
}

impl Bounds {
    /// No decomposition of this kind has fewer components.
    pub fn lower_bound(&self) -> usize {
        self.lower
    }

    /// The least size, if it is proved.
    pub fn minimum(&self) -> Option<usize> {
        (self.lower == self.upper).then_some(self.lower)
    }

    /// True if the given size is proved to be the least, and false if a smaller one was found.
    pub fn is_optimal(&self) -> Option<bool> {
        if self.upper < self.given { Some(false) } else { self.minimum().map(|_| true) }
    }

    /// The search's decomposition, if it has fewer components than the given one has once redundant
    /// ones are dropped in turn.
    pub fn smaller(&self) -> Option<&Decomposition> {
        self.smaller.as_ref()
    }

    /// What kept the search from proving the least size, if something did.
    pub fn hindrance(&self) -> Option<&Error> {
        self.hindrance.as_ref().filter(|_| self.minimum().is_none())
    }
}
