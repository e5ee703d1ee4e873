//! Families and oversemigroups, against published counts and brute force.

mod support;

use std::collections::BTreeSet;
use std::io::Write;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex};

use kunz::{
    Control, Error, ErrorKind, Family, Kind, Member, NumericalSemigroup, Progress, Property,
    Semigroups, Stop,
};
use support::oracle::{self, Gaps};
use support::{KINDS, cases, generated, numbers};

fn all(semigroups: Semigroups) -> Vec<NumericalSemigroup> {
    semigroups.map(Result::unwrap).collect()
}

fn listed(semigroups: Semigroups) -> Vec<Gaps> {
    semigroups.map(|s| Gaps::of(&s.unwrap())).collect()
}

/// The order that the manual states.
fn in_order(semigroups: impl IntoIterator<Item = Gaps>) -> Vec<Gaps> {
    let mut sorted: Vec<Gaps> = semigroups.into_iter().collect();
    sorted.sort_by_key(|s| (-s.frobenius(), !s.0.reverse_bits()));
    sorted
}

fn has(s: Gaps, property: Property) -> bool {
    let odd = s.frobenius() % 2 != 0;
    match property {
        Property::Irreducible => s.is_irreducible(Kind::Classical),
        Property::Symmetric => odd && s.is_irreducible(Kind::Classical),
        Property::PseudoSymmetric => !odd && s.is_irreducible(Kind::Classical),
        Property::MIrreducible => s.is_irreducible(Kind::MIrreducible),
        Property::MSymmetric => odd && s.is_irreducible(Kind::MIrreducible),
        Property::MPseudoSymmetric => !odd && s.is_irreducible(Kind::MIrreducible),
        _ => {
            let pseudo_frobenius = s.pseudo_frobenius();
            let is_paired = |x: &u64| s.has(s.frobenius() as u64 - x);
            s.list().iter().all(|x| is_paired(x) || pseudo_frobenius.contains(x))
        }
    }
}

fn with_each_property(semigroups: Vec<Gaps>) -> Vec<(Option<Property>, Vec<Gaps>)> {
    let having = |&p| (Some(p), semigroups.iter().copied().filter(|&s| has(s, p)).collect());
    Property::ALL.iter().map(having).chain([(None, semigroups.clone())]).collect()
}

#[test]
fn counts_are_the_published_ones() {
    for case in cases("counts") {
        let words: Vec<&str> = case["list"].as_str().unwrap().split(' ').collect();
        let family = words.chunks(2).fold(Family::new(), |family, pair| match pair[0] {
            "--genus" => family.genus(pair[1].parse().unwrap()),
            "--frobenius" => family.frobenius(pair[1].parse().unwrap()),
            "--multiplicity" => family.multiplicity(pair[1].parse().unwrap()),
            _ => family.only(pair[1].parse().unwrap()),
        });
        let count = case["count"].as_u64().unwrap();
        assert_eq!(family.count(&Control::new()), Ok(count.into()), "{case}");
        if count < 60_000 {
            assert_eq!(family.iter(&Control::new()).count() as u64, count, "{case}");
        }
    }
}

#[test]
fn every_combination_of_invariants_matches_brute_force() {
    let control = Control::new();
    let up_to = |last: u64| (0..=last).map(Some).chain([None]);
    for (only, universe) in with_each_property(in_order(oracle::up_to_genus(13))) {
        for (genus, frobenius) in up_to(13).flat_map(|g| up_to(28).map(move |f| (g, f))) {
            let frobenius = frobenius.map(|f| f as i64 - 2);
            if genus.is_none() && frobenius.is_none_or(|f| f > 13) {
                continue;
            }
            let mut members = universe.clone();
            members.retain(|s| genus.is_none_or(|genus| genus == u64::from(s.0.count_ones())));
            members.retain(|s| frobenius.is_none_or(|f| f == s.frobenius()));
            for multiplicity in up_to(15) {
                let mut family = Family::new();
                family = genus.into_iter().fold(family, Family::genus);
                family = frobenius.into_iter().fold(family, Family::frobenius);
                family = multiplicity.into_iter().fold(family, Family::multiplicity);
                family = only.into_iter().fold(family, Family::only);
                let mut expected = members.clone();
                expected.retain(|s| multiplicity.is_none_or(|m| m == s.multiplicity()));
                assert_eq!(listed(family.iter(&control)), expected, "{family:?}");
                assert_eq!(family.count(&control), Ok(expected.len() as u128), "{family:?}");
            }
        }
    }
}

#[test]
fn oversemigroups_match_brute_force() {
    let control = Control::new();
    let past_a_word = [&[3, 34][..], &[4, 23], &[5, 18, 49], &[2, 129], &[4, 30, 37, 71]];
    let past_a_word = past_a_word.map(Gaps::of_generators);
    for gaps in oracle::up_to_genus(9).into_iter().chain(past_a_word) {
        for (kind, _) in KINDS {
            let over = gaps.semigroup().oversemigroups(kind);
            let irreducible = gaps.irreducible_oversemigroups(kind);
            let is_minimal = |t: &Gaps| {
                irreducible.contains(t) && irreducible.iter().all(|u| u == t || t.0 & !u.0 != 0)
            };
            for (only, expected) in with_each_property(in_order(gaps.oversemigroups(kind))) {
                let over = only.map_or(over.clone(), |property| over.clone().only(property));
                let minimal = expected.iter().copied().filter(is_minimal).collect();
                for (over, expected) in [(over.clone(), expected), (over.minimal(), minimal)] {
                    assert_eq!(listed(over.iter(&control)), expected, "{over:?}");
                    assert_eq!(over.count(&control), Ok(expected.len() as u128), "{over:?}");
                }
            }
        }
    }
}

#[test]
fn oversemigroups_match_the_small_cases() {
    for case in cases("small") {
        let s = generated(&numbers(&case["generators"]));
        for (kind, key) in KINDS {
            let over = s.oversemigroups(kind);
            let property =
                [Property::MIrreducible, Property::Irreducible][(key != "fixed") as usize];
            let lists = [over.clone(), over.clone().only(property), over.minimal()];
            for (list, name) in lists.iter().zip(["oversemigroups", "irreducible", "minimal"]) {
                let expected = case[key][name].as_u64().unwrap().into();
                assert_eq!(list.count(&Control::new()), Ok(expected), "{s} {key} {name}");
            }
        }
    }
}

/// Every semigroup of multiplicity 4 with these bounds on its coordinates, from Kunz's inequalities.
fn of_multiplicity_4(bounds: [u64; 3]) -> Vec<NumericalSemigroup> {
    let mut found = Vec::new();
    for (a, b) in (1..=bounds[0]).flat_map(|a| (1..=bounds[1].min(2 * a)).map(move |b| (a, b))) {
        for c in (1..=bounds[2].min(a + b)).filter(|c| b + c + 1 >= a && 2 * c + 1 >= b) {
            found.push(NumericalSemigroup::from_kunz_coordinates([a, b, c]).unwrap());
        }
    }
    let key = |s: &NumericalSemigroup| (s.frobenius(), s.generators().to_vec());
    let padded = |(f, generators): (i64, Vec<u64>)| (f, [generators, vec![u64::MAX]].concat());
    found.sort_by_cached_key(|s| std::cmp::Reverse(padded(key(s))));
    found
}

#[test]
fn families_go_on_past_64_and_128() {
    let control = Control::new();
    let universe = of_multiplicity_4([41; 3]);
    let properties = Property::ALL.iter().copied().map(Some).chain([None]);
    let invariants = [62, 63, 65, 66, 126, 127, 129, 130].map(|f| (None, Some(f)));
    let invariants =
        [(Some(40), None), (Some(80), None), (Some(75), Some(131))].iter().chain(&invariants);
    for (&(genus, frobenius), only) in
        invariants.flat_map(|i| properties.clone().map(move |p| (i, p)))
    {
        let mut family = Family::new().multiplicity(4);
        family = genus.into_iter().fold(family, Family::genus);
        family = frobenius.into_iter().fold(family, Family::frobenius);
        family = only.into_iter().fold(family, Family::only);
        let belongs = |s: &&NumericalSemigroup| {
            genus.is_none_or(|genus| genus == s.genus())
                && frobenius.is_none_or(|f| f == s.frobenius())
                && only.is_none_or(|property| s.is(property))
        };
        let expected: Vec<_> = universe.iter().filter(belongs).cloned().collect();
        assert_eq!(all(family.iter(&control)), expected, "{family:?}");
        assert_eq!(family.count(&control), Ok(expected.len() as u128), "{family:?}");
    }
    for f in [63, 64, 127, 128, 300] {
        // One element below F is above F/2; a second may also be its half.
        let family = Family::new().frobenius(f).genus(f as u64 - 1);
        assert_eq!(all(family.iter(&control)).len() as i64, (f - 1) / 2);
        let pairs = (f - 1) / 2 * ((f - 1) / 2 - 1) / 2 + (f - 1) / 2 - f / 3;
        assert_eq!(family.genus(f as u64 - 2).count(&control), Ok(pairs as u128));
    }
}

#[test]
fn oversemigroups_go_on_past_128() {
    let control = Control::new();
    for bounds in [[34, 30, 31], [20, 36, 25], [33, 33, 33]] {
        let s = NumericalSemigroup::from_kunz_coordinates(bounds).unwrap();
        let expected = of_multiplicity_4(bounds);
        let over = s.oversemigroups(Kind::MIrreducible);
        assert_eq!(all(over.iter(&control)), expected);
        assert_eq!(over.count(&control), Ok(expected.len() as u128));
        for (kind, property) in
            [(Kind::MIrreducible, Property::MIrreducible), (Kind::Classical, Property::Irreducible)]
        {
            let over = s.oversemigroups(kind);
            let mut irreducible = all(over.iter(&control));
            irreducible.retain(|t| t.is(property));
            assert_eq!(all(over.clone().only(property).iter(&control)), irreducible);
            let is_minimal = |t: &&NumericalSemigroup| !irreducible.iter().any(|u| u < *t);
            let minimal: Vec<_> = irreducible.iter().filter(is_minimal).cloned().collect();
            assert_eq!(all(over.minimal().iter(&control)), minimal);
        }
    }
}

#[test]
fn lists_with_a_huge_frobenius_number_start_at_once() {
    let control = Control::new();
    let s = generated(&[7, 1_000_000_000_003, 1_400_000_000_001, 1_700_000_000_000]);
    let first = |list: Semigroups| -> Vec<_> { list.take(300).map(Result::unwrap).collect() };
    for (kind, _) in KINDS {
        let over = s.oversemigroups(kind);
        assert_eq!(first(over.iter(&control))[0], s);
        for &property in Property::ALL {
            let found = first(over.clone().only(property).iter(&control));
            assert!(found.iter().all(|t| s <= *t && t.is(property)));
            assert_eq!(found.iter().map(|t| t.apery()).collect::<BTreeSet<_>>().len(), 300);
        }
        assert_eq!(first(over.minimal().iter(&control)).len(), 300);
    }
    let genus = 10_u64.pow(15);
    let found = first(Family::new().genus(genus).multiplicity(5).iter(&control));
    assert!(found.len() == 300 && found.iter().all(|t| t.genus() == genus));
    assert_eq!(Family::new().genus(genus).multiplicity(2).count(&control), Ok(1));
}

#[test]
fn counts_may_be_far_too_large_to_list() {
    let count = |m: u64| {
        let s = NumericalSemigroup::from_small_elements([0, m, 2 * m]).unwrap();
        s.oversemigroups(Kind::MIrreducible).count(&Control::new()).map_err(|error| error.kind())
    };
    assert_eq!(count(100), Ok(1 << 99));
    assert_eq!(count(200), Err(ErrorKind::Limit));
    let family = Family::new().multiplicity(102).frobenius(203).genus(152);
    let hundred_choose_fifty = 100_891_344_545_564_193_334_812_497_256;
    assert_eq!(family.count(&Control::new()), Ok(hundred_choose_fifty));
}

fn written(family: &Family, threads: usize, limit: Option<u64>) -> String {
    let mut output = Vec::new();
    let format = |s: &Member, text: &mut Vec<u8>| {
        let invariants = (s.multiplicity(), s.frobenius(), s.genus());
        writeln!(text, "{} {:?} {invariants:?}", s.index(), s.generators()).unwrap();
    };
    let sink = |text: &[u8]| {
        output.extend_from_slice(text);
        Ok::<_, Error>(())
    };
    let rows = family.write(&Control::new().with_threads(threads), limit, format, sink).unwrap();
    let output = String::from_utf8(output).unwrap();
    assert_eq!(rows, output.lines().count() as u64);
    output
}

#[test]
fn written_lists_do_not_depend_on_the_threads() {
    let near_128 = Family::new().genus(126).frobenius(127);
    for family in [Family::new().genus(19), Family::new().genus(70).multiplicity(5), near_128] {
        let row = |(index, s): (usize, NumericalSemigroup)| {
            let s = NumericalSemigroup::from_gaps(s.gaps()).unwrap();
            let invariants = (s.multiplicity(), s.frobenius(), s.genus());
            format!("{index} {:?} {invariants:?}\n", s.generators())
        };
        let rows: Vec<_> =
            all(family.iter(&Control::new())).into_iter().enumerate().map(row).collect();
        for (threads, limit) in [(1, None), (5, None), (3, Some(0)), (3, Some(1)), (4, Some(9000))]
        {
            let expected = &rows[..rows.len().min(limit.unwrap_or(u64::MAX) as usize)];
            assert!(written(&family, threads, limit) == expected.concat(), "{family:?} {limit:?}");
        }
    }
}

#[test]
fn counts_do_not_depend_on_the_threads() {
    for threads in [1, 2, 7] {
        let control = Control::new().with_threads(threads);
        assert_eq!(Family::new().frobenius(44).count(&control), Ok(4_785_671));
        assert_eq!(Family::new().genus(30).count(&control), Ok(5_646_773));
    }
}

#[test]
fn an_error_of_the_sink_ends_the_list() {
    let mut calls = 0;
    let sink = |_: &[u8]| -> Result<(), Box<dyn std::error::Error + Send + Sync>> {
        calls += 1;
        if calls < 30 { Ok(()) } else { Err("closed".into()) }
    };
    let result =
        Family::new().genus(60).write(&Control::new().with_threads(3), None, |_, _| {}, sink);
    assert_eq!((result.unwrap_err().to_string().as_str(), calls), ("closed", 30));
}

#[test]
fn endless_walks_report_progress_and_can_be_cancelled() {
    let cancelling = || {
        let (flag, reports) = (Arc::new(AtomicBool::new(false)), Mutex::new(0));
        Control::new().with_threads(3).with_cancel_flag(flag.clone()).with_progress(
            move |progress| {
                assert!(matches!(progress, Progress::Count { unit: "semigroups", .. }));
                *reports.lock().unwrap() += 1;
                flag.fetch_or(*reports.lock().unwrap() > 20, Ordering::Relaxed);
            },
        )
    };
    for genus in [60, 300] {
        let family = Family::new().genus(genus);
        let errors = [
            family.count(&cancelling()).unwrap_err(),
            family.iter(&cancelling()).last().unwrap().unwrap_err(),
            family.write(&cancelling(), None, |_, _| {}, |_| Ok::<_, Error>(())).unwrap_err(),
        ];
        assert_eq!(errors.map(|error| error.kind()), [ErrorKind::Stopped(Stop::Cancelled); 3]);
    }
}

#[test]
fn infinite_and_oversized_families_are_refused() {
    let refusal = |family: Family| {
        let error = family.count(&Control::new()).unwrap_err();
        assert_eq!(family.iter(&Control::new()).collect::<Vec<_>>(), [Err(error.clone())]);
        error.kind()
    };
    assert_eq!(refusal(Family::new().multiplicity(5)), ErrorKind::Invalid);
    assert_eq!(refusal(Family::new().genus(u64::MAX)), ErrorKind::Limit);
    assert_eq!(refusal(Family::new().genus(u64::MAX).multiplicity(3)), ErrorKind::Limit);
    assert_eq!(refusal(Family::new().frobenius(i64::MAX).multiplicity(2)), ErrorKind::Limit);
    assert_eq!(refusal(Family::new().frobenius(10_000_000)), ErrorKind::Limit);
    assert_eq!(Family::new().genus(5).multiplicity(u64::MAX).count(&Control::new()), Ok(0));
}

#[test]
fn irreducible_semigroups_are_counted_on_both_sides_of_128() {
    let control = Control::new();
    let family = |f| Family::new().frobenius(f).only(Property::Irreducible);
    for case in cases("wide") {
        let count = family(case["frobenius"].as_i64().unwrap()).count(&control).unwrap();
        assert_eq!(case["irreducible"], count as u64, "{case}");
    }
    // OEIS A158206.
    let published = [
        1, 1, 1, 1, 2, 1, 3, 2, 3, 3, 6, 2, 8, 6, 7, 7, 15, 7, 20, 11, 18, 20, 36, 14, 44, 35, 45,
        37, 83, 36, 109, 70, 101, 106, 174, 77, 246, 182, 227,
    ];
    assert!((1..=39).map(|f| family(f).count(&control).unwrap()).eq(published));
}

/// A count takes many irreducible semigroups at once, and a list takes each alone.
#[test]
fn counts_of_irreducible_semigroups_are_the_lengths_of_their_lists() {
    let control = Control::new();
    let by_invariants = (40..=66).flat_map(|f| {
        let family = Family::new().frobenius(f);
        (2..36).map(move |m| Family::new().frobenius(f).multiplicity(m)).chain([family])
    });
    let thin = [127, 128, 257, 512, 513].map(|f| Family::new().frobenius(f).multiplicity(5));
    for family in by_invariants.chain(thin).map(|family| family.only(Property::Irreducible)) {
        assert_eq!(family.count(&control), Ok(family.iter(&control).count() as u128), "{family:?}");
    }
    for generators in [&[11, 14, 31][..], &[17, 18, 23, 29], &[9, 40, 47, 61]] {
        for (kind, _) in KINDS {
            let over = generated(generators).oversemigroups(kind).only(Property::MIrreducible);
            assert_eq!(over.count(&control), Ok(over.iter(&control).count() as u128), "{over:?}");
        }
    }
}
