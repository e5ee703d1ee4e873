//! Files of semigroups in; records out, as text, JSON, CSV, GAP and LaTeX.
//!
//! The front ends share this crate. Its interface is private, and may change in any release.
//! `record` says what each answer holds, and `output` how each format writes it.
//!
//! ```
//! use kunz_io::output::{Format, Out, Printer};
//! use kunz_io::record::info::{self, Info};
//!
//! let s = "5,7,9".parse()?;
//! let printer = Printer::new(Format::Json, &["genus".into()], info::keys(false, false, false))?;
//! assert_eq!(Out::string(|out| printer.only(out, &Info::new(&s))), "{\"genus\":8}\n");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
#![warn(clippy::wildcard_enum_match_arm)]
#![allow(missing_docs)]

pub mod input;
pub mod options;
pub mod output;
pub mod record;
