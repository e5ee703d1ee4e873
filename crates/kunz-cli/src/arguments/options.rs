//! The options of each command.

use std::path::PathBuf;
use std::time::Duration;

use clap::{Args, ValueEnum, ValueHint};
use kunz::internal::Wanted;
use kunz::{Kind, Property};
use kunz_io::output::{Format, Keys, Printer};

use super::family::Filter;
use super::values::{component_property, format, seconds};
use crate::process::{Failure, Outcome};

const SEMIGROUP_HELP: &str = "The semigroup: generators (5,7,9 or 10..19), elements \
    ('{0,5,7,9,10,12,14,->}'), or a list after gaps:, apery:, coords: or kunz:";

#[derive(Args)]
pub(crate) struct Input {
    #[arg(value_name = "S", help = SEMIGROUP_HELP, required_unless_present = "file")]
    #[arg(allow_negative_numbers = true)]
    pub(crate) semigroup: Vec<String>,

    /// Read many semigroups from a file, or from standard input if PATH is -
    #[arg(long, value_name = "PATH", conflicts_with = "semigroup", display_order = 90)]
    #[arg(value_hint = ValueHint::FilePath)]
    pub(crate) file: Option<PathBuf>,
}

#[derive(Args)]
pub(crate) struct Output {
    /// How to write the results
    #[arg(long, value_parser = format(), default_value = "text", display_order = 91)]
    pub(crate) format: Format,

    /// Compute and print only these keys of the JSON output
    #[arg(long, value_name = "KEY,...", value_delimiter = ',', display_order = 92)]
    pub(crate) fields: Vec<String>,
}

impl Output {
    pub(crate) fn printer(&self, keys: Keys) -> Outcome<Printer> {
        Printer::new(self.format, &self.fields, keys).map_err(Failure::refused)
    }

    /// The printer of a list, or with `--count` of its size.
    pub(crate) fn list_printer(
        &self,
        keys: Keys,
        amount: &Amount,
        from_file: bool,
    ) -> Outcome<Printer> {
        if amount.count {
            return Ok(Printer::for_counts(self.format, from_file));
        }
        self.printer(keys.listed().with_origin(from_file))
    }
}

#[derive(Args)]
pub(crate) struct Classical {
    /// Allow any multiplicity, and so irreducible components in place of m-irreducible ones
    #[arg(long)]
    classical: bool,
}

impl Classical {
    pub(crate) fn kind(&self) -> Kind {
        if self.classical { Kind::Classical } else { Kind::MIrreducible }
    }
}

#[derive(Args)]
pub(crate) struct IntoProperty {
    /// Allow only components with this property; the m- ones do not go with --classical
    #[arg(long, value_name = "P", value_parser = component_property())]
    into: Option<Property>,
}

impl IntoProperty {
    /// The kind and the property, if they go together.
    pub(crate) fn wanted(&self, kind: &Classical) -> Outcome<Wanted> {
        kunz_io::options::wanted(kind.kind(), self.into).map_err(Failure::refused)
    }
}

#[derive(Args)]
pub(crate) struct Problem {
    #[command(flatten)]
    pub(crate) input: Input,

    #[command(flatten)]
    pub(crate) kind: Classical,

    #[command(flatten)]
    pub(crate) output: Output,
}

#[derive(Args)]
pub(crate) struct Amount {
    /// Print only how many there are
    #[arg(long, conflicts_with = "fields")]
    pub(crate) count: bool,

    /// Stop after N
    #[arg(long, value_name = "N")]
    pub(crate) limit: Option<u64>,

    /// Stop after this time: a list after a whole line, and a count without a number
    #[arg(long, value_name = "SECONDS", value_parser = seconds, allow_negative_numbers = true)]
    pub(crate) time_limit: Option<Duration>,
}

#[derive(Args)]
pub(crate) struct Info {
    #[command(flatten)]
    pub(crate) input: Input,

    /// Give the Apéry set of the element N, in place of that of the multiplicity
    #[arg(long, value_name = "N")]
    pub(crate) apery: Option<u64>,

    /// Also give the gaps, and the elements up to the conductor
    #[arg(long)]
    pub(crate) gaps: bool,

    /// Also say whether X is an element
    #[arg(long, value_name = "X", allow_negative_numbers = true)]
    pub(crate) contains: Option<i128>,

    /// Give up after this time; with --file, for each row
    #[arg(long, value_name = "SECONDS", value_parser = seconds, allow_negative_numbers = true)]
    pub(crate) time_limit: Option<Duration>,

    #[command(flatten)]
    pub(crate) output: Output,
}

#[derive(Args)]
pub(crate) struct Decompose {
    #[command(flatten)]
    pub(crate) problem: Problem,

    #[command(flatten)]
    pub(crate) into: IntoProperty,

    /// Stop searching after this time, and print the best so far; with --file, for each row
    #[arg(long, value_name = "SECONDS", value_parser = seconds, allow_negative_numbers = true)]
    pub(crate) time_limit: Option<Duration>,

    /// Write a proof of the result, for kunz verify; - prints it in place of the result
    #[arg(long, value_name = "FILE", conflicts_with = "file", value_hint = ValueHint::FilePath)]
    pub(crate) certificate: Option<PathBuf>,

    /// With 1, search only for proofs that certificate format 1 can hold
    #[arg(long, value_name = "1|2", default_value_t = 2)]
    #[arg(value_parser = clap::value_parser!(u32).range(1..=2))]
    pub(crate) certificate_format: u32,

    /// The fast exact search, or Algorithm 5 of the paper
    #[arg(long, value_enum, default_value = "fast")]
    pub(crate) method: Method,

    /// Say why the result is right and none is smaller; with --method paper, show the steps
    #[arg(long)]
    pub(crate) explain: bool,

    /// Say on standard error where the time of the search went
    #[arg(long)]
    pub(crate) stats: bool,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub(crate) enum Method {
    Fast,
    Paper,
}

#[derive(Args)]
pub(crate) struct Verify {
    /// The certificate, or - for standard input
    #[arg(value_hint = ValueHint::FilePath)]
    pub(crate) file: PathBuf,

    /// Give up after this time, without a verdict
    #[arg(long, value_name = "SECONDS", value_parser = seconds, allow_negative_numbers = true)]
    pub(crate) time_limit: Option<Duration>,

    #[command(flatten)]
    pub(crate) output: Output,
}

#[derive(Args)]
pub(crate) struct Oversemigroups {
    #[command(flatten)]
    pub(crate) problem: Problem,

    /// Only the inclusion-minimal m-irreducible ones; with --classical, irreducible ones
    #[arg(long)]
    pub(crate) minimal: bool,

    #[command(flatten)]
    pub(crate) filter: Filter,

    #[command(flatten)]
    pub(crate) amount: Amount,
}

#[derive(Args)]
pub(crate) struct Decompositions {
    #[command(flatten)]
    pub(crate) problem: Problem,

    /// Only those of minimum size
    #[arg(long)]
    pub(crate) minimum: bool,

    #[command(flatten)]
    pub(crate) amount: Amount,
}

#[derive(Args)]
pub(crate) struct Lengths {
    #[command(flatten)]
    pub(crate) problem: Problem,

    /// Stop after this time, and say which sizes are undecided; with --file, for each row
    #[arg(long, value_name = "SECONDS", value_parser = seconds, allow_negative_numbers = true)]
    pub(crate) time_limit: Option<Duration>,
}

#[derive(Args)]
pub(crate) struct Intersect {
    /// The semigroups, one to an argument
    #[arg(value_name = "S", required_unless_present = "file")]
    pub(crate) semigroups: Vec<String>,

    /// Intersect the semigroups of a file, or of standard input if PATH is -
    #[arg(long, value_name = "PATH", conflicts_with = "semigroups")]
    #[arg(value_hint = ValueHint::FilePath)]
    pub(crate) file: Option<PathBuf>,

    /// Give up after this time
    #[arg(long, value_name = "SECONDS", value_parser = seconds, allow_negative_numbers = true)]
    pub(crate) time_limit: Option<Duration>,

    #[command(flatten)]
    pub(crate) output: Output,
}

#[derive(Args)]
pub(crate) struct Draw {
    /// What to draw
    pub(crate) picture: Picture,

    #[arg(value_name = "S", help = SEMIGROUP_HELP, required = true, allow_negative_numbers = true)]
    pub(crate) semigroup: Vec<String>,

    #[command(flatten)]
    pub(crate) kind: Classical,

    #[command(flatten)]
    pub(crate) into: IntoProperty,

    /// Leave out the caption, for a paper that has its own
    #[arg(long)]
    pub(crate) no_caption: bool,

    /// Leave out the legend
    #[arg(long)]
    pub(crate) no_legend: bool,

    /// Stop searching after this time, and draw the best decomposition so far
    #[arg(long, value_name = "SECONDS", value_parser = seconds, allow_negative_numbers = true)]
    pub(crate) time_limit: Option<Duration>,

    /// The file to write: .svg, .tex (TikZ), or .dot for the two graphs
    #[arg(long, value_name = "FILE", value_hint = ValueHint::FilePath)]
    pub(crate) output: PathBuf,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub(crate) enum Picture {
    Decomposition,
    Lattice,
    Poset,
}
