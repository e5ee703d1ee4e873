//! Decompositions, lengths, certificates and pictures.

use std::path::PathBuf;
use std::sync::Arc;

use kunz::{Component, Outcome, Property, draw};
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

/// A decomposition, or with a property perhaps the proof that there is none.
#[pyclass(frozen, module = "kunz._core")]
pub struct Decomposition(pub Arc<Outcome>);

impl Decomposition {
    /// The search for a missing proof obeys this call's Ctrl-C.
    fn long<T: Send + 'static>(
        &self,
        py: Python<'_>,
        work: impl FnOnce(&Outcome) -> kunz::Result<T> + Send + 'static,
    ) -> PyResult<T> {
        let outcome = Outcome::clone(&self.0);
        work::long(py, &Options::default(), move |control| match outcome {
            Outcome::Decomposition(whole) => work(&Outcome::Decomposition(whole.under(control))),
            Outcome::Obstruction(_) => work(&outcome),
        })
    }
}

#[pymethods]
impl Decomposition {
    #[getter]
    fn size(&self) -> usize {
        self.0.decomposition().map_or(0, kunz::Decomposition::size)
    }

    #[getter]
    fn lower_bound(&self) -> Option<usize> {
        self.0.decomposition().map(kunz::Decomposition::lower_bound)
    }

    #[getter]
    fn targets(&self) -> Vec<u64> {
        match &*self.0 {
            Outcome::Decomposition(whole) => whole.targets().to_vec(),
            Outcome::Obstruction(none) => none.semigroup().targets(none.kind()),
        }
    }

    #[getter(into)]
    fn property(&self) -> Option<&'static str> {
        match &*self.0 {
            Outcome::Decomposition(whole) => whole.property().map(Property::name),
            Outcome::Obstruction(none) => Some(none.property().name()),
        }
    }

    #[getter]
    fn obstruction(&self) -> &[u64] {
        self.0.obstruction()
    }

    fn component(&self, py: Python<'_>, index: usize) -> PyResult<Option<Part>> {
        let outcome = self.0.clone();
        let is_short = outcome.decomposition().is_none_or(|whole| is_small(whole.semigroup()));
        work::sized(py, is_short, move || outcome.decomposition()?.component(index).map(part))
    }

    fn outline(&self, py: Python<'_>) -> PyResult<Vec<(i64, Vec<u64>)>> {
        let outcome = self.0.clone();
        let is_short = outcome.decomposition().is_none_or(|whole| is_small(whole.semigroup()));
        work::sized(py, is_short, move || {
            let outline = outcome.decomposition().into_iter().flat_map(|whole| whole.outline());
            outline.map(|t| (t.frobenius(), t.covers().to_vec())).collect()
        })
    }

    fn certificate(&self, py: Python<'_>) -> PyResult<String> {
        self.long(py, Outcome::certificate)
    }

    fn save_certificate(&self, py: Python<'_>, path: PathBuf) -> PyResult<()> {
        self.long(py, move |outcome| outcome.save_certificate(&path))
    }

    fn explanation(&self, py: Python<'_>) -> PyResult<String> {
        self.long(py, |outcome| Ok(outcome.explanation()?.to_string()))
    }

    fn draw(&self, py: Python<'_>) -> PyResult<Picture> {
        self.long(py, draw::Picture::of_outcome).map(Picture)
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
    fn keeping(&self, caption: bool, legend: bool) -> Self {
        let picture = self.0.clone();
        let picture = if caption { picture } else { picture.without_caption() };
        Self(if legend { picture } else { picture.without_legend() })
    }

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

/// What a certificate proves. It becomes a `dict`.
#[derive(IntoPyObject)]
pub struct Verdict {
    generators: Vec<u64>,
    kind: &'static str,
    into: Option<&'static str>,
    size: Option<usize>,
    lower_bound: Option<usize>,
    obstruction: Vec<u64>,
    words: String,
}

#[pyfunction]
pub fn verify(py: Python<'_>, certificate: &[u8], options: Options) -> PyResult<Verdict> {
    let certificate = certificate.to_vec();
    let verdict = work::timed(py, &options, move || kunz_check::verify(&certificate[..]))?;
    let verdict = verdict.map_err(|rejection| CertificateError::new_err(rejection.to_string()))?;
    let exists = verdict.size() > 0;
    Ok(Verdict {
        generators: verdict.generators().to_vec(),
        kind: verdict.kind(),
        into: verdict.property(),
        size: exists.then(|| verdict.size()),
        lower_bound: exists.then(|| verdict.lower_bound()),
        obstruction: verdict.obstruction().to_vec(),
        words: verdict.to_string(),
    })
}
