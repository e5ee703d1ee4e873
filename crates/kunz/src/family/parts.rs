//! Cutting a family into selections, in order, and leaving out the regions that a judge rules out.
//!
//! A region is halved along one axis until that has a single value, and then along the next. So a
//! long range that holds nothing costs a few steps.

use std::iter;

use super::Family;
use super::region::{Axis, Interval, Region};
use super::selection::{Selection, Treeless, Walks};
use crate::Result;
use crate::semigroup::apery;

/// The most regions that are looked at before the caller gets a turn.
const STEPS: usize = 64;

/// The most entries of Apéry sets that are worked out to bound the Frobenius numbers.
const MOST_ENTRIES: i128 = 1 << 25;

/// What a judge can tell of the semigroups in a region.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Judgement {
    /// None is wanted.
    Unwanted,
    /// All are wanted, and need not be told apart.
    Alike,
    /// Each has to be looked at.
    Mixed,
}

pub(crate) struct Part {
    pub selection: Selection,
    /// It holds each semigroup of the selection.
    pub region: Region,
    pub judgement: Judgement,
}

impl Part {
    /// The walks of an item of [`Parts`].
    pub fn walks(part: Option<Self>) -> Walks {
        match part {
            Some(part) => part.selection.walks(),
            None => Box::new(iter::once(Box::new(Treeless { has_naturals: false }) as _)),
        }
    }
}

/// The parts of a family. An item is `None` after a while without one, so the caller can stop.
pub(crate) struct Parts<J> {
    judge: J,
    /// The axes that the family names, which ascend; then the further ones, which descend.
    axes: Vec<Axis>,
    named: usize,
    pending: Vec<Pending>,
    /// Entry k bounds the Frobenius numbers of the oversemigroups with multiplicity up to k + 1.
    frobenius_bounds: Vec<i128>,
}

#[derive(Clone)]
struct Pending {
    selection: Selection,
    region: Region,
    /// How many axes have a value in the selection.
    fixed: usize,
    /// Whether the region is only some of the selection, along the next axis.
    is_halved: bool,
}

impl<J: FnMut(&Region) -> Judgement> Parts<J> {
    /// Mixed regions are cut along the `further` axes too. The parts keep the order of the list if
    /// those are the Frobenius number and perhaps then the multiplicity.
    pub fn new(family: &Family, further: &[Axis], judge: J) -> Result<Self> {
        let is_named = |axis: &Axis| family.range(*axis).is_some();
        let mut axes: Vec<_> = Axis::ALL.into_iter().filter(is_named).collect();
        let named = axes.len();
        axes.extend(further.iter().filter(|axis| !is_named(axis)));
        let whole = family.region()?.map(|region| Pending {
            selection: family.selection.clone(),
            region,
            fixed: 0,
            is_halved: false,
        });
        Ok(Self {
            judge,
            axes,
            named,
            pending: whole.into_iter().collect(),
            frobenius_bounds: vec![-1],
        })
    }

    fn step(&mut self, mut next: Pending) -> Option<Part> {
        let (axis, ascends) = (self.axes.get(next.fixed).copied(), next.fixed < self.named);
        if axis == Some(Axis::Frobenius) && !ascends {
            if let Some(bound) = self.frobenius_bound(&next)
                && bound < next.region[Axis::Frobenius].high
            {
                (next.region[Axis::Frobenius].high, next.is_halved) = (bound, true);
            }
            // Those of oversemigroups can be far apart.
            let high = &mut next.region[Axis::Frobenius].high;
            let bound = u64::try_from(*high).unwrap_or(0);
            *high = next.selection.frobenius_at_most(bound).map_or(-1, i128::from);
        }
        next.region = next.region.tightened()?;
        let judgement = (self.judge)(&next.region);
        let is_cut = match judgement {
            Judgement::Unwanted => return None,
            Judgement::Alike => ascends || next.is_halved,
            Judgement::Mixed => true,
        };
        let Some(axis) = axis.filter(|_| is_cut) else {
            let part = Part { selection: next.selection, region: next.region, judgement };
            return Some(self.with_genus_bounded(part));
        };
        let Interval { low, high } = next.region[axis];
        if low == high {
            next.selection.fix(axis, low);
            self.pending.push(Pending { fixed: next.fixed + 1, is_halved: false, ..next });
            return None;
        }
        let middle = (low + high) >> 1;
        let (lower, upper) = (Interval::new(low, middle), Interval::new(middle + 1, high));
        for half in if ascends { [upper, lower] } else { [lower, upper] } {
            let region = next.region.with(axis, half);
            self.pending.push(Pending { region, is_halved: true, ..next.clone() });
        }
        None
    }

    /// If only small multiplicities are wanted, a bound on the Frobenius numbers that go with them:
    /// an oversemigroup of S with multiplicity m contains ⟨S, m⟩.
    fn frobenius_bound(&mut self, next: &Pending) -> Option<i128> {
        let (s, _) = next.selection.over.as_ref()?;
        let (region, axis) = (next.region.tightened()?, Axis::Multiplicity);
        let high = region[axis].high;
        let most = high - self.unwanted(&region, axis, |n| (high - n + 1, high));
        if most == high || most * i128::from(s.multiplicity()) > MOST_ENTRIES {
            return None;
        }
        for m in self.frobenius_bounds.len() + 1..=most as usize {
            let mut table = s.apery().to_vec();
            apery::adjoin(&mut table, m as u64);
            let f = i128::from(table.into_iter().max()?) - i128::from(s.multiplicity());
            self.frobenius_bounds.push(f.max(self.frobenius_bounds[m - 2]));
        }
        Some(self.frobenius_bounds[most as usize - 1])
    }

    /// The genera of one tree are interleaved, so the walk itself has to leave the unwanted ones.
    fn with_genus_bounded(&mut self, mut part: Part) -> Part {
        let Interval { low, high } = part.region[Axis::Genus];
        if part.judgement == Judgement::Mixed && low < high {
            let least = low + self.unwanted(&part.region, Axis::Genus, |n| (low, low + n - 1));
            let most = high - self.unwanted(&part.region, Axis::Genus, |n| (high - n + 1, high));
            if (least, most) != (low, high) {
                part.selection.genus_bounds = Some((least as u64, most as u64));
            }
        }
        part
    }

    /// How many values at one end of an axis are unwanted. `end` gives the first and last of so many.
    fn unwanted(
        &mut self,
        region: &Region,
        axis: Axis,
        end: impl Fn(i128) -> (i128, i128),
    ) -> i128 {
        let (mut unwanted, mut most) = (0, region[axis].high - region[axis].low);
        while unwanted < most {
            // Most often not even the first is.
            let tried = if unwanted == 0 { 1 } else { (unwanted + most + 1) / 2 };
            let (low, high) = end(tried);
            match (self.judge)(&region.with(axis, Interval::new(low, high))) {
                Judgement::Unwanted => unwanted = tried,
                Judgement::Alike | Judgement::Mixed => most = tried - 1,
            }
        }
        unwanted
    }
}

impl<J: FnMut(&Region) -> Judgement> Iterator for Parts<J> {
    type Item = Option<Part>;

    fn next(&mut self) -> Option<Self::Item> {
        for _ in 0..STEPS {
            let next = self.pending.pop()?;
            if let Some(part) = self.step(next) {
                return Some(Some(part));
            }
        }
        Some(None)
    }
}
