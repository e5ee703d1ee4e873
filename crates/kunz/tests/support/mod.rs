//! What the integration tests share.
#![allow(dead_code)]

pub mod oracle;

use kunz::{Kind, NumericalSemigroup};
use serde_json::Value;

/// Each kind, with its key in the case files.
pub const KINDS: [(Kind, &str); 2] =
    [(Kind::MIrreducible, "fixed"), (Kind::Classical, "classical")];

pub fn cases(name: &str) -> Vec<Value> {
    let path = format!("{}/tests/cases/{name}.jsonl", env!("CARGO_MANIFEST_DIR"));
    let text = std::fs::read_to_string(path).unwrap();
    text.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

pub fn numbers(value: &Value) -> Vec<u64> {
    value.as_array().unwrap().iter().map(|x| x.as_u64().unwrap()).collect()
}

pub fn generated(generators: &[u64]) -> NumericalSemigroup {
    NumericalSemigroup::from_generators(generators.iter().copied()).unwrap()
}

/// A semigroup of multiplicity m, from `count` further generators below `spread` times m.
pub fn random_semigroup(
    rng: &mut fastrand::Rng,
    m: u64,
    count: usize,
    spread: u64,
) -> NumericalSemigroup {
    loop {
        let others: Vec<u64> = (0..count).map(|_| rng.u64(m + 1..=spread * m)).collect();
        if let Ok(semigroup) = NumericalSemigroup::from_generators(others.into_iter().chain([m])) {
            return semigroup;
        }
    }
}

/// Membership of each number below `length`, from the definition.
pub fn sieve(generators: &[u64], length: usize) -> Vec<bool> {
    let mut has = vec![false; length];
    for x in 0..length {
        has[x] = x == 0 || generators.iter().any(|&g| g as usize <= x && has[x - g as usize]);
    }
    has
}

/// Checks, from generators alone, that the components are of the right kind and intersect to S.
pub fn assert_decomposes(s: &NumericalSemigroup, kind: Kind, components: &[NumericalSemigroup]) {
    let m = s.generators()[0] as usize;
    let length = 2 * (s.conductor() as usize + m);
    let mut intersection = vec![true; length];
    for component in components {
        let has = sieve(component.generators(), length);
        let floor = if kind == Kind::Classical { 0 } else { m };
        assert!(!has[1..floor.max(1)].contains(&true), "{component} has a lower multiplicity");
        // Not an intersection of larger ones: at most one gap can be added alone.
        let addable = (floor + 1..length / 2).filter(|&x| {
            !has[x]
                && has[2 * x]
                && component
                    .generators()
                    .iter()
                    .all(|&g| has.get(x + g as usize).is_none_or(|&inside| inside))
        });
        assert!(addable.count() <= 1, "{component} is not {kind} in {s}");
        intersection.iter_mut().zip(has).for_each(|(all, has)| *all &= has);
    }
    assert!(intersection == sieve(s.generators(), length), "{components:?} do not give {s}");
}
