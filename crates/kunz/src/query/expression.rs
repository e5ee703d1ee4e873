//! Reading expressions, with Python's precedence, into a list of steps on measures.

use super::invariants::{Invariant, Measure, Source};
use super::token::{Operator, Token, tokens};
use crate::notation::fault::{Fault, Span, excerpt};

/// The most brackets, signs and `not`s round any part of an expression.
const MOST_DEPTH: usize = 100;

/// The precedences that the reader has to name.
const LOOSEST: u8 = 0;
const NOT: u8 = 2;
const COMPARISON: u8 = 3;
const SIGN: u8 = 6;

/// One value. Its operands are earlier steps, by their indices, so nothing has to recurse.
#[derive(Clone, Copy)]
pub(super) enum Step {
    Number(i64),
    Measure(Measure),
    Apply { operator: Operator, left: usize, right: usize, place: Span },
}

/// The steps of some expressions, which share those of each invariant.
#[derive(Default)]
pub(super) struct Steps {
    pub list: Vec<Step>,
    named: Vec<(&'static str, usize)>,
}

impl Steps {
    /// Adds an expression, and gives the index of its value.
    pub fn read(&mut self, text: &str) -> Result<usize, Fault> {
        let tokens = tokens(text)?;
        if tokens.len() == 1 {
            return Err(Fault::new("the expression is empty"));
        }
        let mut reader = Reader { steps: self, text, tokens: &tokens };
        let value = reader.expression(LOOSEST, 0)?;
        match reader.take() {
            (Token::End, _) => Ok(value),
            (Token::Close, place) => Err(Fault::at(place, "this bracket closes nothing")),
            (token, place) => Err(no_operator(token, place)),
        }
    }

    /// Adds an invariant, unless it has no single value, and gives its index.
    pub fn invariant(&mut self, name: &str) -> Option<usize> {
        if let Some(&(_, index)) = self.named.iter().find(|(known, _)| *known == name) {
            return Some(index);
        }
        let invariant = Invariant::named(name)?;
        let index = match invariant.source? {
            Source::Measured(measure) => self.push(Step::Measure(measure)),
            Source::Derived(text) => self.read(text).expect("the table's expressions are sound"),
        };
        self.named.push((invariant.name, index));
        Some(index)
    }

    fn push(&mut self, step: Step) -> usize {
        self.list.push(step);
        self.list.len() - 1
    }

    fn apply(&mut self, operator: Operator, left: usize, right: usize, place: Span) -> usize {
        self.push(Step::Apply { operator, left, right, place })
    }
}

struct Reader<'a> {
    steps: &'a mut Steps,
    text: &'a str,
    /// Those still to read. The end is never taken off.
    tokens: &'a [(Token<'a>, Span)],
}

impl<'a> Reader<'a> {
    fn take(&mut self) -> (Token<'a>, Span) {
        let first = self.tokens[0];
        self.tokens = &self.tokens[usize::from(first.0 != Token::End)..];
        first
    }

    /// Reads as far as the operators have at least this precedence.
    fn expression(&mut self, least: u8, depth: usize) -> Result<usize, Fault> {
        let mut left = self.operand(least, depth)?;
        // In a chain of comparisons, the operand that the next one shares.
        let mut compared = None;
        while let (Token::Operator(operator), place) = self.tokens[0]
            && precedence(operator) >= least
        {
            self.take();
            let right = self.expression(precedence(operator) + 1, depth)?;
            let is_comparison = precedence(operator) == COMPARISON;
            left = match compared.filter(|_| is_comparison) {
                Some(shared) => {
                    let link = self.steps.apply(operator, shared, right, place);
                    self.steps.apply(Operator::And, left, link, place)
                }
                None => self.steps.apply(operator, left, right, place),
            };
            compared = is_comparison.then_some(right);
        }
        Ok(left)
    }

    fn operand(&mut self, least: u8, depth: usize) -> Result<usize, Fault> {
        let (token, place) = self.take();
        if depth > MOST_DEPTH {
            let cause = format!("the expression is nested past the limit of {MOST_DEPTH} levels");
            return Err(Fault::at(place, cause).past_limit());
        }
        // −x is 0 − x, and `not x` is 0 == x.
        let mut after_zero = |operator, precedence| {
            let zero = self.steps.push(Step::Number(0));
            let operand = self.expression(precedence, depth + 1)?;
            Ok(self.steps.apply(operator, zero, operand, place))
        };
        match token {
            Token::Operator(sign @ (Operator::Plus | Operator::Minus)) => after_zero(sign, SIGN),
            Token::Not if least <= NOT => after_zero(Operator::Equal, NOT),
            Token::Not => Err(Fault::at(place, "`not` cannot stand here without brackets")),
            Token::Number(number) => Ok(self.steps.push(Step::Number(number))),
            Token::Name(name) => self.steps.invariant(name).ok_or_else(|| {
                let (cause, advice) = unknown(name, &self.text[place.start..]);
                Fault::at(place, cause).advise(advice)
            }),
            Token::Open => {
                let inside = self.expression(LOOSEST, depth + 1)?;
                match self.take() {
                    (Token::Close, _) => Ok(inside),
                    (Token::End, _) => Err(Fault::at(place, "this bracket is never closed")),
                    (token, place) => Err(no_operator(token, place)),
                }
            }
            Token::Operator(_) | Token::Close | Token::End => {
                Err(Fault::at(place, "an invariant or a number is missing"))
            }
        }
    }
}

fn precedence(operator: Operator) -> u8 {
    use Operator::*;
    match operator {
        Or => LOOSEST,
        And => 1,
        Equal | Unequal | Less | AtMost | Greater | AtLeast => COMPARISON,
        Plus | Minus => 4,
        Times | Quotient | Remainder => 5,
    }
}

fn no_operator(token: Token, place: Span) -> Fault {
    Fault::at(place, "an operator is missing").advise(if token == Token::Name("mod") {
        "write % for mod"
    } else {
        "a product needs *, and two conditions need `and` or `or`"
    })
}

/// Why `name` cannot be used, and what can. `onwards` is the text from the name on.
pub(super) fn unknown(name: &str, onwards: &str) -> (String, String) {
    let names = || Invariant::single_valued();
    let all = || format!("the invariants are {}", names().collect::<Vec<_>>().join(", "));
    if Invariant::named(name).is_some() {
        return (format!("{name} is a list, not one number"), all());
    }
    let shown = excerpt(name);
    let (lower, joined) = (shown.to_lowercase(), excerpt(onwards).replace('-', "_"));
    let symbols = [
        ("m", "multiplicity"),
        ("f", "frobenius"),
        ("g", "genus"),
        ("e", "embedding_dimension"),
        ("c", "conductor"),
        ("t", "type"),
        ("q", "depth"),
    ];
    let distance = |known: &str| strsim::osa_distance(known, &lower);
    let hyphenated = names().find(|known| known.len() > name.len() && joined.starts_with(known));
    let nearest = hyphenated
        .or_else(|| symbols.iter().find(|(symbol, _)| *symbol == lower).map(|&(_, known)| known))
        .or_else(|| names().min_by_key(|k| distance(k)).filter(|k| 3 * distance(k) <= k.len() + 1))
        .or_else(|| names().find(|k| k.starts_with(&lower) || lower.starts_with(k)))
        .filter(|_| !name.is_empty());
    let advice = nearest.map_or_else(all, |nearest| format!("did you mean {nearest}?"));
    (format!("there is no invariant `{shown}`"), advice)
}
