//! The paper's algorithms against its examples, the case file and brute force.

mod support;

use std::collections::BTreeSet;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

use kunz::Kind::{Classical, MIrreducible};
use kunz::{Control, Decomposition, ErrorKind, Kind, NumericalSemigroup, Property, Stop, paper};
use support::oracle::{self, Gaps};
use support::{KINDS, assert_decomposes, cases, generated, numbers, random_semigroup};

fn with_coordinates(coordinates: &[u64]) -> NumericalSemigroup {
    NumericalSemigroup::from_coordinates(coordinates.iter().copied()).unwrap()
}

fn with_elements(elements: &[u64]) -> NumericalSemigroup {
    NumericalSemigroup::from_small_elements(elements.iter().copied()).unwrap()
}

fn checked(decomposition: Decomposition) -> Decomposition {
    let components: Vec<_> = decomposition.components().map(|t| t.semigroup().clone()).collect();
    assert_decomposes(decomposition.semigroup(), decomposition.kind(), &components);
    decomposition
}

fn minimum(s: &NumericalSemigroup, kind: Kind) -> usize {
    let decomposition = checked(paper::decompose(s, kind, &Control::new()).unwrap());
    assert!(decomposition.is_optimal());
    decomposition.size()
}

/// The output of Algorithm 4 by coordinates, each with its set P.
fn sets_p(s: &NumericalSemigroup) -> BTreeSet<(Vec<u64>, Vec<u64>)> {
    let minimal = paper::steps(s, MIrreducible, &Control::new()).unwrap().minimal;
    minimal.iter().map(|t| (t.semigroup().coordinates().into(), t.covers().into())).collect()
}

#[test]
fn example_16() {
    let s = with_elements(&[0, 5, 7, 9, 10, 12, 14]);
    let found = paper::special_gaps(&s, 5, &Control::new()).unwrap();
    assert_eq!(found.apery, [0, 16, 7, 18, 9]);
    assert_eq!((found.pseudo_frobenius, found.special_gaps), (vec![11, 13], vec![11, 13]));
}

#[test]
fn example_20() {
    let s = with_elements(&[0, 5, 7, 9, 10, 12, 14]);
    let printed = [
        [16, 7, 18, 9],
        [11, 7, 18, 9],
        [16, 7, 13, 9],
        [11, 7, 13, 9],
        [16, 7, 8, 9],
        [6, 7, 13, 9],
        [11, 7, 8, 9],
        [6, 7, 8, 9],
    ];
    assert_eq!(paper::oversemigroup_coordinates(&s, &Control::new()).unwrap(), printed);
    let by_algorithm_2 = paper::oversemigroups(&s, MIrreducible, &Control::new()).unwrap();
    assert_eq!(by_algorithm_2, printed.map(|y| with_coordinates(&y)));
}

#[test]
fn example_22() {
    let steps = paper::steps(&generated(&[5, 7, 9]), MIrreducible, &Control::new()).unwrap();
    let expected = "\
Algorithm 1: the special gaps
  Ap(S,5) = {0,16,7,18,9}
  M = {11,13}
  SG(S) = {11,13}
  The targets are those above 5: {11,13}
Algorithm 4: the minimal 5-irreducible oversemigroups, by their coordinates
  Genus 8
    D(16,7,18,9) = {11,13}
  Genus 7
    D(11,7,18,9) = {13}: goes to B
    D(16,7,13,9) = {8,11}: with 11 it would contain one of B
  Genus 6
    D(16,7,8,9) = {11}: goes to B
Algorithm 5: the fewest of B that miss every target
  P(11,7,18,9) = {13}
  P(16,7,8,9) = {11}
  No fewer than 2 will do:
    (11,7,18,9)
    (16,7,8,9)
";
    assert_eq!(steps.to_string(), expected);
}

#[test]
fn example_26() {
    let s = with_elements(&[0, 5, 10, 11, 14, 15, 16, 19, 20, 21, 22, 24]);
    assert_eq!(s.coordinates(), [11, 22, 28, 14]);
    assert_eq!(s.targets(MIrreducible), [17, 23]);
    let printed = [([11, 22, 8, 14], 17), ([11, 22, 13, 9], 17), ([11, 17, 28, 14], 23)];
    assert_eq!(sets_p(&s), printed.map(|(y, h)| (y.into(), vec![h])).into());
    assert_eq!(minimum(&s, MIrreducible), 2);
    let chosen = [printed[1].0, printed[2].0].map(|y| with_coordinates(&y));
    assert_decomposes(&s, MIrreducible, &chosen);
    assert!(chosen.iter().all(|t| t.is(Property::Irreducible)));
}

#[test]
fn example_27() {
    let s = with_elements(&[0, 9, 17, 18, 24]);
    assert_eq!(s.coordinates(), [28, 29, 30, 31, 32, 24, 25, 17]);
    assert_eq!(s.targets(MIrreducible), [15, 16, 19, 20, 21, 22, 23]);
    let printed = [
        ([10, 20, 21, 31, 14, 15, 16, 17], 22),
        ([10, 20, 12, 22, 32, 15, 16, 17], 23),
        ([19, 11, 21, 13, 32, 15, 16, 17], 23),
        ([19, 11, 30, 13, 14, 15, 16, 17], 21),
        ([19, 20, 12, 13, 32, 15, 16, 17], 23),
        ([28, 11, 12, 13, 14, 15, 16, 17], 19),
        ([10, 20, 30, 13, 14, 15, 16, 17], 21),
        ([10, 11, 12, 13, 14, 24, 16, 17], 15),
        ([19, 29, 12, 13, 14, 15, 16, 17], 20),
        ([10, 11, 12, 13, 14, 15, 25, 17], 16),
        ([10, 11, 21, 22, 32, 15, 16, 17], 23),
        ([19, 20, 12, 31, 14, 15, 16, 17], 22),
    ];
    assert_eq!(sets_p(&s), printed.map(|(y, h)| (y.into(), vec![h])).into());
    assert_eq!(minimum(&s, MIrreducible), 7);
    let chosen = [7, 9, 5, 8, 3, 0, 2].map(|index| with_coordinates(&printed[index].0));
    assert_decomposes(&s, MIrreducible, &chosen);
    assert!(!chosen[0].is(Property::Irreducible));
}

#[test]
fn algorithm_3_adds_no_gap_whose_double_is_missing() {
    let s = generated(&[3, 7, 11]);
    // The printed D(7,11) holds 1, as 7 > 6 and 11 - 7 is no coordinate, and leads to this.
    assert!(NumericalSemigroup::from_coordinates([4, 11]).is_err());
    let all = paper::oversemigroup_coordinates(&s, &Control::new()).unwrap();
    assert_eq!(all, [[7, 11], [7, 8], [4, 8], [7, 5], [4, 5]]);
}

#[test]
fn algorithm_4_returns_only_minimal_semigroups() {
    let s = generated(&[3, 8, 10]);
    let minimal = paper::minimal_irreducibles(&s, MIrreducible, &Control::new()).unwrap();
    // In another order <3,5,7> is reached through <3,7,8> before <3,5> is in B.
    assert!(generated(&[3, 5]) < generated(&[3, 5, 7]));
    assert_eq!(minimal, [generated(&[3, 5]), generated(&[3, 4])]);
}

#[test]
fn the_classical_decomposition_of_example_27_is_not_minimum() {
    let s = with_elements(&[0, 9, 17, 18, 24]);
    let printed: [&[u64]; 6] = [
        &[9, 18, 19, 12, 13, 22, 31],
        &[10, 11, 12, 13, 14, 15, 25, 17],
        &[28, 11, 12, 13, 14, 15, 16, 17],
        &[19, 11, 30, 13, 14, 15, 16, 17],
        &[19, 29, 12, 13, 14, 15, 16, 17],
        &[19, 20, 12, 31, 14, 15, 16, 17],
    ];
    assert_decomposes(&s, Classical, &printed.map(with_coordinates));
    assert_eq!(minimum(&s, Classical), 4);
}

#[test]
fn the_small_cases() {
    let control = Control::new();
    for case in cases("small") {
        let s = generated(&numbers(&case["generators"]));
        let found = paper::special_gaps(&s, s.multiplicity(), &control).unwrap();
        assert_eq!(found.special_gaps, numbers(&case["special_gaps"]));
        for (kind, key) in KINDS {
            let all = paper::oversemigroups(&s, kind, &control).unwrap();
            assert_eq!(case[key]["oversemigroups"], all.len(), "{s} {kind}");
            let minimal = paper::minimal_irreducibles(&s, kind, &control).unwrap();
            assert_eq!(case[key]["minimal"], minimal.len(), "{s} {kind}");
            assert_eq!(case[key]["minimum"], minimum(&s, kind), "{s} {kind}");
        }
    }
}

fn assert_agrees_with_brute_force(gaps: Gaps) {
    let (s, control) = (gaps.semigroup(), Control::new());
    let sorted = |list: &[NumericalSemigroup]| {
        let mut list: Vec<Gaps> =
            list.iter().map(|t| Gaps(t.gaps().map(|x| 1 << x).sum())).collect();
        list.sort_unstable();
        list
    };
    for (kind, _) in KINDS {
        let all = paper::oversemigroups(&s, kind, &control).unwrap();
        assert!(sorted(&all).iter().eq(&gaps.oversemigroups(kind)), "{s} {kind}");
        if kind == MIrreducible {
            let coordinates = paper::oversemigroup_coordinates(&s, &control).unwrap();
            assert!(all.iter().map(|t| t.coordinates()).eq(&coordinates), "{s}");
        }
        let irreducible = gaps.irreducible_oversemigroups(kind);
        let is_minimal = |t: &&Gaps| irreducible.iter().all(|u| u == *t || t.0 & !u.0 != 0);
        let minimal = paper::minimal_irreducibles(&s, kind, &control).unwrap();
        assert!(sorted(&minimal).iter().eq(irreducible.iter().filter(is_minimal)), "{s} {kind}");
        assert_eq!(minimum(&s, kind), gaps.minimum(kind), "{s} {kind}");
    }
}

#[test]
fn every_semigroup_to_genus_12() {
    oracle::up_to_genus(12).into_iter().for_each(assert_agrees_with_brute_force);
}

#[test]
fn seeded_random_semigroups() {
    let mut rng = fastrand::Rng::with_seed(2);
    let random = (0..).map(|round| random_semigroup(&mut rng, 4 + round % 6, 4, 5));
    for s in random.filter(|s| (13..=22).contains(&s.genus())).take(30) {
        assert_agrees_with_brute_force(Gaps::of(&s));
    }
}

#[test]
fn special_gaps_from_the_apery_set_of_any_element() {
    for gaps in oracle::up_to_genus(9) {
        let s = gaps.semigroup();
        for n in 0..s.conductor() + 2 * s.multiplicity() {
            match paper::special_gaps(&s, n, &Control::new()) {
                Ok(found) => {
                    assert_eq!(found.special_gaps, gaps.targets(Classical), "{s} {n}");
                    assert_eq!(found.pseudo_frobenius, s.pseudo_frobenius(), "{s} {n}");
                }
                Err(error) => assert!(n == 0 || !gaps.has(n), "{s} {n}: {error}"),
            }
        }
    }
}

#[test]
fn its_decompositions_have_certificates() {
    let expired = Control::new().with_time_limit(Duration::ZERO);
    let large = random_semigroup(&mut fastrand::Rng::with_seed(3), 60, 12, 3);
    for (s, control) in [(with_elements(&[0, 9, 17, 18, 24]), Control::new()), (large, expired)] {
        for (kind, _) in KINDS {
            let found = paper::decompose(&s, kind, &control).unwrap();
            let verdict = kunz_check::verify(found.certificate().unwrap().as_bytes()).unwrap();
            assert_eq!(verdict.size(), found.size());
            assert!(verdict.lower_bound() >= found.lower_bound());
        }
    }
}

#[test]
fn a_stopped_walk_still_gives_a_decomposition() {
    let expired = Control::new().with_time_limit(Duration::ZERO);
    let mut rng = fastrand::Rng::with_seed(3);
    // From multiplicity 400 on, Algorithm 1 itself is stopped.
    let random = [30, 40, 60, 100, 400].map(|m| random_semigroup(&mut rng, m, 12, 3));
    for s in random.into_iter().chain([with_elements(&[0, 40, 45, 80])]) {
        for (kind, _) in KINDS {
            let steps = paper::steps(&s, kind, &expired).unwrap();
            assert!(steps.to_string().ends_with("(Remark 25).\n"), "{steps}");
            let decomposition = checked(steps.decomposition);
            assert_eq!(decomposition.lower_bound(), 2);
            assert_eq!(decomposition.stopped(), Some(Stop::TimeLimit));
        }
    }
    let irreducible = paper::decompose(&generated(&[1000, 1001]), Classical, &expired).unwrap();
    assert!(irreducible.size() == 1 && irreducible.is_optimal());
}

#[test]
fn an_endless_walk_reports_progress_and_can_be_cancelled() {
    let cancel = Arc::new(AtomicBool::new(false));
    let control = Control::new().with_cancel_flag(cancel.clone()).with_progress(move |progress| {
        if matches!(progress, kunz::Progress::Count { done: 5000.., .. }) {
            cancel.store(true, Ordering::Relaxed);
        }
    });
    let s = generated(&[5, 10_000_000_001, 10_000_000_002, 10_000_000_003, 10_000_000_004]);
    let steps = paper::steps(&s, MIrreducible, &control).unwrap();
    assert_eq!(steps.decomposition.stopped(), Some(Stop::Cancelled));
    assert!(steps.visits.len() == 1000 && steps.visit_count > 1000);
    assert!(steps.to_string().contains("more, not shown"));
    let stopped = ErrorKind::Stopped(Stop::Cancelled);
    assert_eq!(paper::oversemigroups(&s, Classical, &control).unwrap_err().kind(), stopped);
    assert_eq!(paper::oversemigroup_coordinates(&s, &control).unwrap_err().kind(), stopped);
}

#[test]
fn past_a_limit_it_gives_up_with_a_message() {
    for (s, mention) in [([0, 500, 1000], "256 MiB"), ([0, 30_000, 60_000], "29999 targets")] {
        let error =
            paper::decompose(&with_elements(&s), MIrreducible, &Control::new()).unwrap_err();
        assert!(error.kind() == ErrorKind::Limit && error.to_string().contains(mention), "{error}");
    }
}
