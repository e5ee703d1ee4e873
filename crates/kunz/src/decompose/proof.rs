//! Proofs of a lower bound, as `docs/certificates.md` specifies them.

use serde::Serialize;

#[derive(Clone, Debug, Serialize)]
#[serde(tag = "method", rename_all = "kebab-case")]
pub(crate) enum Proof {
    /// No component misses two of these targets.
    Clique { targets: Vec<u64> },
    /// Every way to place these targets in so many classes comes to a dead end. The tree lists, in
    /// preorder, the position in `targets` of the one that each node places.
    Branching { targets: Vec<u64>, classes: usize, tree: Vec<u16> },
    /// No component misses targets whose weights add up to more than the capacity.
    Weights { targets: Vec<u64>, weights: Vec<u32>, capacity: u32, cases: Vec<Case> },
    /// So many classes are too few, by weights at the nodes of a tree. A step is a weight for each
    /// target, or is empty and starts a branch.
    BranchAndBound { targets: Vec<u64>, classes: usize, steps: Vec<Vec<u32>> },
}

/// Why no class that passes for one candidate is over capacity.
#[derive(Clone, Debug, Serialize)]
pub(crate) struct Case {
    pub frobenius: u64,
    /// In preorder: the position of a target to take, or [`Self::CLOSE`].
    pub tree: Vec<i16>,
}

impl Case {
    pub(super) const CLOSE: i16 = -1;
}

impl Default for Proof {
    fn default() -> Self {
        Self::Clique { targets: Vec::new() }
    }
}

impl Proof {
    /// No decomposition is smaller.
    pub(super) fn bound(&self) -> usize {
        match self {
            Self::Clique { targets } => targets.len().max(1),
            Self::Branching { classes, .. } | Self::BranchAndBound { classes, .. } => classes + 1,
            Self::Weights { weights, capacity, .. } => {
                total(weights).div_ceil(u64::from(*capacity)) as usize
            }
        }
    }
}

pub(super) fn total(weights: &[u32]) -> u64 {
    weights.iter().map(|&weight| u64::from(weight)).sum()
}
