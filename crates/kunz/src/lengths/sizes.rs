//! The set of lengths, with an example of each.

use super::greatest::largest_spread;
use super::targets::{Outline, TargetSet, Targets, sort_components};
use super::walk::Walk;
use crate::word::bits;
use crate::{Component, Control, Kind, NumericalSemigroup, Result, Stop};

/// The greatest length is nearly always settled within this many steps. It gets them first, so
/// that a hard search for the least cannot use up all the time.
const QUICK_STEPS: u64 = 2_000;

/// The sizes that the irredundant decompositions of a semigroup have.
///
/// ```
/// use kunz::{Control, Kind, NumericalSemigroup};
///
/// let s = NumericalSemigroup::from_generators(10..20)?;
/// let lengths = s.lengths(Kind::Classical, &Control::new())?;
/// assert_eq!(lengths.sizes(), [3, 4, 5]);
/// assert!(lengths.is_interval() && lengths.undecided().is_empty());
/// assert!(lengths.examples().map(|example| example.len()).eq(3..=5));
/// # Ok::<(), kunz::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Lengths {
    targets: Targets,
    /// Where the walk that meets each size starts; empty if the semigroup is irreducible.
    start: Vec<Outline>,
    spread: TargetSet,
    sizes: Vec<usize>,
    undecided: Vec<usize>,
    stopped: Option<Stop>,
}

impl NumericalSemigroup {
    /// The sizes of the irredundant decompositions of this kind, with an example of each.
    ///
    /// The cost does not depend on the Frobenius number. If `control` stops the work, the answer
    /// holds the sizes found and those still undecided. It fails only past
    /// [`limits::TARGETS`](crate::limits::TARGETS).
    ///
    /// ```
    /// use kunz::{Control, Kind, NumericalSemigroup};
    ///
    /// let s = NumericalSemigroup::from_generators([5, 11, 14])?;
    /// assert_eq!(s.lengths(Kind::MIrreducible, &Control::new())?.sizes(), [2]);
    /// # Ok::<(), kunz::Error>(())
    /// ```
    pub fn lengths(&self, kind: Kind, control: &Control) -> Result<Lengths> {
        let targets = Targets::new(self, kind)?;
        if targets.len() <= 1 {
            let (start, spread, sizes, undecided) = (vec![], targets.none(), vec![1], vec![]);
            return Ok(Lengths { targets, start, spread, sizes, undecided, stopped: None });
        }
        let mut spread = largest_spread(&targets, QUICK_STEPS, control);
        let least = self.decompose(kind, control)?;
        if spread.bound > bits::count(&spread.members) && control.stopped().is_none() {
            let longer = largest_spread(&targets, u64::MAX, control);
            if bits::count(&longer.members) > bits::count(&spread.members) {
                spread.members = longer.members;
            }
            spread.bound = spread.bound.min(longer.bound);
        }
        let greatest = bits::count(&spread.members);
        let start = if least.size() < greatest {
            targets.outlines(&least)
        } else {
            targets.spread_decomposition(&spread.members)
        };

        let mut walk = Walk::new(&targets, &start, &spread.members);
        let mut sizes = vec![walk.size()];
        while walk.size() < greatest && control.stopped().is_none() && walk.step() {
            if Some(&walk.size()) > sizes.last() {
                sizes.push(walk.size());
            }
        }
        if control.stopped().is_some() {
            // The rest of the walk can be long, and is proved to meet each of these.
            sizes.extend(sizes[sizes.len() - 1] + 1..=greatest);
        }
        let possible = least.lower_bound().max(2)..=spread.bound;
        let undecided: Vec<_> = possible.filter(|k| sizes.binary_search(k).is_err()).collect();
        let stopped = (!undecided.is_empty()).then(|| {
            let stop = least.stopped().or(spread.stopped).or(control.stopped());
            stop.expect("the walk meets every size between the least and the greatest")
        });
        Ok(Lengths { targets, start, spread: spread.members, sizes, undecided, stopped })
    }

    /// The greatest of the lengths, with no search for the least.
    pub(crate) fn greatest_length(&self, kind: Kind, control: &Control) -> Result<usize> {
        let targets = Targets::new(self, kind)?;
        if targets.len() <= 1 {
            return Ok(1);
        }
        let spread = largest_spread(&targets, u64::MAX, control);
        spread.stopped.map_or(Ok(bits::count(&spread.members)), |stop| Err(stop.into()))
    }
}

impl Lengths {
    /// The semigroup that is decomposed.
    pub fn semigroup(&self) -> &NumericalSemigroup {
        &self.targets.semigroup
    }

    /// The kind of the components.
    pub fn kind(&self) -> Kind {
        self.targets.kind
    }

    /// The sizes for which an irredundant decomposition was found, ascending. There is at least one.
    pub fn sizes(&self) -> &[usize] {
        &self.sizes
    }

    /// The sizes that were neither found nor ruled out before the work was stopped, ascending.
    pub fn undecided(&self) -> &[usize] {
        &self.undecided
    }

    /// What ended the work, if some sizes are undecided.
    pub fn stopped(&self) -> Option<Stop> {
        self.stopped
    }

    /// Whether the sizes found are consecutive. The manual proves that the lengths always are.
    pub fn is_interval(&self) -> bool {
        self.sizes.windows(2).all(|pair| pair[0] + 1 == pair[1])
    }

    /// An irredundant decomposition of this size, if one was found. Each call builds it anew.
    pub fn example(&self, size: usize) -> Option<Vec<Component>> {
        self.sizes.contains(&size).then(|| self.walk_to(size, &mut self.walk()))
    }

    /// An irredundant decomposition of each size found, in ascending order, built one at a time.
    /// The components come by falling Frobenius number.
    pub fn examples(&self) -> impl ExactSizeIterator<Item = Vec<Component>> + '_ {
        let mut walk = self.walk();
        self.sizes.iter().map(move |&size| self.walk_to(size, &mut walk))
    }

    /// As [`Self::examples`], but once `control` stops the work, even in the middle of an example,
    /// the item is an error. All the examples together can take far longer than the lengths.
    ///
    /// ```
    /// use std::time::Duration;
    /// use kunz::{Control, Kind, NumericalSemigroup};
    ///
    /// let s = NumericalSemigroup::from_generators(10..20)?;
    /// let lengths = s.lengths(Kind::Classical, &Control::new())?;
    /// assert_eq!(lengths.examples_within(&Control::new()).flatten().count(), 3);
    /// let no_time = Control::new().with_time_limit(Duration::ZERO);
    /// assert!(lengths.examples_within(&no_time).all(|example| example.is_err()));
    /// # Ok::<(), kunz::Error>(())
    /// ```
    pub fn examples_within<'a>(
        &'a self,
        control: &'a Control,
    ) -> impl Iterator<Item = Result<Vec<Component>>> + 'a {
        let mut walk = self.walk();
        self.sizes.iter().map(move |&size| self.walk_within(size, &mut walk, control))
    }

    fn walk(&self) -> Walk<'_> {
        Walk::new(&self.targets, &self.start, &self.spread)
    }

    fn walk_to(&self, size: usize, walk: &mut Walk<'_>) -> Vec<Component> {
        self.walk_within(size, walk, &Control::new()).expect("nothing stops the work")
    }

    fn walk_within(
        &self,
        size: usize,
        walk: &mut Walk<'_>,
        control: &Control,
    ) -> Result<Vec<Component>> {
        control.check()?;
        if self.start.is_empty() {
            return Ok(vec![Component::new(self.semigroup().clone(), &self.targets.values)]);
        }
        while walk.size() != size {
            control.check()?;
            assert!(walk.step(), "the walk has met this size before");
        }
        let mut components = Vec::with_capacity(size);
        for outline in walk.outlines() {
            control.check()?;
            let component = self.targets.component(outline);
            // Sorting and printing need them, and cannot be stopped.
            component.semigroup().generators();
            components.push(component);
        }
        sort_components(&mut components);
        Ok(components)
    }
}
