//! From a description to the one semigroup that it means.

use super::fault::{Fault, Result, Span};
use super::list::{Dots, Entry, List};
use super::names::Form;
use super::syntax::Description;
use super::token::{Bracket, Token};
use super::{advice, formula, separators};
use crate::semigroup::Run;
use crate::{ErrorKind, NumericalSemigroup, limits};

/// The most numbers that ranges with a step above 1 may stand for, as those are written out.
pub(super) const STEPPED_NUMBERS: u64 = 1_000_000;

pub(super) fn semigroup(description: &Description) -> Result<NumericalSemigroup> {
    let Description { list, in_call, .. } = description;
    if !in_call {
        separators::check(list)?;
    }
    let form = form(description)?;
    resolve(list, *in_call, form, |runs| build(form, description, runs))
}

/// The numbers of a list, without its tail.
pub(super) fn runs(list: &List, in_call: bool) -> Result<Vec<Run>> {
    resolve(list, in_call, Form::Elements, Ok)
}

/// The numbers of a set in a union. With a tail, they end at [`limits::NUMBER`].
pub(super) fn set(list: &List) -> Result<Vec<Run>> {
    separators::check(list)?;
    if let Some(run) = list.as_interval().filter(|_| list.bracket == Some(Bracket::Square)) {
        return Ok(vec![run]);
    }
    let mut runs = runs(list, false)?;
    match (list.tail, runs.last_mut()) {
        (Some((tail, place)), Some(run)) => {
            check_tail(list, tail, place)?;
            run.1 = limits::NUMBER;
        }
        (None, _) if list.bracket == Some(Bracket::Curly) => {}
        _ => {
            return Err(Fault::at(list.span, "in a union this may be a finite set, or generators")
                .advise("put a set in { and }, and generators in < and >"));
        }
    }
    Ok(runs)
}

/// What `build` makes of the list, if the step of its dots leaves no doubt about that.
fn resolve<T: PartialEq>(
    list: &List,
    in_call: bool,
    form: Form,
    build: impl Fn(Vec<Run>) -> Result<T>,
) -> Result<T> {
    let by_ones = || build(unit_runs(list)?);
    if list.entries.iter().all(|entry| entry.dots.is_none()) {
        return by_ones();
    }
    let steps = steps(list);
    let by_steps = || build(stepped_runs(form, list, &steps)?);
    let gap_range = as_gap_range(list);
    let Some(&(index, _)) = steps.first() else {
        return match gap_range {
            Some([a, b, c]) if in_call && a.abs_diff(b) != 1 => {
                let cause = format!("steps from {a} to {b} and onwards do not end at {c}");
                Err(Fault::at(list.span, cause).advise("in GAP, [5,7..11] means 5,7,9,11"))
            }
            _ => by_ones(),
        };
    };
    if gap_range.is_some() && in_call {
        return by_steps();
    }
    let is_invalid = |fault: &Fault| gap_range.is_some() && fault.kind() != ErrorKind::Limit;
    match (by_ones(), by_steps()) {
        (Ok(one), Ok(other)) if one == other => Ok(one),
        (only, Err(fault)) if is_invalid(&fault) => only,
        (Err(fault), only) if is_invalid(&fault) => only,
        _ => Err(advice::two_steps(list, index)),
    }
}

/// What the numbers are, whether stated or shown by the brackets and the arrow.
fn form(description: &Description) -> Result<Form> {
    let list = &description.list;
    let angle = (list.bracket == Some(Bracket::Angle)).then_some(Form::Generators);
    let stated = description.form.or(angle);
    let has_zero = || list.entries.iter().any(|entry| entry.first.value == 0);
    if list.entries.is_empty() && matches!(stated, None | Some(Form::Generators | Form::Elements)) {
        return Err(Fault::at(list.span, "the list has no numbers")
            .advise("write the generators as in 5,7,9"));
    }
    if let Some((tail, place)) = list.tail {
        if !matches!(stated, None | Some(Form::Generators | Form::Elements)) {
            return Err(Fault::at(place, "this list must be finite").advise("write all of it"));
        }
        check_tail(list, tail, place)?;
        if stated.is_none() && !has_zero() {
            return Err(advice::arrow_without_zero(list));
        }
        return Ok(stated.unwrap_or(Form::Elements));
    }
    match stated {
        Some(form) => Ok(form),
        None if has_zero() => Err(advice::zero_without_arrow(list)),
        None if list.bracket == Some(Bracket::Round) && are_coordinates(list) => {
            let [generators, coordinates] =
                [Form::Generators, Form::Coordinates].map(|form| advice::in_form(form, list));
            Err(Fault::at(list.span, "this tuple may be generators, or the paper's coordinates")
                .advise(format!("write {generators} or {coordinates}")))
        }
        None => Ok(Form::Generators),
    }
}

/// Checks that an arrow follows the largest number, and an ellipsis three consecutive ones.
fn check_tail(list: &List, tail: Token, place: Span) -> Result<()> {
    let last = list.entries.last().map_or(0, |entry| entry.last);
    if let Some(entry) = list.entries.iter().find(|entry| entry.last > last) {
        let cause = format!("the list goes on from {last}, but {} is larger", entry.last);
        return Err(Fault::at(entry.span, cause).advise("write the numbers in rising order"));
    }
    let latest = list.entries.iter().rev().flat_map(|entry| (entry.first.value..=entry.last).rev());
    if tail == Token::Ellipsis && !latest.take(3).map(|x| last.wrapping_sub(x)).eq(0..3) {
        let cause = format!("the dots may or may not mean every number after {last}");
        return Err(Fault::at(place, cause)
            .advise("write -> in their place if they do, and otherwise the numbers in full"));
    }
    Ok(())
}

pub(super) fn count(runs: impl Iterator<Item = Run>) -> u64 {
    runs.fold(0, |count, (first, last)| count.saturating_add(first.abs_diff(last) + 1))
}

fn are_coordinates(list: &List) -> bool {
    let m = count(list.runs()).saturating_add(1);
    list.entries[0].first.value % m == 1
        && NumericalSemigroup::from_coordinates(numbers(list.runs())).is_ok()
}

/// The numbers of `[a,b..c]`, which in GAP goes in steps of b − a.
fn as_gap_range(list: &List) -> Option<[u64; 3]> {
    let [start, range] = list.entries[..] else { return None };
    let fits = list.bracket == Some(Bracket::Square) && list.tail.is_none();
    (fits && start.dots.is_none() && range.dots == Some(Dots::Range)).then_some([
        start.last,
        range.first.value,
        range.last,
    ])
}

/// The entries that may go on by the step that leads into them, with that step, unless it is 1.
pub(super) fn steps(list: &List) -> Vec<(usize, i64)> {
    let is_gap_range = as_gap_range(list).is_some();
    let step_of = |(index, pair): (usize, &[Entry])| {
        let (a, b, c) = (pair[0].last as i64, pair[1].first.value as i64, pair[1].last as i64);
        let step = b - a;
        let may_step = is_gap_range || (pair[1].dots == Some(Dots::Ellipsis) && step > 0);
        let lands = may_step && step != 0 && (c - b) % step == 0 && (c - b) / step >= 0;
        (lands && step != 1).then_some((index + 1, step))
    };
    list.entries.windows(2).enumerate().filter_map(step_of).collect()
}

fn unit_run(entry: &Entry) -> Result<Run> {
    let (first, last) = (entry.first.value, entry.last);
    if first > last {
        return Err(Fault::at(entry.span, format!("the range {first}..{last} runs backwards"))
            .advise(format!("write {last}..{first}")));
    }
    Ok((first, last))
}

pub(super) fn unit_runs(list: &List) -> Result<Vec<Run>> {
    let mut runs = Vec::with_capacity(list.entries.len());
    for entry in &list.entries {
        runs.push(unit_run(entry)?);
    }
    Ok(runs)
}

fn stepped_runs(form: Form, list: &List, steps: &[(usize, i64)]) -> Result<Vec<Run>> {
    let mut runs = Vec::new();
    let mut steps = steps.iter().peekable();
    let mut budget = STEPPED_NUMBERS;
    for (index, entry) in list.entries.iter().enumerate() {
        let Some(&(_, step)) = steps.next_if(|step| step.0 == index) else {
            runs.push(unit_run(entry)?);
            continue;
        };
        let first = entry.first.value;
        let mut count = first.abs_diff(entry.last) / step.unsigned_abs() + 1;
        if form == Form::Generators && step > 0 {
            // Later terms are earlier ones plus a multiple of the first.
            count = count.min(first);
        }
        budget = budget.checked_sub(count).ok_or_else(|| {
            let cause =
                format!("a range with a step is past the limit of {STEPPED_NUMBERS} numbers");
            Fault::at(entry.span, cause).past_limit()
        })?;
        runs.extend((0..count as i64).map(|k| first.wrapping_add_signed(k * step)).map(|x| (x, x)));
    }
    Ok(runs)
}

pub(super) fn numbers(runs: impl IntoIterator<Item = Run>) -> impl Iterator<Item = u64> {
    runs.into_iter().flat_map(|(first, last)| first..=last)
}

pub(super) fn construct(form: Form, runs: Vec<Run>) -> crate::Result<NumericalSemigroup> {
    match form {
        Form::Generators => NumericalSemigroup::from_generator_runs(runs),
        Form::Elements => NumericalSemigroup::from_element_runs(runs),
        Form::Gaps => NumericalSemigroup::from_gap_runs(runs),
        Form::Apery => NumericalSemigroup::from_apery(numbers(runs)),
        Form::Coordinates => NumericalSemigroup::from_coordinates(numbers(runs)),
        Form::Kunz => NumericalSemigroup::from_kunz_coordinates(numbers(runs)),
        Form::FundamentalGaps => formula::fundamental_gaps(&runs),
    }
}

fn build(form: Form, description: &Description, mut runs: Vec<Run>) -> Result<NumericalSemigroup> {
    let list = &description.list;
    if form == Form::Generators {
        if let (Some(_), Some(run)) = (list.tail, runs.last_mut()) {
            run.1 = limits::NUMBER;
        }
        runs.extend(description.conductor.map(|conductor| (conductor, limits::NUMBER)));
    }
    construct(form, runs).map_err(|error| {
        let is_invalid = error.kind() == ErrorKind::Invalid;
        let advice = is_invalid.then(|| advice::invalid(form, list)).flatten();
        advice.into_iter().fold(Fault::from(error), Fault::advise)
    })
}
