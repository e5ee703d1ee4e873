//! From a description to the one semigroup that it means.

use super::fault::{Fault, Result, Span};
use super::label::ADVICE;
use super::list::{Dots, Entry, List};
use super::syntax::{Description, Form};
use super::token::{Bracket, Token};
use super::{modular, thousands};
use crate::semigroup::Run;
use crate::semigroup::apery::gcd;
use crate::{ErrorKind, NumericalSemigroup, limits};

/// The most numbers that ranges with a step above 1 may stand for, as those are written out.
const STEPPED_NUMBERS: u64 = 1_000_000;

/// Only lists up to this long are tried in another form, to improve a message.
const SHORT: u64 = 1000;

pub(super) fn semigroup(description: &Description) -> Result<NumericalSemigroup> {
    let list = &description.list;
    if description.is_modular {
        return modular::semigroup(list);
    }
    if !description.in_call {
        thousands::check(list)?;
    }
    let form = form(description)?;
    let by_ones = || build(form, list, unit_runs(list)?);
    if list.entries.iter().all(|entry| entry.dots.is_none()) {
        return by_ones();
    }
    let steps = steps(list);
    let by_steps = || build(form, list, stepped_runs(form, list, &steps)?);
    let gap_range = as_gap_range(list);
    let Some(&(index, _)) = steps.first() else {
        return match gap_range {
            Some([a, b, c]) if description.in_call && a.abs_diff(b) != 1 => {
                let cause = format!("steps from {a} to {b} and onwards do not end at {c}");
                Err(Fault::at(list.span, cause).advise("in GAP, [5,7..11] means 5,7,9,11"))
            }
            _ => by_ones(),
        };
    };
    if gap_range.is_some() && description.in_call {
        return by_steps();
    }
    let is_invalid = |fault: &Fault| gap_range.is_some() && fault.kind() != ErrorKind::Limit;
    match (by_ones(), by_steps()) {
        (Ok(one), Ok(other)) if one == other => Ok(one),
        (only, Err(fault)) if is_invalid(&fault) => only,
        (Err(fault), only) if is_invalid(&fault) => only,
        _ => Err(two_steps(&list.entries[index - 1], &list.entries[index])),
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
            let numbers = ADVICE.runs(list.runs());
            return Err(Fault::at(list.span, "a list of elements starts with 0").advise(format!(
                "write {{0,{numbers},->}} for elements, or put generators in < and >"
            )));
        }
        return Ok(stated.unwrap_or(Form::Elements));
    }
    match stated {
        Some(form) => Ok(form),
        None if has_zero() => Err(zero_without_arrow(list)),
        None if list.bracket == Some(Bracket::Round) && are_coordinates(list) => {
            let numbers = ADVICE.runs(list.runs());
            Err(Fault::at(list.span, "this tuple may be generators, or the paper's coordinates")
                .advise(format!("write <{numbers}> or coords:{numbers}")))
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
            .advise(format!("write {last},-> if they do, and otherwise the numbers in full")));
    }
    Ok(())
}

fn zero_without_arrow(list: &List) -> Fault {
    let numbers = ADVICE.runs(list.runs());
    let positive =
        ADVICE.runs(list.runs().filter(|run| run.1 > 0).map(|run| (run.0.max(1), run.1)));
    if positive.is_empty() {
        return Fault::at(list.span, "0 generates no numerical semigroup")
            .advise("write {0,->} for all of N");
    }
    let readings = [(Form::Elements, "the small elements"), (Form::Apery, "an Apéry set")];
    let mut likely = readings.to_vec();
    likely.retain(|&(form, _)| is_short_and_valid(form, list));
    let mut advice = format!("write {positive} for generators");
    for (form, name) in if likely.is_empty() { &readings[..] } else { &likely } {
        advice += &format!(", or {} for {name}", form.spell(&numbers));
    }
    Fault::at(list.span, "a list with 0 and no arrow has more than one reading").advise(advice)
}

fn count(list: &List) -> u64 {
    list.runs().fold(0, |count, (first, last)| count.saturating_add(first.abs_diff(last) + 1))
}

fn are_coordinates(list: &List) -> bool {
    let m = count(list).saturating_add(1);
    list.entries[0].first.value % m == 1
        && NumericalSemigroup::from_coordinates(numbers(list.runs())).is_ok()
}

fn is_short_and_valid(form: Form, list: &List) -> bool {
    count(list) <= SHORT && unit_runs(list).is_ok_and(|runs| construct(form, runs).is_ok())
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
fn steps(list: &List) -> Vec<(usize, i64)> {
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

fn two_steps(before: &Entry, entry: &Entry) -> Fault {
    let (a, b, c) = (before.last, entry.first.value, entry.last);
    let step = a.abs_diff(b);
    let stepped = if b.abs_diff(c) / step < 20 {
        ADVICE.runs((a.min(c)..=a.max(c)).step_by(step as usize).map(|x| (x, x)))
    } else {
        format!("NumericalSemigroup([{a},{b}..{c}]), or each number,")
    };
    let brackets = if entry.dots == Some(Dots::Range) { " without square brackets" } else { "" };
    Fault::at(before.span.to(entry.span), format!("the dots may go in steps of 1 or of {step}"))
        .advise(format!("write {a},{b}..{c}{brackets} for 1, or {stepped} for {step}"))
}

fn unit_run(entry: &Entry) -> Result<Run> {
    let (first, last) = (entry.first.value, entry.last);
    if first > last {
        return Err(Fault::at(entry.span, format!("the range {first}..{last} runs backwards"))
            .advise(format!("write {last}..{first}")));
    }
    Ok((first, last))
}

fn unit_runs(list: &List) -> Result<Vec<Run>> {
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

fn numbers(runs: impl IntoIterator<Item = Run>) -> impl Iterator<Item = u64> {
    runs.into_iter().flat_map(|(first, last)| first..=last)
}

fn construct(form: Form, runs: Vec<Run>) -> crate::Result<NumericalSemigroup> {
    match form {
        Form::Generators => NumericalSemigroup::from_generator_runs(runs),
        Form::Elements => NumericalSemigroup::from_element_runs(runs),
        Form::Gaps => NumericalSemigroup::from_gap_runs(runs),
        Form::Apery => NumericalSemigroup::from_apery(numbers(runs)),
        Form::Coordinates => NumericalSemigroup::from_coordinates(numbers(runs)),
        Form::Kunz => NumericalSemigroup::from_kunz_coordinates(numbers(runs)),
    }
}

fn build(form: Form, list: &List, mut runs: Vec<Run>) -> Result<NumericalSemigroup> {
    if let (Form::Generators, Some(_), Some(run)) = (form, list.tail, runs.last_mut()) {
        run.1 = limits::NUMBER;
    }
    construct(form, runs).map_err(|error| {
        let advice = (error.kind() == ErrorKind::Invalid).then(|| advice(form, list)).flatten();
        advice.into_iter().fold(Fault::from(error), Fault::advise)
    })
}

/// What was probably meant by a list that is not valid in its form.
fn advice(form: Form, list: &List) -> Option<String> {
    let other = match form {
        Form::Generators => {
            let divisor = list.runs().fold(0, |d, (first, last)| gcd(gcd(first, d), last));
            let is_plain = list.entries.iter().all(|entry| entry.dots.is_none());
            return (divisor > 1 && is_plain).then(|| match list.entries.len() {
                1 => "give all the generators, as in 5,7,9".to_owned(),
                _ => {
                    let reduced = list.runs().map(|run| (run.0 / divisor, run.1 / divisor));
                    format!("dividing by {divisor} gives <{}>", ADVICE.runs(reduced))
                }
            });
        }
        Form::Elements => {
            let numbers = ADVICE.runs(list.runs());
            return Some(format!("for the semigroup that these generate, write <{numbers},->>"));
        }
        Form::Apery => &[Form::Coordinates][..],
        Form::Coordinates => &[Form::Apery, Form::Kunz],
        Form::Gaps | Form::Kunz => &[],
    };
    match other.iter().find(|&&other| is_short_and_valid(other, list)) {
        Some(other) => {
            Some(format!("perhaps {} was meant", other.spell(&ADVICE.runs(list.runs()))))
        }
        None => entry_too_large(form, list),
    }
}

/// Names the entry of an Apéry set that is above a sum with the same residue.
fn entry_too_large(form: Form, list: &List) -> Option<String> {
    let n = match form {
        Form::Apery => count(list),
        Form::Coordinates => count(list).saturating_add(1),
        Form::Generators | Form::Elements | Form::Gaps | Form::Kunz => return None,
    };
    let mut residues: Vec<u64> = numbers(list.runs()).take(SHORT as usize).map(|w| w % n).collect();
    residues.sort_unstable();
    if !residues.into_iter().eq(u64::from(form == Form::Coordinates)..n) {
        return None;
    }
    let closure = NumericalSemigroup::from_generators(numbers(list.runs()).chain([n])).ok()?;
    let least = closure.apery_of(n).ok()?;
    let pairs = numbers(list.runs()).map(|w| (least[(w % n) as usize], w));
    let (sum, w) = pairs.filter(|(sum, w)| sum < w).min()?;
    Some(format!("the entry {w} must be at most {sum}"))
}
