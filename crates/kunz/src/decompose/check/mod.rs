//! Checking someone's decomposition: whether it is valid, irredundant and minimum.
//!
//! A semigroup that contains m holds the last gap of S in a residue if it holds any gap there. So
//! those gaps, fewer than m, decide whether components intersect to S, and no cost depends on F.

mod bounds;
mod fault;

pub use bounds::Bounds;
pub use fault::Fault;

use super::Wanted;
use crate::{Kind, NumericalSemigroup, Property, Result};

/// What [`NumericalSemigroup::check`] finds. Components are named by their index, from 0.
#[derive(Clone, Debug)]
pub struct Check {
    semigroup: NumericalSemigroup,
    wanted: Wanted,
    size: usize,
    faults: Vec<Fault>,
    redundant: Vec<usize>,
    /// The size of an irredundant part.
    pruned_size: usize,
}

impl NumericalSemigroup {
    /// Whether these components are of this kind, have the property `into` if one is given, and
    /// intersect to the semigroup. It fails only if `into` does not suit the kind.
    ///
    /// ```
    /// use kunz::{Control, Fault, Kind, NumericalSemigroup};
    ///
    /// let s: NumericalSemigroup = "5,11,14".parse()?;
    /// let given = ["5,11,14,17".parse()?, "5,9,11,13".parse()?, "5,8,11,14".parse()?];
    /// let check = s.check(&given, Kind::MIrreducible, None)?;
    /// assert_eq!(check.redundant(), Some(&[1, 2][..]));
    /// assert_eq!(check.bounds(&Control::new()).unwrap().minimum(), Some(2));
    ///
    /// let check = s.check(&given[1..], Kind::MIrreducible, None)?;
    /// assert_eq!(check.faults(), [Fault::CommonGap { gap: 23 }]);
    /// # Ok::<(), kunz::Error>(())
    /// ```
    pub fn check(&self, components: &[Self], kind: Kind, into: Option<Property>) -> Result<Check> {
        let wanted = Wanted::new(kind, into)?;
        let of_each = components.iter().enumerate().map(|(i, t)| fault::of(self, wanted, i, t));
        let mut faults: Vec<Fault> = of_each.flatten().collect();
        let mut last_gaps = LastGaps::new(self, components);
        if components.is_empty() {
            faults.push(Fault::NoComponents);
        } else if let Some(gap) = last_gaps.largest_in_all() {
            faults.push(Fault::CommonGap { gap });
        }
        let size = components.len();
        let mut redundant: Vec<usize> = (0..size).collect();
        redundant.retain(|&i| faults.is_empty() && size > 1 && last_gaps.can_drop(&components[i]));
        let mut pruned_size = size;
        for component in redundant.iter().map(|&index| &components[index]) {
            if pruned_size > 1 && last_gaps.can_drop(component) {
                last_gaps.drop(component);
                pruned_size -= 1;
            }
        }
        Ok(Check { semigroup: self.clone(), wanted, size, faults, redundant, pruned_size })
    }
}

impl Check {
    /// The number of components that were given.
    pub fn size(&self) -> usize {
        self.size
    }

    /// Whether they are a decomposition of the right kind.
    pub fn is_valid(&self) -> bool {
        self.faults.is_empty()
    }

    /// Why they are not: the faults of each component in turn, and then of the whole.
    pub fn faults(&self) -> &[Fault] {
        &self.faults
    }

    /// If it is valid, the components that can each be dropped alone, ascending.
    pub fn redundant(&self) -> Option<&[usize]> {
        self.is_valid().then_some(&self.redundant)
    }

    /// If it is valid, whether no component can be dropped.
    pub fn is_irredundant(&self) -> Option<bool> {
        self.redundant().map(<[usize]>::is_empty)
    }
}

/// The last gap of S in each residue, and how many components miss it.
struct LastGaps(Vec<(u64, usize)>);

impl LastGaps {
    fn new(s: &NumericalSemigroup, components: &[NumericalSemigroup]) -> Self {
        let gaps = s.apery().iter().filter_map(|w| w.checked_sub(s.multiplicity()));
        let missing = |gap| components.iter().filter(|t| !t.contains(gap)).count();
        Self(gaps.map(|gap| (gap, missing(gap))).collect())
    }

    fn largest_in_all(&self) -> Option<u64> {
        self.0.iter().filter(|&&(_, missing)| missing == 0).map(|&(gap, _)| gap).max()
    }

    fn can_drop(&self, component: &NumericalSemigroup) -> bool {
        self.0.iter().all(|&(gap, missing)| missing > 1 || component.contains(gap))
    }

    fn drop(&mut self, component: &NumericalSemigroup) {
        for (gap, missing) in &mut self.0 {
            *missing -= usize::from(!component.contains(*gap));
        }
    }
}
