//! Minimum decompositions, by colouring the targets. `docs/mathematics.md` has the proofs.

pub(crate) mod completion;
mod result;

pub(crate) use result::Part;
pub use result::{Component, Decomposition};
