//! Minimum decompositions: the [`problem`], the [`result`] and its [`proof`].
//!
//! The solver in machine words takes the [`small`] problems, and the [`search`] takes the rest.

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

use crate::component::rules::Rules;
use crate::{Control, Kind, NumericalSemigroup, Result, Stop};
use problem::Problem;
use proof::Proof;
use search::{Best, TUNING};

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
        Ok(Decomposition::new(self, kind, parts.collect(), size, None).under(control))
    }

    /// Searches until the bounds meet, or the lower one is `enough`.
    fn search_up_to(&self, kind: Kind, control: &Control, enough: usize) -> Result<Decomposition> {
        let targets = self.targets(kind);
        if targets.len() <= 1 {
            let whole = Decomposition::new(self, kind, vec![Part::Built(self.clone())], 1, None);
            return Ok(whole.with_proof(Proof::Clique { targets }));
        }
        let mut problem = Problem::new(self, Rules::new(self, kind), targets)?;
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
            .with_proof(best.proof)
    }
}
