//! The fast method, against brute force, published values and the independent checker.

mod support;

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex};
use std::time::Duration;

use kunz::{Control, Decomposition, ErrorKind, Kind, NumericalSemigroup, Progress, Stop};
use support::{KINDS, assert_decomposes, cases, generated, numbers, oracle, random_semigroup};

fn one_thread() -> Control {
    Control::new().with_threads(1)
}

fn components(decomposition: &Decomposition) -> Vec<NumericalSemigroup> {
    decomposition.components().map(|component| component.semigroup().clone()).collect()
}

fn assert_certified(decomposition: &Decomposition) {
    let certificate = decomposition.certificate().unwrap();
    let verdict = kunz_check::verify(certificate.as_bytes())
        .unwrap_or_else(|why| panic!("{}: {why}", decomposition.semigroup()));
    assert_eq!(verdict.generators(), decomposition.semigroup().generators());
    assert_eq!(verdict.kind(), decomposition.kind().name());
    assert_eq!(verdict.size(), decomposition.size());
    assert_eq!(verdict.lower_bound(), decomposition.lower_bound());
}

fn assert_valid(decomposition: &Decomposition) {
    assert_decomposes(decomposition.semigroup(), decomposition.kind(), &components(decomposition));
    assert!(components(decomposition).is_sorted_by(|a, b| a.frobenius() >= b.frobenius()));
    assert_certified(decomposition);
    assert_eq!(decomposition.outline().len(), decomposition.size());
    for (outline, t) in decomposition.outline().zip(decomposition.components()) {
        assert_eq!(outline.frobenius(), t.semigroup().frobenius());
        assert_eq!((outline.covers(), outline.class()), (t.covers(), t.class()));
    }
}

fn minimum(s: &NumericalSemigroup, kind: Kind) -> usize {
    let decomposition = s.decompose(kind, &one_thread()).unwrap();
    assert!(decomposition.is_optimal() && decomposition.stopped().is_none());
    assert_valid(&decomposition);
    decomposition.size()
}

#[test]
fn the_small_cases_have_their_listed_minimum() {
    for case in cases("small") {
        let s = generated(&numbers(&case["generators"]));
        for (kind, key) in KINDS {
            assert_eq!(minimum(&s, kind), case[key]["minimum"], "{s} {kind}");
        }
    }
}

#[test]
fn the_minimum_is_that_of_brute_force_to_genus_12() {
    for gaps in oracle::up_to_genus(12) {
        let s = gaps.semigroup();
        for (kind, _) in KINDS {
            assert_eq!(minimum(&s, kind), gaps.minimum(kind), "{s} {kind}");
        }
    }
}

#[test]
fn the_minimum_is_that_of_brute_force_on_random_semigroups() {
    let mut rng = fastrand::Rng::with_seed(11);
    let random = std::iter::repeat_with(|| {
        let (m, count) = (rng.u64(4..14), rng.usize(3..10));
        random_semigroup(&mut rng, m, count, 4)
    });
    for s in random.filter(|s| (13..=19).contains(&s.genus())).take(60) {
        for (kind, _) in KINDS {
            assert_eq!(minimum(&s, kind), oracle::Gaps::of(&s).minimum(kind), "{s} {kind}");
        }
    }
}

#[test]
fn larger_random_semigroups_get_certified_minima() {
    let mut rng = fastrand::Rng::with_seed(12);
    for _ in 0..120 {
        let (m, count, spread) = (rng.u64(15..160), rng.usize(4..40), rng.u64(2..7));
        let s = random_semigroup(&mut rng, m, count, spread);
        assert!(minimum(&s, Kind::Classical) <= minimum(&s, Kind::MIrreducible) + 1, "{s}");
    }
}

#[test]
fn ordinary_semigroups_have_their_known_classical_minimum() {
    for (m, size) in [(24, 4), (26, 5), (60, 5), (100, 6), (200, 6)] {
        let s = NumericalSemigroup::from_generators(m..2 * m).unwrap();
        assert_eq!(minimum(&s, Kind::Classical), size, "{m}");
    }
}

#[test]
fn huge_frobenius_numbers_cost_nothing() {
    let mut rng = fastrand::Rng::with_seed(13);
    for (m, base, spread) in [(31, 1 << 46, 1 << 46), (36, 1 << 60, 200), (300, 1 << 50, 1 << 50)] {
        let others: Vec<u64> = (0..m.min(40) * 4).map(|_| base + rng.u64(..spread)).collect();
        let s = generated(&[&[m], &others[..if m < 100 { others.len() } else { 12 }]].concat());
        for (kind, _) in KINDS {
            let decomposition = s.decompose(kind, &one_thread()).unwrap();
            assert!(decomposition.is_optimal());
            assert_certified(&decomposition);
        }
    }
}

#[test]
fn one_thread_is_repeatable_and_more_give_the_same_size() {
    let s = NumericalSemigroup::from_generators([100].into_iter().chain(801..900)).unwrap();
    let run =
        |threads| s.decompose(Kind::Classical, &Control::new().with_threads(threads)).unwrap();
    assert_eq!(run(1).certificate(), run(1).certificate());
    for threads in [2, 5] {
        let decomposition = run(threads);
        assert_eq!((decomposition.size(), decomposition.lower_bound()), (8, 8));
        assert_valid(&decomposition);
    }
}

#[test]
fn a_search_with_no_time_still_gives_a_decomposition() {
    let s = NumericalSemigroup::from_generators(1000..2000).unwrap();
    let control = Control::new().with_time_limit(Duration::ZERO);
    let decomposition = s.decompose(Kind::Classical, &control).unwrap();
    assert_eq!(decomposition.stopped(), Some(Stop::TimeLimit));
    assert!(!decomposition.is_optimal() && decomposition.lower_bound() == 2);
    assert_valid(&decomposition);
    assert!(decomposition.explanation().unwrap().to_string().contains("lies between"));
}

#[test]
fn the_bound_of_a_search_with_no_time_is_certified() {
    let mut rng = fastrand::Rng::with_seed(14);
    let control = Control::new().with_time_limit(Duration::ZERO);
    for _ in 0..100 {
        let (m, count) = (rng.u64(40..90), rng.usize(4..30));
        let s = random_semigroup(&mut rng, m, count, 5);
        for (kind, _) in KINDS {
            let decomposition = s.decompose(kind, &control).unwrap();
            assert!(decomposition.lower_bound() >= s.targets(kind).len().min(2));
            assert_valid(&decomposition);
        }
    }
}

#[test]
fn a_search_cancelled_at_any_report_gives_the_bounds_reported() {
    let s = NumericalSemigroup::from_generators(200..400).unwrap();
    for reports in 1.. {
        let cancel = Arc::new(AtomicBool::new(false));
        let seen = Arc::new(Mutex::new(Vec::new()));
        let (flag, log) = (cancel.clone(), seen.clone());
        let control = one_thread().with_cancel_flag(cancel).with_progress(move |progress| {
            let mut log = log.lock().unwrap();
            log.push(progress);
            flag.store(log.len() >= reports, Ordering::Relaxed);
        });
        let decomposition = s.decompose(Kind::Classical, &control).unwrap();
        assert_valid(&decomposition);
        let (lower, upper) = (decomposition.lower_bound(), decomposition.size());
        assert_eq!(seen.lock().unwrap().last(), Some(&Progress::Bounds { lower, upper }));
        assert!(lower <= 6 && 6 <= upper);
        if decomposition.is_optimal() {
            assert!(reports > 2);
            break;
        }
        assert_eq!(decomposition.stopped(), Some(Stop::Cancelled));
    }
}

#[test]
fn too_many_targets_are_refused() {
    let s = NumericalSemigroup::from_generators(40_002..80_004).unwrap();
    let error = s.decompose(Kind::Classical, &Control::new()).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Limit);
    assert!(error.to_string().contains("20001 targets"), "{error}");
}
