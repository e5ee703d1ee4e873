//! A semigroup as a record, alone or in a list; and the size of a list.

use std::cell::OnceCell;
use std::fmt::Display;

use kunz::internal::{Formula, Group, Invariant, SearchFormula, Wanted};
use kunz::{Control, Member, NumericalSemigroup};

use crate::output::{Keys, Printer, Record, Value};

pub fn keys() -> Keys {
    Keys::new(&Invariant::names(&[Group::Basic]))
        .with(&Invariant::names(&[Group::Info, Group::Gaps]), false)
}

/// The keys of a list, whose command has a kind of decomposition.
pub fn list_keys() -> Keys {
    keys().with(&Invariant::names(&[Group::Further, Group::OfKind]), false)
}

/// The fields asked for that take a search. As it can fail, it is done before a record is written.
pub struct Searches {
    fields: Vec<(&'static str, SearchFormula)>,
    wanted: Wanted,
}

impl Searches {
    /// `None` if the printer wants no such field.
    pub fn new(printer: &Printer, wanted: Wanted) -> Option<Self> {
        let field = |name| {
            let Formula::Search(search) = Invariant::named(name)?.formula else { return None };
            printer.wants(name).then_some((name, search))
        };
        let names = Invariant::names(&[Group::Further, Group::OfKind]);
        let fields: Vec<_> = names.into_iter().filter_map(field).collect();
        (!fields.is_empty()).then_some(Self { fields, wanted })
    }

    /// The record of `s`, with those fields too.
    pub fn add_to<'a, R: Record>(
        &self,
        record: &'a R,
        s: &NumericalSemigroup,
        control: &Control,
    ) -> kunz::Result<Searched<'a, R>> {
        let value =
            |&(name, search): &(_, SearchFormula)| Ok((name, search(s, self.wanted, control)?));
        Ok(Searched { record, values: self.fields.iter().map(value).collect::<kunz::Result<_>>()? })
    }
}

pub struct Searched<'a, R> {
    record: &'a R,
    values: Vec<(&'static str, i64)>,
}

impl<R: Record> Record for Searched<'_, R> {
    fn get(&self, key: &str) -> Value<'_> {
        match self.values.iter().find(|(name, _)| *name == key) {
            Some(&(_, value)) => Value::Integer(value),
            None => self.record.get(key),
        }
    }
}

impl Record for NumericalSemigroup {
    fn get(&self, key: &str) -> Value<'_> {
        match Invariant::named(key).expect("the key is an invariant").formula {
            Formula::Integer(compute) => Value::Integer(compute(self)),
            Formula::Flag(property) => Value::Flag(self.is(property)),
            Formula::List(compute) => Value::Numbers(compute(self)),
            Formula::Search(_) => unreachable!("{key} is for `Searches`"),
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

    pub fn semigroup(&self) -> &NumericalSemigroup {
        self.semigroup.get_or_init(|| self.member.semigroup())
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
            _ => self.semigroup().get(key),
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
