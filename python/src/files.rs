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

#[pyfunction]
pub fn read(py: Python<'_>, path: PathBuf) -> PyResult<Stream> {
    let rows = work::sized(py, false, move || input::open(&path))?;
    let rows = rows.map_err(|error| StorageError::new_err(error.to_string()))?;
    warn(py, rows.warning.as_deref(), 2)?;
    let rows = rows.map(|row| match row.read() {
        Ok(read) => Ok(Item::Row(row.line, row.name, Semigroup(read.semigroup), read.note)),
        Err(error) => Ok(Item::BadRow(row.line, row.name, error.to_string(), None)),
    });
    Stream::new(py, Options::default(), |_| Box::new(rows), None)
}

/// Shows a note on how something was read, as from the Python call this many levels up.
pub fn warn(py: Python<'_>, note: Option<&str>, level: i32) -> PyResult<()> {
    let Some(note) = note else { return Ok(()) };
    PyErr::warn(py, &py.get_type::<PyUserWarning>(), &CString::new(note)?, level)
}

#[pyfunction]
pub fn best_key(keys: Vec<String>) -> PyResult<(usize, &'static str)> {
    input::best_key(keys.iter().map(String::as_str))
        .map_err(|error| InvalidError::new_err(error.to_string()))
}

/// The semigroup that a file with this one record of JSON gives, if it gives one.
#[pyfunction]
pub fn record(json: String) -> Option<Semigroup> {
    let row = input::Rows::new(std::io::Cursor::new(json)).ok()?.next()?;
    row.semigroup().ok().map(Semigroup)
}

/// Whether a table's reader knows one of these labels.
#[pyfunction]
pub fn has_heading(labels: Vec<String>) -> bool {
    labels.iter().any(|label| input::is_known_label(label))
}

#[pyfunction]
pub fn write_atomically(py: Python<'_>, path: PathBuf, text: &str) -> std::io::Result<()> {
    py.detach(|| kunz::internal::write_atomically(&path, |file| file.write_all(text.as_bytes())))
}

#[pyfunction]
pub fn run_command(py: Python<'_>, arguments: Vec<OsString>) -> u8 {
    py.detach(|| kunz_cli::run(arguments))
}
