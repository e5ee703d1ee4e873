//! The options of `kunz check`.

use std::path::PathBuf;
use std::time::Duration;

use clap::{Args, ValueHint};

use super::values::seconds;
use super::{Classical, IntoProperty, Output};

#[derive(Args)]
pub(crate) struct Check {
    /// The semigroup and then its components, one to an argument; or one equation, also in LaTeX
    #[arg(value_name = "S", required_unless_present = "file")]
    pub(crate) terms: Vec<String>,

    /// Check each equation, or each record that decompose printed, of a file; - is standard input
    #[arg(long, value_name = "PATH", conflicts_with = "terms", display_order = 90)]
    #[arg(value_hint = ValueHint::FilePath)]
    pub(crate) file: Option<PathBuf>,

    #[command(flatten)]
    pub(crate) kind: Classical,

    #[command(flatten)]
    pub(crate) into: IntoProperty,

    /// Stop searching for the minimum after this time; with --file, for each row
    #[arg(long, value_name = "SECONDS", value_parser = seconds, allow_negative_numbers = true)]
    pub(crate) time_limit: Option<Duration>,

    #[command(flatten)]
    pub(crate) output: Output,
}
