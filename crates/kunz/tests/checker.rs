//! The checker against brute force: it accepts just the claims that are true.

mod support;

use kunz::Kind;
use serde_json::{Value, json};
use support::KINDS;
use support::oracle::{self, Gaps};

fn described(s: Gaps) -> Value {
    json!({
        "generators": s.generators(),
        "multiplicity": s.multiplicity(),
        "frobenius": s.frobenius(),
        "genus": s.list().len(),
    })
}

fn accepts(s: Gaps, kind: Kind, components: &[Gaps], bound: usize, proof: Value) -> bool {
    let certificate = json!({
        "format": 1,
        "semigroup": described(s),
        "kind": kind.name(),
        "components": components.iter().copied().map(described).collect::<Vec<_>>(),
        "lower_bound": bound,
        "proof": proof,
    });
    kunz_check::verify(certificate.to_string().as_bytes()).is_ok()
}

/// Each semigroup of genus 9 in each kind, with its irreducible oversemigroups and its targets.
fn each(mut check: impl FnMut(Gaps, Kind, &[Gaps], Vec<u64>, &mut fastrand::Rng)) {
    let mut rng = fastrand::Rng::with_seed(21);
    for s in oracle::of_genus(9) {
        for (kind, _) in KINDS {
            let irreducible = s.irreducible_oversemigroups(kind);
            for _ in 0..8 {
                let mut targets = s.targets(kind);
                rng.shuffle(&mut targets);
                check(s, kind, &irreducible, targets, &mut rng);
            }
        }
    }
}

#[test]
fn components_are_accepted_iff_they_are_a_decomposition() {
    let mut seen = [0, 0];
    let others = oracle::up_to_genus(7);
    each(|s, kind, irreducible, _, rng| {
        let mut chosen: Vec<Gaps> =
            irreducible.iter().copied().filter(|_| rng.u8(..4) > 0).collect();
        chosen.extend(rng.choice(&others).filter(|_| rng.bool()));
        let valid = chosen.iter().all(|t| irreducible.contains(t))
            && s.list().iter().all(|&gap| chosen.iter().any(|t| !t.has(gap)));
        let proof = json!({"method": "clique", "targets": []});
        assert_eq!(accepts(s, kind, &chosen, 1, proof), valid, "{:?} {kind}", s.generators());
        seen[usize::from(valid)] += 1;
    });
    assert!(seen[0] > 300 && seen[1] > 300, "{seen:?}");
}

#[test]
fn a_clique_is_accepted_iff_no_component_misses_two() {
    let mut seen = [0, 0];
    each(|s, kind, irreducible, mut targets, rng| {
        targets.truncate(rng.usize(2..5));
        let valid = irreducible.iter().all(|t| targets.iter().filter(|&&h| !t.has(h)).count() < 2);
        let proof = json!({"method": "clique", "targets": targets});
        assert_eq!(accepts(s, kind, irreducible, 1, proof), valid, "{:?} {kind}", s.generators());
        seen[usize::from(valid)] += 1;
    });
    assert!(seen[0] > 300 && seen[1] > 300, "{seen:?}");
}

#[test]
fn weights_are_accepted_only_if_no_component_is_over_capacity() {
    let mut accepted = 0;
    each(|s, kind, irreducible, targets, rng| {
        let weights: Vec<u32> = targets.iter().map(|_| rng.u32(2..20)).collect();
        let missed = |t: &Gaps| {
            targets.iter().zip(&weights).filter(|(h, _)| !t.has(**h)).map(|(_, w)| w).sum()
        };
        let heaviest: u32 = irreducible.iter().map(missed).max().unwrap();
        let with = |capacity: u32| {
            let proof = json!({
                "method": "weights", "targets": targets, "weights": weights,
                "capacity": capacity, "cases": [],
            });
            accepts(s, kind, irreducible, 1, proof)
        };
        assert!(!with(heaviest.saturating_sub(1)), "{:?} {kind}", s.generators());
        accepted += usize::from(with(heaviest));
    });
    assert!(accepted > 1000, "{accepted}");
}

#[test]
fn a_tree_is_accepted_only_if_its_classes_are_too_few() {
    let mut accepted = 0;
    each(|s, kind, irreducible, targets, rng| {
        let minimum = s.minimum(kind);
        let mut tree: Vec<usize> = (0..rng.usize(0..=minimum)).collect();
        while tree.len() < 7 && !targets.is_empty() {
            tree.push(rng.usize(..targets.len()));
            let with = |classes: usize| {
                let proof = json!({"method": "branching", "targets": targets, "classes": classes, "tree": tree});
                accepts(s, kind, irreducible, 1, proof)
            };
            assert!(!with(minimum), "{:?} {kind} {tree:?}", s.generators());
            accepted += usize::from(with(minimum - 1));
        }
    });
    assert!(accepted > 100, "{accepted}");
}
