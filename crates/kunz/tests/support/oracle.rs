//! Brute force from the definitions, for F < 128. It uses nothing of the library but `Kind`.

use std::collections::BTreeSet;

use kunz::{Kind, NumericalSemigroup};

/// A semigroup, as the bits of its gaps.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Gaps(pub u128);

impl Gaps {
    pub fn of_generators(generators: &[u64]) -> Self {
        let has = super::sieve(generators, 256);
        assert!(!has[128..].contains(&false), "too large for the oracle");
        Self((0..128).filter(|&x| !has[x]).map(|x| 1 << x).sum())
    }

    pub fn of(semigroup: &NumericalSemigroup) -> Self {
        Self::of_generators(semigroup.generators())
    }

    pub fn semigroup(self) -> NumericalSemigroup {
        NumericalSemigroup::from_gaps(self.list()).unwrap()
    }

    pub fn has(self, x: u64) -> bool {
        x >= 128 || self.0 >> x & 1 == 0
    }

    pub fn list(self) -> Vec<u64> {
        (1..=self.frobenius().max(0) as u64).filter(|&x| !self.has(x)).collect()
    }

    pub fn frobenius(self) -> i64 {
        127 - i64::from(self.0.leading_zeros())
    }

    pub fn multiplicity(self) -> u64 {
        (1..).find(|&x| self.has(x)).unwrap()
    }

    pub fn is_closed(self) -> bool {
        (1..self.frobenius().max(0) as u64).all(|x| !self.has(x) || (!self.0 << x) & self.0 == 0)
    }

    pub fn generators(self) -> Vec<u64> {
        let is_sum = |x: u64| (1..x).any(|y| self.has(y) && self.has(x - y));
        let end = (self.frobenius() + 1) as u64 + self.multiplicity();
        (1..=end).filter(|&x| self.has(x) && !is_sum(x)).collect()
    }

    pub fn pseudo_frobenius(self) -> Vec<u64> {
        let absorbed = |&x: &u64| (1..128).all(|s| !self.has(s) || self.has(x + s));
        self.list().into_iter().filter(absorbed).collect()
    }

    /// The gaps that an oversemigroup of this kind can add alone.
    pub fn targets(self, kind: Kind) -> Vec<u64> {
        let floor = if kind == Kind::Classical { 0 } else { self.multiplicity() };
        self.list()
            .into_iter()
            .filter(|&x| x > floor && Self(self.0 ^ 1 << x).is_closed())
            .collect()
    }

    /// Every oversemigroup, itself included; with the same multiplicity unless classical.
    pub fn oversemigroups(self, kind: Kind) -> BTreeSet<Self> {
        let mut found = BTreeSet::from([self]);
        let mut pending = vec![self];
        while let Some(next) = pending.pop() {
            let larger = next.targets(kind).into_iter().map(|x| Self(next.0 ^ 1 << x));
            pending.extend(larger.filter(|&larger| found.insert(larger)));
        }
        found
    }

    /// Not the intersection of the oversemigroups just above it.
    pub fn is_irreducible(self, kind: Kind) -> bool {
        let above = self.targets(kind).into_iter().map(|x| self.0 ^ 1 << x);
        above.reduce(|a, b| a | b) != Some(self.0)
    }

    pub fn irreducible_oversemigroups(self, kind: Kind) -> Vec<Self> {
        self.oversemigroups(kind).into_iter().filter(|t| t.is_irreducible(kind)).collect()
    }

    /// The least number of irreducible oversemigroups whose gaps together are these.
    pub fn minimum(self, kind: Kind) -> usize {
        fn covers(missing: u128, pieces: &[Gaps], left: usize) -> bool {
            missing == 0
                || left > 0
                    && pieces.iter().any(|piece| {
                        piece.0 >> missing.ilog2() & 1 == 1
                            && covers(missing & !piece.0, pieces, left - 1)
                    })
        }
        let all = self.irreducible_oversemigroups(kind);
        let is_minimal = |t: &Self| all.iter().all(|u| u == t || t.0 & !u.0 != 0);
        let pieces: Vec<Self> = all.iter().copied().filter(is_minimal).collect();
        (1..).find(|&size| covers(self.0, &pieces, size)).unwrap()
    }
}

/// Every semigroup of this genus.
pub fn of_genus(genus: u32) -> Vec<Gaps> {
    (0..genus).fold(vec![Gaps(0)], |level, _| {
        let children = |parent: Gaps| {
            let removable = parent.generators().into_iter();
            removable
                .filter(move |&g| g as i64 > parent.frobenius())
                .map(move |g| Gaps(parent.0 | 1 << g))
        };
        level.into_iter().flat_map(children).collect()
    })
}

pub fn up_to_genus(genus: u32) -> Vec<Gaps> {
    (0..=genus).flat_map(of_genus).collect()
}
