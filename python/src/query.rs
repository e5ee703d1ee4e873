//! A family with its question, for a list or a census.

use kunz::Family;
use pyo3::prelude::*;

use crate::convert::{Natural, exception, wanted};
use crate::stream::{List, Stream};
use crate::work::Options;

/// The first and the last number of a range.
type Ends<T> = Option<(T, T)>;

#[pyclass(frozen, module = "kunz._core")]
pub struct Query(pub kunz::Query);

pub fn filtered(all: impl Into<kunz::Query>, condition: Option<&str>) -> PyResult<kunz::Query> {
    condition.into_iter().try_fold(all.into(), kunz::Query::filter).map_err(exception)
}

#[pymethods]
impl Query {
    #[new]
    fn new(
        genus: Ends<Natural>,
        frobenius: Ends<i64>,
        multiplicity: Ends<Natural>,
        only: Option<&str>,
        condition: Option<&str>,
        classical: bool,
        into: Option<&str>,
    ) -> PyResult<Self> {
        let naturals = |ends: Ends<Natural>| ends.map(|(first, last)| first.0..=last.0).into_iter();
        let only = only.map(str::parse).transpose().map_err(exception)?;
        let family = naturals(genus).fold(Family::new(), Family::genera);
        let family = frobenius.into_iter().fold(family, |all, (a, b)| all.frobenius_numbers(a..=b));
        let family = naturals(multiplicity).fold(family, Family::multiplicities);
        let query = filtered(only.into_iter().fold(family, Family::only), condition)?;
        let wanted = wanted(classical, into)?;
        let query = query.kind(wanted.kind());
        Ok(Self(wanted.property().into_iter().fold(query, kunz::Query::components)))
    }

    fn stream(&self, py: Python, options: Options) -> PyResult<Stream> {
        Stream::of(py, List::Semigroups(self.0.clone().into()), options)
    }
}
