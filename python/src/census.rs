//! The census, whole or a piece at a time.

use std::collections::BTreeMap;
use std::path::PathBuf;

use kunz::internal::{Formula, Invariant};
use pyo3::prelude::*;
use pyo3::types::PyDict;

use crate::convert::{Natural, exception};
use crate::query::Query;
use crate::semigroup::Semigroup;
use crate::work::{self, Options};

type LengthCounts = Vec<(Vec<usize>, u64)>;
type Tally = (i64, BTreeMap<usize, u64>, Option<Semigroup>, Option<LengthCounts>, Vec<Semigroup>);

fn tally(tally: kunz::Tally) -> Tally {
    let largest = tally.largest().cloned().map(Semigroup);
    let lengths = tally.lengths().cloned().map(Vec::from_iter);
    let not_intervals = tally.not_intervals().iter().cloned().map(Semigroup).collect();
    let unit = tally.frobenius().unwrap_or(tally.genus() as i64);
    (unit, tally.minimum().clone(), largest, lengths, not_intervals)
}

/// With the columns of its table, if it has one.
#[pyclass(frozen, module = "kunz._core")]
pub struct Census(kunz::Census, Vec<&'static Invariant>);

#[pymethods]
impl Census {
    #[new]
    fn new(
        query: &Query,
        lengths: bool,
        by: Option<Vec<String>>,
        shard: (Natural, Natural),
        out: Option<PathBuf>,
    ) -> PyResult<Self> {
        let columns = by.iter().flatten().map(|name| Invariant::column(name));
        let columns = columns.collect::<Result<_, _>>().map_err(exception)?;
        let census = by.into_iter().fold(kunz::Census::of(query.0.clone()), kunz::Census::by);
        let census = if lengths { census.lengths() } else { census };
        let census = census.shard(shard.0.0, shard.1.0);
        Ok(Self(out.into_iter().fold(census, kunz::Census::out), columns))
    }

    fn table<'py>(&self, py: Python<'py>, options: Options) -> PyResult<Vec<Bound<'py, PyDict>>> {
        let census = self.0.clone();
        let table = work::long(py, &options, move |control| census.table(control))?;
        let row = |(values, count): (Vec<i64>, u128)| {
            let row = PyDict::new(py);
            for (column, value) in self.1.iter().zip(values) {
                match matches!(column.formula, Formula::Flag(_)) {
                    true => row.set_item(column.name, value != 0)?,
                    false => row.set_item(column.name, value)?,
                }
            }
            row.set_item("count", count).map(|()| row)
        };
        table.into_iter().map(row).collect()
    }

    fn run(&self, py: Python<'_>, options: Options) -> PyResult<Vec<Tally>> {
        let census = self.0.clone();
        let tallies = work::long(py, &options, move |control| census.run(control))?;
        Ok(tallies.into_iter().map(tally).collect())
    }

    fn pending(&self, py: Python<'_>) -> PyResult<Vec<String>> {
        let census = self.0.clone();
        work::long(py, &Options::default(), move |_| census.pending())
    }

    fn record(&self, py: Python<'_>, result: &str) -> PyResult<()> {
        py.detach(|| self.0.record(result)).map_err(exception)
    }
}

/// For the threads of a Dask worker, which get no signals.
#[pyfunction]
pub fn run_piece(py: Python<'_>, piece: &str) -> PyResult<String> {
    py.detach(|| kunz::Census::run_piece(piece, &kunz::Control::new())).map_err(exception)
}
