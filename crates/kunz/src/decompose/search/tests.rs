//! Each way to prove a bound, alone: in the whole search the quickest hides the others.

use super::branch_and_bound::BranchAndBound;
use super::greedy::first_cover;
use super::*;
use crate::component::class_test::Base;
use crate::component::rules::Rules;
use crate::decompose::problem::TargetClass;
use crate::decompose::proof::Proof;
use crate::support::oracle::{self, Gaps};
use crate::{Decomposition, Kind, NumericalSemigroup, Property};

const TINY_CACHES: Tuning = Tuning { pair_memory: 2000, state_memory: 16_000, ..TUNING };

/// Runs the local search and one other strategy, with tiny caches, and checks the certificate.
fn solve(s: &NumericalSemigroup, kind: Kind, variant: usize) -> (Decomposition, &'static str) {
    let control = Control::new();
    let bounds = Bounds::new(&control, usize::MAX);
    let mut problem =
        Problem::new(s, Rules::new(s.multiplicity(), kind), s.targets(kind), &control).unwrap();
    problem.base = Base::with_forms(s, variant.is_multiple_of(2), 8);
    let mut meter = Meter::new(&bounds);
    _ = bounds.offer_cover(first_cover(&problem, &mut meter), GREEDY);
    _ = problem.tabulate(|work| meter.spend(work)).and_then(|()| {
        let (count, mut worker) =
            (problem.targets.len(), Worker::new(&problem, &bounds, &TINY_CACHES, 1));
        let mut strategy: Box<dyn Strategy> = match variant % 3 {
            0 => clique::first_clique(&mut worker).map(|()| Box::new(CliqueSearch::new(count)))?,
            1 => Box::new(Branching::new(count)),
            _ => Box::new(Covering::new(&worker, false)),
        };
        let mut local_search = LocalSearch::new(count, 0);
        for round in 1..=20 {
            local_search.advance(&mut worker, round * 200_000 - 150_000)?;
            if !matches!(strategy.advance(&mut worker, round * 200_000)?, Next::Again) {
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
        Proof::BranchAndBound { .. } => unreachable!("it is not among these strategies"),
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

/// Nodes often fail to close with these, so that even small problems branch.
const SHORT_OF_EVERYTHING: Tuning = Tuning {
    sifting_rounds: 3,
    priced_columns: 1,
    columns_a_row: 1,
    node_pricing: 20_000,
    ..TUNING
};

/// Runs one strategy from a class for each target, until the bounds meet or `work` is spent. Returns
/// the bounds, which the checker confirms, and how often the proof branches.
fn alone(
    s: &NumericalSemigroup,
    rules: Rules,
    tuning: &'static Tuning,
    work: u64,
    strategy: fn(&Worker) -> Box<dyn Strategy>,
) -> (usize, usize, usize) {
    let control = Control::new();
    let bounds = Bounds::new(&control, usize::MAX);
    let mut problem = Problem::new(s, rules, s.targets(rules.kind), &control).unwrap();
    problem.tabulate(|_| Ok::<_, Halt>(())).unwrap();
    let own = |(&candidate, target)| TargetClass { candidate, members: vec![target] };
    _ = bounds.offer_cover(problem.least_candidate.iter().zip(0..).map(own).collect(), GREEDY);
    let mut worker = Worker::new(&problem, &bounds, tuning, 1);
    _ = strategy(&worker).advance(&mut worker, work);
    let best = std::mem::take(&mut *bounds.best());
    let steps =
        if let Proof::BranchAndBound { steps, .. } = &best.proof { &steps[..] } else { &[] };
    let branches = steps.iter().filter(|step| step.is_empty()).count();
    let certificate = s.decomposition_of(&problem, best, &control).certificate().unwrap();
    let verdict = kunz_check::verify(certificate.as_bytes()).unwrap();
    (verdict.lower_bound(), verdict.size(), branches)
}

fn branch_and_bound(worker: &Worker) -> Box<dyn Strategy> {
    Box::new(BranchAndBound::new(worker, worker.bounds.best().cover.clone()).unwrap())
}

#[test]
fn branch_and_bound_and_diving_agree_with_brute_force() {
    let mut branches = 0;
    for (index, gaps) in oracle::of_genus(11).into_iter().enumerate() {
        let (s, kind) = (gaps.semigroup(), [Kind::Classical, Kind::MIrreducible][index % 2]);
        if Gaps::targets(gaps, kind).len() < 2 {
            continue;
        }
        let (rules, minimum) = (Rules::new(s.multiplicity(), kind), gaps.minimum(kind));
        for tuning in [&TUNING, &SHORT_OF_EVERYTHING] {
            let (lower, upper, count) = alone(&s, rules, tuning, 1 << 30, branch_and_bound);
            assert_eq!((lower, upper), (minimum, minimum), "{s} {kind}");
            branches += count;
        }
        if index % 32 < 2 {
            let diving =
                alone(&s, rules, &TUNING, 5_000_000, |worker| Box::new(Diving::new(worker)));
            assert_eq!(diving.1, minimum, "{s} {kind}");
        }
    }
    assert!(branches > 10, "{branches}");
}

#[test]
fn branch_and_bound_agrees_with_the_proofs_of_format_1() {
    let (control, mut branches) = (Control::new().with_certificate_format(1), 0);
    for (m, k) in [(23, 3), (29, 5), (31, 4), (37, 6), (47, 9), (49, 8), (53, 7), (55, 10)] {
        let comb = NumericalSemigroup::from_generators((k * m + 1..k * m + m).chain([m])).unwrap();
        let symmetric =
            (1..m / 2).map(|step| NumericalSemigroup::from_generators([m, k * m + step]));
        let meet = symmetric.flatten().reduce(|s, t| s.intersection(&t).unwrap()).unwrap();
        let plain = Rules::new(m, Kind::Classical);
        for (s, rules) in [(comb, plain), (meet, plain.with_property(Property::Symmetric).unwrap())]
        {
            let minimum = s.search_up_to(rules, &control, usize::MAX).unwrap().size();
            let (lower, upper, count) = alone(&s, rules, &TUNING, 1 << 30, branch_and_bound);
            assert_eq!((lower, upper), (minimum, minimum), "{s}");
            branches += count;
        }
    }
    assert!(branches > 3, "{branches}");
}

#[test]
fn only_a_hard_problem_gets_format_2_and_only_if_that_is_allowed() {
    let format = |text: &str, newest| {
        let control = Control::new().with_threads(1).with_certificate_format(newest);
        let (s, rules) =
            (text.parse::<NumericalSemigroup>().unwrap(), Rules::new(0, Kind::Classical));
        let found = s.search_up_to(rules, &control, usize::MAX).unwrap();
        let certificate = found.certificate().unwrap();
        assert!(kunz_check::verify(certificate.as_bytes()).unwrap().is_optimal());
        (found.size(), certificate[10..11].parse::<u32>().unwrap())
    };
    assert_eq!(format("100..199", 2), (6, 1));
    assert_eq!(format("91,1184..1273", 2), (17, 2));
    assert_eq!(format("97,278,777..872", 2), (18, 2));

    let s: NumericalSemigroup = "91,1184..1273".parse().unwrap();
    let control = Control::new().with_threads(1).with_certificate_format(1);
    let found = s.search_up_to(Rules::new(0, Kind::Classical), &control, 15).unwrap();
    assert!(found.certificate().unwrap().starts_with(r#"{"format":1"#));
    assert!(!found.statistics().unwrap().to_string().contains("branch and bound"));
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
