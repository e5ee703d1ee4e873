//! From an equation to its semigroup: what the names say, intersections and unions.

use super::Reading;
use super::fault::{Fault, Result, Span, excerpt};
use super::names::{self, Form, Meaning};
use super::reading::{self, STEPPED_NUMBERS};
use super::syntax::{Description, Equation, Expression, Term};
use super::token::Bracket;
use super::{advice, separators};
use crate::semigroup::Run;
use crate::semigroup::apery::merge_runs;
use crate::{NumericalSemigroup, limits};

/// The name that says most about the bare lists of an equation.
struct Name<'a> {
    meaning: Meaning,
    /// Its place and spelling, unless it stands outside the text, as a heading does.
    written: Option<(Span, &'a str)>,
}

/// The semigroup that every side must give.
pub(super) fn solve(equation: Equation, text: &str, heading: Meaning) -> Result<Reading> {
    let mut name = Name { meaning: heading, written: None };
    for place in equation.names {
        let spelling = &text[place.start..place.end];
        let meaning = Meaning::of(spelling);
        if meaning > name.meaning || (name.written.is_none() && meaning > Meaning::Letter) {
            name = Name { meaning, written: Some((place, spelling)) };
        }
    }
    let mut sides = equation.expressions.into_iter();
    let mut note = None;
    let semigroup = side(sides.next().expect("an equation has a side"), &name, &mut note)?;
    for expression in sides {
        let place = expression.span;
        if side(expression, &name, &mut note)? != semigroup {
            let cause = "the two sides of = are different semigroups";
            return Err(Fault::at(place, cause).advise("give one of them"));
        }
    }
    Ok(Reading { semigroup, note })
}

impl Name<'_> {
    /// The form that it gives a bare list with these numbers.
    fn form(&self, runs: impl Iterator<Item = Run> + Clone) -> Result<Option<Form>> {
        let holds_one = || runs.clone().any(|(first, last)| first <= 1 && 1 <= last);
        let count = || reading::count(runs.clone());
        let refuse = |verb: &str| {
            let fault = match self.written {
                Some((place, name)) => {
                    Fault::at(place, format!("the name {} {verb}", excerpt(name)))
                }
                None => Fault::new(format!("the name of the list {verb}")),
            };
            Err(fault
                .advise("put generators in < and >, or start with gaps:, apery:, coords: or kunz:"))
        };
        match self.meaning {
            Meaning::Letter if count() == 1 => refuse("and one number suggest an invariant"),
            Meaning::Semigroup | Meaning::Letter => Ok(None),
            Meaning::PerhapsGaps => Ok((holds_one() && count() > 1).then_some(Form::Gaps)),
            Meaning::GapsOrGenerators => Ok((holds_one() || count() == 0).then_some(Form::Gaps)),
            Meaning::Doubtful => refuse("suggests that these are not generators"),
            Meaning::Form(form) => Ok(Some(form)),
            Meaning::Invariant(what) => refuse(&format!("means {what}, and not a semigroup")),
        }
    }

    /// Gives a bare list its form.
    fn describe(&self, description: &mut Description) -> Result<()> {
        description.form = self.form(description.list.runs())?;
        let size = reading::count(description.list.runs());
        if let (Some(Form::Apery), Some((place, name))) = (description.form, self.written)
            && let Some(n) = names::number_in(name).filter(|&n| n != size)
        {
            let cause = format!("the Apéry set of {n} has {n} elements, but the list has {size}");
            return Err(Fault::at(place, cause));
        }
        Ok(())
    }
}

fn side(
    expression: Expression,
    name: &Name,
    note: &mut Option<String>,
) -> Result<NumericalSemigroup> {
    let Expression { terms, is_union, span } = expression;
    if is_union {
        return union(terms, name, span);
    }
    let is_alone = terms.len() == 1;
    let mut semigroups = terms.into_iter().map(|term| match term {
        Term::Listed(mut description) if description.is_bare() => {
            let is_set = description.list.bracket == Some(Bracket::Curly);
            if !is_alone && (is_set || name.meaning > Meaning::Letter) {
                let cause = "in an intersection this may be a finite set, or generators";
                return Err(
                    Fault::at(description.list.span, cause).advise("put generators in < and >")
                );
            }
            if name.meaning != Meaning::Semigroup {
                name.describe(&mut description)?;
            }
            let semigroup = reading::semigroup(&description)?;
            if semigroup.multiplicity() == 1 && description.form.is_none() {
                *note = note.take().or_else(|| advice::holds_one(&description.list));
            }
            *note = note.take().or_else(|| separators::note(&description.list));
            Ok(semigroup)
        }
        Term::Listed(description) => reading::semigroup(&description),
        Term::Built(semigroup) => Ok(semigroup),
        Term::Interval(_) => union(vec![term], name, span),
    });
    let first = semigroups.next().expect("an expression has a term")?;
    semigroups.try_fold(first, |so_far, next| Ok(so_far.intersection(&next?)?))
}

/// The union of finite sets, of every number from some on, and of at most one semigroup.
fn union(terms: Vec<Term>, name: &Name, place: Span) -> Result<NumericalSemigroup> {
    let (mut runs, mut base) = (Vec::new(), None);
    for term in terms {
        match term {
            Term::Interval(run) => runs.push(run),
            Term::Listed(Description { list, form: None, .. })
                if list.bracket != Some(Bracket::Angle) =>
            {
                runs.extend(reading::set(&list)?);
            }
            _ if base.is_some() => {
                return Err(Fault::at(place, "a union of two semigroups is seldom a semigroup")
                    .advise(
                        "put the generators of both in one list, for the least that holds them",
                    ));
            }
            _ => base = Some(term),
        }
    }
    if let Some((first, last)) = runs.iter().find(|run| run.0 > run.1) {
        return Err(Fault::at(place, format!("the interval from {first} to {last} is empty")));
    }
    let mut runs = merge_runs(runs);
    let tail = runs.pop_if(|run| run.1 == limits::NUMBER);
    let base = match (base, tail) {
        (Some(Term::Built(semigroup)), _) => semigroup,
        (Some(Term::Listed(mut description)), _) => {
            // Alone, the generators may have a common divisor.
            description.conductor =
                description.conductor.into_iter().chain(tail.map(|run| run.0)).min();
            reading::semigroup(&description)?
        }
        (_, Some((first, _))) => {
            runs.push((first, first));
            return Ok(NumericalSemigroup::from_element_runs(runs)?);
        }
        (_, None) if name.form(runs.iter().copied())? == Some(Form::Gaps) => {
            return Ok(NumericalSemigroup::from_gap_runs(runs)?);
        }
        (_, None) => {
            return Err(Fault::at(place, "this union is finite")
                .advise("end its last set with an arrow if every larger number belongs to it"));
        }
    };
    adjoined(&with_generators(&base, tail)?, runs, place)
}

fn with_generators(
    s: &NumericalSemigroup,
    more: impl IntoIterator<Item = Run>,
) -> Result<NumericalSemigroup> {
    let runs = s.generators().iter().map(|&g| (g, g)).chain(more).collect();
    Ok(NumericalSemigroup::from_generator_runs(runs)?)
}

/// The semigroup with these numbers and no others added.
fn adjoined(s: &NumericalSemigroup, runs: Vec<Run>, place: Span) -> Result<NumericalSemigroup> {
    if reading::count(runs.iter().copied()) > STEPPED_NUMBERS {
        let cause = format!("the finite sets are past the limit of {STEPPED_NUMBERS} numbers");
        return Err(Fault::at(place, cause).advise("give the generators").past_limit());
    }
    let added = reading::numbers(runs.iter().copied()).filter(|&x| !s.contains(x)).count() as u64;
    let closure = with_generators(s, runs)?;
    if closure.genus() + added != s.genus() {
        return Err(Fault::at(place, "the union is not closed under addition")
            .advise("put all the numbers in < and >, for the semigroup that they generate"));
    }
    Ok(closure)
}
