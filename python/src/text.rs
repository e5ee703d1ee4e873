//! Semigroups and decompositions as text. An entry of a list is asked for only if it is shown.

use kunz::internal::label::{self, PROMPT, Style};
use pyo3::prelude::*;

#[pyfunction]
pub fn latex(
    whole: Option<Vec<u64>>,
    size: usize,
    component: &Bound<'_, PyAny>,
    is_displayed: bool,
) -> PyResult<String> {
    let generators = |index| component.call1((index,))?.extract();
    kunz_io::output::latex::formula(whole, size, generators, is_displayed)
}

#[pyfunction]
pub fn shortened(count: usize, entry: &Bound<'_, PyAny>, separator: &str) -> PyResult<String> {
    let style = Style { separator, ..PROMPT };
    style.items(count, |index| Ok(entry.call1((index,))?.repr()?.to_string()))
}

/// What `repr` puts between the brackets.
#[pyfunction]
pub fn arguments(generators: Vec<u64>) -> String {
    label::python_arguments(&generators)
}
