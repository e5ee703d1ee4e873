//! Whole families at once: oversemigroups, and semigroups by their invariants.
//!
//! A [`selection`] is cut into plans, one for each Frobenius number. The semigroups of a plan form a
//! [`tree`], which [`listing`] and [`counting`] walk on many threads.

mod counting;
mod description;
mod listing;
pub(crate) mod member;
pub(crate) mod selection;
pub(crate) mod tree;

pub use description::{Family, Oversemigroups, as_family};
pub use listing::Semigroups;
pub use member::Member;
