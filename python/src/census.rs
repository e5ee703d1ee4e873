//! The census, whole or a piece at a time.

use std::collections::BTreeMap;
use std::path::PathBuf;

use pyo3::prelude::*;

use crate::convert::{Natural, exception, kind};
use crate::semigroup::Semigroup;
use crate::work::{self, Options};

type LengthCounts = Vec<(Vec<usize>, u64)>;
type Tally = (u64, BTreeMap<usize, u64>, Option<Semigroup>, Option<LengthCounts>, Vec<Semigroup>);

fn tally(tally: kunz::Tally) -> Tally {
    let largest = tally.largest().cloned().map(Semigroup);
    let lengths = tally.lengths().cloned().map(Vec::from_iter);
    let not_intervals = tally.not_intervals().iter().cloned().map(Semigroup).collect();
    (tally.genus(), tally.minimum().clone(), largest, lengths, not_intervals)
}

#[pyclass(frozen, module = "kunz._core")]
pub struct Census(kunz::Census);

#[pymethods]
impl Census {
    #[new]
    fn new(
        genera: (Natural, Natural),
        classical: bool,
        lengths: bool,
        multiplicity: Option<Natural>,
        shard: (Natural, Natural),
        out: Option<PathBuf>,
    ) -> Self {
        let census = kunz::Census::new(genera.0.0..=genera.1.0).kind(kind(classical));
        let census = if lengths { census.lengths() } else { census };
        let census = multiplicity.into_iter().fold(census, |census, m| census.multiplicity(m.0));
        Self(out.into_iter().fold(census.shard(shard.0.0, shard.1.0), kunz::Census::out))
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
