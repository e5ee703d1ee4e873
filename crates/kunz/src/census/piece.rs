//! How a census is cut into pieces.
//!
//! Let x be the least element that the multiplicity m does not divide. With 2^p pieces, a semigroup's
//! piece is the p bits that say which of x + 1, …, x + p are elements, XOR a hash of (F, m, x). So a
//! piece has one branch of the tree for each (F, m, x), which evens out the sizes, and is found with
//! no planning. Stored results rest on this rule: to change it, raise the format version.

use std::ops::RangeInclusive;
use std::{fmt, iter};

use serde::{Deserialize, Serialize};

use crate::family::selection::{Selection, multiples};
use crate::family::tree::{AnyWalk, Node, Walk};
use crate::word::cpu::tuned;
use crate::{Control, Error, Kind, Result, least_genus};

/// The largest genus of a census.
const GENUS_LIMIT: u64 = 10_000;

/// The effort between two looks at the clock.
const TURN: u64 = 1 << 10;

/// What makes two runs the same census.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(super) struct Job {
    pub first_genus: u64,
    pub last_genus: u64,
    pub classical: bool,
    pub lengths: bool,
    pub multiplicity: Option<u64>,
}

impl Job {
    pub fn genera(&self) -> RangeInclusive<u64> {
        self.first_genus..=self.last_genus
    }

    pub fn kind(&self) -> Kind {
        if self.classical { Kind::Classical } else { Kind::MIrreducible }
    }

    pub fn check(&self) -> Result<()> {
        let (first, last) = self.genera().into_inner();
        if first > last {
            return Err(Error::invalid(format!("the range of genera {first}..{last} is empty")));
        }
        if last > GENUS_LIMIT {
            return Err(Error::limit(format!(
                "the genus {last} is past the limit of {GENUS_LIMIT} for a census"
            )));
        }
        Ok(())
    }

    fn pattern_bits(&self, genus: u64) -> u64 {
        (genus / 4).min(self.multiplicity.unwrap_or(u64::MAX)).min(16)
    }

    pub fn pieces(&self, genus: u64) -> u64 {
        1 << self.pattern_bits(genus)
    }
}

impl fmt::Display for Job {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "genus {}", self.first_genus)?;
        if self.last_genus != self.first_genus {
            write!(f, "..{}", self.last_genus)?;
        }
        if let Some(m) = self.multiplicity {
            write!(f, ", multiplicity {m}")?;
        }
        write!(f, " ({}{})", self.kind(), if self.lengths { ", with lengths" } else { "" })
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(super) struct Piece {
    pub job: Job,
    pub genus: u64,
    #[serde(rename = "piece")]
    pub index: u64,
}

impl Piece {
    pub fn exists(&self) -> bool {
        self.job.check().is_ok()
            && self.job.genera().contains(&self.genus)
            && self.index < self.job.pieces(self.genus)
    }

    /// N has no tree. It is the one piece of genus 0.
    pub fn has_naturals(&self) -> bool {
        self.genus == 0 && self.job.multiplicity.is_none_or(|m| m == 1)
    }

    pub fn frobenius_range(&self) -> Result<RangeInclusive<u64>> {
        let (genus, multiplicity) = (Some(self.genus), self.job.multiplicity);
        Selection { genus, multiplicity, ..Selection::default() }.frobenius_range()
    }

    /// Visits the piece's semigroups with Frobenius number `f`, in the order of a list.
    pub fn walk<N: Node>(
        &self,
        f: u64,
        control: &Control,
        mut visit: impl FnMut(&N),
    ) -> Result<()> {
        let mut walk = Walk::<N>::of_genus(self.genus);
        let mut spent = 0;
        let multiplicities = self.job.multiplicity.map_or(2..=self.genus + 1, |m| m..=m);
        let is_possible = |&m: &u64| least_genus(m, f as i64).is_some_and(|g| g <= self.genus);
        for m in multiplicities.rev().filter(is_possible) {
            for (x, start) in self.branches::<N>(f, m) {
                if let Some(root) = self.root(start, m, x) {
                    walk.restart(root, x + self.job.pattern_bits(self.genus));
                }
                loop {
                    spent += tuned!(walk.run::<false>(
                        TURN,
                        #[inline(always)]
                        |node, _| visit(node)
                    ));
                    if spent >= TURN {
                        control.check()?;
                        spent = 0;
                    }
                    if walk.is_done() {
                        break;
                    }
                }
            }
        }
        Ok(())
    }

    /// Each x that occurs with this F, m and genus, falling, and the least semigroup that has it.
    fn branches<N: Node>(&self, f: u64, m: u64) -> impl Iterator<Item = (u64, N)> {
        let (genus, least) = (self.genus, N::new(&multiples(m), f));
        let (mut x, alone) = match least.genus().checked_sub(genus) {
            None => (0, None),
            Some(0) => {
                (0, Some((f + if (f + 1).is_multiple_of(m) { 2 } else { 1 }, least.clone())))
            }
            Some(missing) => (least.nth_open(missing) + 1, None),
        };
        let with_generator = iter::from_fn(move || {
            // If x adds too much then so does x - m, so m failures in a row are the end.
            let mut tries = (m + 1..x).rev().take(m as usize).filter(|x| x % m != 0);
            let branch = tries.find_map(|x| {
                least.adjoin(x).filter(|start| start.genus() >= genus).map(|start| (x, start))
            })?;
            x = branch.0;
            Some(branch)
        });
        alone.into_iter().chain(with_generator)
    }

    /// The least semigroup of this piece's part of a branch, if there is one.
    fn root<N: Node>(&self, mut root: N, m: u64, x: u64) -> Option<N> {
        let pattern = (self.index ^ hash(root.frobenius(), m, x)) << 1;
        for offset in 1..=self.job.pattern_bits(self.genus) {
            match (pattern >> offset & 1 == 1, root.contains(x + offset)) {
                (true, false) => root = root.adjoin(x + offset)?,
                (false, true) => return None,
                _ => {}
            }
        }
        Some(root)
    }
}

/// Multiplicative hashing, twice over.
fn hash(f: u64, m: u64, x: u64) -> u64 {
    let mix = |key: u64| (key ^ key >> 32).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    mix(mix(f << 40 | m << 20 | x)) >> 48
}
