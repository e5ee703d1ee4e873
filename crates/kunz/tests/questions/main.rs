//! Ranges, expressions and tables.

mod folders;
mod random;
mod reference;
#[path = "../support/mod.rs"]
mod support;

use std::collections::BTreeMap;
use std::time::Duration;

use kunz::{Census, Control, Error, ErrorKind, Family, Kind, Outcome, Property, Query, Stop};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use support::generated;

fn filtered(all: impl Into<Query>, expression: &str) -> Query {
    all.into().filter(expression).unwrap()
}

fn count(all: impl Into<Query>, expression: &str) -> kunz::Result<u128> {
    // A walk that is not pruned would never end.
    all.into().filter(expression)?.count(&Control::new().with_time_limit(Duration::from_secs(100)))
}

#[test]
fn words_of_each_width_agree_with_the_general_formulas() {
    let control = Control::new();
    let by = "embedding_dimension,type,special_gap_count,greatest_length,minimum,m_minimum,\
              classical_minimum,least_genus,almost_symmetric,genus";
    let narrow = [62..=65, 126..=129, 255..=257, 511..=513].map(|f| (f, 3..=3));
    for (numbers, multiplicities) in
        narrow.into_iter().chain([(63..=65, 4..=4), (63..=65, 60..=66)])
    {
        let family = Family::new().frobenius_numbers(numbers).multiplicities(multiplicities);
        let mut expected = BTreeMap::new();
        for s in family.iter(&control).map(Result::unwrap) {
            let size = |kind| s.decompose(kind, &control).unwrap().size();
            let into = match s.decompose_into(Kind::Classical, Property::Symmetric, &control) {
                Ok(Outcome::Decomposition(found)) => found.size(),
                outcome => outcome.map(|_| 0).unwrap(),
            };
            let row = [
                s.embedding_dimension(),
                s.semigroup_type(),
                s.special_gaps().len(),
                *s.lengths(Kind::Classical, &control).unwrap().sizes().last().unwrap(),
                into,
                size(Kind::MIrreducible),
                size(Kind::Classical),
                s.least_genus() as usize,
                s.is(Property::AlmostSymmetric).into(),
                s.genus() as usize,
            ];
            *expected.entry(row.map(|value| value as i64).to_vec()).or_insert(0) += 1;
        }
        let query = Query::from(family).kind(Kind::Classical).components(Property::Symmetric);
        assert!(expected.len() > 10);
        assert_eq!(Census::of(query).by(by.split(',')).table(&control), Ok(expected));
    }
}

#[test]
fn bounds_prune_families_that_no_walk_could_finish() {
    // There are ⌊g/3⌋ + 1 semigroups of multiplicity 3 from genus 2 on, and one of multiplicity 2.
    let expected = (2..=300).map(|g| g / 3 + 2).sum::<u128>();
    assert_eq!(
        count(Family::new().genera(2..=300), "type < 9 and multiplicity <= 3"),
        Ok(expected)
    );
    assert_eq!(count(Family::new().frobenius_numbers(-1..=1_000_000), "genus <= 5"), Ok(27));
    assert_eq!(count(Family::new().genera(1..=1_000_000), "conductor < 6"), Ok(1 + 1 + 2 + 2));
    // Those of depth at most 2 are counted by the Fibonacci numbers.
    assert_eq!(count(Family::new().genus(100), "depth <= 2"), Ok(573_147_844_013_817_084_101));
    let table = Census::of(filtered(Family::new().genus(100), "depth <= 2")).by(["depth"]);
    let expected = [(vec![1], 1), (vec![2], 573_147_844_013_817_084_100)];
    assert_eq!(table.table(&Control::new()), Ok(expected.into()));

    let control = Control::new();
    let family = Family::new().frobenius(61);
    let listed = |query: Query| query.iter(&control).collect::<Result<Vec<_>, _>>().unwrap();
    let irreducible = listed(family.clone().only(Property::Irreducible).into());
    assert_eq!(listed(filtered(family.clone(), "genus <= 31")), irreducible);
    assert_eq!(
        listed(filtered(family, "genus >= 60")).len() as u128,
        count(Family::new().genera(60..=61).frobenius(61), "1").unwrap()
    );
    let over = generated(&[3, 1_000_000_000_000]).oversemigroups(Kind::Classical);
    assert_eq!(listed(filtered(over, "frobenius < 5 and type == 2")).len(), 2);
    // These are ⟨2, k⟩ for each odd k up to 1001.
    let over = generated(&[1000, 1001]).oversemigroups(Kind::Classical);
    assert_eq!(listed(filtered(over, "multiplicity < 3")).len(), 501);
}

#[test]
fn long_ranges_cost_what_they_hold() {
    let control = Control::new();
    assert_eq!(Family::new().genus(5).multiplicities(0..=u64::MAX).count(&control), Ok(12));
    assert_eq!(Family::new().genera(0..=u64::MAX).frobenius(7).count(&control), Ok(11));
    assert_eq!(
        Family::new().genus(5).frobenius_numbers(i64::MIN..=i64::MAX).count(&control),
        Ok(12)
    );
    let endless = Family::new().genera(0..=u64::MAX).count(&control);
    assert_eq!(endless.unwrap_err().kind(), ErrorKind::Limit);
}

#[test]
fn a_question_that_keeps_nothing_can_be_stopped() {
    for (family, expression) in [
        (Family::new().genus(70), "type % 7 * 2 == 5"),
        (Family::new().genera(1..=1_000_000), "(multiplicity + frobenius) % 7 * 2 == 5"),
        (Family::new().genus(600), "classical_minimum % 7 * 2 == 5"),
    ] {
        let query = filtered(family, expression);
        let control = || Control::new().with_time_limit(Duration::from_millis(50));
        let stopped = Some(ErrorKind::Stopped(Stop::TimeLimit));
        assert_eq!(query.count(&control()).err().map(|error| error.kind()), stopped);
        assert_eq!(query.iter(&control()).next().unwrap().err().map(|error| error.kind()), stopped);
    }
}

#[test]
fn a_long_list_has_its_order_and_its_limit_on_any_number_of_threads() {
    let family = Family::new().genus(21);
    let kept = family.iter(&Control::new()).flatten().filter(|s| s.embedding_dimension() % 3 == 0);
    let expected: String =
        kept.take(15_000).enumerate().map(|(n, s)| format!("{n} {:?}\n", s.generators())).collect();
    for threads in [1, 4] {
        let mut text = Vec::<u8>::new();
        let listed = filtered(family.clone(), "embedding_dimension % 3 == 0").write(
            &Control::new().with_threads(threads),
            Some(15_000),
            |s, text| {
                text.extend(format!("{} {:?}\n", s.index(), s.generators()).bytes());
                Ok::<_, Error>(())
            },
            |bytes| {
                text.extend(bytes);
                Ok(())
            },
        );
        assert!(listed == Ok(15_000) && text == expected.as_bytes());
    }
}

#[test]
fn slips_are_named_and_shown() {
    let deep = "(".repeat(200) + "1" + &")".repeat(200);
    for (expression, kind, words) in [
        (
            "genus > 2 and tpye == 3",
            ErrorKind::Notation,
            "type?\n  genus > 2 and tpye == 3\n                ^^^^",
        ),
        ("not almost-symmetric", ErrorKind::Notation, "did you mean almost_symmetric?"),
        ("m-irreducible", ErrorKind::Notation, "did you mean m_irreducible?"),
        ("F < 2*m", ErrorKind::Notation, "did you mean frobenius?"),
        ("__import__", ErrorKind::Notation, "the invariants are multiplicity, "),
        ("generators > 1", ErrorKind::Notation, "is a list"),
        (" ", ErrorKind::Notation, "empty"),
        ("genus / 2", ErrorKind::Notation, "write //"),
        ("genus ** 2", ErrorKind::Notation, "no **"),
        ("genus > 1.5", ErrorKind::Notation, "whole"),
        ("genus mod 2", ErrorKind::Notation, "write %"),
        ("2genus", ErrorKind::Notation, "operator is missing"),
        ("genus == not type", ErrorKind::Notation, "brackets"),
        ("(genus", ErrorKind::Notation, "never closed"),
        ("genus)", ErrorKind::Notation, "closes nothing"),
        ("genus >", ErrorKind::Notation, "missing"),
        ("9223372036854775808", ErrorKind::Limit, "2^63 - 1"),
        (&deep, ErrorKind::Limit, "nested"),
        (&("not ".repeat(200) + "1"), ErrorKind::Limit, "nested"),
        (&("1 + ".repeat(1_000_000) + "1"), ErrorKind::Limit, "5000"),
        ("genus // (type - 1) and multiplicity > 99", ErrorKind::Invalid, "division by zero for <"),
        ("genus * 9223372036854775807 or 1", ErrorKind::Limit, "overflow for <"),
    ] {
        let error = count(Family::new().genus(5), expression).unwrap_err();
        assert!(error.kind() == kind && error.to_string().contains(words), "{error}");
    }
    assert_eq!(count(Family::new().genus(5), &("type + ".repeat(2_000) + "0")), Ok(12));
}

const PIECES: &str = "( |\\(|\\)|not |and | or |[-+*%<>=!]|//|[0-9]{1,3}|9223372036854775807|type|\
                      genus|depth|minimum|\\PC|\n){0,12}";

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 3000,
        rng_seed: RngSeed::Fixed(12),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    /// The property of the fuzz target.
    #[test]
    fn any_text_gets_a_short_message_or_splits_a_family(text in PIECES) {
        let family = Family::new().genera(0..=4);
        match count(family.clone(), &text) {
            Ok(kept) => assert_eq!(count(family, &format!("not ({text})")), Ok(15 - kept)),
            Err(error) => {
                let message = error.to_string();
                assert!(message.len() < 5000 && message.lines().count() <= 3, "{message}");
                assert!(!message.contains(|c: char| c.is_control() && c != '\n'), "{message:?}");
            }
        }
    }
}
