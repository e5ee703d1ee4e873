//! Irredundant decompositions and their lengths, from the traces of components.
//!
//! The trace of a component is the set of targets that it misses. `docs/lengths.md` has the proofs.

#[allow(dead_code)]
mod definition;
mod greatest;
mod lengths;
mod targets;
mod walk;
#[allow(dead_code)]
mod word;

pub use lengths::Lengths;

#[allow(unused_imports)]
pub(crate) use {definition::lengths_by_definition, word::word_lengths};
