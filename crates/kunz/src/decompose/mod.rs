//! Minimum decompositions, by colouring the targets. `docs/mathematics.md` has the proofs.

mod certificate;
mod explanation;
mod problem;
mod proof;
mod result;
mod search;
pub(crate) mod small;

pub use explanation::Explanation;
pub(crate) use result::Part;
pub use result::{Component, Decomposition};

use crate::{Control, Error, Kind, NumericalSemigroup, Result, Stop, limits};
use problem::Problem;
use proof::Proof;
use search::board::Best;

impl NumericalSemigroup {
    /// A decomposition with the fewest components of this kind.
    ///
    /// If `control` ends the search first, the result is the best decomposition so far, and
    /// [`Decomposition::is_optimal`] is false. It fails only past the [`limits`].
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
        let Some(classes) = small::minimum_classes(self, kind) else {
            return self.search_up_to(kind, control, usize::MAX);
        };
        let size = classes.len();
        let parts =
            classes.into_iter().map(|(frobenius, missed)| Part::Planned { frobenius, missed });
        Ok(Decomposition::new(self, kind, parts.collect(), size, None))
    }

    /// Searches until the bounds meet, or the lower one is `enough`.
    fn search_up_to(&self, kind: Kind, control: &Control, enough: usize) -> Result<Decomposition> {
        let targets = self.targets(kind);
        if targets.len() <= 1 {
            let whole = Decomposition::new(self, kind, vec![Part::Built(self.clone())], 1, None);
            return Ok(whole.with_proof(Proof::Clique { targets }));
        }
        limits::check_targets(targets.len())?;
        let mut problem = Problem::new(self, kind, targets);
        if problem.candidates.len() as u64 * problem.targets.len() as u64 > limits::PAIRS {
            return Err(Error::limit(format!(
                "the semigroup has {} targets and {} candidates, and their product is past the \
                 limit of {} in a search",
                problem.targets.len(),
                problem.candidates.len(),
                limits::PAIRS
            )));
        }
        let best = search::search(&mut problem, control, enough);
        Ok(self.decomposition_of(kind, &problem, best, control))
    }

    fn decomposition_of(
        &self,
        kind: Kind,
        problem: &Problem,
        best: Best,
        control: &Control,
    ) -> Decomposition {
        let parts = best.cover.into_iter().map(|mut class| {
            class.members.sort_unstable();
            Part::Planned {
                frobenius: problem.candidates[class.candidate],
                missed: class.members.iter().map(|&t| problem.targets[t as usize]).collect(),
            }
        });
        // The search can end a little before the deadline, to leave time for the components.
        let (bound, stopped) = (best.proof.bound(), control.stopped().or(Some(Stop::TimeLimit)));
        Decomposition::new(self, kind, parts.collect(), bound, stopped).with_proof(best.proof)
    }
}
