//! The value type against the definitions.

mod support;

use kunz::{Class, ErrorKind, Kind, NumericalSemigroup, Property, least_genus, limits};
use support::oracle::{self, Gaps};
use support::{generated, random_semigroup, sieve};

#[test]
fn invariants_follow_the_definitions() {
    for gaps in oracle::up_to_genus(11).into_iter().skip(1) {
        let s = gaps.semigroup();
        assert_eq!(s.generators(), gaps.generators());
        assert_eq!(s.gaps().collect::<Vec<_>>(), gaps.list());
        assert_eq!((s.frobenius(), s.genus()), (gaps.frobenius(), gaps.list().len() as u64));
        let pseudo_frobenius = gaps.pseudo_frobenius();
        assert!(s.pseudo_frobenius().iter().map(|&x| x as u64).eq(pseudo_frobenius.clone()));
        let f = s.frobenius() as u64;
        let lonely: Vec<u64> = gaps.list().into_iter().filter(|&x| !gaps.has(f - x)).collect();
        assert_eq!(s.is(Property::Symmetric), lonely.is_empty());
        assert_eq!(s.is(Property::PseudoSymmetric), f.is_multiple_of(2) && lonely == [f / 2]);
        let almost_symmetric = lonely.iter().all(|x| pseudo_frobenius.contains(x));
        assert_eq!(s.is(Property::AlmostSymmetric), almost_symmetric);
        assert_eq!(s.is(Property::Irreducible), gaps.is_irreducible(Kind::Classical));
        for kind in [Kind::MIrreducible, Kind::Classical] {
            assert_eq!(s.targets(kind), gaps.targets(kind));
        }
    }
}

#[test]
fn the_characterisations_of_m_irreducibility_agree() {
    // Genus 12 holds every semigroup with F ≤ 12, so all of S(m, F) is in the list.
    let all = oracle::up_to_genus(12);
    for &gaps in all.iter().filter(|gaps| (1..=12).contains(&gaps.frobenius())) {
        let (s, m, f) = (gaps.semigroup(), gaps.multiplicity(), gaps.frobenius());
        let above = gaps.oversemigroups(Kind::MIrreducible);
        let larger = || above.iter().filter(|&&t| t != gaps);
        let by_definition = !larger().any(|a| larger().any(|b| a.0 | b.0 == gaps.0));
        let peers = || all.iter().filter(|t| t.frobenius() == f && t.multiplicity() == m);
        let maximal = peers().all(|t| *t == gaps || t.0 & !gaps.0 != 0);
        let least = peers().map(|t| u64::from(t.0.count_ones())).min();
        assert_eq!(least_genus(m, f), least);
        assert_eq!(by_definition, maximal, "Theorem 3 for {s}");
        assert_eq!(by_definition, least == Some(s.genus()), "Theorem 10 for {s}");
        assert_eq!(by_definition, s.targets(Kind::MIrreducible).len() <= 1, "Theorem 13 for {s}");
        assert_eq!(by_definition, s.class().is_some(), "Corollary 7 for {s}");
        assert_eq!(by_definition, s.is(Property::MIrreducible));
        assert_eq!(by_definition && f % 2 == 1, s.is(Property::MSymmetric));
        assert_eq!(by_definition && f % 2 == 0, s.is(Property::MPseudoSymmetric));
    }
    for (m, f) in (0..15).flat_map(|m| (-2..=12).map(move |f| (m, f))) {
        let exists = all.iter().any(|t| t.frobenius() == f && t.multiplicity() == m);
        assert_eq!(least_genus(m, f).is_some(), exists, "S({m}, {f})");
    }
}

#[test]
fn classes_of_corollary_7() {
    let class = |generators: &[u64]| generated(generators).class();
    assert_eq!(class(&[1]), Some(Class::Symmetric));
    assert_eq!(class(&[3, 4, 5]), Some(Class::PseudoSymmetric));
    assert_eq!(class(&[4, 5, 6, 7]), Some(Class::Ordinary));
    assert_eq!(class(&[5, 6, 8, 9]), Some(Class::AlmostOrdinary));
    assert_eq!(class(&[5, 7, 9]), None);
}

#[test]
fn the_natural_numbers() {
    let n = generated(&[1, 5]);
    assert_eq!((n.frobenius(), n.genus(), n.least_genus()), (-1, 0, 0));
    assert_eq!((n.pseudo_frobenius(), n.special_gaps()), (&[-1][..], vec![]));
    assert!(n.is(Property::Symmetric) && n.is(Property::AlmostSymmetric));
    assert_eq!(NumericalSemigroup::from_gaps([]).unwrap(), n);
    assert_eq!(NumericalSemigroup::from_coordinates([]).unwrap(), n);
}

#[test]
fn every_description_gives_the_same_semigroup() {
    for s in oracle::up_to_genus(9).into_iter().map(Gaps::semigroup) {
        let n = s.conductor() + 3;
        for rebuilt in [
            NumericalSemigroup::from_generators(s.generators().to_vec()),
            NumericalSemigroup::from_small_elements(s.small_elements()),
            NumericalSemigroup::from_apery(s.apery_of(n).unwrap().into_iter().rev()),
            NumericalSemigroup::from_coordinates(s.coordinates().to_vec()),
            NumericalSemigroup::from_kunz_coordinates(s.kunz_coordinates()),
        ] {
            assert_eq!(rebuilt.unwrap(), s);
        }
    }
}

#[test]
fn exactly_the_closed_sets_are_accepted() {
    for gaps in (0..1 << 12).map(|bits| Gaps(bits << 1)) {
        assert_eq!(NumericalSemigroup::from_gaps(gaps.list()).is_ok(), gaps.is_closed());
    }
}

#[test]
fn inclusion_and_intersection_are_those_of_sets() {
    let all = oracle::up_to_genus(7);
    for (a, b) in all.iter().flat_map(|a| all.iter().map(move |b| (a, b))) {
        let (s, t) = (a.semigroup(), b.semigroup());
        assert_eq!(s <= t, b.0 & !a.0 == 0);
        assert_eq!(s.intersection(&t).unwrap().generators(), Gaps(a.0 | b.0).generators());
    }
}

/// Few generators, long runs and many scattered ones each take a path of their own.
#[test]
fn large_semigroups_agree_with_a_sieve() {
    let mut rng = fastrand::Rng::with_seed(1);
    for round in 0..150 {
        let m = if round % 5 == 0 { 32 * rng.u64(2..12) } else { rng.u64(64..400) };
        let (count, spread) = ([3, 10, 150, 900][round % 4], rng.u64(2..9));
        let mut given = random_semigroup(&mut rng, m, count, spread).generators().to_vec();
        given.push(m + m / 2);
        for _ in 0..round % 3 {
            let first = rng.u64(m..3 * m);
            given.extend(first..first + rng.u64(10..m));
        }
        let s = generated(&given);
        let has = sieve(&given, 2 * (s.conductor() + m) as usize);
        assert!(has.iter().zip(0..).all(|(&has, x)| has == s.contains(x)), "{given:?}");
        let inside = |x: u64| has.get(x as usize).is_none_or(|&has| has);
        given.sort_unstable();
        given.dedup();
        let is_sum = |x: u64| given.iter().any(|&g| g < x && inside(x - g));
        let minimal: Vec<u64> = given.iter().copied().filter(|&x| !is_sum(x)).collect();
        assert_eq!(s.generators(), minimal);
        assert_eq!(s.intersection(&s).unwrap().generators(), minimal);
        let absorbed = |&x: &u64| !inside(x) && minimal.iter().all(|g| inside(x + g));
        let expected = (0..s.conductor()).filter(absorbed).map(|x| x as i64);
        assert!(expected.eq(s.pseudo_frobenius().iter().copied()), "{s}");
    }
}

#[test]
fn dense_apery_sets_give_the_generators_of_the_definition() {
    let mut rng = fastrand::Rng::with_seed(9);
    let intersections = [(41, 43), (60, 70), (53, 54)]
        .map(|(a, b)| generated(&[a, a + 1]).intersection(&generated(&[b, b + 1])).unwrap());
    let random = (0..40).map(|_| {
        let m = rng.u64(300..900);
        let runs =
            (0..rng.usize(1..40)).map(|_| (rng.u64(m..3 * m), rng.u64(1..150) >> rng.u8(..8)));
        let generators = runs.flat_map(|(first, length)| first..=first + length);
        generated(&generators.chain([m]).chain(4 * m..5 * m).collect::<Vec<_>>())
    });
    for s in intersections.into_iter().chain(random) {
        let elements = (1..s.conductor() + s.multiplicity()).filter(|&x| s.contains(x));
        let elements: Vec<u64> = elements.collect();
        let is_sum = |x: u64| elements.iter().take_while(|&&a| a < x).any(|a| s.contains(x - a));
        let expected: Vec<u64> = elements.iter().copied().filter(|&x| !is_sum(x)).collect();
        let rebuilt = NumericalSemigroup::from_apery(s.apery().iter().copied()).unwrap();
        assert_eq!(rebuilt.generators(), expected);
        assert_eq!(s.intersection(&s).unwrap().generators(), expected);
    }
}

#[test]
fn the_cost_does_not_depend_on_the_frobenius_number() {
    let b = (1 << 61) - 1;
    let s = generated(&[3, b]);
    assert_eq!((s.frobenius() as u64, s.genus()), (2 * b - 3, b - 1));
    let s = generated(&[2, limits::FROBENIUS + 2]);
    assert_eq!(s.special_gaps(), [limits::FROBENIUS]);
}

#[test]
fn refusals_name_the_values() {
    use ErrorKind::{Invalid, Limit};
    type S = NumericalSemigroup;
    let huge_run = (0..20).map(|k| limits::NUMBER - k);
    for (result, kind, mention) in [
        (S::from_generators([20, 44]), Invalid, "gcd 4"),
        (S::from_generators([0]), Invalid, "positive generator"),
        (S::from_gaps([2]), Invalid, "1 + 1 = 2"),
        (S::from_gaps([0, 1]), Invalid, "0 is in every"),
        (S::from_small_elements([0, 5, 7, 9, 12]), Invalid, "5 + 5 = 10"),
        (S::from_small_elements([5, 7]), Invalid, "start with 0"),
        (S::from_apery([0, 7, 12, 16, 18]), Invalid, "7 and 12"),
        (S::from_coordinates([16, 7, 18, 19]), Invalid, "7 + 7 = 14"),
        (S::from_coordinates([5, 4]), Invalid, "it is 5"),
        (S::from_kunz_coordinates([1, 0]), Invalid, "coordinate 2"),
        (S::from_kunz_coordinates([1, limits::NUMBER]), Limit, "Frobenius"),
        (S::from_generators([2, u64::MAX]), Limit, "18446744073709551615"),
        (S::from_generators([2, limits::FROBENIUS + 4]), Limit, "Frobenius"),
        (S::from_generators([1000, limits::NUMBER]), Limit, "Frobenius"),
        (S::from_generators(huge_run.chain([100])), Limit, "Frobenius"),
        (S::from_generators([10_000_001, 10_000_002]), Limit, "10000001"),
    ] {
        let error = result.unwrap_err();
        assert!(error.kind() == kind && error.to_string().contains(mention), "{error}");
    }
}
