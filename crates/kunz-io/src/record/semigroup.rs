//! A semigroup as a record, alone or in a list; and the size of a list.

use std::cell::OnceCell;
use std::fmt::Display;

use kunz::internal::{Formula, Group, Invariant};
use kunz::{Member, NumericalSemigroup};

use crate::output::{Keys, Record, Value};

pub fn keys() -> Keys {
    Keys::new(&Invariant::names(&[Group::Basic]))
        .with(&Invariant::names(&[Group::Info, Group::Gaps]), false)
}

impl Record for NumericalSemigroup {
    fn get(&self, key: &str) -> Value<'_> {
        match Invariant::named(key).expect("the key is an invariant").formula {
            Formula::Integer(compute) => Value::Integer(compute(self)),
            Formula::Flag(property) => Value::Flag(self.is(property)),
            Formula::List(compute) => Value::Numbers(compute(self)),
        }
    }

    fn as_generators(&self) -> Option<&[u64]> {
        Some(self.generators())
    }
}

/// A member of a list. The usual keys need no allocation.
pub struct Listed<'a> {
    member: &'a Member<'a>,
    semigroup: OnceCell<NumericalSemigroup>,
}

impl<'a> Listed<'a> {
    pub fn new(member: &'a Member<'a>) -> Self {
        Self { member, semigroup: OnceCell::new() }
    }
}

impl Record for Listed<'_> {
    #[inline]
    fn get(&self, key: &str) -> Value<'_> {
        match key {
            "generators" => Value::numbers(self.member.generators()),
            "multiplicity" => Value::number(self.member.multiplicity()),
            "frobenius" => Value::number(self.member.frobenius()),
            "genus" => Value::number(self.member.genus()),
            _ => self.semigroup.get_or_init(|| self.member.semigroup()).get(key),
        }
    }

    fn as_generators(&self) -> Option<&[u64]> {
        Some(self.member.generators())
    }
}

/// The answer to `--count`.
pub struct Count<N>(pub N);

impl<N: Display> Record for Count<N> {
    fn get(&self, _: &str) -> Value<'_> {
        Value::Count(&self.0)
    }
}
