//! What to write instead. A spelling that is proposed reads back, and means what is said of it.

use super::fault::Fault;
use super::label::WHOLE;
use super::list::{Entry, List};
use super::names::Form;
use super::reading::{construct, count, numbers, steps, unit_runs};
use super::token::Bracket;
use crate::NumericalSemigroup;
use crate::semigroup::Run;
use crate::semigroup::apery::gcd;

/// Only lists up to this long are tried in another form.
const SHORT: u64 = 1000;

/// The most entries of a list that is spelt out.
const MOST_SPELT: usize = 25;

/// These runs of the list, unless they are too many, or would settle what its dots leave open.
pub(super) fn spelt(list: &List, runs: impl IntoIterator<Item = Run>) -> Option<String> {
    let runs: Vec<Run> = runs.into_iter().take(MOST_SPELT + 1).collect();
    let is_plain = steps(list).is_empty() && runs.iter().all(|(first, last)| first <= last);
    (runs.len() <= MOST_SPELT && is_plain).then(|| WHOLE.runs(&runs))
}

/// The list in a form that has one reading, or how to put it so.
pub(super) fn in_form(form: Form, list: &List) -> String {
    match (form, spelt(list, list.runs())) {
        (Form::Generators, Some(numbers)) => format!("<{numbers}>"),
        (Form::Generators, None) => "the numbers in < and >".to_owned(),
        (Form::Elements, Some(numbers)) if ends_at_largest(list) => format!("{{{numbers},->}}"),
        (_, Some(numbers)) => format!("{}:{numbers}", form.prefix()),
        (_, None) => format!("{}: before the numbers", form.prefix()),
    }
}

/// Whether an arrow may follow the list.
fn ends_at_largest(list: &List) -> bool {
    list.runs().map(|run| run.1).max() == list.entries.last().map(|entry| entry.last)
}

fn is_short_and_valid(form: Form, list: &List) -> bool {
    count(list.runs()) <= SHORT && unit_runs(list).is_ok_and(|runs| construct(form, runs).is_ok())
}

fn may_be(form: Form, list: &List) -> bool {
    spelt(list, list.runs()).is_none() || is_short_and_valid(form, list)
}

/// The note on a bare list that generates ℕ, unless it is 1 alone.
pub(super) fn holds_one(list: &List) -> Option<String> {
    let gaps = match may_be(Form::Gaps, list) {
        true => format!("if it lists gaps, write {}", in_form(Form::Gaps, list)),
        false => "as gaps these numbers leave no semigroup".to_owned(),
    };
    let mut note = format!("the list holds 1, so it generates all of N; {gaps}");
    if is_short_and_valid(Form::Kunz, list) && !may_be(Form::Gaps, list) {
        note += &format!("; if they are Kunz coordinates, write {}", in_form(Form::Kunz, list));
    }
    (count(list.runs()) > 1).then_some(note)
}

pub(super) fn zero_without_arrow(list: &List) -> Fault {
    if list.runs().all(|run| run.1 == 0) {
        return Fault::at(list.span, "0 generates no numerical semigroup")
            .advise("write {0,->} for all of N");
    }
    let positive = list.runs().filter(|run| run.1 > 0).map(|run| (run.0.max(1), run.1));
    let generators = spelt(list, positive).unwrap_or_else(|| in_form(Form::Generators, list));
    let mut advice = format!("write {generators} for generators");
    for (form, name) in [(Form::Elements, "the small elements"), (Form::Apery, "an Apéry set")] {
        if may_be(form, list) {
            advice += &format!(", or {} for {name}", in_form(form, list));
        }
    }
    Fault::at(list.span, "a list with 0 and no arrow has more than one reading").advise(advice)
}

pub(super) fn arrow_without_zero(list: &List) -> Fault {
    let elements = [(0, 0)].into_iter().chain(list.runs());
    let is_valid = |_: &String| {
        count(list.runs()) <= SHORT && construct(Form::Elements, elements.clone().collect()).is_ok()
    };
    let advice = match spelt(list, elements.clone()).filter(is_valid) {
        Some(numbers) => format!("write {{{numbers},->}} for elements"),
        None => "put 0 first for elements".to_owned(),
    };
    Fault::at(list.span, "a list of elements starts with 0")
        .advise(format!("{advice}, or put generators in < and >"))
}

/// For the dots in the entry with this index.
pub(super) fn two_steps(list: &List, index: usize) -> Fault {
    let (before, entry): (&Entry, &Entry) = (&list.entries[index - 1], &list.entries[index]);
    let (a, b, c) = (before.last, entry.first.value, entry.last);
    let step = a.abs_diff(b);
    let stepped = if b.abs_diff(c) / step < 20 {
        WHOLE
            .runs(&(a.min(c)..=a.max(c)).step_by(step as usize).map(|x| (x, x)).collect::<Vec<_>>())
    } else {
        "each number, or a range inside a GAP call,".to_owned()
    };
    let is_gap_range = list.bracket == Some(Bracket::Square) && list.entries.len() == 2;
    let brackets = if is_gap_range { " without square brackets" } else { "" };
    let (b, c) = (b.min(c), b.max(c));
    let place = if list.entries.len() > 2 { "in place of the marked part, " } else { "" };
    Fault::at(before.span.to(entry.span), format!("the dots may go in steps of 1 or of {step}"))
        .advise(format!("{place}write {a},{b}..{c}{brackets} for 1, or {stepped} for {step}"))
}

/// What was probably meant by a list that is not valid in its form.
pub(super) fn invalid(form: Form, list: &List) -> Option<String> {
    let other = match form {
        Form::Generators => {
            let divisor = list.runs().fold(0, |d, (first, last)| gcd(gcd(first, d), last));
            if divisor <= 1 || list.entries.iter().any(|entry| entry.dots.is_some()) {
                return None;
            }
            if list.entries.len() == 1 {
                return Some("give all the generators, as in 5,7,9".to_owned());
            }
            let reduced = spelt(list, list.runs().map(|run| (run.0 / divisor, run.1 / divisor)))?;
            return Some(format!("dividing by {divisor} gives <{reduced}>"));
        }
        Form::Elements => {
            let numbers = spelt(list, list.runs()).filter(|_| ends_at_largest(list))?;
            return Some(format!("for the semigroup that these generate, write <{numbers},->>"));
        }
        Form::Apery => &[Form::Coordinates][..],
        Form::Coordinates => &[Form::Apery, Form::Kunz],
        Form::Gaps | Form::Kunz | Form::FundamentalGaps => &[],
    };
    match other.iter().find(|&&other| is_short_and_valid(other, list)) {
        Some(&other) => Some(format!("perhaps {} was meant", in_form(other, list))),
        None => entry_too_large(form, list),
    }
}

/// Names the entry of an Apéry set that is above a sum with the same residue.
fn entry_too_large(form: Form, list: &List) -> Option<String> {
    let n = match form {
        Form::Apery => count(list.runs()),
        Form::Coordinates => count(list.runs()).saturating_add(1),
        Form::Generators | Form::Elements | Form::Gaps | Form::Kunz | Form::FundamentalGaps => {
            return None;
        }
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
    Some(match sum {
        0 => "an Apéry set holds 0".to_owned(),
        _ => format!("the entry {w} must be at most {sum}"),
    })
}
