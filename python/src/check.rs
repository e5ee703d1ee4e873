//! Checking someone's decomposition.

use kunz::{Bounds, Control, ErrorKind, NumericalSemigroup};
use kunz_io::output::{Out, Record};
use kunz_io::record::check::Checked;
use pyo3::prelude::*;

use crate::convert::wanted;
use crate::semigroup::Semigroup;
use crate::work::{self, Options, is_small};

/// The values of the record, and its text. It becomes a `dict`.
#[derive(IntoPyObject)]
pub struct Findings {
    kind: &'static str,
    into: Option<&'static str>,
    size: usize,
    faults: Vec<String>,
    redundant: Option<Vec<u64>>,
    lower_bound: Option<usize>,
    minimum: Option<usize>,
    optimal: Option<bool>,
    words: String,
}

#[pyfunction]
pub fn check(
    py: Python<'_>,
    semigroup: &Semigroup,
    components: Vec<PyRef<'_, Semigroup>>,
    classical: bool,
    into: Option<&str>,
    options: Options,
) -> PyResult<Findings> {
    let wanted = wanted(classical, into)?;
    let given: Vec<NumericalSemigroup> = components.iter().map(|t| t.0.clone()).collect();
    let is_short = given.len() as u64 <= work::SMALL && given.iter().all(is_small);
    let examine = move |s: &NumericalSemigroup, control: &Control| {
        let mut checked = Checked::new(s, &given, wanted);
        checked.search(control);
        let bounds = checked.bounds.as_ref();
        let hindrance = bounds.and_then(Bounds::hindrance).map(kunz::Error::kind);
        let is_stopped = matches!(hindrance, Some(ErrorKind::Stopped(_)));
        let findings = Findings {
            kind: wanted.kind().name(),
            into: wanted.property().map(kunz::Property::name),
            size: given.len(),
            faults: checked.faults.clone(),
            redundant: checked.redundant(),
            lower_bound: bounds.map(Bounds::lower_bound),
            minimum: bounds.and_then(Bounds::minimum),
            optimal: bounds.and_then(Bounds::is_optimal),
            words: Out::string(|out| checked.text(out, None)).trim_end().to_owned(),
        };
        Ok((findings, is_stopped))
    };
    let s = semigroup.0.clone();
    let found = match is_short {
        true => work::search(py, &s, &options, |found: &(_, bool)| found.1, examine),
        false => work::long(py, &options, move |control| examine(&s, control)),
    };
    Ok(found?.0)
}
