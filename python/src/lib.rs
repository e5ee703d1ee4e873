//! The private module `kunz._core`. The public classes, in Python, are thin layers over it.
#![warn(clippy::wildcard_enum_match_arm)]

mod census;
mod check;
mod convert;
mod decomposition;
mod files;
mod query;
mod semigroup;
mod stream;
mod text;
mod work;

use pyo3::prelude::*;

#[pymodule]
mod _core {
    #[pymodule_export]
    use super::{
        census::{Census, run_piece},
        check::check,
        decomposition::{Decomposition, Lengths, Picture, verify},
        files::{best_key, has_heading, read, record, run_command, write_atomically},
        query::Query,
        semigroup::{Semigroup, build, parse},
        stream::Stream,
        text::{arguments, latex, shortened},
    };

    #[pymodule_export]
    const VERSION: &str = env!("CARGO_PKG_VERSION");
}
