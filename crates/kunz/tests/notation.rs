//! Semigroups as people write them.

#[path = "notation/labels.rs"]
mod labels;
#[path = "notation/proposals.rs"]
mod proposals;
mod support;
#[path = "notation/written.rs"]
mod written;

use kunz::{ErrorKind, NumericalSemigroup};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use support::{cases, generated, numbers, random_semigroup};

fn read(text: &str) -> NumericalSemigroup {
    text.parse().unwrap_or_else(|error| panic!("{text:?}: {error}"))
}

/// Checks the first line of the message alone, since the next one repeats the text.
fn assert_refused(text: &str, mentions: &[&str]) {
    let message = match text.parse::<NumericalSemigroup>() {
        Ok(semigroup) => panic!("{text:?} was read as {semigroup}"),
        Err(error) => error.to_string(),
    };
    let first_line = message.lines().next().unwrap();
    for mention in mentions {
        assert!(first_line.contains(mention), "{text:?}: no {mention:?} in {message}");
    }
}

#[test]
fn every_case_is_read_or_refused_as_listed() {
    for case in cases("notation") {
        let text = case["text"].as_str().unwrap();
        match case["mentions"].as_array() {
            None => assert_eq!(read(text).generators(), numbers(&case["generators"]), "{text}"),
            Some(all) => {
                assert_refused(text, &all.iter().map(|m| m.as_str().unwrap()).collect::<Vec<_>>());
            }
        }
    }
}

#[test]
fn other_spellings_of_one_semigroup() {
    for text in [
        "5, 7 and 9.",
        "5,7 9",
        "5\n7\r\n9\n",
        "05 07 09",
        "005,007,009",
        "5.000, 7.000, 9.000",
        "5.000000000000000000e+00 7.0e0 0.9e1",
        "[5., 7., 9.]",
        "\u{feff}（５、７、９）",
        "5,\u{a0}7,\u{2009}9",
        "'<5,7,9>'",
        "\"5 7 9\"",
        "\u{2329}5;7;9\u{232a}",
        "<0,5,7,9>",
        "[[5,7,9]]",
        "generators: 5 7 9",
        "Γ₁ = ⟨5,7,9⟩,",
        r"\[ \mathcal{S}_{1,2}' \coloneqq \bigl\langle{5,~7,\ 9}\bigr\rangle. \]",
        r"\(S^* = \left< 5,7,9 \right>\)",
        r"$S=\{0, 5,$ $7, 9,$ $10, 12,$ $14, \rightarrow\}$",
        r"S = \langle 5,7,9\rangle = \lbrace 0,5,7,9,10,12,14,\longrightarrow\rbrace",
        "{0, 5, 7, 9, 10, 12, 14, −→}",
        "[ 0, 5, 7, 9, 10, 12, 14, \"->\" ]",
        "{0, 5, 7, 9, 10, 12, 14, 15, 16, . . . }",
        "{0,5,7,9,10,12,14..16,…}",
        "{0,5,7,9,10,12,14,→,...}",
        "elements: 0 5 7 9 10 12 14",
        "gaps = {1,2,3,4,6,8,11,13}",
        "GAPS : [1,…,4,6,8,11,13]",
        "Ape\u{301}ry set: {0,7,9,16,18}",
        "coordinates: 16 7 18 9",
        "Kunz coordinates: (3,1,3,1)",
        "kunz_coordinates:[3,1,3,1]",
        "gap> s:=NumericalSemigroup(5,7,9);",
        "NumericalSemigroup([5,7..9])",
        "NumericalSemigroup([9,7..5])",
        "NumericalSemigroup(\"generators\",5,7,9)",
        "NumericalSemigroup(\"elements\",[0,5,7,9,10,12,14])",
        "NumericalSemigroup( \"apery\", [ 0, 16, 7, 18, 9 ] )",
        "NumericalSemigroupByMinimalGenerators([5,7,9])",
    ] {
        assert_eq!(read(text).generators(), [5, 7, 9], "{text}");
    }
}

#[test]
fn ranges_and_close_cases_with_one_reading() {
    for (text, generators) in [
        ("<4,5,6,...>", &[4, 5, 6, 7][..]),
        ("<4,6,->>", &[4, 6, 7, 9]),
        ("4 … 6", &[4, 5, 6]),
        ("[4,5..7]", &[4, 5, 6, 7]),
        // Steps of 2 would give gcd 2, and would not reach 7.
        ("[4,6..8]", &[4, 6, 7]),
        ("[4,6..7]", &[4, 6, 7]),
        ("[3,5..11]", &[3, 5, 7]),
        ("3,5,...,11", &[3, 5, 7]),
        (r"\langle 9,17,24,25,28,\ldots,32\rangle", &[9, 17, 24, 25, 28, 29, 30, 31, 32]),
        ("NumericalSemigroup([3,7..3999999999999999])", &[3, 7, 11]),
        ("NumericalSemigroupByGaps([1,3..9])", &[2, 11]),
        ("NumericalSemigroupByGaps([])", &[1]),
        ("NumericalSemigroup(101,102, 103)", &[101, 102, 103]),
        ("101,102,103", &[101, 102, 103]),
        ("7,9, 101,103", &[7, 9]),
        ("(3,5)", &[3, 5]),
        ("kunz:", &[1]),
        ("NumericalSemigroup(\"modular\",3,11)", &[4, 5, 11]),
        ("ModularNumericalSemigroup( [ 3, 7 ] )", &[3, 5, 7]),
        ("ProportionallyModularNumericalSemigroup( [ 7, 28, 3 ] )", &[4, 5, 6, 7]),
        (r"gaps = \emptyset", &[1]),
        ("kunz.NumericalSemigroup(3, 5)", &[3, 5]),
    ] {
        assert_eq!(read(text).generators(), generators, "{text}");
    }
}

#[test]
fn refusals_name_the_cause_and_the_cure() {
    for (text, mentions) in [
        ("10-19", &["10..19"][..]),
        ("5,−7,9", &["-7", "negative"]),
        ("5,,9", &["missing"]),
        ("5,7x,9", &["`7x`"]),
        ("5,10^3", &["`10^3`"]),
        ("1. 5,7,9", &["not a number"]),
        ("<5,7,9]", &["closed by ]", ">"]),
        ("5,7,9>", &["not opened", "<"]),
        ("<5,7>, <4,9>", &["second list"]),
        ("[[5,7],[4,9]]", &["second list"]),
        ("5,7;4,9", &["semicolons"]),
        ("12\t5,7,9", &["tabs"]),
        ("1,234 1,567", &["thousands", "1234,1567", "1,234,1,567"]),
        ("1 234, 1 567", &["thousands", "1234,1567"]),
        (r"\langle 1\,234,\,1\,567\rangle", &["thousands"]),
        ("7,1,001", &["thousands", "7,1001"]),
        ("1.234, 1.567", &["thousands", "1234"]),
        ("7, 1.000", &["thousands", "1000"]),
        ("7, 1.23457E+11", &["rounded"]),
        ("10,12,...,20", &["10,12..20", "10,12,14,16,18,20"]),
        ("[7,9..13]", &["7,9..13", "7,9,11,13"]),
        ("NumericalSemigroup([5,7..12])", &["12"]),
        ("(4,8)", &["<4,8>", "coords:4,8"]),
        ("{5,7,9,10,12,14,->}", &["{0,5,7,9,10,12,14,->}"]),
        ("{0,6,4,->}", &["6 is larger"]),
        ("5 -> 9", &["5..9"]),
        ("gaps:1,2,->", &["finite"]),
        ("gaps 1,2,4", &["gaps:"]),
        ("gap:1,2,4", &["not a prefix", "gaps:"]),
        ("gaps_of_S = {1,2,4}", &["gaps:"]),
        ("coords:3,1,3,1", &["kunz:3,1,3,1"]),
        ("apery:16,7,18,9", &["coords:16,7,18,9"]),
        ("20,44", &["<5,11>"]),
        ("<3,4> = {0,3,->}", &["different"]),
        ("h5, 7, 9i", &["PDF"]),
        ("<Numerical semigroup with 3 generators>", &["MinimalGenerators"]),
        ("NumericalSemigroupByAffineMap(3,1,3)", &["AffineMap"]),
        ("NumericalSemigroup(\"subadditive\",[5,4,2,0])", &["subadditive"]),
        ("ModularNumericalSemigroup(3,0)", &["positive"]),
        ("ModularNumericalSemigroup(3,99999999999)", &["limit"]),
        ("<>", &["no numbers"]),
    ] {
        assert_refused(text, mentions);
    }
}

#[test]
fn an_error_points_at_its_place_in_a_long_text() {
    let text = format!("⟨{}\u{1b}x, {}9⟩", "5, ".repeat(1000), "7, ".repeat(1000));
    let message = text.parse::<NumericalSemigroup>().unwrap_err().to_string();
    let [cause, shown, carets] = message.lines().collect::<Vec<_>>()[..] else { panic!() };
    assert!(cause.contains("character 3002"), "{cause}");
    assert!(shown.chars().count() < 90 && !message.contains('\u{1b}'));
    assert_eq!(shown.chars().nth(carets.rfind('^').unwrap()), Some('x'));
}

#[test]
fn errors_have_their_kinds() {
    let deep = "[".repeat(100_000);
    for (text, kind) in [
        ("5,x", ErrorKind::Notation),
        ("20,44", ErrorKind::Invalid),
        ("2,9223372036854775808", ErrorKind::Limit),
        ("gaps:1..99999999999999", ErrorKind::Limit),
        ("NumericalSemigroupByGaps([1,3..99999999999999])", ErrorKind::Limit),
        (&deep, ErrorKind::Limit),
    ] {
        assert_eq!(text.parse::<NumericalSemigroup>().unwrap_err().kind(), kind);
    }
}

#[test]
fn every_form_of_a_semigroup_reads_back() {
    let mut rng = fastrand::Rng::with_seed(5);
    for _ in 0..300 {
        let m = rng.u64(2..160);
        let s = random_semigroup(&mut rng, m, 4, 5);
        let separator = rng.choice([",", ", ", " ", ";", ",\\,"]).unwrap();
        let join = |numbers: &[u64]| {
            numbers.iter().map(u64::to_string).collect::<Vec<_>>().join(separator)
        };
        for text in [
            s.to_string(),
            join(s.generators()),
            format!(r"\langle {}\rangle", join(s.generators())),
            format!("{{{}{separator}->}}", join(&s.small_elements().collect::<Vec<_>>())),
            format!("gaps:{}", join(&s.gaps().collect::<Vec<_>>())),
            format!("apery:{}", join(s.apery())),
            format!("coords:({})", join(s.coordinates())),
            format!("kunz:{}", join(&s.kunz_coordinates())),
        ] {
            assert_eq!(read(&text), s, "{text}");
        }
    }
}

fn pieces() -> impl Strategy<Value = &'static str> {
    let pieces = r#"0 1 2 3 5 7 12 101 001 9223372036854775807 , , , , ; .. ... . - -> → < > [ ] { } ( )
        = : := $ \ \, \langle \rangle \ldots " ' e E+ é gaps apery: kunz: coords: S NumericalSemigroup("#;
    proptest::sample::select(pieces.split_whitespace().chain([" "]).collect::<Vec<_>>())
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 3000,
        rng_seed: RngSeed::Fixed(5),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn any_text_gets_a_semigroup_or_a_short_message(text in prop::collection::vec(pieces(), 0..9)) {
        match text.concat().parse::<NumericalSemigroup>() {
            Ok(s) => prop_assert_eq!(read(&s.to_string()), s),
            Err(error) => prop_assert!((10..1000).contains(&error.to_string().len())),
        }
    }

    #[test]
    fn a_gap_range_is_its_numbers(first in 2_u64..40, step in 1_u64..9, count in 1_u64..60) {
        let all: Vec<u64> = (0..=count).map(|k| first + k * step).collect();
        let text = format!("NumericalSemigroup([{first},{}..{}])", all[1], all[count as usize]);
        let is_valid = (2..=step).all(|d| first % d != 0 || step % d != 0);
        prop_assert_eq!(text.parse().ok(), is_valid.then(|| generated(&all)));
    }
}
