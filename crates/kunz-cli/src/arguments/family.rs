//! The options of `list` and `census`, which take the same family.

use std::ops::RangeInclusive;
use std::path::PathBuf;
use std::time::Duration;

use clap::{Args, ValueHint};
use kunz::internal::Wanted;
use kunz::{Property, Query};
use kunz_io::options::{family, range, with_components};

use super::options::{Amount, Classical, IntoProperty, Output};
use super::values::{property, seconds, shard};
use crate::process::Outcome;

#[derive(Args)]
pub(crate) struct Filter {
    /// Only those with this property
    #[arg(long, value_name = "P", value_parser = property())]
    pub(crate) only: Option<Property>,

    /// Only those for which this is true, such as 'type == 3 and not almost_symmetric'
    #[arg(long = "where", value_name = "EXPRESSION", allow_hyphen_values = true)]
    pub(crate) condition: Option<String>,
}

impl Filter {
    /// Applies `--where`.
    pub(crate) fn sift(&self, all: impl Into<Query>) -> Outcome<Query> {
        Ok(self.condition.iter().try_fold(all.into(), |query, text| query.filter(text))?)
    }
}

#[derive(Args)]
#[command(group = clap::ArgGroup::new("bound").required(true).multiple(true))]
pub(crate) struct Family {
    /// The number of gaps, or a range A..B
    #[arg(long, value_name = "G", group = "bound", value_parser = range::<u64>)]
    pub(crate) genus: Option<RangeInclusive<u64>>,

    /// The largest gap, or a range A..B
    #[arg(long, value_name = "F", group = "bound", value_parser = range::<i64>)]
    #[arg(allow_hyphen_values = true)]
    pub(crate) frobenius: Option<RangeInclusive<i64>>,

    /// The least positive element, or a range A..B
    #[arg(long, value_name = "M", value_parser = range::<u64>)]
    pub(crate) multiplicity: Option<RangeInclusive<u64>>,

    #[command(flatten)]
    pub(crate) filter: Filter,

    #[command(flatten)]
    kind: Classical,

    #[command(flatten)]
    into: IntoProperty,
}

impl Family {
    pub(crate) fn wanted(&self) -> Outcome<Wanted> {
        self.into.wanted(&self.kind)
    }

    /// The family, as `narrow` leaves it, with its question.
    pub(crate) fn query(
        &self,
        narrow: impl FnOnce(kunz::Family) -> kunz::Family,
    ) -> Outcome<Query> {
        let wanted = self.wanted()?;
        let all = family(self.genus.clone(), self.frobenius.clone(), self.multiplicity.clone());
        let all = self.filter.only.into_iter().fold(all, kunz::Family::only);
        Ok(with_components(self.filter.sift(narrow(all))?, wanted))
    }
}

#[derive(Args)]
pub(crate) struct List {
    #[command(flatten)]
    pub(crate) family: Family,

    #[command(flatten)]
    pub(crate) amount: Amount,

    #[command(flatten)]
    pub(crate) output: Output,
}

#[derive(Args)]
pub(crate) struct Census {
    #[command(flatten)]
    pub(crate) family: Family,

    /// Count them by these invariants, in one table
    #[arg(long, value_name = "INVARIANT,...", value_delimiter = ',', conflicts_with = "lengths")]
    pub(crate) by: Vec<String>,

    /// Also count them by their sets of lengths, and report any set that is not an interval
    #[arg(long, conflicts_with = "into")]
    pub(crate) lengths: bool,

    /// Record the finished pieces of work in this folder, and resume from them
    #[arg(long, value_name = "DIR", value_hint = ValueHint::DirPath)]
    pub(crate) out: Option<PathBuf>,

    /// Do only share I of N, with I from 1 to N
    #[arg(long, value_name = "I/N", value_parser = shard)]
    pub(crate) shard: Option<(u64, u64)>,

    /// Stop after this time; with --out, the same command goes on from there
    #[arg(long, value_name = "SECONDS", value_parser = seconds, allow_negative_numbers = true)]
    pub(crate) time_limit: Option<Duration>,

    #[command(flatten)]
    pub(crate) output: Output,
}
