//! Irredundant decompositions and their lengths, from the traces of components.
//!
//! The *trace* of a component is the exact set of targets that it misses, which
//! [`Component::covers`](crate::Component::covers) gives; here a *cover* is a family of traces. Two
//! targets *clash* if their sum is a gap, and a *spread* is a set of targets with no clash.
//! `docs/lengths.md` has the proofs.

mod components;
mod count;
mod coverage;
mod covers;
mod decompositions;
mod definition;
mod greatest;
mod sieve;
mod sizes;
mod targets;
#[cfg(test)]
mod tests;
mod trace_test;
mod walk;
mod word;

pub use count::Count;
pub use decompositions::{DecompositionIter, Decompositions};
pub use sizes::Lengths;

pub(crate) use definition::lengths_by_definition;
pub(crate) use word::{is_spread_quick, largest_spread, word_lengths};
