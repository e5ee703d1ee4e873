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
#![warn(clippy::wildcard_enum_match_arm)]

// The modules stand from the bottom up, and none uses a later layer. `.ci/layers` checks that.

// Layer: foundations.
mod atomic;
mod control;
mod error;
pub mod limits;
mod parallel;
mod word;
pub use control::{Control, Progress, Stop};
pub use error::{Error, ErrorKind, Result};

// Layer: the value type, and reading it.
mod notation;
mod semigroup;
pub use semigroup::{Class, Kind, NumericalSemigroup, Property, least_genus};

// Layer: Theorems 2 and 3.
mod component;

// Layer: the tree of semigroups.
mod family;
pub use family::{Family, Member, Oversemigroups, Semigroups};

// Layer: minimum decompositions.
mod decompose;
pub use decompose::{
    Bounds, Check, Component, Decomposition, Explanation, Fault, Obstruction, Outcome, Outline,
};

// Layer: all decompositions.
mod lengths;
pub use lengths::{Count, DecompositionIter, Decompositions, Lengths};

// Layer: invariants by name, and questions in them.
mod query;
pub use query::Query;

// Layer: what is built on the answers.
mod census;
pub mod draw;
pub mod paper;
pub use census::{Census, Tallies, Tally};

/// What only this project's other crates need. It may change in any release.
#[doc(hidden)]
pub mod internal {
    pub use crate::atomic::{destination, write as write_atomically};
    pub use crate::control::how_far;
    pub use crate::decompose::Wanted;
    pub use crate::notation::{INTERSECTION_SIGNS, label};
    pub use crate::query::{Cost, Formula, Group, Invariant, SearchFormula, for_one_of_many};

    /// Reading a semigroup, with the note on it or the place of a fault.
    pub mod notation {
        pub use crate::notation::{Form, Meaning, Reading, Refusal};
        pub use crate::notation::{after_prompt, folded, numbers, read, read_under};
    }

    /// Worker threads, and their results in order.
    pub mod parallel {
        pub use crate::parallel::{InOrder, OnPanic, lock, map_in_order, with_workers};
    }
}

// The unit tests share the brute force of the integration tests.
#[cfg(test)]
extern crate self as kunz;
#[cfg(test)]
#[path = "../tests/support/mod.rs"]
mod support;
