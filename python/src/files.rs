//! Files of semigroups, and the command.

use std::ffi::{CString, OsString};
use std::io::Write;
use std::path::PathBuf;

use kunz_io::input;
use pyo3::exceptions::PyUserWarning;
use pyo3::prelude::*;

use crate::convert::{InvalidError, StorageError};
use crate::semigroup::Semigroup;
use crate::stream::{Item, Stream};
use crate::work::{self, Options};

#[pyclass(frozen, module = "kunz._core")]
pub struct Row {
    #[pyo3(get)]
    line: u64,
    #[pyo3(get)]
    name: Option<String>,
    semigroup: Result<kunz::NumericalSemigroup, input::Error>,
}

#[pymethods]
impl Row {
    fn semigroup(&self) -> PyResult<Semigroup> {
        let bad_row = |error| InvalidError::new_err(format!("line {}: {error}", self.line));
        self.semigroup.clone().map(Semigroup).map_err(bad_row)
    }
}

#[pyfunction]
pub fn read(py: Python<'_>, path: PathBuf) -> PyResult<Stream> {
    let rows = work::sized(py, false, move || input::open(&path))?;
    let rows = rows.map_err(|error| StorageError::new_err(error.to_string()))?;
    if let Some(warning) = &rows.warning {
        let message = CString::new(warning.as_str())?;
        PyErr::warn(py, &py.get_type::<PyUserWarning>(), &message, 2)?;
    }
    let rows = rows.map(|row| {
        Ok(Item::Row(Row { line: row.line, semigroup: row.semigroup(), name: row.name }))
    });
    Stream::new(py, Options::default(), |_| Box::new(rows), None)
}

#[pyfunction]
pub fn write_atomically(py: Python<'_>, path: PathBuf, text: &str) -> std::io::Result<()> {
    py.detach(|| kunz::internal::write_atomically(&path, |file| file.write_all(text.as_bytes())))
}

#[pyfunction]
pub fn run_command(py: Python<'_>, arguments: Vec<OsString>) -> u8 {
    py.detach(|| kunz_cli::run(arguments))
}
