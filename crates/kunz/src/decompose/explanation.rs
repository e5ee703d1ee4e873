//! Why a decomposition is right, and why none is smaller, in words.

use std::fmt::{self, Display};
use std::sync::Arc;

use super::proof::{Proof, total};
use super::{Decomposition, Obstruction};
use crate::component::rules::Rules;
use crate::notation::label;
use crate::{Kind, Result};

/// Longer lists of numbers are shortened.
const LONGEST_LIST: usize = 24;

/// The argument for a [`Decomposition`] or an [`Obstruction`]. It displays as paragraphs, one to a
/// line; the wording may change.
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
pub struct Explanation(Subject);

#[derive(Clone, Debug)]
enum Subject {
    Decomposition(Decomposition, Arc<Proof>),
    Obstruction(Obstruction),
}

impl Obstruction {
    /// Why there is no such decomposition.
    pub fn explanation(&self) -> Explanation {
        Explanation(Subject::Obstruction(self.clone()))
    }

    fn why_none(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (s, rules) = (&self.semigroup, self.rules);
        let (targets, adjective) = (targets_in_words(rules), rules.adjective());
        let Some(&h) = self.targets.last() else {
            return write!(
                f,
                "S has no {targets}, so it is its own only component, and it is not {adjective}."
            );
        };
        write!(
            f,
            "The targets are the {targets}, and in every decomposition each is missing from some \
             component. But no {} misses {}{}.\nTake {h}. ",
            rules.describe("component"),
            if self.targets.len() > 1 { "any of " } else { "" },
            list(&self.targets)
        )?;
        let parity = if rules.parity == Some(1) { "odd" } else { "even" };
        let least = h.max(rules.least_frobenius);
        write!(
            f,
            "The Frobenius number of one that missed it would be an {parity} gap f of S, at least {least}"
        )?;
        let candidates = rules.candidates(s, h);
        if candidates.is_empty() {
            return f.write_str(", and there is none.");
        }
        write!(
            f,
            ". It is enough to try those f with f + s in S for each even s > 0 in S: {}. The \
             component would contain f - {h}, but for each of these f, S and f - {h} generate f",
            list(&candidates)
        )?;
        match rules.kind {
            Kind::MIrreducible => write!(f, ", or f - {h} is below the multiplicity."),
            Kind::Classical => f.write_str("."),
        }
    }
}

fn targets_in_words(rules: Rules) -> String {
    match rules.kind {
        Kind::MIrreducible => format!("special gaps above {}", rules.floor),
        Kind::Classical => "special gaps".to_owned(),
    }
}

impl Decomposition {
    /// Why the components decompose the semigroup, and why the lower bound holds.
    /// See [`Explanation`] for an example.
    pub fn explanation(&self) -> Result<Explanation> {
        Ok(Explanation(Subject::Decomposition(self.clone(), self.proof()?)))
    }
}

fn list<T: ToString>(items: &[T]) -> String {
    label::first(items, LONGEST_LIST, ", ")
}

impl Decomposition {
    fn why_right(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (targets, irreducible) = (targets_in_words(self.rules), self.rules.adjective());
        let conclusion = format!("so S is {irreducible} and is its own decomposition");
        match self.targets() {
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

    fn why_no_fewer(&self, proof: &Proof, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let such = self
            .rules
            .into
            .map_or(String::new(), |_| format!("into {} ", self.rules.describe("semigroups")));
        write!(f, "In every decomposition {such}each target is missing from some component, and ")?;
        match proof {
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
            Proof::BranchAndBound { targets, classes, steps, .. } => write!(
                f,
                "{} of the targets need more than {classes} components. The proof of that is a \
                 case analysis with {} cases, on which sets of targets the components miss. In \
                 each it gives the targets weights that the remaining components cannot carry",
                targets.len(),
                steps.iter().filter(|step| step.is_empty()).count() + 1
            ),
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
        let (size, bound) = (self.size(), self.lower_bound());
        if size == bound {
            write!(f, ". So none has fewer than {size} components.")
        } else {
            write!(f, ". So the minimum lies between {bound} and {size}; the search was stopped.")
        }
    }
}

impl Display for Explanation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (whole, proof) = match &self.0 {
            Subject::Decomposition(whole, proof) => (whole, proof),
            Subject::Obstruction(obstruction) => return obstruction.why_none(f),
        };
        whole.why_right(f)?;
        if whole.targets().len() > 1 {
            writeln!(f)?;
            whole.why_no_fewer(proof, f)?;
        }
        Ok(())
    }
}
