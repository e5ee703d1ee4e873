//! What a component's Frobenius number and trace are, found without building it.

use super::{Decomposition, Part};
use crate::Class;
use crate::component::class_test::{Base, Closure};

/// A component by its Frobenius number and the targets that it misses. Several components can share
/// those; the one meant is the T of Theorem 2 in the manual.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Outline {
    frobenius: i64,
    covers: Vec<u64>,
    class: Class,
}

impl Outline {
    /// The component's Frobenius number.
    pub fn frobenius(&self) -> i64 {
        self.frobenius
    }

    /// The targets that it misses, ascending.
    pub fn covers(&self) -> &[u64] {
        &self.covers
    }

    /// Its shape.
    pub fn class(&self) -> Class {
        self.class
    }
}

impl Decomposition {
    /// The outline of each of [`Self::components`]. It builds none, so it is quick at any size.
    ///
    /// The components that the [`paper`](crate::paper)'s method finds need not be the T of Theorem 2.
    ///
    /// ```
    /// use kunz::{Control, Kind, NumericalSemigroup};
    ///
    /// let s = NumericalSemigroup::from_generators([5, 11, 14])?;
    /// let decomposition = s.decompose(Kind::MIrreducible, &Control::new())?;
    /// let last = decomposition.outline().last().unwrap();
    /// assert_eq!((last.frobenius(), last.covers()), (17, &[17][..]));
    /// # Ok::<(), kunz::Error>(())
    /// ```
    pub fn outline(&self) -> impl ExactSizeIterator<Item = Outline> + '_ {
        let (base, mut closure) = (Base::new(self.semigroup()), Closure::default());
        self.parts().iter().map(move |part| match *part {
            Part::Built(ref t) => Outline {
                frobenius: t.frobenius(),
                covers: self.targets().iter().copied().filter(|&h| !t.contains(h)).collect(),
                class: t.class().expect("a component is m-irreducible"),
            },
            Part::Planned { frobenius: f, ref missed } => Outline {
                frobenius: f as i64,
                covers: trace(&base, &mut closure, self.targets(), f, missed),
                class: match f % 2 {
                    _ if f + 2 < 2 * self.rules.floor => Class::AlmostOrdinary,
                    1 => Class::Symmetric,
                    _ => Class::PseudoSymmetric,
                },
            },
        })
    }
}

/// The targets that are missing from the T of Theorem 2, for a class that passes for `f`.
///
/// T misses h below f/2 iff U does, and h above f/2 iff f − h is in U. So U is needed only as far as
/// those numbers go, which is mostly a small part of it.
fn trace(base: &Base, closure: &mut Closure, targets: &[u64], f: u64, class: &[u64]) -> Vec<u64> {
    let (below, above) = targets.split_at(targets.partition_point(|&h| h < f));
    let (low, high) = below.split_at(below.partition_point(|&h| 2 * h < f));
    let reach = low.last().copied().max(high.first().map(|h| f - h)).unwrap_or(0);
    let differences = class.iter().rev().map(|h| f - h).filter(|d| (1..=reach).contains(d));
    // Below this number U is S, which holds no target and no f − h.
    let least = differences.clone().min().unwrap_or(u64::MAX);
    if least <= reach {
        closure.reset(base, reach);
        differences.for_each(|difference| _ = closure.add(base, reach - difference));
    }
    let low = low.iter().filter(|&&h| h < least || !closure.contains(base, h));
    // If f − h were a sum with a positive element s of S, then h + s would put f in U.
    let high = high.iter().take_while(|&h| f - h >= least).filter(|&h| closure.is_sum(base, f - h));
    low.chain(high).chain(above.first().filter(|&&h| h == f)).copied().collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::component::completion::complete;
    use crate::{Kind, NumericalSemigroup};

    #[test]
    fn the_trace_is_that_of_the_completion_in_every_form() {
        let mut rng = fastrand::Rng::with_seed(3);
        let (mut gained, mut low_kept) = (0, 0);
        for _ in 0..1500 {
            let m = rng.u64(4..70);
            let generators = (0..rng.usize(3..60)).map(|_| rng.u64(m..8 * m)).chain([m]);
            let Ok(s) = NumericalSemigroup::from_generators(generators) else { continue };
            let kind = if rng.bool() { Kind::Classical } else { Kind::MIrreducible };
            let targets = s.targets(kind);
            let bases = [(true, 0), (false, 0), (false, 5000)]
                .map(|(tabulate, longest)| Base::with_forms(&s, tabulate, longest));
            // Under a property, f need not be pseudo-Frobenius.
            for _ in 0..12 {
                let f = rng.u64(s.conductor() / 2..s.conductor());
                let mut class = Vec::new();
                for _ in 0..targets.len().min(6) {
                    class.push(targets[rng.usize(..targets.len())]);
                    let Some(t) = complete(&s, kind, f, class.clone()) else {
                        class.pop();
                        continue;
                    };
                    let missed: Vec<_> =
                        targets.iter().copied().filter(|&h| !t.contains(h)).collect();
                    for base in &bases {
                        let found = trace(base, &mut Closure::default(), &targets, f, &class);
                        assert_eq!(found, missed, "{s} {kind} {f} {class:?}");
                    }
                    gained += missed.iter().filter(|h| !class.contains(h)).count();
                    low_kept += targets.iter().filter(|&&h| 2 * h < f && t.contains(h)).count();
                }
            }
        }
        assert!(gained > 1000 && low_kept > 20, "{gained} {low_kept}");
    }
}
