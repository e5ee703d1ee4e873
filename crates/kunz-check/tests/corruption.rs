//! Certificates of format 1 are accepted as they are, and no change makes a false claim pass.

use kunz_check::verify;
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use serde_json::{Value, json};

/// Each sample, with its minimum. They stay as they are: users have files like them.
const SAMPLES: [(&str, usize); 3] = [
    (include_str!("samples/v1-clique.json"), 7),
    (include_str!("samples/v1-branching.json"), 6),
    (include_str!("samples/v1-weights.json"), 17),
];
const CLIQUE: usize = 0;
const BRANCHING: usize = 1;
const WEIGHTS: usize = 2;

fn sample(index: usize) -> Value {
    serde_json::from_str(SAMPLES[index].0).unwrap()
}

fn accepts(certificate: &Value) -> bool {
    verify(certificate.to_string().as_bytes()).is_ok()
}

fn list<'a>(certificate: &'a mut Value, pointer: &str) -> &'a mut Vec<Value> {
    certificate.pointer_mut(pointer).unwrap().as_array_mut().unwrap()
}

#[track_caller]
fn assert_rejected(certificate: &Value, reason: &str) {
    let rejection = verify(certificate.to_string().as_bytes()).unwrap_err().to_string();
    assert!(rejection.contains(reason), "{rejection}");
}

/// The sample with a component repeated, and the false claim that this is a minimum.
fn overclaimed(index: usize) -> Value {
    let mut certificate = sample(index);
    let repeated = certificate["components"][0].clone();
    list(&mut certificate, "/components").push(repeated);
    certificate["lower_bound"] = json!(SAMPLES[index].1 + 1);
    certificate
}

/// The pointer to each value that `wanted` picks.
fn pointers(value: &Value, at: &str, wanted: fn(&Value) -> bool) -> Vec<String> {
    let inner: Vec<(String, &Value)> = match value {
        Value::Array(items) => items.iter().enumerate().map(|(i, v)| (i.to_string(), v)).collect(),
        Value::Object(keys) => keys.iter().map(|(key, v)| (key.clone(), v)).collect(),
        _ => Vec::new(),
    };
    let below = inner.iter().flat_map(|(key, v)| pointers(v, &format!("{at}/{key}"), wanted));
    below.chain(wanted(value).then(|| at.to_owned())).collect()
}

#[test]
fn the_samples_prove_their_minimum() {
    for (index, method) in ["clique", "branching", "weights"].into_iter().enumerate() {
        let (text, minimum) = SAMPLES[index];
        assert_eq!(sample(index)["proof"]["method"], method);
        let pretty = serde_json::to_string_pretty(&sample(index)).unwrap().replace('\n', "\r\n");
        for text in [text, &format!("\u{feff}{pretty}")] {
            let verdict = verify(text.as_bytes()).unwrap();
            assert_eq!((verdict.size(), verdict.lower_bound()), (minimum, minimum));
            assert!(verdict.to_string().ends_with(&format!("{minimum} is the minimum.")));
        }
    }
}

#[test]
fn a_weaker_claim_holds_and_is_not_called_minimum() {
    let mut certificate = sample(BRANCHING);
    certificate["lower_bound"] = json!(5);
    let verdict = verify(certificate.to_string().as_bytes()).unwrap();
    assert!(!verdict.is_optimal());
    assert!(verdict.to_string().starts_with("<100..199> has a decomposition of size 6"));
    assert!(verdict.to_string().contains("not proved"));
}

#[test]
fn a_raised_bound_is_rejected() {
    for index in 0..3 {
        let mut certificate = overclaimed(index);
        assert_rejected(&certificate, "the proof gives the lower bound");
        list(&mut certificate, "/components").pop();
        assert_rejected(&certificate, "is above the");
    }
    let mut certificate = overclaimed(BRANCHING);
    certificate["proof"]["classes"] = json!(6);
    assert_rejected(&certificate, "the proof: ");

    let mut certificate = overclaimed(CLIQUE);
    let first = certificate["proof"]["targets"][0].clone();
    list(&mut certificate, "/proof/targets").push(first);
    assert_rejected(&certificate, "listed twice");
    for number in 0..40 {
        *list(&mut certificate, "/proof/targets").last_mut().unwrap() = json!(number);
        assert_rejected(&certificate, "the proof: ");
    }

    let mut certificate = overclaimed(WEIGHTS);
    certificate["proof"]["capacity"] =
        json!(certificate["proof"]["capacity"].as_u64().unwrap() * 9 / 10);
    assert_rejected(&certificate, "over capacity");
    certificate["proof"]["capacity"] = json!(0);
    assert_rejected(&certificate, "the capacity is 0");
}

#[test]
fn a_dropped_component_is_rejected() {
    for (index, (_, minimum)) in SAMPLES.into_iter().enumerate() {
        for dropped in 0..minimum {
            let mut certificate = sample(index);
            list(&mut certificate, "/components").remove(dropped);
            certificate["lower_bound"] = json!(1);
            assert_rejected(&certificate, "do not intersect");
        }
        let mut certificate = sample(index);
        certificate["components"] = json!([]);
        certificate["lower_bound"] = json!(0);
        assert_rejected(&certificate, "no components");
    }
}

#[test]
fn a_component_of_the_wrong_sort_is_rejected() {
    let two_three = json!({"generators": [2, 3], "multiplicity": 2, "frobenius": 1, "genus": 1});
    let mut certificate = sample(CLIQUE);
    list(&mut certificate, "/components").push(two_three);
    assert_rejected(&certificate, "its multiplicity is 2, not 9");

    let too_small = json!({"generators": [9, 10], "multiplicity": 9, "frobenius": 71, "genus": 36});
    *list(&mut certificate, "/components").last_mut().unwrap() = too_small;
    assert_rejected(&certificate, "lacks the generator 17");

    for index in 0..3 {
        let mut certificate = sample(index);
        certificate["components"] = json!([certificate["semigroup"]]);
        certificate["lower_bound"] = json!(1);
        assert_rejected(&certificate, "irreducible");
    }
}

#[test]
fn each_altered_invariant_or_dropped_generator_is_rejected() {
    let original = sample(CLIQUE);
    for part in pointers(&original, "", |value| value.get("generators").is_some()) {
        for (key, change) in
            ["multiplicity", "frobenius", "genus"].map(|k| [(k, -1), (k, 1), (k, 9)]).concat()
        {
            let mut certificate = original.clone();
            let number = &mut certificate.pointer_mut(&part).unwrap()[key];
            *number = json!(number.as_i64().unwrap() + change);
            assert!(!accepts(&certificate), "{part} {key} {change}");
        }
        let generators = format!("{part}/generators");
        for dropped in 0..list(&mut original.clone(), &generators).len() {
            let mut certificate = original.clone();
            list(&mut certificate, &generators).remove(dropped);
            assert!(!accepts(&certificate), "{generators} {dropped}");
        }
    }
}

#[test]
fn a_cut_or_padded_tree_is_rejected() {
    for index in [BRANCHING, WEIGHTS] {
        let original = sample(index);
        let trees = pointers(&original, "", |value| value.get("tree").is_some());
        assert!(!trees.is_empty());
        for tree in trees.iter().take(3).map(|holder| format!("{holder}/tree")) {
            for cut in (0..list(&mut original.clone(), &tree).len()).rev().take(30) {
                let mut certificate = original.clone();
                list(&mut certificate, &tree).truncate(cut);
                assert_rejected(&certificate, "open");
            }
            let mut certificate = original.clone();
            list(&mut certificate, &tree).push(json!(0));
            assert_rejected(&certificate, "goes on after");
        }
    }
    let mut certificate = sample(WEIGHTS);
    let case = list(&mut certificate, "/proof/cases").remove(0);
    assert_rejected(&certificate, "may be over capacity");
    list(&mut certificate, "/proof/cases").extend([case.clone(), case]);
    assert_rejected(&certificate, "two cases");
    list(&mut certificate, "/proof/cases").last_mut().unwrap()["frobenius"] = json!(5);
    assert_rejected(&certificate, "no candidate");
}

#[test]
fn parts_of_another_certificate_and_the_other_kind_are_rejected() {
    for index in 0..3 {
        for key in ["semigroup", "components", "proof"] {
            let mut certificate = sample(index);
            certificate[key] = sample((index + 1) % 3)[key].clone();
            assert!(!accepts(&certificate), "{index} {key}");
        }
        let mut certificate = sample(index);
        certificate["kind"] = json!(if index == CLIQUE { "classical" } else { "m-irreducible" });
        assert_rejected(&certificate, "component ");
    }
}

#[test]
fn a_truncated_or_malformed_file_is_rejected() {
    let text = SAMPLES[CLIQUE].0.trim_end();
    let deep = "[".repeat(1_000_000);
    let others = [
        format!("{text}{text}"),
        text.replacen('{', r#"{"lower_bound":1,"#, 1),
        text.replacen('{', r#"{"optimal":true,"#, 1),
        text.replacen('{', &format!(r#"{{"proof":{deep}"#), 1),
        text.replace(r#""clique""#, r#""branching""#),
        text.replace(r#""clique""#, r#""clique","classes":3"#),
        text.replace(r#""format":1"#, r#""format":2"#),
        text.replace(r#""lower_bound":7"#, r#""lower_bound":7.5"#),
        text.replace(r#""lower_bound":7"#, &format!(r#""lower_bound":{}"#, "9".repeat(5000))),
        text.replace(r#""m-irreducible""#, r#"{"m-irreducible":null}"#),
        r#"[1,[[2,3],2,1,1],"classical",[[[2,3],2,1,1]],1,{"method":"clique","targets":[]}]"#
            .into(),
        deep,
    ];
    for bad in (0..text.len()).map(|cut| text[..cut].to_owned()).chain(others) {
        assert!(verify(bad.as_bytes()).unwrap_err().to_string().contains("malformed"), "{bad}");
    }
    let quoted = verify(&br#"{"\r\u001b[2K":1}"#[..]).unwrap_err().to_string();
    assert!(quoted.contains("[2K") && !quoted.contains(char::is_control), "{quoted:?}");
    assert!(verify(&b"\xff\xfe{\0"[..]).is_err());
}

#[test]
fn a_huge_number_anywhere_is_rejected() {
    let huge = [json!(u64::MAX), json!(i64::MAX), json!(i64::MIN), json!((1_u64 << 62) - 1)];
    for (index, stride) in [(CLIQUE, 1), (BRANCHING, 7), (WEIGHTS, 11)] {
        let original = sample(index);
        for pointer in pointers(&original, "", Value::is_number).iter().step_by(stride) {
            for number in &huge {
                let mut certificate = original.clone();
                *certificate.pointer_mut(pointer).unwrap() = number.clone();
                assert!(!accepts(&certificate), "{pointer} {number}");
            }
        }
    }
}

proptest! {
    #![proptest_config(Config {
        cases: 600,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Config::default()
    })]

    #[test]
    fn no_edit_of_a_proof_supports_a_false_bound(
        index in 0..3_usize,
        edits in prop::collection::vec((any::<prop::sample::Index>(), -2..90_i64, 0..3), 0..5),
    ) {
        let mut certificate = overclaimed(index);
        let proof = &mut certificate["proof"];
        match index {
            BRANCHING => proof["classes"] = json!(6),
            WEIGHTS => proof["capacity"] = json!(proof["capacity"].as_u64().unwrap() * 93 / 100),
            _ => list(proof, "/targets").push(json!(14)),
        }
        for (place, number, action) in edits {
            let places = pointers(proof, "", Value::is_number);
            let place = place.get(&places);
            let (holder, key) = place.rsplit_once('/').unwrap();
            match (action, key.parse()) {
                (0, Ok(at)) => drop(list(proof, holder).remove(at)),
                (1, Ok(at)) => list(proof, holder).insert(at, json!(number)),
                _ => *proof.pointer_mut(place).unwrap() = json!(number),
            }
        }
        prop_assert!(!accepts(&certificate));
    }
}
