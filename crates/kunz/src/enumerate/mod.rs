//! Whole families at once: oversemigroups, semigroups by their invariants, and the census.
//!
//! A [`selection`] is cut into plans, one for each Frobenius number. The semigroups of a plan form a
//! [`tree`], which [`listing`] and [`counting`] walk on many threads.

pub(crate) mod bits;
mod census;
mod counting;
pub(crate) mod cpu;
mod family;
mod listing;
mod member;
mod selection;
pub(crate) mod small;
mod tree;
mod workers;

pub use census::{Census, Tallies, Tally};
pub use family::{Family, Oversemigroups};
pub use listing::Semigroups;
pub use member::Member;
