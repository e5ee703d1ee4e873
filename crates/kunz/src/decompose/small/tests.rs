use super::{Solver, minimum_classes};
use crate::component::completion::complete;
use crate::component::rules::Rules;
use crate::decompose::problem::Problem;
use crate::word::Widest;
use crate::word::width::width;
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

/// One whose conductor is at most a number near the end of a word, or far past the last.
fn random_semigroup(rng: &mut fastrand::Rng, round: usize) -> NumericalSemigroup {
    let conductors = [63, 64, 65, 80, 81, 127, 128, 129, 256, 257, 512, 513, 600, 1 << 40];
    let (m, conductor) = (rng.u64(3..30), conductors[round % conductors.len()]);
    let generators: Vec<_> = (0..rng.u64(..=m / 2)).map(|_| rng.u64(m..conductor)).collect();
    let generators = generators.into_iter().chain([m]).chain(conductor..conductor + m);
    NumericalSemigroup::from_generators(generators).unwrap()
}

#[test]
fn classes_pass_the_test_and_are_fewest_in_every_width() {
    let mut rng = fastrand::Rng::with_seed(1);
    let mut compared = [0; 5];
    for round in 0..3500 {
        let s = random_semigroup(&mut rng, round);
        let m = s.multiplicity();
        for kind in [Kind::MIrreducible, Kind::Classical] {
            let targets = s.targets(kind);
            let Some(classes) = minimum_classes(&s, Rules::new(m, kind)) else {
                assert!(!(2..=12).contains(&targets.len()), "{s}");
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
                compared[(width(s.frobenius() as u64) / 64).ilog2().min(4) as usize] += 1;
            }
        }
    }
    assert!(compared.iter().all(|&count| count > 200), "{compared:?}");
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
    let small = (1..=12).flat_map(|genus| Family::new().genus(genus).iter(&Control::new()));
    let large = (0..1400).map(|round| random_semigroup(&mut rng, round));
    let mut by_size = [0; 4];
    for s in small.map(Result::unwrap).chain(large) {
        for kind in [Kind::MIrreducible, Kind::Classical] {
            for property in [Symmetric, PseudoSymmetric, MSymmetric, MPseudoSymmetric] {
                let Ok(any_floor) = Rules::new(1, kind).with_property(property) else { continue };
                let rules = any_floor.with_floor(kind.floor(s.multiplicity()));
                let (size, case) = (by_general_search(&s, rules), format!("{s} {kind} {property}"));
                let mut solver = Solver::<Widest>::new(any_floor);
                if let Some(found) = s.gap_bits().and_then(|gaps| solver.minimum(gaps)) {
                    assert_eq!(found as usize, size, "{case}");
                }
                let Some(classes) = minimum_classes(&s, rules) else { continue };
                assert_eq!(classes.len(), size, "{case}");
                by_size[size.min(4) - 1] += 1;
                for (f, missed) in classes {
                    assert!(complete(&s, kind, f, missed).unwrap().is(property), "{case}");
                }
            }
        }
    }
    assert!(by_size.iter().all(|&count| count > 100), "{by_size:?}");
}

#[test]
fn many_targets_agree_with_the_general_search_or_are_left_to_it() {
    let mut solved = 0;
    for m in [30, 64, 65, 100, 128, 129, 150, 256] {
        for (kind, rows) in [(Kind::Classical, 1), (Kind::MIrreducible, 2)] {
            let tail = rows * m..(rows + 1) * m;
            let s = NumericalSemigroup::from_generators(tail.chain([m])).unwrap();
            let rules = Rules::new(m, kind);
            if let Some(classes) = minimum_classes(&s, rules) {
                assert_eq!(classes.len(), by_general_search(&s, rules), "{s} {kind}");
                solved += 1;
            }
        }
    }
    assert!(solved >= 10, "{solved}");
}
