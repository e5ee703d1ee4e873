//! Checks a certificate of a decomposition of a numerical semigroup, as `kunz` writes them.
//!
//! A certificate claims that some semigroups are irreducible and intersect to S, and that no such
//! decomposition is smaller than a bound. This crate shares no code with the solver, works out all
//! that it needs from generators, and searches only within a fixed budget. The format and
//! its theorems are in the manual's page `docs/certificates.md`.
//!
//! To audit it, read `format`, `semigroup` and `components`; then `class`, which holds the one test
//! that every lower bound rests on; then `clique` and `branching`; then `candidate`, for `weights`
//! and `branch_and_bound`.
//!
//! ```
//! let certificate = r#"{
//!   "format": 1,
//!   "semigroup": {"generators": [5, 11, 14], "multiplicity": 5, "frobenius": 23, "genus": 13},
//!   "kind": "m-irreducible",
//!   "components": [
//!     {"generators": [5, 11, 14, 17], "multiplicity": 5, "frobenius": 23, "genus": 12},
//!     {"generators": [5, 9, 11, 13], "multiplicity": 5, "frobenius": 17, "genus": 9}
//!   ],
//!   "lower_bound": 2,
//!   "proof": {"method": "clique", "targets": [17, 23]}
//! }"#;
//! let verdict = kunz_check::verify(certificate.as_bytes())?;
//! assert_eq!((verdict.size(), verdict.is_optimal()), (2, true));
//! assert!(kunz_check::verify(certificate.replace("[17, 23]", "[17]").as_bytes()).is_err());
//! # Ok::<(), kunz_check::Rejection>(())
//! ```
#![warn(clippy::wildcard_enum_match_arm)]
#![forbid(unsafe_code)]

/// Rejects the certificate, with a reason, unless the condition holds.
macro_rules! require {
    ($condition:expr, $($reason:tt)+) => {
        if !$condition {
            return Err(crate::Rejection(format!($($reason)+)));
        }
    };
}

mod branch_and_bound;
mod branching;
mod candidate;
mod class;
mod clique;
mod components;
mod format;
mod semigroup;
mod verdict;
mod weights;

use std::io::Read;

pub use verdict::{Rejection, Verdict};

use class::Problem;
use format::{Certificate, Claim, Proof};
use semigroup::Semigroup;

type Result<T> = std::result::Result<T, Rejection>;

/// Reads a certificate and checks both of its claims. The crate's page has an example.
pub fn verify(certificate: impl Read) -> std::result::Result<Verdict, Rejection> {
    let Certificate { semigroup, kind, into, claim } = format::read(certificate)?;
    let whole = Semigroup::new(&semigroup).map_err(|why| why.about("the semigroup"))?;
    let problem = Problem::new(whole, kind, into)?;
    let generators = semigroup.generators;
    let verdict = Verdict { generators, kind, into, size: 0, lower_bound: 0, obstruction: vec![] };
    let (components, lower_bound, proof) = match claim {
        Claim::Decomposition { components, lower_bound, proof } => (components, lower_bound, proof),
        Claim::Obstruction(obstruction) => {
            components::check_obstruction(&problem, &obstruction)?;
            return Ok(Verdict { obstruction, ..verdict });
        }
    };
    components::check(&problem, &components)?;
    let size = components.len();
    require!(
        lower_bound <= size,
        "the lower bound {lower_bound} is above the {size} components of the decomposition"
    );
    let proved = match proof {
        Proof::Clique { targets } => clique::bound(&problem, &targets),
        Proof::Branching { targets, classes, tree } => {
            branching::bound(&problem, &targets, classes, &tree)
        }
        Proof::Weights { targets, weights, capacity, cases } => {
            weights::bound(&problem, &targets, &weights, capacity, &cases)
        }
        Proof::BranchAndBound { targets, classes, steps } => {
            branch_and_bound::bound(&problem, &targets, classes, &steps)
        }
    };
    let proved = proved.map_err(|why| why.about("the proof"))?.max(1);
    require!(lower_bound <= proved, "the proof gives the lower bound {proved}, not {lower_bound}");
    Ok(Verdict { size, lower_bound, ..verdict })
}
