//! Each way to prove a bound, alone: in the whole search the quickest hides the others.

use super::branching::Branching;
use super::clique::{CliqueSearch, first_clique};
use super::covering::Covering;
use super::greedy::first_cover;
use super::local_search::LocalSearch;
use super::*;
use crate::component::class_test::Base;
use crate::component::rules::Rules;
use crate::decompose::proof::Proof;
use crate::{Decomposition, Kind, NumericalSemigroup};

const TINY_CACHES: Tuning = Tuning { pair_memory: 2000, state_memory: 16_000, ..TUNING };

/// Runs the local search and one other strategy, with tiny caches, and checks the certificate.
fn solve(s: &NumericalSemigroup, kind: Kind, variant: usize) -> (Decomposition, &'static str) {
    let control = Control::new();
    let bounds = Bounds::new(&control, usize::MAX);
    let mut problem =
        Problem::new(s, Rules::new(s.multiplicity(), kind), s.targets(kind), &control).unwrap();
    problem.base = Base::with_forms(s, variant.is_multiple_of(2), 8);
    let mut meter = Meter::new(&bounds);
    _ = bounds.offer_cover(first_cover(&problem, &mut meter));
    _ = problem.tabulate(|work| meter.spend(work)).and_then(|()| {
        let (count, mut worker) =
            (problem.targets.len(), Worker::new(&problem, &bounds, &TINY_CACHES, 1));
        let mut strategy: Box<dyn Strategy> = match variant % 3 {
            0 => first_clique(&mut worker).map(|()| Box::new(CliqueSearch::new(count)))?,
            1 => Box::new(Branching::new(count)),
            _ => Box::new(Covering::new(&worker)),
        };
        let mut local_search = LocalSearch::new(count, 0);
        for round in 1..=20 {
            local_search.advance(&mut worker, round * 200_000 - 150_000)?;
            if !strategy.advance(&mut worker, round * 200_000)? {
                break;
            }
        }
        Ok(())
    });
    let best = std::mem::take(&mut *bounds.best());
    let method = match &best.proof {
        Proof::Clique { .. } => "clique",
        Proof::Branching { .. } => "branching",
        Proof::Weights { cases, .. } if cases.is_empty() => "sums",
        Proof::Weights { .. } => "weights",
    };
    let decomposition = s.decomposition_of(&problem, best, &control);
    let verdict = kunz_check::verify(decomposition.certificate().unwrap().as_bytes());
    assert_eq!(verdict.unwrap().lower_bound(), decomposition.lower_bound(), "{s} {kind}");
    (decomposition, method)
}

#[test]
fn every_strategy_gives_bounds_that_hold_and_proofs_that_check() {
    let mut rng = fastrand::Rng::with_seed(5);
    let mut closed = std::collections::HashMap::new();
    for variant in 0..240 {
        let m = rng.u64(12..140);
        let generators = (0..rng.usize(5..70)).map(|_| rng.u64(m..7 * m)).chain([m]);
        let Ok(s) = NumericalSemigroup::from_generators(generators) else { continue };
        let kind = if rng.bool() { Kind::Classical } else { Kind::MIrreducible };
        if s.targets(kind).len() > 1 {
            let minimum = s.decompose(kind, &Control::new()).unwrap().size();
            let (found, method) = solve(&s, kind, variant);
            assert!(found.lower_bound() <= minimum && minimum <= found.size(), "{s} {kind}");
            *closed.entry(method).or_insert(0) += usize::from(found.is_optimal());
        }
    }
    assert!(["clique", "branching", "weights"].iter().all(|m| closed[m] > 20), "{closed:?}");
}

#[test]
fn generators_from_those_of_u_are_those_of_the_apery_set() {
    let mut rng = fastrand::Rng::with_seed(6);
    let mut compared = 0;
    for (count, spread) in [(3, 2), (8, 3), (40, 2), (100, 2), (100, 3), (5, 1 << 30)] {
        let m = rng.u64(256..400);
        let generators = (0..count).map(|_| rng.u64(m..spread * m)).chain([m, spread * m + 1]);
        let s = NumericalSemigroup::from_generators(generators).unwrap();
        for kind in [Kind::MIrreducible, Kind::Classical] {
            for component in
                s.search_up_to(Rules::new(m, kind), &Control::new(), 2).unwrap().components()
            {
                let t = component.semigroup();
                let plain = NumericalSemigroup::from_valid_apery(t.apery().to_vec());
                assert_eq!(t.generators(), plain.generators(), "{s} {kind}");
                compared += usize::from(t.multiplicity() >= 256);
            }
        }
    }
    assert!(compared > 100, "{compared}");
}
