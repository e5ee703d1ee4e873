//! Numerical semigroups, and their minimum decompositions into irreducible ones.
//!
//! The library implements Blanco and Rosales's *m-irreducible numerical semigroups*, and a faster
//! exact method whose cost does not depend on the Frobenius number.
//!
//! ```
//! use kunz::NumericalSemigroup;
//!
//! let s = NumericalSemigroup::from_generators([5, 11, 14])?;
//! assert_eq!(s.special_gaps(), [17, 23]);
//! # Ok::<(), kunz::Error>(())
//! ```

mod atomic;

mod control;
pub use control::{Control, Progress, Stop};

mod error;
pub use error::{Error, ErrorKind, Result};

pub mod limits;

mod semigroup;
pub use semigroup::{Class, Kind, NumericalSemigroup, Property, least_genus};

mod decompose;
pub use decompose::{Component, Decomposition, Explanation};

mod traces;
pub use traces::*;

mod enumerate;
pub use enumerate::*;

mod notation;

pub mod draw;
pub mod paper;
