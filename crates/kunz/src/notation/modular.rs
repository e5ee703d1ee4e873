//! The solutions of ax mod b ≤ cx. GAP prints a semigroup in this way when it knows that it can.

use super::fault::{Fault, Result};
use super::list::List;
use crate::{NumericalSemigroup, limits};

/// The semigroup of the list a, b, c; or of a, b, where c is 1.
pub(super) fn semigroup(list: &List) -> Result<NumericalSemigroup> {
    let numbers: Vec<u64> = list.runs().flat_map(|(first, last)| first..=last).take(4).collect();
    let (a, b, c) = match (&numbers[..], list.tail) {
        (&[a @ (1..), b @ (1..)], None) => (a, b, 1),
        (&[a @ (1..), b @ (1..), c @ (1..)], None) => (a, b, c),
        _ => {
            return Err(Fault::at(list.span, "this is no modular inequality ax mod b <= cx")
                .advise("give the positive numbers a, b and, unless it is 1, c"));
        }
    };
    // From b/c on, every number is a solution.
    if b / c > limits::MULTIPLICITY {
        let cause = format!("b/c is {}, past the limit of {}", b / c, limits::MULTIPLICITY);
        return Err(Fault::at(list.span, cause).advise("give the generators").past_limit());
    }
    let is_gap = |&x: &u64| u128::from(a) * u128::from(x) % u128::from(b) > u128::from(c * x);
    Ok(NumericalSemigroup::from_gaps((1..=b / c).filter(is_gap))?)
}
