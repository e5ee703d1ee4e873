//! Minimum decompositions: the [`problem`], the [`result`] and its [`proof`].
//!
//! The solver in machine words takes the [`small`] problems, and the [`search`] takes the rest.

mod certificate;
mod check;
mod explanation;
mod obstruction;
mod outline;
mod problem;
mod proof;
mod result;
mod search;
pub(crate) mod small;

pub use check::{Bounds, Check, Fault};
pub use explanation::Explanation;
pub use obstruction::{Obstruction, Outcome, Wanted};
pub use outline::Outline;
pub(crate) use result::Part;
pub use result::{Component, Decomposition};

use crate::component::rules::Rules;
use crate::{Control, Kind, NumericalSemigroup, Property, Result, Stop};
use problem::Problem;
use proof::Proof;
pub use search::Statistics;
use search::{Best, TUNING};

impl NumericalSemigroup {
    /// A decomposition with the fewest components of this kind.
    ///
    /// If `control` ends the search first, the result is the best decomposition so far, and
    /// [`Decomposition::is_optimal`] is false. It fails only past the [`limits`](crate::limits).
    ///
    /// ```
    /// use kunz::{Control, Kind, NumericalSemigroup};
    ///
    /// let s = NumericalSemigroup::from_generators([13, 17, 21, 40, 58])?;
    /// let decomposition = s.decompose(Kind::Classical, &Control::new())?;
    /// assert_eq!(decomposition.size(), 3);
    /// assert!(decomposition.is_optimal());
    /// # Ok::<(), kunz::Error>(())
    /// ```
    pub fn decompose(&self, kind: Kind, control: &Control) -> Result<Decomposition> {
        let rules = Rules::new(self.multiplicity(), kind);
        match self.decompose_in_words(rules, control) {
            Some(decomposition) => Ok(decomposition),
            None => self.search_up_to(rules, control, usize::MAX),
        }
    }

    /// A decomposition with the fewest components that all have `property`, or why there is none.
    ///
    /// The property is symmetric or pseudo-symmetric, or in the m-irreducible kind also m-symmetric
    /// or m-pseudo-symmetric. `control` acts as in [`Self::decompose`], but it is an error if it
    /// ends the work before it is known whether there is a decomposition.
    ///
    /// ```
    /// use kunz::{Control, Kind, NumericalSemigroup, Outcome, Property};
    ///
    /// let into_symmetric = |generators: [u64; 3]| {
    ///     let s = NumericalSemigroup::from_generators(generators)?;
    ///     s.decompose_into(Kind::Classical, Property::Symmetric, &Control::new())
    /// };
    /// assert!(matches!(into_symmetric([5, 11, 14])?, Outcome::Decomposition(d) if d.size() == 2));
    /// assert!(matches!(into_symmetric([3, 5, 7])?, Outcome::Obstruction(o) if o.targets() == [4]));
    /// # Ok::<(), kunz::Error>(())
    /// ```
    pub fn decompose_into(
        &self,
        kind: Kind,
        property: Property,
        control: &Control,
    ) -> Result<Outcome> {
        let rules = Rules::new(self.multiplicity(), kind).with_property(property)?;
        if let Some(decomposition) = self.decompose_in_words(rules, control) {
            return Ok(Outcome::Decomposition(decomposition));
        }
        let obstructed = |targets| {
            Ok(Outcome::Obstruction(Obstruction { semigroup: self.clone(), rules, targets }))
        };
        let targets = self.targets(kind);
        if targets.len() <= 1 && !self.is(property) {
            return obstructed(targets);
        } else if targets.len() <= 1 {
            return self.search_up_to(rules, control, usize::MAX).map(Outcome::Decomposition);
        }
        let mut problem = Problem::new(self, rules, targets, control)?;
        if !problem.obstruction.is_empty() {
            return obstructed(problem.obstruction);
        }
        let best = search::search(&mut problem, control, &TUNING, usize::MAX);
        Ok(Outcome::Decomposition(self.decomposition_of(&problem, best, control)))
    }

    /// A minimum decomposition, if the solver in machine words finds one.
    fn decompose_in_words(&self, rules: Rules, control: &Control) -> Option<Decomposition> {
        // The solver asks no `Control`, so only small semigroups get it once the time is up.
        if self.conductor() > 128 && control.stopped().is_some() {
            return None;
        }
        let classes = small::minimum_classes(self, rules)?;
        let size = classes.len();
        let parts =
            classes.into_iter().map(|(frobenius, missed)| Part::Planned { frobenius, missed });
        let mut decomposition = Decomposition::new(self, rules.kind, parts.collect(), size, None);
        decomposition.rules = rules;
        Some(decomposition.under(control))
    }

    /// Searches until the bounds meet, or the lower one is `enough`. There must be a decomposition.
    fn search_up_to(
        &self,
        rules: Rules,
        control: &Control,
        enough: usize,
    ) -> Result<Decomposition> {
        let targets = self.targets(rules.kind);
        if targets.len() <= 1 {
            let whole =
                Decomposition::new(self, rules.kind, vec![Part::Built(self.clone())], 1, None);
            return Ok(whole.with_proof(rules, Proof::Clique { targets }));
        }
        let mut problem = Problem::new(self, rules, targets, control)?;
        let best = search::search(&mut problem, control, &TUNING, enough);
        Ok(self.decomposition_of(&problem, best, control))
    }

    fn decomposition_of(&self, problem: &Problem, best: Best, control: &Control) -> Decomposition {
        let parts = best.cover.into_iter().map(|mut class| {
            class.members.sort_unstable();
            Part::Planned {
                frobenius: problem.candidates[class.candidate],
                missed: class.members.iter().map(|&t| problem.targets[t as usize]).collect(),
            }
        });
        // The search can end a little before the deadline, to leave time for the components.
        let (bound, stopped) = (best.proof.bound(), control.stopped().or(Some(Stop::TimeLimit)));
        Decomposition::new(self, problem.rules.kind, parts.collect(), bound, stopped)
            .with_proof(problem.rules, best.proof)
            .with_statistics(best.statistics)
    }
}
