//! The constructors of numericalsgps, and what it prints for a semigroup.

use super::fault::{Fault, Result, excerpt};
use super::formula::{self, Fraction};
use super::list::{List, close, list};
use super::names::{Form, folded};
use super::reading;
use super::syntax::{Description, Term};
use super::token::{Bracket, Token, Tokens};
use super::unexpected::unexpected;

/// What a constructor takes.
#[derive(Clone, Copy)]
enum Arguments {
    List(Form),
    /// The numbers of ax mod b ≤ cx.
    Modular,
    Interval {
        is_open: bool,
    },
}

impl Arguments {
    /// By the [`folded`] word after `NumericalSemigroupBy`, or in a first argument.
    fn named(word: &str) -> Option<Self> {
        match word {
            "modular" | "propmodular" | "proportionallymodular" => Some(Self::Modular),
            "interval" => Some(Self::Interval { is_open: false }),
            "openinterval" => Some(Self::Interval { is_open: true }),
            _ => Form::named(word).map(Self::List),
        }
    }
}

/// How GAP shows a semigroup with no list: by the numbers of its inequality, if it is not ℕ.
const PRINTED: &[&str] = &[
    "proportionally modular numerical semigroup satisfying # x mod # ≤ # x",
    "modular numerical semigroup satisfying # x mod # ≤ x",
    "the numerical semigroup N",
];

/// Whether a function is applied here.
pub(super) fn is_call(tokens: &Tokens) -> bool {
    tokens.peek() == Token::Open(Bracket::Round) && Form::named(tokens.spelling()).is_none()
}

pub(super) fn is_constructor(tokens: &Tokens) -> bool {
    let mut tokens = tokens.clone();
    skip_module(&mut tokens);
    tokens.peek() == Token::Open(Bracket::Round) && {
        let function = folded(tokens.spelling());
        function.contains("numericalsemigroup") && !function.ends_with("ofnumericalsemigroup")
    }
}

/// Takes the start of Python's `kunz.NumericalSemigroup(…)`.
fn skip_module(tokens: &mut Tokens) {
    if tokens.spelling() == "kunz" {
        tokens.take_pattern(&["kunz ."]);
    }
}

pub(super) fn call(tokens: &mut Tokens) -> Result<Term> {
    let unknown = |tokens: &Tokens| {
        let cause =
            format!("kunz does not read semigroups given by {}", excerpt(tokens.spelling()));
        Fault::at(tokens.span, cause).advise(
            "use NumericalSemigroup or its ByGaps, BySmallElements and ByAperyList, \
             or a prefix such as gaps: or apery:",
        )
    };
    skip_module(tokens);
    let mut arguments = match folded(tokens.spelling()).split_once("numericalsemigroup") {
        Some(("", "")) => None,
        Some((kind, "")) => Some(Arguments::named(kind).ok_or_else(|| unknown(tokens))?),
        Some(("", by)) => {
            Some(by.strip_prefix("by").and_then(Arguments::named).ok_or_else(|| unknown(tokens))?)
        }
        _ => return Err(unknown(tokens)),
    };
    tokens.advance();
    let opening = tokens.span;
    tokens.advance();
    if tokens.token == Token::Quoted && arguments.is_none() {
        let named = Arguments::named(&folded(tokens.spelling()));
        arguments = Some(named.ok_or_else(|| unknown(tokens))?);
        tokens.advance();
        tokens.take(Token::Comma);
    }
    let listed = |list: List, form: Option<Form>| {
        // Generators are the default, but an arrow still marks elements.
        let form = form.or(list.tail.is_none().then_some(Form::Generators));
        Term::Listed(Description { list, form, in_call: true, conductor: None })
    };
    let term = match arguments {
        None => listed(joined_lists(tokens)?, None),
        Some(Arguments::List(form)) => listed(joined_lists(tokens)?, Some(form)),
        Some(Arguments::Modular) => {
            let list = list(tokens)?;
            let numbers = list.runs().flat_map(|(first, last)| first..=last).take(4);
            let numbers: Vec<u64> = numbers.filter(|_| list.tail.is_none()).collect();
            Term::Built(formula::modular(&numbers, list.span)?)
        }
        Some(Arguments::Interval { is_open }) => interval(tokens, is_open)?,
    };
    close(tokens, Bracket::Round, opening)?;
    Ok(term)
}

/// Takes a list, or the `Concatenation` of some.
fn joined_lists(tokens: &mut Tokens) -> Result<List> {
    let is_joined =
        tokens.token == Token::Word && tokens.take_pattern(&["Concatenation ("]).is_some();
    if is_joined { parts(tokens, Bracket::Round) } else { list(tokens) }
}

/// Takes GAP's lists as one, up to the partner of the bracket that was just taken.
fn parts(tokens: &mut Tokens, bracket: Bracket) -> Result<List> {
    let opening = tokens.previous;
    let mut whole = List { span: opening, ..List::default() };
    while tokens.token == Token::Open(Bracket::Square) && whole.tail.is_none() {
        let part = list(tokens)?;
        for run in reading::runs(&part, true)? {
            whole.push_run(run, part.span)?;
        }
        whole.tail = part.tail;
        tokens.take(Token::Comma);
    }
    close(tokens, bracket, opening)?;
    whole.span = opening.to(tokens.previous);
    Ok(whole)
}

fn interval(tokens: &mut Tokens, is_open: bool) -> Result<Term> {
    let start = tokens.span;
    let is_list = tokens.take(Token::Open(Bracket::Square));
    let low = fraction(tokens)?;
    if !tokens.take(Token::Comma) {
        return Err(Fault::at(tokens.span, "an interval has two ends, with a comma between them"));
    }
    let high = fraction(tokens)?;
    if is_list {
        close(tokens, Bracket::Square, start)?;
    }
    Ok(Term::Built(formula::interval(low, high, is_open, start.to(tokens.previous))?))
}

fn fraction(tokens: &mut Tokens) -> Result<Fraction> {
    let (_, numbers) = tokens.take_pattern(&["# / #", "#"]).ok_or_else(|| unexpected(tokens))?;
    Ok((numbers[0], numbers.get(1).copied().unwrap_or(1)))
}

/// Takes what GAP's `View`, `String` or `Display` gives, if that is here.
pub(super) fn printed(tokens: &mut Tokens) -> Option<Result<Term>> {
    if tokens.has_pattern(&["[ [ 0 ] , ["]) {
        tokens.advance();
        return Some(parts(tokens, Bracket::Square).map(|list| {
            Term::Listed(Description { list, form: None, in_call: true, conductor: None })
        }));
    }
    let mut ahead = tokens.clone();
    let is_bracketed = ahead.take(Token::Open(Bracket::Angle));
    let (_, numbers) = ahead.take_pattern(PRINTED)?;
    let place = ahead.previous;
    if is_bracketed && !ahead.take(Token::Close(Bracket::Angle)) {
        return None;
    }
    *tokens = ahead;
    // Every number solves x mod 1 ≤ x.
    let numbers = if numbers.is_empty() { vec![1, 1] } else { numbers };
    Some(formula::modular(&numbers, place).map(Term::Built))
}
