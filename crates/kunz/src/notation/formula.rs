//! Semigroups whose gaps are found by testing each number up to a bound.

use super::fault::{Fault, Result, Span};
use crate::semigroup::Run;
use crate::{Error, NumericalSemigroup, limits};

/// The most numbers that are tested.
const TESTED: u64 = limits::MULTIPLICITY;

/// The largest fundamental gap.
const FUNDAMENTAL_GAP: u64 = 1_000_000;

/// A numerator and a denominator.
pub(super) type Fraction = (u64, u64);

/// The solutions of ax mod b ≤ cx, from a, b, c; or from a, b, where c is 1.
pub(super) fn modular(numbers: &[u64], place: Span) -> Result<NumericalSemigroup> {
    let (a, b, c) = match *numbers {
        [a @ (1..), b @ (1..)] => (a, b, 1),
        [a @ (1..), b @ (1..), c @ (1..)] => (a, b, c),
        _ => {
            return Err(Fault::at(place, "this is no modular inequality ax mod b <= cx")
                .advise("give the positive numbers a, b and, unless it is 1, c"));
        }
    };
    // From b/c on, every number is a solution.
    if b / c > TESTED {
        let cause = format!("b/c is {}, past the limit of {TESTED}", b / c);
        return Err(Fault::at(place, cause).advise("give the generators").past_limit());
    }
    let is_gap = |&x: &u64| u128::from(a) * u128::from(x) % u128::from(b) > u128::from(c * x);
    Ok(NumericalSemigroup::from_gaps((1..=b / c).filter(is_gap))?)
}

/// The integers among the sums of the real numbers in an interval.
pub(super) fn interval(
    low: Fraction,
    high: Fraction,
    is_open: bool,
    place: Span,
) -> Result<NumericalSemigroup> {
    let [p, q, r, s] = [low.0, low.1, high.0, high.1].map(u128::from);
    if [p, q, s].contains(&0) || p * s >= r * q {
        return Err(Fault::at(place, "these are not the ends of an interval")
            .advise("give two positive numbers or fractions, the smaller first"));
    }
    if !is_open && (q, s) == (1, 1) {
        return Ok(NumericalSemigroup::from_generator_runs(vec![(low.0, high.0)])?);
    }
    // The sums of k numbers lie from kp/q to kr/s. From this k on, those intervals overlap.
    let overlapping = p * s / (r * q - p * s) + 1;
    let bound = overlapping.saturating_mul(p) / q;
    if bound > TESTED.into() {
        let cause = format!("the interval may leave gaps past the limit of {TESTED}");
        return Err(Fault::at(place, cause).advise("give the generators").past_limit());
    }
    let strict = u128::from(is_open);
    let is_gap = |x: u128| ((x * q - strict) / p).saturating_mul(r) < x * s + strict;
    Ok(NumericalSemigroup::from_gaps((1..=bound as u64).filter(|&x| is_gap(x.into())))?)
}

/// The semigroup whose gaps are the divisors of these numbers.
pub(super) fn fundamental_gaps(runs: &[Run]) -> crate::Result<NumericalSemigroup> {
    let largest = runs.iter().fold(0, |largest, run| largest.max(run.1));
    if largest > FUNDAMENTAL_GAP {
        let message =
            format!("the fundamental gap {largest} is past the limit of {FUNDAMENTAL_GAP}");
        return Err(Error::limit(message));
    }
    let mut is_given = vec![false; largest as usize + 1];
    runs.iter().for_each(|&(first, last)| is_given[first as usize..=last as usize].fill(true));
    let is_gap = |&x: &usize| is_given[x..].iter().step_by(x).any(|&is_given| is_given);
    let zero = is_given[0].then_some(0);
    NumericalSemigroup::from_gaps(
        zero.into_iter().chain((1..is_given.len()).filter(is_gap).map(|x| x as u64)),
    )
}
