//! Certificates of format 2 are accepted as they are, and no change makes a false claim pass.

use kunz_check::verify;
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use serde_json::{Value, json};

// The samples stay as they are: users have files like them.
const TREE: &str = include_str!("samples/v2-branch-and-bound.json");
const INTO: &str = include_str!("samples/v2-into.json");
const OBSTRUCTION: &str = include_str!("samples/v2-obstruction.json");

fn tree() -> Value {
    serde_json::from_str(TREE).unwrap()
}

fn steps(certificate: &mut Value) -> &mut Vec<Value> {
    certificate["proof"]["steps"].as_array_mut().unwrap()
}

fn is_branch(step: &Value) -> bool {
    *step == json!([])
}

#[track_caller]
fn assert_rejected(certificate: &Value, reason: &str) {
    let rejection = verify(certificate.to_string().as_bytes()).unwrap_err().to_string();
    assert!(rejection.contains(reason), "{rejection}");
}

#[test]
fn the_samples_prove_their_claims() {
    for (text, kind, size, obstruction) in [
        (TREE, "classical", 14, &[][..]),
        (INTO, "classical/symmetric", 2, &[]),
        (OBSTRUCTION, "classical/symmetric", 0, &[4]),
    ] {
        let verdict = verify(text.as_bytes()).unwrap();
        assert_eq!((verdict.kind(), verdict.size()), (kind, size));
        assert_eq!((verdict.is_optimal(), verdict.obstruction()), (true, obstruction));
        let older = text.replace(r#""format":2"#, r#""format":1"#);
        assert!(verify(older.as_bytes()).unwrap_err().to_string().contains("malformed"));
    }
}

#[test]
fn a_class_that_is_left_out_is_found() {
    // Without its branches, the root's last weights ignore the classes that those ruled out.
    let mut certificate = tree();
    let last = steps(&mut certificate).pop().unwrap();
    *steps(&mut certificate) = vec![last];
    assert_rejected(&certificate, "which weigh too much");

    // Nor can a branch be dropped whole: the weights after it rest on what it rules out.
    let leaves = steps(&mut tree())
        .windows(2)
        .map(|w| is_branch(&w[0]) && !is_branch(&w[1]))
        .collect::<Vec<_>>();
    let mut dropped = 0;
    for at in (0..leaves.len()).filter(|&at| leaves[at]) {
        let mut certificate = tree();
        steps(&mut certificate).drain(at..at + 2);
        assert_rejected(&certificate, "which weigh too much");
        dropped += 1;
    }
    assert!(dropped > 0);
}

#[test]
fn a_changed_weight_is_found() {
    for at in 0..steps(&mut tree()).len() {
        let mut certificate = tree();
        let weights = steps(&mut certificate)[at].as_array_mut().unwrap();
        if let Some(heaviest) = weights.iter_mut().max_by_key(|weight| weight.as_u64()) {
            *heaviest = json!(heaviest.as_u64().unwrap() * 3);
            assert_rejected(&certificate, "which weigh too much");
        }
    }
}

#[test]
fn a_tree_that_is_cut_or_misshapen_is_rejected() {
    let changed = |change: &dyn Fn(&mut Vec<Value>)| {
        let mut certificate = tree();
        change(steps(&mut certificate));
        certificate
    };
    let whole = steps(&mut tree()).clone();
    for end in 0..whole.len() {
        assert_rejected(&changed(&|steps| steps.truncate(end)), "leaves a branch open");
    }
    let zeros = json!(vec![0; tree()["proof"]["targets"].as_array().unwrap().len()]);
    assert_rejected(&changed(&|steps| steps.push(json!([]))), "goes on after its end");
    assert_rejected(&changed(&|steps| *steps = vec![json!([]); 99]), "no class left");
    assert_rejected(&changed(&|steps| *steps = vec![json!([1])]), "one weight for each");
    assert_rejected(&changed(&|steps| *steps = vec![zeros.clone()]), "gives no target weight");
}

proptest! {
    #![proptest_config(Config { cases: 40, rng_seed: RngSeed::Fixed(2), failure_persistence: None, ..Config::default() })]

    /// The sample has a decomposition of size 14, so nothing can prove that 14 classes are too few.
    #[test]
    fn no_steps_prove_too_much(changes in prop::collection::vec((0..3_u8, any::<usize>(), any::<usize>()), 0..4)) {
        let mut certificate = tree();
        let repeated = certificate["components"][0].clone();
        certificate["components"].as_array_mut().unwrap().push(repeated);
        certificate["lower_bound"] = json!(15);
        certificate["proof"]["classes"] = json!(14);
        let steps = steps(&mut certificate);
        for (change, at, other) in changes {
            let (at, other) = (at % steps.len(), other % steps.len());
            match change {
                0 => steps.swap(at, other),
                1 => steps.insert(at, json!([])),
                _ => _ = steps.splice(at..at, [json!([]), steps[other].clone()]),
            }
        }
        prop_assert!(verify(certificate.to_string().as_bytes()).is_err());
    }
}
