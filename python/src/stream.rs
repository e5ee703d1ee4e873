//! The library's iterators, run a batch at a time on another thread.

use std::sync::{Arc, Mutex};
use std::time::Instant;

use kunz::{Control, Decompositions, Family, Oversemigroups};
use pyo3::exceptions::PyRuntimeError;
use pyo3::prelude::*;
use pyo3::types::PyList;

use crate::convert::{Natural, exception};
use crate::decomposition::{Part, parts};
use crate::files::Row;
use crate::semigroup::Semigroup;
use crate::work::{self, Job, Link, Options, is_overdue, lock};

/// The most items that are found ahead of the caller.
const BATCH: usize = 2048;

#[derive(IntoPyObject)]
pub enum Item {
    Semigroup(Semigroup),
    Components(Vec<Part>),
    Row(Row),
}

type Items = Box<dyn Iterator<Item = kunz::Result<Item>> + Send>;

/// Counts the items, in decimal since the count has no bound.
type Counter = Arc<dyn Fn(&Control) -> kunz::Result<String> + Send + Sync>;

enum State {
    Idle(Items),
    /// The job hands the iterator back, unless it has ended.
    Running(Job<kunz::Result<Option<Items>>>),
    Failed(kunz::Error),
    Interrupted,
    Ended,
}

#[pyclass(module = "kunz._core")]
pub struct Stream {
    state: Mutex<State>,
    found: Arc<Mutex<Vec<Item>>>,
    /// The size of the next batch. It starts small, for callers who want only the first items.
    batch: usize,
    link: Link,
    counter: Option<Counter>,
    options: Options,
}

impl Stream {
    pub fn new(
        py: Python<'_>,
        options: Options,
        items: impl FnOnce(&Control) -> Items,
        counter: Option<Counter>,
    ) -> PyResult<Self> {
        let link = Link::new(py, &options)?;
        let state = Mutex::new(State::Idle(items(&link.control)));
        Ok(Self { state, found: Arc::default(), batch: 32, link, counter, options })
    }

    pub fn of_oversemigroups(
        py: Python<'_>,
        all: Oversemigroups,
        options: Options,
    ) -> PyResult<Self> {
        let copy = all.clone();
        let count = move |control: &_| Ok(copy.count(control)?.to_string());
        Self::new(py, options, |control| semigroups(all.iter(control)), Some(Arc::new(count)))
    }

    pub fn of_decompositions(
        py: Python<'_>,
        all: Decompositions,
        options: Options,
    ) -> PyResult<Self> {
        let copy = all.clone();
        let count = move |control: &_| Ok(copy.count(control)?.to_string());
        let items = |control: &_| -> Items {
            Box::new(all.iter(control).map(|components| Ok(Item::Components(parts(components?)))))
        };
        Self::new(py, options, items, Some(Arc::new(count)))
    }

    fn start(&mut self, mut items: Items) -> PyResult<State> {
        let (found, batch) = (self.found.clone(), self.batch);
        self.batch = BATCH.min(4 * batch);
        let job = Job::start(move || {
            let start = Instant::now();
            for _ in (0..batch).take_while(|&index| index == 0 || !is_overdue(start)) {
                let Some(item) = items.next().transpose()? else { return Ok(None) };
                lock(&found).push(item);
            }
            Ok(Some(items))
        });
        job.map(State::Running)
    }

    /// The next state. An item that is found is handed over without waiting long for the next.
    fn step(&mut self, py: Python<'_>, state: State) -> PyResult<State> {
        match state {
            State::Idle(items) => self.start(items),
            State::Running(job) => {
                let waited = self.link.wait(py, &job, || !lock(&self.found).is_empty());
                waited.inspect_err(|_| self.link.cancel())?;
                if !job.is_done() {
                    return Ok(State::Running(job));
                }
                Ok(job
                    .result()
                    .map_or_else(State::Failed, |rest| rest.map_or(State::Ended, State::Idle)))
            }
            State::Failed(error) => Err(exception(error)),
            // To end quietly would pass off a part of the list as the whole.
            State::Interrupted => Err(PyRuntimeError::new_err(
                "this iterator was stopped by an exception, and cannot go on",
            )),
            State::Ended => Ok(State::Ended),
        }
    }
}

fn semigroups(all: kunz::Semigroups) -> Items {
    Box::new(all.map(|s| Ok(Item::Semigroup(Semigroup(s?)))))
}

#[pymethods]
impl Stream {
    /// Appends the next items, last first; none only at the end. A list that was returned instead
    /// would be lost to a Ctrl-C that came meanwhile.
    fn refill(&mut self, py: Python<'_>, ready: &Bound<'_, PyList>) -> PyResult<()> {
        loop {
            let state = std::mem::replace(&mut *lock(&self.state), State::Interrupted);
            let was_running = matches!(state, State::Running(_));
            let state = self.step(py, state)?;
            let has_ended = matches!(state, State::Ended);
            *lock(&self.state) = state;
            if has_ended || (was_running && !lock(&self.found).is_empty()) {
                let found = std::mem::take(&mut *lock(&self.found));
                return found.into_iter().rev().try_for_each(|item| ready.append(item));
            }
        }
    }

    fn count(&self, py: Python<'_>) -> PyResult<Option<String>> {
        let count =
            |counter: Counter| work::long(py, &self.options, move |control| counter(control));
        self.counter.clone().map(count).transpose()
    }
}

#[pyfunction]
pub fn family(
    py: Python<'_>,
    genus: Option<Natural>,
    frobenius: Option<i64>,
    multiplicity: Option<Natural>,
    only: Option<&str>,
    options: Options,
) -> PyResult<Stream> {
    let only = only.map(str::parse).transpose().map_err(exception)?;
    let family = genus.into_iter().fold(Family::new(), |family, genus| family.genus(genus.0));
    let family = frobenius.into_iter().fold(family, Family::frobenius);
    let family = multiplicity.into_iter().fold(family, |family, m| family.multiplicity(m.0));
    let family = only.into_iter().fold(family, Family::only);
    let copy = family.clone();
    let count = move |control: &_| Ok(copy.count(control)?.to_string());
    Stream::new(py, options, |control| semigroups(family.iter(control)), Some(Arc::new(count)))
}
