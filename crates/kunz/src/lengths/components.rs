//! All the components with one trace, counted or listed.

use std::collections::{BTreeSet, HashMap};
use std::sync::Arc;

use num_bigint::BigUint;

use super::targets::{TargetSet, Targets};
use super::trace_test::TraceTest;
use crate::component::completion::complete;
use crate::semigroup::apery;
use crate::{Component, Control, Kind, NumericalSemigroup, Oversemigroups, Result};

/// About how many words the remembered lists may take, and how many any one of them may.
const MEMORY: usize = 1 << 22;
const MEMORY_OF_ONE: usize = 1 << 17;

/// The components with one trace, as a family for each Frobenius number, from the largest down.
pub(super) struct Families {
    base: NumericalSemigroup,
    kind: Kind,
    missed: Vec<u64>,
    /// The Frobenius numbers to try next: at most one of each residue.
    candidates: BTreeSet<u64>,
}

impl Families {
    fn new(targets: &Targets, trace: &TargetSet) -> Self {
        let base = targets.base(trace);
        let candidates = base.pseudo_frobenius().iter().map(|&f| f as u64).collect();
        let missed = targets.values_of(trace);
        Self { base, kind: targets.kind, missed, candidates }
    }

    fn next(&mut self, control: &Control) -> Result<Option<Oversemigroups>> {
        let (base, m) = (&self.base, self.base.multiplicity());
        while let Some(f) = self.candidates.pop_last().filter(|f| Some(f) >= self.missed.last()) {
            control.check()?;
            if complete(base, self.kind, f, self.missed.iter().copied()).is_none() {
                continue;
            }
            // A gap passes only if those above it by an element do.
            let below = base.generators().iter().map_while(|&g| f.checked_sub(g));
            self.candidates.extend(below.filter(|&x| x + m == f || base.contains(x + m)));

            let mut forced = base.apery().to_vec();
            for &h in self.missed.iter().rev().filter(|&&h| h < f) {
                apery::adjoin(&mut forced, f - h);
            }
            for x in f + 1..=f + m {
                let least = &mut forced[(x % m) as usize];
                *least = x.min(*least);
            }
            let family = NumericalSemigroup::from_valid_apery(forced).oversemigroups(self.kind);
            return Ok(Some(family.only(self.kind.property()).with_frobenius(f)));
        }
        Ok(None)
    }
}

/// The number of components with this trace.
pub(super) fn count(test: &TraceTest, trace: &TargetSet) -> Result<BigUint> {
    let TraceTest { targets, control, .. } = test;
    let (mut families, mut size) = (Families::new(targets, trace), BigUint::ZERO);
    while let Some(family) = families.next(control)? {
        size += family.count(control)?;
    }
    Ok(size)
}

type Semigroups = Box<dyn Iterator<Item = Result<NumericalSemigroup>> + Send + Sync>;

/// A place in the list of the components with one trace.
pub(super) enum Cursor {
    Remembered(Arc<[Component]>, usize),
    Walking {
        trace: TargetSet,
        families: Families,
        family: Semigroups,
        /// Everything so far, unless that has become too much to remember.
        seen: Option<Vec<Component>>,
    },
}

/// Makes the lists, and remembers short ones: each is gone through again and again.
#[derive(Default)]
pub(super) struct ComponentLists {
    remembered: HashMap<TargetSet, Arc<[Component]>>,
    words: usize,
}

impl ComponentLists {
    pub fn start(&self, targets: &Targets, trace: &TargetSet) -> Cursor {
        match self.remembered.get(trace) {
            Some(components) => Cursor::Remembered(components.clone(), 0),
            None => Cursor::Walking {
                trace: trace.clone(),
                families: Families::new(targets, trace),
                family: Box::new(std::iter::empty()),
                seen: Some(Vec::new()),
            },
        }
    }

    pub fn next(&mut self, test: &TraceTest, cursor: &mut Cursor) -> Result<Option<Component>> {
        let (trace, families, family, seen) = match cursor {
            Cursor::Remembered(components, next) => {
                *next += 1;
                return Ok(components.get(*next - 1).cloned());
            }
            Cursor::Walking { trace, families, family, seen } => (trace, families, family, seen),
        };
        let words_each = 3 * test.targets.semigroup.apery().len() + 24;
        loop {
            if let Some(semigroup) = family.next().transpose()? {
                let component = Component::new(semigroup, &test.targets.values);
                seen.take_if(|seen| seen.len() * words_each > MEMORY_OF_ONE);
                seen.iter_mut().for_each(|seen| seen.push(component.clone()));
                return Ok(Some(component));
            }
            let Some(next) = families.next(&test.control)? else { break };
            *family = Box::new(next.iter(&test.control));
        }
        if let Some(seen) = seen.take() {
            if self.words > MEMORY {
                self.remembered.clear();
                self.words = 0;
            }
            self.words += seen.len() * words_each;
            self.remembered.insert(trace.clone(), seen.into());
        }
        Ok(None)
    }
}
