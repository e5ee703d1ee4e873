//! Components with a property, against brute force, the cases and the checker.

mod support;

use kunz::Property::{MPseudoSymmetric, MSymmetric, PseudoSymmetric, Symmetric};
use kunz::{Control, ErrorKind, Kind, NumericalSemigroup, Outcome, Property};
use serde_json::{Value, json};
use support::oracle::{self, Gaps};
use support::{cases, generated, numbers};

const CHOICES: [(Kind, Property); 6] = [
    (Kind::Classical, Symmetric),
    (Kind::Classical, PseudoSymmetric),
    (Kind::MIrreducible, Symmetric),
    (Kind::MIrreducible, PseudoSymmetric),
    (Kind::MIrreducible, MSymmetric),
    (Kind::MIrreducible, MPseudoSymmetric),
];

fn certificate(
    s: &NumericalSemigroup,
    kind: Kind,
    property: Property,
    control: &Control,
) -> String {
    match s.decompose_into(kind, property, control).unwrap() {
        Outcome::Decomposition(whole) => whole.certificate().unwrap(),
        Outcome::Obstruction(obstruction) => obstruction.certificate(),
    }
}

/// The least size or 0, and the obstruction, as the checker confirms them.
fn checked(s: &NumericalSemigroup, kind: Kind, property: Property) -> (usize, Vec<u64>) {
    let text = certificate(s, kind, property, &Control::new());
    let verdict = kunz_check::verify(text.as_bytes()).unwrap_or_else(|why| panic!("{why}: {text}"));
    assert!(verdict.is_optimal());
    assert_eq!(verdict.kind(), format!("{kind}/{property}"));
    (verdict.size(), verdict.obstruction().to_vec())
}

fn by_brute_force(s: Gaps, kind: Kind, property: Property) -> (usize, Vec<u64>) {
    fn covers(missing: u128, pieces: &[Gaps], left: usize) -> bool {
        let helps =
            |t: &Gaps| !t.has(missing.ilog2().into()) && covers(missing & !t.0, pieces, left - 1);
        missing == 0 || left > 0 && pieces.iter().any(helps)
    }
    let mut pieces = s.irreducible_oversemigroups(kind);
    pieces.retain(|t| (t.frobenius() % 2 != 0) == matches!(property, Symmetric | MSymmetric));
    pieces.retain(|t| {
        matches!(property, MSymmetric | MPseudoSymmetric) || t.is_irreducible(Kind::Classical)
    });
    let mut obstruction = s.targets(kind);
    obstruction.retain(|&h| pieces.iter().all(|t| t.has(h)));
    let exists = pieces.iter().map(|t| t.0).reduce(|a, b| a | b) == Some(s.0);
    (if exists { (1..).find(|&size| covers(s.0, &pieces, size)).unwrap() } else { 0 }, obstruction)
}

#[test]
fn every_small_semigroup_agrees_with_brute_force() {
    for s in oracle::up_to_genus(10) {
        for (kind, property) in CHOICES {
            let expected = by_brute_force(s, kind, property);
            assert_eq!(
                checked(&s.semigroup(), kind, property),
                expected,
                "{s:?} {kind} {property}"
            );
        }
    }
}

#[test]
fn the_cases_hold() {
    for case in cases("into") {
        let kind = if case["classical"] == true { Kind::Classical } else { Kind::MIrreducible };
        let property = case["into"].as_str().unwrap().parse().unwrap();
        let expected = (case["size"].as_u64().unwrap_or(0) as usize, numbers(&case["obstruction"]));
        assert_eq!(
            checked(&generated(&numbers(&case["generators"])), kind, property),
            expected,
            "{case}"
        );
    }
}

#[test]
fn a_search_that_is_stopped_at_once_has_a_certificate() {
    let control = Control::new().with_time_limit(std::time::Duration::ZERO);
    let symmetric = (1..40).map(|step| generated(&[211, 420 + 3 * step]));
    let s = symmetric.reduce(|s, t| s.intersection(&t).unwrap()).unwrap();
    let text = certificate(&s, Kind::Classical, Symmetric, &control);
    let verdict = kunz_check::verify(text.as_bytes()).unwrap();
    assert!(verdict.lower_bound() >= 2 && !verdict.is_optimal(), "{verdict}");
}

#[test]
fn other_properties_are_refused() {
    for (kind, property) in
        [(Kind::Classical, MSymmetric), (Kind::MIrreducible, Property::AlmostSymmetric)]
    {
        let refusal = generated(&[5, 7, 9]).decompose_into(kind, property, &Control::new());
        assert_eq!(refusal.unwrap_err().kind(), ErrorKind::Invalid);
    }
}

#[test]
fn the_checker_rejects_false_claims_about_a_property() {
    let of = |generators: &[u64], property| -> Value {
        let text = certificate(&generated(generators), Kind::Classical, property, &Control::new());
        serde_json::from_str(&text).unwrap()
    };
    let (decomposed, obstructed) = (of(&[5, 11, 14], Symmetric), of(&[3, 5, 7], Symmetric));
    for (sound, changes, reason) in [
        (&decomposed, json!({"into": "pseudo-symmetric"}), "it is not pseudo-symmetric"),
        (&decomposed, json!({"into": "m-symmetric"}), "names no property"),
        (&decomposed, json!({"format": 1}), "format 2 is for"),
        (&decomposed, json!({"obstruction": [17]}), "or else an obstruction"),
        (&obstructed, json!({"into": "pseudo-symmetric"}), "there is such a decomposition"),
        (&obstructed, json!({"obstruction": [2, 4]}), "the obstruction is [4]"),
        (&obstructed, json!({"obstruction": []}), "the obstruction is [4]"),
        (&obstructed, json!({"semigroup": decomposed["semigroup"]}), "there is such"),
        (&of(&[1], PseudoSymmetric), json!({"into": "symmetric"}), "there is such"),
    ] {
        let mut changed = sound.clone();
        changed.as_object_mut().unwrap().extend(changes.as_object().unwrap().clone());
        let rejection = kunz_check::verify(changed.to_string().as_bytes()).unwrap_err();
        assert!(rejection.to_string().contains(reason), "{changes}: {rejection}");
    }
}
