//! Evaluating steps on intervals: what can be said of a value while some measures are unknown.
//!
//! With every measure known, this is plain evaluation with Python's meaning. With fewer, it still
//! says nothing that the plain evaluation would not, failures included. So the order in which the
//! measures are taken, and whether they are taken at all, cannot change an answer.

use super::expression::Step;
use super::invariants::Measure;
use super::token::Operator;
use crate::family::region::Interval;
use crate::notation::fault::Span;

const VALUES: Interval = Interval::new(i64::MIN as i128, i64::MAX as i128);
const ZERO: Interval = Interval::new(0, 0);

#[derive(Clone, Copy)]
pub(super) struct Estimate {
    /// It holds the value, unless the evaluation fails.
    pub values: Interval,
    pub may_fail: bool,
    /// A bit for each unknown measure that may matter. With none, the value is one and sure.
    pub needs: u32,
}

/// An evaluation that is sure to fail, with the place of the operator.
#[derive(Clone, Copy)]
pub(super) enum Failure {
    DivisionByZero(Span),
    Overflow(Span),
}

pub(super) type Evaluation = Result<Estimate, Failure>;

impl Estimate {
    fn new(values: Interval, may_fail: bool, needs: u32) -> Self {
        let is_settled = values.value().is_some() && !may_fail;
        Self { values, may_fail, needs: if is_settled { 0 } else { needs } }
    }

    /// Whether the value is true, if that is sure.
    pub fn truth(&self) -> Option<bool> {
        let is_sure = !self.may_fail && (self.values == ZERO || !self.values.contains(0));
        is_sure.then_some(self.values != ZERO)
    }
}

/// Refills `results` with the evaluation of each step.
pub(super) fn evaluate(
    steps: &[Step],
    bounds: impl Fn(Measure) -> Interval,
    results: &mut Vec<Evaluation>,
) {
    results.clear();
    for &step in steps {
        results.push(match step {
            Step::Number(number) => Ok(Estimate::new(Interval::point(number), false, 0)),
            Step::Measure(measure) => {
                let Interval { low, high } = bounds(measure);
                let values = Interval::new(low.min(VALUES.high), high.min(VALUES.high));
                Ok(Estimate::new(values, false, 1 << measure as u32))
            }
            Step::Apply { operator, left, right, place } => {
                results[left].and_then(|left| apply(operator, left, results[right], place))
            }
        });
    }
}

fn apply(operator: Operator, left: Estimate, right: Evaluation, place: Span) -> Evaluation {
    use Operator::*;
    let a = left.values;
    // `and` and `or` give their left operand where it decides, and only else look at the right one.
    let (zero, nonzero) = (a.contains(0).then_some(ZERO), || hull(signed_parts(a)));
    match operator {
        And => return either(left, zero, (a != ZERO).then_some(right)),
        Or => return either(left, nonzero(), zero.map(|_| right)),
        Equal | Unequal | Less | AtMost | Greater | AtLeast => {}
        Plus | Minus | Times | Quotient | Remainder => {}
    }
    let right = right?;
    let b = right.values;
    let truth = |always: bool, never: bool| Interval::new(always.into(), (!never).into());
    let (same, apart) = (a == b && a.value().is_some(), a.intersection(b).is_empty());
    let divided = |by: &dyn Fn(Interval) -> Interval| {
        hull(signed_parts(b).map(by)).ok_or(Failure::DivisionByZero(place))
    };
    let exact = match operator {
        Equal => truth(same, apart),
        Unequal => truth(apart, same),
        Less => truth(a.high < b.low, a.low >= b.high),
        AtMost => truth(a.high <= b.low, a.low > b.high),
        Greater => truth(a.low > b.high, a.high <= b.low),
        AtLeast => truth(a.low >= b.high, a.high < b.low),
        Plus => Interval::new(a.low + b.low, a.high + b.high),
        Minus => Interval::new(a.low - b.high, a.high - b.low),
        Times => at_corners(a, b, |x, y| x * y),
        Quotient => divided(&|b| at_corners(a, b, floor_quotient))?,
        Remainder => divided(&|b| remainders(a, b))?,
        And | Or => unreachable!("they have returned"),
    };
    let values = exact.intersection(VALUES);
    if values.is_empty() {
        return Err(Failure::Overflow(place));
    }
    let may_divide_by_zero = matches!(operator, Quotient | Remainder) && b.contains(0);
    let may_fail = left.may_fail || right.may_fail || may_divide_by_zero || values != exact;
    Ok(Estimate::new(values, may_fail, left.needs | right.needs))
}

/// The values with which `left` decides, if it may; and the right operand, if it may be reached.
fn either(left: Estimate, deciding: Option<Interval>, reached: Option<Evaluation>) -> Evaluation {
    let (values, may_fail, needs) = match reached {
        None => (left.values, false, 0),
        Some(Err(failure)) => (deciding.ok_or(failure)?, true, 0),
        Some(Ok(right)) => {
            (deciding.into_iter().fold(right.values, joined), right.may_fail, right.needs)
        }
    };
    let is_passed = deciding.is_none() && !left.may_fail;
    let needs = needs | if is_passed { 0 } else { left.needs };
    Ok(Estimate::new(values, may_fail || left.may_fail, needs))
}

/// The negative numbers of an interval, and the positive ones, where it has any.
fn signed_parts(a: Interval) -> impl Iterator<Item = Interval> {
    let parts = [Interval::new(a.low, a.high.min(-1)), Interval::new(a.low.max(1), a.high)];
    parts.into_iter().filter(|part| !part.is_empty())
}

fn joined(a: Interval, b: Interval) -> Interval {
    Interval::new(a.low.min(b.low), a.high.max(b.high))
}

fn hull(parts: impl Iterator<Item = Interval>) -> Option<Interval> {
    parts.reduce(joined)
}

/// The values of a function that is monotone in each argument.
fn at_corners(a: Interval, b: Interval, function: impl Fn(i128, i128) -> i128) -> Interval {
    let at = |x, y| Interval::point(function(x, y));
    joined(
        joined(at(a.low, b.low), at(a.low, b.high)),
        joined(at(a.high, b.low), at(a.high, b.high)),
    )
}

fn floor_quotient(x: i128, y: i128) -> i128 {
    (x * y.signum()).div_euclid(y.abs())
}

/// A remainder has the sign of the divisor. Those in `b` all have the same.
fn remainders(a: Interval, b: Interval) -> Interval {
    match (a.value(), b.value()) {
        (Some(x), Some(y)) => Interval::point(x - y * floor_quotient(x, y)),
        _ => Interval::new((b.low + 1).min(0), (b.high - 1).max(0)),
    }
}
