//! Algorithms 1 to 5 of Blanco and Rosales's *m-irreducible numerical semigroups*, written to be
//! read beside the paper.
//!
//! They walk the oversemigroups, which are exponentially many, so they are for small semigroups
//! and for a second opinion. [`NumericalSemigroup`](crate::NumericalSemigroup) has fast methods
//! for the same questions. Those that walk obey a [`Control`](crate::Control), and give up with
//! [`ErrorKind::Limit`](crate::ErrorKind::Limit) rather than hold more than 256 MiB of semigroups.
//!
//! ```
//! use kunz::{Control, Kind, NumericalSemigroup, paper};
//!
//! let s = NumericalSemigroup::from_coordinates([11, 22, 28, 14])?;
//! let control = Control::new();
//! assert_eq!(paper::minimal_irreducibles(&s, Kind::MIrreducible, &control)?.len(), 3);
//! assert_eq!(paper::decompose(&s, Kind::MIrreducible, &control)?.size(), 2);
//! # Ok::<(), kunz::Error>(())
//! ```

mod algorithm_1;
mod algorithm_2;
mod algorithm_3;
mod algorithm_4;
mod algorithm_5;
mod budget;
mod cover;
mod steps;

pub use algorithm_1::{SpecialGaps, special_gaps};
pub use algorithm_2::oversemigroups;
pub use algorithm_3::oversemigroup_coordinates;
pub use algorithm_4::minimal_irreducibles;
pub use algorithm_5::{decompose, steps};
pub use steps::{Steps, Visit};

/// An oversemigroup of S, as its Apéry set with respect to the multiplicity of S. That number is in
/// every oversemigroup, so the classical kind needs nothing else.
type Apery = Vec<u64>;

/// The Apéry set of T ∪ {x}, for a special gap x of T (Lemma 18).
fn with_gap(t: &[u64], x: u64) -> Apery {
    let mut larger = t.to_vec();
    larger[(x % t.len() as u64) as usize] = x;
    larger
}
