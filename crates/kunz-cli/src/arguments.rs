//! The command line.

use std::ops::RangeInclusive;
use std::path::PathBuf;
use std::time::Duration;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{Args, Parser, Subcommand, ValueEnum, ValueHint, value_parser};
use kunz::{Kind, Property};

const OVERVIEW: &str = "\
Examples:
  kunz decompose 5,11,14
  kunz info '{0,5,7,9,10,12,14,->}'
  kunz list --genus 5 --only symmetric

Exit codes:
  0    done, and proved
  1    a certificate was rejected, or some rows of a file were bad
  2    bad input or usage, or past a limit
  3    the time limit ended the search
  130  interrupted";

/// Numerical semigroups, and their proved minimum decompositions into irreducible ones
#[derive(Parser)]
#[command(name = "kunz", bin_name = "kunz", version, after_help = OVERVIEW, max_term_width = 100)]
pub(crate) struct Arguments {
    #[command(subcommand)]
    pub(crate) command: Command,

    /// Use at most N threads [default: one for each core]
    #[arg(long, global = true, value_name = "N", display_order = 100)]
    #[arg(value_parser = value_parser!(u16).range(1..=1024))]
    pub(crate) threads: Option<u16>,
}

#[derive(Subcommand)]
pub(crate) enum Command {
    /// Show the invariants and the classification of a semigroup
    #[command(after_help = "Examples:
  kunz info 5,7,9 --gaps
  kunz info 100000..199999 --fields frobenius,genus,type")]
    Info(Info),

    /// Find a minimum decomposition into irreducible semigroups
    #[command(after_help = "Examples:
  kunz decompose 5,11,14 --explain
  kunz decompose '{0,9,17,18,24,->}' --classical --certificate proof.json
  kunz decompose --file semigroups.csv --fields semigroup,size --format csv")]
    Decompose(Decompose),

    /// Check a certificate, and say what it proves
    #[command(after_help = "Example:
  kunz decompose 5,11,14 --certificate proof.json
  kunz verify proof.json")]
    Verify(Verify),

    /// List the oversemigroups of a semigroup, itself included
    #[command(after_help = "Examples:
  kunz oversemigroups 5,7,9
  kunz oversemigroups 5,11,14 --minimal
  kunz oversemigroups 20..39 --classical --count")]
    Oversemigroups(Oversemigroups),

    /// List the irredundant decompositions of a semigroup
    #[command(after_help = "Examples:
  kunz decompositions 5,11,14
  kunz decompositions 8..15 --classical --minimum --count")]
    Decompositions(Decompositions),

    /// Find the sizes that irredundant decompositions have, with an example of each
    #[command(after_help = "Example:
  kunz lengths '{0,9,17,18,24,->}' --classical")]
    Lengths(Lengths),

    /// Intersect semigroups
    #[command(after_help = "Example:
  kunz intersect 5,11,14,17 '<5,11,14,23>'")]
    Intersect(Intersect),

    /// List the semigroups with a given genus, Frobenius number and multiplicity
    #[command(after_help = "Examples:
  kunz list --genus 5
  kunz list --multiplicity 5 --frobenius 13 --only m-irreducible
  kunz list --genus 30 --count")]
    List(List),

    /// Decompose every semigroup of a genus, and count them by minimum size
    #[command(after_help = "Examples:
  kunz census --genus 20
  kunz census --genus 10..15 --classical --lengths --format csv
  kunz census --genus 40 --out runs/40 --shard 1/8")]
    Census(Census),

    /// Draw a decomposition, the lattice of oversemigroups, or the Apéry poset
    #[command(after_help = "Examples:
  kunz draw decomposition 5,11,14 --output decomposition.svg
  kunz draw lattice 5,7,9 --output lattice.tex")]
    Draw(Draw),

    /// Print a script that completes kunz's commands in a shell
    #[command(after_help = "Examples:
  source <(kunz completions bash)
  kunz completions fish > ~/.config/fish/completions/kunz.fish")]
    Completions { shell: clap_complete::Shell },
}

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
    #[arg(long, value_enum, default_value = "text", display_order = 91)]
    pub(crate) format: Format,

    /// Compute and print only these keys of the JSON output
    #[arg(long, value_name = "KEY,...", value_delimiter = ',', display_order = 92)]
    pub(crate) fields: Vec<String>,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub(crate) enum Format {
    Text,
    Json,
    Csv,
    Gap,
    Latex,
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
pub(crate) struct Amount {
    /// Print only how many there are
    #[arg(long, conflicts_with = "fields")]
    pub(crate) count: bool,

    /// Stop after N
    #[arg(long, value_name = "N")]
    pub(crate) limit: Option<u64>,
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

    #[command(flatten)]
    pub(crate) output: Output,
}

#[derive(Args)]
pub(crate) struct Decompose {
    #[command(flatten)]
    pub(crate) input: Input,

    #[command(flatten)]
    pub(crate) kind: Classical,

    /// Stop searching after this time, and print the best so far; with --file, for each row
    #[arg(long, value_name = "SECONDS", value_parser = seconds, allow_negative_numbers = true)]
    pub(crate) time_limit: Option<Duration>,

    /// Write a proof of the result, for kunz verify
    #[arg(long, value_name = "FILE", conflicts_with = "file", value_hint = ValueHint::FilePath)]
    pub(crate) certificate: Option<PathBuf>,

    /// The fast exact search, or Algorithm 5 of the paper
    #[arg(long, value_enum, default_value = "fast")]
    pub(crate) method: Method,

    /// Say why the result is right and none is smaller; with --method paper, show the steps
    #[arg(long)]
    pub(crate) explain: bool,

    #[command(flatten)]
    pub(crate) output: Output,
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

    #[command(flatten)]
    pub(crate) output: Output,
}

#[derive(Args)]
pub(crate) struct Oversemigroups {
    #[command(flatten)]
    pub(crate) input: Input,

    #[command(flatten)]
    pub(crate) kind: Classical,

    /// Only the inclusion-minimal m-irreducible ones; with --classical, irreducible ones
    #[arg(long)]
    pub(crate) minimal: bool,

    /// Only those with this property
    #[arg(long, value_name = "P", value_parser = property())]
    pub(crate) only: Option<Property>,

    #[command(flatten)]
    pub(crate) amount: Amount,

    #[command(flatten)]
    pub(crate) output: Output,
}

#[derive(Args)]
pub(crate) struct Decompositions {
    #[command(flatten)]
    pub(crate) input: Input,

    #[command(flatten)]
    pub(crate) kind: Classical,

    /// Only those of minimum size
    #[arg(long)]
    pub(crate) minimum: bool,

    #[command(flatten)]
    pub(crate) amount: Amount,

    #[command(flatten)]
    pub(crate) output: Output,
}

#[derive(Args)]
pub(crate) struct Lengths {
    #[command(flatten)]
    pub(crate) input: Input,

    #[command(flatten)]
    pub(crate) kind: Classical,

    /// Stop after this time, and say which sizes are undecided; with --file, for each row
    #[arg(long, value_name = "SECONDS", value_parser = seconds, allow_negative_numbers = true)]
    pub(crate) time_limit: Option<Duration>,

    #[command(flatten)]
    pub(crate) output: Output,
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

    #[command(flatten)]
    pub(crate) output: Output,
}

#[derive(Args)]
#[command(group = clap::ArgGroup::new("bound").required(true).multiple(true))]
pub(crate) struct List {
    /// The number of gaps
    #[arg(long, value_name = "G", group = "bound")]
    pub(crate) genus: Option<u64>,

    /// The largest gap
    #[arg(long, value_name = "F", group = "bound", allow_negative_numbers = true)]
    pub(crate) frobenius: Option<i64>,

    /// The least positive element
    #[arg(long, value_name = "M")]
    pub(crate) multiplicity: Option<u64>,

    /// Only those with this property
    #[arg(long, value_name = "P", value_parser = property())]
    pub(crate) only: Option<Property>,

    #[command(flatten)]
    pub(crate) amount: Amount,

    #[command(flatten)]
    pub(crate) output: Output,
}

#[derive(Args)]
pub(crate) struct Census {
    /// The genus, or a range A..B of them
    #[arg(long, value_name = "G", value_parser = genera)]
    pub(crate) genus: RangeInclusive<u64>,

    #[command(flatten)]
    pub(crate) kind: Classical,

    /// Also count them by their sets of lengths, and report any set that is not an interval
    #[arg(long)]
    pub(crate) lengths: bool,

    /// Only the semigroups of this multiplicity
    #[arg(long, value_name = "M")]
    pub(crate) multiplicity: Option<u64>,

    /// Record the finished pieces of work in this folder, and resume from them
    #[arg(long, value_name = "DIR", value_hint = ValueHint::DirPath)]
    pub(crate) out: Option<PathBuf>,

    /// Do only share I of N, with I from 1 to N
    #[arg(long, value_name = "I/N", value_parser = shard)]
    pub(crate) shard: Option<(u64, u64)>,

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

fn property() -> impl TypedValueParser<Value = Property> {
    let names = Property::ALL.iter().map(|property| property.name());
    PossibleValuesParser::new(names).try_map(|name| name.parse::<Property>())
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    match text.parse::<f64>() {
        Ok(seconds) if seconds >= 0.0 => {
            Ok(Duration::try_from_secs_f64(seconds).unwrap_or(Duration::MAX))
        }
        _ => Err("expected a number of seconds, such as 10 or 0.5"),
    }
}

fn genera(text: &str) -> Result<RangeInclusive<u64>, String> {
    let (first, last) = text.split_once("..").unwrap_or((text, text));
    match (first.trim().parse(), last.trim().parse()) {
        (Ok(first), Ok(last)) if first <= last => Ok(first..=last),
        (Ok(first), Ok(last)) => Err(format!("the range is empty; write {last}..{first}")),
        _ => Err("expected a genus such as 20, or a range such as 10..20".to_owned()),
    }
}

fn shard(text: &str) -> Result<(u64, u64), &'static str> {
    let numbers = text.split_once('/').and_then(|(i, n)| Some((i.parse().ok()?, n.parse().ok()?)));
    numbers
        .filter(|&(index, shares)| (1..=shares).contains(&index))
        .ok_or("expected I/N with I from 1 to N, such as 3/8")
}
