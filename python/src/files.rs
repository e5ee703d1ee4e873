//! Files of semigroups, and the command.

use std::ffi::{CString, OsString};
use std::io::Write;
use std::path::PathBuf;

use kunz_io::input;
use pyo3::exceptions::PyUserWarning;
use pyo3::prelude::*;

use crate::convert::StorageError;
use crate::semigroup::Semigroup;
use crate::stream::{Item, Stream};
use crate::work::{self, Options};

#[pyfunction]
pub fn read(py: Python<'_>, path: PathBuf) -> PyResult<Stream> {
    let rows = work::sized(py, false, move || input::open(&path))?;
    let rows = rows.map_err(|error| StorageError::new_err(error.to_string()))?;
    if let Some(warning) = &rows.warning {
        let message = CString::new(warning.as_str())?;
        PyErr::warn(py, &py.get_type::<PyUserWarning>(), &message, 2)?;
    }
    let rows = rows.map(|row| match row.semigroup() {
        Ok(s) => Ok(Item::Row(row.line, row.name, Semigroup(s))),
        Err(error) => Ok(Item::BadRow(row.line, row.name, error.to_string())),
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
