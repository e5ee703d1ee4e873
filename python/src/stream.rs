//! The library's iterators, run a batch at a time on another thread.

use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, Mutex};
use std::time::Instant;

use kunz::internal::parallel::lock;
use kunz::{Control, Decompositions, Query};
use pyo3::exceptions::PyRuntimeError;
use pyo3::prelude::*;
use pyo3::types::PyList;

use crate::decomposition::{Part, parts};
use crate::semigroup::Semigroup;
use crate::work::{self, Job, Link, Options, TICK};

/// The most items that are found ahead of the caller.
const BATCH: usize = 2048;

#[derive(IntoPyObject)]
pub enum Item {
    Semigroup(Semigroup),
    Components(Vec<Part>),
    /// The line, the name and the semigroup, or the error in its place; and any note.
    Row(u64, Option<String>, Semigroup, Option<String>),
    BadRow(u64, Option<String>, String, Option<String>),
}

type Items = Box<dyn Iterator<Item = kunz::Result<Item>> + Send>;

/// What can be counted as well as listed.
#[derive(Clone)]
pub enum List {
    Semigroups(Box<Query>),
    Decompositions(Decompositions),
}

enum State {
    Idle(Items),
    /// The job hands the iterator back, unless it has ended.
    Running(Job<kunz::Result<Option<Items>>>),
    Failed(kunz::Error),
    Interrupted,
    Ended,
}

#[pyclass(frozen, module = "kunz._core")]
pub struct Stream {
    state: Mutex<State>,
    found: Arc<Mutex<Vec<Item>>>,
    /// The size of the next batch. It starts small, for callers who want only the first items.
    batch: AtomicUsize,
    link: Link,
    list: Option<List>,
    options: Options,
}

impl Stream {
    pub fn new(
        py: Python,
        options: Options,
        items: impl FnOnce(&Control) -> Items,
        list: Option<List>,
    ) -> PyResult<Self> {
        let link = Link::new(py, &options)?;
        let state = Mutex::new(State::Idle(items(&link.control)));
        Ok(Self { state, found: Arc::default(), batch: 32.into(), link, list, options })
    }

    pub fn of(py: Python, list: List, options: Options) -> PyResult<Self> {
        let items = |control: &_| -> Items {
            match &list {
                List::Semigroups(all) => {
                    Box::new(all.iter(control).map(|s| Ok(Item::Semigroup(Semigroup(s?)))))
                }
                List::Decompositions(all) => {
                    Box::new(all.iter(control).map(|d| Ok(Item::Components(parts(d?)))))
                }
            }
        };
        Self::new(py, options, items, Some(list.clone()))
    }

    fn start(&self, mut items: Items) -> PyResult<State> {
        let (found, batch) = (self.found.clone(), self.batch.load(Ordering::Relaxed));
        self.batch.store(BATCH.min(4 * batch), Ordering::Relaxed);
        let job = Job::start(move || {
            let start = Instant::now();
            for _ in (0..batch).take_while(|&index| index == 0 || start.elapsed() <= TICK) {
                let Some(item) = items.next().transpose()? else { return Ok(None) };
                lock(&found).push(item);
            }
            Ok(Some(items))
        });
        job.map(State::Running)
    }

    /// The next state. An item that is found is handed over without waiting long for the next.
    fn step(&self, py: Python, state: State) -> PyResult<State> {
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
            State::Failed(error) => Err(self.link.exception(error)),
            // To end quietly would pass off a part of the list as the whole.
            State::Interrupted => Err(PyRuntimeError::new_err(
                "this iterator was stopped by an exception, and cannot go on",
            )),
            State::Ended => Ok(State::Ended),
        }
    }
}

#[pymethods]
impl Stream {
    /// Appends the next items, last first, and says whether there were any. A list that was returned
    /// instead would be lost to a Ctrl-C that came meanwhile. One thread calls it at a time.
    fn refill(&self, py: Python, ready: &Bound<'_, PyList>) -> PyResult<bool> {
        loop {
            let state = std::mem::replace(&mut *lock(&self.state), State::Interrupted);
            let was_running = matches!(state, State::Running(_));
            let state = self.step(py, state)?;
            let has_ended = matches!(state, State::Ended);
            *lock(&self.state) = state;
            if has_ended || (was_running && !lock(&self.found).is_empty()) {
                let found = std::mem::take(&mut *lock(&self.found));
                let has_items = !found.is_empty();
                found.into_iter().rev().try_for_each(|item| ready.append(item))?;
                return Ok(has_items);
            }
        }
    }

    /// In decimal, since the count has no bound.
    fn count(&self, py: Python) -> PyResult<String> {
        let list = self.list.clone().expect("Python counts only a listing");
        work::long(py, &self.options, move |control| match list {
            List::Semigroups(all) => Ok(all.count(control)?.to_string()),
            List::Decompositions(all) => Ok(all.count(control)?.to_string()),
        })
    }
}
