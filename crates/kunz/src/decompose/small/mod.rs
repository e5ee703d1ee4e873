//! Minimum decompositions by a short exact search, whose sets of targets are machine words.
//!
//! There is one [`search`], and two forms of its class test: in [`words`] too while the Frobenius
//! number fits, and otherwise the general one, on numbers that are [`ranked`].

mod ranked;
mod search;
#[cfg(test)]
mod tests;
mod words;

pub(crate) use words::Solver;

use crate::NumericalSemigroup;
use crate::component::rules::Rules;
use crate::word::by_width;

/// Each component's Frobenius number, and the targets assigned to it, ascending.
type Classes = Vec<(u64, Vec<u64>)>;

/// The size alone, which is 0 if there is no decomposition. `None` leaves it to the general search.
pub(crate) fn minimum_size(s: &NumericalSemigroup, rules: Rules) -> Option<u32> {
    by_width!(
        s.conductor().checked_sub(1)?,
        B => Solver::new(rules).minimum_by_call(s.gap_bits::<B>()?),
        _ => ranked::minimum(s, rules, None),
    )
}

/// A proved minimum decomposition. `None` leaves the semigroup to the general search: it has no
/// decomposition, too few or too many targets, or a long search.
pub(crate) fn minimum_classes(s: &NumericalSemigroup, rules: Rules) -> Option<Classes> {
    by_width!(
        s.conductor().checked_sub(1)?,
        B => words::minimum_classes(s.gap_bits::<B>()?, rules),
        _ => ranked::minimum_classes(s, rules),
    )
}
