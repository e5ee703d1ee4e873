//! Checking someone's decomposition, against brute force from the definitions.

mod support;

use std::time::Duration;

use kunz::Property::{MPseudoSymmetric, MSymmetric, PseudoSymmetric, Symmetric};
use kunz::{Control, ErrorKind, Fault, Kind, NumericalSemigroup, Property};
use support::generated;
use support::oracle::{self, Gaps};

type Choice = (Kind, Option<Property>);

const CHOICES: [Choice; 8] = [
    (Kind::Classical, None),
    (Kind::Classical, Some(Symmetric)),
    (Kind::Classical, Some(PseudoSymmetric)),
    (Kind::MIrreducible, None),
    (Kind::MIrreducible, Some(Symmetric)),
    (Kind::MIrreducible, Some(PseudoSymmetric)),
    (Kind::MIrreducible, Some(MSymmetric)),
    (Kind::MIrreducible, Some(MPseudoSymmetric)),
];

fn is_component(s: Gaps, t: Gaps, (kind, into): Choice) -> bool {
    let is_odd = t.frobenius() % 2 != 0;
    t.0 & !s.0 == 0
        && (kind == Kind::Classical || t.multiplicity() == s.multiplicity())
        && t.is_irreducible(kind)
        && into.is_none_or(|property| {
            is_odd == matches!(property, Symmetric | MSymmetric)
                && (matches!(property, MSymmetric | MPseudoSymmetric)
                    || t.is_irreducible(Kind::Classical))
        })
}

fn intersect_to(s: Gaps, given: &[Gaps]) -> bool {
    given.iter().map(|t| t.0).reduce(|a, b| a | b) == Some(s.0)
}

fn minimum(s: Gaps, pieces: &[Gaps]) -> usize {
    fn covers(missing: u128, pieces: &[Gaps], left: usize) -> bool {
        let helps =
            |t: &Gaps| !t.has(missing.ilog2().into()) && covers(missing & !t.0, pieces, left - 1);
        missing == 0 || left > 0 && pieces.iter().any(helps)
    }
    (1..).find(|&size| covers(s.0, pieces, size)).unwrap()
}

/// Confirms the witness as a reader would. Returns the case, and the component that it blames.
fn confirm(fault: Fault, s: Gaps, given: &[Gaps], (kind, into): Choice) -> (usize, Option<usize>) {
    match fault {
        Fault::NoComponents if given.is_empty() => (0, None),
        Fault::CommonGap { gap } if !s.has(gap) && given.iter().all(|t| t.has(gap)) => (1, None),
        Fault::LacksGenerator { component, generator } => {
            assert!(s.generators().contains(&generator) && !given[component].has(generator));
            (2, Some(component))
        }
        Fault::Multiplicity { component, found, expected } => {
            assert_eq!((found, expected), (given[component].multiplicity(), s.multiplicity()));
            assert!(found != expected && kind == Kind::MIrreducible);
            (3, Some(component))
        }
        Fault::Reducible { component, special_gaps: [a, b], floor } => {
            let t = given[component];
            let is_special = |h: u64| h > floor && !t.has(h) && Gaps(t.0 ^ 1 << h).is_closed();
            assert!(a != b && is_special(a) && is_special(b));
            assert!(floor == 0 || floor == t.multiplicity());
            (4, Some(component))
        }
        Fault::Parity { component, frobenius, property } => {
            assert_eq!((frobenius, Some(property)), (given[component].frobenius(), into));
            assert_eq!(frobenius % 2 == 0, matches!(property, Symmetric | MSymmetric));
            (5, Some(component))
        }
        _ => panic!("{fault:?} is false of {s:?} and {given:?}"),
    }
}

#[test]
fn random_claims_agree_with_brute_force() {
    let all = oracle::up_to_genus(8);
    let mut state = 12_u64;
    let mut below = |bound: usize| {
        state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        (state >> 33) as usize % bound
    };
    // How often each fault came up; and each verdict: redundant, irredundant but larger, minimum.
    let (mut faults, mut verdicts) = ([0; 6], [0; 3]);
    for &s in &all {
        let (semigroup, above) = (s.semigroup(), Vec::from_iter(s.oversemigroups(Kind::Classical)));
        for choice @ (kind, into) in CHOICES {
            let pieces: Vec<Gaps> =
                above.iter().copied().filter(|&t| is_component(s, t, choice)).collect();
            for _ in 0..12 {
                let mut pick = |_| {
                    let pool = match below(16) {
                        0 => &all,
                        1 => &above,
                        _ if pieces.is_empty() => &above,
                        _ => &pieces,
                    };
                    (pool[below(pool.len())], below(4) == 0)
                };
                // Up to six, so that some lists are empty and some have a component twice.
                let picks: Vec<_> = (0..6).map(&mut pick).collect();
                let given: Vec<Gaps> = picks.iter().take_while(|p| !p.1).map(|p| p.0).collect();
                let components: Vec<_> = given.iter().map(|t| t.semigroup()).collect();
                let check = semigroup.check(&components, kind, into).unwrap();
                let claim = format!("{s:?} {given:?} {choice:?}");

                let mut blamed = vec![false; given.len()];
                for &fault in check.faults() {
                    let (case, component) = confirm(fault, s, &given, choice);
                    faults[case] += 1;
                    component.into_iter().for_each(|index| blamed[index] = true);
                }
                let wrong: Vec<_> = given.iter().map(|&t| !is_component(s, t, choice)).collect();
                assert_eq!(blamed, wrong, "{claim}");
                let is_valid = !wrong.contains(&true) && intersect_to(s, &given);
                let bounds = check.bounds(&Control::new());
                assert_eq!((check.is_valid(), bounds.is_some()), (is_valid, is_valid), "{claim}");
                let without = |i: usize| [&given[..i], &given[i + 1..]].concat();
                let redundant: Vec<_> =
                    (0..given.len()).filter(|&i| intersect_to(s, &without(i))).collect();
                assert_eq!(check.redundant(), is_valid.then_some(&redundant[..]), "{claim}");
                let Some(bounds) = bounds else { continue };
                let least = minimum(s, &pieces);
                assert_eq!(
                    (bounds.lower_bound(), bounds.minimum()),
                    (least, Some(least)),
                    "{claim}"
                );
                assert_eq!(bounds.is_optimal(), Some(least == given.len()), "{claim}");
                verdicts[usize::from(redundant.is_empty()) + usize::from(least == given.len())] +=
                    1;
            }
        }
    }
    assert!(!faults.contains(&0) && !verdicts.contains(&0), "{faults:?} {verdicts:?}");
}

#[test]
fn the_naturals_are_their_own_decomposition() {
    let n = generated(&[1]);
    let check = |size| n.check(&vec![n.clone(); size], Kind::Classical, None).unwrap();
    assert_eq!(check(0).faults(), [Fault::NoComponents]);
    assert_eq!((check(1).redundant(), check(2).redundant()), (Some(&[][..]), Some(&[0, 1][..])));
    assert_eq!(check(2).bounds(&Control::new()).unwrap().minimum(), Some(1));
}

#[test]
fn a_huge_frobenius_number_costs_nothing() {
    let big = 10_u64.pow(16);
    let s = generated(&[7, big + 1, big + 4, big + 6, big + 9]);
    let found = s.decompose(Kind::MIrreducible, &Control::new()).unwrap();
    let given: Vec<_> = found.components().map(|t| t.semigroup().clone()).collect();
    let check = s.check(&given, Kind::MIrreducible, None).unwrap();
    assert_eq!(check.bounds(&Control::new()).unwrap().is_optimal(), Some(true));
    let check = s.check(&given[1..], Kind::MIrreducible, None).unwrap();
    assert_eq!(check.faults(), [Fault::CommonGap { gap: s.frobenius() as u64 }]);
}

#[test]
fn a_stopped_search_claims_no_minimum() {
    let s: NumericalSemigroup = "301,2409..2708".parse().unwrap();
    let at_once = Control::new().with_time_limit(Duration::ZERO);
    let found = s.decompose(Kind::Classical, &at_once).unwrap();
    let mut given: Vec<_> = found.components().map(|t| t.semigroup().clone()).collect();
    given.push(given[0].clone());
    let bounds = s.check(&given, Kind::Classical, None).unwrap().bounds(&at_once).unwrap();
    assert_eq!((bounds.minimum(), bounds.is_optimal()), (None, Some(false)));
    assert!(matches!(bounds.hindrance().unwrap().kind(), ErrorKind::Stopped(_)));
}
