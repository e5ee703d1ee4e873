//! A condition and some columns, ready to be put to regions and to semigroups.

use std::sync::Arc;

use super::estimate::{Evaluation, Failure, evaluate};
use super::expression::{Step, Steps};
use super::invariants::{Invariant, Measure};
use crate::component::rules::Rules;
use crate::decompose::Wanted;
use crate::family::parts::{Judgement, Parts};
use crate::family::region::{Axis, Interval, Region};
use crate::notation::fault::{Fault, excerpt};
use crate::{Error, ErrorKind, Family, NumericalSemigroup, Result};

pub(crate) struct Question {
    /// What the invariant `minimum` is the least size of.
    pub wanted: Wanted,
    /// The same, for the solver in words.
    pub rules: Rules,
    steps: Vec<Step>,
    text: String,
    condition: usize,
    columns: Vec<usize>,
}

/// What is known of some semigroups, from bounds on their measures.
pub(super) enum Verdict {
    Dropped,
    /// With the values of the columns.
    Kept(Vec<i64>),
    Fails(Failure),
    /// Nothing yet. This is the cheapest measure that may help.
    Needs(Measure),
}

impl Question {
    pub fn new(condition: Option<&str>, columns: &[String], wanted: Wanted) -> Result<Arc<Self>> {
        let (mut steps, text) = (Steps::default(), condition.unwrap_or("true").to_owned());
        let condition = steps.read(&text).map_err(|fault| fault.into_error(&text))?;
        let column = |name: &String| {
            Ok(steps.invariant(Invariant::column(name)?.name).expect("a column has one value"))
        };
        let columns = columns.iter().map(column).collect::<Result<_>>()?;
        let plain = Rules::new(1, wanted.kind());
        let rules = wanted.property().into_iter().try_fold(plain, Rules::with_property)?;
        Ok(Arc::new(Self { wanted, rules, steps: steps.list, text, condition, columns }))
    }

    /// `results` is scratch space.
    pub(super) fn verdict(
        &self,
        bounds: impl Fn(Measure) -> Interval,
        results: &mut Vec<Evaluation>,
    ) -> Verdict {
        evaluate(&self.steps, bounds, results);
        let columns = self.columns.iter().map(|&at| results[at].ok().expect("no invariant fails"));
        let needs = match results[self.condition].map(|estimate| (estimate.truth(), estimate)) {
            Err(failure) => return Verdict::Fails(failure),
            Ok((Some(false), _)) => return Verdict::Dropped,
            Ok((Some(true), _)) => columns.clone().fold(0, |needs, column| needs | column.needs),
            Ok((None, condition)) => condition.needs,
        };
        match Measure::ALL.get(needs.trailing_zeros() as usize) {
            Some(&cheapest) => Verdict::Needs(cheapest),
            None => Verdict::Kept(columns.map(|column| column.values.low as i64).collect()),
        }
    }

    /// The values of the columns, in a region whose semigroups are alike.
    pub fn row(&self, region: &Region) -> Option<Vec<i64>> {
        match self.verdict(|measure| measure.bounds(region), &mut Vec::new()) {
            Verdict::Kept(row) => Some(row),
            Verdict::Dropped | Verdict::Fails(_) | Verdict::Needs(_) => None,
        }
    }

    /// The parts of the family that may hold a semigroup that is kept, or one that fails. If they
    /// need not be in order, they are cut finer.
    pub fn parts(
        self: &Arc<Self>,
        family: &Family,
        in_order: bool,
    ) -> Result<Parts<impl FnMut(&Region) -> Judgement + Send + Sync + use<>>> {
        let uses =
            |used| self.steps.iter().any(|step| matches!(step, Step::Measure(m) if *m == used));
        let mut axes = vec![Axis::Frobenius];
        // The multiplicity bounds the embedding dimension from both sides.
        let is_cut = uses(Measure::Multiplicity) || uses(Measure::EmbeddingDimension);
        axes.extend(is_cut.then_some(Axis::Multiplicity));
        axes.extend((uses(Measure::Genus) && !in_order).then_some(Axis::Genus));
        let (question, mut results) = (self.clone(), Vec::new());
        Parts::new(family, &axes, move |region: &Region| {
            match question.verdict(|measure| measure.bounds(region), &mut results) {
                Verdict::Dropped => Judgement::Unwanted,
                Verdict::Kept(_) => Judgement::Alike,
                // It is an error only if the region holds a semigroup.
                Verdict::Fails(_) | Verdict::Needs(_) => Judgement::Mixed,
            }
        })
    }

    pub(super) fn error(&self, failure: Failure, s: &NumericalSemigroup) -> Error {
        let s = excerpt(&s.to_string());
        let (kind, fault) = match failure {
            Failure::DivisionByZero(place) => (
                ErrorKind::Invalid,
                Fault::at(place, format!("division by zero for {s}"))
                    .advise("guard it, as in `x != 0 and y // x > 1`"),
            ),
            Failure::Overflow(place) => (
                ErrorKind::Limit,
                Fault::at(
                    place,
                    format!("overflow for {s}: the value is past the limit of 64 bits"),
                ),
            ),
        };
        Error::new(kind, fault.into_error(&self.text).to_string())
    }
}
