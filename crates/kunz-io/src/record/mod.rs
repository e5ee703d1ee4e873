//! What each answer holds: its keys, their values, and its text and LaTeX for a reader.

pub mod census;
pub mod check;
pub mod decomposition;
pub mod info;
pub mod lengths;
pub mod semigroup;
pub mod table;
pub mod verdict;
