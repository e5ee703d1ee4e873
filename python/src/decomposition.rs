//! Decompositions, lengths, certificates and pictures.

use std::path::PathBuf;
use std::sync::Arc;

use kunz::{Component, draw};
use pyo3::prelude::*;

use crate::convert::{CertificateError, exception};
use crate::semigroup::Semigroup;
use crate::work::{self, Options, is_small};

/// A component, and the targets that it covers.
pub type Part = (Semigroup, Vec<u64>);

pub fn part(component: Component) -> Part {
    (Semigroup(component.semigroup().clone()), component.covers().to_vec())
}

pub fn parts(components: Vec<Component>) -> Vec<Part> {
    components.into_iter().map(part).collect()
}

#[pyclass(frozen, module = "kunz._core")]
pub struct Decomposition(pub Arc<kunz::Decomposition>);

impl Decomposition {
    /// The search for a missing proof obeys this call's Ctrl-C.
    fn long<T: Send + 'static>(
        &self,
        py: Python<'_>,
        work: impl FnOnce(&kunz::Decomposition) -> kunz::Result<T> + Send + 'static,
    ) -> PyResult<T> {
        let whole = kunz::Decomposition::clone(&self.0);
        work::long(py, &Options::default(), move |control| work(&whole.under(control)))
    }
}

#[pymethods]
impl Decomposition {
    #[getter]
    fn size(&self) -> usize {
        self.0.size()
    }

    #[getter]
    fn lower_bound(&self) -> usize {
        self.0.lower_bound()
    }

    #[getter]
    fn targets(&self) -> &[u64] {
        self.0.targets()
    }

    fn component(&self, py: Python<'_>, index: usize) -> PyResult<Option<Part>> {
        let whole = self.0.clone();
        work::sized(py, is_small(whole.semigroup()), move || whole.component(index).map(part))
    }

    fn certificate(&self, py: Python<'_>) -> PyResult<String> {
        self.long(py, kunz::Decomposition::certificate)
    }

    fn save_certificate(&self, py: Python<'_>, path: PathBuf) -> PyResult<()> {
        self.long(py, move |whole| whole.save_certificate(&path))
    }

    fn explanation(&self, py: Python<'_>) -> PyResult<String> {
        self.long(py, |whole| Ok(whole.explanation()?.to_string()))
    }

    fn draw(&self, py: Python<'_>) -> PyResult<Picture> {
        self.long(py, draw::Picture::of).map(Picture)
    }
}

#[pyclass(frozen, module = "kunz._core")]
pub struct Lengths(pub Arc<kunz::Lengths>);

#[pymethods]
impl Lengths {
    /// Those that were found, and those that are undecided.
    fn sizes(&self) -> (&[usize], &[usize]) {
        (self.0.sizes(), self.0.undecided())
    }

    fn examples(&self, py: Python<'_>) -> PyResult<Vec<Vec<Part>>> {
        let lengths = self.0.clone();
        work::long(py, &Options::default(), move |control| {
            lengths.examples_within(control).map(|example| example.map(parts)).collect()
        })
    }
}

#[pyclass(frozen, module = "kunz._core")]
pub struct Picture(pub draw::Picture);

#[pymethods]
impl Picture {
    fn svg(&self) -> String {
        self.0.svg()
    }

    fn tikz(&self) -> String {
        self.0.tikz()
    }

    fn dot(&self) -> PyResult<String> {
        self.0.dot().map_err(exception)
    }

    fn omissions(&self) -> Option<&str> {
        self.0.omissions()
    }
}

/// The generators, kind, size and lower bound that a certificate proves, and that in words.
#[pyfunction]
pub fn verify(
    py: Python<'_>,
    certificate: &[u8],
) -> PyResult<(Vec<u64>, &'static str, usize, usize, String)> {
    let certificate = certificate.to_vec();
    let verdict = work::sized(py, false, move || kunz_check::verify(&certificate[..]))?;
    let verdict = verdict.map_err(|rejection| CertificateError::new_err(rejection.to_string()))?;
    let (generators, words) = (verdict.generators().to_vec(), verdict.to_string());
    Ok((generators, verdict.kind(), verdict.size(), verdict.lower_bound(), words))
}
