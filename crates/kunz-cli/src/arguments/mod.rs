//! The command line.

mod check;
mod family;
mod options;
mod values;

use std::ffi::OsString;

pub(crate) use check::Check;
use clap::{Parser, Subcommand, value_parser};
pub(crate) use family::{Census, Family, List};
pub(crate) use options::*;

const OVERVIEW: &str = "\
Examples:
  kunz decompose 5,11,14
  kunz info '{0,5,7,9,10,12,14,->}'
  kunz list --genus 5 --only symmetric

Exit codes:
  0    done, and proved
  1    a certificate or decomposition was rejected, or some rows of a file were bad
  2    bad input or usage, or past a limit
  3    the time limit ended the work
  130  interrupted by Ctrl-C
  143  ended by SIGTERM";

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
  kunz decompose 5,11,14 --classical --into symmetric
  kunz decompose --file semigroups.csv --fields semigroup,size --format csv")]
    Decompose(Decompose),

    /// Check a certificate, and say what it proves
    #[command(after_help = "Example:
  kunz decompose 5,11,14 --certificate proof.json
  kunz verify proof.json")]
    Verify(Verify),

    /// Check whether a given decomposition is valid, irredundant and minimum
    #[command(after_help = "Examples:
  kunz check 5,11,14 5,11,14,17 5,9,11,13
  kunz check '<4,6,7,9> = <2,5> ∩ <3,4>' --classical --into symmetric
  kunz check --file equations.tex --format csv")]
    Check(Check),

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
  kunz list --genus 30 --count
  kunz list --genus 1..20 --where 'm_minimum - classical_minimum >= 3' --limit 1")]
    List(List),

    /// Count the semigroups of a family by minimum size, or by other invariants
    #[command(after_help = "Examples:
  kunz census --genus 20
  kunz census --genus 20 --where 'depth <= 3' --by type,minimum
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

/// Puts a space before `->` or `-3,5`, which are for the notation to judge, and are no options.
pub(crate) fn shield_notation(argument: OsString) -> OsString {
    let is_notation = |text: &&str| match text.as_bytes() {
        [b'-', b'>', ..] => true,
        [b'-', b'0'..=b'9', ..] => text.contains([',', ' ']),
        _ => false,
    };
    match argument.to_str().filter(is_notation) {
        Some(text) => format!(" {text}").into(),
        None => argument,
    }
}
