//! Why a decomposition is right, and why none is smaller, in words.

use std::fmt::{self, Display};
use std::sync::Arc;

use super::Decomposition;
use super::proof::{Proof, total};
use crate::{Kind, Result};

/// Longer lists of numbers are shortened.
const LONGEST_LIST: usize = 24;

/// The argument for a [`Decomposition`]. It displays as paragraphs, one to a line; the wording may
/// change.
///
/// ```
/// use kunz::{Control, Kind, NumericalSemigroup};
///
/// let s = NumericalSemigroup::from_generators([5, 11, 14])?;
/// let words = s.decompose(Kind::MIrreducible, &Control::new())?.explanation()?.to_string();
/// assert!(words.contains("no component can miss both 17 and 23"));
/// # Ok::<(), kunz::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Explanation {
    decomposition: Decomposition,
    proof: Arc<Proof>,
}

impl Decomposition {
    /// Why the components decompose the semigroup, and why the lower bound holds.
    /// See [`Explanation`] for an example.
    pub fn explanation(&self) -> Result<Explanation> {
        Ok(Explanation { decomposition: self.clone(), proof: self.proof()? })
    }
}

fn list<T: ToString>(items: &[T]) -> String {
    let shown: Vec<String> = items.iter().take(LONGEST_LIST).map(T::to_string).collect();
    match items.len() - shown.len() {
        0 => shown.join(", "),
        more => format!("{} and {more} more", shown.join(", ")),
    }
}

impl Explanation {
    fn why_right(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let whole = &self.decomposition;
        let m = whole.semigroup().multiplicity();
        let (targets, irreducible) = match whole.kind() {
            Kind::MIrreducible => (format!("special gaps above {m}"), format!("{m}-irreducible")),
            Kind::Classical => ("special gaps".to_owned(), "irreducible".to_owned()),
        };
        let conclusion = format!("so S is {irreducible} and is its own decomposition");
        match whole.targets() {
            [] => write!(f, "S has no {targets}, {conclusion}."),
            [only] => write!(f, "Of {targets} S has only {only}, {conclusion}."),
            all => write!(
                f,
                "The targets are the {targets}: {}. Each component is {irreducible} and contains \
                 S, and each target is missing from one of them, so they intersect to S.",
                list(all)
            ),
        }
    }

    fn why_no_fewer(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("In every decomposition each target is missing from some component, and ")?;
        match &*self.proof {
            Proof::Clique { targets } => match targets[..] {
                [] | [_] => f.write_str("so there is one"),
                [a, b] => write!(f, "no component can miss both {a} and {b}"),
                _ => write!(f, "no component can miss two of {}", list(targets)),
            },
            Proof::Branching { targets, classes, tree } => {
                let mut placed = targets.clone();
                placed.sort_unstable();
                write!(
                    f,
                    "the targets {} need more than {classes} component{}. The proof of that \
                     is a case analysis with {} steps: each takes a target and tries every \
                     component that could still miss it, until a target is left that none can",
                    list(&placed),
                    if *classes == 1 { "" } else { "s" },
                    tree.len()
                )
            }
            Proof::Weights { targets, weights, capacity, cases } => write!(
                f,
                "the proof gives {} of the targets weights that add up to {}, while those that any \
                 one component misses weigh at most {capacity}. It shows that for each possible \
                 Frobenius number of a component, by a case analysis with {} steps in all",
                targets.len(),
                total(weights),
                cases.iter().map(|case| case.tree.len()).sum::<usize>().max(1)
            ),
        }?;
        let (size, bound) = (self.decomposition.size(), self.decomposition.lower_bound());
        if size == bound {
            write!(f, ". So none has fewer than {size} components.")
        } else {
            write!(f, ". So the minimum lies between {bound} and {size}; the search was stopped.")
        }
    }
}

impl Display for Explanation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.why_right(f)?;
        if self.decomposition.targets().len() > 1 {
            writeln!(f)?;
            self.why_no_fewer(f)?;
        }
        Ok(())
    }
}
