//! Invariants from their definitions, and random expressions with Python's meaning.

use std::collections::{BTreeMap, BTreeSet};

use fastrand::Rng;
use kunz::Kind;

use crate::support::oracle::Gaps;

pub type Values = BTreeMap<&'static str, i64>;

/// `minimum` is for classical symmetric components, and `greatest_length` is classical.
pub fn invariants(s: Gaps) -> Values {
    let (m, f, g) = (s.multiplicity() as i64, s.frobenius(), s.list().len() as i64);
    let t = s.pseudo_frobenius().len().max(1) as i64;
    let [irreducible, m_irreducible] =
        [Kind::Classical, Kind::MIrreducible].map(|k| s.is_irreducible(k));
    let same_shape =
        s.oversemigroups(Kind::MIrreducible).into_iter().filter(|t| t.frobenius() == f);
    let pieces = s.irreducible_oversemigroups(Kind::Classical);
    let targets: u128 = s.targets(Kind::Classical).iter().map(|h| 1 << h).sum();
    let traces = |is_allowed: fn(&&Gaps) -> bool| -> Vec<u128> {
        BTreeSet::from_iter(pieces.iter().filter(is_allowed).map(|t| t.0 & targets))
            .into_iter()
            .collect()
    };
    let of_symmetric = lengths(&traces(|t| t.frobenius() % 2 != 0), &mut vec![], targets);
    let of_any = lengths(&traces(|_| true), &mut vec![], targets);
    let is_paired = |x: &u64| !s.has(f as u64 - x);
    let absorbed = s.pseudo_frobenius();
    Values::from([
        ("multiplicity", m),
        ("frobenius", f),
        ("genus", g),
        ("embedding_dimension", s.generators().len() as i64),
        ("conductor", f + 1),
        ("type", t),
        ("least_genus", same_shape.map(|t| t.0.count_ones().into()).min().unwrap()),
        ("irreducible", irreducible.into()),
        ("symmetric", (irreducible && f % 2 != 0).into()),
        ("pseudo_symmetric", (irreducible && f % 2 == 0).into()),
        ("almost_symmetric", s.list().iter().all(|x| !is_paired(x) || absorbed.contains(x)).into()),
        ("m_irreducible", m_irreducible.into()),
        ("m_symmetric", (m_irreducible && f % 2 != 0).into()),
        ("m_pseudo_symmetric", (m_irreducible && f % 2 == 0).into()),
        ("depth", (0..).find(|q| q * m > f).unwrap()),
        ("special_gap_count", targets.count_ones().into()),
        ("minimum", of_symmetric.first().map_or(0, |&size| size.max(1))),
        ("greatest_length", *of_any.last().unwrap().max(&1)),
        ("m_minimum", s.minimum(Kind::MIrreducible) as i64),
        ("classical_minimum", s.minimum(Kind::Classical) as i64),
    ])
}

/// The sizes of the irredundant covers of the targets that add some of `traces` to `chosen`.
fn lengths(traces: &[u128], chosen: &mut Vec<u128>, targets: u128) -> BTreeSet<i64> {
    let without =
        |at| chosen.iter().enumerate().fold(0, |all, (i, t)| if i == at { all } else { all | t });
    if (0..chosen.len()).any(|at| chosen[at] & !without(at) == 0) {
        return BTreeSet::new();
    } else if without(usize::MAX) == targets {
        return [chosen.len() as i64].into();
    }
    let mut sizes = BTreeSet::new();
    for (at, &trace) in traces.iter().enumerate() {
        chosen.push(trace);
        sizes.extend(lengths(&traces[at + 1..], chosen, targets));
        chosen.pop();
    }
    sizes
}

pub enum Expression {
    Number(i64),
    Name(&'static str),
    Unary(&'static str, Box<Self>),
    /// One operator, or a chain of comparisons.
    Joined(Box<Self>, Vec<(&'static str, Self)>),
}

const COMPARISONS: [&str; 8] = ["==", "!=", "<", "<=", ">", ">=", "=", "<>"];

impl Expression {
    pub fn random(rng: &mut Rng, names: &[&'static str], depth: u32) -> Self {
        let (choice, operators) =
            (rng.u32(0..if depth == 0 { 4 } else { 16 }), rng.u64(..) as usize);
        let pick = |all: &[&'static str], turn: usize| all[(operators >> (8 * turn)) % all.len()];
        let mut inner = || Self::random(rng, names, depth - 1);
        match choice {
            0 if operators % 16 == 0 => {
                Self::Number(i64::MAX / (1 + operators as i64 % 9).abs().max(1))
            }
            0 | 1 => Self::Number((operators % 9) as i64),
            2 => Self::Name(pick(&["multiplicity", "frobenius", "genus", "depth"], 0)),
            3 => Self::Name(pick(names, 0)),
            4 => Self::Unary(pick(&["-", "not", "not", "+"], 0), inner().into()),
            5..=8 => {
                Self::Joined(inner().into(), vec![(pick(&["+", "-", "*", "//", "%"], 0), inner())])
            }
            9..=11 => Self::Joined(inner().into(), vec![(pick(&COMPARISONS, 0), inner())]),
            12 => Self::Joined(
                inner().into(),
                [0, 1].map(|n| (pick(&COMPARISONS, n), inner())).into(),
            ),
            _ => Self::Joined(inner().into(), vec![(pick(&["and", "or"], 0), inner())]),
        }
    }

    pub fn text(&self) -> String {
        match self {
            Self::Number(number) => number.to_string(),
            Self::Name(name) => name.to_string(),
            Self::Unary(operator, operand) => format!("({operator} {})", operand.text()),
            Self::Joined(first, rest) => {
                let rest =
                    rest.iter().map(|(operator, next)| format!(" {operator} {}", next.text()));
                format!("({}{})", first.text(), rest.collect::<String>())
            }
        }
    }

    /// `None` at a division by zero or an overflow.
    pub fn value(&self, values: &Values) -> Option<i64> {
        let (first, rest) = match self {
            Self::Number(number) => return Some(*number),
            Self::Name(name) => return Some(values[name]),
            Self::Unary("-", operand) => return operand.value(values)?.checked_neg(),
            Self::Unary("+", operand) => return operand.value(values),
            Self::Unary(_, operand) => return Some((operand.value(values)? == 0).into()),
            Self::Joined(first, rest) => (first, rest),
        };
        let mut x = first.value(values)?;
        for &(operator, ref next) in rest {
            if operator == "and" || operator == "or" {
                return if (x != 0) == (operator == "or") { Some(x) } else { next.value(values) };
            }
            let y = next.value(values)?;
            let is_rounded_up = || x.wrapping_rem(y) != 0 && (x < 0) != (y < 0);
            let holds = match operator {
                "+" => return x.checked_add(y),
                "-" => return x.checked_sub(y),
                "*" => return x.checked_mul(y),
                "//" => return Some(x.checked_div(y)? - i64::from(is_rounded_up())),
                "%" => return (y != 0).then(|| x.wrapping_rem(y) + y * i64::from(is_rounded_up())),
                "==" | "=" => x == y,
                "!=" | "<>" => x != y,
                "<" => x < y,
                "<=" => x <= y,
                ">" => x > y,
                _ => x >= y,
            };
            if !holds {
                return Some(0);
            }
            x = y;
        }
        Some(1)
    }
}
