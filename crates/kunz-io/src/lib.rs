//! Files of semigroups in; records out, as text, JSON, CSV, GAP and LaTeX.
//!
//! The front ends share this crate. Its interface is private, and may change in any release.
#![allow(missing_docs)]

pub mod input;
pub mod output;
