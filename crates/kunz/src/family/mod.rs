//! Whole families at once: oversemigroups, and semigroups by their invariants.
//!
//! A family with ranges is cut into [`parts`], each a [`selection`] with single values. That is cut
//! into plans, one for each Frobenius number. The semigroups of a plan form a [`tree`], which
//! [`listing`] and [`counting`] walk on many threads.

pub(crate) mod counting;
mod description;
pub(crate) mod listing;
pub(crate) mod member;
pub(crate) mod parts;
pub(crate) mod region;
pub(crate) mod selection;
pub(crate) mod tree;

pub use description::{Family, Oversemigroups};
pub use listing::Semigroups;
pub use member::Member;
