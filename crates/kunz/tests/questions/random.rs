//! Random families with random questions, against brute force.

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::sync::LazyLock;

use fastrand::Rng;
use kunz::{Census, Control, Family, Kind, Property, Query};

use crate::reference::{Expression, Values, invariants};
use crate::support::oracle::{Gaps, up_to_genus};

/// Every semigroup of genus up to 8, or Frobenius number up to 11, in the order of a list.
static SMALL: LazyLock<Vec<(Gaps, Values)>> = LazyLock::new(|| {
    let mut all = up_to_genus(11);
    all.retain(|s| s.0.count_ones() <= 8 || s.frobenius() <= 11);
    all.sort_by_key(|s| Reverse((s.frobenius(), s.0.reverse_bits())));
    all.into_iter().map(|s| (s, invariants(s))).collect()
});

type Members = Vec<&'static (Gaps, Values)>;

struct Case {
    query: Query,
    members: Members,
    /// The key of a census's tallies; none for oversemigroups.
    unit: Option<&'static str>,
}

fn random_case(rng: &mut Rng) -> Case {
    let mut members: Members = SMALL.iter().collect();
    let only = rng.choice(Property::ALL).copied().filter(|_| rng.u32(..3) == 0);
    members.retain(|(_, of)| only.is_none_or(|p| of[&*p.name().replace('-', "_")] == 1));
    if rng.u32(..5) == 0 {
        let (s, _) = rng.choice(&*SMALL).unwrap();
        let kind = if rng.bool() { Kind::Classical } else { Kind::MIrreducible };
        let (mut list, mut over) =
            (s.semigroup().oversemigroups(kind), Vec::from_iter(s.oversemigroups(kind)));
        if rng.u32(..3) == 0 {
            let all = s.irreducible_oversemigroups(kind);
            over.retain(|t| all.contains(t) && all.iter().all(|u| u == t || t.0 & !u.0 != 0));
            list = list.minimal();
        }
        members.retain(|(t, _)| over.contains(t));
        let query = only.into_iter().fold(list, |list, p| list.only(p)).into();
        return Case { query, members, unit: None };
    }
    let (mut family, mut keys) = (only.into_iter().fold(Family::new(), Family::only), vec![]);
    let has_genus = rng.u32(..3) > 0;
    for (key, is_given, least, most) in [
        ("genus", has_genus, 0, 8),
        ("frobenius", !has_genus || rng.u32(..3) == 0, -1, if has_genus { 16 } else { 11 }),
        ("multiplicity", rng.u32(..3) == 0, 0, 10),
    ] {
        let high = rng.i64(least..=most).max(rng.i64(least..=most));
        let low = if rng.bool() { high } else { rng.i64(least..=high) };
        family = match key {
            _ if !is_given => continue,
            "genus" => family.genera(low as u64..=high as u64),
            "frobenius" => family.frobenius_numbers(low..=high),
            _ => family.multiplicities(low as u64..=high as u64),
        };
        members.retain(|(_, of)| (low..=high).contains(&of[key]));
        keys.push(key);
    }
    members.sort_by_key(|(_, of)| keys.iter().map(|key| of[key]).collect::<Vec<_>>());
    Case { query: family.into(), members, unit: Some(keys[0]) }
}

#[test]
fn lists_counts_and_censuses_agree_with_brute_force() {
    let (rng, control) = (&mut Rng::with_seed(12), &Control::new().with_threads(1));
    let names: Vec<_> = SMALL[0].1.keys().copied().collect();
    let (mut failing, mut parted) = (0, 0);
    for round in 0..4000 {
        let Case { query, members, unit } = random_case(rng);
        let mut query = query.kind(Kind::Classical).components(Property::Symmetric);
        let mut expression = Expression::Number(1);
        if round % 8 > 0 {
            expression = Expression::random(rng, &names, 1 + round % 3);
            query = query.filter(&expression.text()).unwrap();
        }
        let verdicts =
            members.iter().map_while(|member| Some((*member, expression.value(&member.1)?)));
        let fails = verdicts.clone().count() < members.len();
        let kept: Members =
            verdicts.filter(|&(_, value)| value != 0).map(|(member, _)| member).collect();
        failing += usize::from(fails);
        parted += usize::from(!fails && (1..members.len()).contains(&kept.len()));

        let listed: Vec<_> =
            query.iter(control).map(|s| s.ok().map(|s| s.gaps().map(|x| 1 << x).sum())).collect();
        let expected = kept.iter().map(|(s, _)| Some(s.0)).chain(fails.then_some(None));
        assert_eq!(listed, expected.collect::<Vec<_>>(), "{query:?}");
        assert_eq!(query.count(control).ok(), (!fails).then_some(kept.len() as u128), "{query:?}");
        let Some(unit) = unit else { continue };

        let by = rng.choose_multiple(names.iter().copied(), 1 + round as usize % 3);
        let mut table = BTreeMap::new();
        for (_, of) in &kept {
            *table.entry(by.iter().map(|name| of[name]).collect()).or_insert(0) += 1;
        }
        let census = Census::of(query);
        assert_eq!(
            census.clone().by(&by).table(control).ok(),
            (!fails).then_some(table),
            "{census:?} {by:?}"
        );
        let tallies = census.run(control);
        assert_eq!(tallies.is_err(), fails, "{census:?}");
        for tally in tallies.unwrap_or_default() {
            let value = tally.frobenius().unwrap_or(tally.genus() as i64);
            let (mut minimum, mut largest) = (BTreeMap::new(), (0, None));
            for (s, of) in kept.iter().filter(|(_, of)| of[unit] == value) {
                *minimum.entry(of["minimum"] as usize).or_insert(0) += 1;
                largest =
                    if of["minimum"] > largest.0 { (of["minimum"], Some(*s)) } else { largest };
            }
            assert_eq!(
                (tally.minimum(), tally.largest().map(Gaps::of)),
                (&minimum, largest.1),
                "{census:?}"
            );
        }
    }
    assert!(failing > 100 && parted > 300, "{failing} {parted}");
}

#[test]
fn each_invariant_has_the_value_of_its_definition() {
    let names: Vec<_> = SMALL[0].1.keys().copied().collect();
    let mut table = BTreeMap::new();
    for (_, of) in SMALL.iter().filter(|(_, of)| of["genus"] <= 8) {
        *table.entry(of.values().copied().collect()).or_insert(0) += 1;
    }
    let query = Query::from(Family::new().genera(0..=8)).kind(Kind::Classical);
    let census = Census::of(query.components(Property::Symmetric)).by(names);
    assert_eq!(census.table(&Control::new()), Ok(table));
}
