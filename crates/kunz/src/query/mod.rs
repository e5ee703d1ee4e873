//! Invariants by name, and questions in them.
//!
//! An [`expression`] becomes steps on the measured [`invariants`]. An [`estimate`] evaluates those
//! on intervals, which serves a [`question`] twice: to prune the tree, and to tell the [`sieve`]
//! which measure of a semigroup to take next.

mod estimate;
mod expression;
mod invariants;
mod question;
mod sieve;
mod sifting;
mod token;
mod words;

use std::sync::Arc;

pub(crate) use invariants::minimum;
pub use invariants::{Cost, Formula, Group, Invariant, SearchFormula};
pub(crate) use {question::Question, sieve::Sieve};

use crate::decompose::Wanted;
use crate::family::listing::{self, Batches};
use crate::{Control, Error, Family, Kind, Member, Oversemigroups, Property, Result, Semigroups};

/// The semigroups of a [`Family`], or of [`Oversemigroups`], for which an expression in their
/// invariants is true. They come in the same order. The manual's page on families has the
/// expressions.
///
/// ```
/// use kunz::{Control, Family, Kind, Property, Query};
///
/// let query = Query::from(Family::new().genera(1..=12));
/// let apart = query.filter("m_minimum - classical_minimum >= 3")?;
/// assert_eq!(apart.count(&Control::new())?, 2);
/// assert_eq!(apart.iter(&Control::new()).next().unwrap()?.genus(), 12);
///
/// let query = Query::from(Family::new().genus(12)).kind(Kind::Classical);
/// let of_symmetric = query.components(Property::Symmetric).filter("minimum > 0")?;
/// assert_eq!(of_symmetric.count(&Control::new())?, 220);
/// # Ok::<(), kunz::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Query {
    pub(crate) family: Family,
    pub(crate) kind: Kind,
    pub(crate) into: Option<Property>,
    /// A sound expression, in its one spelling.
    pub(crate) condition: Option<String>,
}

impl From<Family> for Query {
    fn from(family: Family) -> Self {
        let kind = family.selection.over.as_ref().map_or(Kind::default(), |&(_, kind)| kind);
        Self { family, kind, into: None, condition: None }
    }
}

/// The query has the kind of the oversemigroups.
impl From<Oversemigroups> for Query {
    fn from(oversemigroups: Oversemigroups) -> Self {
        oversemigroups.0.into()
    }
}

impl Query {
    /// Keeps those for which the expression is true, in place of any given before. It fails if the
    /// expression cannot be read. A division by zero or an overflow is an error of the run.
    pub fn filter(self, expression: &str) -> Result<Self> {
        let read = expression::Steps::default().read(expression);
        let tokens = read.and_then(|_| token::tokens(expression));
        let tokens = tokens.map_err(|fault| fault.into_error(expression))?;
        Ok(Self { condition: Some(token::spelled(&tokens)), ..self })
    }

    /// Chooses the kind of decomposition that `minimum` and `greatest_length` refer to.
    #[must_use]
    pub fn kind(self, kind: Kind) -> Self {
        Self { kind, ..self }
    }

    /// Has `minimum` refer to components with this property, as in
    /// [`decompose_into`](crate::NumericalSemigroup::decompose_into). It is 0 where there are none.
    #[must_use]
    pub fn components(self, property: Property) -> Self {
        Self { into: Some(property), ..self }
    }

    /// The semigroups in order, found as they are asked for. A long search uses every thread.
    pub fn iter(&self, control: &Control) -> Semigroups {
        Semigroups::new(self.batches(control), &self.listing_control(control))
    }

    /// How many there are, counted on every thread.
    pub fn count(&self, control: &Control) -> Result<u128> {
        match self.sifting_question()? {
            Some(question) => sifting::count(question, &self.family, control),
            None => self.family.count(control),
        }
    }

    /// As [`Family::write`], but `format` can fail too. The text before an error is written.
    pub fn write<E: From<Error> + Send>(
        &self,
        control: &Control,
        limit: Option<u64>,
        format: impl Fn(&Member, &mut Vec<u8>) -> Result<(), E> + Sync,
        sink: impl FnMut(&[u8]) -> Result<(), E> + Send,
    ) -> Result<u64, E> {
        listing::write(self.batches(control)?, &self.listing_control(control), limit, format, sink)
    }

    /// The question of this query, and of these invariants of each semigroup that it keeps.
    pub(crate) fn question(&self, columns: &[String]) -> Result<Arc<Question>> {
        Question::new(self.condition.as_deref(), columns, Wanted::new(self.kind, self.into)?)
    }

    /// The question, if there is anything to sift.
    fn sifting_question(&self) -> Result<Option<Arc<Question>>> {
        Wanted::new(self.kind, self.into)?;
        self.condition.as_ref().map(|_| self.question(&[])).transpose()
    }

    fn batches(&self, control: &Control) -> Result<Batches> {
        match self.sifting_question()? {
            Some(question) => sifting::batches(question, &self.family, control),
            None => self.family.walks().map(listing::batches),
        }
    }

    /// Sifting reports its own progress.
    fn listing_control(&self, control: &Control) -> Control {
        if self.condition.is_some() { without_progress(control) } else { control.clone() }
    }
}

fn without_progress(control: &Control) -> Control {
    control.clone().with_progress(|_| {})
}

/// The searches on single semigroups of a list get one thread each, and report no progress.
pub fn for_one_of_many(control: &Control) -> Control {
    without_progress(control).with_threads(1)
}
