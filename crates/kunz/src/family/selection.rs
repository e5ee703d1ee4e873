//! From a description of a family to its trees, by falling Frobenius number.

use std::iter;
use std::ops::RangeInclusive;
use std::sync::Arc;

use super::member::Found;
use super::region::Axis;
use super::tree::{AnyWalk, Plan};
use crate::semigroup::apery::{self, UNREACHED};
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
    /// The least and greatest genus that matter. Only for a list, which may leave out the others.
    pub genus_bounds: Option<(u64, u64)>,
}

/// The walks of a list, in order.
pub(crate) type Walks = Box<dyn Iterator<Item = Box<dyn AnyWalk>> + Send + Sync>;

/// The walk of N, which has no tree; or of nothing.
pub(crate) struct Treeless {
    pub has_naturals: bool,
}

impl AnyWalk for Treeless {
    fn list(&mut self, _: u64, found: &mut Vec<Found>) -> u64 {
        let has_naturals = std::mem::take(&mut self.has_naturals);
        found.extend(has_naturals.then(|| Found::Built(NumericalSemigroup::from_gap_bits(0_u64))));
        1
    }

    fn count(&mut self, _: u64) -> (u128, u64) {
        (std::mem::take(&mut self.has_naturals).into(), 1)
    }

    fn split(&mut self) -> Option<Box<dyn AnyWalk>> {
        None
    }

    fn is_done(&self) -> bool {
        !self.has_naturals
    }
}

impl Selection {
    /// The selection must be within the limits.
    pub fn walks(self) -> Walks {
        let (has_naturals, selection) = (self.has_naturals(), Arc::new(self));
        let plans = selection.frobenius_numbers().flat_map(move |f| selection.clone().plans(f));
        // Even a selection of nothing has a walk, after which the work can be stopped.
        let last: Box<dyn AnyWalk> = Box::new(Treeless { has_naturals });
        Box::new(plans.map(|plan| plan.walk()).chain([last]))
    }

    /// The value fits the axis's type.
    pub fn fix(&mut self, axis: Axis, value: i128) {
        match axis {
            Axis::Genus => self.genus = Some(value as u64),
            Axis::Frobenius => self.frobenius = Some(value as i64),
            Axis::Multiplicity => self.multiplicity = Some(value as u64),
        }
    }

    pub fn check_limits(&self) -> Result<()> {
        let (low, high) = self.frobenius_range().into_inner();
        if low > high || self.over.is_some() {
            return Ok(());
        }
        check_limits(self.multiplicity.unwrap_or(high.saturating_add(1)), high)
    }

    fn properties(&self) -> impl Iterator<Item = Property> {
        let minimal = self.over.as_ref().filter(|_| self.minimal);
        self.only.into_iter().chain(minimal.map(|(_, kind)| kind.property()))
    }

    fn is_irreducible(&self) -> bool {
        use Property::{Irreducible, PseudoSymmetric, Symmetric};
        self.properties().any(|p| matches!(p, Irreducible | Symmetric | PseudoSymmetric))
    }

    pub fn is_m_irreducible(&self) -> bool {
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

    pub fn has_naturals(&self) -> bool {
        self.genus.is_none_or(|genus| genus == 0)
            && self.frobenius.is_none_or(|f| f == -1)
            && self.multiplicity.is_none_or(|m| m == 1)
            && self.parity() != Some(0)
            && self.over.as_ref().is_none_or(|(s, _)| !self.minimal || s.multiplicity() == 1)
    }

    /// The positive Frobenius numbers that the invariants allow.
    fn frobenius_range(&self) -> RangeInclusive<u64> {
        let (mut low, mut high) = (1, u64::MAX);
        if let Some((s, _)) = &self.over {
            high = s.conductor().saturating_sub(1);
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
        low..=high
    }

    /// The greatest positive Frobenius number up to `bound` that a semigroup may have.
    pub fn frobenius_at_most(&self, bound: u64) -> Option<u64> {
        let ((low, high), parity) = (self.frobenius_range().into_inner(), self.parity());
        let high = high.min(bound);
        let is_allowed = |&f: &u64| f >= low && parity.is_none_or(|parity| f % 2 == parity);
        let Some((s, kind)) = &self.over else { return (low..=high).rev().find(is_allowed) };
        let m = s.multiplicity();
        if self.minimal {
            let numbers = s.pseudo_frobenius();
            let numbers = numbers[..numbers.partition_point(|&f| f <= high as i64)].iter().rev();
            let useful = |&&f: &&i64| f > kind.floor(m) as i64 || f > 0 && f == s.frobenius();
            return numbers.filter(useful).map(|&f| f as u64).find(is_allowed);
        }
        if low >= high {
            return Some(high).filter(|&f| is_allowed(&f) && !s.contains(f));
        }
        let top_two = s.apery().iter().flat_map(|&w| {
            let end = w - w.saturating_sub(high + 1) / m * m;
            [end.checked_sub(m), end.checked_sub(2 * m)]
        });
        top_two.flatten().filter(is_allowed).max()
    }

    /// The positive Frobenius numbers that a semigroup may have, falling.
    pub fn frobenius_numbers(self: &Arc<Self>) -> impl Iterator<Item = u64> + use<> {
        let (first, selection) = (self.frobenius_at_most(u64::MAX), self.clone());
        iter::successors(first, move |f| selection.frobenius_at_most(f - 1))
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

    pub fn plan(&self, f: u64, multiplicity: Option<u64>) -> Option<Plan> {
        let least = multiplicity.map_or(Some(f / 2 + 1), |m| least_genus(m, f as i64))?;
        let mut genus = self.genus;
        if genus.is_some_and(|genus| genus < least) {
            return None;
        }
        if self.is_m_irreducible() {
            if self.is_irreducible() && least != f / 2 + 1 || genus.is_some_and(|g| g != least) {
                return None;
            }
            genus = Some(least);
        }
        let bounds = self.genus_bounds;
        if genus.zip(bounds).is_some_and(|(genus, (low, high))| genus < low || genus > high) {
            return None;
        }
        let base = match (&self.over, multiplicity) {
            (Some((s, _)), Some(m)) if m < s.multiplicity() => {
                let mut table = s.apery().to_vec();
                apery::adjoin(&mut table, m);
                (!apery::contains(&table, f)).then(|| table.into())?
            }
            (Some((s, _)), _) => s.apery().into(),
            (None, _) => multiples(multiplicity.unwrap_or(f + 1)),
        };
        Some(Plan {
            base,
            frobenius: f,
            floor: multiplicity.unwrap_or(0),
            genus,
            genus_bounds: bounds,
            almost_symmetric: self.only == Some(Property::AlmostSymmetric),
            minimal: self.over.clone().filter(|_| self.minimal),
        })
    }
}

/// The Apéry table of the multiples of `m`.
fn multiples(m: u64) -> Arc<[u64]> {
    (0..m).map(|residue| if residue == 0 { 0 } else { UNREACHED }).collect()
}

pub(super) fn check_limits(multiplicity: u64, frobenius: u64) -> Result<()> {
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
