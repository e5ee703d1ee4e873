use super::{Solver, minimum_classes};
use crate::component::completion::complete;
use crate::component::rules::Rules;
use crate::decompose::problem::Problem;
use crate::{Control, Family, Kind, NumericalSemigroup, Property};

/// The fewest classes, over every partition of the targets, by the class test on Apéry sets.
fn by_partitions(s: &NumericalSemigroup, kind: Kind) -> usize {
    let targets = s.targets(kind);
    let mut fewest = vec![0];
    for set in 1..1_usize << targets.len() {
        let members = || (0..targets.len()).filter(|i| set >> i & 1 == 1).map(|i| targets[i]);
        let parts = || {
            std::iter::successors(Some(set), |part| part.checked_sub(1).map(|less| less & set))
                .skip(1)
                .take_while(|&part| part > 0)
        };
        let passes = parts().all(|part| fewest[part] == 1)
            && s.pseudo_frobenius()
                .iter()
                .any(|&f| complete(s, kind, f as u64, members()).is_some());
        let split = parts().map(|part| fewest[part] + fewest[set ^ part]);
        fewest.push(if passes { 1 } else { split.min().unwrap() });
    }
    fewest[fewest.len() - 1]
}

/// One whose conductor is at most a number near the end of a word.
fn random_semigroup(rng: &mut fastrand::Rng, round: usize) -> NumericalSemigroup {
    let (m, conductor) = (rng.u64(3..30), [63, 64, 65, 80, 81, 127, 128, 129][round % 8]);
    let generators: Vec<_> = (0..rng.u64(..=m / 2)).map(|_| rng.u64(m..conductor)).collect();
    let generators = generators.into_iter().chain([m]).chain(conductor..conductor + m);
    NumericalSemigroup::from_generators(generators).unwrap()
}

#[test]
fn classes_pass_the_test_and_are_fewest_in_both_word_sizes() {
    let mut rng = fastrand::Rng::with_seed(1);
    let mut compared = [0; 2];
    for round in 0..3000 {
        let s = random_semigroup(&mut rng, round);
        let m = s.multiplicity();
        for kind in [Kind::MIrreducible, Kind::Classical] {
            let targets = s.targets(kind);
            let Some(classes) = minimum_classes(&s, Rules::new(m, kind)) else {
                assert!(s.frobenius() > 127 || !(1..=12).contains(&targets.len()), "{s}");
                continue;
            };
            let mut assigned: Vec<u64> = classes.iter().flat_map(|c| c.1.clone()).collect();
            assigned.sort_unstable();
            assert_eq!(assigned, targets, "{s}");
            for (f, missed) in &classes {
                assert!(complete(&s, kind, *f, missed.iter().copied()).is_some(), "{s}");
            }
            if targets.len() <= 9 {
                assert_eq!(classes.len(), by_partitions(&s, kind), "{s}, {kind}");
                compared[usize::from(s.frobenius() > 63)] += 1;
            }
        }
    }
    assert!(compared.iter().all(|&count| count > 500), "{compared:?}");
}

/// The minimum by the general search, or 0 if there is no decomposition.
fn by_general_search(s: &NumericalSemigroup, rules: Rules) -> usize {
    let (control, targets) = (Control::new().with_threads(1), s.targets(rules.kind));
    if targets.len() <= 1 {
        return rules.into.is_none_or(|property| s.is(property)).into();
    }
    if !Problem::new(s, rules, targets, &control).unwrap().obstruction.is_empty() {
        return 0;
    }
    s.search_up_to(rules, &control, usize::MAX).unwrap().size()
}

#[test]
fn components_with_a_property_agree_with_the_general_search() {
    use Property::{MPseudoSymmetric, MSymmetric, PseudoSymmetric, Symmetric};
    let mut rng = fastrand::Rng::with_seed(2);
    let small = (1..=14).flat_map(|genus| Family::new().genus(genus).iter(&Control::new()));
    let large = (0..800).map(|round| random_semigroup(&mut rng, round));
    let mut by_size = [0; 5];
    for s in small.map(Result::unwrap).chain(large) {
        let Some(gaps) = s.gap_bits::<u128>() else { continue };
        for kind in [Kind::MIrreducible, Kind::Classical] {
            for property in [Symmetric, PseudoSymmetric, MSymmetric, MPseudoSymmetric] {
                let Ok(any_floor) = Rules::new(1, kind).with_property(property) else { continue };
                let rules = any_floor.with_floor(kind.floor(s.multiplicity()));
                let Some(size) = Solver::new(any_floor).minimum(gaps) else { continue };
                assert_eq!(size as usize, by_general_search(&s, rules), "{s} {kind} {property}");
                by_size[size.min(4) as usize] += 1;
                for (f, missed) in minimum_classes(&s, rules).into_iter().flatten() {
                    assert!(complete(&s, kind, f, missed).unwrap().is(property), "{s}");
                }
            }
        }
    }
    assert!(by_size.iter().all(|&count| count > 100), "{by_size:?}");
}
