//! The sizes past which kunz refuses, with [`ErrorKind::Limit`](crate::ErrorKind::Limit).
//!
//! A later release may raise them.
//!
//! ```
//! use kunz::{ErrorKind, NumericalSemigroup, limits};
//!
//! let m = limits::MULTIPLICITY + 1;
//! let error = NumericalSemigroup::from_generators([m, m + 1]).unwrap_err();
//! assert_eq!(error.kind(), ErrorKind::Limit);
//! ```

use crate::{Error, Result};

/// The largest multiplicity, and the largest size of any Apéry set.
pub const MULTIPLICITY: u64 = 10_000_000;

/// The largest Frobenius number, 2⁶² − 1.
pub const FROBENIUS: u64 = (1 << 62) - 1;

/// The largest number in the description of a semigroup, 2⁶³ − 1.
pub const NUMBER: u64 = (1 << 63) - 1;

/// The most targets in the search for a minimum decomposition.
pub const TARGETS: usize = 20_000;

/// The most pairs of a target and a candidate, a pseudo-Frobenius number not below every target.
pub(crate) const PAIRS: u64 = 1 << 31;

pub(crate) fn check_targets(count: usize) -> Result<()> {
    if count > TARGETS {
        return Err(Error::limit(format!(
            "the semigroup has {count} targets, past the limit of {TARGETS} in a search"
        )));
    }
    Ok(())
}
