//! The semigroup, and the ways into everything that is computed from one.

use std::sync::Arc;

use kunz::internal::notation;
use kunz::internal::{Cost, Formula, Group, Invariant};
use kunz::{Control, NumericalSemigroup, Outcome, draw, limits};
use pyo3::prelude::*;

use crate::convert::{InvalidError, LimitError, Natural, exception, kind, naturals, wanted};
use crate::decomposition::{Decomposition, Lengths, Picture};
use crate::files;
use crate::query::filtered;
use crate::stream::{List, Stream};
use crate::work::{self, Options, SMALL, is_small};

#[pyclass(frozen, eq, hash, module = "kunz._core")]
#[derive(PartialEq, Hash)]
pub struct Semigroup(pub NumericalSemigroup);

#[pyfunction]
pub fn build(py: Python, form: &str, numbers: &Bound<'_, PyAny>) -> PyResult<Semigroup> {
    let construct = match form {
        "generators" => NumericalSemigroup::from_generators,
        "gaps" => NumericalSemigroup::from_gaps,
        "elements" => NumericalSemigroup::from_small_elements,
        "apery" => NumericalSemigroup::from_apery,
        "coords" => NumericalSemigroup::from_coordinates,
        "kunz" => NumericalSemigroup::from_kunz_coordinates,
        _ => return Err(InvalidError::new_err(format!("{form:?} is no form of a semigroup"))),
    };
    let numbers = naturals(numbers)?;
    let is_short = numbers.len() as u64 <= SMALL && numbers.iter().any(|x| (1..=SMALL).contains(x));
    work::sized(py, is_short, move || construct(numbers))?.map(Semigroup).map_err(exception)
}

#[pyfunction]
pub fn parse(py: Python, text: String) -> PyResult<Semigroup> {
    let reading = work::sized(py, is_short(&text), move || notation::read(&text))?;
    let reading = reading.map_err(|refusal| exception(refusal.error))?;
    // Above this call are `_from_one` and `__new__`.
    files::warn(py, reading.note.as_deref(), 3)?;
    Ok(Semigroup(reading.semigroup))
}

/// Whether the text has only a few numbers, all below 1000.
fn is_short(text: &str) -> bool {
    text.len() < 1000 && text.split(|c: char| !c.is_numeric()).all(|digits| digits.len() < 4)
}

#[derive(IntoPyObject)]
enum Value {
    Integer(i64),
    Flag(bool),
    List(Vec<i64>),
}

#[pymethods]
impl Semigroup {
    fn invariant(&self, py: Python, name: &str) -> PyResult<Value> {
        let unknown = || InvalidError::new_err(format!("{name:?} is not an invariant"));
        let invariant = Invariant::named(name).ok_or_else(unknown)?;
        let is_short = match invariant.cost {
            Cost::Linear => true,
            // Refused before the list fills the memory.
            Cost::Conductor if self.0.genus() > limits::MULTIPLICITY => {
                return Err(LimitError::new_err(format!(
                    "the genus {} is past the limit of {} for a list of gaps or elements; \
                     test the numbers below S.conductor with `x in S` instead",
                    self.0.genus(),
                    limits::MULTIPLICITY
                )));
            }
            Cost::Quadratic | Cost::Conductor | Cost::Search => is_small(&self.0),
        };
        if let Formula::Search(search) = invariant.formula {
            let plain = wanted(false, None)?;
            let search = move |s: &NumericalSemigroup, control: &_| search(s, plain, control);
            return work::search(py, &self.0, &Options::default(), |_| false, search)
                .map(Value::Integer);
        }
        let s = self.0.clone();
        work::sized(py, is_short, move || match invariant.formula {
            Formula::Integer(compute) => Value::Integer(compute(&s)),
            Formula::Flag(property) => Value::Flag(s.is(property)),
            Formula::List(compute) => Value::List(compute(&s).iter().collect()),
            Formula::Search(_) => unreachable!("it has been answered"),
        })
    }

    #[staticmethod]
    fn info_keys() -> Vec<&'static str> {
        Invariant::names(&[Group::Basic, Group::Info])
    }

    fn apery_of(&self, py: Python, n: Natural) -> PyResult<Vec<u64>> {
        let s = self.0.clone();
        work::sized(py, is_small(&s) && n.0 <= SMALL, move || s.apery_of(n.0))?.map_err(exception)
    }

    /// The name of its shape, if it is m-irreducible, and what that says of its ring.
    fn shape_and_ring(&self) -> Option<(&'static str, &'static str)> {
        self.0.class().map(|shape| (shape.name(), shape.ring()))
    }

    fn contains(&self, x: u64) -> bool {
        self.0.contains(x)
    }

    fn is_subset(&self, other: &Self) -> bool {
        self.0.is_subset(&other.0)
    }

    fn intersection(&self, py: Python, other: &Self) -> PyResult<Self> {
        let (s, t) = (self.0.clone(), other.0.clone());
        let is_short = is_small(&s) && is_small(&t);
        work::sized(py, is_short, move || s.intersection(&t))?.map(Self).map_err(exception)
    }

    fn decompose(
        &self,
        py: Python,
        classical: bool,
        into: Option<&str>,
        certificate_format: u32,
        options: Options,
    ) -> PyResult<Decomposition> {
        let wanted = wanted(classical, into)?;
        let search = move |s: &NumericalSemigroup, control: &Control| {
            let control = control.clone().with_certificate_format(certificate_format);
            Ok(Decomposition(Arc::new(wanted.decompose(s, &control)?)))
        };
        work::search(py, &self.0, &options, |found| found.0.stopped().is_some(), search)
    }

    /// The paper's decomposition, and its steps in words.
    fn steps(
        &self,
        py: Python,
        classical: bool,
        options: Options,
    ) -> PyResult<(Decomposition, String)> {
        let s = self.0.clone();
        work::keeping_the_best(py, &options, move |control| {
            let steps = kunz::paper::steps(&s, kind(classical), control)?;
            let words = steps.to_string();
            Ok((Decomposition(Arc::new(Outcome::Decomposition(steps.decomposition))), words))
        })
    }

    fn lengths(&self, py: Python, classical: bool, options: Options) -> PyResult<Lengths> {
        let search = move |s: &NumericalSemigroup, control: &_| {
            Ok(Lengths(Arc::new(s.lengths(kind(classical), control)?)))
        };
        work::search(py, &self.0, &options, |found| found.0.stopped().is_some(), search)
    }

    fn oversemigroups(
        &self,
        py: Python,
        classical: bool,
        minimal: bool,
        only: Option<&str>,
        condition: Option<&str>,
        options: Options,
    ) -> PyResult<Stream> {
        let all = self.0.oversemigroups(kind(classical));
        let all = if minimal { all.minimal() } else { all };
        let only = only.map(str::parse).transpose().map_err(exception)?;
        let all = only.into_iter().fold(all, kunz::Oversemigroups::only);
        Stream::of(py, List::Semigroups(filtered(all, condition)?.into()), options)
    }

    fn decompositions(
        &self,
        py: Python,
        classical: bool,
        minimum: bool,
        options: Options,
    ) -> PyResult<Stream> {
        let all = self.0.decompositions(kind(classical));
        Stream::of(py, List::Decompositions(if minimum { all.minimum() } else { all }), options)
    }

    fn draw(
        &self,
        py: Python,
        what: String,
        classical: bool,
        into: Option<&str>,
        options: Options,
    ) -> PyResult<Picture> {
        let property = wanted(classical, into)?.property();
        if property.is_some() && what != "decomposition" {
            return Err(InvalidError::new_err(
                "into goes only with the picture of a decomposition",
            ));
        }
        let draw: fn(&NumericalSemigroup, _, &_) -> _ = match what.as_str() {
            "decomposition" => draw::decomposition,
            "lattice" => draw::lattice,
            "poset" => |s, _, _| draw::poset(s),
            _ => {
                let message =
                    format!("{what:?} is not a picture; use decomposition, lattice or poset");
                return Err(InvalidError::new_err(message));
            }
        };
        let s = self.0.clone();
        work::long(py, &options, move |control| match property {
            Some(property) => draw::decomposition_into(&s, kind(classical), property, control),
            None => draw(&s, kind(classical), control),
        })
        .map(Picture)
    }
}
