//! Numerical semigroups, and their minimum decompositions into irreducible ones.
//!
//! The library implements Blanco and Rosales's *m-irreducible numerical semigroups*, and a faster
//! exact method whose cost does not depend on the Frobenius number.
//!
//! ```
//! use kunz::{Control, Kind, NumericalSemigroup};
//!
//! let s: NumericalSemigroup = "5,11,14".parse()?;
//! assert_eq!(s.special_gaps(), [17, 23]);
//!
//! let decomposition = s.decompose(Kind::MIrreducible, &Control::new())?;
//! assert!(decomposition.is_optimal());
//! let frobenius = decomposition.components().map(|t| t.semigroup().frobenius());
//! assert!(frobenius.eq([23, 17]));
//! # Ok::<(), kunz::Error>(())
//! ```

mod atomic;
mod component;
mod parallel;
mod word;

mod control;
pub use control::{Control, Progress, Stop};

mod error;
pub use error::{Error, ErrorKind, Result};

pub mod limits;

mod semigroup;
pub use semigroup::{Class, Kind, NumericalSemigroup, Property, least_genus};

mod decompose;
pub use decompose::{Component, Decomposition, Explanation};

mod lengths;
pub use lengths::{Count, DecompositionIter, Decompositions, Lengths};

mod family;
pub use family::{Family, Member, Oversemigroups, Semigroups};

mod census;
pub use census::{Census, Tallies, Tally};

mod notation;
mod query;

pub mod draw;
pub mod paper;

/// What only this project's other crates need. It may change in any release.
#[doc(hidden)]
pub mod internal {
    pub use crate::atomic::write as write_atomically;
    pub use crate::notation::label;
    pub use crate::query::{Cost, Formula, Group, Invariant};
}
