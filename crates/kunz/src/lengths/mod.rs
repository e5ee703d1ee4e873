//! Irredundant decompositions and their lengths, from the traces of components.
//!
//! The trace of a component is the set of targets that it misses. `docs/lengths.md` has the proofs.

mod count;
mod coverage;
mod covers;
mod decompositions;
mod definition;
mod fibre;
mod greatest;
mod lengths;
mod sieve;
mod targets;
mod tester;
#[cfg(test)]
mod tests;
mod walk;
mod word;

pub use count::Count;
pub use decompositions::{DecompositionIter, Decompositions};
pub use lengths::Lengths;

pub(crate) use {definition::lengths_by_definition, word::word_lengths};
