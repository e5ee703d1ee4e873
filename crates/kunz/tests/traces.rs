//! Lengths and irredundant decompositions, against the case files and brute force.

mod support;

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};
use std::time::Duration;

use kunz::{Component, Control, ErrorKind, Kind, NumericalSemigroup, Stop};
use support::oracle::{self, Gaps};
use support::{KINDS, assert_decomposes, cases, generated, numbers, random_semigroup};

/// Calls `found` on each irredundant family of `pieces` whose union is `whole`.
fn irredundant_covers(
    whole: u128,
    pieces: &[u128],
    chosen: &mut Vec<u128>,
    found: &mut impl FnMut(&[u128]),
) {
    let union_without = |skipped: usize| {
        (0..chosen.len()).filter(|&i| i != skipped).fold(0, |union, i| union | chosen[i])
    };
    let union = union_without(usize::MAX);
    if (0..chosen.len()).any(|i| union_without(i) == union) {
        return;
    } else if union == whole {
        return found(chosen);
    }
    let wanted = 1 << (whole ^ union).ilog2();
    let (useful, mut rest): (Vec<u128>, _) = pieces.iter().partition(|&piece| piece & wanted != 0);
    for piece in useful {
        chosen.push(piece);
        irredundant_covers(whole, &rest, chosen, found);
        chosen.pop();
        rest.push(piece);
    }
}

/// Every irredundant decomposition of a semigroup other than N, from all the gaps.
fn brute_decompositions(s: Gaps, kind: Kind) -> BTreeSet<BTreeSet<u128>> {
    let pieces: Vec<u128> = s.irreducible_oversemigroups(kind).iter().map(|t| t.0).collect();
    let mut all = BTreeSet::new();
    irredundant_covers(s.0, &pieces, &mut Vec::new(), &mut |cover| {
        all.insert(cover.iter().copied().collect());
    });
    all
}

/// The lengths of a reducible semigroup, from the targets that its oversemigroups miss.
fn brute_lengths(s: Gaps, kind: Kind) -> Vec<usize> {
    let targets: u128 = s.targets(kind).iter().map(|h| 1 << h).sum();
    let components = s.irreducible_oversemigroups(kind);
    let traces: BTreeSet<u128> = components.iter().map(|t| t.0 & targets).collect();
    let mut sizes = BTreeSet::new();
    irredundant_covers(targets, &Vec::from_iter(traces), &mut Vec::new(), &mut |cover| {
        sizes.insert(cover.len().max(1));
    });
    sizes.into_iter().collect()
}

/// Checks a decomposition at any Frobenius number, by the Apéry sets.
fn assert_irredundant(s: &NumericalSemigroup, kind: Kind, components: &[Component]) {
    let parts: Vec<_> = components.iter().map(|c| c.semigroup().clone()).collect();
    if s.frobenius() < 300 {
        assert_decomposes(s, kind, &parts);
    }
    assert!(parts.is_sorted_by(|a, b| a.frobenius() >= b.frobenius()));
    assert!(parts.iter().all(|t| s <= t && t.targets(kind).len() <= 1), "{parts:?} of {s}");
    assert!(kind == Kind::Classical || parts.iter().all(|t| t.multiplicity() == s.multiplicity()));
    let whole = parts.iter().cloned().reduce(|a, b| a.intersection(&b).unwrap());
    assert_eq!(whole.as_ref(), Some(s));
    let mut needed = BTreeSet::new();
    for gap in s.special_gaps() {
        let missing: Vec<_> = (0..parts.len()).filter(|&i| !parts[i].contains(gap)).collect();
        needed.extend((missing.len() == 1).then(|| missing[0]));
    }
    assert!(parts.len() == 1 || needed.len() == parts.len(), "{parts:?} is redundant for {s}");
}

/// The lengths, once an example of each has been checked.
fn checked_lengths(s: &NumericalSemigroup, kind: Kind) -> Vec<usize> {
    let lengths = s.lengths(kind, &Control::new()).unwrap();
    assert!(lengths.undecided().is_empty() && lengths.stopped().is_none() && lengths.is_interval());
    assert_eq!(lengths.examples().len(), lengths.sizes().len());
    for (example, &size) in lengths.examples().zip(lengths.sizes()) {
        assert_eq!(example.len(), size);
        assert_irredundant(s, kind, &example);
    }
    lengths.sizes().to_vec()
}

fn counts(s: &NumericalSemigroup, kind: Kind) -> [u64; 2] {
    let all = s.decompositions(kind);
    [all.clone(), all.minimum()].map(|d| d.count(&Control::new()).unwrap().to_u64().unwrap())
}

fn assert_lists_as_brute_force(gaps: Gaps, kind: Kind) {
    let (s, mut expected) = (gaps.semigroup(), brute_decompositions(gaps, kind));
    let all = s.decompositions(kind);
    for family in [all.clone(), all.minimum()] {
        let as_gaps = |component: &Component| component.semigroup().gaps().map(|x| 1 << x).sum();
        let listed = family.iter(&Control::new()).map(|d| d.unwrap().iter().map(as_gaps).collect());
        let mut listed: Vec<BTreeSet<u128>> = listed.collect();
        listed.sort();
        assert!(listed.iter().eq(&expected), "{s} {kind}");
        assert_eq!(family.count(&Control::new()).unwrap().to_u64(), Some(listed.len() as u64));
        let least = expected.iter().map(BTreeSet::len).min();
        expected.retain(|decomposition| Some(decomposition.len()) == least);
    }
}

#[test]
fn small_cases() {
    for case in cases("small") {
        let s = generated(&numbers(&case["generators"]));
        for (kind, key) in KINDS {
            let lengths: Vec<u64> = checked_lengths(&s, kind).iter().map(|&k| k as u64).collect();
            assert_eq!(lengths, numbers(&case[key]["lengths"]), "{s} {kind}");

            let by_size: BTreeMap<usize, u64> =
                serde_json::from_value(case[key]["decompositions"].clone()).unwrap();
            let expected = [by_size.values().sum(), by_size[&(lengths[0] as usize)]];
            assert_eq!(counts(&s, kind), expected, "{s} {kind}");
            if expected[0] < 50_000 {
                let mut listed = BTreeMap::new();
                for decomposition in s.decompositions(kind).iter(&Control::new()) {
                    *listed.entry(decomposition.unwrap().len()).or_default() += 1;
                }
                assert_eq!(listed, by_size, "{s} {kind}");
            }
        }
    }
}

#[test]
fn sets_of_lengths_by_genus() {
    for case in cases("census_lengths") {
        let semigroups = oracle::of_genus(case["genus"].as_u64().unwrap() as u32);
        for (kind, key) in KINDS {
            let mut tally = BTreeMap::<String, u64>::new();
            for gaps in &semigroups {
                let lengths = checked_lengths(&gaps.semigroup(), kind);
                let sizes: Vec<_> = lengths.iter().map(usize::to_string).collect();
                *tally.entry(sizes.join(",")).or_default() += 1;
            }
            assert_eq!(serde_json::to_value(tally).unwrap(), case[key]);
        }
    }
}

#[test]
fn lengths_agree_with_brute_force() {
    for gaps in oracle::up_to_genus(12) {
        for (kind, _) in KINDS {
            let s = gaps.semigroup();
            assert_eq!(checked_lengths(&s, kind), brute_lengths(gaps, kind), "{s} {kind}");
        }
    }
}

#[test]
fn lists_agree_with_brute_force() {
    for gaps in oracle::up_to_genus(9).into_iter().skip(1) {
        for (kind, _) in KINDS {
            assert_lists_as_brute_force(gaps, kind);
        }
    }
}

#[test]
fn frobenius_numbers_round_the_word_sizes() {
    for f in [61, 62, 64, 65, 67, 125, 127] {
        let gaps = Gaps::of_generators(&[3, f + 3, if f % 3 == 1 { f + 1 } else { f - 4 }]);
        assert_eq!(gaps.frobenius(), f as i64);
        for (kind, _) in KINDS {
            assert_eq!(checked_lengths(&gaps.semigroup(), kind), brute_lengths(gaps, kind));
            assert_lists_as_brute_force(gaps, kind);
        }
    }
    for f in 124..134 {
        let s = NumericalSemigroup::from_generators((f - 1..f + 5).filter(|&x| x != f).chain([4]));
        let s = s.unwrap();
        for (kind, _) in KINDS {
            checked_lengths(&s, kind);
            for decomposition in s.decompositions(kind).iter(&Control::new()).take(40) {
                assert_irredundant(&s, kind, &decomposition.unwrap());
            }
        }
    }
}

#[test]
fn numbers_of_targets_round_the_word_sizes() {
    for targets in [63, 64, 65, 127, 128, 129] {
        // In {0, m, 2m, →} a component misses one target only, and there is one for each.
        let m = targets + 1;
        let s = NumericalSemigroup::from_generators((2 * m..3 * m).chain([m])).unwrap();
        assert_eq!(checked_lengths(&s, Kind::MIrreducible), [targets as usize]);
        assert_eq!(counts(&s, Kind::MIrreducible), [1, 1]);

        // No two targets of {0, m, →} have a gap for their sum, so each can have its own component.
        let s = NumericalSemigroup::from_generators(2 * targets..4 * targets).unwrap();
        let lengths = s.lengths(Kind::Classical, &Control::new()).unwrap();
        let least = s.decompose(Kind::Classical, &Control::new()).unwrap().size();
        assert!(lengths.sizes().iter().copied().eq(least..=targets as usize));
        for size in [least, 40, targets as usize] {
            assert_irredundant(&s, Kind::Classical, &lengths.example(size).unwrap());
        }
        assert_eq!(lengths.example(least - 1), None);
        for decomposition in s.decompositions(Kind::Classical).iter(&Control::new()).take(3) {
            assert_irredundant(&s, Kind::Classical, &decomposition.unwrap());
        }
    }
}

#[test]
fn random_semigroups_of_any_depth() {
    let mut rng = fastrand::Rng::with_seed(4);
    for round in 0..60 {
        let (m, spread) = (rng.u64(5..24), [3, 5, 1 << 40][round % 3]);
        let s = random_semigroup(&mut rng, m, m as usize / 2, spread);
        for (kind, _) in KINDS {
            let lengths = checked_lengths(&s, kind);
            let all = s.decompositions(kind);
            for (family, sizes) in [(all.clone(), &lengths[..]), (all.minimum(), &lengths[..1])] {
                let [first, again] = [1, 3].map(|threads| {
                    let listed = family.iter(&Control::new().with_threads(threads)).take(8);
                    listed.collect::<Result<Vec<_>, _>>().unwrap()
                });
                assert_eq!(first, again);
                for (index, decomposition) in first.iter().enumerate() {
                    assert_irredundant(&s, kind, decomposition);
                    assert!(sizes.contains(&decomposition.len()));
                    assert!(!first[..index].contains(decomposition));
                }
            }
        }
    }
}

#[test]
fn a_count_past_128_bits_is_exact() {
    // Its only irredundant cover has one trace for each target.
    let (m, kind) = (25, Kind::MIrreducible);
    let s = NumericalSemigroup::from_generators((4 * m..5 * m).chain([m])).unwrap();
    let targets = s.targets(kind);
    assert_eq!(s.decompose(kind, &Control::new()).unwrap().size(), targets.len());
    let remainder =
        |text: &str| text.bytes().fold(0, |r, d| (r * 10 + u64::from(d - b'0')) % 1_000_003);
    let mut expected = 1;
    for &h in &targets {
        let others = targets.iter().copied().filter(|&other| other != h);
        let base = generated(&others.chain(s.generators().iter().copied()).collect::<Vec<_>>());
        let family = base.oversemigroups(kind).only(kunz::Property::MIrreducible);
        let missing =
            family.iter(&Control::new()).flatten().take_while(|t| t.frobenius() >= h as i64);
        expected = expected * missing.filter(|t| !t.contains(h)).count() as u64 % 1_000_003;
    }
    let count = s.decompositions(kind).count(&Control::new()).unwrap();
    assert!(count.to_u64().is_none() && count.to_string().len() > 39, "{count}");
    assert_eq!(remainder(&count.to_string()), expected);
}

#[test]
fn stopped_lengths_claim_only_what_is_proved() {
    let mut rng = fastrand::Rng::with_seed(5);
    let stopped = Control::new().with_time_limit(Duration::ZERO);
    let mut unfinished = 0;
    for _ in 0..20 {
        let s = random_semigroup(&mut rng, 60, 25, 4);
        for (kind, _) in KINDS {
            let (partial, whole) = (s.lengths(kind, &stopped).unwrap(), checked_lengths(&s, kind));
            let (found, undecided) = (partial.sizes(), partial.undecided());
            assert!(found.iter().all(|size| whole.contains(size) && !undecided.contains(size)));
            assert!(whole.iter().all(|size| found.contains(size) || undecided.contains(size)));
            assert_eq!(partial.stopped(), (!undecided.is_empty()).then_some(Stop::TimeLimit));
            assert_irredundant(&s, kind, &partial.examples().next().unwrap());
            unfinished += usize::from(partial.stopped().is_some());
        }
    }
    assert!(unfinished > 0);
}

#[test]
fn lists_and_counts_report_progress_and_can_be_cancelled() {
    let cancelling = || {
        let (flag, reports) = (Arc::new(AtomicBool::new(false)), AtomicUsize::new(0));
        Control::new().with_cancel_flag(flag.clone()).with_progress(move |_| {
            flag.store(reports.fetch_add(1, Ordering::Relaxed) >= 2, Ordering::Relaxed);
        })
    };
    let all = NumericalSemigroup::from_generators(44..88).unwrap().decompositions(Kind::Classical);
    let cancelled = ErrorKind::Stopped(Stop::Cancelled);
    assert_eq!(all.count(&cancelling()).unwrap_err().kind(), cancelled);
    assert_eq!(all.iter(&cancelling()).last().unwrap().unwrap_err().kind(), cancelled);
}

#[test]
fn too_many_targets_are_refused() {
    let (kind, control) = (Kind::Classical, Control::new());
    let s = NumericalSemigroup::from_generators(50_000..100_000).unwrap();
    assert_eq!(s.lengths(kind, &control).unwrap_err().kind(), ErrorKind::Limit);
    assert_eq!(s.decompositions(kind).count(&control).unwrap_err().kind(), ErrorKind::Limit);
    let items: Vec<_> = s.decompositions(kind).iter(&control).collect();
    assert!(matches!(&items[..], [Err(error)] if error.to_string().contains("25000 targets")));
}

#[test]
fn a_decomposition_too_large_to_hold_is_refused() {
    let s = NumericalSemigroup::from_generators(15_000..30_000).unwrap();
    let first = s.decompositions(Kind::Classical).iter(&Control::new()).next().unwrap();
    assert!(first.unwrap_err().to_string().contains("7500 components"));
}
