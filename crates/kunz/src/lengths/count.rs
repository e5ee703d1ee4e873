//! Counting decompositions: the sum, over the covers by traces, of the products of the numbers of
//! components with each trace.

use std::collections::HashMap;
use std::fmt;

use num_bigint::BigUint;

use super::covers::{Covers, Step};
use super::decompositions::TURN;
use super::targets::TargetSet;
use super::trace_test::TraceTest;
use super::{components, sieve};
use crate::{Control, Progress, Result};

/// The most traces whose numbers of components are remembered while going through the covers.
const REMEMBERED: usize = 1 << 18;

/// What the sieve costs, in steps of the search for covers: for each of the 2^t entries of its
/// table, and for its 4^t terms.
const STEPS_PER_ENTRY: u64 = 16;
const TERMS_PER_STEP: u64 = 1 << 10;

/// A number of decompositions, exact however large. It displays in decimal.
///
/// ```
/// use kunz::{Control, Kind, NumericalSemigroup};
///
/// let s = NumericalSemigroup::from_generators([10, 12, 19, 27])?;
/// let count = s.decompositions(Kind::Classical).count(&Control::new())?;
/// assert_eq!((count.to_string().as_str(), count.to_u64()), ("33", Some(33)));
/// # Ok::<(), kunz::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Count(pub(super) BigUint);

impl Count {
    /// The number, if it is below 2⁶⁴.
    pub fn to_u64(&self) -> Option<u64> {
        u64::try_from(&self.0).ok()
    }
}

impl fmt::Display for Count {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

/// Goes through the covers while that is cheaper than the sieve, whose cost is known beforehand.
pub(super) fn count(covers: Covers, minimum: bool, control: &Control) -> Result<Count> {
    let steps = match covers.test.targets.len() {
        targets if targets > sieve::MOST_TARGETS => u64::MAX,
        targets if minimum => STEPS_PER_ENTRY << targets,
        targets => (STEPS_PER_ENTRY << targets) + (1 << (2 * targets)) / TERMS_PER_STEP,
    };
    count_within(steps, covers, minimum, control).map(Count)
}

fn count_within(
    steps: u64,
    mut covers: Covers,
    minimum: bool,
    control: &Control,
) -> Result<BigUint> {
    let size = covers.traces().count();
    let mut counter = Counter { control, sizes: HashMap::new() };
    if let Some(count) = counter.by_covers(&mut covers, steps)? {
        return Ok(count);
    }
    let table = counter.table(&mut covers.test)?;
    if minimum { sieve::of_size(table, size, control) } else { sieve::irredundant(&table, control) }
}

struct Counter<'a> {
    control: &'a Control,
    sizes: HashMap<TargetSet, BigUint>,
}

impl Counter<'_> {
    /// The count, unless the steps run out.
    fn by_covers(&mut self, covers: &mut Covers, steps: u64) -> Result<Option<BigUint>> {
        let mut count = BigUint::ZERO;
        for _ in 0..steps.div_ceil(TURN) {
            let done = u64::try_from(&count).unwrap_or(u64::MAX);
            self.control.report(Progress::Count { done, total: None, unit: "decompositions" });
            self.control.check()?;
            let mut turn = TURN;
            loop {
                match covers.advance(&mut turn)? {
                    Step::Cover => count += self.choices(covers)?,
                    Step::Paused => break,
                    Step::Finished => return Ok(Some(count)),
                }
            }
        }
        Ok(None)
    }

    /// The number of decompositions with the traces of the current cover.
    fn choices(&mut self, covers: &Covers) -> Result<BigUint> {
        if self.sizes.len() > REMEMBERED {
            self.sizes.clear();
        }
        let mut product = BigUint::from(1_u8);
        for trace in covers.traces() {
            if let Some(size) = self.sizes.get(trace) {
                product *= size;
            } else {
                let size = components::count(&covers.test, trace)?;
                product *= &size;
                self.sizes.insert(trace.clone(), size);
            }
        }
        Ok(product)
    }

    /// The number of components with each non-empty trace, by its bits.
    fn table(&mut self, test: &mut TraceTest) -> Result<Vec<BigUint>> {
        let count = test.targets.len();
        let set = |bits: usize| vec![bits as u64];
        let mut traces = Vec::new();
        let mut pending = vec![(count, 0_usize, 0_usize)];
        while let Some((undecided, missed, contained)) = pending.pop() {
            if missed != 0 && !test.passes(&set(missed), &set(contained))? {
                continue;
            }
            match undecided.checked_sub(1) {
                Some(h) => {
                    pending.push((h, missed | 1 << h, contained));
                    pending.push((h, missed, contained | 1 << h));
                }
                None => traces.extend((missed != 0).then_some(missed)),
            }
        }
        let mut table = vec![BigUint::ZERO; 1 << count];
        let total = Some(traces.len() as u64);
        for (done, bits) in (0..).zip(traces) {
            self.control.report(Progress::Count { done, total, unit: "traces" });
            let trace = set(bits);
            table[bits] =
                self.sizes.remove(&trace).map_or_else(|| components::count(test, &trace), Ok)?;
        }
        Ok(table)
    }
}

#[cfg(test)]
mod tests {
    use super::count_within;
    use crate::{Control, Family, Kind, NumericalSemigroup};

    #[test]
    fn the_sieve_and_the_covers_give_the_same_count() {
        let control = Control::new();
        let mut semigroups: Vec<_> = Family::new().genus(9).iter(&control).flatten().collect();
        // The second of these counts needs several moduli.
        semigroups.push(NumericalSemigroup::from_generators(16..32).unwrap());
        semigroups.push(NumericalSemigroup::from_kunz_coordinates([12; 6]).unwrap());
        for s in semigroups {
            for kind in [Kind::MIrreducible, Kind::Classical] {
                let all = s.decompositions(kind);
                for (family, minimum) in [(all.clone(), false), (all.minimum(), true)] {
                    let [sieved, walked] = [0, u64::MAX].map(|steps| {
                        let covers = family.covers(&control).unwrap()?;
                        Some(count_within(steps, covers, minimum, &control).unwrap())
                    });
                    assert_eq!(sieved, walked, "{s} {kind} {minimum}");
                }
            }
        }
    }
}
