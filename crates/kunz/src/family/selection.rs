//! From a description of a family to its trees, by falling Frobenius number.

use std::iter;
use std::ops::RangeInclusive;
use std::sync::Arc;

use super::tree::{AnyWalk, Plan};
use crate::semigroup::apery::UNREACHED;
use crate::{Error, Kind, NumericalSemigroup, Property, Result, least_genus, limits};

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Selection {
    /// Only the oversemigroups of this one, of this kind.
    pub over: Option<(NumericalSemigroup, Kind)>,
    pub minimal: bool,
    pub genus: Option<u64>,
    pub frobenius: Option<i64>,
    pub multiplicity: Option<u64>,
    pub only: Option<Property>,
}

/// The walks of a selection. N has no tree, and comes after them.
pub(crate) struct Walks {
    pub trees: Box<dyn Iterator<Item = Box<dyn AnyWalk>> + Send + Sync>,
    pub with_naturals: bool,
}

impl Selection {
    pub fn walks(&self) -> Result<Walks> {
        let selection = Arc::new(self.clone());
        let plans = self.frobenius_numbers()?.flat_map(move |f| selection.clone().plans(f));
        let trees = Box::new(plans.map(|plan| plan.walk()));
        Ok(Walks { trees, with_naturals: self.has_naturals() })
    }

    fn properties(&self) -> impl Iterator<Item = Property> {
        let minimal = self.over.as_ref().filter(|_| self.minimal);
        self.only.into_iter().chain(minimal.map(|(_, kind)| kind.property()))
    }

    fn is_irreducible(&self) -> bool {
        use Property::{Irreducible, PseudoSymmetric, Symmetric};
        self.properties().any(|p| matches!(p, Irreducible | Symmetric | PseudoSymmetric))
    }

    fn is_m_irreducible(&self) -> bool {
        self.properties().any(|p| p != Property::AlmostSymmetric)
    }

    /// F modulo 2, if the property fixes it.
    fn parity(&self) -> Option<u64> {
        match self.only? {
            Property::Symmetric | Property::MSymmetric => Some(1),
            Property::PseudoSymmetric | Property::MPseudoSymmetric => Some(0),
            Property::Irreducible | Property::MIrreducible | Property::AlmostSymmetric => None,
        }
    }

    fn has_naturals(&self) -> bool {
        self.genus.is_none_or(|genus| genus == 0)
            && self.frobenius.is_none_or(|f| f == -1)
            && self.multiplicity.is_none_or(|m| m == 1)
            && self.parity() != Some(0)
            && self.over.as_ref().is_none_or(|(s, _)| !self.minimal || s.multiplicity() == 1)
    }

    /// The positive Frobenius numbers that the invariants allow.
    pub fn frobenius_range(&self) -> Result<RangeInclusive<u64>> {
        let (mut low, mut high) = (1, u64::MAX);
        if let Some((s, _)) = &self.over {
            high = s.conductor().saturating_sub(1);
        } else if self.genus.is_none() && self.frobenius.is_none() {
            return Err(Error::invalid(
                "a family needs a genus or a Frobenius number; without one it is infinite",
            ));
        }
        if let Some(f) = self.frobenius {
            let f = u64::try_from(f).unwrap_or(0);
            (low, high) = (low.max(f), high.min(f));
        }
        if let Some(m) = self.multiplicity {
            let least =
                if self.is_irreducible() { m.saturating_sub(2).saturating_mul(2) } else { 0 };
            low = low.max(least).max(m.saturating_sub(1));
            high = if m < 2 { 0 } else { high };
        }
        if let Some(genus) = self.genus {
            let twice = genus.saturating_mul(2);
            high = high.min(genus.saturating_add(genus.saturating_sub(1)));
            low = low.max(genus);
            if let Some(m @ 2..) = self.multiplicity {
                // One number in m is an element, and the type is below m.
                low = low.max(genus.saturating_add(genus.saturating_sub(1) / (m - 1)));
                low = low.max(self.only.map_or(0, |_| twice.saturating_sub(m)));
                high = if m - 1 > genus { 0 } else { high };
            }
            low = low.max(if self.is_irreducible() { twice.saturating_sub(2) } else { 0 });
        }
        if low <= high && self.over.is_none() {
            check_limits(self.multiplicity.unwrap_or(high.saturating_add(1)), high)?;
        }
        Ok(low..=high)
    }

    fn frobenius_numbers(&self) -> Result<Box<dyn Iterator<Item = u64> + Send + Sync>> {
        let (range, parity) = (self.frobenius_range()?, self.parity());
        let has_parity = move |f: &u64| parity.is_none_or(|parity| f % 2 == parity);
        let Some((s, kind)) = self.over.clone() else {
            return Ok(Box::new(range.rev().filter(has_parity)));
        };
        if self.minimal {
            let floor = kind.floor(s.multiplicity()) as i64;
            let useful = |&&f: &&i64| f > floor || f > 0 && f == s.frobenius();
            let numbers = s.pseudo_frobenius().iter().rev().filter(useful).map(|&f| f as u64);
            let numbers: Vec<_> = numbers.filter(|f| has_parity(f) && range.contains(f)).collect();
            return Ok(Box::new(numbers.into_iter()));
        }
        let gap_below = move |&bound: &u64| {
            let m = s.multiplicity();
            let top_two = s.apery().iter().flat_map(|&w| {
                let end = w - w.saturating_sub(bound) / m * m;
                [end.checked_sub(m), end.checked_sub(2 * m)]
            });
            top_two.flatten().filter(has_parity).max()
        };
        let gaps = iter::successors(gap_below(&(range.end() + 1)), gap_below);
        Ok(Box::new(gaps.take_while(move |f| range.contains(f))))
    }

    fn plans(self: Arc<Self>, f: u64) -> impl Iterator<Item = Plan> {
        // The two shapes of Corollary 7 that are not irreducible: one for each large multiplicity.
        let (mut low, mut high) = (f / 2 + 2, 0);
        if self.multiplicity.is_none() && self.is_m_irreducible() && !self.is_irreducible() {
            high = self.over.as_ref().map_or(f + 1, |(s, _)| s.multiplicity().min(f + 1));
            if let Some(genus) = self.genus {
                (low, high) = (low.max(genus), high.min(genus + 1));
            }
        }
        let reducible = move |&m: &u64| least_genus(m, f as i64) > Some(f / 2 + 1);
        let multiplicities = (low..=high).rev().filter(reducible).map(Some);
        multiplicities.chain([self.multiplicity]).filter_map(move |m| self.plan(f, m))
    }

    fn plan(&self, f: u64, multiplicity: Option<u64>) -> Option<Plan> {
        let least = multiplicity.map_or(Some(f / 2 + 1), |m| least_genus(m, f as i64))?;
        let mut genus = self.genus;
        if self.is_m_irreducible() {
            if self.is_irreducible() && least != f / 2 + 1 || genus.is_some_and(|g| g != least) {
                return None;
            }
            genus = Some(least);
        }
        let base = match &self.over {
            Some((s, _)) if multiplicity.is_none_or(|m| m == s.multiplicity()) => s.apery().into(),
            _ => multiples(multiplicity.unwrap_or(f + 1)),
        };
        Some(Plan {
            base,
            frobenius: f,
            floor: multiplicity.unwrap_or(0),
            genus,
            almost_symmetric: self.only == Some(Property::AlmostSymmetric),
            minimal: self.over.clone().filter(|_| self.minimal),
        })
    }
}

/// The Apéry table of the multiples of `m`.
pub(crate) fn multiples(m: u64) -> Arc<[u64]> {
    (0..m).map(|residue| if residue == 0 { 0 } else { UNREACHED }).collect()
}

fn check_limits(multiplicity: u64, frobenius: u64) -> Result<()> {
    if frobenius > limits::FROBENIUS {
        return Err(Error::limit("the family's Frobenius numbers pass the limit of 2^62 - 1"));
    }
    if multiplicity > limits::MULTIPLICITY {
        return Err(Error::limit(format!(
            "the family needs Apéry sets of {multiplicity} elements, past the limit of {}; \
             fix a smaller multiplicity",
            limits::MULTIPLICITY
        )));
    }
    Ok(())
}
